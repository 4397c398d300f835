#include "core/io/table/unpack.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/table/gzip.h"
#include "core/io/table/workbook.h"
#include "core/io/table/zip_archive.h"

#include <QDir>

#include <algorithm>

namespace nodal {
namespace {

bool isClutter(const Source& source) {
    return source.fileName.startsWith(u'.') || source.fileName.startsWith(u"~$") ||
           source.name.contains(u"__MACOSX/") || source.fileName == u"Thumbs.db" || source.fileName == u"desktop.ini";
}

class Unpacker {
public:
    // `path` is empty for a file that is not on disk.
    void add(const Source& source, const QString& path, int depth) {
        if (hasErrors(m_problems))
            return;
        if (++m_files > limits::files)
            return refuse(Text::tr("This passes the limit of %1 files.").arg(formatNumber(limits::files)), source);
        const bool isGzipped = isGzip(source);
        if (!isGzipped && !isZip(source))
            return m_sources.push_back(source);
        if (depth >= limits::nesting)
            return refuse(Text::tr("Zips are nested deeper than the limit of %1.").arg(limits::nesting), source);
        if (isGzipped)
            return addGunzipped(source, depth);
        m_heldBytes += path.isEmpty() ? source.size : 0;
        if (m_heldBytes > limits::heldBytes)
            return m_problems.push_back(tooLarge(source.name, limits::heldBytes));
        const Outcome<std::vector<Source>> entries = zipEntries(source, path);
        if (!entries)
            return append(m_problems, entries.problems());
        for (const Source& entry : *entries)
            m_unpackedBytes += entry.size;
        if (m_unpackedBytes > limits::unpackedBytes)
            return m_problems.push_back(tooLarge(source.name, limits::unpackedBytes));
        if (isWorkbook(source, *entries))
            return addSheets(workbookSheets(source, *entries));
        for (const Source& entry : *entries)
            if (!isClutter(entry))
                add(entry, {}, depth + 1);
    }

    void addFile(const QString& path, bool skipsClutter) {
        const Outcome<Source> source = fileSource(path);
        append(m_problems, source.problems());
        if (source && !(skipsClutter && isClutter(*source)))
            add(*source, path, 0);
    }

    Outcome<std::vector<Source>> finish() { return {std::move(m_sources), std::move(m_problems)}; }

private:
    void addGunzipped(const Source& source, int depth) {
        const Outcome<Source> inner = gunzipped(source, limits::heldBytes - m_heldBytes);
        if (!inner)
            return append(m_problems, inner.problems());
        m_heldBytes += inner->size;
        add(*inner, {}, depth + 1);
    }
    void addSheets(const Outcome<std::vector<Source>>& sheets) {
        append(m_problems, sheets.problems());
        if (sheets)
            m_sources.insert(m_sources.end(), sheets->begin(), sheets->end());
    }
    void refuse(const QString& cause, const Source& source) {
        m_problems.push_back(Problem::badInput(cause, source.name));
    }

    std::vector<Source> m_sources;
    Problems m_problems;
    int m_files = 0;
    qint64 m_heldBytes = 0;
    qint64 m_unpackedBytes = 0;
};

} // namespace

Outcome<std::vector<Source>> unpack(const QString& path) {
    Unpacker unpacker;
    if (!QFileInfo(path).isDir())
        unpacker.addFile(path, false);
    else
        for (const QFileInfo& file : QDir(path).entryInfoList(QDir::Files, QDir::Name))
            unpacker.addFile(file.filePath(), true);
    return unpacker.finish();
}

Outcome<std::vector<Source>> unpack(const Source& source) {
    Unpacker unpacker;
    unpacker.add(source, {}, 0);
    return unpacker.finish();
}

} // namespace nodal
