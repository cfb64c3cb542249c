// The page under the findings list, which explains the picked line and offers what can be done about it.

#pragma once

#include "views/findings/findings_model.h"

#include <QPalette>

namespace fl {

/// The full explanation of an entry as rich text, in which all of the user's own text is escaped. For
/// no entry it tells every finding. Links are `command:number`, with the commands `pick` (a finding),
/// `clause`, `switch` (a clause), `accept`, `withdraw` (a finding), `merge`, `apart` (a note), `record` (an
/// undecided check) and `timeline`.
QString explanationPage(const Report &report, const ListEntry &entry, bool stale, const QPalette &palette);

/// Its fixes are `fix` links.
QString problemPage(const Diagnostic &problem, const QString &place, const QPalette &palette);

} // namespace fl
