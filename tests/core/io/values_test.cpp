#include "core/base/text.h"
#include "core/io/case_edit.h"
#include "tests/core/io/io_support.h"

#include <QStringEncoder>

#include <random>

namespace nodal::test {
namespace {

Outcome<Cell> typedAs(ColumnType type, const QString& text, Field field = {}) {
    return parseCell(text, {"value", type, field, {"regup", "on_hold"}});
}

// The second column of each row, as exact text; or the problems.
std::string columnRead(const QByteArray& csv, ColumnType type) {
    Outcome<TableReader> table = TableReader::open(memorySource("t.csv", csv));
    if (!table)
        return problemsOf(table);
    QStringList values;
    while (table->next())
        values << exactText(table->cell(1, {{}, type}));
    return (table->problems().empty() ? values.join(u' ') : describe(table->problems())).toStdString();
}

} // namespace

TEST(TypedValues, Numbers) {
    const std::vector<std::pair<QString, double>> spellings{{" 12.5 ", 12.5},    {"+7", 7},
                                                            {"1,234", 1234},     {"1,234,567.5", 1234567.5},
                                                            {"12,5", 12.5},      {"1.234,5", 1234.5},
                                                            {"1 234,5", 1234.5}, {"1\u00A0234.5", 1234.5},
                                                            {"1'234.5", 1234.5}, {"$1,200.50", 1200.5},
                                                            {"-$3", -3},         {"($30.25)", -30.25},
                                                            {"\u22124", -4},     {"1.5E+03", 1500},
                                                            {"300 MW", 300},     {".5", 0.5},
                                                            {"0,125", 0.125},    {"1.234", 1.234}};
    for (const auto& [text, value] : spellings)
        EXPECT_EQ(valueOf(typedAs(ColumnType::Number, text)), Cell(value)) << text.toStdString();
    for (const char* text : {"nan", "inf", "1e999", "12abc", "1,23,4", "--1", "1-2", "0x10", "1 2", "#N/A", "-", "5%"})
        EXPECT_THAT(problemsOf(typedAs(ColumnType::Number, text)), HasSubstr("is not a number")) << text;
    EXPECT_EQ(valueOf(typedAs(ColumnType::Number, "5%", Field().between(0, 1))), Cell(0.05));
    EXPECT_THAT(problemsOf(typedAs(ColumnType::WholeNumber, "2.5")), HasSubstr("not a whole number"));
    EXPECT_THAT(problemsOf(typedAs(ColumnType::Number, "-1", Field().atLeast(0))), HasSubstr("below the least"));
}

TEST(TypedValues, Times) {
    for (const char* text : {"2026-10-30T14:00",
                             "2026-10-30 14:00:00",
                             "2026-10-30t19:00z",
                             "2026-10-30 19:00:00+00:00",
                             "20261030T1400",
                             "2026-10-30T14:00-0500",
                             "2026/10/30 14:00",
                             "10/30/2026 2:00 PM",
                             "10/30/26 2pm",
                             "30.10.2026 14:00",
                             "30/10/2026 14:00",
                             "30-Oct-26 14:00",
                             "Oct 30, 2026 2:00 p.m.",
                             "Friday, October 30, 2026 14:00 CDT",
                             "30 October 2026 13:00 CST",
                             "2026-10-30 13:59:59.999",
                             "2026-10-30 14:00 CT",
                             "46325.583333",
                             "10/30/2026 2:00\u202FPM",
                             "2026-10-30 14:00 UTC-5"})
        EXPECT_EQ(valueOf(typedAs(ColumnType::Instant, text)), Cell(at("2026-10-30T19:00Z"))) << text;
    for (const char* text : {"2026-10-29T24:00", "10/30/2026 12:00 AM", "2026-10-30"})
        EXPECT_EQ(valueOf(typedAs(ColumnType::Instant, text)), Cell(at("2026-10-30T05:00Z"))) << text;
    for (const char* text : {"2026-02-30", "2026-10-30 25:00", "2026-10-30 14:60", "13/13/2026", "2026-10-30 14:00 EST",
                             "10/30/2026 14:00 PM", "2026-10", "soon", "17", "2026-10-30 14:5"})
        EXPECT_THAT(problemsOf(typedAs(ColumnType::Instant, text)), HasSubstr("is not a time")) << text;
}

TEST(TypedValues, ClockChangesAreNamedNotGuessed) {
    EXPECT_THAT(problemsOf(typedAs(ColumnType::Instant, "11/1/2026 1:30 AM")),
                HasSubstr("11/1/2026 1:30 AM happens twice"));
    EXPECT_THAT(problemsOf(typedAs(ColumnType::Instant, "2026-03-08 02:30")), HasSubstr("does not exist"));
    EXPECT_EQ(valueOf(typedAs(ColumnType::Instant, "2026-11-01 01:30 CST")), Cell(at("2026-11-01T07:30Z")));
}

TEST(TypedValues, FlagsChoicesDatesAndBlanks) {
    EXPECT_EQ(valueOf(typedAs(ColumnType::Flag, "TRUE")), Cell(true));
    EXPECT_EQ(valueOf(typedAs(ColumnType::Flag, "n")), Cell(false));
    EXPECT_FALSE(typedAs(ColumnType::Flag, "perhaps"));
    EXPECT_EQ(valueOf(typedAs(ColumnType::Choice, "Reg-Up")), Cell(QString("regup")));
    EXPECT_THAT(problemsOf(typedAs(ColumnType::Choice, "up")), HasSubstr("regup, on_hold"));
    EXPECT_EQ(valueOf(typedAs(ColumnType::Date, "Nov 26, 2026")), Cell(QDate(2026, 11, 26)));
    EXPECT_FALSE(typedAs(ColumnType::Date, "2026-11-26 08:00"));
    EXPECT_EQ(valueOf(typedAs(ColumnType::Number, "N/A")), Cell());
    EXPECT_EQ(valueOf(typedAs(ColumnType::Text, "NA")), Cell(QString("NA")));
    EXPECT_THAT(problemsOf(typedAs(ColumnType::Text, " ", Field::required())),
                HasSubstr("column value: A value is required"));
}

TEST(TypedValues, WhatAnEditorShowsReadsBackTheSame) {
    std::mt19937 random(6);
    for (int i = 0; i < 3000; ++i) {
        const Cell time = at("2026-10-31T20:00") + Seconds(random() % 40'000) + Hours(i % 2 * 3020);
        ASSERT_EQ(valueOf(typedAs(ColumnType::Instant, editableText(time))), time);
        const Cell number = (static_cast<double>(random() % 2'000'000) - 1e6) / std::pow(10, random() % 7);
        ASSERT_EQ(valueOf(typedAs(ColumnType::Number, editableText(number))), number);
    }
}

TEST(FileNotation, TheRestOfTheFileSettlesANumber) {
    EXPECT_EQ(columnRead("a;b\nx;1,234\ny;2,5\nz;1.500\n", ColumnType::Number), "1.234 2.5 1500");
    EXPECT_EQ(columnRead("a;b\nx;1,234\ny;2.5\nz;1.500\n", ColumnType::Number), "1234 2.5 1.5");
    EXPECT_EQ(columnRead("a,b\nx,\"1,234\"\nz,1.500\n", ColumnType::Number), "1234 1.5");
    EXPECT_THAT(columnRead("a,b\n\"1,5\",1.234\n", ColumnType::Number), HasSubstr("could be"));
    EXPECT_THAT(columnRead("a;b\nx;1,234\n", ColumnType::Number),
                HasSubstr("t.csv line 2, column b: \"1,234\" could be 1234 or 1.234"));
    EXPECT_THAT(columnRead("a\tb\nx\t1,234\ny\t1,5\nz\t1.5\n", ColumnType::Number), HasSubstr("could be"));
}

TEST(FileNotation, TheRestOfTheFileSettlesADate) {
    EXPECT_EQ(columnRead("a,b\nx,01/11/2026\ny,30/10/2026\n", ColumnType::Date), "2026-11-01 2026-10-30");
    EXPECT_EQ(columnRead("a,b\nx,01/11/2026\ny,10/30/2026\n", ColumnType::Date), "2026-01-11 2026-10-30");
    EXPECT_THAT(columnRead("a,b\nx,01/11/2026\ny,10/30/2026\nz,30/10/2026\n", ColumnType::Date),
                AllOf(HasSubstr("line 2, column b: \"01/11/2026\" could be"), HasSubstr("line 4")));
}

TEST(TableRows, QuotesCommentsAndJoinedFiles) {
    EXPECT_EQ(columnRead("a,b\n# note\n1, \"x, \"\"y\"\"\" \n\n,\na,b\n2,\"two\nlines\"\n3,5\" pipe\n4,=\"007\"",
                         ColumnType::Text),
              "x, \"y\" two\nlines 5\" pipe 007");
    EXPECT_EQ(columnRead("```csv\na,b\n1,x\n```\n", ColumnType::Text), "x");
    EXPECT_THAT(columnRead("a,b\n\"two\nlines\",1\nx,oops\n", ColumnType::Number), HasSubstr("line 4"));
}

TEST(TableRows, BrokenShapesAreNamed) {
    EXPECT_THAT(columnRead("a,b\nx,1\ny,\"2\nz,3\n", ColumnType::Text), HasSubstr("line 3: A quotation mark opens"));
    EXPECT_THAT(columnRead("a,b\nx,\"1\ny,\"2\"\n", ColumnType::Text), HasSubstr("line 2: A quotation mark opens"));
    EXPECT_THAT(columnRead("a,b\nx,1\nx,1,560\n", ColumnType::Number), HasSubstr("line 3: The row has 3 values"));
    EXPECT_THAT(columnRead("a,b,c,\nx,1,2,\nx,1,560,2,\n", ColumnType::Number),
                HasSubstr("line 3: The row has 5 values"));
    EXPECT_THAT(columnRead("a,b,c,\nx,1,2,note\n", ColumnType::Number), HasSubstr("has no header"));
    EXPECT_THAT(columnRead("a,b,c\nx,1,2\ny,1", ColumnType::Number), HasSubstr("cut short"));
    EXPECT_THAT(columnRead("a,b,c\nx,1\ny,1,2\n", ColumnType::Number), HasSubstr("read as blank"));
    EXPECT_THAT(columnRead("", ColumnType::Text), HasSubstr("empty"));
    EXPECT_THAT(columnRead(QByteArray("\xD0\xCF\x11\xE0\0\0\0\0", 8), ColumnType::Text), HasSubstr("not text"));
}

// Long enough that rows, quotes and line ends fall across the reader's pieces.
TEST(TableRows, RandomTextSurvivesQuoting) {
    std::mt19937 random(930);
    const QStringList atoms{"a", "Ñ", "😀", ",", ";", "\"", "\n", "\r\n", " b", "\t.", "'", "0"};
    QString csv = "name,text\r\n";
    QStringList written;
    for (int row = 0; row < 30'000; ++row) {
        QString text = "x";
        for (auto length = random() % 8; length > 0; --length)
            text += atoms[static_cast<qsizetype>(random() % atoms.size())];
        written << text + 'x';
        csv += "n,\"" + QString(written.back()).replace('"', "\"\"") + "\"\r\n";
    }
    for (const QByteArray& bytes : {csv.toUtf8(), QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(csv))}) {
        TableReader table = valueOf(TableReader::open(memorySource("t.csv", bytes)));
        QStringList read;
        while (table.next())
            read << table.text(1);
        EXPECT_TRUE(read == written);
        EXPECT_EQ(table.line(), csv.count('\n') + 1);
    }
}

} // namespace nodal::test
