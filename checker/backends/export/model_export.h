// A whole regulation as a model that people can read and run themselves.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// `Ltl` is the file of formulas that `divine combine` joins to the DVE model. The other two languages
/// have their formulas in the model.
enum class ExportFormat { Smv, Promela, Dve, Ltl };

struct ExportedModel {
    QByteArray text{};
    /// Why there is no text.
    QString error{};
};

/// The whole background with all its rules, commented, and a formula for each permission and question.
ExportedModel exportModel(Theory theory, ExportFormat format);

} // namespace fl
