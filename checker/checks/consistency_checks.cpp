// They build the two baselines on which every later question stands.

#include "checker/checks/consistency_checks.h"

#include "model/behaviour/replay.h"

#include <numeric>

namespace fl {
namespace {

/// Makes a baseline respect more and more nodes.
class Settler
{
public:
    explicit Settler(const Network &network) : m_network(network) {}

    bool respects(const Baseline &baseline, Node node, Force force)
    {
        const Witness *component = baseline.componentAt(node);
        if (component == nullptr)
            return !m_network.isRestless(node, force);
        if (const Node sleeper = m_network.sleepsWith(node);
            sleeper != none && !std::ranges::binary_search(component->footprint, sleeper))
            return true;
        // The map keeps the behaviour alive, so that its address is not used again.
        const auto replay =
            m_replays.try_emplace(component->behaviour, m_network.theory(), *component->behaviour).first;
        return m_network.isRespected(node, force, replay->second);
    }

    /// Yes, with the last component that it took, if the baseline now respects all of `nodes`.
    Answer settle(Baseline &baseline, const std::vector<Node> &nodes, Oracle &oracle, const Rules &rules)
    {
        Answer answer{Outcome::Yes, std::make_shared<Witness>(Witness{std::make_shared<Behaviour>()})};
        for (const Node node : nodes) {
            if (respects(baseline, node, m_network.force(node, *rules)))
                continue;
            answer = oracle.ask({rules, Formulas::truth, &baseline, {node}});
            if (!answer.possible())
                break;
            baseline.adopt(answer.witness);
        }
        return answer;
    }

private:
    const Network &m_network;
    std::map<std::shared_ptr<const Behaviour>, Replay> m_replays;
};

/// Takes the rules one at a time in file order, so a contradiction is found at its last rule.
class ConsistencyCheck
{
public:
    ConsistencyCheck(Inquiry &inquiry, Force force)
        : m_inquiry(inquiry), m_force(force), m_settler(inquiry.network),
          m_kind(force == Force::Strict ? FindingKind::ContradictingObligations
                                        : FindingKind::NoLegalBehaviour)
    {
    }

    void run()
    {
        takeRulesInForce();
        for (int clause = 0; clause < count(*m_all); ++clause) {
            if ((*m_all)[clause] == Force::Off)
                continue;
            std::vector<Node> nodes;
            for (const int instance : m_inquiry.theory.clauses[clause].instances)
                nodes.push_back(m_inquiry.network.node(NodeKind::Instance, instance));
            // A component made under all the rules will not need making again for a later one.
            if (!m_settler.settle(m_inquiry.lawful, nodes, m_inquiry.oracle, m_all).possible())
                settleAmongEarlier(clause, nodes);
            m_inquiry.advance(clause, count(*m_all));
        }
    }

private:
    void takeRulesInForce()
    {
        auto all = std::make_shared<RuleSet>(*m_inquiry.inForce);
        std::replace(all->begin(), all->end(), Force::AsWritten, m_force);
        m_all = all;
    }

    void settleAmongEarlier(int clause, const std::vector<Node> &nodes)
    {
        auto rules = std::make_shared<RuleSet>(*m_all);
        std::fill(rules->begin() + clause + 1, rules->end(), Force::Off);
        const Answer answer = m_settler.settle(m_inquiry.lawful, nodes, m_inquiry.oracle, rules);
        if (answer.possible())
            return;
        if (answer.undecided()) {
            m_inquiry.leaveUndecided(m_kind, {clause}, answer);
            m_inquiry.provisional = true;
            setAside({clause});
            return;
        }
        reportGuilty(clause, nodes, rules, answer.core);
    }

    void reportGuilty(int clause, const std::vector<Node> &nodes, const Rules &rules,
                      const std::vector<int> &core)
    {
        const Network &network = m_inquiry.network;
        const Probe probe = [&](Oracle &oracle, const Rules &subset) {
            const auto trial = std::make_shared<Baseline>(m_inquiry.lawful);
            Answer answer = m_settler.settle(*trial, nodes, oracle, subset);
            answer.baseline = trial;
            return answer;
        };
        Guilt guilt = m_inquiry.findGuilty(probe, rules, core, m_inquiry.lawful);

        std::vector<Cast> casts;
        for (const Node node : m_inquiry.regulation.hasRoles() ? nodes : std::vector<Node>{}) {
            const RuleInstance &instance = m_inquiry.theory.instances[network.index(node)];
            if (m_inquiry.standsForItsLike(instance) &&
                !m_settler.respects(m_inquiry.lawful, node, m_force) &&
                m_inquiry.oracle.ask({guilt.rules, Formulas::truth, &m_inquiry.lawful, {node}}).impossible())
                append(casts, instance.casts);
        }
        // With the only guilty rule left out there is nothing to show.
        if (guilt.clauses.size() == 1)
            guilt.evidence.clear();
        const std::vector<int> guilty = guilt.clauses;
        m_inquiry.add({.kind = m_kind, .agents = m_inquiry.agentsOf(casts)}, std::move(guilt), probe);
        setAside(guilty);
        setAside({clause});
    }

    void setAside(const std::vector<int> &clauses)
    {
        for (const int clause : clauses)
            m_inquiry.inForce = with(m_inquiry.inForce, clause, Force::Off);
        append(m_inquiry.report.setAside, clauses);
        sortUnique(m_inquiry.report.setAside);
        takeRulesInForce();
    }

    Inquiry &m_inquiry;
    Force m_force;
    Settler m_settler;
    FindingKind m_kind;
    Rules m_all;
};

std::vector<FormulaId> canFinish(Inquiry &inquiry, int action, std::vector<Cast> *casts = nullptr)
{
    std::vector<FormulaId> goals;
    for (const auto &[agent, finished] : inquiry.theory.performances[action]) {
        if (!inquiry.standsForItsLike(Cast{agent}))
            continue;
        goals.push_back(inquiry.theory.formulas.eventually(finished));
        if (casts != nullptr)
            casts->push_back({agent});
    }
    return goals;
}

void checkAction(Inquiry &inquiry, int action)
{
    std::vector<Cast> performers;
    const std::vector<FormulaId> goals = canFinish(inquiry, action, &performers);
    std::vector<Cast> unable;
    std::vector<FormulaId> impossible;
    for (int i = 0; i < count(goals); ++i) {
        const Answer answer = inquiry.oracle.ask({inquiry.noRules, goals[i], &inquiry.lawless});
        if (answer.undecided()) {
            inquiry.leaveUndecided(FindingKind::DeadAction, {}, answer, action);
        } else if (answer.impossible()) {
            unable.push_back(performers[i]);
            impossible.push_back(goals[i]);
        }
    }
    if (goals.empty() || !unable.empty()) {
        inquiry.add({.kind = FindingKind::DeadAction, .action = action, .agents = inquiry.agentsOf(unable)},
                    Inquiry::anyOf(impossible, inquiry.lawless), inquiry.noRules);
    }
}

} // namespace

bool checkBackground(Inquiry &inquiry)
{
    Settler settler(inquiry.network);
    for (Node node = 0; node < inquiry.network.node(NodeKind::Instance, 0); ++node) {
        const Answer answer = inquiry.network.isRestless(node, Force::AsWritten)
                                  ? settler.settle(inquiry.lawless, {node}, inquiry.oracle, inquiry.noRules)
                                  : Answer{Outcome::Yes};
        if (answer.undecided()) {
            inquiry.leaveUndecided(FindingKind::UnrealizableBackground, {}, answer);
            inquiry.provisional = true;
        } else if (answer.impossible()) {
            const Probe probe = [&](Oracle &oracle, const Rules &rules) {
                return oracle.ask({rules, Formulas::truth, &inquiry.lawless, {node}});
            };
            inquiry.add({FindingKind::UnrealizableBackground}, probe, inquiry.noRules);
            return false;
        }
    }
    inquiry.lawful = inquiry.lawless;

    std::vector<FormulaId> goals;
    for (int action = 0; action < count(inquiry.regulation.actions); ++action)
        append(goals, canFinish(inquiry, action));
    const Probe anyFinishes = Inquiry::anyOf(goals, inquiry.lawless);
    const Answer answer = anyFinishes(inquiry.oracle, inquiry.noRules);
    if (answer.impossible())
        inquiry.add({FindingKind::UnrealizableBackground}, anyFinishes, inquiry.noRules);
    else if (answer.undecided())
        inquiry.leaveUndecided(FindingKind::UnrealizableBackground, {}, answer);
    return !answer.impossible();
}

void checkDeadActions(Inquiry &inquiry)
{
    std::vector<int> actions;
    std::vector<Question> questions;
    for (int action = 0; action < count(inquiry.regulation.actions); ++action) {
        if (inquiry.options.focus && !std::ranges::binary_search(inquiry.options.focus->actions, action))
            continue;
        actions.push_back(action);
        for (const FormulaId goal : canFinish(inquiry, action))
            questions.push_back({inquiry.noRules, goal, &inquiry.lawless});
    }
    inquiry.askAll(questions);

    // Actions with no declaration of their own come last in the list, wherever they stand in the file.
    std::sort(actions.begin(), actions.end(), [&inquiry](int a, int b) {
        return inquiry.regulation.actions[a].name.span.begin < inquiry.regulation.actions[b].name.span.begin;
    });
    for (const int action : actions)
        checkAction(inquiry, action);
}

void checkConsistency(Inquiry &inquiry, Force force)
{
    ConsistencyCheck(inquiry, force).run();
}

Answer settleBackground(Inquiry &inquiry, Baseline &baseline)
{
    std::vector<Node> nodes(inquiry.network.node(NodeKind::Instance, 0));
    std::iota(nodes.begin(), nodes.end(), 0);
    return Settler(inquiry.network).settle(baseline, nodes, inquiry.oracle, inquiry.noRules);
}

} // namespace fl
