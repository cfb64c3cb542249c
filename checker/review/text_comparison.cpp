// The text says which sentences have changed, and the checker what each change comes to. So a sentence that
// is merely read otherwise in new company is no change, and one in which the checker sees none is still
// listed.

#include "checker/review/text_comparison.h"

#include "checker/checks/compare/twins.h"
#include "checker/proofing/proofreading.h"
#include "model/prose/sources.h"
#include "model/reading/text_reading.h"
#include "model/reading/versions.h"
#include "model/tr.h"

#include <set>

namespace fl {

namespace {

class Accounts
{
public:
    explicit Accounts(const Versions &versions)
        : m_versions(versions), m_offset(count(legalTextOf(*versions.later).sentences))
    {
        for (const SentencePair &pair : versions.sentences) {
            if (pair.isSame)
                continue;
            const ChangedSentence changed{pair.earlier == none ? none : pair.earlier + m_offset, pair.later,
                                          isRead(*versions.earlier, pair.earlier) &&
                                              isRead(*versions.later, pair.later)};
            for (const int sentence : {changed.earlier, changed.later}) {
                if (sentence != none)
                    m_changeOf[sentence] = count(m_changes);
            }
            m_changes.push_back(changed);
        }
    }

    /// One is enough for each sentence.
    void keepChanged(std::vector<RuleChange> &rules)
    {
        std::set<int> seen;
        std::erase_if(rules, [&](const RuleChange &rule) {
            return changeOf(rule.clause) == none || !seen.insert(changeOf(rule.clause)).second;
        });
        for (RuleChange &rule : rules)
            rule.sentence = m_changes[changeOf(rule.clause)];
        m_told.merge(seen);
    }

    /// Releases too, as no declarations are listed.
    std::vector<int> changedPermissions(const Theory &theory)
    {
        const Twins twins = twinsIn(theory);
        std::vector<int> clauses;
        for (int clause = 0; clause < count(twins.unchanged); ++clause) {
            if (theory.regulation->clauses[clause].kind != ClauseKind::Rule && !twins.unchanged[clause] &&
                changeOf(clause) != none) {
                clauses.push_back(clause);
                m_told.insert(changeOf(clause));
            }
        }
        std::ranges::stable_sort(clauses, {}, [&](int clause) {
            return std::pair(changeOf(clause), clause < count(m_versions.later->clauses));
        });
        return clauses;
    }

    std::vector<ChangedSentence> unaccounted() const
    {
        std::vector<ChangedSentence> changes;
        for (int index = 0; index < count(m_changes); ++index) {
            if (!m_changes[index].isRead || !m_told.contains(index))
                changes.push_back(m_changes[index]);
        }
        return changes;
    }

private:
    static bool isRead(const Regulation &regulation, int sentence)
    {
        return sentence == none ||
               (reading::cutSentencesOf(regulation)[sentence].status == reading::CutSentence::Status::Read &&
                sourcesOf(regulation).encodings[sentence] != Sources::Encoding::None);
    }

    int changeOf(int clause) const
    {
        const int laterClauses = count(m_versions.later->clauses);
        const bool isEarlier = clause >= laterClauses;
        const int sentence = isEarlier ? sourcesOf(*m_versions.earlier).ofClause[clause - laterClauses]
                                       : sourcesOf(*m_versions.later).ofClause[clause];
        return sentence == none ? none : m_changeOf.value(sentence + (isEarlier ? m_offset : 0), none);
    }

    const Versions &m_versions;
    /// Of the earlier version's sentences, among those of both.
    int m_offset;
    std::vector<ChangedSentence> m_changes;
    QHash<int, int> m_changeOf;
    std::set<int> m_told;
};

/// Where a remark is about a number, that may have moved with the rest.
std::vector<Remark> remarksOnlyOf(std::vector<Remark> own, const std::vector<Remark> &others)
{
    const auto keyOf = [](const Remark &remark) {
        return std::pair(remark.kind, remark.kind == RemarkKind::Numbering ? QString() : remark.subject);
    };
    std::multiset<std::pair<RemarkKind, QString>> known;
    for (const Remark &remark : others)
        known.insert(keyOf(remark));
    std::erase_if(own, [&](const Remark &remark) { return !known.extract(keyOf(remark)).empty(); });
    return own;
}

} // namespace

CompareResult compareTexts(const Regulation &earlier, const Regulation &later, const CheckOptions &options,
                           const Cancellation &cancelled)
{
    if (earlier.legalLines.empty() || later.legalLines.empty())
        return {Tr::tr("One of the two has no legal text, so it can be compared only with another draft.")};
    const Versions versions = readVersions(earlier, later);
    CompareResult result = compare(versions.earlier, versions.later, options, DefectSearch::Everywhere,
                                   cancelled, Contradictions::AreSetAside);
    if (!result.comparison)
        return result;
    DraftComparison &comparison = *result.comparison;
    Accounts accounts(versions);
    accounts.keepChanged(comparison.stricter);
    accounts.keepChanged(comparison.looser);
    comparison.permissions = accounts.changedPermissions(*comparison.theory);
    comparison.background.clear();
    comparison.reworded.clear();
    comparison.isOfTexts = true;
    comparison.unread = accounts.unaccounted();
    const std::vector<Remark> before = proofread(*versions.earlier);
    const std::vector<Remark> now = proofread(*versions.later);
    comparison.remarksCame = remarksOnlyOf(now, before);
    comparison.remarksWent = remarksOnlyOf(before, now);
    return result;
}

} // namespace fl
