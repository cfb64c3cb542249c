// Turns written formulas into formulas over the copies that particular agents have.

#pragma once

#include "model/logic/theory.h"

#include <array>
#include <map>
#include <set>

namespace fl {

/// Who the variables stand for. `self` stands in for any that is not bound.
struct Bindings {
    QVarLengthArray<std::pair<QString, int>, 2> variables{};
    int self = none;
    /// The conditions that exempt from the clause. They end at its `O`, `F` or `P`.
    std::vector<ExprId> exemptions{};
    /// One more, which priority gives it.
    FormulaId overridden = Formulas::falsity;

    int agentOf(const QString &variable) const;
    Bindings with(const QString &variable, int agent) const;
    Bindings unless(ExprId condition) const;
    Bindings unexempted() const { return {variables, self}; }
    Cast cast() const;
};

using Copies = QVarLengthArray<int, 4>;

class Grounder
{
public:
    explicit Grounder(Theory &theory);

    Theory &theory() const { return m_theory; }
    /// Counts work towards the limit. Throws TooLarge.
    void spend(qint64 amount);

    void addCopy(SymbolKind kind, int declaration, int agent, int copy);
    /// The copies that `agent` has, or the shared one. Only a joint action gives an agent several.
    std::span<const int> copies(SymbolKind kind, int declaration, int agent) const;
    /// What the name stands for: those, and the copies of its kinds.
    Copies withKinds(SymbolKind kind, int declaration, int agent) const;

    FormulaId ground(ExprId id, const Bindings &bindings) { return ground(Written{id}, bindings); }
    FormulaId ground(Written formula, const Bindings &bindings);
    FormulaId shapeOf(Written formula, const Bindings &bindings);
    /// That one of the exemptions in `bindings` holds.
    FormulaId exemptionOf(const Bindings &bindings);
    Grains grainsIn(const Duration &term) const { return m_regulation.calendar.grainsIn(term); }
    /// That one of `actions` is in this state.
    FormulaId anyOf(Op op, std::span<const int> actions);
    /// That the interval is open, and the same for each of its kinds. Just "false" if the agent has none.
    QVarLengthArray<FormulaId, 2> windowsOf(const Reference &interval, const Bindings &bindings);
    /// That one of `facts` compares so.
    FormulaId anyFact(std::span<const int> facts, int value = 1, Comparison comparison = Comparison::Equal);
    /// γ of a permission or a release with its exemptions, and the shape of `φ & γ`.
    FormulaId conditionOf(const Expr &permission, const Bindings &bindings);
    FormulaId useOf(const Expr &permission, const Bindings &bindings);
    /// The right-hand column of a deontic form, given its demand, its reparation and the term after which
    /// that is read.
    FormulaId ruleOf(const Expr &rule, FormulaId demand, FormulaId reparation, Grains term);

    /// The agents that have the quantifier's role and all that its body mentions through its variable.
    const std::vector<int> &rangeOf(ExprId quantifier);
    /// The quantifiers met so far that range over nobody.
    std::vector<ExprId> emptyRanges() const;
    /// The bindings under which a macro's body is read.
    static Bindings inside(const Expr &macroUse, const Bindings &bindings);

private:
    /// For each variable, the declarations that are mentioned through it.
    using Needs = std::map<QString, std::set<std::pair<SymbolKind, int>>>;

    void collectNeeds(ExprId id, Needs &needs);
    const Needs &needsOf(int macro);
    Copies copies(SymbolKind kind, const Reference &reference, const Bindings &bindings) const;
    FormulaId output(const Expr &expr, const Bindings &bindings);
    FormulaId windowed(const Expr &expr, const Bindings &bindings, FormulaId operand);
    FormulaId shapeOf(ExprId id, const Bindings &bindings);
    FormulaId atom(const Expr &expr, const Bindings &bindings);
    FormulaId comparison(const Expr &expr, const Bindings &bindings);
    FormulaId macro(const Expr &use, const Bindings &bindings);
    FormulaId deontic(const Expr &expr, const Bindings &bindings);

    Theory &m_theory;
    const Regulation &m_regulation;
    Formulas &m_formulas;
    qint64 m_spent = 0;
    /// By kind and declaration, then by agent. A shared element has one entry.
    std::array<std::vector<std::vector<QVarLengthArray<int, 1>>>, 4> m_copies;
    std::map<ExprId, std::vector<int>> m_ranges;
    std::map<int, Needs> m_macroNeeds;
    std::map<std::vector<int>, FormulaId> m_macroUses;
};

} // namespace fl
