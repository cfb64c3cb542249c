// The first moment is on day 0, so that a term of 30 days from it ends on day 30.

#include "model/prose/times.h"

#include "model/tr.h"

#include <QLocale>
#include <QTime>

namespace fl {

QString readNumber(std::int64_t number)
{
    return QLocale().toString(static_cast<qlonglong>(number));
}

QString readTerm(const Duration &term)
{
    constexpr std::array<std::array<const char *, 2>, 8> forms{{
        {QT_TRANSLATE_NOOP("FormaLex", "%1 second"), QT_TRANSLATE_NOOP("FormaLex", "%1 seconds")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 minute"), QT_TRANSLATE_NOOP("FormaLex", "%1 minutes")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 hour"), QT_TRANSLATE_NOOP("FormaLex", "%1 hours")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 day"), QT_TRANSLATE_NOOP("FormaLex", "%1 days")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 working day"), QT_TRANSLATE_NOOP("FormaLex", "%1 working days")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 week"), QT_TRANSLATE_NOOP("FormaLex", "%1 weeks")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 month"), QT_TRANSLATE_NOOP("FormaLex", "%1 months")},
        {QT_TRANSLATE_NOOP("FormaLex", "%1 year"), QT_TRANSLATE_NOOP("FormaLex", "%1 years")},
    }};
    return Tr::tr(forms[static_cast<int>(term.unit)][term.number == 1 ? 0 : 1]).arg(readNumber(term.number));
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
