// Rewrites a draft that has no roles so that it has them and means the same. It is needed when a sentence
// first names a party.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

namespace fl {

/// Each clause comes to bind everybody, and each act to be everybody's own. Events and facts stay shared. All
/// the splices speak of the regulation's text; the statement in `spared` is left as it is.
std::vector<Splice> conversionToParties(const Regulation &regulation, Span spared = {});
/// The draft names parties, and none of its clauses knows of them yet.
bool awaitsConversion(const Regulation &regulation);
/// The start of the first chapter or article, before which the parties are named. `none` if there is none.
int placeOfParties(const Regulation &regulation);

} // namespace fl
