// What the cutter makes of a sentence: its norms, each still a few stretches of the sentence's own words.

#pragma once

#include "model/reading/cutting/tokens.h"

namespace fl::reading {

enum class Force : std::uint8_t { Duty, Ban, Right, Release, Status, NotStatus };

/// A stretch of a sentence beside the party and the act.
struct Adjunct {
    enum class Kind : std::uint8_t {
        If,
        Unless,
        Detail, ///< It was not understood, so it counts as a circumstance, in its own words.
        Wider,  ///< "including…", "even if…": it narrows nothing.
        Aim,    ///< "in order to…", "in accordance with…": nor does this.
        Over,   ///< "notwithstanding…"
        Under,  ///< "subject to…"
        Figure
    };
    Kind kind = Kind::Detail;
    /// With its opening words, and without them.
    Range range{};
    Range body{};
};

/// A term or an amount, and what the norm makes of it.
struct Figure {
    enum class Kind : std::uint8_t {
        Deadline, ///< The act comes within the term after its event,
        Wait,     ///< or not until the term has passed,
        Lead,     ///< or so long before its event.
        Duration,
        Period,    ///< The act recurs.
        Frequency, ///< It is done no more than `times` in the term.
        Amount
    };
    enum class Bound : std::uint8_t { Exact, AtLeast, AtMost, MoreThan, LessThan };

    Kind kind = Kind::Amount;
    /// As the sentence words it: a ban on "more than 5" has `MoreThan`.
    Bound bound = Bound::Exact;
    Quantity quantity{};
    int at = none;
    /// All its words, and those of the event that it is counted from or to.
    Range range{};
    Range event{};
    int times = 0;
};

struct Norm {
    Force force = Force::Duty;
    /// For a status that is about an act, as "the fee is not refundable" is: the force that it has for that
    /// act.
    std::optional<Force> forceOfAct{};
    Range subject{};
    /// Who acts: the subject, or after a passive whoever follows "by".
    Range party{};
    bool isPassive = false;
    /// The verb, or the word of a status. `none` where a noun names the act, as in "smoking is prohibited".
    int head = none;
    /// "be", before the word of a status.
    int copula = none;
    /// What follows the head, as far as it is part of the act.
    Range object{};
    std::vector<Adjunct> adjuncts{};
    std::vector<Figure> figures{};
    bool atOnce = false;
    bool inEveryCase = false;
    /// It is a proviso to what comes before it in the sentence.
    bool isProviso = false;
    /// The words of its modal.
    Range modal{};

    /// What it does to its act or its state of affairs.
    Force effect() const { return forceOfAct.value_or(force); }
    bool isOfAct() const { return effect() < Force::Status; }
};

struct CutSentence {
    enum class Status : std::uint8_t { NoNorm, Unread, PartlyRead, Read };

    /// Null if it has no words.
    std::shared_ptr<const Tokens> tokens{};
    Status status = Status::NoNorm;
    std::vector<Norm> norms{};
    /// What no norm has, if it may matter. For an unread sentence, all of it.
    std::vector<Span> notRead{};
};

} // namespace fl::reading
