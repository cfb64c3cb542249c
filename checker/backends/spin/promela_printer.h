// A transition system in Promela. The model has an acceptance cycle exactly if the system has a run.

#pragma once

#include "checker/backends/printing/model_notes.h"

namespace fl {

QByteArray printPromela(const TransitionSystem &system, const ModelNotes &notes = {});

} // namespace fl
