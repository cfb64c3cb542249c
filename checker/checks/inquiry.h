// One run of the checks. On top of what their questions share (premises.h), it has the report that they
// write, and what every check does with an impossibility: find its guilty rules, and report it once.

#pragma once

#include "checker/checks/check.h"
#include "checker/search/premises.h"
#include "model/logic/bars.h"

#include <QElapsedTimer>

namespace fl {

/// Something that may be impossible, to be asked of any engine under any rules.
using Probe = std::function<Answer(Oracle &oracle, const Rules &rules)>;

/// The guilty rules of an impossibility.
struct Guilt {
    /// In file order.
    std::vector<int> clauses{};
    /// Just those, each taken as it was.
    Rules rules{};
    /// For each, what becomes possible without it.
    std::vector<Evidence> evidence{};
    bool minimal = true;
};

class Inquiry : public Premises
{
public:
    Inquiry(const std::shared_ptr<Theory> &checked, const CheckOptions &settings, CheckObserver observer,
            const Cancellation &cancellation, Memory &remembered);
    /// Of some rules that the `whole` has in force, as a draft of their own.
    Inquiry(Inquiry &whole, const std::vector<int> &rules);

    const Regulation &regulation;
    const CheckOptions &options;
    Report report;

    /// Whether the baselines could not be completed, so that "possible" is not known to hold for the whole.
    bool provisional = false;
    std::vector<bool> vacuous;
    /// What some sets of rules come to as drafts of their own, and the defects among those that are still to
    /// be reported. See excuses.h.
    std::shared_ptr<std::map<std::vector<int>, Report>> ownDrafts;
    std::vector<Finding> uncovered;

    bool isInFocus(int clause) const
    {
        return m_whole != this || !options.focus ||
               std::ranges::binary_search(options.focus->clauses, clause);
    }
    /// With none, every rule is its own strict form.
    bool hasReparations() const { return std::ranges::any_of(theory.clauses, &ClauseMeaning::repaired); }
    /// The rules in focus that remain and bind somebody, in file order.
    std::vector<int> bindingRules() const;
    /// The declared actions in focus that are no second names, in file order.
    std::vector<int> actionsInFocus() const;
    /// The duties of those rules. See `standsForItsLike` for `others`.
    std::vector<DutyRef> dutiesInForce(int others) const;
    /// When those rules bar the act, in focus or not. Call it only once they are known.
    const std::vector<Bar> &barsOn(FormulaId act);
    /// That a rule in force bars the action.
    /// For whoever owes the instance's duties: when an own step is barred, and by whom those against these
    /// rules are.
    FormulaId isStepBarred(int owing, int step);
    std::vector<int> barringSteps(int owing, const std::vector<int> &rules);

    /// Whether any of the goals can be met.
    static Probe anyOf(std::vector<FormulaId> goals, const Baseline &baseline);

    /// Drops rules from the last to the first, so the result depends on what is possible and not on
    /// the engine or on `core`, which only spares the questions about rules that it leaves out.
    Guilt findGuilty(const Probe &probe, const Rules &rules, std::vector<int> core, const Baseline &baseline,
                     bool forNote = false);
    /// A behaviour in which the goal is met and the rule is broken, under the `others` alone.
    std::optional<Evidence> showBreach(int clause, Force force, FormulaId goal,
                                       const std::vector<int> &others);
    Evidence evidence(Evidence::Shows shows, int clause, const Answer &answer, const Rules &rules,
                      const Baseline &baseline);

    /// Whether an earlier finding means that one of this kind with these names is dropped.
    bool isCovered(FindingKind kind, const std::vector<int> &clauses) const;
    /// Whether an earlier conflict of duties or reparations names only clauses among these, which are sorted.
    bool hasConflictWithin(const std::vector<int> &clauses) const
    {
        return isCovered(FindingKind::SituationalConflict, clauses);
    }
    /// Whether one earlier finding names all of these, and whether one names only such.
    bool hasFindingAround(const std::vector<int> &clauses) const;
    /// The clauses of the findings that name only some or all of these.
    std::vector<int> findingsWithin(const std::vector<int> &clauses) const;
    /// The earlier finding that is the same defect, if there is one.
    Finding *twinOf(FindingKind kind, const std::vector<int> &clauses);
    /// Reports a finding, unless it is covered. `probe` is impossible under `rules`.
    void add(Finding finding, const Probe &probe, const Rules &rules);
    void add(Finding finding, Guilt guilt, const Probe &probe);
    /// For a finding that rests on a replayed behaviour, and so needs no second engine.
    void addShown(Finding finding) { add(std::move(finding), Probe(), Rules()); }
    /// Reports a note, unless it is accepted or an earlier finding or note has its clauses.
    void addNote(Finding note);
    /// Drops each clash of two duties that names all the rules of another and more.
    void dropWiderClashes();
    void leaveUndecided(const QString &check, std::vector<int> clauses, const Failure &failure,
                        int action = none);
    void leaveUndecided(FindingKind check, std::vector<int> clauses, const Answer &answer, int action = none);
    /// The first agents of these casts, and all who are like them.
    std::vector<int> agentsOf(std::span<const Cast> casts) const;

    /// Whether this very instance has to be broken for the goal, under rules that leave its clause out. It
    /// may be another agent's instance of the same rule that stands in the way.
    bool isCaught(int instance, FormulaId goal, const Rules &others, Oracle &asked);

    /// The stage will take the progress up to `endPercent`.
    void beginStage(const QString &name, int endPercent);
    std::vector<Answer> askAll(const std::vector<Question> &questions);
    void advance(int done, int total);

private:
    void admitBarsOf(int instance);
    void keep(Finding finding);
    void crossCheck(Finding &finding, const Probe &probe, const Rules &rules);
    void publish(bool now);

    /// Itself, unless it is of some of the rules.
    Inquiry *m_whole = this;
    CheckObserver m_observer;
    Memory m_secondMemory;
    std::optional<Oracle> m_secondOracle;
    std::optional<Bars> m_bars;
    std::map<FormulaId, std::vector<Bar>> m_ownBars;
    /// The nodes whose readers `m_bars` has, and the instances that it has.
    std::vector<bool> m_admitted;
    /// The evidence of the last permission that could be used. One witness may serve hundreds.
    std::pair<WitnessPtr, Evidence> m_lastUse;
    /// For each clause, the findings that name it.
    std::vector<std::vector<int>> m_naming;
    Progress m_progress;
    int m_stageBegin = 0;
    int m_stageEnd = 0;
    int m_published = 0;
    QElapsedTimer m_sincePublished;
};

/// Why a rule whose macros multiply its parts is left undecided.
QString describeTooManyDuties();

} // namespace fl
