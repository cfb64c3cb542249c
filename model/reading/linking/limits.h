// Every figure in a norm's words as a limit, whatever part it plays. It lets "the period is 10 days" be set
// beside "may appeal within 30 days".

#pragma once

#include "model/reading/linking/word_stock.h"

namespace fl::reading {

/// It leaves room for two decimals among the numbers that FL can have.
constexpr int largestMeasure = 10000000;

struct Limit {
    int at = none;
    Quantity quantity{};
    /// What is left by it: `Exact`, `AtLeast` or `AtMost`.
    Figure::Bound bound = Figure::Bound::Exact;
    /// "time", a currency, "%", or the root of a noun.
    QString unit{};
    bool isInCondition = false;
    /// The words around it.
    Range words{};
    Figure::Kind kind = Figure::Kind::Amount;

    /// In days, if it is a term.
    double value() const;
};

std::vector<Limit> limitsOf(const Tokens &tokens, const Norm &norm);

/// What the quantity at that place counts. Empty if that is not said.
QString unitAt(const Tokens &tokens, int at);

/// With months of thirty.
double daysIn(const Quantity &term);

/// They set two figures for one side, or leave nothing between them.
bool disagree(const Limit &one, const Limit &other);

/// Of two terms, the one in which both can be counted.
Unit commonUnitOf(const Limit &one, const Limit &other);

} // namespace fl::reading
