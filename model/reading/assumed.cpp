// An answer stands at the top of the draft, so that it outlasts any article.

#include "model/reading/assumed.h"

#include "model/prose/citation.h"
#include "model/prose/linked_names.h"
#include "model/prose/sources.h"
#include "model/reading/linking/answers.h"
#include "model/reading/sentences/typing.h"
#include "model/syntax/lexer.h"

namespace fl {

namespace {

struct AllAssumed {
    std::vector<Assumed> all{};
    /// For each link. `none` for one that is reviewed.
    std::vector<int> ofLink{};
};

int sentenceOfClause(const Regulation &regulation, int clause)
{
    return clause == none ? none : sourcesOf(regulation).ofClause[clause];
}

AllAssumed assumedIn(const Regulation &regulation)
{
    std::map<std::pair<SymbolKind, int>, int> naming;
    for (int clause = 0; clause < count(regulation.clauses); ++clause) {
        for (const Mention &mention : regulation.mentionsIn(regulation.clauses[clause].span))
            naming.try_emplace({mention.kind, mention.target}, clause);
    }
    AllAssumed found;
    std::map<std::pair<int, int>, int> bySentences;
    for (const LinkDecl &link : regulation.links) {
        const Unreviewed *mark = regulation.markOf(link);
        const int index = count(found.ofLink);
        int &own = found.ofLink.emplace_back(none);
        if (mark == nullptr || !link.isResolved())
            continue;
        const auto clauseOf = [&](const Reference &side) {
            return naming.try_emplace({link.sort, side.target}, none).first->second;
        };
        const std::array clauses{clauseOf(link.left), clauseOf(link.right)};
        const std::pair<int, int> sentences =
            std::minmax({sentenceOfClause(regulation, clauses[0]), sentenceOfClause(regulation, clauses[1])});
        own = sentences.first == none ? count(found.all)
                                      : bySentences.try_emplace(sentences, count(found.all)).first->second;
        if (own == count(found.all)) {
            const reading::Answers &answers = reading::answersOf(regulation);
            found.all.push_back(
                {{}, clauses, mark->safety, answers.contains(sentences) && answers.at(sentences)});
        }
        found.all[own].links.push_back(index);
    }
    return found;
}

/// Empty if the link is of no two sentences.
QString statementOfAnswer(const Regulation &regulation, const Assumed &assumed, bool isYes)
{
    const LinkDecl &link = regulation.links[assumed.links[0]];
    QStringList sides;
    for (const int target : {link.left.target, link.right.target}) {
        const int sentence = sentenceOfClause(regulation, assumed.clauses[sides.size()]);
        if (sentence == none)
            return {};
        const QString party =
            link.sort == SymbolKind::Action ? regulation.actions[target].party.phrase : QString();
        const QString phrase =
            wordsOf(regulation, link.sort, target) + (party.isEmpty() ? "" : " (" + party + u')');
        sides += quoted(phrase) + " in " + quoted(legalTextOf(regulation).wholeSentence(sentence));
    }
    return (isYes ? "accept assumption " : "reject assumption ") + sides.join(u" and ");
}

Splice additionAtTop(const Regulation &regulation, const QString &line)
{
    if (regulation.headings.empty() || regulation.headings[0].kind != HeadingKind::Regulation)
        return {{0, 0}, line + u'\n'};
    return {placeAfterLast(regulation, regulation.headings[0].line.begin).span, u'\n' + line};
}

} // namespace

std::vector<Assumed> assumedBetween(const Regulation &regulation, const std::vector<int> &clauses)
{
    std::vector<int> indices;
    const auto all = [&regulation]() -> const AllAssumed & {
        return regulation.derived.get<AllAssumed>([&regulation] { return assumedIn(regulation); });
    };
    for (const int link :
         regulation.unreviewed.empty() ? std::vector<int>() : linksBetween(regulation, clauses))
        indices.push_back(all().ofLink[link]);
    sortUnique(indices);
    std::vector<Assumed> assumed;
    for (const int index : indices) {
        if (index != none)
            assumed.push_back(all().all[index]);
    }
    std::ranges::stable_sort(assumed, {},
                             [](const Assumed &each) { return std::pair(each.isConfirmed, each.safety); });
    return assumed;
}

double safetyOf(const std::vector<Assumed> &assumed)
{
    constexpr int safestGuess = 99;
    double safety = 1;
    for (const Assumed &each : assumed)
        safety *= each.isConfirmed ? 1 : std::min(each.safety, safestGuess) / 100.0;
    return safety;
}

std::vector<Splice> editForAnswer(const Regulation &regulation, const Assumed &assumed, bool isYes)
{
    const QString statement = statementOfAnswer(regulation, assumed, isYes);
    std::vector<Splice> splices;
    if (!statement.isEmpty())
        splices.push_back(additionAtTop(regulation, statement));
    for (const int index : assumed.links) {
        const LinkDecl &link = regulation.links[index];
        if (!isYes)
            splices.push_back(removalOfLines(regulation.text, link.span));
        else if (statement.isEmpty())
            splices.push_back({regulation.markOf(link)->mark});
    }
    return lastFirst(splices);
}

Splice editForYesAbout(const Regulation &regulation, int one, int other)
{
    QStringList sides;
    for (const int sentence : {one, other})
        sides += quoted(QString()) + " in " + quoted(legalTextOf(regulation).wholeSentence(sentence));
    return additionAtTop(regulation, "accept assumption " + sides.join(u" and "));
}

} // namespace fl
