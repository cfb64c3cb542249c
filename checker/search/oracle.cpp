// What is not known already goes to the workers in waves.

#include "checker/search/oracle.h"

#include "checker/search/refinement.h"

namespace fl {
namespace {

/// Questions that run side by side learn nothing from each other, so waves are of a fixed size.
constexpr int waveSize = 16;

template <typename Row, typename Find>
std::map<int, Row> renumbered(const std::map<int, Row> &rows, const std::vector<Digest> &names, Find find)
{
    std::map<int, Row> result;
    auto name = names.begin();
    for (const auto &[index, row] : rows) {
        if (const int now = find(*name++); now != none)
            result.emplace(now, row);
    }
    return result;
}

bool isPlain(const Question &question)
{
    return question.seeds.empty() && question.depth == 0;
}

/// The same for formulas that differ only in the names of their elements and in the lengths of their terms.
Digest patternOf(const Formulas &formulas, FormulaId formula)
{
    QHash<FormulaId, Digest> known;
    const auto walk = [&](const auto &self, FormulaId id) -> Digest {
        if (const auto found = known.constFind(id); found != known.cend())
            return *found;
        const Formula &node = formulas[id];
        Digest pattern = mix(mix(mix(int(node.op), int(node.comparison)), node.value), known.size());
        for (const FormulaId operand : node.operands)
            pattern = mix(pattern, self(self, operand));
        return known[id] = pattern;
    };
    return walk(walk, formula);
}

} // namespace

Oracle::Oracle(const Network &network, const BackendOptions &options, Cancellation cancellation,
               Memory &memory, Switches shortcuts)
    : m_network(network), m_cancellation(std::move(cancellation)), m_shortcuts(shortcuts),
      m_memory(shortcuts.has(Shortcut::Memory) ? &memory : nullptr),
      m_shared(std::make_shared<Shared>(options)), m_lassos(network.theory().background.actions.size())
{
    if (m_memory != nullptr)
        m_memory->beginCheck(options);
    if (shortcuts.has(Shortcut::Simulation) && allowsSimulation(options.engine))
        m_finder = std::make_unique<WitnessFinder>(network);
}

Oracle::Oracle(const Network &network, const Oracle &whole)
    : m_network(network), m_cancellation(whole.m_cancellation), m_shortcuts(whole.m_shortcuts),
      m_memory(whole.m_memory), m_shared(whole.m_shared), m_whole(&whole),
      m_finder(whole.m_finder ? std::make_unique<WitnessFinder>(network) : nullptr), m_lassos(whole.m_lassos)
{
}

std::vector<Answer> Oracle::askAll(const std::vector<Question> &questions,
                                   const std::function<void(int)> &advanced)
{
    std::vector<Answer> answers(questions.size());

    std::vector<Attempt> open;
    for (int i = 0; i < count(questions); ++i) {
        if (isKnown(questions[i], answers[i]))
            continue;
        ++m_shared->questions;
        const Digest key = keyOf(questions[i]);
        if (std::optional<Answer> recalled = recall(questions[i], key)) {
            answers[i] = std::move(*recalled);
            record(questions[i], answers[i]);
            if (m_memory != nullptr)
                m_memory->remember(key, std::nullopt);
        } else {
            open.push_back({&questions[i], &answers[i], key});
        }
    }
    share(open);
    std::vector<Attempt> wave;
    for (Attempt &each : open) {
        // An earlier wave may have proved it.
        std::optional<Answer> recalled =
            m_memory != nullptr && &each != open.data() ? recall(*each.question, each.key) : std::nullopt;
        if (recalled)
            record(*each.question, *each.answer = std::move(*recalled));
        else if (!isKnown(*each.question, *each.answer) && (seemsHopeless(*each.question) || !simulate(each)))
            wave.push_back(each);
        if (count(wave) == waveSize || (&each == &open.back() && !wave.empty()))
            runWave(wave);
        if (advanced && wave.empty())
            advanced(static_cast<int>(each.question - questions.data()) + 1);
    }
    return answers;
}

Answer Oracle::askForProof(const Question &question)
{
    ++m_shared->questions;
    const Digest key = keyOf(question);
    if (std::optional<Answer> recalled = recall(question, key)) {
        if (m_memory != nullptr)
            m_memory->remember(key, std::nullopt);
        return *recalled;
    }
    Answer answer;
    std::vector<Attempt> wave{{&question, &answer, key}};
    runWave(wave);
    return answer;
}

std::optional<Answer> Oracle::askWithNoEngine(const Question &question, std::vector<Node> *obstacles)
{
    Answer answer;
    Attempt attempt{&question, &answer};
    if (isKnown(question, answer) || simulate(attempt))
        return answer;
    if (obstacles != nullptr)
        *obstacles = std::move(attempt.obstacles);
    return std::nullopt;
}

bool Oracle::isKnown(const Question &question, Answer &answer) const
{
    stopIfCancelled();
    const auto known = m_answered.find({question.rules, question.baseline, question.goal});
    if (known == m_answered.end() || !isPlain(question))
        return m_whole != nullptr && m_whole->isKnown(question, answer);
    answer = known->second;
    return true;
}

void Oracle::stopIfCancelled() const
{
    if (m_cancellation.isRequested())
        throw Stopped{};
}

void Oracle::share(std::vector<Attempt> &attempts)
{
    constexpr int fewestWorthSharing = 32;
    if (!m_finder || !m_shortcuts.has(Shortcut::Sharing) || count(attempts) < fewestWorthSharing)
        return;
    std::vector<const Question *> questions;
    for (const Attempt &each : attempts) {
        if (!isPlain(*each.question) || each.question->baseline != attempts[0].question->baseline)
            return;
        questions.push_back(each.question);
    }
    // Where nearly all are impossible, a simulation of the whole would be wasted.
    const auto seemsPossible = [&](const Question *sample) {
        std::vector<Node> obstacles;
        return m_finder->witnessOf(*sample, obstacles) != nullptr;
    };
    if (!std::ranges::any_of(std::array{questions.front(), questions[count(questions) / 2], questions.back()},
                             seemsPossible))
        return;
    const std::vector<WitnessPtr> witnesses =
        m_finder->witnessesOf(questions, [this] { return m_cancellation.isRequested(); });
    for (int i = 0; i < count(attempts); ++i) {
        if (witnesses[i])
            record(*questions[i], *attempts[i].answer = {Outcome::Yes, witnesses[i], questions[i]->goal});
    }
    std::erase_if(attempts, [](const Attempt &each) { return each.answer->possible(); });
}

/// A simulation that is bound to fail may first try all that a shared fact sets off, once for each agent.
bool Oracle::seemsHopeless(const Question &question) const
{
    return !m_shared->hopeless.empty() &&
           m_shared->hopeless.contains(patternOf(m_network.theory().formulas, question.goal));
}

/// Little of what a simulation finds is remembered, since finding it again costs little more than replaying
/// it.
bool Oracle::simulate(Attempt &attempt)
{
    const Question &question = *attempt.question;
    const WitnessPtr witness =
        m_finder && question.depth == 0 ? m_finder->witnessOf(question, attempt.obstacles) : nullptr;
    if (!witness)
        return false;
    record(question, *attempt.answer = {Outcome::Yes, witness, question.goal});
    if (question.isForEvidence && m_memory != nullptr) {
        Recollection recollection = recollectionOf(witness);
        recollection.isSimulated = true;
        m_memory->remember(keyOf(question), std::move(recollection));
    }
    return true;
}

void Oracle::runWave(std::vector<Attempt> &wave)
{
    m_shared->workers.run(count(wave), [&](int index, Backend &backend) { attempt(wave[index], backend); });
    for (Attempt &done : wave) {
        m_shared->engineRuns += done.engineRuns;
        record(*done.question, *done.answer);
        const Formulas &formulas = m_network.theory().formulas;
        if (done.answer->impossible() && done.answer->core.empty() && isPlain(*done.question))
            m_shared->hopeless.insert(patternOf(formulas, done.question->goal));
        else if (!m_shared->hopeless.empty())
            m_shared->hopeless.remove(patternOf(formulas, done.question->goal));
        if (m_memory != nullptr)
            m_memory->remember(done.key, std::move(done.news));
    }
    wave.clear();
    stopIfCancelled();
}

void Oracle::record(const Question &question, const Answer &answer)
{
    // A large lasso would give a small question a large footprint.
    constexpr int mostActions = 14;
    constexpr int keptForOneAction = 3;
    if (isPlain(question))
        m_answered.emplace(std::tuple(question.rules, question.baseline, question.goal), answer);
    if (!answer.possible() || !m_shortcuts.has(Shortcut::Reuse) ||
        count(answer.witness->behaviour->tracks) > mostActions)
        return;
    for (const auto &[action, track] : answer.witness->behaviour->tracks) {
        auto &lassos = m_lassos[action];
        if (count(lassos) == keptForOneAction)
            lassos.erase(lassos.begin());
        lassos.push_back(answer.witness->behaviour);
    }
}

Digest Oracle::keyOf(const Question &question) const
{
    const Formulas &formulas = m_network.theory().formulas;
    Digest key = formulas[question.goal].digest;
    for (const Node seed : question.seeds)
        key = mix(key, m_network.digest(seed, Force::AsWritten));
    return key;
}

std::optional<Answer> Oracle::recall(const Question &question, Digest key)
{
    if (question.goal == Formulas::falsity)
        return Answer{Outcome::No};
    if (m_memory == nullptr)
        return std::nullopt;
    if (question.goal == Formulas::truth && isPlain(question))
        return Answer{Outcome::Yes, rulingOn(m_network, question, {}, {}).witness};

    for (const Recollection &recollection : m_memory->recall(key)) {
        if (!recollection.behaviour) {
            Answer answer{Outcome::No};
            const auto isInForce = [&](Digest digest) {
                const Node node = m_network.find(digest, *question.rules);
                if (node != none && m_network.clause(node) != none)
                    answer.core.push_back(m_network.clause(node));
                return node != none;
            };
            if (!std::all_of(recollection.proof.begin(), recollection.proof.end(), isInForce))
                continue;
            sortUnique(answer.core);
            return answer;
        }
        if (WitnessPtr witness = revive(recollection, question))
            return Answer{Outcome::Yes, std::move(witness), question.goal};
    }
    return std::nullopt;
}

WitnessPtr Oracle::revive(const Recollection &recollection, const Question &question) const
{
    const Behaviour &known = *recollection.behaviour;
    const auto actionNamed = [this](Digest name) { return m_network.actionNamed(name); };
    const auto factNamed = [this](Digest name) { return m_network.factNamed(name); };
    Behaviour behaviour{known.length, known.loopStart,
                        renumbered(known.tracks, recollection.actions, actionNamed),
                        renumbered(known.facts, recollection.facts, factNamed), known.delays};
    return rulingOn(m_network, question, m_network.supportOf(question.goal), std::move(behaviour)).witness;
}

std::optional<Answer> Oracle::reuse(const Question &question) const
{
    constexpr int mostTries = 6;
    if (!isPlain(question))
        return std::nullopt;
    const std::vector<Node> support = m_network.supportOf(question.goal);
    std::vector<const Behaviour *> tried;
    for (const Node element : support) {
        if (m_network.kind(element) != NodeKind::Action)
            continue;
        for (const std::shared_ptr<const Behaviour> &lasso : m_lassos[element]) {
            if (count(tried) == mostTries || contains(tried, lasso.get()))
                continue;
            tried.push_back(lasso.get());
            if (WitnessPtr witness = rulingOn(m_network, question, support, *lasso).witness)
                return Answer{Outcome::Yes, std::move(witness), question.goal};
        }
    }
    return std::nullopt;
}

Recollection Oracle::recollectionOf(const WitnessPtr &witness) const
{
    Recollection recollection{.behaviour = witness->behaviour};
    for (const auto &[action, track] : witness->behaviour->tracks)
        recollection.actions.push_back(m_network.theory().background.actions[action].name);
    for (const auto &[fact, values] : witness->behaviour->facts)
        recollection.facts.push_back(m_network.theory().background.facts[fact].name);
    return recollection;
}

void Oracle::attempt(Attempt &attempt, Backend &backend) const
{
    const Question &question = *attempt.question;
    if (std::optional<Answer> reused = reuse(question)) {
        *attempt.answer = std::move(*reused);
    } else {
        Refinement refinement(m_network, question, m_memory, m_shortcuts);
        // For a story an engine's own lasso is shorter, and in a small draft as quick.
        constexpr int smallDraft = 100;
        if (m_finder && (question.depth == 0 || count(m_network.theory().instances) > smallDraft))
            refinement.simulateFrom(attempt.obstacles);
        *attempt.answer = refinement.run(backend, m_cancellation);
        attempt.engineRuns = refinement.engineRuns();

        if (attempt.answer->impossible()) {
            attempt.news = Recollection{};
            for (const Node node : refinement.proof())
                attempt.news->proof.push_back(m_network.digest(node, m_network.force(node, *question.rules)));
        }
    }
    if (attempt.answer->possible())
        attempt.news = recollectionOf(attempt.answer->witness);
}

} // namespace fl
