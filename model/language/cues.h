// The words by which a sentence is taken apart. Each language lists its own under these names.

#pragma once

#include "model/language/words.h"
#include <functional>
#include <map>

namespace fl {

enum class Cue : std::uint8_t {
    // The kind of norm
    Must,
    MustNot,
    May,
    NeedNot,
    ItIsProhibited,
    ItIsPermitted,
    ItIsRequired,
    IsProhibited, ///< after what is prohibited
    IsPermitted,
    Never,
    Can, ///< opens a question
    // Conditions
    If,
    Unless,
    Except,
    Only,
    Upon,
    WeakUpon, ///< "on", which mostly gives a place
    InCaseOf,
    During,
    Outside,
    Without,
    With,
    Before,
    // Time
    Within,
    NotBefore,
    LaterThan,
    For,
    AtLeast,
    Since,
    Afterwards,
    Earlier,
    InTheLast,
    AtOnce,
    Soon,
    AtThatMoment,
    ByEndOf,
    UntilEndOf,
    FromThenOn,
    Wait,
    Times, ///< after a number
    OneTime,
    TwoTimes,
    Per, ///< between a number of times and its term
    InEveryCase,
    // Breaches
    Otherwise,
    DoesSo,
    FailsTo,
    Breaches,
    OnPainOf,
    IsLiableTo,
    // Between articles
    This,
    Notwithstanding,
    SubjectTo,
    TheForegoing,
    However,
    Prevails,
    DoesNotApply,
    IsExceptionTo,
    IsSubjectTo,
    TheRest,
    // Declarations
    RunsFrom,
    RunsUntil,
    Lasts,
    Recurs,
    PartiesAre,
    IsSameAs,
    IsKindOf,
    IsOppositeOf,
    // Amounts
    Exceed,
    MoreThan,
    LessThan,
    AtMost,
    OtherThan,
    // The rest of a sentence
    And,
    Or,
    But,
    Aside,
    Adverb,
    Relative,
    Whoever,
    // From here on they are kinds of word, which a declared phrase has too.
    Determiner,
    Nobody,
    No,
    Anyone,
    Someone,
    Some,
    Pronoun,
    Preposition,
    Of,
    To,
    By,
    ForParty,
    Negation,
    InEffect,
    Hedge, ///< "should", "would": what follows is no norm
    Currency,
    Article,
    Filler, ///< makes no difference to which act is meant
    Person,
    Thing,
    Place,
    MassNoun,
    Consent, ///< something that is given, and is then there for good
    Request,
    Money,
    TimeOfDay,
    PlainDays,
    WorkingDays,
    // Kinds of verb, by their infinitive.
    LightVerb, ///< leaves the meaning to its object: "give notice"
    EmptyVerb, ///< one that adds nothing at all: "make a payment"
    StateVerb,
    StandingVerb, ///< says how things are, though it is no state: "New York law governs"
    EventVerb,    ///< "the month ends"
    MoneyVerb
};

class CueTable
{
public:
    /// Spellings are parted by `|`. In one, `(a/b)` is a choice and `[a/b]` an optional choice.
    struct Row {
        Cue cue;
        const char *spellings;
    };
    CueTable(const std::vector<Row> &rows, const std::function<Words(QStringView)> &split);

    /// How many words the longest spelling at the start of `range` takes, or 0.
    int match(Cue cue, const Words &words, Range range) const;
    bool has(Cue cue, const QString &key) const;
    bool has(Cue cue, const Word &word) const
    {
        return !word.noCue[static_cast<int>(cue)] && has(cue, word.key);
    }
    /// Sets its `noCue`.
    void annotate(Word &word) const;
    /// The first spelling.
    QString usual(Cue cue) const { return m_usual.at(cue); }

private:
    struct Spelling {
        Cue cue;
        QStringList keys;
    };
    /// By the first word, the longest first.
    QHash<QString, std::vector<Spelling>> m_spellings;
    QHash<QString, std::bitset<128>> m_opened;
    std::map<Cue, QString> m_usual;
};

} // namespace fl
