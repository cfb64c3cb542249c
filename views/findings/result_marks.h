#pragma once

#include "checker/analysis/report.h"
#include "views/editor/annotations.h"

namespace fl {

class Checking;

/// What the check says beside each clause: its findings, its answer, or that it is switched off.
std::vector<TextMark> resultMarks(const Checking &checking);

Tone toneOf(const Finding &finding);
Tone toneOf(const Regulation &regulation, const ClauseAnswer &answer);

} // namespace fl
