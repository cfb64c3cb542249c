// Each search is a question to an oracle of its own. The parts of the evidence that have nothing to do with
// the story stay as they are, so a search costs only what the story touches.

#include "checker/checks/stories/story_search.h"

#include "checker/explain/shortening.h"

namespace fl {

namespace {

/// The actions that are done more than once, the calendar apart.
std::vector<int> repeatedActions(const Theory &theory, const Behaviour &behaviour)
{
    std::vector<int> actions;
    for (const auto &[action, track] : behaviour.tracks) {
        const auto first = std::ranges::find(track.phases, Phase::JustHappened);
        if (first != track.phases.end() && !theory.isOfCalendar(action) &&
            (first - track.phases.begin() >= behaviour.loopStart ||
             std::ranges::count(track.phases, Phase::JustHappened) > 1))
            actions.push_back(action);
    }
    return actions;
}

/// Worst is a thing done again on the way, since a story mostly ends before its loop.
std::pair<int, Weight> burdenOf(const Theory &theory, const Behaviour &behaviour)
{
    int doneAgain = 0;
    for (const int action : repeatedActions(theory, behaviour)) {
        const std::vector<Phase> &phases = behaviour.tracks.at(action).phases;
        doneAgain += int(
            std::count(phases.begin(), phases.begin() + behaviour.loopStart + 1, Phase::JustHappened) > 1);
    }
    return {doneAgain, weightOf(theory, behaviour)};
}

} // namespace

StorySearch::StorySearch(const Theory &checked, const Cancellation &cancelled)
    : m_theory(std::make_shared<Theory>(checked)), m_network(*m_theory),
      m_oracle(m_network, {.workers = 1}, cancelled, m_memory)
{
}

Baseline StorySearch::baselineOf(const Evidence &evidence)
{
    const Baseline empty(m_network);
    const Question free{std::make_shared<RuleSet>(m_theory->clauses.size(), Force::Off), Formulas::truth,
                        &empty};
    Baseline baseline(m_network);
    for (const std::shared_ptr<const Behaviour> &behaviour : *evidence.elsewhere) {
        WitnessPtr &component = m_components[behaviour];
        if (!component)
            component = rulingOn(m_network, free, {}, *behaviour).witness;
        if (component)
            baseline.adopt(component);
    }
    return baseline;
}

Question StorySearch::questionOf(const Evidence &wanted, FormulaId also, const Baseline &baseline)
{
    Question question{wanted.rules, m_theory->formulas.all({wanted.goal, wanted.beginning, also}), &baseline};
    for (Node node = 0; node < m_network.size(); ++node) {
        if (m_network.isRestless(node, m_network.force(node, *wanted.rules)) &&
            (baseline.componentAt(node) == nullptr || contains(wanted.concerned, m_network.clause(node))))
            question.seeds.push_back(node);
    }
    return question;
}

/// No cut sets anything moving, so a rule that is asleep stays so.
Evidence StorySearch::shortened(Evidence evidence) const
{
    std::vector<Node> moved = m_network.moved(Replay(*m_theory, *evidence.behaviour));
    sortUnique(moved);
    std::erase_if(evidence.instances, [&](int instance) {
        const Node element = m_network.sleepsWith(m_network.node(NodeKind::Instance, instance));
        return element != none && !std::ranges::binary_search(moved, element) &&
               !contains(evidence.concerned, m_theory->instances[instance].clause);
    });
    return withBehaviour(evidence, fl::shortened(*m_theory, evidence));
}

Evidence StorySearch::own(Evidence evidence)
{
    constexpr int mostActions = 16;
    if (count(evidence.behaviour->tracks) > mostActions) {
        const Baseline baseline = baselineOf(evidence);
        if (const std::optional<Answer> answer =
                m_oracle.askWithNoEngine(questionOf(evidence, Formulas::truth, baseline));
            answer && answer->possible())
            fillEvidence(m_network, *answer->witness, baseline, evidence);
    }
    return shortened(std::move(evidence));
}

std::optional<Evidence> StorySearch::find(Evidence wanted, FormulaId also)
{
    constexpr int leastDepth = 16;
    constexpr int extraDepth = 4;
    // A search that fails costs most, and with terms it costs more than the square of its depth.
    constexpr int mostInVain = 1000;
    const int longestStory = m_theory->hasTerms() ? 32 : 60;
    if (wanted.behaviour->length > longestStory || m_inVain > mostInVain)
        return std::nullopt;
    const Baseline baseline = baselineOf(wanted);
    Question question = questionOf(wanted, also, baseline);
    question.depth = std::max(leastDepth, wanted.behaviour->length + extraDepth);
    const Answer answer = m_oracle.ask(question);
    if (!answer.possible()) {
        m_inVain += m_theory->hasTerms() ? question.depth * question.depth : 0;
        return std::nullopt;
    }
    fillEvidence(m_network, *answer.witness, baseline, wanted);
    return shortened(std::move(wanted));
}

Evidence StorySearch::tidied(Evidence evidence)
{
    constexpr int mostTries = 8;
    Formulas &formulas = m_theory->formulas;
    Evidence best = shortened(evidence);
    evidence = best;
    FormulaId onlyOnce = Formulas::truth;
    for (std::vector<int> tried; count(tried) < mostTries;) {
        std::vector<int> repeated = repeatedActions(*m_theory, *evidence.behaviour);
        std::erase_if(repeated, [&tried](int action) { return contains(tried, action); });
        if (repeated.empty())
            break;
        const int action = repeated[0];
        tried.push_back(action);
        const auto attempt = std::tuple(evidence.rules, evidence.goal, action);
        if (m_neededTwice.contains(attempt))
            continue;
        const FormulaId done = m_theory->finished(action);
        const FormulaId stricter =
            formulas.all({onlyOnce, formulas.always(formulas.implies(
                                        done, formulas.next(formulas.always(formulas.negation(done)))))});
        if (std::optional<Evidence> found = find(evidence, stricter)) {
            onlyOnce = stricter;
            evidence = std::move(*found);
            best = burdenOf(*m_theory, *evidence.behaviour) < burdenOf(*m_theory, *best.behaviour) ? evidence
                                                                                                   : best;
        } else if (evidence.beginning == Formulas::truth) {
            m_neededTwice.insert(attempt);
        }
    }
    return best;
}

Evidence withBehaviour(Evidence evidence, Behaviour behaviour)
{
    evidence.behaviour = std::make_shared<Behaviour>(std::move(behaviour));
    return evidence;
}

} // namespace fl
