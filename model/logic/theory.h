// What a regulation means: its background and clauses, written out for every agent.

#pragma once

#include "model/logic/formula.h"

#include <map>
#include <memory>

namespace fl {

/// One copy of a declared action, interval, counter or fact.
struct Element {
    int declaration = none;
    int agent = none; ///< `none` if it is shared.
    Digest name = 0;  ///< Of its name and its agent's roles.
};

struct Action : Element {
    /// The agent on the other side of a joint action.
    int partner = none;
    int outputs = 0;
    int scope = none;
    FormulaId requirement = Formulas::truth;
    std::optional<int> occurrences{};
    /// The intervals that it delimits and the counters that it drives.
    std::vector<int> intervals{};
    std::vector<int> counters{};
    bool hasAmount = false;
};

struct Interval : Element {
    std::vector<int> openers{};
    std::vector<int> closers{};
    bool openAtStart = false;
    int scope = none;
    bool repeatedly = false;
    std::optional<int> occurrences{};
    /// What `lasts` says of every behaviour.
    FormulaId length = Formulas::truth;
};

struct Effect {
    int action = none;
    /// Whether the counter takes `amount` as its value. Otherwise it adds it, and it may be negative.
    bool sets = false;
    int amount = 0;
    /// Read at the moment before. Of two effects of one action whose guards hold, the later counts.
    FormulaId guard = Formulas::truth;
};

struct Counter : Element {
    int initial = 0;
    int minimum = 0;
    int maximum = 0;
    bool minimumImpedes = false;
    bool maximumImpedes = false;
    std::vector<Effect> effects{};
};

struct Fact : Element {
    int minimum = 0;
    int maximum = 1;
    bool fixed = false;
    /// What `lasts` says of every behaviour.
    FormulaId length = Formulas::truth;
};

struct Sequence {
    int declaration = none;
    std::vector<int> actions{};
};

/// A `#` line, or a pair of opposites.
struct Exclusion {
    /// `φ & ψ`, which never holds.
    FormulaId together = Formulas::falsity;
};

struct Background {
    bool oneAtATime = false;
    /// In the authors' dialect an output has one of its values from the first moment on.
    bool outputsStartSet = false;
    std::vector<Action> actions{};
    std::vector<Interval> intervals{};
    std::vector<Counter> counters{};
    /// The last is no fact of the regulation: see `willing`.
    std::vector<Fact> facts{};
    std::vector<Sequence> sequences{};
    std::vector<Exclusion> exclusions{};
    /// For each action that has any, those that are its opposites.
    std::map<int, std::vector<int>> opposites{};

    /// The fact that marks the moments at which someone is willing to meet a duty. No rule reads it.
    int willing() const { return count(facts) - 1; }
};

/// Whom an instance is about: an agent for each variable around it, outermost first.
using Cast = QVarLengthArray<int, 2>;

enum class DutyKind { Immediate, Achievement, Maintenance };

struct Duty {
    DutyKind kind = DutyKind::Immediate;
    bool fromReparation = false;
    FormulaId trigger = Formulas::truth;
    FormulaId window = Formulas::truth;
    /// What must hold: now, once in the window, or all through it.
    FormulaId content = Formulas::truth;
    /// The same before priority and exemptions.
    FormulaId writtenContent = Formulas::truth;
    /// The trigger and the demand as the clause writes them, for wording.
    QVarLengthArray<Written, 3> writtenTrigger{};
    Written writtenDemand{};
    bool prohibition = false;
    /// For `within` and `for`; otherwise 0.
    Grains term = 0;
    /// The acts that its content demands.
    QVarLengthArray<FormulaId, 2> acts{};
};

/// One `O`, `F` or `OE` form of a rule for one cast, or a whole group of them joined by `|` or `EXISTS`.
struct RuleInstance {
    int clause = none;
    ExprId written = none;
    /// More than one where the formula comes out the same for several.
    QVarLengthArray<Cast, 1> casts{};
    FormulaId formula = Formulas::truth;
    FormulaId strict = Formulas::truth;
    /// δ and ρ, with their priorities, exemptions and exceptions. For a group, `demand` is `none`; with no
    /// reparation ρ is false.
    FormulaId demand = none;
    FormulaId reparation = Formulas::falsity;
    /// The same two as shapes, and the moment at which ρ is read.
    FormulaId demandShape = Formulas::truth;
    FormulaId reparationShape = Formulas::truth;
    FormulaId breach = Formulas::falsity;
    /// The shape of what it forbids at each moment, because it calls for the opposite.
    FormulaId meanwhile = Formulas::truth;
    /// An `OE`: the demand is to be met once, not always.
    bool once = false;
    /// The least `Theory::precursorsOf` of its casts.
    int precursors = 0;
    std::vector<Duty> duties{};
};

/// What a permission or a question asks, as a tree of things that some legal behaviour should show. A release
/// has one too, with nothing to show.
struct Claim {
    enum class Kind { Leaf, All, Any };

    Kind kind = Kind::Leaf;
    std::vector<Claim> parts{};
    ExprId written = none;
    Cast cast{};
    /// A behaviour that uses the permission, or that refutes the question's rule.
    FormulaId shown = Formulas::falsity;
    /// `<> γ`
    FormulaId arises = Formulas::truth;
    /// The claim holds when `shown` is impossible.
    bool universal = false;
    /// Of a permission or a release: γ, less its exemptions and what priority takes away, and the shape of φ.
    FormulaId occasion = Formulas::truth;
    FormulaId content = Formulas::truth;

    std::vector<const Claim *> leaves() const;
};

struct ClauseMeaning {
    /// For a rule: indices into `Theory::instances`.
    std::vector<int> instances{};
    /// For any other clause.
    Claim claim{};
    bool hasNoInstance = false;
    bool repaired = false;
    /// It splits into more duties than can be checked, so they are not listed.
    bool tooManyDuties = false;
};

struct Theory {
    std::shared_ptr<const Regulation> regulation{};
    Formulas formulas{};
    Background background{};
    std::vector<RuleInstance> instances{};
    /// One for each of `regulation->clauses`.
    std::vector<ClauseMeaning> clauses{};
    /// For each declared action that is no second name: the agents who have it (`none` if it is shared), each
    /// with the formula that says that their copy has just finished.
    std::vector<std::vector<std::pair<int, FormulaId>>> performances{};
    /// Agents that differ only in roles which nothing mentions can be swapped in any behaviour. For
    /// each agent: the first of its like, and how many of its like come before it.
    std::vector<int> firstAlike{};
    std::vector<int> rankAmongAlike{};
    /// The most agents that one duty of a pair may have picked before the other picks its own.
    int largestCast = 0;
    /// The quantifiers that range over nobody, in clauses that have an instance all the same.
    std::vector<ExprId> emptyRanges{};

    bool hasTerms() const { return regulation->calendar.hasTerms(); }
    FormulaId finished(int action)
    {
        return formulas.atom(Op::Finished, action, background.actions[action].name);
    }
    FormulaId factIs(int fact, int value)
    {
        return formulas.atom(Op::Fact, fact, background.facts[fact].name, value);
    }

    /// Agents that are alike can be swapped, so the first casts stand for the rest. This is how many agents
    /// something else must have picked already for the cast to be needed: 0 for those first ones.
    int precursorsOf(const Cast &cast) const;

    /// True at all times in a regulation with no term.
    FormulaId timeIs(Grains time);
    /// Whether the action delimits a `repeatedly` interval.
    bool isOfCalendar(int action) const;

    /// Whether the one action counts wherever the other is named, and is not that other.
    bool isKindOf(int action, int wider) const;
    /// The declared name, with no agent.
    const QString &actionName(int action) const;
    const QString &intervalName(int interval) const;
    const QString &counterName(int counter) const;
    const FactDecl &factDeclaration(int fact) const;
    const QString &outputName(int action, int value) const;
};

/// Thrown when writing something out would pass a limit.
struct TooLarge {
};

/// The theory, or the limit that writing it out would pass.
struct Expansion {
    std::shared_ptr<Theory> theory{};
    std::optional<Diagnostic> error{};
};

/// A warning at each of the theory's empty ranges.
std::vector<Diagnostic> warningsOf(const Theory &theory);

/// `regulation` has no errors. What is in `switchedOff` (clause indices) makes no exception and prevails over
/// nothing.
Expansion expand(std::shared_ptr<const Regulation> regulation, const std::vector<int> &switchedOff = {});

} // namespace fl
