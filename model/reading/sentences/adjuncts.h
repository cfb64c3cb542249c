// Reads the phrases that stand before a norm's subject or after its act: conditions, terms, exceptions and
// references.

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

/// It adds what it reads to a norm, whose kind it may change: "may only if" forbids.
class AdjunctParser
{
public:
    AdjunctParser(Passage &passage, Norm &norm, Party party)
        : m_passage(passage), m_norm(norm), m_party(std::move(party))
    {
    }

    /// Whether an adjunct opens the range. Some can only open a sentence.
    bool opens(Range range, bool atFront) const;
    /// The first place at which one opens, or the end.
    int find(Range range) const;
    /// The range is adjuncts and nothing more.
    void parse(Range range, bool atFront);
    /// "wait 30 days after giving notice before leaving". Returns the words of the act, or nothing.
    std::optional<Range> parseWait(Range range);
    /// Once the deeds are known.
    void finish();
    /// Whether the sentence is to the effect that something be done before something else.
    bool precedesAct() const { return m_precedes.has_value(); }

    /// Set by "only", ahead of the adjunct that it limits.
    bool only = false;
    /// For a norm that `precedesAct`: how long before.
    Circumstance notice{};

private:
    std::optional<Cue> cueAt(Range range, bool atFront) const;
    bool isTimeOfDay(Range range) const;
    int endOf(Cue cue, Range range, bool atFront) const;
    void parseOne(Cue cue, Range range);
    void parseTerm(Cue cue, Range range);
    void parseReference(Cue cue, Range range);
    void parseBefore(Range range);
    Proviso conditionAfter(Cue cue, Range range);
    void setTiming(Timing timing, Range range);
    void addStart(const Proviso &start);
    bool forbids() const { return m_norm.kind == Norm::Kind::Prohibition; }

    Passage &m_passage;
    Norm &m_norm;
    Party m_party;
    std::vector<Proviso> m_required;
    std::optional<Deed> m_precedes;
    Proviso m_start;
    /// How a term of a permission, or "later than", looks back at its start.
    std::optional<Circumstance::Time> m_looksBack;
    bool m_startRequired = false;
    bool m_reversed = false;
};

} // namespace fl
