// Every term is a whole number of grains, since working days are rounded up to whole days.

#include "model/syntax/calendar.h"

#include <array>

namespace fl {

Unit Calendar::grain() const
{
    return units.empty() ? Unit::Day : std::min(units.front(), Unit::Day);
}

std::int64_t Calendar::secondsIn(const Duration &term) const
{
    constexpr std::int64_t hour = 3600;
    constexpr std::int64_t day = 24 * hour;
    // Far more than any term may be, and still within 64 bits.
    constexpr std::int64_t mostYears = 100000000;
    const std::int64_t number = term.number;
    const std::int64_t parts = Decimal::powerOfTen(term.places);
    const auto roundedUp = [](std::int64_t total, std::int64_t divisor) {
        return (total + divisor - 1) / divisor;
    };
    if (term.unit == Unit::WorkingDay)
        return roundedUp(number * 7, 5 * parts) * day;
    const std::array<std::int64_t, 8> lengths{
        1, 60, hour, day, 0, 7 * day, monthDays * day, monthDays * day * 12};
    return roundedUp((term.unit == Unit::Year ? std::min(number, mostYears) : number) *
                         lengths[static_cast<int>(term.unit)],
                     parts);
}

Unit Calendar::unitFitting(const Duration &term) const
{
    Unit unit = std::min(term.unit, Unit::Day);
    while (secondsIn(term) % secondsIn({1, unit}) != 0)
        unit = static_cast<Unit>(static_cast<int>(unit) - 1);
    return unit;
}

const char *spellingOf(Unit unit)
{
    return std::array{
        "second", "minute", "hour", "day", "working day", "week", "month", "year"}[static_cast<int>(unit)];
}

} // namespace fl
