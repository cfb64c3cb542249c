// Converts terms such as "3 weeks" into grains, the smallest unit of time that the regulation uses.

#pragma once

#include "model/ids.h"
#include "model/syntax/decimal.h"
#include "model/syntax/diagnostic.h"

namespace fl {

enum class Unit : std::uint8_t { Second, Minute, Hour, Day, WorkingDay, Week, Month, Year };

/// `30 days`
struct Duration {
    int number = 0;
    Unit unit = Unit::Day;
    Span span{};
    /// Of `number`: `1.5 months` has the number 15 and one place.
    int places = 0;

    Decimal figure() const { return {number, places}; }
};

struct Calendar {
    int monthDays = 30;
    /// The units that the file uses, sorted.
    std::vector<Unit> units{};

    bool hasTerms() const { return !units.empty(); }
    /// The smallest unit in use, and at most a day.
    Unit grain() const;
    /// Rounded up.
    std::int64_t secondsIn(const Duration &term) const;
    /// The largest unit up to a day in which the term is whole.
    Unit unitFitting(const Duration &term) const;
    Grains grainsIn(const Duration &term) const { return secondsIn(term) / secondsIn({1, grain()}); }
};

/// The unit as FL writes it, in the singular: "working day".
const char *spellingOf(Unit unit);

} // namespace fl
