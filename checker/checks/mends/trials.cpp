// A trial stops as soon as one of the old findings, or any new one, turns up.

#include "checker/checks/mends/trials.h"

#include "checker/checks/mends/legal_wording.h"

namespace fl {

namespace {

bool isSame(const Finding &one, const Finding &other)
{
    return one.kind == other.kind && one.clauses == other.clauses && one.action == other.action;
}

/// With the indices that its clauses had before the edit.
Report asBefore(Report report, const Proposal &proposal)
{
    if (proposal.kind != Mend::Kind::Removal)
        return report;
    const auto restore = [&proposal](int &clause) { clause += clause >= proposal.clause ? 1 : 0; };
    for (Finding &finding : report.findings)
        std::ranges::for_each(finding.clauses, restore);
    for (Undecided &open : report.undecided)
        std::ranges::for_each(open.clauses, restore);
    for (ClauseAnswer &permission : report.permissions)
        restore(permission.clause);
    return report;
}

} // namespace

Trials::Trials(const Report &report, std::vector<int> findings, CheckOptions options,
               std::shared_ptr<Memory> memory, Cancellation cancelled)
    : m_report(report), m_findings(std::move(findings)), m_options(std::move(options)),
      m_memory(std::move(memory)), m_cancelled(std::move(cancelled))
{
    constexpr int patienceMs = 10000;
    m_options.crossCheck.reset();
    m_options.notes = false;
    m_options.switchedOff.clear();
    for (const int clause : report.switchedOff)
        m_options.switchedOff += report.theory->regulation->clauses[clause].label.text;
    m_options.backend.timeoutMs = std::min(m_options.backend.timeoutMs, patienceMs);
}

bool Trials::isToBeCleared(const Finding &found) const
{
    return std::ranges::any_of(m_findings,
                               [&](int index) { return isSame(found, m_report.findings[index]); });
}

bool Trials::speaksAgainst(const Finding &found) const
{
    return isToBeCleared(found) || std::ranges::none_of(m_report.findings, [&](const Finding &known) {
               return isSame(found, known);
           });
}

bool Trials::isNewlyUndecided(const Undecided &open) const
{
    return std::ranges::any_of(m_findings,
                               [&](int index) { return open.clauses == m_report.findings[index].clauses; }) ||
           std::ranges::none_of(m_report.undecided, [&](const Undecided &known) {
               return known.check == open.check && known.clauses == open.clauses &&
                      known.action == open.action;
           });
}

/// A permission that is left with no occasion is no finding, but whoever mends a draft does not mean that.
bool Trials::isNewlyEmpty(const ClauseAnswer &permission) const
{
    return !permission.arises && std::ranges::any_of(m_report.permissions, [&](const ClauseAnswer &known) {
        return known.clause == permission.clause && known.arises;
    });
}

bool Trials::passes(const Report &after) const
{
    return after.complete &&
           std::ranges::none_of(after.findings, std::bind_front(&Trials::speaksAgainst, this)) &&
           std::ranges::none_of(after.undecided, std::bind_front(&Trials::isNewlyUndecided, this)) &&
           std::ranges::none_of(after.permissions, std::bind_front(&Trials::isNewlyEmpty, this));
}

Trials::Result Trials::tryOut(const Proposal &proposal) const
{
    if (m_cancelled.isRequested())
        return {};
    const Regulation &regulation = *m_report.theory->regulation;
    const Cancellation stop = m_cancelled.inner();
    CheckObserver observer;
    observer.partial = [&](const Report &sofar) {
        if (std::ranges::any_of(asBefore(sofar, proposal).findings, [this](const Finding &found) {
                return !found.mayYetBeDropped() && speaksAgainst(found);
            }))
            stop.request();
    };
    CheckResult result =
        check(spliced(regulation.text, lastFirst(proposal.splices)), m_options, observer, stop, m_memory);
    if (!result.report)
        return {};
    const Report after = asBefore(std::move(*result.report), proposal);
    if (passes(after))
        return {mendOf(regulation, *after.theory->regulation, proposal)};
    return {.remains = std::ranges::any_of(after.findings, std::bind_front(&Trials::isToBeCleared, this))};
}

} // namespace fl
