// A regulation without the rules that make no difference to the clashes of some duties. Most rules of a large
// draft are such bystanders. Without them each question is cheaper, and an edit to one changes no answer.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

class Reduction
{
public:
    Reduction(Inquiry &inquiry, const std::vector<DutyRef> &duties);

    /// Whether the oracle is another than the inquiry's. Its verdicts then hold for the whole only in a
    /// situation that has no own steps, and its witnesses are no evidence.
    bool isNarrow() const { return m_oracle.has_value(); }
    Oracle &oracle() { return m_oracle ? *m_oracle : m_inquiry.oracle; }
    /// Of all that decides which of those situations are clashes, with the duties in their order.
    Digest digest() const;

private:
    Digest withWhatIsRead(Digest digest, std::span<const Node> support) const;

    Inquiry &m_inquiry;
    const std::vector<DutyRef> &m_duties;
    /// For each clause.
    std::vector<bool> m_bystanders;
    std::optional<Network> m_network;
    std::optional<Oracle> m_oracle;
};

} // namespace fl
