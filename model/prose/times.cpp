// The first moment is on day 0, so that a term of 30 days from it ends on day 30.

#include "model/prose/times.h"

#include "model/language/idiom.h"
#include "model/tr.h"

#include <QTime>

namespace fl {

QString readNumber(std::int64_t number)
{
    return idiomOf(interfaceLanguage()).number(number);
}

QString readNumber(Decimal number)
{
    return idiomOf(interfaceLanguage()).number(number);
}

QString readTerm(const Duration &term)
{
    return idiomOf(interfaceLanguage()).term(term);
}

QString readTermExactly(const Calendar &calendar, const Duration &term)
{
    const std::int64_t day = calendar.secondsIn({1, Unit::Day});
    const std::int64_t seconds = calendar.secondsIn(term);
    if (term.unit == Unit::Day || seconds % day != 0)
        return readTerm(term);
    return QStringLiteral("%1 (%2)").arg(readTerm(term),
                                         readTerm({static_cast<int>(seconds / day), Unit::Day}));
}

QString readTime(const Calendar &calendar, Grains time)
{
    const std::int64_t perDay = calendar.grainsIn({1, Unit::Day});
    const QString day = Tr::tr("Day %1").arg(readNumber(time / perDay));
    const auto seconds = static_cast<int>(time % perDay * calendar.secondsIn({1, calendar.grain()}));
    if (seconds == 0)
        return day;
    return day + QLatin1String(", ") +
           QTime(0, 0).addSecs(seconds).toString(calendar.grain() == Unit::Second ? u"HH:mm:ss" : u"HH:mm");
}

QStringList describeConversions(const Calendar &calendar)
{
    if (!calendar.hasTerms())
        return {};
    QStringList sentences{
        Tr::tr(
            "Time is counted in steps of %1. Any number of events may happen at one time, one after another.")
            .arg(readTerm({1, calendar.grain()}))};
    if (contains(calendar.units, Unit::WorkingDay))
        sentences.append(Tr::tr("Five working days are seven days, rounded up. Holidays are not counted."));
    if (contains(calendar.units, Unit::Week))
        sentences.append(Tr::tr("A week is seven days."));
    if (calendar.units.back() >= Unit::Month)
        sentences.append(Tr::tr("A month is %1.").arg(readTerm({calendar.monthDays, Unit::Day})));
    if (calendar.units.back() == Unit::Year)
        sentences.append(
            Tr::tr("A year is 12 months, or %1.").arg(readTerm({12 * calendar.monthDays, Unit::Day})));
    return sentences;
}

} // namespace fl
