// The regulation without the rules that make no difference to the clashes of some duties: those that have a
// remedy which leaves these duties alone. In a large draft that is most rules, and without them each question
// is cheaper.

#pragma once

#include "checker/search/premises.h"
#include "checker/shortcuts/remedies/harmless.h"

namespace fl {

class Reduction
{
public:
    /// With no `harmless` it is the whole regulation.
    Reduction(Premises &premises, Harmless *harmless, const std::vector<DutyRef> &duties);

    /// Whether the oracle is another than that of the premises. Its verdicts then hold for the whole only in
    /// a situation that has no own steps, and its witnesses are no evidence.
    bool isNarrow() const { return m_oracle.has_value(); }
    Oracle &oracle() { return m_oracle ? *m_oracle : m_premises.oracle; }

private:
    Premises &m_premises;
    std::optional<Network> m_network;
    std::optional<Oracle> m_oracle;
};

} // namespace fl
