// Check 14. Both occasions are taken at moments when the act is not being done: the permission's are those at
// which doing it would be a use of the permission, and the rule's those at which it bars it.

#include "checker/checks/curtailed_permissions.h"
#include "checker/checks/overlaps.h"
#include "checker/shortcuts/symmetry.h"
#include "model/logic/acts.h"
#include "model/logic/shape.h"

namespace fl {

namespace {

/// A permission, as far as one of the acts that it names goes.
class PermittedAct
{
public:
    PermittedAct(Inquiry &inquiry, const StatedClaim &permission, int declaration)
        : m_inquiry(inquiry), m_theory(inquiry.theory), m_formulas(inquiry.theory.formulas)
    {
        for (const Claim *leaf : permission.leaves) {
            for (const int action : actionsOf(m_formulas, actsOf(m_formulas, leaf->content, true)))
                m_leaves[action].push_back(leaf);
        }
        const ActionDecl &named = inquiry.regulation.actions[declaration];
        std::vector<int> declarations{declaration};
        append(declarations, named.kinds);
        append(declarations, named.wider);
        for (const int each : declarations) {
            for (const auto &[agent, finished] : m_theory.performances[each]) {
                if (standsForItsLike(inquiry, Cast{agent}))
                    append(m_actions, actionsOf(m_formulas, m_formulas.atomsOf(finished)));
            }
        }
        findFigures();
        for (const int action : m_actions) {
            for (const int amount : m_amounts)
                addCase({action, amount});
        }
    }

    /// "May drive at 16" and "not under 18" cross, however the permission is written.
    bool readsAlike(const Occasion &bar) const
    {
        return std::ranges::any_of(bar.cases(), [this](const auto &entry) {
            return readTheSame(m_formulas, entry.second, permitted.in(entry.first), entry.first.element);
        });
    }

    Occasion permitted;
    /// By its `given that` alone, without the circumstances that stand beside its act.
    Occasion stated;
    /// By rule.
    std::map<int, Occasion> barred;

private:
    /// A mere ceiling on an amount or a count is no exception to a permission that names none.
    void findFigures()
    {
        std::vector<FormulaId> atoms;
        for (const int action : m_actions) {
            for (const Claim *leaf : m_leaves[action]) {
                append(atoms, m_formulas.atomsOf(leaf->content));
                visitParts(m_formulas, useOf(m_formulas, *leaf), [&](FormulaId part, bool) {
                    m_namesCount = m_namesCount || isCountOf(part, action);
                    return true;
                });
            }
        }
        const auto isAmount = [this](FormulaId atom) {
            return m_formulas[atom].op == Op::Amount && contains(m_actions, m_formulas[atom].element);
        };
        if (std::ranges::none_of(atoms, isAmount))
            return;
        for (const int action : m_actions) {
            for (const Node reader : m_inquiry.network.readers(action)) {
                if (m_inquiry.network.clause(reader) != none)
                    append(atoms, m_formulas.atomsOf(m_inquiry.network.formula(reader, Force::AsWritten)));
            }
        }
        m_amounts.clear();
        for (const int action : m_actions)
            append(m_amounts, fittingAmounts(m_formulas, m_theory.finished(action), atoms));
        sortUnique(m_amounts);
    }

    bool isCountOf(FormulaId part, int action) const
    {
        return m_formulas[part].op == Op::Often &&
               contains(actionsOf(m_formulas, m_formulas.atomsOf(part)), action);
    }

    /// With this case done, and any other act at its best.
    FormulaId useBy(const Claim &leaf, Case which)
    {
        const auto ifDone = [&](FormulaId part, bool positive) -> std::optional<FormulaId> {
            const Formula &node = m_formulas[part];
            if (!node.isAct())
                return hidesActs(node) ? std::optional(part) : std::nullopt;
            const bool isDone =
                node.element == which.element
                    ? node.op == Op::Finished || compare(which.amount, node.comparison, node.value)
                    : positive && !contains(m_actions, node.element);
            return isDone ? Formulas::truth : Formulas::falsity;
        };
        return m_formulas.plain(rewritten(m_formulas, useOf(m_formulas, leaf), ifDone));
    }

    void addCase(Case which)
    {
        const FormulaId finished = m_theory.finished(which.element);
        const auto add = [&](Occasion &occasion, FormulaId when) {
            occasion.add(m_formulas, which,
                         m_formulas.all({withFinish(m_formulas, when, which.element, false),
                                         m_formulas.negation(finished)}));
        };
        for (const Claim *leaf : m_leaves[which.element]) {
            const FormulaId use = useBy(*leaf, which);
            add(permitted, use);
            add(stated, use == Formulas::falsity ? use : m_formulas.any({use, leaf->occasion}));
        }
        const FormulaId act =
            which.amount == none
                ? finished
                : m_formulas.atom(Op::Amount, which.element, m_theory.background.actions[which.element].name,
                                  which.amount);
        const auto uncounted = [&](FormulaId part, bool) {
            return !m_namesCount && isCountOf(part, which.element) ? std::optional(Formulas::falsity)
                                                                   : std::nullopt;
        };
        for (const Bar &bar : m_inquiry.barsOn(act))
            add(barred[m_theory.instances[bar.instance].clause], rewritten(m_formulas, bar.when, uncounted));
    }

    Inquiry &m_inquiry;
    Theory &m_theory;
    Formulas &m_formulas;
    /// The copies of the act, of its kinds and of what it is a kind of.
    std::vector<int> m_actions;
    std::map<int, std::vector<const Claim *>> m_leaves;
    std::vector<int> m_amounts{none};
    bool m_namesCount = false;
};

std::vector<int> declarationsNamedBy(const Theory &theory, const StatedClaim &permission)
{
    std::vector<int> declarations;
    for (const Claim *leaf : permission.leaves) {
        for (const int action :
             widestOf(theory, actionsOf(theory.formulas, actsOf(theory.formulas, leaf->content, true))))
            declarations.push_back(theory.background.actions[action].declaration);
    }
    sortUnique(declarations);
    // A permission in every case has leaves for the kinds too.
    const std::vector<int> all = declarations;
    std::erase_if(declarations, [&](int each) {
        return std::ranges::find_first_of(all, theory.regulation->actions[each].wider) != all.end();
    });
    return declarations;
}

} // namespace

/// Row 14: the occasion of a permission crosses that of a rule which bars its act.
std::vector<Finding> checkCurtailedPermissions(Inquiry &inquiry)
{
    Overlaps overlaps(inquiry, FindingKind::CurtailedPermission);
    for (const StatedClaim &permission : overlaps.claims(ClauseKind::Permission)) {
        for (const int declaration : declarationsNamedBy(inquiry.theory, permission)) {
            const PermittedAct act(inquiry, permission, declaration);
            for (const auto &[rule, barred] : act.barred) {
                if (overlaps.areWorthComparing(permission.side.clause, rule))
                    overlaps.judge(permission.side, act.permitted, {rule}, barred,
                                   {.ignoresFirstWithin = true,
                                    .firstAsStated = act.readsAlike(barred) ? nullptr : &act.stated});
            }
        }
    }
    return std::move(overlaps.notes);
}

} // namespace fl
