// The verdict of a comparison. As in a check, it is undecided if any part of it is.

#include "checker/results/comparison.h"

namespace fl {

DraftComparison::Verdict DraftComparison::verdict() const
{
    if (bothAllowNothing())
        return Verdict::Same;
    const auto isOpen = [](const RuleChange &change) { return !change.evidence; };
    if (std::ranges::any_of(stricter, isOpen) || std::ranges::any_of(looser, isOpen))
        return Verdict::Undecided;
    if (!stricter.empty() || !looser.empty() || std::ranges::any_of(background, &BackgroundChange::matters) ||
        (isOfTexts && !permissions.empty()))
        return Verdict::Different;
    return unread.empty() ? Verdict::Same : Verdict::Undecided;
}

} // namespace fl
