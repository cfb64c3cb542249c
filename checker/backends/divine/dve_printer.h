// A transition system in DVE. The model has an accepting cycle exactly if the system has a run.

#pragma once

#include "checker/backends/printing/model_notes.h"

namespace fl {

/// The system must be one that `fitsDve`.
QByteArray printDve(const TransitionSystem &system, const ModelNotes &notes = {});

/// DiVinE takes an overflow for a dead end, and would then prove that there is no run.
bool fitsDve(const TransitionSystem &system);
QString describeDveLimit();

/// The process state at which a DVE model holds a whole moment.
constexpr int dveMomentState = 0;

} // namespace fl
