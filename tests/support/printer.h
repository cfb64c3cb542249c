// Prints a parsed regulation back as FL, for round-trip tests of the parser.

#pragma once

#include "model/syntax/regulation.h"

namespace fl::test {

/// FL for a regulation with no errors, written from its parsed form alone, with every bracket and
/// default spelled out.
QString printed(const Regulation &regulation);

} // namespace fl::test
