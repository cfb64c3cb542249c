// The wording of readings in Spanish.

#pragma once

#include "model/language/frames.h"

namespace fl {

extern const Frames spanishFrames;

} // namespace fl
