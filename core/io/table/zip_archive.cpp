#include "core/io/table/zip_archive.h"

#include "core/base/text.h"
#include "core/io/limits.h"

#include <QFile>

#include <zip.h>

namespace nodal {
namespace {

struct OpenZip {
    QByteArray bytes; // libzip reads these in place.
    std::unique_ptr<zip_t, decltype(&zip_discard)> handle{nullptr, zip_discard};
};

class ZipEntryDevice final : public QIODevice {
public:
    ZipEntryDevice(std::shared_ptr<OpenZip> archive, zip_file_t* file, qint64 size)
        : m_archive(std::move(archive)), m_file(file, zip_fclose), m_left(size) {
        QIODevice::open(ReadOnly | Unbuffered);
    }
    bool isSequential() const override { return true; }

protected:
    qint64 readData(char* data, qint64 most) override {
        const qint64 count = zip_fread(m_file.get(), data, static_cast<zip_uint64_t>(most));
        m_left -= std::max<qint64>(count, 0);
        // The limits were checked against the stated size, so a file may not pass it.
        if (count >= 0 && m_left >= 0)
            return count;
        setErrorString(Text::tr("the zip is damaged"));
        return -1;
    }
    qint64 writeData(const char* /*data*/, qint64 /*count*/) override { return -1; }

private:
    std::shared_ptr<OpenZip> m_archive;
    std::unique_ptr<zip_file_t, decltype(&zip_fclose)> m_file;
    qint64 m_left;
};

Outcome<std::shared_ptr<OpenZip>> openZip(const Source& zip, const QString& path) {
    auto archive = std::make_shared<OpenZip>();
    if (path.isEmpty()) {
        if (zip.size > limits::heldBytes)
            return tooLarge(zip.name, limits::heldBytes);
        const auto device = zip.openBytes();
        if (!device)
            return device.problems();
        archive->bytes = (*device)->read(zip.size);
        zip_source_t* bytes = zip_source_buffer_create(archive->bytes.constData(), archive->bytes.size(), 0, nullptr);
        archive->handle.reset(bytes ? zip_open_from_source(bytes, ZIP_RDONLY, nullptr) : nullptr);
        if (!archive->handle)
            zip_source_free(bytes);
    } else {
        archive->handle.reset(zip_open(QFile::encodeName(path).constData(), ZIP_RDONLY, nullptr));
    }
    if (!archive->handle)
        return Problem::badInput(Text::tr("This zip or workbook is damaged or incomplete."), zip.name);
    return archive;
}

Source entrySource(const std::shared_ptr<OpenZip>& archive, const zip_stat_t& entry, const QString& name) {
    const auto size = static_cast<qint64>(entry.size);
    const auto open = [archive, index = entry.index, size, name]() -> Outcome<std::unique_ptr<QIODevice>> {
        zip_file_t* file = zip_fopen_index(archive->handle.get(), index, 0);
        if (!file)
            return Problem::badInput(
                Text::tr("The file cannot be read: %1.").arg(QString::fromUtf8(zip_strerror(archive->handle.get()))),
                name);
        return std::unique_ptr<QIODevice>(std::make_unique<ZipEntryDevice>(archive, file, size));
    };
    return {name, name.section(u'/', -1), size, open};
}

} // namespace

bool isZip(const Source& source) {
    if (!source.openBytes)
        return false;
    const auto device = source.openBytes();
    const QByteArray mark = device ? (*device)->read(4) : QByteArray();
    return mark == "PK\x03\x04" || mark == "PK\x05\x06";
}

Outcome<std::vector<Source>> zipEntries(const Source& zip, const QString& path) {
    const auto archive = openZip(zip, path);
    if (!archive)
        return archive.problems();
    zip_t* handle = (*archive)->handle.get();
    const zip_int64_t count = zip_get_num_entries(handle, 0);
    if (count > limits::files)
        return Problem::badInput(Text::tr("This passes the limit of %1 files.").arg(formatNumber(limits::files)),
                                 zip.name);
    std::vector<Source> entries;
    zip_uint64_t allowance = limits::unpackedBytes;
    for (zip_int64_t index = 0; index < count; ++index) {
        zip_stat_t entry;
        if (zip_stat_index(handle, static_cast<zip_uint64_t>(index), 0, &entry) != 0)
            return Problem::badInput(Text::tr("This zip or workbook is damaged or incomplete."), zip.name);
        if (entry.size > allowance)
            return tooLarge(zip.name, limits::unpackedBytes);
        allowance -= entry.size;
        const QString inside = QString::fromUtf8(entry.name).replace(u'\\', u'/');
        if (!inside.endsWith(u'/'))
            entries.push_back(entrySource(*archive, entry, zip.name + u'/' + inside));
    }
    return entries;
}

} // namespace nodal
