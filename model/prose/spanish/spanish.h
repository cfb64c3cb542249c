// Spanish grammar.

#pragma once

#include "model/prose/idiom.h"

namespace fl {

const Idiom &spanish();

} // namespace fl
