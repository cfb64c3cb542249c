// The results of a check, as plain values. checker/explain puts them into words and pictures.

#pragma once

#include "checker/results/failure.h"
#include "checker/results/mend.h"
#include "checker/results/remark.h"
#include "model/behaviour/behaviour.h"
#include "model/logic/theory.h"

namespace fl {

enum class FindingKind {
    UnrealizableBackground,
    DeadAction,
    NoLegalBehaviour,
    ContradictingObligations,
    VacuousRule,
    ConflictingReparations,
    ForbiddenReparation,
    PlainAndRepaired,
    SituationalConflict,
    ImpossiblePermission,
    BlockedDuty,
    PenalisedPermission,
    CurtailedPermission,
    ReleasedDuty,
    DifferingFigures,
    NoLawfulWay,
    // Notes: they are no defects, and have no severity.
    RedundantRule,
    SimilarActions,
    UnmarkedException,
    GivesWay
};

/// `no-legal-behaviour`: the name in `--format brief`, in JSON and in `accept` statements.
QString kindName(FindingKind kind);
Severity severityOf(FindingKind kind);

/// How a question takes a rule.
enum class Force : std::uint8_t { Off, AsWritten, Strict };
/// One for each clause. Anything but a rule is off.
using RuleSet = std::vector<Force>;

/// A rule that rules an action out whenever a formula holds.
struct ShownBar {
    int clause = none;
    int action = none;
    FormulaId when = Formulas::falsity;
};

/// A replayed behaviour that shows something.
struct Evidence {
    enum class Shows {
        LegalBehaviour,
        PermissionUsed,  ///< by `clause`
        QuestionSettled, ///< an example for the question `clause`, or a counterexample to it
        RuleLeftOut,     ///< what becomes possible without the rule `clause`
        DutyBlocked,     ///< someone is willing to obey `clause`, and is barred
        OtherDraftOnly   ///< the draft that does not have `clause` allows it, and it breaks `clause`
    };

    Shows shows = Shows::LegalBehaviour;
    int clause = none;
    /// The rules that it obeys and the formula that it satisfies.
    std::shared_ptr<const RuleSet> rules{};
    FormulaId goal = Formulas::truth;
    /// The clauses that it is about.
    std::vector<int> concerned{};
    /// What the goal calls for, and beside it what unrelated parts of the regulation call for.
    std::shared_ptr<const Behaviour> behaviour{};
    std::shared_ptr<const std::vector<std::shared_ptr<const Behaviour>>> elsewhere{};
    /// What `behaviour` has to respect besides the elements that it moves.
    std::vector<int> intervals{};
    std::vector<int> sequences{};
    std::vector<int> exclusions{};
    std::vector<int> instances{};
    /// What blocks a duty.
    std::vector<ShownBar> bars{};
    /// As an ending of a story: that it begins as the others do.
    FormulaId beginning = Formulas::truth;
};

/// `theory.instances[instance].duties[index]`
struct DutyRef {
    int instance = none;
    int index = none;

    bool operator<(const DutyRef &other) const
    {
        return std::tie(instance, index) < std::tie(other.instance, other.index);
    }
};

/// One of two clauses that can both be obeyed, and still disagree.
struct OverlapSide {
    int clause = none;
    /// Its duty, or else the `P` or `N` form. Neither for a rule that bars an act.
    DutyRef duty{};
    ExprId form = none;
    /// The part that holds the figure in which the two differ, if they do.
    FormulaId figure = none;
};

struct Finding {
    FindingKind kind = FindingKind::NoLegalBehaviour;
    /// The clauses that it names, in file order.
    std::vector<int> clauses{};
    /// The one among them that was being checked: the permission, or the repaired or blocked rule.
    int subject = none;
    /// The declaration of an action that is dead or has no lawful way, or of the first of two that look like
    /// one.
    int action = none;
    int otherAction = none;
    /// The duty that cannot be met, or the two that clash.
    std::vector<DutyRef> duties{};
    /// For checks 14 to 16. In a note, the narrower is the second.
    std::vector<OverlapSide> sides{};
    /// For a blocked duty: the instance, and whether it is its reparation that is blocked.
    int instance = none;
    bool ofReparation = false;
    /// For a redundant rule: rules that imply it, of which none can be spared.
    std::vector<int> impliedBy{};
    /// The agents that it holds for. Empty with no roles.
    std::vector<int> agents{};
    std::vector<Evidence> evidence{};
    /// False if a rule is named only because the question of dropping it was undecided.
    bool minimal = true;
    /// Below 1 if it rests on a guess. It is set when the check ends.
    double safety = 1;
    /// The reason in the `accept` statement that matches it.
    std::optional<QString> accepted{};
    /// The second engine that confirmed it, under `--cross-check`.
    QString confirmedBy{};
    /// Only `checkAndProofread` looks for one.
    std::shared_ptr<const CommonMend> commonMend{};

    /// A note on two provisions that disagree, which a careful drafter would look at.
    bool isOfConflict() const
    {
        return kind == FindingKind::UnmarkedException || kind == FindingKind::GivesWay;
    }
    /// In a running check: a clash among more than two rules goes if a clash among fewer of them turns up.
    bool mayYetBeDropped() const { return duties.size() == 2 && clauses.size() > 2; }
};

enum class Outcome { Yes, No, Undecided };

/// Whether a permission is possible, or a question holds.
struct ClauseAnswer {
    int clause = none;
    Outcome outcome = Outcome::Undecided;
    /// False for a permission whose condition never holds in a legal behaviour. It counts as possible.
    bool arises = true;
    std::optional<Evidence> evidence{};
};

struct Undecided {
    /// A finding kind; `query`; or `guilty`, for whether a rule is needed in a finding.
    QString check{};
    std::vector<int> clauses{};
    int action = none;
    Failure failure{};
};

struct Report {
    std::shared_ptr<const Theory> theory{};
    /// SHA-256 of the checked text in UTF-8, in hexadecimal.
    QString textHash{};
    QString engine{};
    QString secondEngine{};
    std::vector<Finding> findings{};
    /// They have no bearing on the verdict, and nor have the rules for which the question of a note was
    /// undecided.
    /// Redundant rules are among them only if `allNotes`.
    std::vector<Finding> notes{};
    bool allNotes = false;
    std::vector<int> undecidedNotes{};
    /// On the legal text. Only `checkAndProofread` looks for them.
    std::vector<Remark> remarks{};
    std::vector<ClauseAnswer> permissions{};
    std::vector<ClauseAnswer> queries{};
    std::vector<Undecided> undecided{};
    /// Rules that later checks did without: the guilty of a contradiction, and those left undecided.
    std::vector<int> setAside{};
    std::vector<int> switchedOff{};
    /// A behaviour that obeys all the rules that remain.
    std::optional<Evidence> example{};
    /// False while the check is running, and for good if it was cancelled.
    bool complete = false;
    /// Questions put by the analysis, and how many runs of an engine they took.
    int questions = 0;
    int engineRuns = 0;

    enum class Verdict { Coherent, Defects, Undecided };
    /// Of the FL alone, as scripts are told it; people are told that of verdict.h. Undecided wins over
    /// defects, and accepted warnings do not count.
    Verdict verdict() const;
    /// Whether it is shown under an earlier finding that the same mend clears.
    bool isFolded(int finding) const;
};

/// The names of a finding, sorted bytewise: its clauses' labels, or its action.
QStringList namesOf(const Regulation &regulation, const Finding &finding);

QString hashOfText(const QString &text);

} // namespace fl
