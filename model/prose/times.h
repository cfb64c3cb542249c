// Puts lengths of time, points in time and numbers into words, as in "30 days" and "on day 30".

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// "2,400"
QString readNumber(std::int64_t number);
QString readNumber(Decimal number);
/// "30 days"
QString readTerm(const Duration &term);
/// The same in the largest unit up to a day that fits: "1 month (30 days)". Only the term if it is that
/// already.
QString readTermExactly(const Calendar &calendar, const Duration &term);
/// "Day 14", or "Day 3, 01:00".
QString readTime(const Calendar &calendar, Grains time);
/// What the terms of the regulation were taken to come to, a sentence for each unit that needs it.
QStringList describeConversions(const Calendar &calendar);

} // namespace fl
