// Tells the contradictions that anybody would see, since one norm denies the other in its own words.

#pragma once

#include "model/reading/linking/pairing.h"

namespace fl::reading {

/// Each has all the words of the other's act, and nothing shows that their parties differ.
bool haveOneAct(const Profile &one, const Profile &other);

/// It says "should".
bool advises(const Profile &profile);

/// One sentence has the other's figure beside its own.
bool repeatsFigure(const Guess &guess, const Profile &one, const Profile &other);

/// How much of a condition of one is in the other's sentence, from 0 to 1.
double echoOf(const Profile &one, const Profile &other);

/// Within one article, a condition makes the two a rule and its exception.
bool isBlunt(const Guess &guess, const Profile &one, const Profile &other, bool inOneArticle);

} // namespace fl::reading
