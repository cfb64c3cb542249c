// A regulation without the rules that make no difference to the clashes of some duties. Most rules of a large
// draft are such irrelevant, and without them each question is cheaper.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

class Reduction
{
public:
    /// With no duties it is the whole regulation.
    Reduction(Inquiry &inquiry, const std::vector<DutyRef> &duties);

    /// Whether the oracle is another than the inquiry's. Its verdicts then hold for the whole only in a
    /// situation that has no own steps, and its witnesses are no evidence.
    bool isNarrow() const { return m_oracle.has_value(); }
    Oracle &oracle() { return m_oracle ? *m_oracle : m_inquiry.oracle; }

private:
    Inquiry &m_inquiry;
    std::optional<Network> m_network;
    std::optional<Oracle> m_oracle;
};

} // namespace fl
