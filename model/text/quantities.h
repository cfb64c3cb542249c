// Terms, sums of money, percentages and fractions, in figures, in words or in both: "thirty (30) days",
// "$2 million", "diez por ciento (10%)".

#pragma once

#include "model/language/interface_language.h"
#include "model/language/words.h"
#include "model/syntax/calendar.h"

#include <optional>

namespace fl {

struct Quantity {
    enum class Kind : std::uint8_t { Number, Fraction, Percentage, Money, Term };

    Kind kind = Kind::Number;
    Span span{};
    /// That of its figure, if it has one.
    double value = 0;
    Unit unit = Unit::Day;
    /// A code such as "EUR", or "$" where the text does not say whose.
    QString currency{};
    /// All that gives its number: "thirty (30)". Empty if its unit stands among that.
    Span number{};

    /// Where it is given twice: the value of its words, on the scale of `value`, and the place of each
    /// number.
    std::optional<double> valueInWords{};
    Span words{};
    Span figure{};

    int sentence = none;

    bool isShare() const { return kind == Kind::Fraction || kind == Kind::Percentage; }
};

/// The quantity that `range` opens with, which it moves past. A bare "a" or "un" is none.
std::optional<Quantity> takeQuantity(const Words &words, Range &range, Language language);

} // namespace fl
