// A transition system in SMV. The model has a counterexample to FALSE exactly if the system has a run.

#pragma once

#include "checker/backends/printing/model_notes.h"

namespace fl {

QByteArray printSmv(const TransitionSystem &system, const ModelNotes &notes = {});

} // namespace fl
