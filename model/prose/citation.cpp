// A clause is cited by its article where that is enough to find it, and agents by the fewest roles that
// pick them out.

#include "model/prose/citation.h"

#include "model/prose/phrases.h"
#include "model/prose/reading.h"
#include "model/tr.h"

namespace fl {
namespace {

QString articleNumber(const Regulation &regulation, int clause)
{
    const Heading *article = regulation.articleOf(regulation.clauses[clause]);
    return article == nullptr ? QString() : article->number;
}

/// From 1, or 0 if the clause is alone in its article.
int placeInArticle(const Regulation &regulation, int clause)
{
    const auto sharesIt = [&](int other) {
        return other >= 0 && other < count(regulation.clauses) &&
               regulation.clauses[other].heading == regulation.clauses[clause].heading;
    };
    int before = 0;
    while (sharesIt(clause - before - 1))
        ++before;
    return before > 0 || sharesIt(clause + 1) ? before + 1 : 0;
}

QString citeInItsDraft(const Phrases &phrases, int index)
{
    const Regulation &regulation = phrases.regulation;
    const Frames &frames = phrases.frames;
    const Clause &clause = regulation.clauses[index];
    if (const QString number = articleNumber(regulation, index); !number.isEmpty()) {
        const int place = placeInArticle(regulation, index);
        return place == 0 ? filled(frames.article, number)
                          : filled(frames.partOfArticle, number, QString::number(place));
    }
    const std::array onLine{frames.ruleOnLine, frames.permissionOnLine, frames.questionOnLine};
    return filled(onLine[static_cast<int>(clause.kind)], QString::number(regulation.lineOf(clause)));
}

QString citeOne(const Phrases &phrases, int index)
{
    const QString cited = citeInItsDraft(phrases, index);
    return phrases.regulation.isOfEarlierDraft(phrases.regulation.clauses[index])
               ? filled(phrases.frames.ofEarlierDraft, cited)
               : cited;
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

QString cite(const Regulation &regulation, int clause)
{
    return citeOne(inInterfaceLanguage(regulation), clause);
}

QString cite(const Regulation &regulation, const std::vector<int> &clauses)
{
    return cite(inInterfaceLanguage(regulation), clauses);
}

QString citeAlone(const Regulation &regulation, const std::vector<int> &clauses)
{
    const QString cited = cite(regulation, clauses);
    const bool hasArticle =
        idiomOf(interfaceLanguage()).cues().has(Cue::Determiner, cited.section(u' ', 0, 0));
    return capitalized(hasArticle ? cited.section(u' ', 1) : cited);
}

QString cite(const Phrases &phrases, const std::vector<int> &clauses)
{
    const Regulation &regulation = phrases.regulation;
    QStringList each;
    QStringList numbers;
    QStringList lines;
    for (const int index : clauses) {
        const Clause &clause = regulation.clauses[index];
        const QString number = articleNumber(regulation, index);
        each.append(citeOne(phrases, index));
        if (regulation.isOfEarlierDraft(clause))
            continue;
        if (!number.isEmpty() && placeInArticle(regulation, index) == 0)
            numbers.append(number);
        else if (number.isEmpty() && clause.kind == ClauseKind::Rule)
            lines.append(QString::number(regulation.lineOf(clause)));
    }
    const auto joined = [&phrases](const QStringList &items) {
        return phrases.idiom.joined(items, Idiom::Junction::And);
    };
    if (each.size() > 1 && numbers.size() == each.size())
        return filled(phrases.frames.articles, joined(numbers));
    if (each.size() > 1 && lines.size() == each.size())
        return filled(phrases.frames.rulesOnLines, joined(lines));
    return joined(each);
}

QString cite(const Phrases &phrases, const ClauseList &list)
{
    QStringList each;
    QStringList articles;
    for (const ClauseReference &reference : list) {
        const QString &name = reference.name.text;
        if (reference.heading == HeadingKind::Article)
            articles += name;
        each += !reference.heading
                    ? cite(phrases, reference.clauses)
                    : filled(reference.heading == HeadingKind::Article ? phrases.frames.article
                                                                       : phrases.frames.chapter,
                             name);
    }
    if (each.size() > 1 && articles.size() == each.size())
        return filled(phrases.frames.articles, phrases.idiom.joined(articles, Idiom::Junction::And));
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
