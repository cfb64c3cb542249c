// The sentences for the atoms of FL, from which `reading.h` builds the rest.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

enum class Mood { States, Demands };

/// `inside_building` as “inside building”.
QString term(const QString &name);

/// The noun for a quantifier's variable, with no article: "tenant", "other tenant", "person".
QString nounOf(const Expr &quantifier);

/// The name of an interval, counter or macro, with its owner where it has one.
QString ownedTerm(const Regulation &regulation, const Reference &reference);

/// The term for what is in effect when `is_student`, or a macro such as `is_teacher`, holds. Otherwise empty.
QString statusOf(const Regulation &regulation, const Expr &expr);

QString phraseOfAtom(const Regulation &regulation, const Expr &atom, bool negated, Mood mood);

} // namespace fl
