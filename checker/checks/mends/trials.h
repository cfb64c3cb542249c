// Tries a proposed edit by checking the edited draft: it must clear the findings that it is meant for, and
// spoil nothing else.

#pragma once

#include "checker/checks/check.h"
#include "checker/checks/mends/proposal.h"

namespace fl {

class Trials
{
public:
    /// `report` is complete, and `options` are those of its check. `findings` are to be cleared.
    Trials(const Report &report, std::vector<int> findings, CheckOptions options,
           std::shared_ptr<Memory> memory, Cancellation cancelled);

    struct Result {
        std::optional<Mend> mend{};
        /// One of the findings is still there.
        bool remains = false;
    };
    Result tryOut(const Proposal &proposal) const;

private:
    bool isToBeCleared(const Finding &found) const;
    bool speaksAgainst(const Finding &found) const;
    bool isNewlyUndecided(const Undecided &open) const;
    bool isNewlyEmpty(const ClauseAnswer &permission) const;
    bool passes(const Report &after) const;

    const Report &m_report;
    std::vector<int> m_findings;
    CheckOptions m_options;
    std::shared_ptr<Memory> m_memory;
    Cancellation m_cancelled;
};

} // namespace fl
