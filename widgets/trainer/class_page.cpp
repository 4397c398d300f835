#include "core/base/text.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/page.h"
#include "widgets/common/table_view.h"
#include "widgets/trainer/library_page.h"
#include "widgets/trainer/trainer_pages.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace nodal {
namespace {

class ClassPage : public Page {
public:
    ClassPage(DrillPlayer& player, Desk& desk)
        : Page(desk), m_player(player), m_banner(new Banner), m_folder(new StatusLabel), m_roster(new TableView),
          m_list(new TableView), m_open(makeButton(Text::tr("Resume"), "class_open", true)),
          m_review(makeButton(Text::tr("Comment or sign off…"), "class_review")) {
        followInstead(&player, &DrillPlayer::recordsChanged);
        m_roster->setObjectName("class_roster");
        m_list->setObjectName("class_attempts");
        m_list->addControl(m_open);
        m_list->addControl(m_review);
        QPushButton* choose = makeButton(Text::tr("Another class…"), "class_folder");
        QPushButton* save = makeButton(Text::tr("Export…"), "class_export");
        auto* top = new QHBoxLayout;
        top->addWidget(m_folder, 1);
        top->addWidget(choose);
        top->addWidget(save);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(top);
        layout->addWidget(m_banner);
        layout->addWidget(makeSplitter(Qt::Vertical, "class_split", {{m_roster, 1}, {m_list, 1}}), 1);
        connect(choose, &QPushButton::clicked, this, [this] {
            if (const QString folder = chooseFolder(this, Text::tr("The folder of a class's records"));
                !folder.isEmpty())
                m_player.setClassFolder(folder);
        });
        connect(save, &QPushButton::clicked, this, [this] { exportReportAs(this, classReport(m_attempts)); });
        connect(m_roster, &TableView::currentRowChanged, this, [this] { m_list->selectKey(m_roster->currentKey()); });
        connect(m_list, &TableView::currentRowChanged, this, [this] { enableButtons(); });
        connect(m_open, &QPushButton::clicked, this, [this] {
            if (const QString id = chosen()->id; mayLeaveDrill(this, m_player))
                m_player.resume(id);
        });
        connect(m_review, &QPushButton::clicked, this, [this] { review(Attempt(*chosen())); });
    }

protected:
    void refresh() override {
        const Outcome<std::vector<Attempt>> attempts = m_player.records().attempts();
        m_attempts = *attempts;
        m_banner->showProblems(attempts.problems());
        m_folder->setStatus(Text::tr("Records are kept in %1").arg(m_player.records().folder()), Tone::Muted);
        const Report report = classReport(m_attempts);
        m_roster->setTable(report.tables.front());
        m_list->setTable(report.tables.back());
        enableButtons();
    }

    // Others may share the folder, and an attempt moves on as it is played.
    void showEvent(QShowEvent* event) override {
        markBehind();
        Page::showEvent(event);
    }

private:
    // With no row chosen, the newest.
    const Attempt* chosen() const {
        const Attempt* current = findBy(m_attempts, &Attempt::id, m_list->currentKey());
        return current || m_attempts.empty() ? current : &m_attempts.back();
    }

    void enableButtons() {
        const Attempt* attempt = chosen();
        m_open->setText(attempt && attempt->ended ? Text::tr("Open its debrief") : Text::tr("Resume"));
        m_open->setEnabled(attempt && !m_player.isAssessment());
        m_review->setEnabled(attempt && attempt->ended && !m_player.isAssessment());
    }

    void review(const Attempt& attempt) {
        FormDialog form(
            this, Text::tr("Comment or sign off"),
            Text::tr("Attempt %1: %2, %3, with %4 points.")
                .arg(attempt.id, attempt.trainee, attempt.title, formatNumber(attempt.score.value_or(0), 1)),
            Text::tr("Record"));
        const QLineEdit* comment = form.addText("comment", Text::tr("Comment"), attempt.review.comment);
        QLineEdit* signer = form.addText("signer", Text::tr("Signed off by"), attempt.review.signedBy);
        signer->setEnabled(attempt.hasPassed);
        form.execChecked([&] {
            return m_player.records().review(attempt.id, comment->text(), signer->text(), currentTime()).problems();
        });
        markBehind();
    }

    DrillPlayer& m_player;
    std::vector<Attempt> m_attempts;
    Banner* m_banner;
    StatusLabel* m_folder;
    TableView* m_roster;
    TableView* m_list;
    QPushButton* m_open;
    QPushButton* m_review;
};

} // namespace

QWidget* makeClassPage(DrillPlayer& player, Desk& desk) {
    return new ClassPage(player, desk);
}

} // namespace nodal
