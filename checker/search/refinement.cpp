// The loop of solving, replaying and widening the slice. Whatever is neither a proof nor a lasso that replays
// ends as undecided.

#include "checker/search/refinement.h"

#include "model/behaviour/joining.h"
#include "model/behaviour/replay.h"
#include "model/tr.h"

#include <numeric>

namespace fl {
namespace {

Answer faultOf(const Backend &backend)
{
    Failure failure = backend.lastExchange();
    failure.reason =
        Tr::tr("The engine's answer did not stand up to replay, so it was not believed. This is a fault "
               "of the tool; try another engine.");
    return {.failure = std::make_shared<Failure>(std::move(failure))};
}

} // namespace

Refinement::Refinement(const Network &network, const Question &question, Memory *memory, Switches shortcuts)
    : m_network(network), m_question(question), m_memory(memory), m_shortcuts(shortcuts),
      m_support(network.supportOf(question.goal)), m_slice(network, shortcuts.has(Shortcut::Slicing))
{
    m_slice.add(m_support);
    m_slice.add(question.seeds);
    for (Node node = 0; !shortcuts.has(Shortcut::Slicing) && node < network.size(); ++node) {
        if (network.force(node, *question.rules) != Force::Off)
            m_slice.add({node});
    }
}

void Refinement::simulateFrom(const std::vector<Node> &obstacles)
{
    m_simulates = true;
    m_slice.add(nearestOf(obstacles));
}

/// A simulation that flounders runs into many rules that have nothing to do with the question, and each timer
/// in the slice makes the engine slower.
std::vector<Node> Refinement::nearestOf(std::vector<Node> obstacles) const
{
    constexpr int few = 6;
    std::erase_if(obstacles, [this](Node rule) { return m_slice.has(rule); });
    if (count(obstacles) <= few)
        return obstacles;
    const auto distanceOf = [this](Node rule) {
        const std::span<const Node> read = m_network.support(rule);
        const auto readsOneOf = [&](const auto &has) { return std::ranges::any_of(read, has); };
        return readsOneOf([this](Node element) { return contains(m_support, element); }) ? 0
               : m_slice.hasAll(read)                                                    ? 1
               : readsOneOf([this](Node element) { return m_slice.has(element); })       ? 2
                                                                                         : 3;
    };
    const int nearest = distanceOf(std::ranges::min(obstacles, {}, distanceOf));
    std::erase_if(obstacles, [&](Node rule) { return distanceOf(rule) > nearest; });
    obstacles.resize(std::min(count(obstacles), few));
    return obstacles;
}

Answer Refinement::run(Backend &backend, const Cancellation &cancellation)
{
    const Theory &theory = m_network.theory();
    for (Counting counting = m_shortcuts.has(Shortcut::Counts) ? Counting::Loose : Counting::Exact;;) {
        Problem problem = m_slice.problem(*m_question.rules);
        problem.goal = m_question.goal;
        problem.searchDepth = m_question.depth;
        problem.counting = counting;
        const EncodedSlice encoding = encode(theory, problem);
        const std::shared_ptr<const Reply> reply = solve(encoding.system, backend, cancellation);
        if (const Failure *failure = std::get_if<Failure>(reply.get()))
            return {.failure = std::shared_ptr<const Failure>(reply, failure)};
        if (const Proof *proof = std::get_if<Proof>(reply.get())) {
            if (encoding.isRough && counting == Counting::Tight) {
                counting = Counting::Exact;
                continue;
            }
            if (m_slice.addLeftOut())
                continue;
            return proved(*proof, backend);
        }

        const std::optional<Behaviour> behaviour = decode(theory, encoding, std::get<Run>(*reply));
        if (!behaviour)
            return faultOf(backend);
        const Ruling alone = rulingOn(m_network, m_question, m_support, *behaviour);
        const WitnessPtr witness = alone.witness || !alone.meetsGoal || !alone.broken.empty()
                                       ? alone.witness
                                       : besideDisplaced(*behaviour, alone);
        if (witness)
            return {Outcome::Yes, witness, m_question.goal};

        // What the lasso sets moving comes first: a proof seldom needs what is further away.
        const std::vector<Node> &missing = alone.broken.empty() ? alone.unmet : alone.broken;
        if (!alone.meetsGoal || m_slice.hasAll(missing)) {
            if (!encoding.isRough)
                return faultOf(backend);
            counting = counting == Counting::Loose ? Counting::Tight : Counting::Exact;
            continue;
        }
        // A rule that many hang on would bring them all into the slice, and then all that hangs on those.
        std::vector<Node> obstacles;
        if (m_simulates) {
            WitnessFinder &finder = m_finder ? *m_finder : m_finder.emplace(m_network);
            if (WitnessPtr completed =
                    finder.witnessOf(m_question, obstacles, Script(m_network, *behaviour, m_slice.nodes())))
                return {Outcome::Yes, std::move(completed), m_question.goal};
        }
        if (!m_slice.hasAll(obstacles))
            widen(nearestOf(obstacles));
        else
            widen(m_simulates && m_network.theory().hasTerms() ? nearestOf(missing) : missing);
    }
}

std::shared_ptr<const Reply> Refinement::solve(const TransitionSystem &system, Backend &backend,
                                               const Cancellation &cancellation)
{
    const SystemDigest key = m_memory != nullptr ? digestOf(system) : SystemDigest{};
    if (std::shared_ptr<const Reply> known = m_memory != nullptr ? m_memory->reply(key) : nullptr)
        return known;
    if (cancellation.isRequested())
        return std::make_shared<Reply>(Failure{Tr::tr("The check was stopped.")});
    ++m_engineRuns;

    auto reply = std::make_shared<const Reply>(backend.solve(system, cancellation));
    if (m_memory != nullptr && !std::holds_alternative<Failure>(*reply))
        m_memory->keep(key, reply);
    return reply;
}

Answer Refinement::proved(const Proof &proof, Backend &backend)
{
    const std::vector<Node> instances = m_slice.instances();
    m_proof = m_slice.nodes();
    std::erase_if(m_proof, [this](Node node) { return m_network.clause(node) != none; });
    Answer answer{Outcome::No};
    // With no slicing, the engine is not believed about which rules its proof could do without either.
    std::vector<int> used = proof.rules;
    if (!m_shortcuts.has(Shortcut::Slicing)) {
        used.resize(instances.size());
        std::iota(used.begin(), used.end(), 0);
    }
    for (const int rule : used) {
        if (rule < 0 || rule >= count(instances))
            return faultOf(backend);
        m_proof.push_back(instances[rule]);
        answer.core.push_back(m_network.clause(instances[rule]));
    }
    sortUnique(answer.core);
    return answer;
}

/// Often the components in the way can simply go on as they were.
WitnessPtr Refinement::besideDisplaced(const Behaviour &behaviour, const Ruling &alone) const
{
    std::vector<const Behaviour *> parts{&behaviour};
    for (const Witness *component : alone.displaced)
        parts.push_back(component->behaviour.get());
    const std::optional<Behaviour> joined = sideBySide(parts);
    return joined ? rulingOn(m_network, m_question, m_support, *joined).witness : nullptr;
}

/// An engine that is denied one agent's way out would try each other agent's in turn, so a rule's
/// instances that cost no new element come in together.
void Refinement::widen(const std::vector<Node> &nodes)
{
    m_slice.add(nodes);
    std::vector<int> clauses;
    for (const Node node : nodes) {
        if (m_network.clause(node) != none)
            clauses.push_back(m_network.clause(node));
    }
    sortUnique(clauses);
    for (const int clause : clauses) {
        for (const int instance : m_network.theory().clauses[clause].instances) {
            const Node sibling = m_network.node(NodeKind::Instance, instance);
            if (!m_slice.has(sibling) && m_slice.hasAll(m_network.support(sibling)))
                m_slice.add({sibling});
        }
    }
}

} // namespace fl
