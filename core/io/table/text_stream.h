#pragma once

#include <QIODevice>
#include <QStringDecoder>

#include <memory>
#include <optional>
#include <string_view>

namespace nodal {

// Reads text a piece at a time. UTF-16 and UTF-32 become UTF-8; other bytes pass as they are, for decodeText().
class TextStream {
public:
    explicit TextStream(std::unique_ptr<QIODevice> device) : m_device(std::move(device)) {}

    // False at the end, or on a fault.
    bool appendTo(QByteArray& text);
    qint64 bytesRead() const { return m_bytesRead; }
    const QString& fault() const { return m_fault; }

private:
    std::unique_ptr<QIODevice> m_device;
    std::optional<QStringDecoder> m_wideDecoder;
    QString m_splitPair; // The first half of a surrogate pair that ended a piece.
    qint64 m_bytesRead = 0;
    QString m_fault;
};

// UTF-8 if it is valid as that, and otherwise Windows-1252, which Excel writes.
QString decodeText(std::string_view bytes);
// Without spaces, tabs, line ends and no-break spaces at either end.
std::string_view trimmedBytes(std::string_view bytes);

} // namespace nodal
