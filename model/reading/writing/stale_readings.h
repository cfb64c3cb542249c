// Takes out the FL that was read from the earlier wording of an article, so that the new one can be read.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

namespace fl::reading {

/// For the heading `only`, or with `none` for all.
std::vector<Splice> removalOfStaleReadings(const Regulation &regulation, int only);
/// The same for one heading or for all, whether the wording has changed or not.
std::vector<Splice> removalOfReading(const Regulation &regulation, int heading);
std::vector<Splice> removalOfAllReadings(const Regulation &regulation);

} // namespace fl::reading
