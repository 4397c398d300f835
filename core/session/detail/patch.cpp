#include "core/session/detail/patch.h"

#include <charconv>
#include <string_view>
#include <unordered_map>

namespace nodal {
namespace {

constexpr size_t mostPatchedBytes = size_t{1} << 31;

std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<size_t>(bytes.size())};
}

// Up to and with the next closing bracket, which ends a table's row or a network's bus.
std::string_view rowAt(std::string_view text, size_t at) {
    const size_t end = text.find_first_of("]}", at);
    return text.substr(at, end == std::string_view::npos ? end : end + 1 - at);
}

std::optional<size_t> takeCount(std::string_view& text, char ending) {
    size_t count = 0;
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    text.remove_prefix(static_cast<size_t>(stop - text.data()));
    if (error != std::errc() || !text.starts_with(ending))
        return std::nullopt;
    text.remove_prefix(1);
    return count;
}

} // namespace

QByteArray patchBetween(const QByteArray& base, const QByteArray& target) {
    const std::string_view from = viewOf(base);
    const std::string_view to = viewOf(target);
    std::unordered_map<std::string_view, size_t> places;
    for (size_t at = 0; at < from.size(); at += rowAt(from, at).size())
        places.emplace(rowAt(from, at), at);

    QByteArray patch;
    size_t done = 0;
    const auto addNewUpTo = [&](size_t end) {
        if (end > done)
            patch.append('+' + QByteArray::number(qulonglong{end - done}) + ';')
                .append(to.data() + done, static_cast<qsizetype>(end - done));
    };
    for (size_t at = 0; at < to.size();) {
        const std::string_view row = rowAt(to, at);
        const auto found = places.find(row);
        if (found == places.end()) {
            at += row.size();
            continue;
        }
        size_t length = row.size();
        while (at + length < to.size() && from.substr(found->second + length).starts_with(rowAt(to, at + length)))
            length += rowAt(to, at + length).size();
        addNewUpTo(at);
        patch +=
            '=' + QByteArray::number(qulonglong{found->second}) + ',' + QByteArray::number(qulonglong{length}) + ';';
        done = at += length;
    }
    addNewUpTo(to.size());
    return patch;
}

std::optional<QByteArray> patched(const QByteArray& base, const QByteArray& patch) {
    QByteArray result;
    result.reserve(base.size() + patch.size());
    for (std::string_view rest = viewOf(patch); !rest.empty();) {
        const char step = rest.front();
        rest.remove_prefix(1);
        const std::optional<size_t> offset = step == '=' ? takeCount(rest, ',') : 0;
        const std::optional<size_t> length = takeCount(rest, ';');
        const std::string_view source = step == '=' ? viewOf(base) : rest;
        if ((step != '=' && step != '+') || !offset || !length || *offset > source.size() ||
            *length > source.size() - *offset || *length + static_cast<size_t>(result.size()) > mostPatchedBytes)
            return std::nullopt;
        result.append(source.data() + *offset, static_cast<qsizetype>(*length));
        rest.remove_prefix(step == '+' ? *length : 0);
    }
    return result;
}

} // namespace nodal
