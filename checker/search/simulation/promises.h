// Makes formulas hold at the present moment of a simulation. What they ask of later moments is kept as
// promises, and a rule or a promise is looked at again only when something that it reads has changed.

#pragma once

#include "checker/search/question.h"
#include "checker/search/simulation/choices.h"

#include <QVarLengthArray>

#include <functional>
#include <unordered_map>

namespace fl {

/// Why something is required: for an aim of the simulation, or by a rule that something else set off.
struct Reason {
    int aim = none;
    Node rule = none;
    int parent = none;
    Grains time = 0;
    /// It can be given up: an aim, or the strict form of a rule that may be obeyed through its reparation.
    bool soft = false;
    bool lost = false;
    /// It and its parents have been noted as obstacles.
    bool noted = false;
};

/// From `from` to `until`, and while `holding` does, `goal` is to come once, or else never.
struct Promise {
    FormulaId holding = Formulas::truth;
    FormulaId goal = Formulas::truth;
    bool awaits = true;
    int reason = none;
    Grains from = 0;
    Grains until = forEver;
    bool over = false;

    static constexpr Grains forEver = std::numeric_limits<Grains>::max();
};

/// What a try may give up in order to succeed.
enum class Leeway { None, Strictness, Aims };

class Promises
{
public:
    Promises(const Network &network, History &history, Choices &choices);

    void reset(const RuleSet &rules, const Baseline &baseline);

    std::vector<Reason> reasons;
    std::vector<Promise> promises;
    /// Components of the baseline that what has changed would displace.
    std::vector<const Witness *> displaced;
    /// Reasons that could not be met, and could not be given up.
    std::vector<int> failures;
    /// The soonest time at which a failed try may work, and the latest at which a wait ends.
    Grains soonest = Promise::forEver;
    Grains latest = none;
    /// Where there is a choice, change a circumstance so that a duty does not arise.
    bool dodges = false;

    int addReason(Reason reason);
    bool isLive(int promise) const
    {
        return !promises[promise].over && !reasons[promises[promise].reason].lost;
    }
    void add(const Promise &promise);

    /// Does `work` and sees to all that follows from it, or changes nothing.
    bool attempt(int reason, Leeway leeway, const std::function<bool()> &work);
    bool require(FormulaId formula, bool positive = true);
    bool keep(int promise);
    /// Gives a reason up if it is soft, and otherwise notes it among the failures.
    void abandon(int reason);

    /// The node is looked at again, whatever changes.
    void watch(Node node) { m_due.push_back({node, none, none}); }
    /// Call each once at every moment. The first two take up what the last moment left to this one.
    void beginMoment();
    void settleMoment();
    void endMoment();

    struct Mark {
        int choices;
        int promises;
        int ended;
        int next;
        int open;
        int news;
    };
    Mark mark() const;
    void undo(const Mark &mark);

private:
    /// A node of the network, or else a promise.
    struct Check {
        Node node;
        int promise;
        int reason;
    };
    struct Step {
        FormulaId formula;
        bool positive;
        int reason;
    };

    bool requireOneFalse(std::span<const FormulaId> operands);
    bool requireFuture(FormulaId id, bool positive);
    bool requirePast(FormulaId id, bool positive);
    bool propagate(int from);
    bool check(const Check &each);
    bool checkNode(Node node, int cause);
    bool checkPromise(int index);
    bool insist(int reason, const std::function<bool()> &work);
    bool giveUp(int reason);
    const std::vector<Node> &supportOf(FormulaId formula);
    FormulaId watchedIn(const Promise &promise) const
    {
        return promise.awaits ? promise.holding : promise.goal;
    }

    const Network &m_network;
    const Formulas &m_formulas;
    History &m_history;
    Choices &m_choices;
    const RuleSet *m_rules = nullptr;
    const Baseline *m_baseline = nullptr;
    Leeway m_leeway = Leeway::None;
    int m_nesting = 0;
    int m_promisesBefore = 0;

    /// For each element, the promises that read it.
    std::vector<std::vector<int>> m_watchers;
    std::unordered_map<FormulaId, std::vector<Node>> m_supports;
    /// For each goal and each of the two kinds, the latest promise.
    QHash<qint64, int> m_latest;
    /// The promises that came to an end at this moment, and the complements of the reasons that were lost.
    std::vector<int> m_ended;
    /// The promises of a goal's absence that end with what they hold on.
    std::vector<int> m_bounded;
    std::vector<Step> m_next;
    std::vector<Step> m_now;
    /// What did not simply hold at this moment, and at the last.
    std::vector<Check> m_open;
    std::vector<Check> m_due;
    std::vector<Node> m_clocked;
    std::vector<bool> m_isClocked;
    int m_changedBefore = 0;
};

} // namespace fl
