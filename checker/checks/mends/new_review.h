// Shows that a mend's wording does its work: the reworded text, read anew with no FL, has lost the finding.

#pragma once

#include "checker/checks/check.h"

namespace fl {

class NewReview
{
public:
    /// `options` are those of the report's check.
    NewReview(const Report &report, int finding, CheckOptions options, Cancellation cancelled);

    /// The finding's sentences still clash after this edit, which keeps each of them in its place.
    bool stillFinds(const Splice &edit);

private:
    bool findsIn(const Regulation &draft) const;

    const Regulation &m_regulation;
    CheckOptions m_options;
    Cancellation m_cancelled;
    /// Each sentence by its heading, and by its place under that.
    std::vector<std::pair<int, int>> m_sentences;
    /// Those whose text is read. None stands for all.
    std::vector<int> m_headings;
    /// Whether the text as it stands shows the finding, once that is known.
    std::optional<bool> m_isInText;
};

} // namespace fl
