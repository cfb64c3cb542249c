// No action may get two strategies. Most strategies keep their rule whatever else happens, so their order
// does not matter. But a timetable looks ahead: so the actions that it reads are settled first, and are never
// steered, since steering could look back at the timetable's own action.

#include "checker/shortcuts/remedies/remedy.h"

namespace fl {

RemedyFinder::RemedyFinder(const Theory &theory, ActionUses &uses, Steering canSteer)
    : m_theory(theory), m_uses(uses), m_canSteer(std::move(canSteer)),
      m_steps(remedyKey(count(theory.clauses), false)), m_timetables(theory.regulation->actions.size()),
      m_states(m_timetables.size()), m_isUpset(theory.clauses.size())
{
}

bool RemedyFinder::fits(const Strategy &wanted) const
{
    const State &state = m_states[wanted.declaration];
    return state.strategy == wanted || (state.strategy.declaration == none && !state.isRead);
}

void RemedyFinder::upset(int rule)
{
    if (!m_isUpset[rule])
        m_remedy.upset.push_back(rule);
    m_isUpset[rule] = true;
}

void RemedyFinder::apply(const Strategy &strategy)
{
    if (std::exchange(m_states[strategy.declaration].strategy, strategy) == strategy)
        return;
    m_remedy.strategies.push_back(strategy);
    m_dropsActs = m_dropsActs || strategy.kind == Strategy::Kind::Never;
    const ActionUses::Users &users = m_uses.of(strategy.declaration);
    const auto upsets = [this](int rule) { upset(rule); };
    if (strategy.kind != Strategy::Kind::Often)
        std::ranges::for_each(users.needing, upsets);
    for (int i = 0; strategy.kind != Strategy::Kind::Never && i < count(users.minding); ++i) {
        if (strategy.kind != Strategy::Kind::Often || strategy.amount >= users.mindedFrom[i])
            upset(users.minding[i]);
    }
}

std::optional<Strategies> RemedyFinder::stepFor(int clause, bool strict,
                                                const std::function<bool(const Strategy &)> &fits)
{
    const bool mayRepair = !strict && m_theory.clauses[clause].repaired;
    const int subject = mayRepair ? none : m_uses.subjectOfRule(clause);
    if (const Strategy steered{subject, Strategy::Kind::Steered};
        subject != none && contains(m_uses.contestOver(subject), clause) && fits(steered) &&
        m_canSteer(m_uses, subject))
        return Strategies{steered};
    return strategiesFor(m_theory, m_uses, clause, strict, Approach::Obey, fits);
}

/// A rule needs no act once nothing sets it off.
bool RemedyFinder::isKeptAlready(int rule, bool strict, const Strategies &usual) const
{
    const auto isGiven = [this](const Strategy &wanted) {
        return m_states[wanted.declaration].strategy == wanted;
    };
    const auto addsActs = [&](const Strategy &wanted) {
        return wanted.kind != Strategy::Kind::Never && !isGiven(wanted);
    };
    return m_dropsActs && std::ranges::any_of(usual, addsActs) &&
           strategiesFor(m_theory, m_uses, rule, strict, Approach::Avoid, isGiven);
}

bool RemedyFinder::keepWhateverHappens(int rule, bool strict)
{
    const auto fitting = [this](const Strategy &wanted) { return fits(wanted); };
    const auto applying = [this](const Strategy &strategy) { apply(strategy); };
    std::optional<std::optional<Strategies>> &step = m_steps[remedyKey(rule, strict)];
    if (!step)
        step = stepFor(rule, strict, [](const Strategy &) { return true; });
    const std::optional<Strategies> &usual = *step;
    if (!usual)
        return false;
    if (isKeptAlready(rule, strict, *usual))
        return true;
    if (std::ranges::all_of(*usual, fitting)) {
        std::ranges::for_each(*usual, applying);
        return true;
    }
    const std::optional<Strategies> other = stepFor(rule, strict, fitting);
    std::ranges::for_each(other.value_or(Strategies()), applying);
    return other.has_value();
}

const Timetable *RemedyFinder::timetableWith(int clause)
{
    const int subject = m_uses.subjectOfRule(clause);
    if (subject == none)
        return nullptr;
    std::optional<std::optional<Timetable>> &known = m_timetables[subject];
    if (!known)
        known = timetableOf(m_theory, m_uses, subject);
    const std::optional<Timetable> &table = *known;
    return table && std::ranges::binary_search(table->rules, clause) ? &*table : nullptr;
}

bool RemedyFinder::keepInTime(int rule)
{
    const Timetable *table = timetableWith(rule);
    const Strategy timely{m_uses.subjectOfRule(rule), Strategy::Kind::Timely};
    if (table == nullptr || !fits(timely))
        return false;
    if (m_states[timely.declaration].strategy == timely)
        return true;
    const State occasion = table->occasion == none ? State() : m_states[table->occasion];
    const std::optional<Spacing> spacing = table->spacingAfter(occasion.spacing);
    const auto isSteered = [this](int read) {
        return m_states[read].strategy.kind == Strategy::Kind::Steered;
    };
    if (!spacing || occasion.strategy.kind == Strategy::Kind::Never ||
        std::ranges::any_of(table->read, isSteered))
        return false;
    for (const int read : table->read)
        m_states[read].isRead = true;
    append(m_read, table->read);
    m_states[timely.declaration].spacing = *spacing;
    apply(timely);
    return true;
}

std::optional<Remedy> RemedyFinder::keepAll(int clause, const std::function<bool(int rule)> &keep)
{
    constexpr int mostRules = 4000;
    upset(clause);
    bool works = true;
    for (int i = 0; works && i < count(m_remedy.upset); ++i)
        works = i < mostRules && keep(m_remedy.upset[i]);

    Remedy remedy = std::exchange(m_remedy, {});
    m_dropsActs = false;
    for (const int rule : remedy.upset)
        m_isUpset[rule] = false;
    for (const int read : std::exchange(m_read, {}))
        m_states[read] = {};
    for (const Strategy &strategy : remedy.strategies) {
        m_states[strategy.declaration] = {};
        if (works)
            append(remedy.partners, m_uses.of(strategy.declaration).situated);
    }
    sortUnique(remedy.partners);
    std::erase(remedy.partners, clause);
    return works ? std::optional(std::move(remedy)) : std::nullopt;
}

std::optional<Remedy> RemedyFinder::find(int clause, bool strict, const std::vector<int> &leftOut)
{
    return keepAll(clause, [&](int rule) {
        return (rule != clause && contains(leftOut, rule)) ||
               keepWhateverHappens(rule, strict || rule != clause);
    });
}

std::optional<Remedy> RemedyFinder::findTimely(int clause, Spacing ofOccasion)
{
    if (const int occasion = timetableWith(clause)->occasion; occasion != none) {
        m_states[occasion] = {.spacing = ofOccasion, .isRead = true};
        m_read.push_back(occasion);
    }
    return keepAll(clause, [this](int rule) { return keepInTime(rule) || keepWhateverHappens(rule, true); });
}

} // namespace fl
