// It follows the rule as written, not its formula, so that findings can speak in the drafter's terms.

#include "model/logic/duties.h"

#include "model/logic/shape.h"

namespace fl {
namespace {

class Splitter
{
public:
    Splitter(Grounder &grounder, const ContentChange &change, std::vector<Duty> &duties)
        : m_grounder(grounder), m_regulation(*grounder.theory().regulation),
          m_formulas(grounder.theory().formulas), m_change(change), m_duties(duties)
    {
    }

    bool isComplete() const { return m_macrosEntered <= mostMacros; }

    void split(Written demand, const Bindings &bindings, const Duty &duty)
    {
        const Expr &expr = m_regulation.exprs[demand.expr];
        if (demand.negated) {
            prohibition(demand.expr, bindings, duty);
            return;
        }
        switch (expr.kind) {
        case ExprKind::Macro:
            if (!isSplit(m_regulation.unfolded(demand.expr)))
                add(DutyKind::Immediate, demand, bindings, duty);
            else if (isNew(demand.expr, bindings, duty.trigger))
                split({m_regulation.macros[expr.subject.target].body}, Grounder::inside(expr, bindings),
                      duty);
            break;
        case ExprKind::Not:
            prohibition(expr.operands[0], bindings, duty);
            break;
        case ExprKind::Implies: {
            Duty narrowed = duty;
            joinTrigger(narrowed, expr.operands[0], bindings);
            split({expr.operands[1]}, bindings, narrowed);
            break;
        }
        case ExprKind::And:
            for (const ExprId part : expr.operands)
                split({part}, bindings, duty);
            break;
        case ExprKind::ForAll:
            for (const int agent : m_grounder.rangeOf(demand.expr))
                split({expr.operands[0]}, bindings.with(expr.subject.agent.text, agent), duty);
            break;
        default:
            add(kindOf(expr), demand, bindings, duty);
        }
    }

private:
    static constexpr int mostMacros = 20000;

    static DutyKind kindOf(const Expr &expr)
    {
        switch (expr.kind) {
        case ExprKind::Within:
        case ExprKind::WithinTerm:
        case ExprKind::Eventually:
        case ExprKind::EventualObligation:
        case ExprKind::Permission:
            return DutyKind::Achievement;
        case ExprKind::Throughout:
        case ExprKind::ForTerm:
        case ExprKind::Always:
        case ExprKind::Obligation:
        case ExprKind::Prohibition:
            return DutyKind::Maintenance;
        default:
            return DutyKind::Immediate;
        }
    }

    static bool isSplit(const Expr &expr)
    {
        return expr.kind == ExprKind::Not || expr.kind == ExprKind::Implies || expr.kind == ExprKind::And ||
               expr.kind == ExprKind::ForAll || kindOf(expr) != DutyKind::Immediate;
    }

    /// A macro that is met again under the same trigger gives nothing new.
    bool isNew(ExprId macroUse, const Bindings &bindings, FormulaId trigger)
    {
        const int macro = m_regulation.exprs[macroUse].subject.target;
        return m_seen.insert({macro, m_grounder.ground(macroUse, bindings), trigger}).second &&
               ++m_macrosEntered <= mostMacros;
    }

    void joinTrigger(Duty &duty, ExprId condition, const Bindings &bindings)
    {
        duty.trigger = m_formulas.all({duty.trigger, m_grounder.ground(condition, bindings)});
        const Expr &expr = m_regulation.exprs[condition];
        for (const ExprId part :
             expr.kind == ExprKind::And ? std::span(expr.operands) : std::span<const ExprId>(&condition, 1))
            duty.writtenTrigger.push_back({part});
    }

    void add(DutyKind kind, Written demand, const Bindings &bindings, Duty duty)
    {
        const Expr &expr = m_regulation.exprs[demand.expr];
        duty.kind = kind;
        duty.writtenDemand = demand;
        if (kind == DutyKind::Immediate) {
            duty.content = m_grounder.shapeOf(demand, bindings);
            duty.prohibition = demand.negated;
        } else if (expr.isPermission()) {
            duty.content = m_grounder.useOf(expr, bindings);
        } else {
            duty.content =
                m_grounder.shapeOf({expr.operands[0], expr.kind == ExprKind::Prohibition}, bindings);
            if (expr.rider() != none)
                duty.content =
                    m_formulas.any({duty.content, m_grounder.shapeOf(Written{expr.rider()}, bindings)});
            else
                duty.prohibition = expr.kind == ExprKind::Prohibition ||
                                   m_regulation.unfolded(expr.operands[0]).kind == ExprKind::Not;
            if (expr.hasTerm())
                duty.term = m_grounder.grainsIn(expr.term);
        }
        if (kind == DutyKind::Immediate || expr.subject.isEmpty()) {
            keep(std::move(duty));
            return;
        }
        for (const FormulaId window : m_grounder.windowsOf(expr.subject, bindings)) {
            Duty windowed = duty;
            windowed.window = window;
            windowed.trigger = m_formulas.all({duty.trigger, window});
            keep(std::move(windowed));
        }
    }

    void keep(Duty duty)
    {
        const FormulaId shape = m_change(duty);
        std::ranges::copy(actsOf(m_formulas, shape, true), std::back_inserter(duty.acts));
        duty.writtenContent = m_formulas.plain(duty.content);
        duty.content = m_formulas.plain(shape);
        m_duties.push_back(std::move(duty));
    }

    /// Whether one of the conjuncts is an act or `A is happening`.
    bool hasAct(ExprId id)
    {
        const Expr &expr = m_regulation.exprs[id];
        if (expr.kind == ExprKind::Macro) {
            const auto [entry, unknown] = m_macroHasAct.try_emplace(expr.subject.target);
            if (unknown)
                entry->second = hasAct(m_regulation.macros[expr.subject.target].body);
            return entry->second;
        }
        if (expr.kind == ExprKind::And)
            return std::any_of(expr.operands.begin(), expr.operands.end(),
                               [this](ExprId part) { return hasAct(part); });
        return expr.isAct() || expr.kind == ExprKind::Happening;
    }

    void joinCircumstances(Duty &duty, ExprId id, const Bindings &bindings, std::set<FormulaId> &macrosMet)
    {
        const Expr &expr = m_regulation.exprs[id];
        if (!hasAct(id))
            joinTrigger(duty, id, bindings);
        else if (expr.kind == ExprKind::And)
            for (const ExprId part : expr.operands)
                joinCircumstances(duty, part, bindings, macrosMet);
        else if (expr.kind == ExprKind::Macro && macrosMet.insert(m_grounder.ground(id, bindings)).second)
            joinCircumstances(duty, m_regulation.macros[expr.subject.target].body,
                              Grounder::inside(expr, bindings), macrosMet);
    }

    void prohibition(ExprId forbidden, const Bindings &bindings, Duty duty)
    {
        std::set<FormulaId> macrosMet;
        if (hasAct(forbidden))
            joinCircumstances(duty, forbidden, bindings, macrosMet);
        add(DutyKind::Immediate, {forbidden, true}, bindings, std::move(duty));
    }

    Grounder &m_grounder;
    const Regulation &m_regulation;
    Formulas &m_formulas;
    const ContentChange &m_change;
    std::vector<Duty> &m_duties;
    std::set<std::array<int, 3>> m_seen;
    std::map<int, bool> m_macroHasAct;
    int m_macrosEntered = 0;
};

} // namespace

bool splitIntoDuties(Grounder &grounder, Written demand, const Bindings &bindings, const Duty &seed,
                     const ContentChange &change, std::vector<Duty> &duties)
{
    Splitter splitter(grounder, change, duties);
    splitter.split(demand, bindings, seed);
    return splitter.isComplete();
}

} // namespace fl
