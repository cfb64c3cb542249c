// One thing with two names has the options that either was declared with, and a kind of an action has the
// amount, the scope and the party of that action unless it has its own.

#pragma once

#include "model/syntax/regulation.h"
#include "model/syntax/symbols.h"

namespace fl {

/// Writes those options into the declarations, and reports the ones that disagree. Requirements and
/// performers stay where they are written, and all of them bind.
void shareOptions(Regulation &regulation, Symbols &symbols);

} // namespace fl
