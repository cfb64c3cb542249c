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
    constexpr std::int64_t mostYears = 1000000;
    const std::int64_t number = term.number;
    switch (term.unit) {
    case Unit::Second:
        return number;
    case Unit::Minute:
        return number * 60;
    case Unit::Hour:
        return number * hour;
    case Unit::Day:
        return number * day;
    case Unit::WorkingDay:
        return (number * 7 + 4) / 5 * day;
    case Unit::Week:
        return number * 7 * day;
    case Unit::Month:
        return std::min(number, 12 * mostYears) * monthDays * day;
    case Unit::Year:
        break;
    }
    return std::min(number, mostYears) * 12 * monthDays * day;
}

const char *spellingOf(Unit unit)
{
    return std::array{
        "second", "minute", "hour", "day", "working day", "week", "month", "year"}[static_cast<int>(unit)];
}

} // namespace fl
