#include "core/io/table/text_stream.h"

#include "core/base/text.h"

#include <algorithm>

namespace nodal {
namespace {

constexpr qint64 pieceBytes = 1 << 17;

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& head) {
    if (const auto marked = QStringConverter::encodingForData(head))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // With no mark, mostly Latin text in UTF-16 has a zero in every second byte.
    const qsizetype pairs = std::min<qsizetype>(head.size() / 2, 64);
    qsizetype little = 0;
    qsizetype big = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        little += head[2 * i] != 0 && head[2 * i + 1] == 0 ? 1 : 0;
        big += head[2 * i] == 0 && head[2 * i + 1] != 0 ? 1 : 0;
    }
    if (4 * std::max(little, big) <= 3 * pairs)
        return std::nullopt;
    return little > big ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

bool isSpaceByte(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\x1a';
}

} // namespace

bool TextStream::appendTo(QByteArray& text) {
    if (!m_fault.isEmpty())
        return false;
    QByteArray piece(pieceBytes, Qt::Uninitialized);
    const qint64 count = m_device->read(piece.data(), pieceBytes);
    if (count < 0)
        m_fault = Text::tr("The file cannot be read: %1.").arg(m_device->errorString());
    if (count <= 0)
        return false;
    piece.truncate(count);
    if (m_bytesRead == 0) {
        if (const auto encoding = wideEncodingOf(piece))
            m_wideDecoder.emplace(*encoding);
        else if (piece.startsWith("\xEF\xBB\xBF"))
            piece.remove(0, 3);
    }
    m_bytesRead += count;
    if (m_wideDecoder) {
        QString wide = std::exchange(m_splitPair, {}) + QString(m_wideDecoder->decode(piece));
        if (!wide.isEmpty() && wide.back().isHighSurrogate()) {
            m_splitPair = wide.right(1);
            wide.chop(1);
        }
        piece = wide.toUtf8();
    }
    if (piece.contains('\0')) {
        m_fault = Text::tr("This is not text. Save it as CSV or as an .xlsx workbook.");
        return false;
    }
    text += piece;
    return true;
}

QString decodeText(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), static_cast<qsizetype>(bytes.size()));
    if (view.isValidUtf8())
        return QString::fromUtf8(view);
    // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
    constexpr std::u16string_view upper = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(view);
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = upper[c.unicode() - 0x80];
    return text;
}

std::string_view trimmedBytes(std::string_view bytes) {
    while (!bytes.empty()) {
        if (isSpaceByte(bytes.front()) || bytes.front() == '\xA0')
            bytes.remove_prefix(1);
        else if (bytes.starts_with("\xC2\xA0"))
            bytes.remove_prefix(2);
        else if (bytes.starts_with("\xEF\xBB\xBF") || bytes.starts_with("\xE2\x80\x8B"))
            bytes.remove_prefix(3);
        else
            break;
    }
    while (!bytes.empty()) {
        // After another high byte, 0xA0 ends a UTF-8 letter.
        const bool loneNoBreak =
            bytes.back() == '\xA0' && bytes.size() > 1 && static_cast<unsigned char>(bytes[bytes.size() - 2]) < 0x80;
        if (isSpaceByte(bytes.back()) || loneNoBreak)
            bytes.remove_suffix(1);
        else if (bytes.ends_with("\xC2\xA0"))
            bytes.remove_suffix(2);
        else if (bytes.ends_with("\xE2\x80\x8B"))
            bytes.remove_suffix(3);
        else
            break;
    }
    return bytes;
}

} // namespace nodal
