// Answers questions as cheaply as it can: from what this check has asked, from what earlier checks found,
// from a simulation, from lassos that answered other questions, and last from an engine. Its answers depend
// on the order of the questions, and never on the number or the speed of the workers.

#pragma once

#include "checker/search/memory.h"
#include "checker/search/question.h"
#include "checker/search/simulation/witness_finder.h"
#include "checker/search/switches.h"
#include "checker/search/workers.h"

#include <QSet>

namespace fl {

/// Thrown out of any question once the check has been cancelled.
struct Stopped {
};

class Oracle
{
public:
    Oracle(const Network &network, const BackendOptions &options, Cancellation cancellation, Memory &memory,
           Switches shortcuts = Switches::allOn());
    /// For a network with some rules of the `whole` left out. It takes what that has answered for its own
    /// answers, and shares its workers, its memory and its counts.
    Oracle(const Network &network, const Oracle &whole);

    const Network &network() const { return m_network; }
    Answer ask(const Question &question) { return askAll({question})[0]; }
    /// For a question that is most likely impossible, so that a simulation would be wasted.
    Answer askForProof(const Question &question);
    /// Nothing if it would take an engine. `obstacles` then gets the rules that a simulation ran into.
    std::optional<Answer> askWithNoEngine(const Question &question, std::vector<Node> *obstacles = nullptr);
    /// Shares the questions among the workers. `advanced` hears how many are answered.
    std::vector<Answer> askAll(const std::vector<Question> &questions,
                               const std::function<void(int)> &advanced = {});

    /// Null if simulation is off, and with an outside engine, which is chosen to have its own say.
    WitnessFinder *witnessFinder() { return m_finder.get(); }
    void stopIfCancelled() const;
    /// Fills in the answer if this check has had it already.
    bool isKnown(const Question &question, Answer &answer) const;

    int questions() const { return m_shared->questions; }
    int engineRuns() const { return m_shared->engineRuns; }

private:
    struct Attempt {
        const Question *question = nullptr;
        Answer *answer = nullptr;
        Digest key = 0;
        std::optional<Recollection> news{};
        int engineRuns = 0;
        /// Rules that a simulation ran into.
        std::vector<Node> obstacles{};
    };

    struct Shared {
        explicit Shared(const BackendOptions &options) : workers(options) {}

        Workers workers;
        int questions = 0;
        int engineRuns = 0;
        /// The patterns of goals that were impossible with no rule. Others like them are not simulated.
        QSet<Digest> hopeless;
    };

    Digest keyOf(const Question &question) const;
    std::optional<Answer> recall(const Question &question, Digest key);
    std::optional<Answer> reuse(const Question &question) const;
    void attempt(Attempt &attempt, Backend &backend) const;
    Recollection recollectionOf(const WitnessPtr &witness) const;
    WitnessPtr revive(const Recollection &recollection, const Question &question) const;
    void runWave(std::vector<Attempt> &wave);
    void share(std::vector<Attempt> &attempts);
    bool seemsHopeless(const Question &question) const;
    bool simulate(Attempt &attempt);
    void record(const Question &question, const Answer &answer);

    const Network &m_network;
    Cancellation m_cancellation;
    Switches m_shortcuts;
    /// Null if that shortcut is off.
    Memory *m_memory;
    std::shared_ptr<Shared> m_shared;
    const Oracle *m_whole = nullptr;
    std::unique_ptr<WitnessFinder> m_finder;
    /// Keeps its rule sets alive, so that their addresses stay theirs.
    std::map<std::tuple<Rules, const Baseline *, FormulaId>, Answer> m_answered;
    /// For each action, the latest small lassos that move it.
    std::vector<std::vector<std::shared_ptr<const Behaviour>>> m_lassos;
};

} // namespace fl
