#include "widgets/common/notice_list.h"

#include "core/base/text.h"
#include "widgets/common/desk.h"
#include "widgets/common/labels.h"

#include <QVBoxLayout>

namespace nodal {

NoticeList::NoticeList(Desk& desk) : m_desk(desk), m_column(new QVBoxLayout) {
    auto* list = new QWidget;
    list->setLayout(m_column);
    m_column->setContentsMargins(2, 6, 2, 2);
    m_column->addWidget(headingLabel(Text::tr("Needs attention")));
    m_column->addStretch();
    setAccessibleName(Text::tr("Needs attention"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(list);
    list->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
}

void NoticeList::showNotices(const std::vector<Notice>& notices) {
    while (m_banners.size() < std::max<size_t>(1, notices.size())) {
        m_banners.push_back(new Banner);
        m_column->insertWidget(m_column->count() - 1, m_banners.back());
    }
    for (size_t i = 0; i < m_banners.size(); ++i) {
        const Notice notice = i < notices.size()
                                  ? notices[i]
                                  : Notice{Tone::Normal, i == 0 ? Text::tr("Nothing needs attention.") : QString()};
        m_banners[i]->showMessage(notice.text, notice.tone);
        if (!notice.workspace.isEmpty())
            m_banners[i]->setAction(Text::tr("Open"),
                                    [this, notice] { emit m_desk.workspaceRequested(notice.workspace); });
    }
}

} // namespace nodal
