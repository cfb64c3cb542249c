// The one verdict on a draft. The terminal, the window and the PDF only put it into words and colours.

#pragma once

#include "checker/results/report.h"
#include "model/reading/coverage.h"

namespace fl {

struct Verdict {
    /// The first that applies.
    enum class Kind {
        EnginesDisagree,
        NothingToCheck,
        Unfinished,
        Undecided,
        Defects,
        /// No defect, but some of the text is unread or unreviewed, or there is something else to look at.
        NoDefectSoFar,
        Coherent
    };

    Kind kind = Kind::Unfinished;
    /// Findings. Those that are accepted, or else rest on a guess, count only as such.
    int errors = 0;
    int warnings = 0;
    int accepted = 0;
    int guessed = 0;
    /// Conflicts between documents that their order settles.
    int givingWay = 0;
    /// Those that are not accepted.
    int remarks = 0;
    Coverage coverage{};

    /// Why the FL may not yet be what the text says. Each counts statements, or for `lookAlikes` pairs of
    /// names.
    int unreviewed = 0;
    int pending = 0;
    int reworded = 0;
    int ofNobody = 0;
    int lookAlikes = 0;
    /// Clauses with words that were kept and not understood.
    int quoting = 0;

    int openFindings() const { return errors + warnings + guessed; }
    /// Every norm is read and reviewed, and no remark is open. `--strict` asks for this too.
    bool isSettled() const
    {
        return coverage.isWhole() && coverage.unreviewed + unreviewed + pending + remarks == 0;
    }
};

Verdict verdictOf(const Report &report);

/// It assumes something that the lawyer has not confirmed.
bool restsOnGuess(const Regulation &regulation, const Finding &finding);

/// Nothing is encoded yet. A check finds that nothing can happen, which is no news to the drafter.
bool isBlank(const Regulation &regulation);

} // namespace fl
