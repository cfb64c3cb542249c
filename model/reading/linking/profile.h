// One norm with all that linking and writing need to know of it: its gist, and which of its figures FL can
// say.

#pragma once

#include "model/reading/linking/cases.h"
#include "model/reading/linking/gist.h"
#include "model/reading/linking/holdings.h"
#include "model/reading/linking/limits.h"

namespace fl::reading {

struct Profile {
    int sentence = none;
    const Tokens *tokens = nullptr;
    const Norm *norm = nullptr;
    Doer doer{};
    Gist gist{};
    Cases cases{};
    std::vector<Limit> limits{};
    std::vector<Holding> holdings{};
    /// When the act is to be done, how long something lasts, and how much. Each may be null.
    const Figure *timing = nullptr;
    const Figure *duration = nullptr;
    const Figure *amount = nullptr;
    /// What the amount counts: a currency, "%", or the root of a noun.
    QString unit{};

    /// It says how things are, and is written as an act, since a link joins it to one.
    bool isTakenAsAct = false;
    /// Those of its limits that a link sets beside others, each with the unit in which a term is then
    /// counted.
    std::vector<std::pair<int, Unit>> compared{};

    Force effect() const
    {
        const Force own = norm->effect();
        return !isTakenAsAct || own < Force::Status ? own : own == Force::Status ? Force::Duty : Force::Ban;
    }
    bool isOfAct() const { return effect() < Force::Status; }
    bool forbids() const { return effect() == Force::Ban || effect() == Force::NotStatus; }
    /// A ban that has one of these only sets a limit.
    bool hasFigure() const { return timing != nullptr || duration != nullptr || amount != nullptr; }
    bool isTimed(Figure::Kind kind) const { return timing != nullptr && timing->kind == kind; }
};

/// In text order.
std::vector<Profile> profilesOf(const std::vector<CutSentence> &sentences, const WordStock &stock);

/// "Not before 30 days" leaves the last day, and "not within 30 days" does not.
bool barsLastDay(const Profile &profile);

/// "May leave on 30 days' notice" has an act that needs a notice, while in "shall give notice 30 days before
/// leaving" the act is the notice.
bool needsOwnNotice(const Profile &profile);

} // namespace fl::reading
