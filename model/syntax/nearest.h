// "Did you mean…?" for misspelt names and keywords.

#pragma once

#include "model/syntax/diagnostic.h"

#include <QStringList>

namespace fl {

/// The candidate that `name` is most likely a misspelling of, or empty if none is close.
QString nearest(const QString &name, const QStringList &candidates);

Fix useInstead(Span span, const QString &replacement);

} // namespace fl
