// The parser cannot tell an agent's action from an action's output, or an action from a macro. With all
// names declared, this pass can.

#include "model/syntax/formula_resolver.h"

#include "model/tr.h"

namespace fl {
namespace {

class FormulaResolver
{
public:
    FormulaResolver(Regulation &regulation, Symbols &symbols, const QSet<QString> &brokenLabels)
        : m_regulation(regulation), m_symbols(symbols), m_brokenLabels(brokenLabels),
          m_done(regulation.exprs.size())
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
            if (clause.kind == ClauseKind::Permission)
                m_mayExcuse = m_regulation.partsOf(clause.formula);
            root(clause.formula, clause);
        }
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
            exception(id, expr.other);
        } else if (!expr.subject.isEmpty()) {
            atom(expr);
        }
        for (const ExprId operand : expr.operands)
            visit(operand);
        if (expr.isQuantifier())
            m_binders.pop_back();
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
        const SymbolKind kind = subjectKind(expr).value_or(SymbolKind::Role);
        bool resolved = m_symbols.resolve(kind, subject, m_statement);
        if (expr.kind == ExprKind::Compare && !expr.other.isEmpty())
            resolved = m_symbols.resolve(kind, expr.other, m_statement) && resolved;
        if (!resolved)
            expr.kind = ExprKind::Unresolved;
        else if (expr.kind == ExprKind::Output)
            outputValue(expr);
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
        for (const SymbolKind kind : {SymbolKind::Action, SymbolKind::Macro}) {
            if (m_symbols.find(kind, name.text) == none)
                continue;
            m_symbols.resolve(kind, expr.subject, m_statement);
            expr.kind = kind == SymbolKind::Action ? ExprKind::Finished : ExprKind::Macro;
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

    void exception(ExprId permission, Reference &rule)
    {
        if (rule.isEmpty() || m_brokenLabels.contains(rule.name.text))
            return;
        if (!contains(m_mayExcuse, permission)) {
            m_symbols.report(rule.name.span,
                             Tr::tr("Only a permission that is a clause of its own can be an exception."));
        } else if (m_symbols.resolve(SymbolKind::Label, rule, m_statement) &&
                   m_regulation.clauses[rule.target].kind != ClauseKind::Rule) {
            m_symbols.report(rule.name.span,
                             Tr::tr("“%1” is not an obligation or a prohibition, so it has no exceptions.")
                                 .arg(rule.name.text));
        }
    }

    /// An acceptance that has outlived its clause only matches nothing, so it does not stop a check.
    void acceptance(const Acceptance &accepted)
    {
        const QStringList warnings{QStringLiteral("dead-action"), QStringLiteral("vacuous-rule"),
                                   QStringLiteral("situational-conflict")};
        if (!warnings.contains(accepted.kind)) {
            m_symbols.report(accepted.span,
                             Tr::tr("Only warnings can be accepted: %1.").arg(warnings.join(u", ")));
            return;
        }
        for (const Name &name : accepted.names) {
            Reference reference{{}, name};
            m_symbols.resolve(accepted.kind == warnings[0] ? SymbolKind::Action : SymbolKind::Label,
                              reference, accepted.span, Severity::Warning);
        }
    }

    Regulation &m_regulation;
    Symbols &m_symbols;
    const QSet<QString> &m_brokenLabels;
    std::vector<bool> m_done;
    std::vector<ExprId> m_binders;
    std::vector<ExprId> m_mayExcuse;
    /// Where no quantifier binds it, only one of these or a single letter is taken for an agent.
    QSet<QString> m_variables;
    Span m_statement;
};

} // namespace

void resolveFormulas(Regulation &regulation, Symbols &symbols, const QSet<QString> &brokenLabels)
{
    FormulaResolver(regulation, symbols, brokenLabels).run();
}

std::optional<SymbolKind> subjectKind(const Expr &expr)
{
    if (expr.kind >= ExprKind::Finished && expr.kind <= ExprKind::Output)
        return SymbolKind::Action;
    if (expr.kind == ExprKind::Open || expr.kind == ExprKind::Within || expr.kind == ExprKind::Throughout)
        return SymbolKind::Interval;
    if (expr.kind == ExprKind::Compare)
        return SymbolKind::Counter;
    return std::nullopt;
}

const ElementDecl &declarationOf(const Regulation &regulation, SymbolKind kind, int target)
{
    if (kind == SymbolKind::Action)
        return regulation.actions[target];
    if (kind == SymbolKind::Interval)
        return regulation.intervals[target];
    return regulation.counters[target];
}

} // namespace fl
