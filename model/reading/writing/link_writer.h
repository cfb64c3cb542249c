// Writes the guesses as links, and what the text says of rank as priorities.

#pragma once

#include "model/reading/linking/guesses.h"
#include "model/reading/writing/clause_writer.h"

namespace fl::reading {

/// Whole statements, by heading. `written` has an entry for each profile. Nothing is written between two
/// articles that have FL already.
std::map<int, QStringList> writeRelations(const Regulation &regulation, const std::vector<Profile> &profiles,
                                          const std::vector<WrittenNorm> &written,
                                          const std::vector<Guess> &guesses, const Names &names);

} // namespace fl::reading
