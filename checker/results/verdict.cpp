// Only a complete check of a text that is wholly read and reviewed, with nothing undecided, is called
// coherent.

#include "checker/results/verdict.h"

#include "model/prose/sources.h"
#include "model/reading/assumed.h"

namespace fl {

namespace {

Verdict::Kind kindOf(const Report &report, const Verdict &verdict)
{
    using Kind = Verdict::Kind;
    const Regulation &regulation = *report.theory->regulation;
    if (std::ranges::any_of(report.undecided,
                            [](const Undecided &open) { return open.failure.disagreement; }))
        return Kind::EnginesDisagree;
    if (isBlank(regulation))
        return Kind::NothingToCheck;
    if (!report.complete)
        return Kind::Unfinished;
    if (!report.undecided.empty())
        return Kind::Undecided;
    if (verdict.openFindings() > 0)
        return Kind::Defects;
    if (regulation.clauses.empty())
        return Kind::NothingToCheck;
    const int doubts = verdict.accepted + verdict.givingWay + verdict.reworded + verdict.ofNobody +
                       verdict.lookAlikes + verdict.quoting + count(report.switchedOff);
    return verdict.isSettled() && doubts == 0 ? Kind::Coherent : Kind::NoDefectSoFar;
}

} // namespace

Verdict verdictOf(const Report &report)
{
    const Regulation &regulation = *report.theory->regulation;
    Verdict verdict{
        .givingWay =
            static_cast<int>(std::ranges::count(report.notes, FindingKind::GivesWay, &Finding::kind)),
        .remarks = static_cast<int>(
            std::ranges::count_if(report.remarks, [](const Remark &remark) { return !remark.accepted; })),
        .coverage = coverageOf(regulation),
        .unreviewed = count(regulation.unreviewed),
        .pending = count(regulation.pending),
        .reworded = count(regulation.rewordings),
        .ofNobody = count(report.theory->emptyRanges),
        .lookAlikes =
            static_cast<int>(std::ranges::count(report.notes, FindingKind::SimilarActions, &Finding::kind))};
    for (const Clause &clause : regulation.clauses)
        verdict.quoting += quotesText(regulation, clause);
    for (const Finding &finding : report.findings) {
        if (!isBlank(regulation))
            ++(finding.accepted                              ? verdict.accepted
               : restsOnGuess(regulation, finding)           ? verdict.guessed
               : severityOf(finding.kind) == Severity::Error ? verdict.errors
                                                             : verdict.warnings);
    }
    verdict.kind = kindOf(report, verdict);
    return verdict;
}

bool restsOnGuess(const Regulation &regulation, const Finding &finding)
{
    return safetyOf(assumedBetween(regulation, finding.clauses)) < 1;
}

bool isBlank(const Regulation &regulation)
{
    return regulation.actions.empty() && regulation.clauses.empty();
}

} // namespace fl
