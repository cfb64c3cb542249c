// No defect hides another. A check of traps looks for a behaviour, such as one in which an order is placed,
// and there may be none. If the guilty rules are sound, as a plain ban on orders is, they are an honest
// excuse. But if they rule orders out only because they contradict each other, that is a defect too, and the
// check tries again without them.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// The rules among these that are in a finding when these are a draft of their own. Sorted. All of them if
/// that is undecided.
std::vector<int> defectiveAmong(Inquiry &inquiry, const std::vector<int> &rules);

inline bool isHonestExcuse(Inquiry &inquiry, const std::vector<int> &rules)
{
    return defectiveAmong(inquiry, rules).empty();
}

/// One question, as it is asked again and again with fewer rules.
class Retrial
{
public:
    /// The rules that are `inQuestion` are never left out.
    Retrial(Inquiry &inquiry, std::vector<int> inQuestion)
        : m_inquiry(inquiry), m_inQuestion(std::move(inQuestion))
    {
    }

    Rules remaining(Rules rules) const;
    /// Given that the probe is impossible under the rules: whether it is to be asked again. `involved` may
    /// add to the guilty rules those that the goal itself speaks of.
    using Involved = std::function<std::vector<int>(const std::vector<int> &guilty)>;
    bool leavesOutDefects(const Probe &probe, const Rules &rules, const Answer &answer,
                          const Involved &involved = {});
    /// Call it once a behaviour is found. A question that ends in an honest excuse was hidden by no defect.
    void reportDefects();

private:
    Inquiry &m_inquiry;
    std::vector<int> m_inQuestion;
    std::vector<int> m_leftOut;
    std::vector<Finding> m_defects;
};

/// Adds the defects that retrials came upon to the findings, unless the check has found them itself.
void reportUncovered(Inquiry &inquiry);

} // namespace fl
