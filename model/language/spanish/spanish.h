// Spanish grammar.

#pragma once

#include "model/language/idiom.h"

namespace fl {

const Idiom &spanish();

} // namespace fl
