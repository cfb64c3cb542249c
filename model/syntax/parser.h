// Parses a whole file: its headings, its legal text and its statements.

#pragma once

#include "model/syntax/regulation.h"

#include <QSet>

namespace fl {

/// Fills `regulation` from its text, with names unresolved. Returns the labels of the clauses that
/// could not be read, so that mentions of them are not reported as well.
QSet<QString> parse(Regulation &regulation);

} // namespace fl
