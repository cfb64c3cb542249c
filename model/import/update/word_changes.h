// What differs between two wordings of an article, word by word.

#pragma once

#include "model/syntax/diagnostic.h"

#include <QStringList>

namespace fl {

/// A stretch of words in the earlier text, and those that take its place. Either may be empty.
struct WordChange {
    Span earlier{};
    Span later{};
};

/// Where lines break, and which quotation marks are used, is no change.
std::vector<WordChange> changesBetween(const QString &earlier, const QString &later);

/// A sentence for each of the first few changes: “within 30 days” now reads “within 60 days”.
QString describeChanges(const QString &earlier, const QString &later);

} // namespace fl
