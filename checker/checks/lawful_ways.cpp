// "At least 21 days after notice" and "within 10 days of notice" can both be met by giving notice twice,
// which no drafter means. So here `at least … ago` speaks of the latest time, and a draft that has it gets a
// dependency graph and a baseline of its own.

#include "checker/checks/lawful_ways.h"

#include "checker/search/settler.h"
#include "checker/shortcuts/symmetry.h"
#include "model/logic/lawful_way.h"

namespace fl {

namespace {

class LawfulWayCheck
{
public:
    explicit LawfulWayCheck(Inquiry &inquiry)
        : m_inquiry(inquiry), m_theory(inquiry.theory), m_strict(inquiry.allTaken(Force::Strict))
    {
        std::vector<FormulaId> instead;
        for (const RuleInstance &instance : m_theory.instances) {
            const FormulaId latest = ofTheLatest(m_theory.formulas, instance.strict);
            instead.push_back(latest == instance.strict ? none : latest);
        }
        if (std::ranges::count(instead, none) == count(instead))
            return;
        m_network = std::make_unique<Network>(m_theory, std::move(instead));
        m_oracle = std::make_unique<Oracle>(*m_network, inquiry.oracle);
        m_baseline = std::make_unique<Baseline>(*m_network);
        Settler settler(*m_network);
        for (Node node = 0; node < m_network->size(); ++node) {
            if (!settler.settle(*m_baseline, {node}, *m_oracle, m_strict).possible())
                m_unsettled.push_back(node);
        }
    }

    /// Who may do the action, and that they do. Whoever it is forbidden to outright is left out.
    std::vector<std::pair<int, FormulaId>> goalsFor(int declaration)
    {
        std::vector<std::pair<int, FormulaId>> goals;
        for (const auto &[agent, finished] : m_theory.performances[declaration]) {
            if (standsForItsLike(m_inquiry, Cast{agent}) &&
                !isForbiddenOutright(m_theory.formulas[m_theory.formulas.atomsOf(finished)[0]].element))
                goals.emplace_back(agent, m_theory.formulas.eventually(finished));
        }
        return goals;
    }

    Question questionOf(FormulaId goal, const Rules &rules) const
    {
        return {rules, goal, m_baseline ? m_baseline.get() : &m_inquiry.lawful, m_unsettled};
    }

    Oracle &oracle() { return m_oracle ? *m_oracle : m_inquiry.oracle; }
    const Rules &strict() const { return m_strict; }

    /// Each defect in the action's way is left out in turn, so that it hides no other.
    void judge(int declaration, int agent, FormulaId goal, Answer answer)
    {
        const Probe finishes = [&](Oracle &, const Rules &rules) {
            return oracle().ask(questionOf(goal, rules));
        };
        for (Rules rules = m_strict; answer.impossible(); answer = finishes(oracle(), rules)) {
            const Guilt guilt = m_inquiry.findGuilty(finishes, rules, answer.core, m_inquiry.lawful, true);
            if (guilt.clauses.empty() || std::ranges::any_of(guilt.clauses, [this](int rule) {
                    return forbidsAnyOutright(m_theory, rule);
                }))
                return;
            const std::vector<int> known = m_inquiry.findingsWithin(guilt.clauses);
            report(declaration, agent, goal, guilt, known.empty());
            for (const int clause : known.empty() ? guilt.clauses : known)
                rules = with(rules, clause, Force::Off);
        }
        if (answer.undecided())
            m_inquiry.leaveUndecided(FindingKind::NoLawfulWay, {}, answer, declaration);
    }

private:
    /// An act that leads into a defect which is reported already is no further defect.
    void report(int declaration, int agent, FormulaId goal, const Guilt &guilt, bool isNew)
    {
        const std::vector<int> agents = m_inquiry.agentsOf(std::array{Cast{agent}});
        if (Finding *twin = m_inquiry.twinOf(FindingKind::NoLawfulWay, guilt.clauses);
            twin != nullptr && twin->action == declaration) {
            append(twin->agents, agents);
            sortUnique(twin->agents);
        }
        if (isNew && !m_inquiry.hasFindingAround(guilt.clauses))
            m_inquiry.addShown({.kind = FindingKind::NoLawfulWay,
                                .clauses = guilt.clauses,
                                .action = declaration,
                                .agents = agents,
                                .evidence = storyOf(goal, guilt.clauses),
                                .minimal = guilt.minimal});
    }

    bool isForbiddenOutright(int action)
    {
        return std::ranges::any_of(m_inquiry.network.readers(action), [&](Node reader) {
            return m_inquiry.network.clause(reader) != none &&
                   m_inquiry.network.force(reader, *m_strict) != Force::Off &&
                   forbidsOutright(m_theory, m_theory.instances[m_inquiry.network.index(reader)], action);
        });
    }

    /// The act is done against each of the guilty rules in turn.
    std::vector<Evidence> storyOf(FormulaId goal, const std::vector<int> &guilty)
    {
        std::vector<Evidence> endings;
        for (const int broken : guilty) {
            std::vector<int> others = guilty;
            std::erase(others, broken);
            if (std::optional<Evidence> shown = m_inquiry.showBreach(broken, Force::Strict, goal, others)) {
                shown->concerned = guilty;
                endings.push_back(std::move(*shown));
            }
        }
        return endings;
    }

    Inquiry &m_inquiry;
    Theory &m_theory;
    Rules m_strict;
    /// Null if no rule has `at least … ago`.
    std::unique_ptr<Network> m_network;
    std::unique_ptr<Oracle> m_oracle;
    std::unique_ptr<Baseline> m_baseline;
    std::vector<Node> m_unsettled;
};

} // namespace

/// Row 17: an action that is not dead can never finish with every rule strict, though no guilty rule forbids
/// an action outright.
void checkLawfulWays(Inquiry &inquiry)
{
    LawfulWayCheck check(inquiry);
    std::vector<std::pair<int, int>> asked;
    std::vector<Question> questions;
    for (const int declaration : inquiry.actionsInFocus()) {
        for (const auto &[agent, goal] : check.goalsFor(declaration)) {
            asked.emplace_back(declaration, agent);
            questions.push_back(check.questionOf(goal, check.strict()));
        }
    }
    const std::vector<Answer> answers =
        check.oracle().askAll(questions, [&](int done) { inquiry.advance(done, count(questions)); });
    for (int i = 0; i < count(asked); ++i)
        check.judge(asked[i].first, asked[i].second, questions[i].goal, answers[i]);
}

} // namespace fl
