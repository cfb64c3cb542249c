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

bool isAloneInArticle(const Regulation &regulation, int clause)
{
    const auto sharesIt = [&](int other) {
        return other >= 0 && other < count(regulation.clauses) &&
               regulation.clauses[other].heading == regulation.clauses[clause].heading;
    };
    return !sharesIt(clause - 1) && !sharesIt(clause + 1);
}

QString describeRoles(const Regulation &regulation, const AgentRoles &roles)
{
    QStringList nouns;
    for (const int role : roles)
        nouns.append(someoneWithRole(regulation.roles[role].text));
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

QString cite(const Regulation &regulation, int index)
{
    const Clause &clause = regulation.clauses[index];
    const QString number = articleNumber(regulation, index);
    const QString line = QString::number(regulation.lineOf(clause));
    if (!number.isEmpty()) {
        if (isAloneInArticle(regulation, index))
            return Tr::tr("article %1").arg(number);
        return clause.hasOwnLabel() ? Tr::tr("article %1 (%2)").arg(number, clause.label.text)
                                    : Tr::tr("article %1 (line %2)").arg(number, line);
    }
    switch (clause.kind) {
    case ClauseKind::Permission:
        return clause.hasOwnLabel() ? Tr::tr("permission “%1”").arg(clause.label.text)
                                    : Tr::tr("the permission on line %1").arg(line);
    case ClauseKind::Question:
        return clause.hasOwnLabel() ? Tr::tr("question “%1”").arg(clause.label.text)
                                    : Tr::tr("the question on line %1").arg(line);
    case ClauseKind::Rule:
        break;
    }
    return clause.hasOwnLabel() ? Tr::tr("rule “%1”").arg(clause.label.text)
                                : Tr::tr("the rule on line %1").arg(line);
}

QString cite(const Regulation &regulation, const std::vector<int> &clauses)
{
    QStringList each;
    QStringList numbers;
    QStringList lines;
    for (const int index : clauses) {
        const Clause &clause = regulation.clauses[index];
        const QString number = articleNumber(regulation, index);
        each.append(cite(regulation, index));
        if (!number.isEmpty() && isAloneInArticle(regulation, index))
            numbers.append(number);
        else if (number.isEmpty() && !clause.hasOwnLabel() && clause.kind == ClauseKind::Rule)
            lines.append(QString::number(regulation.lineOf(clause)));
    }
    if (each.size() > 1 && numbers.size() == each.size())
        return Tr::tr("articles %1").arg(joinWithAnd(numbers));
    if (each.size() > 1 && lines.size() == each.size())
        return Tr::tr("the rules on lines %1").arg(joinWithAnd(lines));
    return joinWithAnd(each);
}

QString cite(const ClauseList &list)
{
    QStringList each;
    for (const ClauseReference &reference : list) {
        const QString &name = reference.name.text;
        each.append(!reference.heading                          ? term(name)
                    : reference.heading == HeadingKind::Article ? Tr::tr("article %1").arg(name)
                                                                : Tr::tr("chapter %1").arg(name));
    }
    return joinWithAnd(each);
}

QString capitalized(QString text)
{
    if (!text.isEmpty())
        text[0] = text[0].toUpper();
    return text;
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

} // namespace fl
