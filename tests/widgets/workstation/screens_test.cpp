#include "app/workstation/workspaces.h"
#include "core/base/language.h"
#include "core/model/resource.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTextDocument>
#include <QTextEdit>

namespace nodal::test {
namespace {

const QString markup = "<b>x</b>";

// The sample, with markup at the start of every Resource's, QSE's and outage's name.
void writeMarkedUpSample(const QString& folder) {
    const Inputs sample = valueOf(loadInputs(samplePath()));
    QStringList names{R"(QSE\d+)", R"(REP\d+)", R"(OTG\d+)"};
    for (const Resource& unit : sample.grid.rows<Resource>())
        names << unit.name;
    const QRegularExpression anyName(R"(\b()" + names.join(u'|') + R"()\b)");
    for (const QFileInfo& file : QDir(samplePath()).entryInfoList(QDir::Files))
        writeFile(folder + u'/' + file.fileName(),
                  QString::fromUtf8(readFile(file.filePath())).replace(anyName, markup + R"(\1)").toUtf8());
}

bool wouldBeRendered(const QString& text) {
    return text.contains(markup) && Qt::mightBeRichText(text);
}

bool rendersMarkup(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        if (label->textFormat() != Qt::PlainText && label->text().contains(markup))
            return true;
    if (const auto* edit = qobject_cast<const QTextEdit*>(&widget))
        if (edit->toPlainText().contains(QRegularExpression(R"(\bx(QSE|REP|OTG)\d|\bx[A-Z]+_)")))
            return true;
    if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget); view && view->model())
        for (int column = 0; column < 4; ++column)
            if (wouldBeRendered(view->model()->index(1, column).data(Qt::ToolTipRole).toString()))
                return true;
    return wouldBeRendered(widget.toolTip());
}

bool lacksAccessibleName(QWidget& widget) {
    // The parts inside a composite control speak through it.
    const QWidget* owner = widget.parentWidget();
    const bool isPart = widget.focusProxy() || qobject_cast<const QAbstractSpinBox*>(owner) ||
                        qobject_cast<const QComboBox*>(owner) || qobject_cast<const QTabWidget*>(owner) ||
                        widget.metaObject() == &QScrollArea::staticMetaObject;
    // QMainWindow keeps an empty bar for docks that are closed.
    if (const auto* bar = qobject_cast<QTabBar*>(&widget); bar && bar->count() == 0)
        return false;
    if (isPart || (widget.focusPolicy() & Qt::TabFocus) == 0)
        return false;
    return qobject_cast<QComboBox*>(&widget)
               ? widget.accessibleName().isEmpty()
               : QAccessible::queryAccessibleInterface(&widget)->text(QAccessible::Name).isEmpty();
}

} // namespace

// One walk over every tab of every workspace, with its study run: in Spanish, which is the longer language, on the
// smallest screen supported, and with names that look like markup.
class Screens : public QObject {
    Q_OBJECT

    QStringList m_renderingMarkup;
    QStringList m_unnamed;
    QStringList m_tooLarge;
    int m_screensNamingAResource = 0;

    void inspect(const MainWindow& window, const QString& screen) {
        const Workspace& workspace = window.currentWorkspace();
        if (const QSize room = workspace.parentWidget()->size(); workspace.size() != room)
            m_tooLarge << QStringLiteral("%1 (%2x%3)").arg(screen).arg(workspace.width()).arg(workspace.height());
        bool namesAResource = false;
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            const QString place = screen + ": " + widget->metaObject()->className() + u' ' + widget->objectName();
            if (rendersMarkup(*widget))
                m_renderingMarkup << place;
            if (lacksAccessibleName(*widget))
                m_unnamed << place;
            if (const auto* view = qobject_cast<const QAbstractItemView*>(widget); view && view->model())
                for (int column = 0; column < 4; ++column)
                    namesAResource |= view->model()->index(1, column).data().toString().contains(markup);
        }
        m_screensNamingAResource += namesAResource ? 1 : 0;
    }

private slots:
    void initTestCase() {
        const QTemporaryDir folder;
        writeMarkedUpSample(folder.path());
        QVERIFY(installLanguage("es"));
        const auto window = openWindow(folder.path());
        QCOMPARE(window->size(), QSize(1366, 768));
        for (const WorkspaceEntry& entry : workspaceEntries()) {
            Workspace& workspace = *window->showWorkspace(entry.name);
            waitForWork();
            // A drill brings its own case, and its clock never rests.
            if (entry.name != u"trainer")
                workspace.runMainStudy();
            visitEachTab(workspace, [&](const QString& tab) { inspect(*window, entry.name + u'/' + tab); });
        }
    }

    void namesStayText() {
        QVERIFY(m_screensNamingAResource >= 5);
        QVERIFY2(m_renderingMarkup.isEmpty(), qPrintable(m_renderingMarkup.join(", ")));
    }
    void everyControlHasAnAccessibleName() { QVERIFY2(m_unnamed.isEmpty(), qPrintable(m_unnamed.join(", "))); }
    void everyScreenFitsWithoutScrolling() { QVERIFY2(m_tooLarge.isEmpty(), qPrintable(m_tooLarge.join(", "))); }
};

} // namespace nodal::test

WINDOW_TEST_MAIN(nodal::test::Screens)
#include "screens_test.moc"
