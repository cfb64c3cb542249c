// Each atom has four whole sentences, so that a translation never has to negate or conjugate.

#include "model/prose/phrases.h"

#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/tr.h"

#include <array>

namespace fl {
namespace {

/// Stated, denied, demanded and forbidden.
using Forms = std::array<const char *, 4>;

constexpr Forms finished{QT_TRANSLATE_NOOP("FormaLex", "%1 takes place"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 does not take place"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 must take place"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 must not take place")};
constexpr Forms happening{QT_TRANSLATE_NOOP("FormaLex", "%1 is under way"),
                          QT_TRANSLATE_NOOP("FormaLex", "%1 is not under way"),
                          QT_TRANSLATE_NOOP("FormaLex", "%1 must be under way"),
                          QT_TRANSLATE_NOOP("FormaLex", "%1 must not be under way")};
constexpr Forms occurred{QT_TRANSLATE_NOOP("FormaLex", "%1 has taken place"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 has never taken place"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 must have taken place"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 must never have taken place")};
constexpr Forms inEffect{QT_TRANSLATE_NOOP("FormaLex", "%1 is in effect"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 is not in effect"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 must be in effect"),
                         QT_TRANSLATE_NOOP("FormaLex", "%1 must not be in effect")};
constexpr Forms equals{
    QT_TRANSLATE_NOOP("FormaLex", "%1 is %2"), QT_TRANSLATE_NOOP("FormaLex", "%1 is not %2"),
    QT_TRANSLATE_NOOP("FormaLex", "%1 must be %2"), QT_TRANSLATE_NOOP("FormaLex", "%1 must not be %2")};
constexpr Forms below{QT_TRANSLATE_NOOP("FormaLex", "%1 is less than %2"),
                      QT_TRANSLATE_NOOP("FormaLex", "%1 is at least %2"),
                      QT_TRANSLATE_NOOP("FormaLex", "%1 must be less than %2"),
                      QT_TRANSLATE_NOOP("FormaLex", "%1 must be at least %2")};
constexpr Forms above{QT_TRANSLATE_NOOP("FormaLex", "%1 is more than %2"),
                      QT_TRANSLATE_NOOP("FormaLex", "%1 is at most %2"),
                      QT_TRANSLATE_NOOP("FormaLex", "%1 must be more than %2"),
                      QT_TRANSLATE_NOOP("FormaLex", "%1 must be at most %2")};
constexpr Forms holds{
    QT_TRANSLATE_NOOP("FormaLex", "%1 holds"), QT_TRANSLATE_NOOP("FormaLex", "%1 does not hold"),
    QT_TRANSLATE_NOOP("FormaLex", "%1 must hold"), QT_TRANSLATE_NOOP("FormaLex", "%1 must not hold")};
constexpr Forms constant{QT_TRANSLATE_NOOP("FormaLex", "anything at all is the case"),
                         QT_TRANSLATE_NOOP("FormaLex", "the impossible is the case"),
                         QT_TRANSLATE_NOOP("FormaLex", "nothing need be done"),
                         QT_TRANSLATE_NOOP("FormaLex", "the impossible must be the case")};

QString pick(const Forms &forms, bool negated, Mood mood)
{
    return Tr::tr(forms[(mood == Mood::Demands ? 2 : 0) + (negated ? 1 : 0)]);
}

QString agentOf(const Regulation &regulation, const Reference &reference)
{
    if (reference.binder == none)
        return Tr::tr("that person");
    return Tr::tr("the %1").arg(nounOf(regulation.exprs[reference.binder]));
}

QString actionOf(const Regulation &regulation, const Reference &reference)
{
    if (reference.agent.isEmpty() || !regulation.hasRoles())
        return reference.name.text;
    return Tr::tr("%1 by %2").arg(reference.name.text, agentOf(regulation, reference));
}

QString comparisonOf(const Regulation &regulation, const Expr &atom, bool negated, Mood mood)
{
    const Comparison comparison = atom.comparison;
    const Forms &forms = comparison <= Comparison::NotEqual                                         ? equals
                         : comparison == Comparison::Less || comparison == Comparison::GreaterEqual ? below
                                                                                                    : above;
    const bool opposite = comparison == Comparison::NotEqual || comparison == Comparison::LessEqual ||
                          comparison == Comparison::GreaterEqual;

    return pick(forms, negated != opposite, mood)
        .arg(ownedTerm(regulation, atom.subject),
             atom.other.isEmpty() ? readNumber(atom.number) : ownedTerm(regulation, atom.other));
}

QString amountOf(const Expr &atom)
{
    constexpr std::array forms{QT_TRANSLATE_NOOP("FormaLex", "an amount of %1"),
                               QT_TRANSLATE_NOOP("FormaLex", "an amount other than %1"),
                               QT_TRANSLATE_NOOP("FormaLex", "an amount of less than %1"),
                               QT_TRANSLATE_NOOP("FormaLex", "an amount of at most %1"),
                               QT_TRANSLATE_NOOP("FormaLex", "an amount of more than %1"),
                               QT_TRANSLATE_NOOP("FormaLex", "an amount of at least %1")};
    return Tr::tr(forms[static_cast<int>(atom.comparison)]).arg(readNumber(atom.number));
}

} // namespace

QString term(const QString &name)
{
    return Tr::tr("“%1”").arg(QString(name).replace(u'_', u' '));
}

QString nounOf(const Expr &quantifier)
{
    QString role = quantifier.subject.isEmpty() ? Tr::tr("person") : quantifier.subject.name.text;
    role.replace(u'_', u' ');
    if (quantifier.number == 0)
        return role;
    return quantifier.number == 1 ? Tr::tr("second %1").arg(role)
                                  : role + u' ' + quantifier.subject.agent.text;
}

QString ownedTerm(const Regulation &regulation, const Reference &reference)
{
    if (reference.agent.isEmpty() || !regulation.hasRoles())
        return term(reference.name.text);
    return Tr::tr("%1 for %2").arg(term(reference.name.text), agentOf(regulation, reference));
}

QString phraseOfAtom(const Regulation &regulation, const Expr &atom, bool negated, Mood mood)
{
    switch (atom.kind) {
    case ExprKind::True:
    case ExprKind::False:
        return pick(constant, negated != (atom.kind == ExprKind::False), mood);
    case ExprKind::Finished:
        return pick(finished, negated, mood).arg(actionOf(regulation, atom.subject));
    case ExprKind::Amount:
        return Tr::tr("%1 with %2")
            .arg(pick(finished, negated, mood).arg(actionOf(regulation, atom.subject)), amountOf(atom));
    case ExprKind::Happening:
        return pick(happening, negated, mood).arg(actionOf(regulation, atom.subject));
    case ExprKind::Occurred:
        return pick(occurred, negated, mood).arg(actionOf(regulation, atom.subject));
    case ExprKind::Output:
        return pick(equals, negated, mood)
            .arg(Tr::tr("the latest result of %1").arg(actionOf(regulation, atom.subject)),
                 term(atom.other.name.text));
    case ExprKind::Fact:
        if (regulation.facts[atom.subject.target].kind == FactKind::YesOrNo)
            break;
        [[fallthrough]];
    case ExprKind::Compare:
        return comparisonOf(regulation, atom, negated, mood);
    case ExprKind::BelongsTo:
        return pick(equals, negated, mood)
            .arg(agentOf(regulation, atom.subject), someoneWithRole(atom.subject.name.text));
    default:
        break;
    }
    // A macro is a defined term, so it is read by its name, as a yes-or-no fact is.
    const QString status = statusOf(regulation, atom);
    return status.isEmpty() ? pick(holds, negated, mood).arg(ownedTerm(regulation, atom.subject))
                            : pick(inEffect, negated, mood).arg(status);
}

QString statusOf(const Regulation &regulation, const Expr &expr)
{
    Reference status = expr.subject;
    if (expr.kind == ExprKind::Macro && status.name.text.startsWith(u"is_"))
        status.name.text.remove(0, 3);
    else if (expr.kind != ExprKind::Open)
        return {};
    return ownedTerm(regulation, status);
}

} // namespace fl
