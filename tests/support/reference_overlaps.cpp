// Tries every pair of clauses, on every action with every amount that explicit search knows.

#include "tests/support/reference_overlaps.h"

#include "model/logic/acts.h"
#include "model/logic/figures.h"
#include "model/logic/lawful_way.h"
#include "model/logic/shape.h"

namespace fl::test {

namespace {

/// For each atom that a clause may be about and each amount, when the clause applies to it.
using Cases = std::map<std::pair<FormulaId, int>, FormulaId>;

class ReferenceOverlaps
{
public:
    ReferenceOverlaps(ReferenceSearch &search, const std::vector<int> &binding, Report &report)
        : m_search(search), m_theory(search.theory), m_formulas(m_theory.formulas),
          m_regulation(*m_theory.regulation), m_report(report)
    {
        for (int clause = 0; clause < count(m_theory.clauses); ++clause) {
            for (const int instance :
                 contains(binding, clause) ? m_theory.clauses[clause].instances : std::vector<int>()) {
                for (const Duty &duty : m_theory.instances[instance].duties)
                    m_duties[{clause, duty.writtenDemand.expr}].push_back(duty);
                if (m_theory.instances[instance].once)
                    m_owedOnce[{clause, none}].push_back(dutyOfOnce(m_theory.instances[instance]));
            }
            const ClauseKind kind = m_regulation.clauses[clause].kind;
            for (const Claim *leaf : kind == ClauseKind::Rule || kind == ClauseKind::Question
                                         ? std::vector<const Claim *>()
                                         : m_theory.clauses[clause].claim.leaves())
                (kind == ClauseKind::Release ? m_releases : m_permissions)[{clause, leaf->written}].push_back(
                    *leaf);
        }
    }

    void run(const RuleSet &inForce, const std::vector<int> &binding)
    {
        for (const auto &[permission, leaves] : m_permissions) {
            for (const int declaration : namedIn(leaves)) {
                for (const int rule : binding)
                    curtailment(permission, leaves, declaration, rule);
            }
        }
        for (const auto &[release, leaves] : m_releases) {
            for (const auto &[owed, duties] : m_duties)
                waiver(owed, duties, release, leaves);
            for (const auto &[owed, duties] : m_owedOnce)
                waiver(owed, duties, release, leaves);
        }
        figures(m_duties);
        figures(m_permissions);
        lawfulWays(inForce);
        sortUnique(m_notes);
        for (const std::vector<int> &note : m_notes) {
            if (!isReported(note))
                m_report.notes.push_back({FindingKind::UnmarkedException, note});
        }
    }

private:
    /// A clause, and a form or a demand in it.
    using Part = std::pair<int, ExprId>;
    enum Result { Nothing, Note, Defect };
    /// For equal occasions, the first strictly within the second, and the second within the first.
    using Row = std::array<Result, 3>;

    bool isReported(const std::vector<int> &clauses) const
    {
        return std::ranges::any_of(m_report.findings, [&](const Finding &earlier) {
            return std::ranges::includes(earlier.clauses, clauses);
        });
    }

    bool hasItsWay(int winner, int loser) const
    {
        bool excepts = false;
        for (const ExprId part : m_regulation.partsOf(m_regulation.clauses[winner].formula)) {
            const int exception = m_regulation.exprs[part].exception;
            for (const ClauseReference &reference :
                 exception == none ? ClauseList() : m_regulation.exceptions[exception])
                excepts = excepts || contains(reference.clauses, loser);
        }
        return excepts || contains(m_regulation.clauses[loser].yieldsTo, winner);
    }

    void add(Cases &cases, FormulaId atom, FormulaId when, int amount = none)
    {
        FormulaId &known = cases.try_emplace({atom, amount}, Formulas::falsity).first->second;
        known = m_formulas.any({known, when});
    }

    bool canHold(const Cases &one, const Cases &other, bool withOther)
    {
        return std::ranges::any_of(one, [&](const auto &entry) {
            const FormulaId there = other.contains(entry.first) ? other.at(entry.first) : Formulas::falsity;
            return m_search.possible(m_search.noRules,
                                     m_formulas.eventually(m_formulas.all(
                                         {entry.second, withOther ? there : m_formulas.negation(there)})));
        });
    }

    void judge(FindingKind kind, int first, const Cases &ofFirst, int second, const Cases &ofSecond, Row row,
               const Cases *firstAsStated = nullptr)
    {
        const std::vector clauses{std::min(first, second), std::max(first, second)};
        if (first == second || hasItsWay(first, second) || hasItsWay(second, first) || isReported(clauses) ||
            !canHold(ofFirst, ofSecond, true))
            return;
        const bool firstAlone = canHold(ofFirst, ofSecond, false);
        const bool secondAlone =
            canHold(ofSecond, firstAlone && firstAsStated != nullptr ? *firstAsStated : ofFirst, false);
        const Result result = firstAlone && secondAlone ? Defect : row[secondAlone ? 1 : firstAlone ? 2 : 0];
        const ExprId wider =
            m_regulation.partsOf(m_regulation.clauses[firstAlone ? first : second].formula)[0];
        if (result == Defect || (result == Note && m_regulation.exprs[wider].inEveryCase))
            m_report.findings.push_back({kind, clauses});
        else if (result == Note)
            m_notes.push_back(clauses);
    }

    int declarationOf(int action) const { return m_theory.background.actions[action].declaration; }
    bool isKind(int declaration, int wider) const
    {
        return contains(m_regulation.actions[declaration].wider, wider);
    }

    std::vector<int> namedIn(const std::vector<Claim> &leaves) const
    {
        std::vector<int> all;
        for (const Claim &leaf : leaves) {
            for (const int action : actionsOf(m_formulas, actsOf(m_formulas, leaf.content, true)))
                all.push_back(declarationOf(action));
        }
        sortUnique(all);
        std::vector<int> named;
        std::ranges::copy_if(all, std::back_inserter(named), [&](int each) {
            return std::ranges::none_of(all, [&](int other) { return isKind(each, other); });
        });
        return named;
    }

    void curtailment(Part permission, const std::vector<Claim> &leaves, int declaration, int rule)
    {
        std::vector<int> actions;
        for (int action = 0; action < count(m_theory.background.actions); ++action) {
            if (const int own = declarationOf(action);
                own == declaration || isKind(own, declaration) || isKind(declaration, own))
                actions.push_back(action);
        }
        const auto isOfTheAct = [&](FormulaId part, Op op) {
            return m_formulas[part].op == op &&
                   std::ranges::find_first_of(actions, actionsOf(m_formulas, m_formulas.atomsOf(part))) !=
                       actions.end();
        };
        bool namesAmount = false;
        bool namesCount = false;
        for (const Claim &leaf : leaves) {
            namesAmount = namesAmount ||
                          std::ranges::any_of(m_formulas.atomsOf(leaf.content),
                                              [&](FormulaId atom) { return isOfTheAct(atom, Op::Amount); });
            visitParts(m_formulas, useOf(m_formulas, leaf), [&](FormulaId part, bool) {
                return !(namesCount = namesCount || isOfTheAct(part, Op::Often));
            });
        }
        Cases permitted;
        Cases stated;
        Cases barred;
        for (const int action : actions) {
            const FormulaId done = m_theory.finished(action);
            for (const int amount : namesAmount ? std::vector{0, 1, 2} : std::vector{none}) {
                const auto keep = [&](Cases &cases, FormulaId when) {
                    add(cases, done, m_formulas.all({when, m_formulas.negation(done)}), amount);
                };
                for (const Claim &leaf : leaves) {
                    if (!contains(actionsOf(m_formulas, actsOf(m_formulas, leaf.content, true)), action))
                        continue;
                    const FormulaId use = ifDone(useOf(m_formulas, leaf), action, amount, actions);
                    keep(permitted, use);
                    keep(stated, use == Formulas::falsity ? use : m_formulas.any({use, leaf.occasion}));
                }
                const FormulaId act = amount == none
                                          ? done
                                          : m_formulas.atom(Op::Amount, action,
                                                            m_theory.background.actions[action].name, amount);
                for (const Bar &bar : m_search.bars.on(act)) {
                    const auto uncounted = [&](FormulaId part, bool) {
                        return !namesCount && m_formulas[part].op == Op::Often &&
                                       contains(m_formulas.atomsOf(part), done)
                                   ? std::optional(Formulas::falsity)
                                   : std::nullopt;
                    };
                    if (m_theory.instances[bar.instance].clause == rule)
                        keep(barred, rewritten(m_formulas, bar.when, uncounted));
                }
            }
        }
        const bool readsAlike = std::ranges::any_of(barred, [&](const auto &entry) {
            return permitted.contains(entry.first) &&
                   readTheSame(m_formulas, entry.second, permitted.at(entry.first),
                               m_formulas[entry.first.first].element);
        });
        judge(FindingKind::CurtailedPermission, permission.first, permitted, rule, barred,
              {Nothing, Nothing, Note}, readsAlike ? nullptr : &stated);
    }

    FormulaId ifDone(FormulaId use, int action, int amount, const std::vector<int> &akin)
    {
        const auto value = [&](FormulaId act, bool isDemanded) {
            const Formula &node = m_formulas[act];
            if (node.element != action)
                return isDemanded && !contains(akin, node.element) ? Formulas::truth : Formulas::falsity;
            return node.op == Op::Finished || compare(amount, node.comparison, node.value)
                       ? Formulas::truth
                       : Formulas::falsity;
        };
        use = withActs(m_formulas, use, true, [&](FormulaId act) { return value(act, true); });
        return m_formulas.plain(
            withActs(m_formulas, use, false, [&](FormulaId act) { return value(act, false); }));
    }

    /// The same atom for all that is said of one action, interval, counter or fact.
    FormulaId subjectOf(FormulaId id)
    {
        const Formula atom = m_formulas[id];
        return atom.isOfAction()
                   ? m_theory.finished(atom.element)
                   : m_formulas.atom(atom.op == Op::CompareCounter ? Op::CompareNumber : atom.op,
                                     atom.element, 0);
    }

    bool needs(const Duty &duty, const Claim &release)
    {
        const std::vector<FormulaId> owed = askedIn(m_formulas, duty.writtenContent);
        const std::vector<int> widest = widestOf(m_theory, actionsOf(m_formulas, owed));
        const std::vector<FormulaId> released = askedIn(m_formulas, release.content);
        const auto isKindOfOwed = [&](FormulaId atom) {
            return m_formulas[atom].op == Op::Finished &&
                   m_theory.isKindOf(m_formulas[atom].element, widest[0]);
        };
        return needsReleasedAct(m_formulas, duty.writtenContent, release.content) ||
               (widest.size() == 1 && !released.empty() && std::ranges::all_of(released, isKindOfOwed) &&
                failsWithout(m_formulas, duty.writtenContent, owed));
    }

    /// The trigger, with all but its acts taken to be as it needs them.
    FormulaId actsIn(FormulaId trigger, bool positive = true)
    {
        const Formula node = m_formulas[trigger];
        if (node.op == Op::Not || node.op == Op::And)
            return m_formulas.withEachOperand(
                trigger, [&](FormulaId part) { return actsIn(part, positive == (node.op == Op::And)); });
        return !positive ? Formulas::falsity : node.isAct() ? subjectOf(trigger) : Formulas::truth;
    }

    void waiver(Part owed, const std::vector<Duty> &duties, Part release, const std::vector<Claim> &leaves)
    {
        bool isNeeded = false;
        Cases ofDuty;
        Cases setOff;
        const std::vector<int> released = actionsOf(m_formulas, askedIn(m_formulas, leaves[0].content));
        for (const Duty &duty : duties) {
            isNeeded =
                isNeeded || std::ranges::any_of(leaves, [&](const Claim &leaf) { return needs(duty, leaf); });
            for (const FormulaId atom : askedIn(m_formulas, duty.writtenContent)) {
                const Formula asked = m_formulas[atom];
                if (asked.isOfAction() && std::ranges::none_of(released, [&](int action) {
                        return declarationOf(action) == declarationOf(asked.element) ||
                               isKind(declarationOf(action), declarationOf(asked.element));
                    }))
                    continue;
                add(ofDuty, subjectOf(atom), duty.trigger);
                add(setOff, subjectOf(atom), actsIn(duty.trigger));
            }
        }
        Cases ofRelease;
        for (const Claim &leaf : leaves) {
            for (const FormulaId atom : askedIn(m_formulas, leaf.content)) {
                const auto moments = setOff.find({subjectOf(atom), none});
                add(ofRelease, subjectOf(atom),
                    m_formulas.all(
                        {leaf.occasion, moments == setOff.end() ? Formulas::truth : moments->second}));
            }
        }
        if (isNeeded)
            judge(FindingKind::ReleasedDuty, owed.first, ofDuty, release.first, ofRelease,
                  {Defect, Defect, Note});
    }

    template <typename Item>
    void figures(const std::map<Part, std::vector<Item>> &parts)
    {
        Figures figures(m_theory);
        const auto casesOf = [&](const std::vector<Item> &items) {
            Cases cases;
            for (const Item &item : items) {
                for (const Stipulation norm = stipulationOf(m_formulas, item);
                     const FormulaId atom : m_formulas.atomsOf(norm.content))
                    add(cases, subjectOf(atom), norm.occasion);
            }
            return cases;
        };
        for (auto second = parts.begin(); second != parts.end(); ++second) {
            for (auto first = parts.begin(); first != second; ++first) {
                std::optional<Difference> difference;
                for (const Item &one : first->second) {
                    for (const Item &other : second->second)
                        difference = difference ? difference
                                                : figures.differenceOf(stipulationOf(m_formulas, one),
                                                                       stipulationOf(m_formulas, other));
                }
                const Result narrower = difference && difference->isInOccasion ? Defect : Note;
                if (difference)
                    judge(FindingKind::DifferingFigures, first->first.first, casesOf(first->second),
                          second->first.first, casesOf(second->second), {Defect, narrower, narrower});
            }
        }
    }

    void lawfulWays(RuleSet strict)
    {
        std::ranges::replace(strict, Force::AsWritten, Force::Strict);
        for (int action = 0; action < count(m_theory.background.actions); ++action) {
            const auto canFinish = [&](const RuleSet &rules) {
                return m_search.possible(rules, m_formulas.eventually(m_theory.finished(action)),
                                         ofTheLatest);
            };
            const auto bansIt = [&](const RuleInstance &instance) {
                return strict[instance.clause] != Force::Off && forbidsOutright(m_theory, instance, action);
            };
            for (RuleSet left = strict;
                 std::ranges::none_of(m_theory.instances, bansIt) && !canFinish(left);) {
                const std::vector<int> guilty = ReferenceSearch::guilty(left, canFinish);
                if (guilty.empty() || std::ranges::any_of(guilty, [this](int rule) {
                        return forbidsAnyOutright(m_theory, rule);
                    }))
                    break;
                std::vector<int> known;
                for (const Finding &earlier : m_report.findings)
                    append(known, std::ranges::includes(guilty, earlier.clauses) ? earlier.clauses
                                                                                 : std::vector<int>());
                if (known.empty() && !isReported(guilty))
                    m_report.findings.push_back({.kind = FindingKind::NoLawfulWay,
                                                 .clauses = guilty,
                                                 .action = declarationOf(action)});
                for (const int rule : known.empty() ? guilty : known)
                    left[rule] = Force::Off;
            }
        }
    }

    ReferenceSearch &m_search;
    Theory &m_theory;
    Formulas &m_formulas;
    const Regulation &m_regulation;
    Report &m_report;
    std::map<Part, std::vector<Duty>> m_duties;
    std::map<Part, std::vector<Duty>> m_owedOnce;
    std::map<Part, std::vector<Claim>> m_permissions;
    std::map<Part, std::vector<Claim>> m_releases;
    std::vector<std::vector<int>> m_notes;
};

} // namespace

void addOverlaps(ReferenceSearch &search, const RuleSet &inForce, const std::vector<int> &binding,
                 Report &report)
{
    ReferenceOverlaps(search, binding, report).run(inForce, binding);
}

} // namespace fl::test
