// A clause goes with its lines. If another statement names it, the mended draft has an error and fails its
// trial.

#include "checker/checks/mends/removal.h"

#include "model/prose/citation.h"
#include "model/tr.h"

namespace fl {

std::optional<Proposal> removalOf(const Regulation &regulation, int clause)
{
    const Splice lines = removalOfLines(regulation.text, regulation.clauses[clause].span);
    if (std::ranges::count_if(regulation.clauses, [&lines](const Clause &other) {
            return lines.span.begin <= other.span.begin && other.span.begin < lines.span.end;
        }) > 1)
        return std::nullopt;
    return Proposal{.kind = Mend::Kind::Removal,
                    .splices = {lines},
                    .change = Tr::tr("Strike out %1.").arg(cite(regulation, clause)),
                    .clause = clause};
}

std::vector<Proposal> removalsFor(const Regulation &regulation, const Finding &finding)
{
    constexpr int mostClauses = 4;
    std::vector<Proposal> proposals;
    // A clause that is wrong by itself was meant to say something else, which its hint suggests.
    const int fewest = finding.kind == FindingKind::NoLawfulWay ? 1 : 2;
    if (count(finding.clauses) < fewest || count(finding.clauses) > mostClauses)
        return proposals;
    for (const int clause : finding.clauses) {
        if (std::optional<Proposal> proposal = removalOf(regulation, clause))
            proposals.push_back(std::move(*proposal));
    }
    return proposals;
}

} // namespace fl
