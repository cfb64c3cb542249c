// The verdict rests on the check with the order in force, where a settled conflict can hide no other. A
// second check without the order shows what that has settled.

#include "checker/review/giving_way.h"

#include "model/syntax/documents.h"
#include "model/syntax/reader.h"

namespace fl {

namespace {

/// Every other statement keeps its place and its index.
QString withoutOrders(const Regulation &regulation)
{
    QString text = regulation.text;
    for (const DocumentOrder &order : regulation.documentOrders) {
        const Unreviewed *mark = regulation.markOf(order);
        std::replace_if(
            text.begin() + (mark != nullptr ? mark->mark : order.span).begin, text.begin() + order.span.end,
            [](QChar c) { return c != u'\n'; }, QChar(u' '));
    }
    return text;
}

/// The clause of the lowest document, if that is below the document of another. Otherwise `none`.
int yieldingAmong(const Regulation &regulation, const DocumentRanks &ranks, const std::vector<int> &clauses)
{
    const auto documentOf = [&](int clause) {
        return regulation.documentOf(regulation.clauses[clause].heading);
    };
    int yielding = none;
    for (const int clause : clauses) {
        const auto isAbove = [&](int other) { return ranks.prevails(documentOf(other), documentOf(clause)); };
        if (yielding == none ? std::ranges::any_of(clauses, isAbove) : isAbove(yielding))
            yielding = clause;
    }
    return yielding;
}

} // namespace

void noteWhatGivesWay(Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                      const Cancellation &cancelled)
{
    const Regulation &regulation = *report.theory->regulation;
    const DocumentRanks ranks(regulation);
    if (ranks.isEmpty())
        return;
    const CheckOptions plain{
        .backend = options.backend, .switchedOff = options.switchedOff, .shortcuts = options.shortcuts};
    const Report unranked =
        check(withoutOrders(regulation), plain, {}, cancelled, memory).report.value_or(Report());
    report.complete = !cancelled.isRequested();
    const auto has = [](const std::vector<Finding> &list, const Finding &finding) {
        return std::ranges::count(list, finding.clauses, &Finding::clauses) > 0;
    };
    std::vector<Finding> settled;
    for (const std::vector<Finding> *list : {&unranked.findings, &unranked.notes}) {
        for (const Finding &finding : *list) {
            const int yielding = yieldingAmong(regulation, ranks, finding.clauses);
            if (yielding != none && !has(report.findings, finding) && !has(report.notes, finding) &&
                !has(settled, finding))
                settled.push_back({.kind = FindingKind::GivesWay,
                                   .clauses = finding.clauses,
                                   .subject = yielding,
                                   .agents = finding.agents,
                                   .safety = finding.safety});
        }
    }
    // That a rule which gives way altogether binds nobody is the same news again.
    std::erase_if(report.findings, [&](const Finding &finding) {
        return finding.kind == FindingKind::VacuousRule && !has(unranked.findings, finding) &&
               std::ranges::count(settled, finding.subject, &Finding::subject) > 0;
    });
    report.notes.insert(report.notes.begin(), settled.begin(), settled.end());
}

} // namespace fl
