// Each rule that is upset gets treatments that keep it whatever else happens, so their order does not matter.
// No action may get two.

#include "model/logic/harmless.h"

#include "model/logic/assumptions.h"

namespace fl {

namespace {

int keyOf(int clause, bool strict, Approach approach)
{
    return 4 * clause + 2 * int(strict) + int(approach == Approach::Avoid);
}

} // namespace

Harmless::Harmless(const Theory &theory, Steering canSteer)
    : m_theory(theory), m_uses(theory), m_canSteer(std::move(canSteer)), m_steps(4 * theory.clauses.size()),
      m_treated(theory.regulation->actions.size()), m_isUpset(theory.clauses.size())
{
}

std::optional<Treatments> Harmless::stepFor(int clause, bool strict, Approach approach,
                                            const std::function<bool(const Treatment &)> &fits)
{
    const bool mayRepair = !strict && m_theory.clauses[clause].repaired;
    const int subject = approach == Approach::Obey && !mayRepair ? m_uses.subjectOfRule(clause) : none;
    if (const Treatment steered{subject, Treatment::Kind::Steered};
        subject != none && contains(m_uses.contestOver(subject), clause) && fits(steered) &&
        m_canSteer(m_uses, subject))
        return Treatments{steered};
    // A reparation is seldom the occasion of anything.
    return treatmentsFor(m_theory, m_uses, clause, strict, mayRepair ? Approach::Obey : approach, fits);
}

std::optional<Harmless::Remedy> Harmless::findRemedy(int clause, bool strict, Approach approach)
{
    constexpr int mostRules = 1000;
    const auto fits = [this](const Treatment &wanted) {
        return m_treated[wanted.declaration].declaration == none || m_treated[wanted.declaration] == wanted;
    };
    Remedy remedy;
    const auto upset = [&](int rule) {
        if (!m_isUpset[rule])
            remedy.upset.push_back(rule);
        m_isUpset[rule] = true;
    };
    const auto apply = [&](const Treatment &treatment) {
        if (std::exchange(m_treated[treatment.declaration], treatment) == treatment)
            return;
        remedy.treatments.push_back(treatment);
        const ActionUses::Users &users = m_uses.of(treatment.declaration);
        if (treatment.kind != Treatment::Kind::Often)
            std::ranges::for_each(users.needing, upset);
        if (treatment.kind != Treatment::Kind::Never)
            std::ranges::for_each(users.minding, upset);
    };
    const auto keep = [&](int rule, bool strictly) {
        std::optional<std::optional<Treatments>> &step = m_steps[keyOf(rule, strictly, approach)];
        if (!step)
            step = stepFor(rule, strictly, approach, [](const Treatment &) { return true; });
        const std::optional<Treatments> &usual = *step;
        if (!usual)
            return false;
        if (std::ranges::all_of(*usual, fits)) {
            std::ranges::for_each(*usual, apply);
            return true;
        }
        const std::optional<Treatments> other = stepFor(rule, strictly, approach, fits);
        std::ranges::for_each(other.value_or(Treatments()), apply);
        return other.has_value();
    };

    upset(clause);
    bool works = true;
    for (int i = 0; works && i < count(remedy.upset); ++i)
        works = i < mostRules && keep(remedy.upset[i], i == 0 ? strict : approach == Approach::Obey);
    for (const int rule : remedy.upset)
        m_isUpset[rule] = false;
    for (const Treatment &treatment : remedy.treatments) {
        m_treated[treatment.declaration] = {};
        if (works)
            append(remedy.partners, m_uses.of(treatment.declaration).situated);
    }
    sortUnique(remedy.partners);
    std::erase(remedy.partners, clause);
    return works ? std::optional(std::move(remedy)) : std::nullopt;
}

Harmless::Remedy *Harmless::remedyOf(int clause, bool strict, Approach approach)
{
    strict = strict || !m_theory.clauses[clause].repaired;
    const auto [entry, isNew] = m_remedies.try_emplace(keyOf(clause, strict, approach));
    std::optional<Remedy> &remedy = entry->second;
    if (isNew)
        remedy = findRemedy(clause, strict, approach);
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
    return std::ranges::any_of(remedy.treatments, [&](const Treatment &treatment) {
        return std::ranges::binary_search(inTriggers, treatment.declaration) ||
               (treatment.kind != Treatment::Kind::Never &&
                std::ranges::binary_search(inOneCase, treatment.declaration));
    });
}

const std::vector<int> *Harmless::partnersOf(int clause, bool reparation)
{
    Remedy *remedy = remedyOf(clause, !reparation, Approach::Obey);
    if (remedy == nullptr)
        return nullptr;
    if (!remedy->touchesOwn)
        remedy->touchesOwn = touchesSituation(*remedy, clause, reparation);
    return *remedy->touchesOwn ? nullptr : &remedy->partners;
}

/// Each remedy leaves obeyed what was, so they can be applied one after another.
std::vector<bool> Harmless::bystandersOf(const std::vector<bool> &concerned)
{
    std::vector<bool> bystanders(concerned.size());
    for (int clause = 0; clause < count(concerned); ++clause) {
        const Remedy *remedy = concerned[clause] ? nullptr : remedyOf(clause, false, Approach::Obey);
        bystanders[clause] = remedy != nullptr && std::ranges::none_of(remedy->partners, [&](int partner) {
                                 return concerned[partner];
                             });
    }
    return bystanders;
}

std::optional<std::vector<int>> Harmless::affectedBy(int clause)
{
    std::optional<std::vector<int>> fewest;
    if (const Remedy *avoiding = remedyOf(clause, false, Approach::Avoid)) {
        std::vector<int> rules = avoiding->partners;
        append(rules, avoiding->upset);
        sortUnique(rules);
        std::erase(rules, clause);
        fewest = std::move(rules);
    }
    const Remedy *obeying = fewest && fewest->empty() ? nullptr : remedyOf(clause, false, Approach::Obey);
    if (obeying != nullptr && (!fewest || obeying->partners.size() < fewest->size()))
        fewest = obeying->partners;
    return fewest;
}

std::optional<std::vector<int>> Harmless::actionsToChangeFor(int clause)
{
    const Remedy *remedy = remedyOf(clause, true, Approach::Obey);
    if (remedy == nullptr)
        return std::nullopt;
    std::vector<int> actions;
    for (const Treatment &treatment : remedy->treatments)
        actions.push_back(treatment.declaration);
    return actions;
}

} // namespace fl
