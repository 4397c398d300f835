#include "core/base/json.h"

#include "core/base/text.h"

#include <QJsonDocument>
#include <QStringDecoder>

#include <cmath>

namespace nodal {
namespace json_detail {

void Reader::fail(const QString& cause) {
    QString path;
    for (const auto& [key, index] : m_path)
        path += key ? (path.isEmpty() ? "" : ".") + QString::fromUtf8(key) : QStringLiteral("[%1]").arg(index);
    problems.push_back(Problem::badInput(cause, {}, 0, path));
}

void Reader::failMissing() {
    fail(Text::tr("A value is required."));
}

void Reader::failForm() {
    fail(Text::tr("The value does not have the expected form."));
}

bool Reader::expect(const QJsonValue& json, QJsonValue::Type type) {
    if (json.type() == type)
        return true;
    switch (type) {
    case QJsonValue::Bool:
        fail(Text::tr("Expected true or false."));
        break;
    case QJsonValue::Double:
        fail(Text::tr("Expected a number."));
        break;
    case QJsonValue::String:
        fail(Text::tr("Expected text in quotes."));
        break;
    case QJsonValue::Array:
        fail(Text::tr("Expected a list in [ ]."));
        break;
    default:
        fail(Text::tr("Expected an object in { }."));
    }
    return false;
}

void Reader::read(const QJsonValue& json, bool& value) {
    if (expect(json, QJsonValue::Bool))
        value = json.toBool();
}

void Reader::read(const QJsonValue& json, QString& value) {
    // A name such as the rule set 2012 is easily typed without its quotes.
    if (json.isDouble())
        value = exactNumber(json.toDouble());
    else if (expect(json, QJsonValue::String))
        value = json.toString();
}

void Reader::read(const QJsonValue& json, Time& value) {
    if (!expect(json, QJsonValue::String))
        return;
    if (const Outcome<Time> parsed = parseIsoTime(json.toString()))
        value = *parsed;
    else
        fail(parsed.problems().front().cause);
}

void Reader::read(const QJsonValue& json, QDate& value) {
    value = QDate::fromString(json.toString(), Qt::ISODate);
    if (!value.isValid())
        fail(Text::tr("\"%1\" is not a date such as 2026-10-30.").arg(json.toString()));
}

void Reader::read(const QJsonValue& json, QJsonObject& value) {
    if (expect(json, QJsonValue::Object))
        value = json.toObject();
}

void Reader::read(const QJsonValue& json, QJsonValue& value) {
    value = json;
}

std::optional<double> Reader::number(const QJsonValue& json, const Field& field) {
    bool quotedNumber = false;
    const double value = json.isString() ? json.toString().toDouble(&quotedNumber) : json.toDouble();
    if (!quotedNumber && !expect(json, QJsonValue::Double))
        return std::nullopt;
    if (const QString cause = field.rangeProblem(value); !cause.isEmpty()) {
        fail(cause);
        return std::nullopt;
    }
    return value;
}

std::optional<qint64> Reader::wholeNumber(const QJsonValue& json, const Field& field, double lowest, double highest) {
    constexpr double largestExact = 9007199254740992.0;
    const std::optional<double> value = number(json, field.between(std::max({field.minimum, lowest, -largestExact}),
                                                                   std::min({field.maximum, highest, largestExact})));
    if (value && *value == std::floor(*value))
        return static_cast<qint64>(*value);
    if (value)
        fail(Text::tr("Expected a whole number."));
    return std::nullopt;
}

} // namespace json_detail

namespace {

QByteArray asUtf8(const QByteArray& bytes) {
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    return QString(decoder(bytes)).toUtf8();
}

// The offset of the key or list item that `step` names, inside the object or list that opens at or after `from`.
qsizetype findStep(const QByteArray& text, qsizetype from, const QString& step) {
    const bool isIndex = step.endsWith(u']');
    const QByteArray quoted = '"' + step.toUtf8() + '"';
    qsizetype commasLeft = isIndex ? step.chopped(1).toLongLong() : -1;
    int depth = 0;
    bool expectsItem = false;
    for (qsizetype i = from; i < text.size(); ++i) {
        const char c = text[i];
        if (c == ' ' || c == '\t' || c == '\r' || c == '\n')
            continue;
        if (expectsItem && (isIndex ? commasLeft-- == 0 : QByteArrayView(text).sliced(i).startsWith(quoted)))
            return i;
        if (c == '"')
            for (++i; i < text.size() && text[i] != '"'; ++i)
                i += text[i] == '\\' ? 1 : 0;
        const bool opens = c == '{' || c == '[';
        depth += opens ? 1 : 0;
        if ((c == '}' || c == ']') && --depth <= 0)
            break;
        expectsItem = depth == 1 && (opens || c == ',');
    }
    return -1;
}

} // namespace

Outcome<QJsonObject> parseJsonObject(const QByteArray& bytes, const QString& file) {
    QStringDecoder decoder(QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8));
    const QString decoded = decoder(bytes);
    if (decoder.hasError())
        return Problem::badInput(Text::tr("The text is not UTF-8. Save the file as UTF-8."), file,
                                 decoded.left(decoded.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1);
    const QByteArray text = decoded.toUtf8();
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        return Problem::badInput(Text::tr("This is not valid JSON: %1.").arg(error.errorString()), file,
                                 text.left(std::max(0, error.offset - 1)).count('\n') + 1);
    if (!document.isObject())
        return Problem::badInput(Text::tr("Expected an object in { }."), file, 1);
    return document.object();
}

Problems locateJsonProblems(Problems problems, const QByteArray& bytes, const QString& file) {
    const QByteArray text = asUtf8(bytes);
    for (Problem& problem : problems) {
        qsizetype offset = 0;
        for (const QString& step : QString(problem.column).replace(u'[', u'.').split(u'.', Qt::SkipEmptyParts)) {
            const qsizetype found = findStep(text, offset, step);
            if (found < 0)
                break;
            offset = found;
        }
        problem.file = file;
        problem.line = text.left(offset).count('\n') + 1;
    }
    return problems;
}

} // namespace nodal
