// The wording of readings in English.

#pragma once

#include "model/prose/frames.h"

namespace fl {

extern const Frames englishFrames;

} // namespace fl
