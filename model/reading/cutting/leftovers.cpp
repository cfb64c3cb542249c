// What follows "including" or "in order to" narrows no norm, so it counts in none.

#include "model/reading/cutting/leftovers.h"

namespace fl::reading {

namespace {

std::vector<bool> tokensThatCount(const Tokens &tokens, const std::vector<Norm> &norms)
{
    std::vector<bool> counts(tokens.size());
    const auto take = [&counts](Range range) {
        for (int at = std::max(range.begin, 0); at < range.end; ++at)
            counts[at] = true;
    };
    for (const Norm &norm : norms) {
        // The "not" of a second verb stands just before it, and the "ni" of a subject likewise.
        for (const Range range : {norm.party, norm.object, norm.modal, Range{norm.head - 1, norm.head + 1},
                                  Range{norm.subject.begin - 1, norm.subject.end}})
            take(range);
        for (const Adjunct &adjunct : norm.adjuncts) {
            const bool narrows = adjunct.kind != Adjunct::Kind::Wider && adjunct.kind != Adjunct::Kind::Aim;
            take({adjunct.range.begin,
                  narrows || adjunct.body.isEmpty() ? adjunct.range.end : adjunct.body.begin});
        }
    }
    return counts;
}

bool isWeighty(const Tokens &tokens, int at)
{
    const bool denies = (tokens.match("negations", at) || tokens.match("denying subjects", at)) &&
                        tokens.key(at - 1) != u"or" && !tokens.match("bounds", at + 1);
    return denies || tokens.tag(at).quantity || tokens.words[at].isFigure() ||
           tokens.match("condition openers", at).value == u"unless";
}

} // namespace

std::vector<Range> weightyLeftovers(const Tokens &tokens, const std::vector<Norm> &norms)
{
    const std::vector<bool> counts = tokensThatCount(tokens, norms);
    std::vector<Range> leftovers;
    for (int at = 0; at < tokens.size(); ++at) {
        if (counts[at] || !isWeighty(tokens, at))
            continue;
        Range range{at, at + 1};
        while (range.begin > 0 && range.begin != tokens.ownBegin && !counts[range.begin - 1])
            --range.begin;
        while (range.end < tokens.size() && range.end != tokens.ownBegin && !counts[range.end])
            ++range.end;
        leftovers.push_back(tokens.trimmed(range));
        at = range.end - 1;
    }
    return leftovers;
}

} // namespace fl::reading
