// The pass over references to clauses: in exceptions, exemptions and priorities.

#pragma once

#include "model/syntax/symbols.h"

#include <QSet>

namespace fl {

/// Whether a reference to article `whole` takes in the article `number`, as 4 does 4.a.
bool isPartOf(const QString &number, const QString &whole);

/// Fills each clause's `exemptions` and `yieldsTo`, and the regulation's `precedence`.
void resolveClauseLists(Regulation &regulation, Symbols &symbols, const QSet<QString> &brokenLabels);

} // namespace fl
