// Puts the proposals for a finding on trial, the lightest first. A clause is struck out only if nothing else
// helps.

#include "checker/checks/mends/mender.h"

#include "checker/checks/mends/figures.h"
#include "checker/checks/mends/new_review.h"
#include "checker/checks/mends/precedence.h"
#include "checker/checks/mends/removal.h"
#include "checker/checks/mends/slips.h"
#include "checker/checks/mends/trials.h"

#include <numeric>

namespace fl {

namespace {

/// The first guess that works bounds a search by halves, which first tries the guess's neighbour.
std::optional<Mend> nearest(const Trials &trials, const Figure &figure)
{
    if (trials.tryOut(figure.turnedTo(figure.guesses.back())).remains)
        return std::nullopt;
    int failing = figure.value;
    for (int working : figure.guesses) {
        std::optional<Mend> best = trials.tryOut(figure.turnedTo(working)).mend;
        if (!best) {
            failing = working;
            continue;
        }
        for (int tried = working + (working > failing ? -1 : 1); std::abs(working - failing) > 1;
             tried = std::midpoint(working, failing)) {
            std::optional<Mend> nearer = trials.tryOut(figure.turnedTo(tried)).mend;
            (nearer ? working : failing) = tried;
            if (nearer)
                best = std::move(nearer);
        }
        return best;
    }
    return std::nullopt;
}

std::vector<Mend> mendsFor(const Regulation &regulation, const Finding &finding, const Trials &trials)
{
    constexpr int mostMends = 6;
    std::vector<Mend> mends;
    const auto keep = [&mends](std::optional<Mend> mend) {
        const bool works = mend.has_value();
        if (mend && std::ranges::find(mends, mend->change, &Mend::change) == mends.end())
            mends.push_back(std::move(*mend));
        return works;
    };
    const auto tryAll = [&](const std::vector<Proposal> &proposals) {
        for (const Proposal &proposal : proposals)
            keep(count(mends) < mostMends ? trials.tryOut(proposal).mend : std::nullopt);
    };
    if (finding.commonMend)
        keep(finding.commonMend->mend);
    const int common = count(mends);
    if (finding.kind != FindingKind::DifferingFigures) {
        for (const Figure &figure : figuresIn(regulation, finding))
            keep(nearest(trials, figure));
    }
    // Where each clause demands exactly its own figure, only the other's will do.
    if (count(mends) == common &&
        (finding.kind == FindingKind::DifferingFigures || finding.clauses.size() == 2))
        tryAll(alignmentsFor(regulation, finding));
    tryAll(prioritiesFor(regulation, finding));
    tryAll(slipsIn(regulation, finding));
    for (const std::vector<Proposal> &ways : exemptionsFor(regulation, finding)) {
        for (const Proposal &way : ways) {
            if (count(mends) >= mostMends || keep(trials.tryOut(way).mend))
                break;
        }
    }
    if (mends.empty())
        tryAll(removalsFor(regulation, finding));
    return mends;
}

} // namespace

std::optional<std::vector<Mend>> mendsOf(const Report &report, int finding, const CheckOptions &options,
                                         const std::shared_ptr<Memory> &memory, const Cancellation &cancelled)
{
    std::vector<Mend> mends = mendsFor(*report.theory->regulation, report.findings[finding],
                                       Trials(report, {finding}, options, memory, cancelled));
    NewReview review(report, finding, options, cancelled);
    for (Mend &mend : mends) {
        if (review.speaksAgainst(mend)) {
            mend.wording.clear();
            mend.ofText.reset();
        }
    }
    return cancelled.isRequested() ? std::nullopt : std::optional(std::move(mends));
}

std::vector<int> findingsMendedUnasked(const Report &report)
{
    constexpr int most = 8;
    std::vector<int> first;
    for (int finding = 0; report.complete && finding < count(report.findings) && count(first) < most;
         ++finding) {
        if (!report.findings[finding].accepted && !report.isFolded(finding))
            first.push_back(finding);
    }
    return first;
}

Mends firstMends(const Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                 Mends known, const Cancellation &cancelled)
{
    for (const int finding : findingsMendedUnasked(report)) {
        if (known.contains(finding))
            continue;
        if (std::optional<std::vector<Mend>> mends = mendsOf(report, finding, options, memory, cancelled))
            known[finding] = std::move(*mends);
    }
    return known;
}

} // namespace fl
