// Shows that a mend's wording does its work: the reworded text, read anew with no FL, has lost the finding.

#pragma once

#include "checker/checks/check.h"
#include "checker/results/mend.h"

namespace fl {

class NewReview
{
public:
    /// `options` are those of the report's check.
    NewReview(const Report &report, int finding, CheckOptions options, Cancellation cancelled);

    /// The finding's sentences may still clash once the mend has reworded them.
    bool speaksAgainst(const Mend &mend);

private:
    std::vector<int> sentencesIn(const Regulation &draft) const;
    /// Where a number occurs twice, the whole text may make it lead to another provision than was meant.
    bool citesAmiss(const Regulation &mended, Span words) const;
    /// `headings` are those whose text is read. None stands for all. A check that gives no full answer
    /// has not shown the finding to be gone.
    bool mayFindIn(const Regulation &draft, const std::vector<int> &headings) const;

    const Regulation &m_regulation;
    CheckOptions m_options;
    Cancellation m_cancelled;
    /// Each sentence by its heading, and by its place under that.
    std::vector<std::pair<int, int>> m_sentences;
    std::vector<int> m_headings;
    /// The reader wrote one of its clauses.
    bool m_isRead = false;
    /// Whether the finding's articles show it by themselves, once that is known.
    std::optional<bool> m_isInArticles;
};

} // namespace fl
