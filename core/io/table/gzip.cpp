#include "core/io/table/gzip.h"

#include "core/base/text.h"
#include "core/io/limits.h"

#include <QScopeGuard>

#include <zlib.h>

namespace nodal {

bool isGzip(const Source& source) {
    if (!source.openBytes)
        return false;
    const auto device = source.openBytes();
    return device && (*device)->read(3) == "\x1f\x8b\x08";
}

Outcome<Source> gunzipped(const Source& source, qint64 mostBytes) {
    const auto device = source.openBytes();
    if (!device)
        return device.problems();
    constexpr int gzipWindowBits = 16 + MAX_WBITS;
    z_stream stream{};
    int status = inflateInit2(&stream, gzipWindowBits);
    const auto closer = qScopeGuard([&stream] { inflateEnd(&stream); });
    QByteArray packed;
    QByteArray chunk(limits::megabyte, Qt::Uninitialized);
    QByteArray bytes;
    while (status == Z_OK || status == Z_STREAM_END) {
        if (stream.avail_in == 0) {
            packed = (*device)->read(limits::megabyte);
            stream.next_in = reinterpret_cast<Bytef*>(packed.data());
            stream.avail_in = static_cast<uInt>(packed.size());
        }
        if (status == Z_STREAM_END && stream.avail_in == 0) {
            const bool hasSuffix = source.name.endsWith(u".gz", Qt::CaseInsensitive);
            return memorySource(source.name.chopped(hasSuffix ? 3 : 0), bytes);
        }
        // Files that were joined end to end are one.
        if (status == Z_STREAM_END)
            inflateReset(&stream);
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        status = inflate(&stream, Z_NO_FLUSH);
        bytes.append(chunk.constData(), chunk.size() - stream.avail_out);
        if (bytes.size() > mostBytes)
            return tooLarge(source.name, limits::heldBytes);
    }
    return Problem::badInput(Text::tr("This gzip file is damaged or cut short."), source.name);
}

} // namespace nodal
