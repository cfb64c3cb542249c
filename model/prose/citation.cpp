// A clause is cited by the provision that it encodes, with its sentence only where that is needed to find it.
// Agents are cited by the fewest roles that pick them out.

#include "model/prose/citation.h"

#include "model/prose/phrases.h"
#include "model/prose/reading.h"
#include "model/prose/sources.h"
#include "model/syntax/documents.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {
namespace {

/// The clauses under one heading follow each other.
Range clausesUnder(const Regulation &regulation, int heading)
{
    const std::vector<Clause> &clauses = regulation.clauses;
    return {
        static_cast<int>(std::ranges::lower_bound(clauses, heading, {}, &Clause::heading) - clauses.begin()),
        static_cast<int>(std::ranges::upper_bound(clauses, heading, {}, &Clause::heading) - clauses.begin())};
}

int provisionOf(const Regulation &regulation, int clause)
{
    const LegalText &text = legalTextOf(regulation);
    const int sentence = sourcesOf(regulation).ofClause[clause];
    return sentence == none ? text.provisionOfHeading[regulation.clauses[clause].heading]
                            : text.sentences[sentence].provision;
}

/// The reader may write several clauses for one norm, so its parts are none that a lawyer sees in the
/// sentence. Only a reading, which can be typed back, has to tell them apart.
enum class Parts : std::uint8_t { All, OfTheDrafter };

std::optional<ClausePlace> citedPlace(const Regulation &regulation, int clause, Parts parts)
{
    std::optional<ClausePlace> place = placeOfClause(regulation, clause);
    if (place && parts == Parts::OfTheDrafter && regulation.markOf(regulation.clauses[clause]) != nullptr &&
        sourcesOf(regulation).ofClause[clause] != none)
        place->part = 0;
    return place;
}

QString citeInItsDraft(const Phrases &phrases, int index, Parts parts)
{
    const Regulation &regulation = phrases.regulation;
    const Frames &frames = phrases.frames;
    const Clause &clause = regulation.clauses[index];
    if (const std::optional<ClausePlace> place = citedPlace(regulation, index, parts)) {
        QStringList within;
        if (place->sentence > 0)
            within += filled(frames.nthSentence, QString::number(place->sentence));
        if (place->part > 0)
            within += filled(frames.nthPart, QString::number(place->part));
        return citeWithin(legalTextOf(regulation), place->provision, within.join(u", "), phrases.idiom,
                          phrases.document);
    }
    const std::array onLine{frames.ruleOnLine, frames.permissionOnLine, frames.questionOnLine,
                            frames.releaseOnLine};
    return filled(onLine[static_cast<int>(clause.kind)], QString::number(regulation.lineOf(clause)));
}

QString citeOne(const Phrases &phrases, int index, Parts parts)
{
    const QString cited = citeInItsDraft(phrases, index, parts);
    return phrases.regulation.isOfEarlierDraft(phrases.regulation.clauses[index])
               ? filled(phrases.frames.ofEarlierDraft, cited)
               : cited;
}

QString citeAll(const Phrases &phrases, const std::vector<int> &clauses, Parts parts)
{
    const Regulation &regulation = phrases.regulation;
    QStringList each;
    std::vector<int> provisions;
    QStringList lines;
    for (const int index : clauses) {
        const Clause &clause = regulation.clauses[index];
        const std::optional<ClausePlace> place = citedPlace(regulation, index, parts);
        const QString cited = citeOne(phrases, index, parts);
        if (parts == Parts::OfTheDrafter && place && each.contains(cited))
            continue;
        each.append(cited);
        if (regulation.isOfEarlierDraft(clause))
            continue;
        if (place && place->sentence == 0 && place->part == 0)
            provisions.push_back(place->provision);
        else if (!place && clause.kind == ClauseKind::Rule)
            lines.append(QString::number(regulation.lineOf(clause)));
    }
    // What is said of several clauses needs a plural.
    if (parts == Parts::OfTheDrafter && each.size() == 1 && clauses.size() > 1)
        return citeAll(phrases, clauses, Parts::All);
    const auto joined = [&phrases](const QStringList &items) {
        return phrases.idiom.joined(items, Idiom::Junction::And);
    };
    if (each.size() > 1 && count(provisions) == each.size())
        return citeProvisions(legalTextOf(regulation), provisions, phrases.idiom, phrases.document);
    if (each.size() > 1 && lines.size() == each.size())
        return filled(phrases.frames.rulesOnLines, joined(lines));
    return joined(each);
}

Phrases inInterfaceLanguage(const Regulation &regulation)
{
    return {regulation, idiomOf(interfaceLanguage())};
}

int roleAbove(const RoleList &list, int role, int above)
{
    for (const RoleNode &node : list.members) {
        if (const int found =
                node.role.target == role ? above : roleAbove(node.subroles, role, node.role.target);
            found != none)
            return found;
    }
    return none;
}

int roleAbove(const Regulation &regulation, int role)
{
    int found = none;
    for (const RolesDecl &line : regulation.roleLines)
        found = found == none ? roleAbove(line.list, role, none) : found;
    return found;
}

QString describeRoles(const Regulation &regulation, const AgentRoles &roles)
{
    QStringList nouns;
    for (const int role : roles)
        nouns.append(inInterfaceLanguage(regulation).role(role, Determiner::A));
    // "a blind resident" says it all, and "a caretaker" does not.
    if (const int wider = roles.size() == 1 ? roleAbove(regulation, roles[0]) : none; wider != none) {
        const Phrases phrases = inInterfaceLanguage(regulation);
        if (const QString kind = phrases.role(wider, Determiner::A);
            !nouns[0].contains(kind.section(u' ', 1)))
            return Tr::tr("%1 who is %2").arg(kind, phrases.role(roles[0], Determiner::The));
    }
    if (nouns.size() < 2)
        return nouns.value(0, Tr::tr("anyone"));
    const QString first = nouns.takeFirst();
    return Tr::tr("%1 who is also %2").arg(first, joinWithAnd(nouns));
}

bool hasAll(const AgentRoles &agent, const AgentRoles &roles)
{
    return std::includes(agent.begin(), agent.end(), roles.begin(), roles.end());
}

} // namespace

std::optional<ClausePlace> placeOfClause(const Regulation &regulation, int clause)
{
    const Heading *article = regulation.articleOf(regulation.clauses[clause]);
    if (regulation.clauses[clause].heading == none)
        return std::nullopt;
    const LegalText &text = legalTextOf(regulation);
    const std::vector<int> &sentences = sourcesOf(regulation).ofClause;
    const int own = sentences[clause];
    if (article == nullptr ? own == none : article->number.isEmpty())
        return std::nullopt;
    const Range all = clausesUnder(regulation, regulation.clauses[clause].heading);
    ClausePlace place{provisionOf(regulation, clause)};
    int inProvision = 0;
    int inSentence = 0;
    for (int other = all.begin; other < all.end; ++other) {
        inProvision += text.holds(place.provision, provisionOf(regulation, other)) ? 1 : 0;
        inSentence += sentences[other] == own ? 1 : 0;
        place.part = other == clause ? inSentence : place.part;
    }
    if (inProvision == 1)
        return ClausePlace{place.provision};
    const Range range = text.provisions[place.provision].sentences;
    // With no legal text, the clauses themselves are the article's sentences.
    if (own == none)
        return article->legalText.trimmed().isEmpty() ? ClausePlace{place.provision, clause - all.begin + 1}
                                                      : place;
    for (int at = range.begin; at <= own && range.size() > 1; ++at)
        place.sentence += text.sentences[at].provision == place.provision ? 1 : 0;
    place.part = inSentence > 1 || place.sentence == 0 ? place.part : 0;
    return place;
}

std::vector<int> clausesAt(const Regulation &regulation, const ClausePlace &cited)
{
    const LegalText &text = legalTextOf(regulation);
    const Range all = clausesUnder(regulation, text.provisions[cited.provision].heading);
    std::vector<int> found;
    for (int clause = all.begin; clause < all.end; ++clause) {
        const ClausePlace place = placeOfClause(regulation, clause).value_or(ClausePlace{0});
        const bool isWhole = cited.sentence == 0 && cited.part == 0;
        if (isWhole ? text.holds(cited.provision, place.provision)
                    : place.provision == cited.provision && place.sentence == cited.sentence &&
                          (cited.part == 0 || cited.part == place.part))
            found.push_back(clause);
    }
    return found;
}

QString cite(const Regulation &regulation, int clause)
{
    return citeOne(inInterfaceLanguage(regulation), clause, Parts::OfTheDrafter);
}

QString cite(const Regulation &regulation, const std::vector<int> &clauses)
{
    return citeAll(inInterfaceLanguage(regulation), clauses, Parts::OfTheDrafter);
}

QString citeAlone(const Regulation &regulation, const std::vector<int> &clauses)
{
    return standingAlone(cite(regulation, clauses));
}

QString cite(const Phrases &phrases, const std::vector<int> &clauses)
{
    return citeAll(phrases, clauses, Parts::All);
}

QString cite(const Phrases &phrases, const ClauseList &list)
{
    const Regulation &regulation = phrases.regulation;
    const LegalText &text = legalTextOf(regulation);
    QStringList each;
    std::vector<int> provisions;
    for (const ClauseReference &reference : list) {
        if (!reference.heading) {
            each += reference.isTheRest ? QString::fromUtf8(phrases.frames.theRest)
                                        : cite(phrases, reference.clauses);
            continue;
        }
        if (reference.heading == HeadingKind::Regulation) {
            each += phrases.inQuotes(reference.name.text);
            continue;
        }
        const auto heading = std::ranges::find_if(regulation.headings, [&](const Heading &one) {
            return one.kind == reference.heading && one.number == reference.name.text &&
                   extentOfDocument(
                       regulation, regulation.documentOf(static_cast<int>(&one - regulation.headings.data())))
                       .covers(reference.name.span.begin);
        });
        // "article 4" may stand for 4.a and 4.b.
        if (heading == regulation.headings.end()) {
            each += citeNumber(text, reference.name.text, reference.heading == HeadingKind::Chapter,
                               phrases.idiom);
            continue;
        }
        provisions.push_back(text.provisionOfHeading[heading - regulation.headings.begin()]);
        each += citeProvision(text, provisions.back(), phrases.idiom);
    }
    if (count(provisions) == each.size())
        return citeProvisions(text, provisions, phrases.idiom);
    return phrases.idiom.joined(each, Idiom::Junction::And);
}

QString quotedWords(const Regulation &regulation, SymbolKind kind, int declaration)
{
    return inInterfaceLanguage(regulation).quotedLabel(kind, declaration);
}

QString wordsOf(const Regulation &regulation, SymbolKind kind, int declaration)
{
    return inInterfaceLanguage(regulation).label(kind, declaration);
}

QString describeAgent(const Regulation &regulation, int agent)
{
    return describeRoles(regulation, regulation.agents[agent]);
}

QString describeAgents(const Regulation &regulation, const std::vector<int> &agents)
{
    constexpr int mostKinds = 4;
    std::vector<bool> named(regulation.agents.size());
    for (const int agent : agents)
        named[agent] = true;
    const auto fitsOnlyNamed = [&](const AgentRoles &roles) {
        for (int agent = 0; agent < count(named); ++agent) {
            if (!named[agent] && hasAll(regulation.agents[agent], roles))
                return false;
        }
        return true;
    };

    QStringList kinds;
    std::vector<int> left = agents;
    while (!left.empty() && kinds.size() < mostKinds) {
        AgentRoles roles = regulation.agents[left[0]];
        if (!fitsOnlyNamed(roles)) {
            kinds.append(Tr::tr("%1 with no other role").arg(describeRoles(regulation, roles)));
            left.erase(left.begin());
            continue;
        }
        for (int i = count(roles) - 1; i >= 0; --i) {
            AgentRoles fewer = roles;
            std::erase(fewer, roles[i]);
            if (fitsOnlyNamed(fewer))
                roles = fewer;
        }
        kinds.append(describeRoles(regulation, roles));
        std::erase_if(left, [&](int agent) { return hasAll(regulation.agents[agent], roles); });
    }
    if (!left.empty())
        kinds.append(left.size() == 1 ? describeAgent(regulation, left[0])
                                      : Tr::tr("%1 other kinds of person").arg(left.size()));
    return joinWithOr(kinds);
}

QString wordsOf(const Name &name)
{
    return name.phrase.isEmpty() ? speltOut(name.text) : name.phrase;
}

} // namespace fl
