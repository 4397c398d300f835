#pragma once

#include <QByteArray>

#include <optional>

// The difference between two JSON texts, found row by row. A patch is a series of "=<offset>,<length>;", which copies
// from the base, and "+<length>;<bytes>".
namespace nodal {

QByteArray patchBetween(const QByteArray& base, const QByteArray& target);
// Nothing if the patch is malformed or does not fit the base.
std::optional<QByteArray> patched(const QByteArray& base, const QByteArray& patch);

} // namespace nodal
