// The pass over references to clauses: in exceptions, exemptions and priorities.

#pragma once

#include "model/syntax/symbols.h"

#include <QSet>

namespace fl {

/// Fills each clause's `exemptions` and `yieldsTo`, and the regulation's `precedence`.
void resolveClauseLists(Regulation &regulation, Symbols &symbols, const QSet<QString> &brokenLabels);

} // namespace fl
