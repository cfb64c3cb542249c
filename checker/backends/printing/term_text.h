// Prints expressions over a system's variables (`Term`) in any of the model checkers' languages.

#pragma once

#include "checker/encoding/transition_system.h"

#include <QByteArray>
#include <QHash>

namespace fl {

/// How one model checker's language writes terms.
struct Spelling {
    QByteArray truth = "true";
    QByteArray falsity = "false";
    QByteArray negation = "!";
    QByteArray conjunction = " && ";
    QByteArray disjunction = " || ";
    QByteArray equality = " == ";
    /// For each variable. Its next value is `next(name)`.
    std::vector<QByteArray> names{};
    /// The variables whose values are written as `phaseNames`.
    std::vector<bool> phases{};
    /// Terms that are written as a name.
    QHash<TermId, QByteArray> defined{};
};

/// The constants that every model declares for the values of a phase.
inline const char *const phaseNames[] = {"NOT_HAPPENING", "HAPPENING", "JUST_HAPPENED"};

/// Every compound operand is in brackets, since DiVinE's precedences are not the usual ones.
QByteArray termText(const std::vector<Term> &terms, TermId term, const Spelling &spelling);
/// The same for a term that is given to, or compared with, a variable.
QByteArray valueText(const std::vector<Term> &terms, TermId term, int variable, const Spelling &spelling);

/// The truth-valued terms under `roots` that need a name of their own, operands first. With these
/// named, the text of the roots is linear in the number of terms and nests only so deep.
std::vector<TermId> termsToName(const std::vector<Term> &terms, const std::vector<TermId> &roots);

} // namespace fl
