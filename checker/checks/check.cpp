// Runs the checks in the order of docs/findings.md. The order matters, since later ones use the rules that
// remain.

#include "checker/checks/check.h"

#include "checker/backends/settings.h"
#include "checker/checks/blocked_duties.h"
#include "checker/checks/claim_checks.h"
#include "checker/checks/clash_checks.h"
#include "checker/checks/consistency_checks.h"
#include "checker/checks/curtailed_permissions.h"
#include "checker/checks/differing_figures.h"
#include "checker/checks/excuses.h"
#include "checker/checks/lawful_ways.h"
#include "checker/checks/released_duties.h"
#include "checker/checks/rule_checks.h"
#include "model/reading/assumed.h"
#include "model/reading/sentences/look_alikes.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl {
namespace {

void runChecks(Inquiry &inquiry)
{
    auto rules = std::make_shared<RuleSet>(*inquiry.noRules);
    for (int clause = 0; clause < count(*rules); ++clause) {
        if (inquiry.regulation.clauses[clause].kind == ClauseKind::Rule &&
            !contains(inquiry.report.switchedOff, clause))
            (*rules)[clause] = Force::AsWritten;
    }
    inquiry.inForce = rules;

    inquiry.beginStage(Tr::tr("Trying the background"), 3);
    if (!checkUnrealizableBackground(inquiry))
        return;
    inquiry.beginStage(Tr::tr("Trying each action"), 15);
    checkDeadActions(inquiry);
    inquiry.beginStage(Tr::tr("Looking for a legal behaviour"), 25);
    checkNoLegalBehaviour(inquiry);
    checkContradictingObligations(inquiry);
    if (!inquiry.provisional) {
        const Answer idle{Outcome::Yes, std::make_shared<Witness>(Witness{std::make_shared<Behaviour>()})};
        inquiry.report.example =
            inquiry.evidence(Evidence::Shows::LegalBehaviour, none, idle, inquiry.inForce, inquiry.lawful);
    }
    inquiry.beginStage(Tr::tr("Looking for rules that bind nobody"), 35);
    checkVacuousRules(inquiry);
    const auto lookForTraps = [&inquiry](void (*check)(Inquiry &)) {
        check(inquiry);
        reportUncovered(inquiry);
    };
    inquiry.beginStage(Tr::tr("Trying the reparations"), 45);
    lookForTraps(checkConflictingReparations);
    lookForTraps(checkForbiddenReparations);
    inquiry.beginStage(Tr::tr("Trying each duty"), 60);
    lookForTraps(checkSituationalConflictsOfOneDuty);
    inquiry.beginStage(Tr::tr("Looking for clashes between duties"), 80);
    lookForTraps(checkSituationalConflictsOfTwoDuties);
    inquiry.beginStage(Tr::tr("Trying the permissions"), 85);
    lookForTraps(checkImpossiblePermissions);
    inquiry.beginStage(Tr::tr("Looking for duties that other rules block"), 90);
    lookForTraps(checkBlockedDuties);
    lookForTraps(checkPenalisedPermissions);
    inquiry.beginStage(Tr::tr("Comparing the clauses that overlap"), 92);
    std::vector<Finding> exceptions = checkCurtailedPermissions(inquiry);
    append(exceptions, checkReleasedDuties(inquiry));
    append(exceptions, checkDifferingFigures(inquiry));
    inquiry.beginStage(Tr::tr("Looking for a lawful way to each act"), 94);
    checkLawfulWays(inquiry);
    for (Finding &note : exceptions)
        inquiry.addNote(std::move(note));
    inquiry.beginStage(Tr::tr("Answering the questions"), inquiry.options.notes ? 95 : 100);
    answerQuestions(inquiry);
    if (inquiry.options.focus)
        return;
    for (const auto &[one, other] : findLookAlikes(inquiry.regulation))
        inquiry.report.notes.push_back(
            {.kind = FindingKind::SimilarActions, .action = one, .otherAction = other});
    if (!inquiry.options.notes)
        return;
    inquiry.beginStage(Tr::tr("Looking for rules that add nothing"), 100);
    checkRedundantRules(inquiry);
}

/// Those that rest on no guess keep their order, and come first.
void rankBySafety(const Regulation &regulation, std::vector<Finding> &findings)
{
    for (Finding &finding : findings)
        finding.safety = safetyOf(assumedBetween(regulation, finding.clauses));
    std::ranges::stable_sort(findings, std::greater(), &Finding::safety);
}

} // namespace

std::shared_ptr<Memory> makeMemory()
{
    return std::make_shared<Memory>();
}

CheckOptions savedCheckOptions()
{
    const EngineSettings settings = EngineSettings::load();
    CheckOptions options{settings.optionsFor(settings.engine)};
    if (settings.crossCheck)
        options.crossCheck = settings.optionsFor(*settings.crossCheck);
    return options;
}

CheckResult check(const QString &text, const CheckOptions &options, const CheckObserver &observer,
                  const Cancellation &cancelled, const std::shared_ptr<Memory> &memory)
{
    return check(std::make_shared<const Regulation>(readRegulation(text)), options, observer, cancelled,
                 memory);
}

CheckResult check(const std::shared_ptr<const Regulation> &regulation, const CheckOptions &options,
                  const CheckObserver &observer, const Cancellation &cancelled,
                  const std::shared_ptr<Memory> &memory)
{
    CheckResult result{regulation->diagnostics};
    if (hasErrors(result.diagnostics))
        return result;
    std::vector<int> switchedOff;
    for (int clause = 0; clause < count(regulation->clauses); ++clause) {
        if (options.switchedOff.contains(regulation->clauses[clause].label.text))
            switchedOff.push_back(clause);
    }
    const Expansion expansion = expand(regulation, switchedOff);
    if (expansion.error) {
        result.diagnostics.push_back(*expansion.error);
        return result;
    }

    append(result.diagnostics, warningsOf(*expansion.theory));

    const std::shared_ptr<Memory> used = memory ? memory : makeMemory();
    Inquiry inquiry(expansion.theory, options, observer, cancelled, *used);
    inquiry.report.textHash = hashOfText(regulation->text);
    inquiry.report.switchedOff = switchedOff;
    try {
        runChecks(inquiry);
        inquiry.report.complete = true;
        used->age();
    } catch (const Stopped &) {
        inquiry.report.complete = false;
    }
    inquiry.report.questions = inquiry.oracle.questions();
    inquiry.report.engineRuns = inquiry.oracle.engineRuns();
    result.report = std::move(inquiry.report);
    rankBySafety(*regulation, result.report->findings);
    rankBySafety(*regulation, result.report->notes);
    return result;
}

} // namespace fl
