#include "core/io/import/mappings.h"
#include "core/model/load.h"
#include "core/model/outage.h"
#include "core/session/input_files.h"
#include "tests/widgets/support/window.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/table_view.h"
#include "widgets/data/case_editor.h"
#include "widgets/data/import_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>

using namespace nodal;
using namespace nodal::test;

class DataDialogsTest : public QObject {
    Q_OBJECT

    QString file(const QString& name, const QByteArray& bytes) const {
        return writeFile(m_folder.filePath(name), bytes);
    }
    const Case& grid() const { return m_desk->grid(); }

    std::unique_ptr<ImportDialog> importing(const QStringList& paths) const {
        auto dialog = std::make_unique<ImportDialog>(*m_desk, paths, nullptr);
        dialog->show();
        waitForWork();
        return dialog;
    }
    static void type(const QWidget& parent, const QString& field, const QString& text) {
        auto& line = child<QLineEdit>(parent, field);
        line.clear();
        QTest::keyClicks(&line, text);
    }

    QTemporaryDir m_folder;
    std::unique_ptr<Desk> m_desk;

private slots:
    void init() {
        QFile::remove(mappingsPath());
        file("case/case.json", R"({"name": "Small", "now": "2026-10-30T11:00"})");
        file("case/resources.csv", "resource,category,hsl_mw\nOAK_1,NUC,900\n<b>x</b>,WIND,50\n");
        m_desk = std::make_unique<Desk>(
            valueOf(Session::create({}, valueOf(loadInputs(m_folder.filePath("case"))), "test")));
    }

    void mapsColumnsOnceAndImportsAsOneStep() {
        auto dialog = importing({file("a.csv", "When,Demand\n2026-10-30 12:00,600\n")});
        QVERIFY(!child<QPushButton>(*dialog, "accept").isEnabled());
        child<QComboBox>(*dialog, "mappedTable").setCurrentText("load");
        child<QComboBox>(*dialog, "column_start").setCurrentText("When");
        child<QComboBox>(*dialog, "column_mw").setCurrentText("Demand");
        click(*dialog, "useMapping");
        waitForWork();
        click(*dialog, "accept");
        QCOMPARE(grid().rows<ZoneLoad>().at(0).mw, 600);

        click(*importing({file("b.csv", "When,Demand\n2026-10-30 13:00,1\n2026-10-30 14:00,2\n")}), "accept");
        QCOMPARE(grid().rows<ZoneLoad>().size(), 3);
        QVERIFY(m_desk->undo());
        QCOMPARE(grid().rows<ZoneLoad>().size(), 1);
    }

    void mapsANameToTheSuggestedResource() {
        auto dialog = importing(
            {file("o.csv", "Resource Unit Code,Outage Type,Actual Outage Start,Planned End Date,"
                           "Effective MW Reduction Due to Outage\nOAK_G1,Forced,2026-10-30,2026-11-05,200\n")});
        QVERIFY(child<Banner>(*dialog, "verdict").text().contains("match no Resource"));
        click(*dialog, "mapName");
        waitForWork();
        click(*dialog, "accept");
        QCOMPARE(grid().rows<Outage>().at(0).resource, "OAK_1");
    }

    void showsEveryProblemAndCancelChangesNothing() {
        const Case before = grid();
        auto dialog = importing({file("load.csv", "start,mw\n2026-11-01 01:30,1\n2026-11-01 05:00,lots\n")});
        QVERIFY(child<TableView>(*dialog, "problems").isVisible());
        QCOMPARE(child<TableView>(*dialog, "problems").model().rowCount(), 2);
        QCOMPARE(child<TableView>(*dialog, "preview").model().rowCount(), 2);
        click(*dialog, "cancel");
        ImportDialog(*m_desk, {file("good.csv", "start,zone,mw\n2026-11-01,1,1\n")}, nullptr).reject();
        waitForWork();
        QVERIFY(grid() == before);
    }

    void startsANewCaseFromReports() {
        auto dialog = importing({file("f.csv", "DeliveryDate,HourEnding,SystemTotal\n05/03/2025,1:00,600\n")});
        child<QCheckBox>(*dialog, "afresh").click();
        waitForWork();
        click(*dialog, "accept");
        QCOMPARE(grid().tables().size(), 1);
        QVERIFY(grid().settings.now == at("2025-05-03T00:00"));
    }

    void takesAFurtherFileAndShowsTheMargin() {
        auto dialog = importing({file("load.csv", "start,mw\n2026-10-30 12:00,600\n")});
        answerNextFileDialog(file("resources.csv", "resource,category,hsl_mw\nELM_1,NUC,100\n"));
        click(*dialog, "addFile");
        waitForWork();
        QCOMPARE(child<TableView>(*dialog, "files").model().rowCount(), 2);
        QVERIFY(child<TableView>(*dialog, "margins").model().table().rows.at(0).cells.back() == Cell(1050.0 - 600));
    }

    void addsEditsExportsAndDeletesAnOutage() {
        CaseEditor editor(*m_desk, "outages", nullptr);
        editor.show();
        QString refusal;
        onNextDialog([&](QDialog& form) {
            type(form, "outage", "A1");
            type(form, "resource", "<b>x</b>");
            type(form, "mw", "-5");
            click(form, "accept");
            refusal = child<Banner>(form).text();
            type(form, "mw", "5");
            click(form, "accept");
        });
        click(editor, "add");
        QVERIFY(refusal.contains("column mw"));
        QCOMPARE(grid().rows<Outage>().at(0).resource, "<b>x</b>");

        onNextDialog([](QDialog& form) {
            type(form, "end", "11/2/2026 6 PM");
            click(form, "accept");
        });
        click(editor, "edit");
        QVERIFY(grid().rows<Outage>().at(0).end == at("2026-11-02T18:00"));

        answerNextFileDialog(m_folder.filePath("outages.csv"));
        click(editor, "exportTable");
        QVERIFY(readFile(m_folder.filePath("outages.csv")).contains("\nA1,<b>x</b>,"));

        onNextDialog([](QDialog& form) { click(form, "accept"); });
        click(editor, "delete");
        QVERIFY(grid().rows<Outage>().empty());
        click(editor, "undoEdit");
        QCOMPARE(child<TableView>(editor).model().rowCount(), 1);
    }

    void instructionsAreReadOnly() {
        const CaseEditor editor(*m_desk, "outage_delays", nullptr);
        QVERIFY(!child<QPushButton>(editor, "add").isEnabled());
    }
};

WINDOW_TEST_MAIN(DataDialogsTest)
#include "data_dialogs_test.moc"
