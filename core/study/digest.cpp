#include "core/study/digest.h"

#include "core/base/json.h"

#include <QCryptographicHash>
#include <QJsonDocument>

#include <bit>

namespace nodal {
namespace {

// FNV-1a over whole words. Qt's own hashes may differ from one machine to the next, and a session travels.
class RowHash {
public:
    template <class T>
    void add(const T& value) {
        if constexpr (std::is_same_v<T, QString>) {
            for (const QChar letter : value)
                mix(letter.unicode());
            mix(value.size());
        } else if constexpr (std::is_same_v<T, Time>) {
            mix(value.time_since_epoch().count());
        } else if constexpr (std::is_same_v<T, QDate>) {
            mix(value.toJulianDay());
        } else if constexpr (std::is_same_v<T, std::monostate>) {
            mix(~quint64{0});
        } else if constexpr (std::is_arithmetic_v<T>) {
            mix(std::bit_cast<quint64>(static_cast<double>(value)));
        } else if constexpr (std::is_enum_v<T>) {
            add(codeOf(value));
        } else if constexpr (isOptional<T>) {
            value ? add(*value) : add(std::monostate());
        } else if constexpr (requires { value.begin(); }) {
            for (const auto& item : value)
                add(item);
        } else {
            auto visit = [this](const char*, const auto& member, const Field& = {}) { this->add(member); };
            T::fields(value, visit);
        }
    }
    quint64 value() const { return m_value; }

private:
    void mix(quint64 word) {
        m_value = (m_value ^ word) * 0x100000001b3;
        m_value ^= m_value >> 29;
    }

    quint64 m_value = 0xcbf29ce484222325;
};

quint64 sumOfRows(const CaseTablePtr& table) {
    quint64 sum = 0;
    for (size_t row = 0; table && row < table->size(); ++row) {
        RowHash hash;
        for (const Cell& cell : table->cells(row))
            std::visit([&hash](const auto& value) { hash.add(value); }, cell);
        sum += hash.value();
    }
    return sum;
}

} // namespace

QString digestOfInputs(const Inputs& inputs, const QStringList& tables) {
    CaseSettings settings = inputs.grid.settings;
    settings.now = {};
    RowHash grid;
    grid.add(settings);
    if (inputs.grid.network)
        grid.add(*inputs.grid.network);
    for (const QString& name : tables)
        grid.add(QString::number(sumOfRows(inputs.grid.standingTable(name))));
    QCryptographicHash hash(QCryptographicHash::Md5);
    hash.addData(QByteArray::number(grid.value()));
    hash.addData(QJsonDocument(inputs.rules.toJsonObject()).toJson(QJsonDocument::Compact));
    return QString::fromLatin1(hash.result().toHex());
}

} // namespace nodal
