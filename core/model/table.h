#pragma once

#include "core/base/cell.h"
#include "core/base/fields.h"

#include <functional>
#include <memory>

// A case table is a vector of a row struct that has `static constexpr const char* tableName` and fields() (see
// core/base/fields.h). A member is a QString, number, bool, Time, QDate or coded enum, or an optional of one. A row may
// add `QString problem() const`, which says what is wrong with it or gives an empty string. Readers, editors and
// sessions see any table through the untyped classes here.
namespace nodal {

enum class ColumnType { Text, Number, WholeNumber, Flag, Instant, Date, Choice };

struct ColumnSchema {
    QString name;
    ColumnType type = ColumnType::Text;
    Field field;
    QStringList choices; // Every accepted code of a Choice.
};

class CaseTable;
using CaseTablePtr = std::shared_ptr<const CaseTable>;

// Gathers rows one at a time, so that a large import never holds a table twice.
class TableBuilder {
public:
    virtual ~TableBuilder() = default;
    // A cell for each column, in the schema's order, blank or of the column's type. Blank keeps the default.
    virtual void add(const Cells& cells) = 0;
    virtual CaseTablePtr finish() = 0;
};

struct TableSchema {
    QString name; // The file is this plus ".csv".
    std::vector<ColumnSchema> columns;
    std::unique_ptr<TableBuilder> (*builder)() = nullptr;

    // -1 if there is none.
    int columnIndex(const QString& column) const;
    CaseTablePtr build(const std::vector<Cells>& rows) const;
};

class CaseTable {
public:
    virtual ~CaseTable() = default;
    virtual const TableSchema& schema() const = 0;
    virtual size_t size() const = 0;
    virtual Cells cells(size_t row) const = 0;
    virtual QString rowProblem(size_t row) const = 0;

    std::vector<Cells> allCells() const;
};

namespace table_detail {

template <class T>
Cell toCell(const T& value) {
    if constexpr (isOptional<T>)
        return value ? toCell(*value) : Cell();
    else if constexpr (std::is_enum_v<T>)
        return codeOf(value);
    else if constexpr (std::is_same_v<T, QString>)
        return value.isEmpty() ? Cell() : Cell(value);
    else if constexpr (std::is_same_v<T, QDate>)
        return value.isValid() ? Cell(value) : Cell();
    else if constexpr (std::is_arithmetic_v<T> && !std::is_same_v<T, bool>)
        return static_cast<double>(value);
    else
        return value;
}

template <class T>
void fromCell(const Cell& cell, T& value) {
    if constexpr (isOptional<T>)
        fromCell(cell, value.emplace());
    else if constexpr (std::is_enum_v<T>)
        value = fromCode<T>(std::get<QString>(cell)).value();
    else if constexpr (std::is_arithmetic_v<T> && !std::is_same_v<T, bool>)
        value = static_cast<T>(std::get<double>(cell));
    else
        value = std::get<T>(cell);
}

template <class T>
ColumnSchema columnOf(const char* name, const Field& field) {
    if constexpr (isOptional<T>)
        return columnOf<typename T::value_type>(name, field);
    else if constexpr (std::is_enum_v<T>)
        return {name, ColumnType::Choice, field, codeList<T>()};
    else if constexpr (std::is_same_v<T, bool>)
        return {name, ColumnType::Flag, field};
    else if constexpr (std::is_integral_v<T>)
        return {name, ColumnType::WholeNumber,
                field.between(std::max<double>(field.minimum, std::numeric_limits<int>::min()),
                              std::min<double>(field.maximum, std::numeric_limits<int>::max()))};
    else if constexpr (std::is_floating_point_v<T>)
        return {name, ColumnType::Number, field};
    else if constexpr (std::is_same_v<T, Time>)
        return {name, ColumnType::Instant, field};
    else if constexpr (std::is_same_v<T, QDate>)
        return {name, ColumnType::Date, field};
    else
        return {name, ColumnType::Text, field};
}

} // namespace table_detail

template <class Row>
const TableSchema& schemaOf();

template <class Row>
class TypedTable final : public CaseTable {
public:
    explicit TypedTable(std::vector<Row> rows) : m_rows(std::move(rows)) {}

    const std::vector<Row>& rows() const { return m_rows; }
    const TableSchema& schema() const override { return schemaOf<Row>(); }
    size_t size() const override { return m_rows.size(); }

    Cells cells(size_t row) const override {
        Cells cells;
        cells.reserve(schema().columns.size());
        auto visit = [&cells](const char*, const auto& member, const Field& = {}) {
            cells.push_back(table_detail::toCell(member));
        };
        Row::fields(m_rows[row], visit);
        return cells;
    }

    QString rowProblem([[maybe_unused]] size_t row) const override {
        if constexpr (requires(const Row& any) { any.problem(); })
            return m_rows[row].problem();
        return {};
    }

    class Builder final : public TableBuilder {
    public:
        void add(const Cells& cells) override {
            size_t column = 0;
            auto visit = [&](const char*, auto& member, const Field& = {}) {
                if (const Cell& cell = cells.at(column++); !isBlank(cell))
                    table_detail::fromCell(cell, member);
            };
            Row::fields(m_gathered.emplace_back(), visit);
        }
        CaseTablePtr finish() override { return std::make_shared<TypedTable>(std::move(m_gathered)); }

    private:
        std::vector<Row> m_gathered;
    };

private:
    std::vector<Row> m_rows;
};

template <class Row>
const TableSchema& schemaOf() {
    static const TableSchema schema = [] {
        TableSchema made{Row::tableName, {}, []() -> std::unique_ptr<TableBuilder> {
                             return std::make_unique<typename TypedTable<Row>::Builder>();
                         }};
        auto visit = [&made](const char* name, const auto& member, const Field& field = {}) {
            made.columns.push_back(table_detail::columnOf<std::remove_cvref_t<decltype(member)>>(name, field));
        };
        const Row sample{};
        Row::fields(sample, visit);
        return made;
    }();
    return schema;
}

} // namespace nodal
