// What sentences say, still in their own words. The encoder turns it into FL.

#pragma once

#include "model/language/idiom.h"
#include "model/syntax/regulation.h"
#include "model/text/citations.h"

namespace fl {

struct Party {
    enum class Kind : std::uint8_t { Unsaid, Anyone, Named };
    Kind kind = Kind::Unsaid;
    /// In the singular. In a language with genders, with its article.
    QString noun{};
    /// "some tenant", "someone": one is enough.
    bool some = false;
};

struct Bound {
    Comparison comparison = Comparison::Equal;
    Decimal number{};
    /// A value of a scale, in place of the number.
    QString word{};
};

/// "more than once in 6 months"
struct Repetition {
    int times = 0;
    Duration term{};
    Span span{};
};

/// Something done, or something that happens or holds.
struct Deed {
    Party party{};
    Predicate predicate{};
    std::optional<Bound> amount{};
    Span span{};
    std::optional<Repetition> repetition{};
};

struct Circumstance {
    enum class Kind : std::uint8_t { Event, State, Measure };
    /// `Present` is "then or before", except where it sets a duty off.
    enum class Time : std::uint8_t { Present, ThatMoment, Before, Lately, Ago };
    Deed deed{};
    /// What it is taken for if it is new.
    Kind kind = Kind::Event;
    Time time = Time::Present;
    bool negated = false;
    Duration term{};
};
/// Any one of several groups, each of which holds as a whole.
using Proviso = std::vector<std::vector<Circumstance>>;

/// The rules that a sentence speaks of.
struct CitedRules {
    /// Those of a provision; of a paragraph of the sentence's own article; those before it; all its
    /// article's; all others.
    enum class Kind : std::uint8_t { Provision, Paragraph, Foregoing, Own, Rest };
    Kind kind = Kind::Provision;
    Citation citation{};
    /// As it is written.
    QString number{};
    Span span{};
};
using CitedList = std::vector<CitedRules>;

enum class Timing : std::uint8_t { Unsaid, AtOnce, Within, For, ByEnd, UntilEnd, FromThenOn };

struct Norm {
    enum class Kind : std::uint8_t { Duty, Prohibition, Permission, Release, Question };
    Kind kind = Kind::Duty;
    std::vector<Deed> deeds{};
    /// The deeds are joined by "and".
    bool each = false;
    /// All of these hold; none of those.
    std::vector<Proviso> when{};
    std::vector<Proviso> unless{};
    /// No "if" or "when" sets it off: it only says "during".
    bool inPeriodOnly = true;
    Timing timing = Timing::Unsaid;
    Duration term{};
    Deed period{};
    /// What is owed on a breach: none or one.
    std::vector<Norm> otherwise{};
    CitedList overrides{};
    CitedList subjectTo{};
    CitedList exceptionTo{};

    Span span{};
    bool inEveryCase = false;
    /// Where it says how things are, as in "The fees are not refundable": what its one deed is taken for.
    std::optional<Circumstance::Kind> states{};
};

/// "Article 5 prevails over article 3", or with a condition, "Article 5 does not apply if…"
struct Relation {
    CitedList subjects{};
    CitedList objects{};
    Proviso condition{};
};

struct Period {
    Deed name{};
    std::vector<Deed> from{};
    std::vector<Deed> until{};
    std::optional<Duration> atLeast{};
    std::optional<Duration> atMost{};
    bool recurs = false;
};

/// "Selling the data is a way of disclosing the data"
struct Link {
    /// An act, which may be new; or else the name of something that the draft has.
    struct Side {
        Deed deed{};
        QString name{};
    };
    LinkKind kind = LinkKind::Same;
    std::array<Side, 2> sides{};
};

/// Of the sentences of one article.
struct Meaning {
    std::vector<Party> parties{};
    std::vector<Period> periods{};
    std::vector<Norm> norms{};
    std::vector<Relation> relations{};
    /// Penalties for breaching the rules of other articles.
    std::vector<std::pair<CitedList, Norm>> penalties{};
    std::vector<Link> links{};
};

/// A stretch of a sentence, and what it was taken for.
struct Piece {
    enum class Role : std::uint8_t { Keyword, Party, Modal, Act, Condition, Term, Amount, Reference };
    Span span{};
    Role role = Role::Keyword;
};

/// Thrown for words that cannot be given a meaning, or only a misleading one.
struct Misunderstanding {
    Span span{};
    QString message{};
};

} // namespace fl
