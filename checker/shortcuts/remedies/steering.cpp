// Writes the plan as a formula, and asks whether a behaviour can follow it and still break one of the rules.
//
// That anyone can follow it needs an argument too. A plan looks at the past of its own action, and at
// anything else up to the present. It looks two moments ahead only for a closing, which no strategy moves. So
// it fixes the action's finishes one after another, at least three moments apart, provided that no plans look
// at each other in a ring.

#include "checker/shortcuts/remedies/steering.h"

#include "model/logic/shape.h"

#include <QSet>

namespace fl {

Steering::Steering(Premises &premises)
    : m_premises(premises), m_theory(premises.theory), m_formulas(m_theory.formulas), m_bars(m_theory)
{
}

FormulaId Steering::whenAllowed(int action, const std::vector<int> &instances)
{
    const FormulaId act = m_theory.finished(action);
    std::vector<FormulaId> bars;
    for (const int instance : instances) {
        m_bars.add(instance);
        bars.push_back(m_bars.by(instance, act).when);
    }
    return m_formulas.negation(
        rewritten(m_formulas, m_formulas.any(bars), [&](FormulaId part, bool) -> std::optional<FormulaId> {
            if (part == act)
                return Formulas::falsity;
            return m_formulas[part].op == Op::Since ? std::optional(part) : std::nullopt;
        }));
}

/// That the window of a rule closes now, or failing that an interval in which the act is barred.
FormulaId Steering::closingIn(FormulaId rules, FormulaId allowed)
{
    FormulaId open = none;
    visitParts(m_formulas, rules, [&](FormulaId part, bool) {
        const Formula &node = m_formulas[part];
        if (node.op == Op::Until && m_formulas[node.operands[0]].op == Op::Open)
            open = node.operands[0];
        return node.temporal;
    });
    for (const FormulaId atom : m_formulas.atomsOf(allowed))
        open = open == none && m_formulas[atom].op == Op::Open ? atom : open;
    return open == none ? Formulas::falsity
                        : m_formulas.all({m_formulas.previously(open), m_formulas.negation(open)});
}

/// A step takes a grain at most, so what comes within a few moments comes within any term of as many grains.
FormulaId Steering::withoutTerms(FormulaId rules)
{
    static constexpr Grains longestWait = 4;
    return rewritten(m_formulas, rules, [this](FormulaId part, bool positive) -> std::optional<FormulaId> {
        const Formula node = m_formulas[part];
        if (!node.timed)
            return part;
        if (node.op != Op::Within || !positive)
            return std::nullopt;
        FormulaId soon = node.operands[0];
        for (Grains moments = std::min(node.term, longestWait); moments > 0; --moments)
            soon = m_formulas.any({node.operands[0], m_formulas.next(soon)});
        return soon;
    });
}

bool Steering::addPlan(const ActionUses &uses, int action, const std::vector<int> &instances, Course &course)
{
    constexpr int mostParts = 150;
    std::vector<FormulaId> strict;
    strict.reserve(instances.size());
    for (const int instance : instances)
        strict.push_back(m_theory.instances[instance].strict);
    const FormulaId rules = withoutTerms(m_formulas.all(strict));
    int parts = 0;
    visitParts(m_formulas, rules, [&](FormulaId, bool) { return ++parts <= mostParts; });
    if (parts > mostParts || m_formulas[rules].timed)
        return false;

    const FormulaId act = m_theory.finished(action);
    const FormulaId allowed = whenAllowed(action, instances);
    bool canBeFollowed = true;
    visitParts(m_formulas, allowed, [&](FormulaId part, bool) {
        const Formula &node = m_formulas[part];
        if (node.isOfAction() && part != act)
            course.watched.push_back(uses.declarationOf(node.element));
        canBeFollowed = canBeFollowed && (node.op < Op::Until || node.op == Op::Since);
        return canBeFollowed;
    });

    Formulas &f = m_formulas;
    const FormulaId closesNext = f.next(closingIn(rules, allowed));
    const FormulaId isReady = f.previously(f.all({f.negation(act), f.previously(f.negation(act))}));
    const FormulaId plan =
        f.iff(act, f.all({allowed, isReady, f.negation(closesNext), f.negation(f.next(closesNext))}));
    course.failures.push_back(f.all({f.negation(rules), f.always(plan)}));
    return canBeFollowed;
}

const std::optional<Steering::Course> &Steering::courseOf(ActionUses &uses, int declaration)
{
    const auto [entry, isNew] = m_courses.try_emplace(declaration);
    if (!isNew || uses.of(declaration).backgroundMinds)
        return entry->second;
    std::map<int, std::vector<int>> byCopy;
    for (const int clause : uses.contestOver(declaration)) {
        for (const int instance : m_theory.clauses[clause].instances) {
            const int action = uses.subjectOf(instance);
            if (action == none || uses.declarationOf(action) != declaration)
                return entry->second;
            byCopy[action].push_back(instance);
        }
    }
    Course course;
    try {
        for (const auto &[action, instances] : byCopy) {
            if (!addPlan(uses, action, instances, course))
                return entry->second;
        }
    } catch (const TooLarge &) {
        return entry->second;
    }
    sortUnique(course.watched);
    return entry->second = std::move(course);
}

bool Steering::watchesItself(ActionUses &uses, int declaration)
{
    QSet<int> seen;
    for (std::vector<int> pending{declaration}; !pending.empty();) {
        const std::optional<Course> &course = courseOf(uses, pending.back());
        pending.pop_back();
        for (const int watched : course ? course->watched : std::vector<int>()) {
            if (watched == declaration)
                return true;
            if (addNew(seen, watched))
                pending.push_back(watched);
        }
    }
    return false;
}

bool Steering::works(ActionUses &uses, int declaration)
{
    if (const auto known = m_works.constFind(declaration); known != m_works.cend())
        return *known;
    const auto isImpossible = [this](FormulaId failure) {
        const Answer answer =
            m_givenUp ? Answer()
                      : m_premises.oracle.askForProof({m_premises.noRules, failure, &m_premises.lawless});
        m_givenUp = answer.undecided();
        return answer.impossible();
    };
    const std::optional<Course> &course = courseOf(uses, declaration);
    const bool proved =
        course && !watchesItself(uses, declaration) && std::ranges::all_of(course->failures, isImpossible);
    m_works.insert(declaration, proved);
    return proved;
}

} // namespace fl
