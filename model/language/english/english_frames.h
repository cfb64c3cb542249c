// The wording of readings in English.

#pragma once

#include "model/language/frames.h"

namespace fl {

extern const Frames englishFrames;

} // namespace fl
