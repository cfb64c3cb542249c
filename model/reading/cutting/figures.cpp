// The words on each side of a figure are signs, such as `least` or `lead`, which together settle its kind.

#include "model/reading/cutting/figures.h"

#include <QSet>

namespace fl::reading {

namespace {

struct Signs {
    QSet<QString> before{};
    QSet<QString> after{};
    Range range{};
    /// "more than twice in"
    int times = 0;

    bool has(const char *sign) const
    {
        return before.contains(QLatin1String(sign)) || after.contains(QLatin1String(sign));
    }
};

Signs signsAround(const Tokens &tokens, int at, Range within)
{
    Signs signs{.range = {at, at + 1}};
    const bool isTerm = tokens.key(at) == u"term_";
    for (int begin = at;;) {
        const WordList::Match times =
            isTerm && signs.times == 0 ? tokens.matchBefore("times", begin) : WordList::Match();
        const bool hasNumber = isTerm && isAmong(tokens.key(begin - 1), {u"times", u"veces", u"vez"}) &&
                               tokens.tag(begin - 2).quantity;
        const WordList::Match sign = tokens.matchBefore("words before figures", begin);
        const int length =
            hasNumber ? 2
            : times && tokens.matchBefore("words before figures", begin - times.length).value == u"more"
                ? times.length
                : sign.length;
        if (length == 0 || begin - length < within.begin ||
            (!isTerm && !isAmong(sign.value, {u"least", u"most", u"more", u"less", u"-"})))
            break;
        if (hasNumber || (times && length == times.length && sign.value != u"every" &&
                          (sign.value != u"elapsed" || !signs.before.contains(sign.value))))
            signs.times = hasNumber
                              ? static_cast<int>(tokens.tag(begin - 2).quantity.value_or(Quantity()).value)
                              : times.value.toInt();
        else
            signs.before += sign.value;
        begin -= length;
        signs.range.begin = sign.value == u'-' && !hasNumber ? signs.range.begin : begin;
    }
    for (int end = at + 1; !signs.after.contains(QStringLiteral("after"));) {
        const int comma = int(tokens.isComma(end) && tokens.key(end + 1) == u"contado");
        const WordList::Match sign = tokens.match("words after figures", {end + comma, within.end});
        if (!sign || (!isTerm && sign.value != u"least" && sign.value != u"most"))
            break;
        signs.after += sign.value;
        signs.range.end = end += comma + sign.length;
    }
    return signs;
}

Figure::Bound boundOf(const Signs &signs)
{
    using Bound = Figure::Bound;
    return signs.has("least")  ? Bound::AtLeast
           : signs.has("most") ? Bound::AtMost
           : signs.has("more") ? Bound::MoreThan
           : signs.has("less") ? Bound::LessThan
                               : Bound::Exact;
}

/// "No later than 10 days before" is at least ten days before, and a ban on "earlier than" is a most.
Figure::Bound boundOfLead(const Signs &signs, bool forbids)
{
    using Bound = Figure::Bound;
    if (forbids)
        return signs.has("earlier") || signs.has("more") || signs.has("until") ? Bound::AtMost
                                                                               : Bound::AtLeast;
    return signs.has("most") || signs.has("notearlier") ? Bound::AtMost : Bound::AtLeast;
}

Figure::Kind kindOfTerm(const Signs &signs, Force force)
{
    using Kind = Figure::Kind;
    const bool forbids = force == Force::Ban || force == Force::NotStatus;
    const bool isCounted = signs.after.contains(QStringLiteral("after"));
    if (signs.times > 0)
        return forbids || signs.has("most") ? Kind::Frequency : Kind::Period;
    if (signs.has("every"))
        return Kind::Period;
    if (signs.after.contains(QStringLiteral("lead")) || signs.before.contains(QStringLiteral("lead")))
        return Kind::Lead;
    if (force == Force::Ban) {
        if (signs.has("later") || signs.has("notlater"))
            return Kind::Deadline;
        const bool isLimit = signs.has("more") || signs.has("less");
        return !isLimit                                               ? Kind::Wait
               : isCounted && !signs.has("span") && signs.has("more") ? Kind::Deadline
                                                                      : Kind::Duration;
    }
    if (force >= Force::Status)
        return Kind::Duration;
    if (signs.has("notlater") || signs.has("within") || signs.has("earlier"))
        return Kind::Deadline;
    if (signs.has("notearlier") || signs.has("elapsed") ||
        (signs.has("least") && isCounted && !signs.has("span")))
        return Kind::Wait;
    return signs.before.isEmpty() && isCounted && !signs.has("span") ? Kind::Deadline : Kind::Duration;
}

} // namespace

Range wordsOfFigure(const Tokens &tokens, int at, Range within)
{
    return signsAround(tokens, at, within).range;
}

bool timesAnEvent(const Tokens &tokens, int at, Range within)
{
    const Signs signs = signsAround(tokens, at, within);
    return std::ranges::any_of(
        std::array{"until", "earlier", "notearlier", "within", "notlater", "later", "lead"},
        [&signs](const char *sign) { return signs.has(sign); });
}

Figure figureAt(const Tokens &tokens, int at, Range range, Force force)
{
    const Signs signs = signsAround(tokens, at, range);
    Figure figure{.bound = boundOf(signs),
                  .quantity = tokens.tag(at).quantity.value_or(Quantity()),
                  .at = at,
                  .range = range,
                  .event = tokens.trimmed({signs.range.end, range.end}),
                  .times = signs.times};
    if (tokens.key(at) != u"term_")
        return figure;
    figure.kind = kindOfTerm(signs, force);
    if (figure.kind == Figure::Kind::Lead)
        figure.bound = boundOfLead(signs, force == Force::Ban);
    return figure;
}

} // namespace fl::reading
