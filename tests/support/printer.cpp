// Prefers symbols and the rarer spellings, so that reading the result back tries those too.

#include "tests/support/printer.h"
#include "model/syntax/link_parser.h"

#include <array>
#include <map>

namespace fl::test {
namespace {

QString nameOf(const Reference &reference)
{
    return reference.agent.isEmpty() ? reference.name.text : reference.agent.text + '.' + reference.name.text;
}

QString listOf(const std::vector<Reference> &references, const QString &ifEmpty = {})
{
    QStringList names;
    for (const Reference &reference : references)
        names << nameOf(reference);
    return names.isEmpty() ? ifEmpty : names.join(", ");
}

QString rolesOf(const RoleList &list)
{
    QStringList members;
    for (const RoleNode &member : list.members)
        members << member.role.name.text +
                       (member.subroles.members.empty() ? "" : " {" + rolesOf(member.subroles) + '}');
    return members.join(", ") + (list.disjoint ? " disjoint" : "") + (list.cover ? " cover" : "");
}

QString scopeAndLimit(const Reference &scope, const std::optional<int> &occurrences)
{
    return (scope.isEmpty() ? "" : " only occurs in scope " + nameOf(scope)) +
           (occurrences ? QString(" occurrences %1").arg(*occurrences) : "");
}

QString termOf(const Duration &term)
{
    return term.figure().text() + ' ' + spellingOf(term.unit);
}

QString lengthOf(const Lasting &lasting)
{
    return (lasting.atLeast ? " lasts at least " + termOf(*lasting.atLeast) : "") +
           (lasting.atMost ? " lasts at most " + termOf(*lasting.atMost) : "");
}

/// With all its places, since they set the step.
QString numberOf(Decimal number)
{
    return QString::number(number.value(), 'f', number.places);
}

QString listOf(const ClauseList &list)
{
    QStringList names;
    for (const ClauseReference &reference : list)
        names << reference.name.text;
    return names.join(", ");
}

class Printer
{
public:
    explicit Printer(const Regulation &regulation) : m_regulation(regulation) {}

    QString run() const
    {
        QStringList lines;
        if (m_regulation.oneAtATime)
            lines << "timing one at a time";
        for (const RolesDecl &roles : m_regulation.roleLines)
            lines << "roles " + rolesOf(roles.list);
        for (const ActionDecl &declared : m_regulation.actions)
            lines << action(declared);
        for (const IntervalDecl &interval : m_regulation.intervals) {
            lines << sharing(interval) + "interval " + interval.name.text + " defined by actions " +
                         listOf(interval.openers, "-inf") + " - " + listOf(interval.closers, "+inf") +
                         scopeAndLimit(interval.scope, interval.occurrences) +
                         (interval.repeatedly ? " repeatedly" : "") + lengthOf(interval);
        }
        for (const CounterDecl &declared : m_regulation.counters)
            lines << counter(declared);
        for (const FactDecl &declared : m_regulation.facts)
            lines << fact(declared);
        for (const ExemptionDecl &exemption : m_regulation.exemptions)
            lines << listOf(exemption.exempted) + " do not apply if " + formula(exemption.condition);
        for (const PriorityDecl &priority : m_regulation.priorities)
            lines << listOf(priority.prevailing) + " prevail over " + listOf(priority.yielding);
        for (const LinkDecl &link : m_regulation.links)
            lines << link.left.name.text + ' ' + spellingOf(link.kind) + ' ' + link.right.name.text;
        for (const SequenceDecl &sequence : m_regulation.sequences)
            lines << "temporal actions " + listOf(sequence.actions);
        for (const MacroDecl &macro : m_regulation.macros)
            lines << "macro " + macro.name.text + " = " + formula(macro.body);
        for (const ExclusionDecl &exclusion : m_regulation.exclusions)
            lines << formula(exclusion.formula);
        for (const Clause &clause : m_regulation.clauses)
            lines << clause.label.text + (clause.kind == ClauseKind::Question ? ": ? " : ": ") +
                         formula(clause.formula);
        return lines.join('\n') + '\n';
    }

private:
    QString sharing(const ElementDecl &declared) const
    {
        return !m_regulation.hasRoles() ? "" : declared.perAgent ? "local " : "global ";
    }

    QString fact(const FactDecl &fact) const
    {
        QStringList values;
        for (const Name &value : fact.values)
            values << value.text;
        return sharing(fact) + (fact.fixed ? "fixed facts " : "facts ") + fact.name.text +
               (fact.kind == FactKind::Number
                    ? QString(" from %1 to %2")
                          .arg(numberOf({fact.minimum, fact.places}), numberOf({fact.maximum, fact.places}))
                : values.isEmpty() ? lengthOf(fact)
                                   : " one of " + values.join(", "));
    }

    QString action(const ActionDecl &action) const
    {
        QString line = (m_regulation.hasRoles() && !action.perAgent ? "impersonal action " : "action ") +
                       action.name.text;
        QStringList outputs;
        for (const Name &output : action.outputs)
            outputs << output.text;
        if (!outputs.isEmpty())
            line += " output values {" + outputs.join(", ") + '}';
        if (action.hasAmount)
            line += " with amount";
        if (!action.performers.empty())
            line += " only performable by " + listOf(action.performers);
        if (!action.party.isEmpty())
            line += " by " + action.party.text;
        if (!action.partner.isEmpty())
            line += " synchronizes with " + nameOf(action.partner) +
                    (action.autosync ? " allow autosync" : " disallow autosync");
        if (action.requirement != none)
            line += " requires that " + formula(action.requirement);
        return line + scopeAndLimit(action.scope, action.occurrences);
    }

    QString counter(const CounterDecl &counter) const
    {
        QString line = sharing(counter) + "counter " + counter.name.text +
                       QString(" init value %1 min value %2 max value %3")
                           .arg(counter.initial)
                           .arg(counter.minimum)
                           .arg(counter.maximum);
        for (const EffectDecl &effect : counter.effects) {
            line += std::array{", increases", ", decreases", ", resets", ", sets"}[int(effect.kind)] +
                    (" with action " + nameOf(effect.action));
            if (effect.kind != EffectKind::Reset)
                line +=
                    QString(effect.kind == EffectKind::Set ? " to value %1" : " by %1").arg(effect.amount);
            if (effect.guard != none)
                line += " provided that %" + formula(effect.guard) + '%';
        }
        return line + (counter.minimumImpedes ? ", reaching min impedes actions" : "") +
               (counter.maximumImpedes ? ", reaching max impedes actions" : "");
    }

    QString atom(const Expr &expr) const
    {
        const QString subject = nameOf(expr.subject);
        switch (expr.kind) {
        case ExprKind::True:
            return "⊤";
        case ExprKind::False:
            return "⊥";
        case ExprKind::Happening:
            return "isHappening(" + subject + ')';
        case ExprKind::Occurred:
            return "occurred " + subject;
        case ExprKind::Repeated:
            return subject + QString(" more than %1 times in ").arg(expr.number) + termOf(expr.term);
        case ExprKind::Output:
            return subject + " results in " + expr.other.name.text;
        case ExprKind::Open:
            return "inside(" + subject + ')';
        case ExprKind::Amount:
        case ExprKind::Fact:
        case ExprKind::Compare:
            if (expr.kind == ExprKind::Fact &&
                m_regulation.facts[expr.subject.target].kind == FactKind::YesOrNo)
                return subject;
            return subject + (expr.kind == ExprKind::Amount ? ".amount" : "") +
                   std::array{" = ", " ≠ ", " < ", " ≤ ", " > ", " ≥ "}[int(expr.comparison)] +
                   (expr.other.isEmpty() ? numberOf(expr.figure()) : nameOf(expr.other));
        case ExprKind::BelongsTo:
            return expr.subject.agent.text + ".belongsTo:" + expr.subject.name.text;
        default:
            return subject;
        }
    }

    QString formula(ExprId id) const
    {
        using K = ExprKind;
        static const std::map<K, QString> signs{{K::Not, "¬"},
                                                {K::And, " ∧ "},
                                                {K::Or, " ∨ "},
                                                {K::Implies, " → "},
                                                {K::Iff, " ↔ "},
                                                {K::Eventually, "◇"},
                                                {K::Always, "□"},
                                                {K::Until, " until "},
                                                {K::Within, "◇_"},
                                                {K::Throughout, "□_"},
                                                {K::ForAll, "FORALL"},
                                                {K::Exists, "EXISTS"},
                                                {K::Excludes, " # "},
                                                {K::Unless, " unless "},
                                                {K::Obligation, "O"},
                                                {K::Prohibition, "F"},
                                                {K::EventualObligation, "OE"},
                                                {K::Permission, "P"},
                                                {K::PersistentPermission, "PP"},
                                                {K::Release, "not obligatory"}};
        const Expr &expr = m_regulation.exprs[id];
        if (expr.operands.empty())
            return atom(expr);
        if (expr.hasTerm())
            return QString(std::array{"within %1 (%2)", "for %1 (%2)", "(%2) in the last %1",
                                      "(%2) at least %1 ago"}[int(expr.kind) - int(K::WithinTerm)])
                .arg(termOf(expr.term), formula(expr.operands[0]));
        const QString &sign = signs.at(expr.kind);
        if (expr.isQuantifier()) {
            const QString body = formula(expr.operands[0]);
            const QString role = expr.subject.isEmpty() ? "" : ':' + expr.subject.name.text;
            return expr.subject.agent.isEmpty()
                       ? body
                       : sign + '(' + expr.subject.agent.text + role + "; " + body + ')';
        }
        QStringList operands;
        for (const ExprId operand : expr.operands)
            operands << '(' + formula(operand) + ')';
        const QString everyCase = expr.inEveryCase ? " in every case" : "";
        if (expr.isRule())
            return sign + operands.join(" repaired by ") + everyCase;
        if (expr.isForm())
            return sign + '(' + operands.join(" given that ") + ')' +
                   (expr.exception == none
                        ? ""
                        : " is exception of " + listOf(m_regulation.exceptions[expr.exception])) +
                   everyCase;
        if (operands.size() > 1)
            return operands.join(sign);
        return sign + (expr.subject.isEmpty() ? "" : '{' + nameOf(expr.subject) + '}') + operands[0];
    }

    const Regulation &m_regulation;
};

} // namespace

QString printed(const Regulation &regulation)
{
    return Printer(regulation).run();
}

} // namespace fl::test
