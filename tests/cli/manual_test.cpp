#include "core/catalog/product_catalog.h"
#include "core/io/table_notes.h"
#include "tests/support/files.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace nodal::test {
namespace {

QString pageText(const QString& path) {
    return QString::fromUtf8(readFile(sourcePath(path)));
}

TEST(Manual, ItsGeneratedPagesAreCurrent) {
    for (const auto& [page, form] :
         {std::pair("cli", "markdown"), {"tables", "tables"}, {"parameters", "parameters"}, {"glossary", "glossary"}}) {
        const QString made = runCli({"describe", form}).out;
        EXPECT_GT(made.size(), 1000) << form;
        EXPECT_TRUE(pageText(QStringLiteral("docs/%1.md").arg(page)).endsWith(made))
            << page << ": run tools/update_manual.py";
    }
    for (const TableSchema* table : catalog().tables)
        EXPECT_FALSE(tableNote(table->name).isEmpty()) << table->name.toStdString();
}

TEST(Manual, ItsLinksAndTheSourceFilesThatItNamesExist) {
    static const QRegularExpression link(R"(\]\(([\w./-]+)[#)])");
    static const QRegularExpression source(R"(\b(?:core|widgets|app|tools|resources)/[a-z_/]+\.(?:cpp|h|py|json)\b)");
    QStringList pages = QDir(sourcePath("docs")).entryList({"*.md"}).replaceInStrings(QRegularExpression("^"), "docs/");
    for (const QString& page : pages << "README.md") {
        const QString text = pageText(page);
        for (const QRegularExpressionMatch& found : link.globalMatch(text))
            EXPECT_TRUE(QFileInfo(sourcePath(page)).dir().exists(found.captured(1)))
                << (page + ": " + found.captured(1)).toStdString();
        for (const QRegularExpressionMatch& found : source.globalMatch(text))
            EXPECT_TRUE(QFile::exists(sourcePath(found.captured()))) << (page + ": " + found.captured()).toStdString();
    }
}

class ManualPage : public testing::TestWithParam<const char*> {};

TEST_P(ManualPage, ItsCommandsRunInOrder) {
    static const QRegularExpression command(R"(^(?:build/bin/)?nodaldesk-cli ([^#\n]+))",
                                            QRegularExpression::MultilineOption);
    const QTemporaryDir folder;
    const auto goBack = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
    const QString text = pageText(GetParam());
    QDir::setCurrent(folder.path());
    int count = 0;
    for (const QRegularExpressionMatch& found : command.globalMatch(text)) {
        const CommandResult run = runCli(QProcess::splitCommand(found.captured(1)));
        EXPECT_EQ(run.exitCode, 0) << found.captured().toStdString() << '\n' << run.err.toStdString();
        ++count;
    }
    EXPECT_GE(count, 3);
}

INSTANTIATE_TEST_SUITE_P(Guides, ManualPage,
                         testing::Values("README.md", "docs/guide-operator.md", "docs/guide-trainer.md",
                                         "docs/guide-analyst.md"));

} // namespace

} // namespace nodal::test
