// English grammar.

#pragma once

#include "model/language/idiom.h"

namespace fl {

const Idiom &english();

} // namespace fl
