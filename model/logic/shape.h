// Tells which acts a rule demands and which it forbids. Exemptions, priority and bars depend on that, and a
// plain formula does not show it: `O(Fall -> !Call)` and `F(Fall & Call)` are equivalent, but only the first
// bars Call.
//
// So each rule also has a shape: its formula with marks on the parts that are occasions and circumstances. No
// engine and no replay ever sees a mark.

#pragma once

#include "model/logic/formula.h"

#include <functional>

namespace fl {

/// Rebuilds a formula from its atoms up. `replace` may give the result for a part, and the part is then not
/// entered. Its second argument is false under an odd number of negations.
using Replacement = std::function<std::optional<FormulaId>(FormulaId part, bool positive)>;
FormulaId rewritten(Formulas &formulas, FormulaId formula, const Replacement &replace, bool positive = true);

/// Visits each part once for each sign that it has, and enters it if `visit` says so.
void visitParts(const Formulas &formulas, FormulaId formula,
                const std::function<bool(FormulaId part, bool positive)> &visit);

/// Whether the acts in this part are neither demanded nor forbidden.
bool hidesActs(const Formula &part);
/// The atoms `A` and `A.amount …` that are demanded, or with `demanded` false forbidden.
std::vector<FormulaId> actsOf(const Formulas &formulas, FormulaId shape, bool demanded);
/// With something else in the place of each of those.
FormulaId withActs(Formulas &formulas, FormulaId shape, bool demanded,
                   const std::function<FormulaId(FormulaId act)> &replace);

/// Whether it is the node of `<>`, `<>_I` or `within`. Negated, that is `[]`, `[]_I` or `for`.
bool isWindowed(const Formulas &formulas, const Formula &node);
/// `!γ -> δ'`: no duty arises while `exemption` holds, and one that is running ends or pauses.
FormulaId exempted(Formulas &formulas, FormulaId shape, FormulaId exemption);

/// The longest `within` or `for` as written, and with `lookingBack` also `in the last`. 0 if there is none.
Grains longestTerm(const Formulas &formulas, FormulaId shape, bool lookingBack);

/// For `[] !φ`, the φ; otherwise `none`.
FormulaId forbiddenBy(const Formulas &formulas, FormulaId formula);

} // namespace fl
