// Each macro is summarized once, after those that it uses, so the cost follows the text and not its
// expansion.

#include "model/syntax/validator.h"

#include "model/limits.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/nearest.h"
#include "model/tr.h"

#include <map>

namespace fl {
namespace {

/// What a formula brings to the place where it is used.
struct Summary {
    int depth = 0;
    int macroDepth = 0;
    std::optional<Span> temporal{};
    /// Variables that it does not bind, each with its first use. A personal thing with no variable
    /// counts as using the variable "".
    std::map<QString, Name> unbound{};
};

class Validator
{
public:
    Validator(Regulation &regulation, Symbols &symbols)
        : m_regulation(regulation), m_symbols(symbols), m_macros(regulation.macros.size())
    {
    }

    void run()
    {
        for (const int macro : macrosInOrder()) {
            const MacroDecl &declared = m_regulation.macros[macro];
            Summary summary = summarize(declared.body);
            if (++summary.macroDepth > limits::nesting)
                m_symbols.report(declared.name.span,
                                 Tr::tr("Macros are nested too deeply here: the limit is %1 levels.")
                                     .arg(limits::nesting));
            else if (fitsWhenWrittenOut(summary, declared.name.span))
                m_macros[macro] = std::move(summary);
        }
        for (const ActionDecl &action : m_regulation.actions)
            condition(action.requirement, action.perAgent);
        for (const CounterDecl &counter : m_regulation.counters) {
            for (const EffectDecl &effect : counter.effects) {
                const int action = effect.action.target;
                condition(effect.guard,
                          counter.perAgent || action == none || m_regulation.actions[action].perAgent);
            }
        }
        for (ExclusionDecl &exclusion : m_regulation.exclusions) {
            for (const auto &[variable, use] : condition(exclusion.formula, true).unbound) {
                m_regulation.exprs.push_back(
                    {ExprKind::ForAll, exclusion.span, {exclusion.formula}, {{variable}}});
                exclusion.formula = count(m_regulation.exprs) - 1;
            }
        }
        for (const Clause &clause : m_regulation.clauses) {
            const Summary summary = summarize(clause.formula);
            fitsWhenWrittenOut(summary, clause.span);
            reportUnbound(summary, m_regulation.exprs[clause.formula]);
        }
        for (const ExemptionDecl &declared : m_regulation.exemptions)
            exemption(declared);
    }

private:
    void findUses(ExprId id, std::vector<ExprId> &uses) const
    {
        const Expr &expr = m_regulation.exprs[id];
        if (expr.kind == ExprKind::Macro)
            uses.push_back(id);
        for (const ExprId operand : expr.operands)
            findUses(operand, uses);
    }

    /// Each macro after those it uses. It keeps its own stack, as a chain of macros can be long.
    std::vector<int> macrosInOrder()
    {
        enum State : std::uint8_t { New, Entered, Done };
        std::vector<State> states(m_macros.size(), New);
        std::vector<int> order;
        std::vector<std::pair<int, std::vector<ExprId>>> path;
        const auto enter = [&](int macro) {
            states[macro] = Entered;
            path.emplace_back(macro, std::vector<ExprId>{});
            findUses(m_regulation.macros[macro].body, path.back().second);
        };
        for (int start = 0; start < count(m_macros); ++start) {
            if (states[start] == New)
                enter(start);
            while (!path.empty()) {
                auto &[macro, uses] = path.back();
                if (uses.empty()) {
                    states[macro] = Done;
                    order.push_back(macro);
                    path.pop_back();
                    continue;
                }
                Expr &use = m_regulation.exprs[uses.back()];
                uses.pop_back();
                if (states[use.subject.target] == New) {
                    enter(use.subject.target);
                } else if (states[use.subject.target] == Entered) {
                    const QString &name = use.subject.name.text;
                    m_symbols.report(use.span, use.subject.target == macro
                                                   ? Tr::tr("The macro “%1” refers to itself.").arg(name)
                                                   : Tr::tr("The macro “%1” refers to itself through “%2”.")
                                                         .arg(name, m_regulation.macros[macro].name.text));
                    use.kind = ExprKind::Unresolved;
                }
            }
        }
        return order;
    }

    bool fitsWhenWrittenOut(const Summary &summary, Span span)
    {
        if (summary.depth <= limits::expandedNesting)
            return true;
        m_symbols.report(
            span, Tr::tr("With its macros written out, this is nested too deeply: the limit is %1 levels.")
                      .arg(limits::expandedNesting));
        return false;
    }

    Summary summarize(ExprId id)
    {
        Expr &expr = m_regulation.exprs[id];
        Summary summary;
        if (expr.kind == ExprKind::Macro)
            summary = ofMacroUse(expr);
        if ((expr.kind >= ExprKind::Eventually && expr.kind <= ExprKind::Ago) ||
            expr.kind >= ExprKind::Unless || expr.kind == ExprKind::Repeated)
            summary.temporal = expr.span;
        if (const std::optional<SymbolKind> kind = subjectKind(expr)) {
            checkAgent(*kind, expr.subject, summary);
            if (*kind == SymbolKind::Counter && !expr.other.isEmpty())
                checkAgent(*kind, expr.other, summary);
        } else if (expr.kind == ExprKind::BelongsTo) {
            summary.unbound.insert({expr.subject.agent.text, expr.subject.agent});
        }
        m_quantifiers += expr.isQuantifier() ? 1 : 0;
        for (const ExprId operand : expr.operands) {
            Summary inner = summarize(operand);
            if (expr.kind == ExprKind::Unless && operand == expr.rider())
                bindExemption(expr.operands[0], inner);
            summary.depth = std::max(summary.depth, inner.depth);
            summary.macroDepth = std::max(summary.macroDepth, inner.macroDepth);
            summary.temporal = summary.temporal ? summary.temporal : inner.temporal;
            summary.unbound.merge(inner.unbound);
        }
        if (expr.isQuantifier()) {
            summary.unbound.erase(expr.subject.agent.text);
            --m_quantifiers;
        }
        ++summary.depth;
        return summary;
    }

    /// A personal thing in an exemption is that of the agent whom the clause concerns, if there is one.
    void bindExemption(ExprId clause, Summary &condition) const
    {
        const std::vector<ExprId> quantifiers = m_regulation.quantifiersOf(clause);
        if (m_quantifiers > 0 || !quantifiers.empty())
            condition.unbound.erase(QString());
        for (const ExprId quantifier : quantifiers)
            condition.unbound.erase(m_regulation.exprs[quantifier].subject.agent.text);
    }

    void exemption(const ExemptionDecl &declared)
    {
        const Summary summary = summarize(declared.condition);
        fitsWhenWrittenOut(summary, declared.span);
        if (summary.unbound.empty())
            return;
        const auto concernsNobody = [this](int clause) {
            return m_regulation.quantifiersOf(m_regulation.clauses[clause].formula).empty();
        };
        for (const ClauseReference &reference : declared.exempted) {
            if (std::ranges::any_of(reference.clauses, concernsNobody))
                m_symbols.report(reference.name.span,
                                 Tr::tr("The condition is about a person, so it cannot exempt from a clause "
                                        "that has no FORALL or EXISTS."),
                                 {},
                                 std::ranges::all_of(reference.clauses, concernsNobody) ? Severity::Error
                                                                                        : Severity::Warning);
        }
    }

    Summary ofMacroUse(Expr &use)
    {
        if (!m_macros[use.subject.target]) {
            use.kind = ExprKind::Unresolved;
            return {};
        }
        Summary summary = *m_macros[use.subject.target];
        if (summary.temporal)
            summary.temporal = use.span;
        // `i.m` makes every agent that the macro leaves open be `i`.
        if (!use.subject.agent.isEmpty())
            summary.unbound = {{use.subject.agent.text, use.subject.agent}};
        return summary;
    }

    void checkAgent(SymbolKind kind, const Reference &reference, Summary &summary)
    {
        const ElementDecl &declared = declarationOf(m_regulation, kind, reference.target);
        if (reference.agent.isEmpty()) {
            if (declared.perAgent)
                summary.unbound.insert({QString(), reference.name});
            return;
        }
        summary.unbound.insert({reference.agent.text, reference.agent});
        if (declared.sharing == Sharing::Shared || (m_regulation.hasRoles() && !declared.perAgent)) {
            const Span prefix{reference.agent.span.begin,
                              static_cast<int>(m_regulation.text.indexOf(u'.', reference.agent.span.end)) +
                                  1};
            m_symbols.report(prefix,
                             Tr::tr("“%1” belongs to no one in particular, so it takes no agent.")
                                 .arg(reference.name.text),
                             {{Tr::tr("Remove the agent"), prefix, {}}});
        }
    }

    /// A formula about one moment. Where it has an owner, the agents that it leaves open are that one.
    Summary condition(ExprId id, bool hasOwner)
    {
        if (id == none)
            return {};
        Summary summary = summarize(id);
        fitsWhenWrittenOut(summary, m_regulation.exprs[id].span);
        if (summary.temporal)
            m_symbols.report(*summary.temporal,
                             Tr::tr("A condition of the background speaks of one moment, so it "
                                    "cannot hold a temporal or deontic operator."));
        if (!hasOwner)
            reportUnbound(summary, m_regulation.exprs[id]);
        return summary;
    }

    void reportUnbound(const Summary &summary, const Expr &outermost)
    {
        for (const auto &[variable, use] : summary.unbound) {
            if (!variable.isEmpty()) {
                m_symbols.report(use.span,
                                 Tr::tr("“%1” is neither an action nor the variable of a FORALL or EXISTS "
                                        "around it.")
                                     .arg(variable));
                continue;
            }
            std::vector<Fix> fixes;
            const bool afterPrefix =
                m_regulation.source({std::max(0, use.span.begin - 3), use.span.begin}) == u"is_";
            if (outermost.isQuantifier() && !afterPrefix)
                fixes.push_back(useInstead(use.span, outermost.subject.agent.text + u'.' + use.text));
            m_symbols.report(
                use.span,
                Tr::tr("Each agent has their own “%1”. Say whose it is, as in FORALL(i; … i.%1 …).")
                    .arg(use.text),
                std::move(fixes));
        }
    }

    Regulation &m_regulation;
    Symbols &m_symbols;
    std::vector<std::optional<Summary>> m_macros;
    /// How many stand around what is being summarized.
    int m_quantifiers = 0;
};

} // namespace

void validateFormulas(Regulation &regulation, Symbols &symbols)
{
    Validator(regulation, symbols).run();
}

} // namespace fl
