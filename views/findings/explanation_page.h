// The page under the findings list, which explains the picked line and offers what can be done about it.

#pragma once

#include "checker/explain/story.h"
#include "checker/results/mend.h"
#include "views/findings/findings_model.h"

#include <QPalette>

namespace fl {

/// The full explanation of an entry as rich text, in which all of the user's own text is escaped. For
/// no entry it tells every finding and remark. Links are `command:number`, with the commands `pick` (a
/// finding), `remark`, `correct` (a remark), `passage` (one of the entry's remark), `clause`, `switch` (a
/// clause), `accept`, `withdraw` (the entry's finding or remark), `mend`, `reword` (a mend of the entry's
/// finding), `sentence`, `merge`, `apart` (a note), `record` (an undecided check) and `timeline`.
/// Beside the legal text alone it is given a `story`, which may be empty, and offers no mend of the FL alone
/// where the text can be mended too.
QString explanationPage(const Report &report, const ListEntry &entry, const Mends &mends, bool stale,
                        const QPalette &palette, const std::vector<StoryPart> *story = nullptr);

/// Its fixes are `fix` links.
QString problemPage(const Diagnostic &problem, const QString &place, const QPalette &palette);

} // namespace fl
