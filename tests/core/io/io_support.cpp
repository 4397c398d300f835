#include "tests/core/io/io_support.h"

#include <QDataStream>

namespace nodal::test {
namespace {

quint32 crcOf(const QByteArray& bytes) {
    quint32 crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1) ^ (crc & 1 ? 0xEDB88320U : 0);
    }
    return ~crc;
}

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

} // namespace

Files smallCaseFiles() {
    return {{"case.json", R"({"name": "Small", "now": "2026-10-30T11:00", "reserve_target_mw": 50})"},
            {"resources.csv", "resource,qse,category,hsl_mw,lsl_mw,startup_cost\n"
                              "OAK_1,Q1,CCGT90,1250.5,120,15000\n"
                              "PEÑA_2,Q1,SCLE90,49.5,10.25,\n"
                              "GUST_1,0001,WIND,100,0,\n"
                              "GUST_2,0001,WIND,300,0,\n"},
            {"cop.csv", "resource,start,end,status,hsl_mw\n"
                        "OAK_1,2026-10-30T00:00,2026-11-03T00:00,ON,1200.5\n"
                        "PEÑA_2,2026-10-31T13:00,2026-11-02T06:00,OUT,\n"},
            {"outages.csv", "outage,resource,type,status,submitted,start,end,mw,exempt\n"
                            "A1,PEÑA_2,planned,approved,2026-08-03T09:30,2026-10-31T13:00,2026-11-02T06:00,,yes\n"
                            "A2,OAK_1,forced,accepted,2026-10-20T00:00,2026-11-01T12:00,2026-11-01T22:00,1000.25,no\n"},
            {"load.csv", "start,zone,mw\n2026-10-30T16:00,1,1560\n2026-11-01T17:00,1,1640.75\n"}};
}

QByteArray triangleMatpower() {
    return "function mpc = triangle\n"
           "mpc.version = '2';\n"
           "mpc.baseMVA = 100;\n"
           "mpc.bus = [\n"
           "1 3 0 0 0 0 1 1 0 345 1 1.1 0.9;\n"
           "2 2 30 0 0 0 1 1 0 345 1 1.1 0.9;\n"
           "3 1 90 0 2 0 2 1 0 138 1 1.1 0.9;\n"
           "];\n"
           "mpc.gen = [\n"
           "1 100 0 0 0 1 100 1 200 50;\n"
           "2 20 0 0 0 1 100 1 100 0;\n"
           "];\n"
           "mpc.branch = [\n"
           "1 2 0 0.1 0 100 120 0 0 0 1;\n"
           "2 3 0 0.2 0 0 0 0 1.05 2.5 1;\n"
           "1 3 0 -0.1 0 80 0 0 0 0 0;\n"
           "];\n"
           "mpc.gencost = [\n"
           "2 500 0 3 0.01 20 100 0;\n"
           "1 0 0 2 0 0 100 3000;\n"
           "];\n"
           "mpc.bus_name = {'OAK'; 'O''HARA % 2'; 'ELM'};\n";
}

Outcome<Case> caseOf(const Files& files) {
    std::vector<Source> sources;
    for (const auto& [name, bytes] : files)
        sources.push_back(memorySource(name, bytes));
    return readCase(sources, "case");
}

Outcome<Case> smallCaseWith(Files files) {
    files.merge(smallCaseFiles());
    return caseOf(files);
}

ImportPlan planOf(const Case& grid, const Files& files, const ImportOptions& options) {
    const QTemporaryDir folder;
    QStringList paths;
    for (const auto& [name, bytes] : files)
        paths << writeFile(folder.filePath(name), bytes);
    return planImport(grid, paths, options);
}

Case importedInto(const Case& grid, const Files& files, const ImportOptions& options) {
    const ImportPlan plan = planOf(grid, files, options);
    if (!plan.change)
        throw std::runtime_error("Nothing was imported. " + problemsOf(plan));
    return plan.change->after;
}

QByteArray zipOf(const Files& files, std::optional<quint32> claimedSize) {
    QByteArray body;
    QByteArray directory;
    for (const auto& [path, bytes] : files) {
        const QByteArray name = path.toUtf8();
        const auto size = static_cast<quint32>(bytes.size());
        const QByteArray entry =
            littleEndian(quint16{20}, quint16{0x800}, quint16{0}, quint32{0x210000}, crcOf(bytes), size,
                         claimedSize.value_or(size), static_cast<quint16>(name.size()), quint16{0});
        directory += "PK\x01\x02" + littleEndian(quint16{20}) + entry + QByteArray(10, '\0') +
                     littleEndian(static_cast<quint32>(body.size())) + name;
        body += "PK\x03\x04" + entry + name + bytes;
    }
    const auto count = static_cast<quint16>(files.size());
    return body + directory + "PK\x05\x06" +
           littleEndian(quint32{0}, count, count, static_cast<quint32>(directory.size()),
                        static_cast<quint32>(body.size()), quint16{0});
}

QByteArray workbookOf(const std::vector<std::pair<QString, QByteArray>>& sheets, const QByteArray& sharedStrings,
                      const QByteArray& properties) {
    Files parts;
    QByteArray list;
    QByteArray links;
    for (const auto& [name, rows] : sheets) {
        const QByteArray id = "s" + QByteArray::number(static_cast<int>(parts.size()));
        list += "<sheet name='" + name.toUtf8() + "' r:id='" + id + "'/>";
        links += "<Relationship Id='" + id + "' Target='worksheets/" + id + ".xml'/>";
        parts["xl/worksheets/" + id + ".xml"] =
            "<worksheet><dimension ref='A1'/><sheetData>" + rows + "</sheetData></worksheet>";
    }
    parts["xl/workbook.xml"] = "<workbook xmlns:r='r'>" + properties + "<sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    parts["xl/sharedStrings.xml"] = "<sst>" + sharedStrings + "</sst>";
    parts["xl/styles.xml"] = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='m/d/yyyy\\ h:mm'/>"
                             "<numFmt numFmtId='165' formatCode='[Red]0.0 \"MW a day\"'/></numFmts><cellXfs>"
                             "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='46'/><xf numFmtId='165'/>"
                             "</cellXfs></styleSheet>";
    return zipOf(parts);
}

QByteArray sheetRow(int row, const QByteArrayList& texts) {
    QByteArray xml = "<row r='" + QByteArray::number(row) + "'>";
    for (const QByteArray& text : texts)
        xml += "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    return xml + "</row>";
}

} // namespace nodal::test
