#include "widgets/help/help.h"

#include "core/base/installation.h"
#include "core/base/text.h"
#include "core/catalog/glossary.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>

namespace nodal {
namespace {

// Screenshots are wider than this window, and Markdown cannot say how large to draw them.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widestPx = 880;
        QVariant resource = QTextBrowser::loadResource(type, name);
        const QImage picture =
            type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        if (picture.width() <= widestPx)
            return resource;
        return picture.scaledToWidth(widestPx, Qt::SmoothTransformation);
    }
};

QString pageTitle(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).remove(u'#').trimmed() : path;
}

QDialog* makeManualWindow(QWidget* parent) {
    auto* window = new QDialog(parent);
    window->setObjectName("manual");
    window->setWindowTitle(Text::tr("NodalDesk manual (in English)"));
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(window->windowTitle());
    browser->setOpenExternalLinks(true);
    browser->document()->setDocumentMargin(16);
    auto* pages = new QComboBox;
    pages->setAccessibleName(Text::tr("Page"));
    for (const QFileInfo& page : QDir(dataPath("docs")).entryInfoList({"*.md"}, QDir::Files))
        pages->addItem(pageTitle(page.filePath()), QUrl::fromLocalFile(page.filePath()));
    QPushButton* back = makeButton(Text::tr("Back"), "back");
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(pages, &QComboBox::activated, browser,
                     [pages, browser] { browser->setSource(pages->currentData().toUrl()); });
    QObject::connect(browser, &QTextBrowser::sourceChanged, pages, [pages](const QUrl& url) {
        pages->setCurrentIndex(pages->findData(url.adjusted(QUrl::RemoveFragment)));
    });
    auto* top = new QHBoxLayout;
    top->addWidget(back);
    top->addWidget(pages, 1);
    auto* layout = new QVBoxLayout(window);
    layout->addLayout(top);
    layout->addWidget(browser);
    window->resize(980, 680);
    return window;
}

} // namespace

void showManual(QWidget* parent, const QString& page) {
    auto* window = parent->findChild<QDialog*>("manual");
    window = window ? window : makeManualWindow(parent);
    window->findChild<QTextBrowser*>()->setSource(QUrl::fromLocalFile(dataPath("docs/" + page)));
    window->show();
    window->raise();
}

Report glossaryReport() {
    ReportTable table{Text::tr("Glossary"), {{Text::tr("Acronym")}, {Text::tr("Name")}, {Text::tr("Meaning")}}};
    for (const Term& term : glossary())
        table.rows.push_back({{term.acronym, term.name, term.meaning}});
    return {table.title, {}, {table}};
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Text::tr("About NodalDesk"),
        "NodalDesk " + programVersion() + "\n\n" +
            Text::tr(
                "A study and training tool. It sends nothing to ERCOT or to a QSE, and is not affiliated with ERCOT.") +
            "\n\n" +
            Text::tr("The source is under the MIT licence. This program links QCustomPlot, and so is distributed under "
                     "the GNU GPL, version 3, with no warranty.") +
            "\n\n" + Text::tr("The Spanish text is model-translated."));
}

} // namespace nodal
