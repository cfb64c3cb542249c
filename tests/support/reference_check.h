// A slow and plain second checker, to compare the real one with.

#pragma once

#include <QString>

#include <optional>

namespace fl::test {

/// What `--format brief --notes` should print, worked out by following the definition of each finding word
/// for word and putting every question to ExplicitSearch. Nothing if the search would be too large.
/// `text` has no errors.
std::optional<QString> referenceBrief(const QString &text);

} // namespace fl::test
