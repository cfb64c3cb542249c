// Plays a regulation forwards, greedily, towards any number of goals at once. It costs about as much as what
// moves, where a model checker costs as much as what could. It proves nothing, and what it gives counts only
// once it is replayed.

#pragma once

#include "checker/search/simulation/chores.h"
#include "checker/search/simulation/script.h"

#include <map>

namespace fl {

struct Plan {
    Rules rules{};
    const Baseline *baseline = nullptr;
    /// As in a question.
    std::vector<Node> seeds{};
    /// The aims, most wanted first: formulas to hold at the first moment, and then formulas to hold together
    /// at some moment.
    std::vector<FormulaId> goals{};
    std::vector<FormulaId> meeting{};
    /// It is to stand in for every component of the baseline.
    bool whole = false;
    Script script{};
};

struct Simulation {
    /// It may well miss some aims.
    std::optional<Behaviour> behaviour{};
    /// Rules that led to a dead end, or stood in the way of an aim. Sorted.
    std::vector<Node> obstacles{};
};

/// One serves one thread, and any number of plans.
class Simulator
{
public:
    explicit Simulator(const Network &network);

    Simulation run(const Plan &plan);

private:
    std::optional<Behaviour> play();
    void begin();
    void addAims();
    void noticePromises();
    void followScript();
    void meet();
    bool tryAim(int reason, const std::function<bool()> &work);
    bool isStuck() const;
    bool learn();
    bool isPutOff(const Promise &promise) const;
    bool isDemanded(FormulaId goal) const;
    void rehearse(int promise);
    void keepPromises();
    bool spendsLead() const;
    bool isSpent(const Need &need) const;
    void notePrepared(const Need &need);
    bool isAnyDutyDue() const;
    bool keepDuty(int promise, Leeway leeway);
    void endOccasion(int reason, FormulaId goal);
    bool comesRound();
    bool awaitsOnlyStandingDuties() const;
    bool regress();
    bool force();
    void giveUpWaiting();
    std::optional<Grains> nextTime() const;

    void noteObstacles(int reason);
    bool joinDisplaced();
    void join(const Witness *component);

    const Network &m_network;
    const Formulas &m_formulas;
    History m_history;
    Choices m_choices;
    Promises m_promises;
    std::vector<Node> m_allRestless;

    // These last from one try of a plan to the next.
    const Plan *m_plan = nullptr;
    std::vector<const Witness *> m_joined;
    std::vector<Node> m_restless;
    std::vector<bool> m_dropped;
    std::map<Node, int> m_fixed;
    std::vector<Node> m_obstacles;
    /// Rules whose duties once led to a dead end, and are therefore put off to the last moment. Sorted.
    std::vector<Node> m_putOff;
    /// Those that can be repaired are not kept at all.
    bool m_breaches = false;
    /// What a rule demanded after the one aim had ruled it out.
    FormulaId m_spoilt = none;
    /// In one try, the aim waits for that demand, so that one act serves both.
    enum class Waiting : std::uint8_t { Untried, Now, Tried } m_waiting = Waiting::Untried;
    /// What earlier plans for the whole have put off.
    std::vector<Node> m_putOffInWhole;

    /// The promises that await something and may still be live.
    std::vector<int> m_awaiting;
    int m_promisesSeen = 0;
    Script m_script;
    int m_kept = 0;
    bool m_hasMet = false;
    Grains m_meetingTime = 0;
    std::vector<int> m_partReasons;
    /// How often each need has been met, and for the step of a count how near it has come, and when.
    std::map<Need, int> m_prepared;
    std::map<Need, qint64> m_nearest;
    int m_lastNearer = 0;
    /// By rule and goal: when such a duty was last kept.
    std::map<std::pair<Node, FormulaId>, Grains> m_keptAt;
    Chores m_chores;
    /// By interval: some action is confined to it.
    std::vector<bool> m_isScope;
};

} // namespace fl
