// The parser cannot tell an agent's action from an action's output, or an action from a macro. With all
// names declared, this pass can.

#include "model/syntax/formula_resolver.h"

#include "model/tr.h"

namespace fl {
namespace {

class FormulaResolver
{
public:
    FormulaResolver(Regulation &regulation, Symbols &symbols)
        : m_regulation(regulation), m_symbols(symbols), m_done(regulation.exprs.size())
    {
    }

    void run()
    {
        for (const Expr &expr : m_regulation.exprs) {
            if (expr.isQuantifier())
                m_variables.insert(expr.subject.agent.text);
        }
        for (const ActionDecl &action : m_regulation.actions)
            root(action.requirement, action);
        for (const CounterDecl &counter : m_regulation.counters) {
            for (const EffectDecl &effect : counter.effects)
                root(effect.guard, counter);
        }
        for (const MacroDecl &macro : m_regulation.macros)
            root(macro.body, macro);
        for (const ExclusionDecl &exclusion : m_regulation.exclusions)
            root(exclusion.formula, exclusion);
        for (const Clause &clause : m_regulation.clauses) {
            m_mayExcuse.clear();
            if (clause.kind == ClauseKind::Permission || clause.kind == ClauseKind::Release)
                m_mayExcuse = m_regulation.partsOf(clause.formula);
            root(clause.formula, clause);
        }
        m_mayExcuse.clear();
        for (const ExemptionDecl &exemption : m_regulation.exemptions)
            root(exemption.condition, exemption);
        for (const Acceptance &accepted : m_regulation.acceptances)
            acceptance(accepted);
    }

private:
    void root(ExprId id, const Statement &statement)
    {
        // The actions of one declaration share their requirement.
        if (id == none || m_done[id])
            return;
        m_done[id] = true;
        m_statement = statement.span;
        visit(id);
    }

    void visit(ExprId id)
    {
        Expr &expr = m_regulation.exprs[id];
        if (expr.isQuantifier()) {
            if (!expr.subject.isEmpty())
                m_symbols.resolve(SymbolKind::Role, expr.subject, m_statement);
            for (const ExprId outer : m_binders)
                expr.number += int(m_regulation.exprs[outer].subject.name.text == expr.subject.name.text);
            m_binders.push_back(id);
        } else if (expr.isPermission()) {
            if (expr.exception != none && !contains(m_mayExcuse, id))
                m_symbols.report(
                    m_regulation.exceptions[expr.exception][0].name.span,
                    Tr::tr("Only a permission that is a clause of its own can be an exception."));
        } else if (expr.isRelease()) {
            if (!contains(m_mayExcuse, id))
                m_symbols.report(expr.span, Tr::tr("A release is a clause of its own. It cannot be asked as "
                                                   "a question, or stand inside a formula."));
        } else if (expr.kind == ExprKind::Unless) {
            exemption(expr);
            return;
        } else if (!expr.subject.isEmpty()) {
            atom(expr);
        }
        for (const ExprId operand : expr.operands)
            visit(operand);
        if (expr.isQuantifier())
            m_binders.pop_back();
    }

    /// The condition may speak of the clause's agents, also from outside their quantifiers.
    void exemption(const Expr &unless)
    {
        visit(unless.operands[0]);
        const std::size_t outer = m_binders.size();
        append(m_binders, m_regulation.quantifiersOf(unless.operands[0]));
        visit(unless.operands[1]);
        m_binders.resize(outer);
    }

    ExprId binderOf(const Name &variable) const
    {
        for (auto binder = m_binders.rbegin(); binder != m_binders.rend(); ++binder) {
            if (m_regulation.exprs[*binder].subject.agent.text == variable.text)
                return *binder;
        }
        return none;
    }

    void atom(Expr &expr)
    {
        Reference &subject = expr.subject;
        subject.binder = binderOf(subject.agent);
        expr.other.binder = binderOf(expr.other.agent);
        if (expr.kind == ExprKind::Unresolved) {
            const bool isOutput =
                !subject.agent.isEmpty() && subject.binder == none &&
                (m_symbols.find(SymbolKind::Action, subject.agent.text) != none ||
                 (subject.agent.text.size() > 1 && !m_variables.contains(subject.agent.text)));
            if (!isOutput) {
                loneName(expr);
                return;
            }
            expr.kind = ExprKind::Output;
            expr.other.name = std::exchange(subject.name, std::exchange(subject.agent, {}));
        }
        if (expr.kind == ExprKind::Compare)
            settleComparison(expr);
        if (expr.kind == ExprKind::Unresolved)
            return;
        const SymbolKind kind = subjectKind(expr).value_or(SymbolKind::Role);
        bool resolved = m_symbols.resolve(kind, subject, m_statement);
        if (expr.kind == ExprKind::Compare && !expr.other.isEmpty())
            resolved = m_symbols.resolve(kind, expr.other, m_statement) && resolved;
        if (!resolved)
            expr.kind = ExprKind::Unresolved;
        else if (expr.kind == ExprKind::Output)
            outputValue(expr);
        else if (expr.kind == ExprKind::Amount)
            amount(expr);
        else if (expr.kind == ExprKind::Fact)
            factValue(expr);
        else if (expr.kind == ExprKind::Compare)
            wholeNumber(expr);
    }

    bool is(SymbolKind kind, const Name &name) const { return m_symbols.find(kind, name.text) != none; }

    /// Finds out whether it is of a counter, of an amount or of a fact.
    void settleComparison(Expr &expr)
    {
        Reference &subject = expr.subject;
        const bool mayBeAmount = subject.name.text.compare(u"amount", Qt::CaseInsensitive) == 0 &&
                                 !subject.agent.isEmpty() && subject.binder == none;
        const bool isQuantity = is(SymbolKind::Counter, subject.name) || is(SymbolKind::Fact, subject.name);
        const int action = m_symbols.find(SymbolKind::Action, subject.agent.text);
        if (mayBeAmount && (!isQuantity || (action != none && m_regulation.actions[action].hasAmount))) {
            expr.kind = ExprKind::Amount;
            subject.name = std::exchange(subject.agent, {});
        } else if (is(SymbolKind::Fact, subject.name)) {
            expr.kind = ExprKind::Fact;
        } else if (!isQuantity && is(SymbolKind::Fact, expr.other.name)) {
            expr.kind = ExprKind::Fact;
            expr.comparison = mirrored(expr.comparison);
            std::swap(subject, expr.other);
        } else if (!isQuantity) {
            m_symbols.reportUnknownQuantity(subject.name);
            expr.kind = ExprKind::Unresolved;
        }
    }

    void wholeNumber(Expr &expr)
    {
        const Decimal number = expr.figure().trimmed();
        if (number.places > 0)
            m_symbols.report(expr.span, Tr::tr("This counts something, so it must be a whole number."));
        expr.number = number.digits;
        expr.places = 0;
    }

    void amount(Expr &expr)
    {
        const ActionDecl &action = m_regulation.actions[expr.subject.target];
        if (!expr.other.isEmpty())
            m_symbols.report(expr.other.name.span,
                             Tr::tr("An amount is compared with a number or a constant."));
        if (action.hasAmount)
            return;
        const Span end{action.span.end, action.span.end};
        const bool isAlone =
            !action.implicit && action.name.span.end == action.span.end &&
            m_regulation.source({action.span.begin, action.name.span.begin}).count(u',') == 0;
        m_symbols.report(
            expr.subject.name.span,
            Tr::tr("“%1” has no amount. Declare it as “action %1 with amount”.").arg(action.name.text),
            isAlone ? std::vector{Fix{Tr::tr("Give it an amount"), end, QStringLiteral(" with amount")}}
                    : std::vector<Fix>());
    }

    void factValue(Expr &expr)
    {
        const FactDecl &fact = m_regulation.facts[expr.subject.target];
        QStringList values;
        for (const Name &value : fact.values)
            values.append(value.text);
        const Name &name = expr.other.name;
        const Decimal lowest{fact.minimum, fact.places};
        const Decimal highest{fact.maximum, fact.places};
        if (fact.kind == FactKind::YesOrNo) {
            m_symbols.report(expr.span,
                             Tr::tr("“%1” is a yes-or-no fact. Write “%1” or “!%1”, with no comparison.")
                                 .arg(fact.name.text));
        } else if (fact.kind == FactKind::Number) {
            if (!name.isEmpty())
                m_symbols.reportUnknown(
                    name, Tr::tr("“%1” is compared with a number or a constant.").arg(fact.name.text),
                    m_regulation.constantNamed.keys());
            else if (expr.figure().value() < lowest.value() || expr.figure().value() > highest.value())
                m_symbols.report(
                    expr.span, Tr::tr("%1 is outside the range of “%2”, which runs from %3 to %4.")
                                   .arg(expr.figure().text(), fact.name.text, lowest.text(), highest.text()));
        } else if (values.contains(name.text) && expr.other.agent.isEmpty()) {
            expr.number = static_cast<int>(values.indexOf(name.text));
            m_symbols.mention(SymbolKind::FactValue, expr.subject.target, name.span);
        } else {
            m_symbols.reportUnknown(name.isEmpty() ? Name{{}, expr.span} : name,
                                    Tr::tr("“%1” is compared with one of its values: %2.")
                                        .arg(fact.name.text, values.join(u", ")),
                                    values);
        }
    }

    void loneFact(Expr &expr)
    {
        const FactDecl &fact = m_regulation.facts[expr.subject.target];
        expr.kind = ExprKind::Fact;
        expr.number = 1;
        if (fact.kind == FactKind::YesOrNo)
            return;
        expr.number = fact.minimum;
        m_symbols.report(expr.span,
                         Tr::tr("“%1” is not a yes-or-no fact. Compare it with a value, as in “%1 > %2”.")
                             .arg(fact.name.text, fact.values.empty()
                                                      ? Decimal{fact.minimum, fact.places}.text()
                                                      : fact.values[0].text));
    }

    int intervalTestedBy(const QString &name) const
    {
        return name.startsWith(u"is_", Qt::CaseInsensitive)
                   ? m_symbols.find(SymbolKind::Interval, name.mid(3))
                   : none;
    }

    void loneName(Expr &expr)
    {
        Name &name = expr.subject.name;
        const int interval = intervalTestedBy(name.text);
        for (const SymbolKind kind : {SymbolKind::Action, SymbolKind::Macro, SymbolKind::Fact}) {
            if (m_symbols.find(kind, name.text) == none)
                continue;
            m_symbols.resolve(kind, expr.subject, m_statement);
            expr.kind = kind == SymbolKind::Action ? ExprKind::Finished : ExprKind::Macro;
            if (kind == SymbolKind::Fact)
                loneFact(expr);
            if (interval != none) {
                m_symbols.report(
                    name.span,
                    Tr::tr("“%1” is read as the name declared so, not as a test of the interval “%2”.")
                        .arg(name.text, name.text.mid(3)),
                    {}, Severity::Warning);
            }
            return;
        }
        if (interval != none) {
            name = {name.text.mid(3), {name.span.begin + 3, name.span.end}};
            expr.kind = ExprKind::Open;
            m_symbols.resolve(SymbolKind::Interval, expr.subject, m_statement);
        } else if (expr.subject.agent.isEmpty() && name.text.compare(u"true", Qt::CaseInsensitive) == 0) {
            expr.kind = ExprKind::True;
        } else if (expr.subject.agent.isEmpty() && name.text.compare(u"false", Qt::CaseInsensitive) == 0) {
            expr.kind = ExprKind::False;
        } else {
            m_symbols.reportUnknownAtom(name, m_statement);
        }
    }

    void outputValue(Expr &expr)
    {
        const ActionDecl &action = m_regulation.actions[expr.subject.target];
        QStringList values;
        for (const Name &value : action.outputs)
            values.append(value.text);
        const Name &name = expr.other.name;
        expr.other.target = static_cast<int>(values.indexOf(name.text));
        if (expr.other.target != none) {
            m_symbols.mention(SymbolKind::OutputValue, expr.subject.target, name.span);
            return;
        }
        m_symbols.reportUnknown(name,
                                Tr::tr("“%1” has no output value “%2”.").arg(action.name.text, name.text),
                                values, {}, m_regulation.dialect ? Severity::Warning : Severity::Error);
    }

    /// An acceptance that has outlived its clause only matches nothing, so it does not stop a check.
    void acceptance(const Acceptance &accepted)
    {
        const QStringList warnings =
            QStringLiteral("dead-action vacuous-rule situational-conflict blocked-duty penalised-permission "
                           "curtailed-permission released-duty differing-figures no-lawful-way "
                           "similar-actions unmarked-exception")
                .split(u' ');
        if (!warnings.contains(accepted.kind) && !contains(remarkKinds, accepted.kind)) {
            m_symbols.report(accepted.span,
                             Tr::tr("Only warnings can be accepted: %1.").arg(warnings.join(u", ")));
            return;
        }
        for (const Name &name : accepted.names) {
            Reference reference{{}, name};
            const bool isAction = accepted.kind.contains(u"action") ||
                                  (accepted.kind == u"no-lawful-way" && is(SymbolKind::Action, name));
            m_symbols.resolve(isAction ? SymbolKind::Action : SymbolKind::Label, reference, accepted.span,
                              Severity::Warning);
        }
    }

    Regulation &m_regulation;
    Symbols &m_symbols;

    std::vector<bool> m_done;
    std::vector<ExprId> m_binders;
    std::vector<ExprId> m_mayExcuse;
    /// Where no quantifier binds it, only one of these or a single letter is taken for an agent.
    QSet<QString> m_variables;
    Span m_statement;
};

} // namespace

void resolveFormulas(Regulation &regulation, Symbols &symbols)
{
    FormulaResolver(regulation, symbols).run();
}

std::optional<SymbolKind> subjectKind(const Expr &expr)
{
    if (expr.kind >= ExprKind::Finished && expr.kind <= ExprKind::Output)
        return SymbolKind::Action;
    if (expr.kind == ExprKind::Open || expr.kind == ExprKind::Within || expr.kind == ExprKind::Throughout)
        return SymbolKind::Interval;
    if (expr.kind == ExprKind::Compare)
        return SymbolKind::Counter;
    if (expr.kind == ExprKind::Fact)
        return SymbolKind::Fact;
    return std::nullopt;
}

const ElementDecl &declarationOf(const Regulation &regulation, SymbolKind kind, int target)
{
    if (kind == SymbolKind::Action)
        return regulation.actions[target];
    if (kind == SymbolKind::Interval)
        return regulation.intervals[target];
    if (kind == SymbolKind::Fact)
        return regulation.facts[target];
    return regulation.counters[target];
}

} // namespace fl
