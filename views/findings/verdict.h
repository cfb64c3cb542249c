// The verdict that the window shows: a tone, a headline and what it leaves out, for any state of the check.

#pragma once

#include "checker/results/report.h"
#include "views/draft/annotations.h"

namespace fl {

class Checking;

/// What is known of the draft at this moment.
struct Standing {
    const Report *report = nullptr;
    int errors = 0;
    bool running = false;
    bool stopped = false;
    bool stale = false;
};

struct ShownVerdict {
    Tone tone = Tone::Quiet;
    QString headline{};
    QString detail{};
};

Standing standingOf(const Checking &checking);

/// The tone is Good only for a report on the present text whose verdict is coherent.
ShownVerdict verdictOn(const Standing &standing);

} // namespace fl
