// The sections of the report that follow its findings, in the order in which they are printed.

#pragma once

#include "checker/checks/stories/storyteller.h"
#include "views/report/memorandum.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

/// Those that somebody wrote or reviewed, for a draft with no defect, in which no finding quotes them.
void writeRules(Typesetter &out, const Report &report);
void writeAnswers(Typesetter &out, const Report &report, Storyteller &teller);
void writeAccepted(Typesetter &out, const Report &report);
void writeGivingWay(Typesetter &out, const Report &report);
void writeNotes(Typesetter &out, const Report &report);
void writeUndecided(Typesetter &out, const Report &report);
void writeScope(Typesetter &out, const Report &report);
void writeAssumptions(Typesetter &out, const Report &report);
void writeAppendix(Typesetter &out, const Regulation &regulation);

} // namespace fl::memorandum
