// The report as notes in the editor, and the tone of each finding and answer.

#pragma once

#include "checker/results/report.h"
#include "views/draft/annotations.h"

namespace fl {

class Checking;

/// Underlines the passages of findings and remarks, and notes beside each clause its findings, its answer, or
/// that it is switched off.
void markResults(const Checking &checking);

Tone toneOf(const Finding &finding);
Tone toneOf(const Remark &remark);
Tone toneOf(const Regulation &regulation, const ClauseAnswer &answer);

} // namespace fl
