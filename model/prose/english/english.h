// English grammar.

#pragma once

#include "model/prose/idiom.h"

namespace fl {

const Idiom &english();

} // namespace fl
