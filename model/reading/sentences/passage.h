// The words of one sentence while it is being parsed, each with the part that it has been taken for.

#pragma once

#include "model/reading/sentences/vocabulary.h"

namespace fl {

class Passage
{
public:
    using Role = Piece::Role;

    Passage(const Vocabulary &vocabulary, Words words);

    Range all() const { return {0, count(words)}; }

    int match(Cue cue, Range range) const { return idiom.cues().match(cue, words, range); }
    bool is(Cue cue, int at) const
    {
        return at >= 0 && at < count(words) && idiom.cues().has(cue, words[at]);
    }
    bool isMark(int at, char16_t mark) const;
    /// Whether the cue is all of the range.
    bool isAll(Cue cue, Range range) const { return !range.isEmpty() && match(cue, range) == range.size(); }
    /// Moves the range past the cue, if that opens it.
    bool take(Cue cue, Range &range, Role role = Role::Keyword);
    /// The first place, or `none`.
    int find(Cue cue, Range range) const;
    int findComma(Range range) const;
    /// Without commas at its ends.
    Range trimmed(Range range) const;

    /// "thirty (30)", "2,400". Moves the range past it.
    std::optional<int> takeNumber(Range &range) const;
    /// The same, which may have decimals.
    std::optional<Decimal> takeDecimal(Range &range) const;
    std::optional<Duration> takeTerm(Range &range) const;
    bool opensWithTerm(Range range) const { return takeTerm(range).has_value(); }
    /// The first term that is no part of a declared phrase. Empty if there is none.
    Range findTerm(Range range) const;
    /// "articles 3 and 4". Empty if the range does not open with one.
    CitedList takeCitations(Range &range);

    void mark(Range range, Role role);
    /// Takes the words out of the phrase around them.
    void lift(Range range, Role role);
    /// Fails if any words are left in the range.
    void expectEnd(Range range) const;
    /// The words that are still there. Fails if they hide a term or a condition.
    Words phrase(Range range, Role role);
    Span spanOf(Range range) const;
    QString quote(Range range) const;
    [[noreturn]] void fail(Range range, const QString &message) const;
    /// Neighbours with one role are one piece. A word with no role is in none.
    std::vector<Piece> pieces() const;
    /// Forgets what the words were taken for.
    void forget(Range range);

    const Vocabulary &vocabulary;
    const Idiom &idiom;
    Words words;

private:
    std::vector<std::optional<Role>> m_roles;
    std::vector<bool> m_lifted;
};

} // namespace fl
