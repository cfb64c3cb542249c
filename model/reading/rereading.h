// Has articles read again: because their wording has changed, or because the lawyer says that two sentences
// are about the same act.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

#include <map>

namespace fl {

/// Links join the clauses of the two sentences.
bool areLinked(const Regulation &regulation, int one, int other);

/// `earlier` has the former wording of some headings. This only marks them as reworded.
std::vector<Splice> marksOfNewWording(const Regulation &regulation, const std::map<int, QString> &earlier);
/// This also reads them again. One whose reading somebody has reviewed keeps it, and
/// is marked as reworded.
std::vector<Splice> editForNewWording(const Regulation &regulation, const std::map<int, QString> &earlier);

/// Makes the edit to the legal text of one article, and reads that again. Empty if its reading has to stay,
/// since somebody wrote or reviewed some of it.
std::vector<Splice> editWithNewReading(const Regulation &regulation, const Splice &ofText);

/// Stores a yes about the two sentences, and links their acts. Empty if they have no acts to link.
std::vector<Splice> editForSameAct(const Regulation &regulation, int one, int other);

} // namespace fl
