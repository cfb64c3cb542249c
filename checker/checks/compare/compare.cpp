// The drafts are merged into one theory. A formula that both have needs no question, so the cost follows the
// size of the amendment. For any other, the question is whether the other draft's rules let it be broken.

#include "checker/checks/compare/compare.h"

#include "checker/checks/compare/background_changes.h"
#include "checker/checks/compare/merging.h"
#include "checker/checks/compare/neighbourhood.h"
#include "checker/checks/compare/twins.h"
#include "checker/checks/consistency_checks.h"
#include "checker/shortcuts/symmetry.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/tr.h"

#include <QSet>

#include <deque>
#include <set>

namespace fl {

namespace {

/// So many clauses of each draft are tried for defects, beyond those that changed.
constexpr int nearClauses = 30;

class Comparer
{
public:
    Comparer(const std::shared_ptr<Theory> &theory, const CheckOptions &options,
             const Cancellation &cancelled, DraftComparison &result)
        : m_memory(makeMemory()), m_inquiry(theory, options, {}, cancelled, *m_memory),
          m_twins(twinsIn(*theory)), m_cancelled(cancelled), m_result(result)
    {
        for (int clause = 0; clause < count(m_twins.other); ++clause) {
            if (!m_twins.unchanged[clause] &&
                m_inquiry.regulation.clauses[clause].kind != ClauseKind::Question)
                m_changed.push_back(clause);
        }
    }

    void compareRules(Contradictions contradictions)
    {
        const Side earlier = notImpliedBy(true);
        const Side later = notImpliedBy(false);
        if (contradictions == Contradictions::Count) {
            m_result.earlierAllowsNothing =
                earlier.allowsNothing || (later.allowsNothing && earlier.hasAllOfTheOther);
            m_result.laterAllowsNothing =
                later.allowsNothing || (earlier.allowsNothing && later.hasAllOfTheOther);
        }
        // What allows nothing implies every rule. If that is so of both, the reader still wants to know what
        // changed.
        if (!m_result.earlierAllowsNothing || m_result.laterAllowsNothing)
            m_result.stricter = earlier.changes;
        if (!m_result.laterAllowsNothing || m_result.earlierAllowsNothing)
            m_result.looser = later.changes;
        std::ranges::copy_if(m_changed, std::back_inserter(m_result.permissions), [this](int clause) {
            return m_inquiry.regulation.clauses[clause].kind == ClauseKind::Permission;
        });
    }

    /// A release, `in every case` and a priority may rule out no behaviour, and yet decide which clauses
    /// disagree.
    void compareOverlaps()
    {
        const Regulation &merged = m_inquiry.regulation;
        const auto reading = [&merged](int clause) {
            return clause == none ? std::nullopt : std::optional(readClause(merged, merged.clauses[clause]));
        };
        for (const int clause : m_changed) {
            const int other = m_twins.other[clause];
            const QString name =
                other != none && isEarlier(clause) ? QString() : overlapChange(clause, other);
            if (name.isEmpty())
                continue;
            BackgroundChange change{name,
                                    {},
                                    reading(isEarlier(clause) ? clause : other),
                                    reading(isEarlier(clause) ? none : clause),
                                    true};
            std::optional<QString> &last = isEarlier(clause) ? change.earlier : change.later;
            last = last.value_or(QString()) + u' ' + Tr::tr("See %1.").arg(cite(merged, clause));
            m_result.background.push_back(std::move(change));
        }
    }

    /// The sentences may not have kept up with such a text.
    void findReworded()
    {
        const Regulation &merged = m_inquiry.regulation;
        QSet<int> encodedAnew;
        for (const int clause : m_changed)
            encodedAnew += merged.clauses[clause].heading;
        QSet<QString> earlierTexts{QString()};
        for (const Heading &heading : merged.headings) {
            if (heading.line.begin >= merged.earlierBegin)
                earlierTexts += heading.legalText.simplified();
        }
        for (int index = 0; index < count(merged.headings); ++index) {
            const Heading &heading = merged.headings[index];
            if (heading.kind == HeadingKind::Article && !encodedAnew.contains(index) &&
                !earlierTexts.contains(heading.legalText.simplified()))
                m_result.reworded += heading.number;
        }
    }

    void compareDefects(const std::shared_ptr<const Regulation> &earlier,
                        const std::shared_ptr<const Regulation> &later, const Matching &matching,
                        DefectSearch search)
    {
        if (m_changed.empty() && m_result.background.empty())
            return;
        CheckOptions before = m_inquiry.options;
        CheckOptions after = m_inquiry.options;
        const int offset = count(later->clauses);
        const auto bearsOnAll = [](const BackgroundChange &change) {
            return change.matters && change.declaration == none;
        };
        if (search == DefectSearch::NearChanges && offset > clausesCheckedWhole &&
            std::ranges::none_of(m_result.background, bearsOnAll)) {
            const Focus near =
                neighbourhoodOf(m_inquiry.network, m_changed, m_result.background, 2 * nearClauses);
            const auto [ofEarlier, ofLater] = split(near, *earlier, offset, matching);
            before.focus = ofEarlier;
            after.focus = ofLater;
            m_result.nearest = count(ofLater.clauses);
        }
        m_result.earlier = check(earlier, before, {}, m_cancelled, m_memory).report.value_or(Report());
        m_result.later = check(later, after, {}, m_cancelled, m_memory).report.value_or(Report());

        std::vector<Key> old;
        for (Finding finding : m_result.earlier.findings) {
            for (int &clause : finding.clauses)
                clause = m_twins.other[clause + offset];
            old.push_back({finding.kind,
                           {finding.clauses.begin(), finding.clauses.end()},
                           matching.placeOf(SymbolKind::Action, finding.action)});
        }
        std::vector<Key> now;
        for (const Finding &finding : m_result.later.findings)
            now.push_back({finding.kind, {finding.clauses.begin(), finding.clauses.end()}, finding.action});
        m_result.went = missingFrom(now, old);
        m_result.came = missingFrom(old, now);
    }

private:
    using Key = std::tuple<FindingKind, std::set<int>, int>;

    static std::vector<int> missingFrom(const std::vector<Key> &others, const std::vector<Key> &keys)
    {
        std::vector<int> missing;
        for (int index = 0; index < count(keys); ++index) {
            if (!contains(others, keys[index]))
                missing.push_back(index);
        }
        return missing;
    }

    /// For the earlier draft and the later. A clause is in both or in neither, or its findings would seem to
    /// come or go.
    std::pair<Focus, Focus> split(const Focus &near, const Regulation &earlier, int offset,
                                  const Matching &matching) const
    {
        Focus before;
        Focus after{.actions = near.actions};
        for (const int clause : near.clauses) {
            for (const int each : {clause, m_twins.other[clause]}) {
                if (each != none)
                    (each < offset ? after : before).clauses.push_back(each < offset ? each : each - offset);
            }
        }
        for (int action = 0; action < count(earlier.actions); ++action) {
            if (std::ranges::binary_search(near.actions, matching.placeOf(SymbolKind::Action, action)))
                before.actions.push_back(action);
        }
        sortUnique(before.clauses);
        sortUnique(after.clauses);
        return {before, after};
    }

    bool isEarlier(int clause) const
    {
        return m_inquiry.regulation.isOfEarlierDraft(m_inquiry.regulation.clauses[clause]);
    }

    /// What a changed clause and its twin, if any, differ in. Empty if it is nothing of the kind, or is told
    /// already.
    QString overlapChange(int clause, int other) const
    {
        const Regulation &merged = m_inquiry.regulation;
        if (merged.clauses[clause].kind == ClauseKind::Release)
            return QStringLiteral("release");
        if (isListed(clause) || isListed(other))
            return {};
        if (holdsInEveryCase(merged, clause) != (other != none && holdsInEveryCase(merged, other)))
            return QStringLiteral("every-case");
        if (other == none)
            return {};
        std::vector<int> winners;
        for (const int winner : merged.clauses[clause].yieldsTo)
            winners.push_back(m_twins.other[winner]);
        sortUnique(winners);
        return winners == merged.clauses[other].yieldsTo ? QString() : QStringLiteral("priority");
    }

    bool isListed(int clause) const
    {
        return std::ranges::count(m_result.stricter, clause, &RuleChange::clause) +
                   std::ranges::count(m_result.looser, clause, &RuleChange::clause) >
               0;
    }

    struct Side {
        /// The rules of the other draft that this one's do not imply, once those that contradict each other
        /// are set aside.
        std::vector<RuleChange> changes{};
        bool allowsNothing = false;
        bool hasAllOfTheOther = false;
    };

    /// Leaves the rules that can be obeyed together in force, and a behaviour that obeys them in `lawful`.
    Answer takeInForce(const Rules &rules)
    {
        m_inquiry.inForce = rules;
        m_inquiry.lawful = Baseline(m_inquiry.network);
        m_inquiry.report.undecided.clear();
        Answer background = settleBackground(m_inquiry, m_inquiry.lawful);
        if (background.possible())
            checkNoLegalBehaviour(m_inquiry);
        if (!m_inquiry.report.undecided.empty())
            return {.failure = std::make_shared<Failure>(m_inquiry.report.undecided[0].failure)};
        return background;
    }

    Side notImpliedBy(bool earlier)
    {
        Theory &theory = m_inquiry.theory;
        auto rules = std::make_shared<RuleSet>(*m_inquiry.noRules);
        QSet<FormulaId> known{Formulas::truth};
        for (const RuleInstance &instance : theory.instances) {
            if (isEarlier(instance.clause) == earlier) {
                (*rules)[instance.clause] = Force::AsWritten;
                known += instance.formula;
            }
        }
        std::map<int, std::vector<FormulaId>> breaches;
        for (const RuleInstance &instance : theory.instances) {
            if (!known.contains(instance.formula) && standsForItsLike(m_inquiry, instance))
                breaches[instance.clause].push_back(theory.formulas.negation(instance.formula));
        }
        if (breaches.empty())
            return {.hasAllOfTheOther = true};

        const Answer legal = takeInForce(rules);
        const Rules inForce = m_inquiry.inForce;
        const Baseline &baseline = m_baselines.emplace_back(m_inquiry.lawful);
        std::vector<Question> ahead;
        for (const auto &[clause, goals] : legal.possible() ? breaches : decltype(breaches)())
            ahead.push_back({inForce, goals[0], &baseline});
        m_inquiry.oracle.askAll(ahead);

        std::vector<RuleChange> changes;
        for (const auto &[clause, goals] : breaches) {
            const Answer answer =
                legal.possible() ? Inquiry::anyOf(goals, baseline)(m_inquiry.oracle, inForce) : legal;
            if (answer.impossible())
                continue;
            RuleChange &change = changes.emplace_back(RuleChange{clause, m_twins.other[clause]});
            if (answer.undecided()) {
                change.undecided = answer.failure->reason;
                continue;
            }
            Evidence evidence =
                m_inquiry.evidence(Evidence::Shows::OtherDraftOnly, clause, answer, inForce, baseline);
            if (change.counterpart != none)
                evidence.concerned.push_back(change.counterpart);
            sortUnique(evidence.concerned);
            change.evidence = std::move(evidence);
        }
        return {changes, legal.impossible() || (legal.possible() && *inForce != *rules)};
    }

    std::shared_ptr<Memory> m_memory;
    Inquiry m_inquiry;
    Twins m_twins;
    std::vector<int> m_changed;
    /// The oracle knows a baseline by its address.
    std::deque<Baseline> m_baselines;
    Cancellation m_cancelled;
    DraftComparison &m_result;
};

} // namespace

CompareResult compare(const std::shared_ptr<const Regulation> &earlier,
                      const std::shared_ptr<const Regulation> &later, const CheckOptions &options,
                      DefectSearch search, const Cancellation &cancelled, Contradictions contradictions)
{
    const Matching matching(*earlier, *later);
    const auto both = std::make_shared<const Regulation>(merged(*earlier, *later, matching));
    if (hasErrors(both->diagnostics))
        return {both->diagnostics.back().message};
    const Expansion expansion = expand(both);
    if (expansion.error)
        return {expansion.error->message};
    DraftComparison result{.theory = expansion.theory,
                           .engine = engineName(options.backend.engine),
                           .background = backgroundChanges(*earlier, *later, matching)};
    const CheckOptions plain{.backend = options.backend, .shortcuts = options.shortcuts};
    try {
        Comparer comparer(expansion.theory, plain, cancelled, result);
        comparer.compareRules(contradictions);
        comparer.findReworded();
        if (search != DefectSearch::None)
            comparer.compareDefects(earlier, later, matching, search);
        comparer.compareOverlaps();
    } catch (const Stopped &) {
        return {};
    }
    return cancelled.isRequested() ? CompareResult() : CompareResult{{}, std::move(result)};
}

} // namespace fl
