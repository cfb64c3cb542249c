// Reads conditions and events, such as "the tenant has given consent", "the return of the keys" and "there is
// a fire".

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

class CircumstanceParser
{
public:
    /// `implied` is whom a verb with no subject, or a pronoun, speaks of.
    CircumstanceParser(Passage &passage, Party implied) : m_passage(passage), m_implied(std::move(implied)) {}

    /// Clauses joined by "and" and "or".
    Proviso condition(Range range);
    /// The same, where the first has the implied party as its unsaid subject.
    Proviso relativeClause(Range range);
    /// A clause, a noun, or a verb as in "signing the lease".
    Proviso event(Range range);
    /// The noun after "during".
    Circumstance period(Range range);
    /// The noun after "in the event of".
    Circumstance presence(Range range);
    /// What follows "without" or "with": "the landlord's approval", "having paid", "a licence".
    Circumstance prerequisite(Range range);
    /// Lifts "at least 30 days before" and the like out of the range.
    void liftLookingBack(Range range, Circumstance &circumstance);

private:
    Proviso joined(Range range, bool subjectUnsaid);
    bool isClause(Range range);
    std::optional<Circumstance> clause(Range range, bool subjectUnsaid);
    Circumstance ofParty(Range range, const Party &party, const VerbGroup &verb);
    Circumstance ofThing(Range range, int verbAt, const VerbGroup &verb);
    std::optional<Circumstance> unconjugated(Range range);
    Deed noun(Range range);
    void classify(Circumstance &circumstance) const;

    Passage &m_passage;
    Party m_implied;
};

} // namespace fl
