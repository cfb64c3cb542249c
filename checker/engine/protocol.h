// On the engine's standard input and output, a message is a count and then that many 32-bit words, in the
// machine's byte order. A request is a flattened TransitionSystem. A reply starts with one of these.

#pragma once

#include <cstdint>

namespace fl::protocol {

enum Verdict : std::int32_t {
    /// Then the loop start, the number of moments, the number of variables, and the values moment by moment.
    /// If there are timers, each moment's delay follows, in two words.
    Lasso = 0x4c41,
    /// Then the rule groups that the proof uses.
    Proved = 0x5052,
    /// A search with a depth found no lasso of the given length.
    NoneFound = 0x4e4f,
    /// The only lassos that were found are too long to store.
    TooLong = 0x544c,
    OutOfMemory = 0x4d45
};

} // namespace fl::protocol
