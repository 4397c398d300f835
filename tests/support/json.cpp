#include "tests/support/json.h"

#include <stdexcept>

namespace nodal::test {

JsonValue::JsonValue(const QJsonValue& value, QString path) : QJsonValue(value), m_path(std::move(path)) {
    if (isUndefined())
        throw std::runtime_error("The JSON has no " + m_path.toStdString());
}

JsonValue JsonValue::operator[](const QString& key) const {
    return {as(Object)[key], m_path + u'.' + key};
}

JsonValue JsonValue::operator[](qsizetype index) const {
    return {as(Array)[index], QStringLiteral("%1[%2]").arg(m_path).arg(index)};
}

JsonObject JsonValue::toObject() const {
    return JsonObject(as(Object).toObject());
}

const QJsonValue& JsonValue::as(Type wanted) const {
    if (type() != wanted)
        throw std::runtime_error("In the JSON, " + m_path.toStdString() + " is of another type");
    return *this;
}

} // namespace nodal::test
