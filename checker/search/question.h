// The one kind of question that the checks ask, its answer, and the replay that an answer must pass.

#pragma once

#include "checker/search/baseline.h"

namespace fl {

using Rules = std::shared_ptr<const RuleSet>;

/// `rules` with one clause taken otherwise.
Rules with(const Rules &rules, int clause, Force force);

/// Does some behaviour obey these rules and satisfy this formula?
struct Question {
    Rules rules{};
    FormulaId goal = Formulas::truth;
    /// Obeys the rules, but for the `seeds`, which are the nodes that it may yet break.
    const Baseline *baseline = nullptr;
    std::vector<Node> seeds{};

    /// Makes the question a search and no more: no lasso of about so many moments means no answer.
    int depth = 0;
    /// Its witness will be shown, so the next check will ask it again.
    bool isForEvidence = false;
};

struct Answer {
    Outcome outcome = Outcome::Undecided;
    /// With Yes: the witness, and the formula that it satisfies.
    WitnessPtr witness{};
    FormulaId goal = Formulas::truth;
    /// With No: rules that are enough to make it so. Sorted.
    std::vector<int> core{};
    std::shared_ptr<const Failure> failure{};
    /// Set where the witness goes with another baseline than the one that was asked about.
    std::shared_ptr<const Baseline> baseline{};

    bool possible() const { return outcome == Outcome::Yes; }
    bool impossible() const { return outcome == Outcome::No; }
    bool undecided() const { return outcome == Outcome::Undecided; }
};

/// What replay makes of a behaviour that is offered as the answer to a question.
struct Ruling {
    bool meetsGoal = false;
    /// Nodes that it sets moving and breaks.
    std::vector<Node> broken{};
    /// Nodes that it leaves unmet in the components that it displaces, and those components.
    std::vector<Node> unmet{};
    std::vector<const Witness *> displaced{};
    /// Set if there is nothing against it.
    WitnessPtr witness{};
};

/// `support` is that of the question's goal.
Ruling rulingOn(const Network &network, const Question &question, const std::vector<Node> &support,
                Behaviour behaviour);

/// The witness of a behaviour that respects the background and these rules, with everything for a footprint;
/// or null.
WitnessPtr wholeWitness(const Network &network, const Rules &rules, Replay &replay);

/// Whether the witness of a question is still one if it begins any time later, and can be held up before any
/// of its events.
bool canWait(const Network &network, const Question &question, const Witness &witness);

/// Gives evidence, which has its rules, the witness's behaviour and all that this has to respect.
void fillEvidence(const Network &network, const Witness &witness, const Baseline &baseline,
                  Evidence &evidence);

} // namespace fl
