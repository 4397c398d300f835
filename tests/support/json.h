#pragma once

#include <QJsonArray>
#include <QJsonObject>

// Qt's JSON gives 0, false or nothing for a key that is missing, and a test would pass on that. These throw instead.
namespace nodal::test {

class JsonObject;

class JsonValue : public QJsonValue {
public:
    // `path` names it in a failure.
    JsonValue(const QJsonValue& value, QString path);

    JsonValue operator[](const QString& key) const;
    JsonValue operator[](qsizetype index) const;
    double toDouble() const { return as(Double).toDouble(); }
    int toInt() const { return as(Double).toInt(); }
    bool toBool() const { return as(Bool).toBool(); }
    QString toString() const { return as(String).toString(); }
    QJsonArray toArray() const { return as(Array).toArray(); }
    JsonObject toObject() const;

private:
    const QJsonValue& as(Type wanted) const;

    QString m_path;
};

class JsonObject : public QJsonObject {
public:
    explicit JsonObject(const QJsonObject& object = {}) : QJsonObject(object) {}

    JsonValue operator[](const QString& key) const { return {value(key), key}; }
};

} // namespace nodal::test
