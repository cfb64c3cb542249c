// Negations are pushed inwards as the formula is read, so that few reach the reader.

#include "model/prose/reading.h"

#include "model/prose/citation.h"
#include "model/prose/phrases.h"
#include "model/prose/times.h"
#include "model/tr.h"

namespace fl {
namespace {

class Reader
{
public:
    explicit Reader(const Regulation &regulation) : m_regulation(regulation) {}

    QString phrase(Written formula, Mood mood) const
    {
        const Expr &expr = at(formula.expr);
        const bool negated = formula.negated;
        if (expr.operands.empty())
            return phraseOfAtom(m_regulation, expr, negated, mood);
        const Written first{expr.operands[0], negated};
        switch (expr.kind) {
        case ExprKind::Not:
            return phrase({first.expr, !negated}, mood);
        case ExprKind::And:
        case ExprKind::Or:
            return junction(expr, negated, mood);
        case ExprKind::Implies:
            if (negated)
                return joinWithAnd({operand({first.expr}, mood), operand({expr.operands[1], true}, mood)});
            return Tr::tr("if %1, then %2").arg(condition({first.expr}), phrase({expr.operands[1]}, mood));
        case ExprKind::Iff:
            return Tr::tr("%1 exactly when %2")
                .arg(operand(first, mood), operand({expr.operands[1]}, Mood::States));
        case ExprKind::Eventually:
        case ExprKind::Always:
            return ((expr.kind == ExprKind::Always) != negated ? Tr::tr("from then on, %1")
                                                               : Tr::tr("sooner or later, %1"))
                .arg(phrase(first, mood));
        case ExprKind::WithinTerm:
        case ExprKind::ForTerm:
            return ((expr.kind == ExprKind::WithinTerm) != negated ? Tr::tr("within %1, %2")
                                                                   : Tr::tr("for %1, %2"))
                .arg(readTerm(expr.term), phrase(first, mood));
        case ExprKind::Lately:
            return (negated ? Tr::tr("at no time in the last %1, %2")
                            : Tr::tr("at some time in the last %1, %2"))
                .arg(readTerm(expr.term), phrase({first.expr}, Mood::States));
        case ExprKind::Ago:
            return (negated ? Tr::tr("%1 have not passed since %2")
                            : Tr::tr("at least %1 have passed since %2"))
                .arg(readTerm(expr.term), operand({first.expr}, Mood::States));
        case ExprKind::ForAll:
        case ExprKind::Exists:
            return quantified(expr, negated, phrase(first, mood));
        default:
            if (!negated)
                return affirmed(expr, mood);
            return (mood == Mood::States ? Tr::tr("it is not so that (%1)")
                                         : Tr::tr("it must not be so that (%1)"))
                .arg(affirmed(expr, Mood::States));
        }
    }

    /// In brackets if it has parts of its own that could be mistaken for its neighbours'.
    QString operand(Written formula, Mood mood) const
    {
        const QString text = phrase(formula, mood);
        return bare(formula).operands.empty() ? text : u'(' + text + u')';
    }

    QString clause(ExprId id, bool asks) const
    {
        const Expr &expr = at(id);
        if (expr.isQuantifier())
            return quantified(expr, false, clause(expr.operands[0], asks));
        if (expr.kind == ExprKind::Unless)
            return clause(expr.operands[0], asks) + u' ' + exemption(expr.rider());
        if (expr.isRule())
            return rule(expr, asks);
        if (expr.isPermission())
            return permission(expr, asks);
        QStringList parts;
        for (const ExprId part : expr.operands)
            parts.append(clause(part, asks));
        return parts.join(u' ' + (expr.kind == ExprKind::And ? Tr::tr("Also,") : Tr::tr("Or else,")) + u' ');
    }

    QString exemption(ExprId id) const { return Tr::tr("This does not apply if %1.").arg(condition({id})); }

private:
    const Expr &at(ExprId id) const { return m_regulation.exprs[id]; }

    const Expr &bare(Written formula) const
    {
        while (at(formula.expr).kind == ExprKind::Not)
            formula.expr = at(formula.expr).operands[0];
        return at(formula.expr);
    }

    QString condition(Written formula) const
    {
        const ExprKind kind = bare(formula).kind;
        return kind == ExprKind::And || kind == ExprKind::Or ? phrase(formula, Mood::States)
                                                             : operand(formula, Mood::States);
    }

    QString junction(const Expr &expr, bool negated, Mood mood) const
    {
        const bool isAnd = expr.kind == ExprKind::And;
        const bool forbidsTogether = isAnd && negated && mood == Mood::Demands;
        QStringList parts;
        for (const ExprId part : expr.operands)
            parts.append(forbidsTogether ? operand({part}, Mood::States) : operand({part, negated}, mood));
        if (forbidsTogether)
            return Tr::tr("it must not be that, at the same moment, %1").arg(joinWithAnd(parts));
        return isAnd != negated ? joinWithAnd(parts) : Tr::tr("either %1").arg(joinWithOr(parts));
    }

    static QString quantified(const Expr &expr, bool negated, const QString &body)
    {
        return ((expr.kind == ExprKind::ForAll) != negated ? Tr::tr("for every %1, %2")
                                                           : Tr::tr("for some %1, %2"))
            .arg(nounOf(expr), body);
    }

    /// The operators whose negation has no phrase of its own.
    QString affirmed(const Expr &expr, Mood mood) const
    {
        const ExprId first = expr.operands[0];
        if (expr.kind == ExprKind::Until)
            return Tr::tr("%1 until the moment, which does come, when %2")
                .arg(operand({first}, mood), operand({expr.operands[1]}, Mood::States));
        if (expr.kind == ExprKind::Throughout)
            return Tr::tr("throughout %1, %2")
                .arg(ownedTerm(m_regulation, expr.subject), phrase({first}, mood));
        if (expr.isPermission()) {
            const QString use = phrase({first}, mood);
            return Tr::tr("sooner or later, %1")
                .arg(expr.rider() == none ? use : Tr::tr("%1 while %2").arg(use, condition({expr.rider()})));
        }
        if (expr.isRule()) {
            QString demand = phrase({first, expr.kind == ExprKind::Prohibition}, mood);
            if (expr.rider() != none)
                demand = Tr::tr("%1, or failing that, %2").arg(demand, phrase({expr.rider()}, mood));
            return (expr.kind == ExprKind::EventualObligation ? Tr::tr("sooner or later, %1")
                                                              : Tr::tr("from then on, %1"))
                .arg(demand);
        }
        if (expr.kind == ExprKind::Within)
            return Tr::tr("by the end of %1, %2")
                .arg(ownedTerm(m_regulation, expr.subject), phrase({first}, mood));
        return phraseOfAtom(m_regulation, expr, false, mood);
    }

    QString rule(const Expr &expr, bool asks) const
    {
        const Written body{expr.operands[0]};
        const Expr &inner = at(body.expr);
        const Mood mood = asks ? Mood::States : Mood::Demands;
        QString text;
        if (expr.kind == ExprKind::EventualObligation)
            text = (asks ? Tr::tr("does the draft ensure that, sooner or later, %1?")
                         : Tr::tr("at least once, %1."))
                       .arg(phrase(body, mood));
        else if (expr.kind == ExprKind::Prohibition && asks)
            text = Tr::tr("does the draft rule out that %1?").arg(phrase(body, mood));
        else if (expr.kind == ExprKind::Prohibition && inner.kind == ExprKind::Finished &&
                 inner.subject.agent.isEmpty())
            text = Tr::tr("%1 is forbidden.").arg(inner.subject.name.text);
        else if (expr.kind == ExprKind::Prohibition)
            text = Tr::tr("it must never be that %1.").arg(phrase(body, Mood::States));
        else if (asks)
            text = Tr::tr("does the draft ensure that, at every moment, %1?").arg(phrase(body, mood));
        else if (inner.kind == ExprKind::Implies)
            text = Tr::tr("whenever %1, %2.")
                       .arg(condition({inner.operands[0]}), consequence(inner.operands[1]));
        else
            text = Tr::tr("at every moment, %1.").arg(phrase(body, mood));
        if (expr.rider() == none)
            return text;
        const QString repair =
            asks ? Tr::tr("A breach does not count if %1.").arg(phrase({expr.rider()}, mood))
                 : Tr::tr("On a breach, %1.").arg(consequence(expr.rider()));
        return text + u' ' + repair;
    }

    /// `A -> B` is often written for "B afterwards", so the reading says that it means "B at once".
    QString consequence(ExprId id) const
    {
        const QString demand = phrase({id}, Mood::Demands);
        return at(id).kind == ExprKind::Finished ? Tr::tr("%1 at that same moment").arg(demand) : demand;
    }

    QString permission(const Expr &expr, bool asks) const
    {
        QString use = phrase({expr.operands[0]}, Mood::States);
        if (expr.rider() != none && expr.kind == ExprKind::PersistentPermission)
            use = Tr::tr("%1 then or later, each time that %2").arg(use, condition({expr.rider()}));
        else if (expr.rider() != none)
            use = Tr::tr("%1 while %2").arg(use, condition({expr.rider()}));
        QString text;
        if (expr.kind == ExprKind::Permission)
            text = asks ? Tr::tr("can it lawfully be that %1?") : Tr::tr("it is permitted that %1.");
        else
            text = asks ? Tr::tr("can it lawfully be, again and again, that %1?")
                        : Tr::tr("it is permitted, again and again, that %1.");
        text = text.arg(use);
        if (expr.exception != none)
            text += u' ' +
                    Tr::tr("This is an exception to %1.").arg(cite(m_regulation.exceptions[expr.exception]));
        return text;
    }

    const Regulation &m_regulation;
};

void gatherConjuncts(const Regulation &regulation, Written formula, std::vector<Written> &conjuncts)
{
    const Expr &expr = regulation.exprs[formula.expr];
    if (expr.kind == ExprKind::Not) {
        gatherConjuncts(regulation, {expr.operands[0], !formula.negated}, conjuncts);
    } else if (expr.kind == (formula.negated ? ExprKind::Or : ExprKind::And)) {
        for (const ExprId part : expr.operands)
            gatherConjuncts(regulation, {part, formula.negated}, conjuncts);
    } else if (expr.kind == ExprKind::Implies && formula.negated) {
        gatherConjuncts(regulation, {expr.operands[0]}, conjuncts);
        gatherConjuncts(regulation, {expr.operands[1], true}, conjuncts);
    } else {
        conjuncts.push_back(formula);
    }
}

QString join(QStringList items, const QString &lastTwo)
{
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    return lastTwo.arg(items.join(u", "), last);
}

} // namespace

QString readClause(const Regulation &regulation, const Clause &clause)
{
    QString text = Reader(regulation).clause(clause.formula, clause.kind == ClauseKind::Question);
    // A Spanish question opens with its mark, and a name that opens a sentence keeps its spelling.
    const int first = text.startsWith(u'¿') ? 1 : 0;
    const Expr &form = regulation.exprs[clause.formula];
    if (form.kind != ExprKind::Prohibition ||
        !text.startsWith(regulation.exprs[form.operands[0]].subject.name.text + u' '))
        text[first] = text[first].toUpper();
    for (const ExprId condition : clause.exemptions)
        text += u' ' + Reader(regulation).exemption(condition);
    if (!clause.yieldsTo.empty())
        text += u' ' + Tr::tr("This gives way to %1.").arg(cite(regulation, clause.yieldsTo));
    return text;
}

QString readFormula(const Regulation &regulation, Written formula)
{
    return Reader(regulation).phrase(formula, Mood::States);
}

QString readDemand(const Regulation &regulation, Written formula)
{
    return Reader(regulation).phrase(formula, Mood::Demands);
}

QString readAll(const Regulation &regulation, const std::vector<Written> &formulas)
{
    std::vector<Written> conjuncts;
    for (const Written &formula : formulas)
        gatherConjuncts(regulation, formula, conjuncts);
    const Reader reader(regulation);
    QStringList inEffect;
    QStringList parts;
    for (const Written &formula : conjuncts) {
        if (const QString status = statusOf(regulation, regulation.exprs[formula.expr]);
            !status.isEmpty() && !formula.negated)
            inEffect.append(status);
        else
            parts.append(conjuncts.size() > 1 ? reader.operand(formula, Mood::States)
                                              : reader.phrase(formula, Mood::States));
    }
    inEffect.removeDuplicates();
    parts.removeDuplicates();
    if (!inEffect.isEmpty())
        parts.prepend((inEffect.size() == 1 ? Tr::tr("%1 is in effect") : Tr::tr("%1 are in effect"))
                          .arg(joinWithAnd(inEffect)));
    return joinWithAnd(parts);
}

QString joinWithAnd(const QStringList &items)
{
    return join(items, Tr::tr("%1 and %2"));
}

QString joinWithOr(const QStringList &items)
{
    return join(items, Tr::tr("%1 or %2"));
}

QString someoneWithRole(const QString &role)
{
    if (role == noAssignedRole)
        return Tr::tr("someone with no role");
    const QString noun = QString(role).replace(u'_', u' ');
    const bool vowel =
        QStringView(u"aeio").contains(noun.front().toLower()) || noun.startsWith(u"und", Qt::CaseInsensitive);
    return (vowel ? Tr::tr("an %1") : Tr::tr("a %1")).arg(noun);
}

} // namespace fl
