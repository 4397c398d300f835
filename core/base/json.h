#pragma once

#include "core/base/central_time.h"
#include "core/base/fields.h"
#include "core/base/outcome.h"

#include <QJsonArray>
#include <QJsonObject>

#include <array>
#include <map>

// JSON for anything built from numbers, bool, QString, Time, QDate, coded enums, optional, vector, QList, array,
// map (keyed by QString or an enum), QJsonValue, QJsonObject and structs with fields(). A type with a form of its own
// gives `QJsonValue toJsonValue() const` and `static std::optional<T> fromJsonValue(const QJsonValue&)`.
namespace nodal {

namespace json_detail {

template <class T>
concept Map = requires {
    typename T::mapped_type;
}
&&!std::is_same_v<T, QJsonObject>;
template <class T>
concept Sequence = requires(T list) {
    list.begin();
}
&&!Map<T>;
template <class T>
concept Custom = requires(const T& value) {
    value.toJsonValue();
};

// Tracks where in the document a value lies. Each problem's `column` is that path, such as "emergency.start".
class Reader {
public:
    void enter(const char* key) { m_path.push_back({key, 0}); }
    void enter(qsizetype index) { m_path.push_back({nullptr, index}); }
    void leave() { m_path.pop_back(); }
    void fail(const QString& cause);
    void failMissing();
    void failForm();
    bool expect(const QJsonValue& json, QJsonValue::Type type);
    void read(const QJsonValue& json, bool& value);
    void read(const QJsonValue& json, QString& value);
    void read(const QJsonValue& json, Time& value);
    void read(const QJsonValue& json, QDate& value);
    void read(const QJsonValue& json, QJsonObject& value);
    void read(const QJsonValue& json, QJsonValue& value);
    std::optional<double> number(const QJsonValue& json, const Field& field);
    std::optional<qint64> wholeNumber(const QJsonValue& json, const Field& field, double lowest, double highest);

    Problems problems;

private:
    std::vector<std::pair<const char*, qsizetype>> m_path;
};

template <class T>
void readValue(Reader& reader, const QJsonValue& json, T& value, const Field& field = {});

template <class T>
void readMap(Reader& reader, const QJsonObject& object, T& map, const Field& field) {
    using Key = typename T::key_type;
    map.clear();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const QByteArray name = entry.key().toUtf8();
        reader.enter(name.constData());
        Key key{};
        readValue(reader, entry.key(), key);
        readValue(reader, entry.value(), map[key], field);
        reader.leave();
    }
}

template <class T>
void readSequence(Reader& reader, const QJsonArray& array, T& list, const Field& field) {
    if constexpr (requires { list.resize(1); })
        list.resize(array.size());
    if (static_cast<qsizetype>(list.size()) != array.size())
        return reader.failForm();
    for (qsizetype i = 0; i < array.size(); ++i) {
        typename T::value_type item{};
        reader.enter(i);
        readValue(reader, array[i], item, field);
        reader.leave();
        list[i] = std::move(item);
    }
}

template <class T>
void readValue(Reader& reader, const QJsonValue& json, T& value, const Field& field) {
    if constexpr (requires { reader.read(json, value); }) {
        reader.read(json, value);
    } else if constexpr (isOptional<T>) {
        if (json.isNull())
            value.reset();
        else
            readValue(reader, json, value ? *value : value.emplace(), field);
    } else if constexpr (std::is_floating_point_v<T>) {
        value = static_cast<T>(reader.number(json, field).value_or(value));
    } else if constexpr (std::is_integral_v<T>) {
        value = static_cast<T>(reader
                                   .wholeNumber(json, field, static_cast<double>(std::numeric_limits<T>::min()),
                                                static_cast<double>(std::numeric_limits<T>::max()))
                                   .value_or(value));
    } else if constexpr (std::is_enum_v<T>) {
        if (const std::optional<T> known = fromCode<T>(json.toString()))
            value = *known;
        else
            reader.fail(notOneOf(json.toString(), codeList<T>()));
    } else if constexpr (Custom<T>) {
        if (std::optional<T> parsed = T::fromJsonValue(json))
            value = std::move(*parsed);
        else
            reader.failForm();
    } else if constexpr (Map<T>) {
        if (reader.expect(json, QJsonValue::Object))
            readMap(reader, json.toObject(), value, field);
    } else if constexpr (Sequence<T>) {
        if (reader.expect(json, QJsonValue::Array))
            readSequence(reader, json.toArray(), value, field);
    } else if (reader.expect(json, QJsonValue::Object)) {
        const QJsonObject object = json.toObject();
        auto visit = [&](const char* name, auto& member, const Field& rule = {}) {
            const QJsonValue found = object.value(QLatin1String(name));
            reader.enter(name);
            if (!found.isUndefined() && (!found.isNull() || isOptional<std::remove_cvref_t<decltype(member)>>))
                readValue(reader, found, member, rule);
            else if (rule.isRequired)
                reader.failMissing();
            reader.leave();
        };
        T::fields(value, visit);
    }
}

} // namespace json_detail

// An infinite number becomes null, which leaves a member at its default when read back.
template <class T>
QJsonValue toJson(const T& value) {
    using namespace json_detail;
    if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, QString> || std::is_same_v<T, QJsonObject> ||
                  std::is_same_v<T, QJsonValue>) {
        return value;
    } else if constexpr (std::is_floating_point_v<T>) {
        return qIsFinite(value) ? QJsonValue(static_cast<double>(value)) : QJsonValue();
    } else if constexpr (std::is_integral_v<T>) {
        return static_cast<qint64>(value);
    } else if constexpr (std::is_enum_v<T>) {
        return codeOf(value);
    } else if constexpr (std::is_same_v<T, Time>) {
        return isoTime(value);
    } else if constexpr (std::is_same_v<T, QDate>) {
        return value.isValid() ? QJsonValue(value.toString(Qt::ISODate)) : QJsonValue();
    } else if constexpr (isOptional<T>) {
        return value ? toJson(*value) : QJsonValue();
    } else if constexpr (Custom<T>) {
        return value.toJsonValue();
    } else if constexpr (Map<T>) {
        QJsonObject object;
        for (const auto& [key, item] : value)
            object.insert(toJson(key).toString(), toJson(item));
        return object;
    } else if constexpr (Sequence<T>) {
        QJsonArray array;
        for (const auto& item : value)
            array.append(toJson<typename T::value_type>(item));
        return array;
    } else {
        QJsonObject object;
        auto visit = [&object](const char* name, const auto& member, const Field& = {}) {
            object.insert(QLatin1String(name), toJson(member));
        };
        T::fields(value, visit);
        return object;
    }
}

// Keys that T does not name are passed over; absent ones keep their value in `defaults`.
template <class T>
Outcome<T> fromJson(const QJsonValue& json, T defaults = {}) {
    json_detail::Reader reader;
    json_detail::readValue(reader, json, defaults);
    return {std::move(defaults), std::move(reader.problems)};
}

// Parses UTF-8, UTF-16 or UTF-32 text, with or without a byte-order mark. A syntax error names `file` and its line.
Outcome<QJsonObject> parseJsonObject(const QByteArray& bytes, const QString& file);
// Gives problems that came from fromJson() their file, and the line of their key in `bytes`.
Problems locateJsonProblems(Problems problems, const QByteArray& bytes, const QString& file);

} // namespace nodal
