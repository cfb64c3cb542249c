// Tries each proposed edit by checking the edited draft. A trial stops as soon as the old finding, or any new
// one, turns up.

#include "checker/checks/mends/mender.h"

#include "checker/checks/mends/figures.h"
#include "checker/checks/mends/legal_wording.h"
#include "checker/checks/mends/precedence.h"
#include "checker/checks/mends/slips.h"
#include <numeric>

namespace fl {

namespace {

bool isSame(const Finding &one, const Finding &other)
{
    return one.kind == other.kind && one.clauses == other.clauses && one.action == other.action;
}

class Mender
{
public:
    Mender(const Report &report, const Finding &finding, CheckOptions options, std::shared_ptr<Memory> memory,
           Cancellation cancelled)
        : m_report(report), m_regulation(*report.theory->regulation), m_finding(finding),
          m_options(std::move(options)), m_memory(std::move(memory)), m_cancelled(std::move(cancelled))
    {
        constexpr int patienceMs = 10000;
        m_options.crossCheck.reset();
        m_options.notes = false;
        m_options.switchedOff.clear();
        for (const int clause : report.switchedOff)
            m_options.switchedOff += m_regulation.clauses[clause].label.text;
        m_options.backend.timeoutMs = std::min(m_options.backend.timeoutMs, patienceMs);
    }

    std::vector<Mend> run()
    {
        constexpr int mostMends = 6;
        std::vector<Mend> mends;
        const auto keep = [&mends](std::optional<Mend> mend) {
            const bool works = mend.has_value();
            if (mend)
                mends.push_back(std::move(*mend));
            return works;
        };
        for (const Figure &figure : figuresIn(m_regulation, m_finding))
            keep(nearest(figure));
        std::vector<Proposal> proposals = prioritiesFor(m_regulation, m_finding);
        append(proposals, slipsIn(m_regulation, m_finding));
        for (const Proposal &proposal : proposals)
            keep(count(mends) < mostMends ? tryOut(proposal).mend : std::nullopt);
        for (const std::vector<Proposal> &ways : exemptionsFor(m_regulation, m_finding)) {
            for (const Proposal &way : ways) {
                if (count(mends) >= mostMends || keep(tryOut(way).mend))
                    break;
            }
        }
        return mends;
    }

private:
    struct Trial {
        std::optional<Mend> mend{};
        /// The finding itself is still there.
        bool remains = false;
    };

    bool speaksAgainst(const Finding &found) const
    {
        return isSame(found, m_finding) || std::ranges::none_of(m_report.findings, [&](const Finding &known) {
                   return isSame(found, known);
               });
    }

    bool isNewlyUndecided(const Undecided &open) const
    {
        return open.clauses == m_finding.clauses ||
               std::ranges::none_of(m_report.undecided, [&](const Undecided &known) {
                   return known.check == open.check && known.clauses == open.clauses &&
                          known.action == open.action;
               });
    }

    Trial tryOut(const Proposal &proposal) const
    {
        if (m_cancelled.isRequested())
            return {};
        const Cancellation stop = m_cancelled.inner();
        CheckObserver observer;
        observer.partial = [&](const Report &sofar) {
            if (std::ranges::any_of(sofar.findings, [this](const Finding &found) {
                    return !found.mayYetBeDropped() && speaksAgainst(found);
                }))
                stop.request();
        };
        const CheckResult result = check(spliced(m_regulation.text, lastFirst(proposal.splices)), m_options,
                                         observer, stop, m_memory);
        if (!result.report)
            return {};
        const Report &after = *result.report;
        if (after.complete &&
            std::ranges::none_of(after.findings,
                                 [this](const Finding &found) { return speaksAgainst(found); }) &&
            std::ranges::none_of(after.undecided,
                                 [this](const Undecided &open) { return isNewlyUndecided(open); }))
            return {mendOf(m_regulation, *after.theory->regulation, proposal)};
        return {.remains = std::ranges::any_of(
                    after.findings, [this](const Finding &found) { return isSame(found, m_finding); })};
    }

    /// The first guess that works bounds a search by halves, which first tries the guess's neighbour.
    std::optional<Mend> nearest(const Figure &figure) const
    {
        if (tryOut(figure.turnedTo(figure.guesses.back())).remains)
            return std::nullopt;
        int failing = figure.value;
        for (int working : figure.guesses) {
            std::optional<Mend> best = tryOut(figure.turnedTo(working)).mend;
            if (!best) {
                failing = working;
                continue;
            }
            for (int tried = working + (working > failing ? -1 : 1); std::abs(working - failing) > 1;
                 tried = std::midpoint(working, failing)) {
                std::optional<Mend> nearer = tryOut(figure.turnedTo(tried)).mend;
                (nearer ? working : failing) = tried;
                if (nearer)
                    best = std::move(nearer);
            }
            return best;
        }
        return std::nullopt;
    }

    const Report &m_report;
    const Regulation &m_regulation;
    const Finding &m_finding;
    CheckOptions m_options;
    std::shared_ptr<Memory> m_memory;
    Cancellation m_cancelled;
};

} // namespace

std::optional<std::vector<Mend>> mendsOf(const Report &report, int finding, const CheckOptions &options,
                                         const std::shared_ptr<Memory> &memory, const Cancellation &cancelled)
{
    std::vector<Mend> mends = Mender(report, report.findings[finding], options, memory, cancelled).run();
    return cancelled.isRequested() ? std::nullopt : std::optional(std::move(mends));
}

Mends firstMends(const Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                 Mends known, const Cancellation &cancelled)
{
    for (int finding = 0;
         report.complete && finding < std::min(findingsMendedUnasked, count(report.findings)); ++finding) {
        if (known.contains(finding) || report.findings[finding].accepted)
            continue;
        if (std::optional<std::vector<Mend>> mends = mendsOf(report, finding, options, memory, cancelled))
            known[finding] = std::move(*mends);
    }
    return known;
}

} // namespace fl
