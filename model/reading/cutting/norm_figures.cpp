// A figure inside a condition is part of that condition, and none of the norm.

#include "model/reading/cutting/norm_figures.h"

#include "model/reading/cutting/figures.h"

namespace fl::reading {

namespace {

void takeTerm(const Tokens &tokens, Adjunct &adjunct, Norm &norm)
{
    const Range range = adjunct.range;
    if (const WordList::Match recurring = tokens.match("recurring", range);
        recurring.length == range.size()) {
        const auto unit = static_cast<Unit>(
            QStringList{"", "", "", "day", "", "week", "month", "year"}.indexOf(recurring.value));
        norm.figures.push_back({.kind = Figure::Kind::Period,
                                .quantity = {.kind = Quantity::Kind::Term, .value = 1, .unit = unit},
                                .range = range});
        adjunct.kind = Adjunct::Kind::Figure;
    }
    for (int at = range.begin; adjunct.kind == Adjunct::Kind::Figure && at < range.end; ++at) {
        if (tokens.key(at) == u"term_") {
            if (!norm.isOfAct() && norm.copula == none && timesAnEvent(tokens, at, range))
                norm.forceOfAct = norm.force == Force::Status ? Force::Duty : Force::Ban;
            const bool setsSpan = norm.force == Force::Status && tokens.has("spans", norm.object);
            norm.figures.push_back(figureAt(tokens, at, range, setsSpan ? Force::Status : norm.effect()));
            break;
        }
    }
}

void takeTimeGiven(const Tokens &tokens, Range range, Norm &norm)
{
    if (range.isEmpty())
        return;
    // "30 days in which to pay"
    range.end -= tokens.key(range.end - 1) == u"which" ? 2 : 0;
    norm.adjuncts.push_back({Adjunct::Kind::Figure, range, range});
    norm.figures.push_back(figureAt(tokens, range.begin, range, Force::Duty));
    norm.figures.back().kind = Figure::Kind::Deadline;
}

/// "The notice period is 7 days" and "the time limit for appeals is a month" say when an act is due.
void takeActOfTerm(const Tokens &tokens, Norm &norm)
{
    // "Five days' notice is enough"
    if (const Range subject = norm.subject; tokens.key(subject.begin) == u"term_" && !subject.isEmpty()) {
        norm.figures.push_back(
            figureAt(tokens, subject.begin, wordsOfFigure(tokens, subject.begin, subject), Force::Duty));
        norm.forceOfAct = norm.force == Force::Status && norm.figures.back().kind == Figure::Kind::Lead
                              ? Force::Duty
                              : norm.forceOfAct;
    }
    if (norm.force != Force::Status || norm.forceOfAct || norm.figures.empty() ||
        norm.figures[0].kind != Figure::Kind::Duration)
        return;
    for (int at = norm.subject.begin; at < norm.subject.end; ++at) {
        if (const WordList::Match named = tokens.match("names of terms", at)) {
            norm.forceOfAct = Force::Duty;
            norm.figures[0].kind = named.value == u"lead" ? Figure::Kind::Lead : Figure::Kind::Deadline;
            norm.figures[0].bound = named.value == u"lead" ? Figure::Bound::AtLeast : Figure::Bound::AtMost;
        }
    }
}

void takeAmounts(const Tokens &tokens, Norm &norm)
{
    const Range within{norm.head == none ? norm.object.begin : norm.head,
                       std::max(norm.object.end, norm.head)};
    std::vector<Range> ranges{norm.object, norm.subject};
    for (const Adjunct &adjunct : norm.adjuncts) {
        if (adjunct.kind == Adjunct::Kind::Detail && adjunct.range.begin > norm.head &&
            !tokens.has("relatives", adjunct.range))
            ranges.push_back(adjunct.range);
    }
    for (const Range range : ranges) {
        for (int at = range.begin; at < range.end; ++at) {
            if (tokens.key(at) == u"sum_" || tokens.key(at) == u"age_")
                norm.figures.push_back(
                    figureAt(tokens, at, wordsOfFigure(tokens, at, range == norm.object ? within : range),
                             norm.effect()));
        }
    }
}

/// "The maximum term is two years"
void takeBoundOfSubject(const Tokens &tokens, Norm &norm)
{
    for (int at = norm.subject.begin; at < norm.subject.end && !tokens.tag(at).isPreposition; ++at) {
        const QString sign = tokens.match("words before figures", {at, at + 1}).value;
        if (norm.force == Force::Status && !norm.figures.empty() && norm.figures[0].at >= norm.subject.end &&
            norm.figures[0].bound == Figure::Bound::Exact && isAmong(sign, {u"least", u"most"}))
            norm.figures[0].bound = sign == u"most" ? Figure::Bound::AtMost : Figure::Bound::AtLeast;
    }
}

} // namespace

void takeFigures(const Tokens &tokens, Range timeGiven, Norm &norm)
{
    for (Adjunct &adjunct : norm.adjuncts)
        takeTerm(tokens, adjunct, norm);
    takeTimeGiven(tokens, timeGiven, norm);
    takeAmounts(tokens, norm);
    takeBoundOfSubject(tokens, norm);
    takeActOfTerm(tokens, norm);
}

} // namespace fl::reading
