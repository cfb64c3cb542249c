// A formula as LTL, for the claims of an exported model.

#pragma once

#include "model/logic/formula.h"

#include <functional>

namespace fl {

struct LtlSpelling {
    QByteArray truth = "true";
    QByteArray falsity = "false";
    QByteArray conjunction = " && ";
    QByteArray disjunction = " || ";
    QByteArray always = "G ";
    QByteArray eventually = "F ";
    /// A name, or a condition in brackets.
    std::function<QByteArray(FormulaId)> atom{};
};

/// LTL cannot name a part of a formula, so one that shares many has no text of any useful length. It
/// then gives nothing.
std::optional<QByteArray> ltlText(const Formulas &formulas, FormulaId formula, const LtlSpelling &spelling);

} // namespace fl
