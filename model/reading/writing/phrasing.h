// The words under which the acts, states and conditions of a norm are declared, and the keys by which two of
// them are known to be the same.

#pragma once

#include "model/reading/linking/profile.h"
#include "model/reading/writing/names.h"

namespace fl::reading {

Declared actOrStateOf(const Profile &profile);
/// A condition, an exception, or words that were not understood.
Declared circumstanceOf(const Profile &profile, Range words);
/// What a term runs from, or to.
Declared eventOf(const Profile &profile, const Figure &figure);
/// That what has a duration goes on.
Declared lastingOf(const Profile &profile);
/// What sets off a duty that has no event of its own.
Declared occasionOf(const Profile &profile);
/// That a duty which recurs is in force.
Declared standingOf(const Profile &profile);
Declared measureOf(const Profile &profile);
Declared measureOf(const Profile &profile, const Limit &limit, Unit unit);

} // namespace fl::reading
