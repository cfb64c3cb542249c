// An alignment may cut "The Tenant may smoke." out as "Tenant may smoke. The", if the next sentence opens
// with "The" too. So words that only came or went are slid to where they start and end best.

#include "model/redline/text_edits.h"

#include "model/redline/alignment.h"

namespace fl {

namespace {

int fitness(const TextTokens &tokens, Span span)
{
    const auto isBoundary = [&tokens](int at) {
        return at == 0 || at == count(tokens) || tokens[at].startsLine() || tokens[at - 1].startsLine() ||
               QStringView(u".;:").contains(tokens[at - 1].key);
    };
    const bool isWholeLines =
        tokens[span.begin].startsLine() && span.end < count(tokens) && tokens[span.end].startsLine();
    return 2 * int(isWholeLines) + int(isBoundary(span.begin)) + int(isBoundary(span.end));
}

/// How far to move `span`, without leaving `room`.
int bestSlide(const TextTokens &tokens, Span span, Span room)
{
    int least = 0;
    while (span.begin + least > room.begin &&
           tokens[span.begin + least - 1].key == tokens[span.end + least - 1].key)
        --least;
    int most = 0;
    while (span.end + most < room.end && tokens[span.begin + most].key == tokens[span.end + most].key)
        ++most;
    int best = 0;
    for (int by = least; by <= most; ++by) {
        if (fitness(tokens, {span.begin + by, span.end + by}) >
            fitness(tokens, {span.begin + best, span.end + best}))
            best = by;
    }
    return best;
}

/// One word or sign that happens to stay does not part an edit in two.
bool carriesOn(const TextTokens &earlier, const TextEdit &last, int begin)
{
    return begin == last.earlier.end + 1 && earlier[last.earlier.end].kind == TextToken::Kind::Word;
}

} // namespace

std::vector<TextEdit> editsBetween(const TextTokens &earlier, const TextTokens &later)
{
    std::vector<int> partners = alignTokens(earlier, later);
    partners.push_back(count(later));
    std::vector<TextEdit> edits;
    for (int at = 0, from = 0, to = 0; at < count(partners); ++at) {
        if (partners[at] == none)
            continue;
        if (at > from || partners[at] > to) {
            if (edits.empty() || !carriesOn(earlier, edits.back(), from))
                edits.push_back({{from}, {to}});
            edits.back().earlier.end = at;
            edits.back().later.end = partners[at];
        }
        from = at + 1;
        to = partners[at] + 1;
    }
    for (int index = 0; index < count(edits); ++index) {
        TextEdit &edit = edits[index];
        if (edit.earlier.length() > 0 && edit.later.length() > 0)
            continue;
        const auto side = edit.later.length() > 0 ? &TextEdit::later : &TextEdit::earlier;
        const TextTokens &tokens = edit.later.length() > 0 ? later : earlier;
        const int by =
            bestSlide(tokens, edit.*side,
                      {index == 0 ? 0 : (edits[index - 1].*side).end + 1,
                       index + 1 == count(edits) ? count(tokens) : (edits[index + 1].*side).begin - 1});
        edit = {{edit.earlier.begin + by, edit.earlier.end + by},
                {edit.later.begin + by, edit.later.end + by}};
    }
    return edits;
}

bool areVersions(const TextTokens &one, const TextTokens &other)
{
    const int shared = count(one) - int(std::ranges::count(alignTokens(one, other), none));
    return 5 * shared >= 2 * std::min(count(one), count(other));
}

} // namespace fl
