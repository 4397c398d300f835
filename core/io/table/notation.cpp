#include "core/io/table/notation.h"

#include "core/base/text.h"
#include "core/io/table/detail/everyday_words.h"
#include "core/io/table/number_text.h"
#include "core/io/table/text_stream.h"

#include <cmath>

namespace nodal {
namespace {

constexpr qint64 surveyedFields = 400'000;

QString quotable(std::string_view text) {
    return decodeText(text.substr(0, 60)) + (text.size() > 60 ? QStringLiteral("…") : QString());
}

// True of "1.234", which is over a thousand where the decimal mark is a comma.
bool mayBeGrouped(std::string_view text, double value) {
    return text.size() > 4 && text[text.size() - 4] == '.' && std::abs(value) >= 1 && std::abs(value) < 1000;
}

bool startsLikeFormula(QStringView text) {
    while (text.startsWith(u'\''))
        text = text.sliced(1);
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front());
}

template <class T>
Outcome<Cell> asCell(const Outcome<T>& value) {
    return value ? Outcome<Cell>(Cell(*value)) : Outcome<Cell>(value.problems());
}

// A name may be "NA" or "None", but a train of that name would make one plant of every unit that has none.
bool isBlankIn(std::string_view text, const ColumnSchema& column) {
    if (column.type != ColumnType::Text && column.type != ColumnType::Choice)
        return meansBlank(text);
    return text.empty() ||
           (!column.field.isRequired && (column.name == u"train" ? meansBlank(text) : isPlaceholder(text)));
}

Outcome<Cell> choiceCell(std::string_view text, const QStringList& choices) {
    if (const QString choice = choiceMeant(decodeText(text), choices); !choice.isEmpty())
        return Cell(choice);
    return Problem::badInput(notOneOf(quotable(text), choices));
}

} // namespace

void Notation::Evidence::note(std::string_view text) {
    if (text.size() > 40 || text.find_first_of(".,/-") == std::string_view::npos)
        return;
    if (const NumberReadings readings = readNumber(text); readings.withPoint || readings.withComma) {
        point = point || !readings.withComma;
        comma = comma || !readings.withPoint;
    } else if (const std::optional<Stamp> stamp = readStamp(text)) {
        monthFirst = monthFirst || !stamp->dayFirst.isValid();
        dayFirst = dayFirst || !stamp->monthFirst.isValid();
    }
}

const Notation::Evidence& Notation::evidence() {
    if (m_evidence)
        return *m_evidence;
    Evidence& found = m_evidence.emplace(Evidence{});
    if (!m_source)
        return found;
    const auto records = m_source->records();
    for (qint64 seen = 0; records && seen < surveyedFields && (*records)->next(); ++seen) {
        for (const std::string_view field : (*records)->fields)
            found.note(field);
        seen += static_cast<qint64>((*records)->fields.size());
    }
    return found;
}

Outcome<double> Notation::number(std::string_view text) {
    // A sheet's own numbers always have a point. So do those between commas, short of clear signs that they do not.
    const std::optional<double> plain = plainNumber(text);
    if (plain && (m_separator == 0 || !mayBeGrouped(text, *plain) || (m_separator != ';' && !evidence().comma) ||
                  (m_separator == ',' && evidence().point)))
        return *plain;
    const auto [withPoint, withComma] = readNumber(text);
    if (!withPoint && !withComma)
        return Problem::badInput(Text::tr("\"%1\" is not a number.").arg(quotable(text)));
    if (!withPoint || !withComma || *withPoint == *withComma)
        return withPoint ? *withPoint : *withComma;
    const Evidence& seen = evidence();
    if (seen.point != seen.comma && !(plain && m_separator == ','))
        return seen.point ? *withPoint : *withComma;
    if (!seen.comma && (m_separator == ',' || m_separator == 0))
        return *withPoint;
    return Problem::badInput(Text::tr("\"%1\" could be %2 or %3, and the rest of the file does not say which.")
                                 .arg(quotable(text), exactNumber(*withPoint), exactNumber(*withComma)));
}

Outcome<QDate> Notation::dateIn(const Stamp& stamp, std::string_view text) {
    if (stamp.monthFirst == stamp.dayFirst || !stamp.dayFirst.isValid())
        return stamp.monthFirst;
    const Evidence& seen = evidence();
    if (!stamp.monthFirst.isValid()) {
        if (seen.monthFirst || m_hasAssumedMonthFirst)
            return Problem::badInput(
                Text::tr("\"%1\" has the day first, but other dates here have the month first.").arg(quotable(text)));
        return stamp.dayFirst;
    }
    if (seen.monthFirst != seen.dayFirst)
        return seen.monthFirst ? stamp.monthFirst : stamp.dayFirst;
    if (seen.dayFirst)
        return Problem::badInput(
            Text::tr("\"%1\" could be %2 or %3, and the rest of the file does not say which.")
                .arg(quotable(text), stamp.monthFirst.toString(Qt::ISODate), stamp.dayFirst.toString(Qt::ISODate)));
    m_hasAssumedMonthFirst = true;
    return stamp.monthFirst;
}

Outcome<QDate> Notation::date(std::string_view text) {
    const std::optional<Stamp> stamp = readStamp(text);
    if (!stamp || stamp->clock.value_or(Seconds(0)) != Seconds(0))
        return Problem::badInput(Text::tr("\"%1\" is not a date such as 2026-10-30.").arg(quotable(text)));
    return dateIn(*stamp, text);
}

Outcome<Time> Notation::time(std::string_view text, Repeat repeat, bool isUtc) {
    std::optional<Stamp> stamp = readStamp(text);
    if (!stamp)
        return Problem::badInput(Text::tr("\"%1\" is not a time such as 2026-10-30T14:00.").arg(quotable(text)));
    if (isUtc && !stamp->offset)
        stamp->offset = Seconds(0);
    const Outcome<QDate> day = dateIn(*stamp, text);
    return day ? instantOf(*stamp, *day, repeat, text) : day.problems();
}

Outcome<Cell> Notation::cell(std::string_view text, const ColumnSchema& column) {
    // Typed alone, a minus sign is a number that was not finished.
    if (isBlankIn(text, column) && (m_source || text != "-"))
        return column.field.isRequired ? Outcome<Cell>(Problem::badInput(Text::tr("A value is required."))) : Cell();
    switch (column.type) {
    case ColumnType::Text:
        return Cell(m_source && m_separator != 0 ? unguardedText(text) : decodeText(text));
    case ColumnType::Choice:
        return choiceCell(text, column.choices);
    case ColumnType::Instant:
        return asCell(time(text));
    case ColumnType::Date:
        return asCell(date(text));
    case ColumnType::Flag:
        if (const std::optional<bool> flag = readFlag(text))
            return Cell(*flag);
        return Problem::badInput(Text::tr("\"%1\" is neither yes nor no.").arg(quotable(text)));
    case ColumnType::Number:
    case ColumnType::WholeNumber:
        break;
    }
    // "5%" is plain only where the column holds a fraction or a percentage.
    const bool isFraction = column.field.maximum <= 1 || column.name.contains(u"share");
    const bool isPercent = text.ends_with('%') && (isFraction || column.name.endsWith(u"percent"));
    const Outcome<double> read = number(isPercent ? trimmedBytes(text.substr(0, text.size() - 1)) : text);
    if (!read)
        return read.problems();
    const double value = isPercent && isFraction ? *read / 100 : *read;
    if (column.type == ColumnType::WholeNumber && value != std::floor(value))
        return Problem::badInput(Text::tr("\"%1\" is not a whole number.").arg(quotable(text)));
    if (const QString cause = column.field.rangeProblem(value); !cause.isEmpty())
        return Problem::badInput(cause);
    return Cell(value);
}

Outcome<Cell> parseCell(const QString& text, const ColumnSchema& column) {
    const std::string bytes = text.toStdString();
    Outcome<Cell> cell = Notation().cell(trimmedBytes(bytes), column);
    if (cell)
        return cell;
    return Problem::badInput(cell.problems().front().cause, {}, 0, column.name);
}

QString guardedText(const QString& text) {
    return startsLikeFormula(text) ? u'\'' + text : text;
}

QString unguardedText(std::string_view field) {
    // Excel keeps leading zeros when a name is written ="0001".
    if (field.size() > 3 && field.starts_with("=\"") && field.find('"', 2) == field.size() - 1)
        return decodeText(field.substr(2, field.size() - 3));
    const QString text = decodeText(field);
    return field.starts_with('\'') && startsLikeFormula(text) ? text.sliced(1) : text;
}

} // namespace nodal
