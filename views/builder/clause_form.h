// The usual shapes of clause, written from a few choices so that a first rule needs no syntax.

#pragma once

#include "model/syntax/regulation.h"
#include "views/draft/splice.h"

namespace fl {

enum class Shape { Duty, Deadline, Prohibition, Penalty, Permission, Exception, Question };
enum class Asked { CanHappen, MustHappen, NeverHappens };

/// Something that a clause may be limited to.
struct Circumstance {
    enum class Kind { Always, During, Outside, After, Before, Macro };

    Kind kind = Kind::Always;
    QString name{};

    QString description() const;
};

/// Actions may be given in ordinary words. One that the regulation lacks is declared.
struct ClauseForm {
    Shape shape = Shape::Duty;
    /// Empty: anyone.
    QString role{};
    QString action{};
    /// The action on which a duty arises.
    QString trigger{};
    Circumstance circumstance{};
    /// A deadline is the close of `interval` or, with none, the action `deadline`.
    QString interval{};
    QString deadline{};
    QString penalty{};
    bool penaltyAtOnce = false;
    /// The label of the rule that an exception is to.
    QString rule{};
    Asked asked = Asked::CanHappen;
    /// Empty: one is made up.
    QString label{};
};

struct Composition {
    QStringList declarations{};
    QString label{};
    QString clause{};
    /// What the form still lacks. Then there is no clause.
    QString missing{};
};

std::vector<Circumstance> circumstancesOf(const Regulation &regulation);
/// "pay the rent" gives `PayTheRent`.
QString nameFromWords(const QString &words);
Composition compose(const Regulation &regulation, const ClauseForm &form);

/// A composition put into the text and read there.
struct Insertion {
    std::vector<Splice> splices{};
    /// Where the clause ends afterwards.
    int end = 0;
    QString reading{};
    /// Why it must not be inserted.
    QString error{};
};

/// It goes at the end of the article that holds `caret` or, outside any, after the statement there.
Insertion planInsertion(const Regulation &regulation, const Composition &composition, int caret);

} // namespace fl
