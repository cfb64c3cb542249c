// Makes the checks in order with no shortcuts, and finds the guilty rules by dropping one at a time.

#include "tests/support/reference_check.h"

#include "checker/explain/brief.h"
#include "model/syntax/reader.h"
#include "tests/support/explicit_search.h"

#include <functional>

namespace fl::test {
namespace {

using Kind = FindingKind;
using Possible = std::function<bool(const RuleSet &)>;

RuleSet changed(RuleSet rules, int clause, Force force)
{
    rules[clause] = force;
    return rules;
}

class ReferenceCheck
{
public:
    explicit ReferenceCheck(const std::shared_ptr<Theory> &theory)
        : m_theory(*theory), m_formulas(theory->formulas), m_search(*theory),
          m_none(theory->clauses.size(), Force::Off), m_rules(m_none)
    {
        m_report.theory = theory;
        m_report.complete = true;
    }

    Report run()
    {
        if (!background())
            return m_report;
        for (const int clause : clausesOf(ClauseKind::Rule))
            m_rules[clause] = Force::AsWritten;
        consistency(Force::AsWritten);
        consistency(Force::Strict);
        vacuity();
        clashes(true);
        reparations();
        triggers();
        clashes(false);
        for (const int clause : clausesOf(ClauseKind::Permission))
            permission(clause, m_theory.clauses[clause].claim);
        for (const int clause : clausesOf(ClauseKind::Question))
            m_report.queries.push_back(
                {clause, holds(m_theory.clauses[clause].claim, m_rules) ? Outcome::Yes : Outcome::No});
        return m_report;
    }

private:
    std::vector<int> clausesOf(ClauseKind kind) const
    {
        std::vector<int> clauses;
        for (int clause = 0; clause < count(m_none); ++clause) {
            if (m_theory.regulation->clauses[clause].kind == kind)
                clauses.push_back(clause);
        }
        return clauses;
    }

    bool possible(const RuleSet &rules, FormulaId goal)
    {
        std::vector<FormulaId> formulas{goal};
        for (const RuleInstance &instance : m_theory.instances) {
            if (rules[instance.clause] != Force::Off)
                formulas.push_back(rules[instance.clause] == Force::Strict ? instance.strict
                                                                           : instance.formula);
        }
        return m_search.isPossible(formulas);
    }

    static std::vector<int> guilty(RuleSet rules, const Possible &isPossible)
    {
        std::vector<int> clauses;
        for (int clause = count(rules) - 1; clause >= 0; --clause) {
            if (rules[clause] != Force::Off && isPossible(changed(rules, clause, Force::Off)))
                clauses.push_back(clause);
            else
                rules[clause] = Force::Off;
        }
        return clauses;
    }

    std::vector<int> guilty(const RuleSet &rules, FormulaId goal)
    {
        return guilty(rules, [&](const RuleSet &fewer) { return possible(fewer, goal); });
    }

    void add(Kind kind, std::vector<int> names, int subject = none)
    {
        if (subject != none)
            names.push_back(subject);
        sortUnique(names);
        const std::vector traps{Kind::ConflictingReparations, Kind::ForbiddenReparation,
                                Kind::SituationalConflict};
        for (const Finding &earlier : m_report.findings) {
            const bool comparable =
                (contains(traps, kind) && contains(traps, earlier.kind)) ||
                (kind == Kind::PlainAndRepaired && earlier.kind == Kind::ForbiddenReparation);
            if (comparable && std::ranges::includes(names, earlier.clauses))
                return;
            if (earlier.kind == kind && earlier.clauses == names && earlier.subject == subject)
                return;
        }
        m_report.findings.push_back({kind, names, subject});
    }

    bool background()
    {
        bool anyFinishes = false;
        for (int action = 0; action < count(m_theory.performances); ++action) {
            bool dead = m_theory.performances[action].empty();
            for (const auto &[agent, finished] : m_theory.performances[action])
                (possible(m_none, m_formulas.eventually(finished)) ? anyFinishes : dead) = true;
            if (dead)
                m_report.findings.push_back({.kind = Kind::DeadAction, .action = action});
        }
        if (!anyFinishes)
            m_report.findings = {{Kind::UnrealizableBackground}};
        return anyFinishes;
    }

    void consistency(Force force)
    {
        for (;;) {
            RuleSet rules = m_rules;
            std::replace(rules.begin(), rules.end(), Force::AsWritten, force);
            if (possible(rules, Formulas::truth))
                return;
            const std::vector<int> names = guilty(rules, Formulas::truth);
            add(force == Force::Strict ? Kind::ContradictingObligations : Kind::NoLegalBehaviour, names);
            for (const int clause : names)
                m_rules[clause] = Force::Off;
        }
    }

    FormulaId breach(int clause)
    {
        std::vector<FormulaId> strict;
        for (const int instance : m_theory.clauses[clause].instances)
            strict.push_back(m_theory.instances[instance].strict);
        return m_formulas.negation(m_formulas.all(strict));
    }

    void vacuity()
    {
        for (int clause = 0; clause < count(m_rules); ++clause) {
            if (m_theory.clauses[clause].hasNoInstance ||
                (m_rules[clause] != Force::Off && !possible(m_none, breach(clause)))) {
                add(Kind::VacuousRule, {}, clause);
            } else if (m_rules[clause] != Force::Off) {
                m_binding.push_back(clause);
                for (const int instance : m_theory.clauses[clause].instances) {
                    for (const Duty &duty : m_theory.instances[instance].duties)
                        m_duties.emplace_back(clause, duty);
                }
            }
        }
    }

    void reparations()
    {
        for (const int clause : m_binding) {
            if (!m_theory.clauses[clause].repaired || possible(m_rules, breach(clause)))
                continue;
            const RuleSet others = changed(m_rules, clause, Force::Off);
            if (possible(others, breach(clause)))
                add(Kind::ForbiddenReparation, guilty(m_rules, breach(clause)));
            else
                add(Kind::PlainAndRepaired, guilty(others, breach(clause)), clause);
        }
    }

    void triggers()
    {
        for (const auto &[clause, duty] : m_duties) {
            const FormulaId arises = m_formulas.eventually(duty.trigger);
            const RuleSet rules = changed(m_rules, clause, Force::Strict);
            if (duty.fromReparation || possible(rules, arises) ||
                !possible(changed(rules, clause, Force::Off), arises))
                continue;
            const std::vector<int> names = guilty(rules, arises);
            if (!duty.prohibition || names.size() > 1)
                add(Kind::SituationalConflict, names);
        }
    }

    FormulaId situation(const Duty &first, const Duty &second)
    {
        Formulas &f = m_formulas;
        if (first.kind == DutyKind::Achievement)
            return second.kind == DutyKind::Achievement ? f.eventually(f.all({first.trigger, second.trigger}))
                                                        : none;
        const FormulaId h = first.kind == DutyKind::Immediate ? first.trigger : first.window;
        const FormulaId lasts = f.any({f.always(h), f.until(h, f.all({h, f.negation(second.window)}))});
        const FormulaId both =
            f.all({h, second.trigger, second.kind == DutyKind::Achievement ? lasts : Formulas::truth});
        return f.eventually(first.kind == DutyKind::Immediate ? both
                                                              : f.all({first.trigger, f.until(h, both)}));
    }

    void clashes(bool ofReparations)
    {
        for (const auto &[one, first] : m_duties) {
            for (const auto &[other, second] : m_duties) {
                const FormulaId goal = situation(first, second);
                if (one == other || goal == none ||
                    (first.fromReparation && second.fromReparation) != ofReparations)
                    continue;
                RuleSet rules = m_rules;
                rules[one] = first.fromReparation ? Force::AsWritten : Force::Strict;
                rules[other] = second.fromReparation ? Force::AsWritten : Force::Strict;
                if (!possible(rules, goal) && possible(changed(rules, one, Force::Off), goal) &&
                    possible(changed(rules, other, Force::Off), goal))
                    add(ofReparations ? Kind::ConflictingReparations : Kind::SituationalConflict,
                        guilty(rules, goal));
            }
        }
    }

    bool holds(const Claim &claim, const RuleSet &rules)
    {
        const auto partHolds = [&](const Claim &part) { return holds(part, rules); };
        if (claim.kind == Claim::Kind::Leaf)
            return possible(rules, claim.shown) != claim.universal;
        return claim.kind == Claim::Kind::All ? std::ranges::all_of(claim.parts, partHolds)
                                              : std::ranges::any_of(claim.parts, partHolds);
    }

    bool arises(const Claim &claim)
    {
        return claim.kind == Claim::Kind::Leaf
                   ? possible(m_rules, claim.arises)
                   : std::ranges::any_of(claim.parts, [this](const Claim &part) { return arises(part); });
    }

    void permission(int clause, const Claim &claim)
    {
        if (claim.kind == Claim::Kind::All) {
            for (const Claim &part : claim.parts)
                permission(clause, part);
        } else if (!holds(claim, m_rules) && arises(claim)) {
            add(Kind::ImpossiblePermission,
                guilty(m_rules, [&](const RuleSet &fewer) { return holds(claim, fewer); }), clause);
        }
    }

    Theory &m_theory;
    Formulas &m_formulas;
    ExplicitSearch m_search;
    RuleSet m_none;
    RuleSet m_rules;
    std::vector<int> m_binding;
    std::vector<std::pair<int, Duty>> m_duties;
    Report m_report;
};

} // namespace

std::optional<QString> referenceBrief(const QString &text)
{
    try {
        return briefOf(
            ReferenceCheck(expand(std::make_shared<const Regulation>(readRegulation(text))).theory).run());
    } catch (const TooManyStates &) {
        return std::nullopt;
    }
}

} // namespace fl::test
