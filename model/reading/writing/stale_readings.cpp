// Nothing goes that somebody wrote or accepted. So an article keeps all its FL if any is reviewed, or if a
// clause or a reviewed statement elsewhere names any of it.

#include "model/reading/writing/stale_readings.h"

#include "model/syntax/lexer.h"

#include <map>
#include <set>

namespace fl::reading {

namespace {

using Symbol = std::pair<SymbolKind, int>;

/// Its unreviewed statements, and the declarations of what they name. Nothing if it has any other FL.
std::optional<std::vector<Span>> readingUnder(const Regulation &regulation, int heading)
{
    std::vector<Span> spans;
    const auto take = [&](const auto &statements) {
        for (const Statement &statement : statements) {
            if (statement.heading == heading)
                spans.push_back(statement.span);
        }
    };
    take(regulation.unreviewed);
    if (spans.empty())
        return std::nullopt;
    take(regulation.actions);
    take(regulation.facts);
    const Heading &own = regulation.headings[heading];
    QString rest = regulation.source({own.line.end, own.extent.end});
    for (const Span span : spans) {
        const int begin = lineAround(regulation.text, span.begin).begin;
        std::fill_n(rest.begin() + (begin - own.line.end), span.end - begin, u' ');
    }
    return holdsStatement(rest) ? std::nullopt : std::optional(spans);
}

/// Adds the unreviewed links and priorities that name what it declares. False if anything else does.
bool addDependants(const Regulation &regulation, Span article, std::vector<Span> &spans)
{
    std::set<Symbol> declared;
    for (const Mention &mention : regulation.mentionsIn(article)) {
        if (mention.declares)
            declared.emplace(mention.kind, mention.target);
    }
    for (const Mention &mention : regulation.mentions) {
        if (article.covers(mention.span.begin) || !declared.contains({mention.kind, mention.target}))
            continue;
        const auto holdsIt = [&mention](const Statement &each) {
            return each.span.covers(mention.span.begin);
        };
        const auto mark = std::ranges::find_if(regulation.unreviewed, holdsIt);
        if (mark == regulation.unreviewed.end() || std::ranges::any_of(regulation.clauses, holdsIt))
            return false;
        spans.push_back(mark->span);
    }
    return true;
}

std::vector<Splice> removalOfReadings(const Regulation &regulation, const std::vector<Statement> &marks)
{
    std::map<int, Span> stale;
    for (const Statement &mark : marks) {
        std::optional<std::vector<Span>> spans = readingUnder(regulation, mark.heading);
        if (!spans || !addDependants(regulation, regulation.headings[mark.heading].extent, *spans))
            continue;
        if (mark.span.length() > 0)
            spans->push_back(mark.span);
        for (const Span span : *spans)
            stale[span.begin] = span;
    }
    std::vector<Splice> removals;
    QString text = regulation.text;
    for (auto each = stale.rbegin(); each != stale.rend(); ++each) {
        removals.push_back(removalOfLines(text, each->second));
        text.remove(removals.back().span.begin, removals.back().span.length());
    }
    return removals;
}

} // namespace

std::vector<Splice> removalOfStaleReadings(const Regulation &regulation, int only)
{
    std::vector<Statement> marks;
    std::ranges::copy_if(regulation.rewordings, std::back_inserter(marks), [only](const Rewording &mark) {
        return mark.heading != none && (only == none || only == mark.heading);
    });
    return removalOfReadings(regulation, marks);
}

std::vector<Splice> removalOfReading(const Regulation &regulation, int heading)
{
    const auto marked = std::ranges::find(regulation.rewordings, heading, &Rewording::heading);
    Statement mark = marked == regulation.rewordings.end() ? Statement() : Statement(*marked);
    mark.heading = heading;
    return heading == none ? std::vector<Splice>() : removalOfReadings(regulation, {mark});
}

std::vector<Splice> removalOfAllReadings(const Regulation &regulation)
{
    std::vector<Statement> marks(regulation.headings.size());
    for (int heading = 0; heading < count(marks); ++heading)
        marks[heading].heading = heading;
    return removalOfReadings(regulation, marks);
}

} // namespace fl::reading
