// An edit that a drafter might weigh, before it is checked, and the pieces of FL that such edits are made of.

#pragma once

#include "checker/results/mend.h"
#include "model/reading/clause_words.h"

namespace fl {

/// It adds no clause, and only a removal takes one away.
struct Proposal {
    Mend::Kind kind = Mend::Kind::Slip;
    /// All in terms of the text as it is.
    std::vector<Splice> splices{};
    /// Empty for an exemption, which is put into words once it has been read back.
    QString change{};
    /// The clause whose article would say it, or else the heading.
    int clause = none;
    int heading = none;
    /// For a priority: the clauses on the other side, or none for all the rest. For an exemption: the
    /// one whose case it is. For a figure: those that may have words for the new one.
    std::vector<int> others{};
    bool prevails = false;
    /// For a term or an amount.
    reading::FigureValue oldFigure{};
    reading::FigureValue newFigure{};
};

/// `id` and every expression in it, macros left closed.
std::vector<ExprId> expressionsIn(const Regulation &regulation, ExprId id);
/// As it is written, in brackets unless a prefix operator can stand before it as it is.
QString operandText(const Regulation &regulation, ExprId id);
/// `Pay` or `i.Pay`
QString textOf(const Reference &reference);

} // namespace fl
