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
    return stricter.empty() && looser.empty() && std::ranges::none_of(background, &BackgroundChange::matters)
               ? Verdict::Same
               : Verdict::Different;
}

} // namespace fl
