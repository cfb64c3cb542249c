// Two kinds of remedy are tried. The first works in any behaviour. A rule with a wait has none such if what
// starts the wait may come again and again, so the second works only in the situations of the rule's own
// duties, where one case comes at a time and most finishes can be left out (thinning.h).

#include "checker/shortcuts/remedies/harmless.h"

#include "model/logic/assumptions.h"

namespace fl {

Harmless::Harmless(const Theory &theory, RemedyFinder::Steering canSteer, bool usesTimetables)
    : m_theory(theory), m_usesTimetables(usesTimetables && theory.hasTerms()), m_uses(theory),
      m_finder(theory, m_uses, std::move(canSteer)),
      m_thinning(theory, m_uses,
                 [this](int clause) {
                     const std::vector<int> *partners = partnersOf(clause, true);
                     return partners != nullptr && partners->empty();
                 }),
      m_partners(2 * theory.clauses.size())
{
}

const Remedy *Harmless::remedyOf(int clause, bool strict)
{
    strict = strict || !m_theory.clauses[clause].repaired;
    const auto [entry, isNew] = m_remedies.try_emplace(remedyKey(clause, strict));
    std::optional<Remedy> &remedy = entry->second;
    if (isNew)
        remedy = m_finder.find(clause, strict);
    if (isNew && !remedy && m_usesTimetables && m_finder.timetableWith(clause) != nullptr)
        remedy = m_finder.findTimely(clause, {});
    return remedy ? &*remedy : nullptr;
}

bool Harmless::touchesSituation(const Remedy &remedy, int clause, bool reparation) const
{
    const Formulas &formulas = m_theory.formulas;
    std::vector<int> inTriggers;
    std::vector<int> inOneCase;
    for (const int index : m_theory.clauses[clause].instances) {
        for (const Duty &duty : m_theory.instances[index].duties) {
            for (const FormulaId atom : duty.fromReparation == reparation ? formulas.atomsOf(duty.trigger)
                                                                          : std::vector<FormulaId>()) {
                if (formulas[atom].isOfAction())
                    inTriggers.push_back(m_uses.declarationOf(formulas[atom].element));
            }
        }
        for (const int action : actionsOfOneCase(formulas, m_theory.instances[index]))
            inOneCase.push_back(m_uses.declarationOf(action));
    }
    sortUnique(inTriggers);
    sortUnique(inOneCase);
    return std::ranges::any_of(remedy.strategies, [&](const Strategy &strategy) {
        return std::ranges::binary_search(inTriggers, strategy.declaration) ||
               (strategy.kind != Strategy::Kind::Never &&
                std::ranges::binary_search(inOneCase, strategy.declaration));
    });
}

Harmless::Partners Harmless::partnersInAnyBehaviour(int clause, bool reparation)
{
    const Remedy *remedy = remedyOf(clause, !reparation);
    return remedy == nullptr || touchesSituation(*remedy, clause, reparation) ? Partners() : remedy->partners;
}

Harmless::Partners Harmless::partnersWithout(const std::vector<int> &leftOut, int clause, bool reparation)
{
    const std::optional<Remedy> remedy =
        m_finder.find(clause, !reparation || !m_theory.clauses[clause].repaired, leftOut);
    return !remedy || touchesSituation(*remedy, clause, reparation) ? Partners() : remedy->partners;
}

/// Of the copy of the action that sets off a duty of the rule.
Grains Harmless::spacingOfOneCase(int clause, int declaration) const
{
    Grains term = std::numeric_limits<Grains>::max();
    for (const int index : m_theory.clauses[clause].instances) {
        const RuleInstance &instance = m_theory.instances[index];
        const auto isSetOffByIt = [&](const Duty &duty) {
            const int action = finishedIn(m_theory.formulas, duty.trigger);
            return duty.fromReparation || (action != none && m_uses.declarationOf(action) == declaration &&
                                           !m_theory.isOfCalendar(action));
        };
        term = std::min(term, std::ranges::all_of(instance.duties, isSetOffByIt)
                                  ? termOfOneCase(m_theory.formulas, instance)
                                  : 0);
    }
    return term == 0 ? 0 : term + 1;
}

/// One case at a time is assumed only of the agent whose duty it is. With copies apart, each other agent's
/// copy is left with the one finish that the second duty may need.
Harmless::Partners Harmless::partnersInItsSituations(int clause)
{
    const Timetable *table = m_usesTimetables ? m_finder.timetableWith(clause) : nullptr;
    if (table == nullptr || table->occasion == none)
        return std::nullopt;
    const Thinning::Twice *twice = m_thinning.of(table->occasion);
    const bool isThinned = twice != nullptr && !contains(twice->exceptions, clause);
    const std::vector<std::pair<int, FormulaId>> &copies = m_theory.performances[table->occasion];
    const bool isSpaced = (isThinned && twice->keepsCopiesApart) ||
                          (copies.size() == 1 && m_theory.formulas[copies[0].second].op == Op::Finished);
    std::optional<Remedy> remedy =
        m_finder.findTimely(clause, {isSpaced ? spacingOfOneCase(clause, table->occasion) : 0, isThinned});
    if (!remedy || touchesSituation(*remedy, clause, false))
        return std::nullopt;
    if (isThinned && !twice->exceptions.empty()) {
        append(remedy->partners, twice->exceptions);
        sortUnique(remedy->partners);
    }
    return std::move(remedy->partners);
}

const std::vector<int> *Harmless::partnersOf(int clause, bool reparation)
{
    std::optional<Partners> &known = m_partners[2 * clause + int(reparation)];
    if (!known) {
        Partners partners = partnersInAnyBehaviour(clause, reparation);
        Partners others =
            reparation || (partners && partners->empty()) ? Partners() : partnersInItsSituations(clause);
        if (partners && others)
            std::erase_if(*partners, [&](int rule) { return !std::ranges::binary_search(*others, rule); });
        known = std::move(partners ? partners : others);
    }
    return *known ? &**known : nullptr;
}

/// Each remedy leaves obeyed what was, so they can be applied one after another.
std::vector<bool> Harmless::irrelevantTo(const std::vector<bool> &concerned)
{
    std::vector<bool> irrelevant(concerned.size());
    for (int clause = 0; clause < count(concerned); ++clause) {
        const Remedy *remedy = concerned[clause] ? nullptr : remedyOf(clause, false);
        irrelevant[clause] = remedy != nullptr && std::ranges::none_of(remedy->partners, [&](int partner) {
                                 return concerned[partner];
                             });
    }
    return irrelevant;
}

} // namespace fl
