// Finds again, in a clause's sentence, the norm that it encodes and the words that give each of its figures.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// `cut` is the clause's sentence, and has a norm.
const Norm &normOfClause(const Regulation &regulation, int clause, const CutSentence &cut);

/// A term or an amount as the legal text has it.
struct WrittenFigure {
    Quantity quantity{};
    /// It has no number, and says how often: "monthly", "every week".
    bool recurs = false;
    /// For a term that FL has as a plain number: what that counts.
    Unit countedIn = Unit::Day;
    /// For a fraction: FL has it as so many per cent.
    bool isPerCent = false;
};

/// A term, or with no unit a plain number.
struct FigureValue {
    Decimal number{};
    std::optional<Unit> unit{};
};

/// In the clause's sentence and its lead-in, or if that is not known, in its article. Nothing if the figure
/// is not there, or if there is no telling which of several it is.
std::optional<WrittenFigure> writtenFigureOf(const Regulation &regulation, int clause, FigureValue value);
std::optional<WrittenFigure> writtenFigureUnder(const Regulation &regulation, int heading, FigureValue value);

/// For a message: "two-thirds" or "$500" where the text has that, and else the bare number.
QString readFigure(const Regulation &regulation, int clause, Decimal number);

} // namespace fl::reading
