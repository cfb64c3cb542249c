// Only edits to a clause that the findings share are tried, the clause with the most findings first.

#include "checker/checks/mends/folding.h"

#include "checker/checks/mends/precedence.h"
#include "checker/checks/mends/removal.h"
#include "checker/checks/mends/slips.h"
#include "checker/checks/mends/trials.h"

#include <set>

namespace fl {

namespace {

/// Two findings are as soon read as one with a note.
constexpr int fewestFolded = 3;
/// Each costs a few checks of the draft, for which the user waits.
constexpr int mostClausesTried = 4;

/// Errors and warnings are listed apart, so they are folded apart.
using SharedClause = std::pair<int, Severity>;

std::map<SharedClause, std::vector<int>> unfoldedFindings(const Report &report)
{
    std::map<SharedClause, std::vector<int>> byClause;
    for (int index = 0; index < count(report.findings); ++index) {
        const Finding &finding = report.findings[index];
        for (const int clause : finding.accepted || finding.commonMend ? std::vector<int>() : finding.clauses)
            byClause[{clause, severityOf(finding.kind)}].push_back(index);
    }
    return byClause;
}

std::vector<Proposal> proposalsFor(const Report &report, int clause, const std::vector<int> &findings)
{
    const Regulation &regulation = *report.theory->regulation;
    std::vector<int> others;
    for (const int finding : findings)
        append(others, report.findings[finding].clauses);
    sortUnique(others);
    std::erase(others, clause);

    std::vector<Proposal> proposals = prioritiesBetween(regulation, clause, others);
    append(proposals, slipsIn(regulation, report.findings[findings[0]]));
    std::erase_if(proposals, [clause](const Proposal &proposal) { return proposal.clause != clause; });
    if (std::optional<Proposal> removal = removalOf(regulation, clause))
        proposals.push_back(std::move(*removal));
    return proposals;
}

} // namespace

void foldFindings(Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                  const Cancellation &cancelled)
{
    for (std::set<SharedClause> tried; count(tried) < mostClausesTried;) {
        auto byClause = unfoldedFindings(report);
        std::erase_if(byClause, [&tried](const auto &entry) {
            return count(entry.second) < fewestFolded || tried.contains(entry.first);
        });
        if (byClause.empty())
            return;
        const auto most =
            std::ranges::max_element(byClause, {}, [](const auto &entry) { return entry.second.size(); });
        const int clause = most->first.first;
        const std::vector<int> &findings = most->second;
        tried.insert(most->first);

        const Trials trials(report, findings, options, memory, cancelled);
        for (const Proposal &proposal : proposalsFor(report, clause, findings)) {
            if (std::optional<Mend> mend = trials.tryOut(proposal).mend) {
                const auto common =
                    std::make_shared<const CommonMend>(CommonMend{std::move(*mend), clause, findings});
                for (const int finding : findings)
                    report.findings[finding].commonMend = common;
                break;
            }
        }
    }
}

} // namespace fl
