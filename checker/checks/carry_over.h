// What a check can take over from the last, and what it leaves to the next.
//
// An edit takes rules away and adds others. Without a rule, all that was possible still is, and only the
// proofs that used it fall. A rule that is added changes no answer about anything that its remedy leaves
// alone (see Harmless). So most rules of a large draft are unaffected, and nothing is asked about them again.

#pragma once

#include "checker/search/ledger.h"
#include "checker/search/network.h"
#include "model/logic/harmless.h"

namespace fl {

struct DutyPair {
    DutyRef first{};
    DutyRef second{};

    bool operator<(const DutyPair &other) const
    {
        return std::tie(first, second) < std::tie(other.first, other.second);
    }
};

class CarryOver
{
public:
    /// `formulas` are those of the network's theory.
    CarryOver(const Network &network, Formulas &formulas);

    /// Until this is called, nothing is known and every clause is affected.
    void takeOver(const Ledger &last, const RuleSet &inForce, const std::function<Harmless &()> &harmless);
    /// For the next check, once this one is complete.
    Ledger ledger() &&;

    /// Whether the pairs of its duties have to be sieved.
    bool isAffected(int clause) const { return m_isAffected[clause]; }
    bool isKnownToBind(int clause) const { return m_known[clause] != nullptr && m_known[clause]->binds; }
    /// See `Ledger::Entry`.
    bool isKnownSound(int clause) const { return !m_isAffected[clause] && m_known[clause]->isSound; }
    bool isKnownUnbarred(int clause) const { return m_isUnbarred[clause]; }
    /// The pairs of unaffected rules that were not cleared, with those who are caught if that is known.
    const std::map<DutyPair, std::optional<std::vector<int>>> &suspects() const { return m_suspects; }

    /// What this check has established. A rule is noted as sound in check 7, and that may be taken back in 8.
    void noteBinding(int clause) { m_entries[clause].binds = true; }
    void noteSound(int clause, bool isSound) { m_entries[clause].isSound = isSound; }
    void noteUnbarred(int clause) { m_entries[clause].isUnbarred = true; }
    /// A pair of this rule is cleared by a proof that uses the rules of `core`.
    void noteLeaning(int clause, const std::vector<int> &core);
    void noteSuspect(DutyPair pair, std::optional<std::vector<int>> caught);

private:
    void identify(const RuleSet &inForce);
    void affectBy(const std::vector<int> &added, Harmless &harmless);
    void affectPermissions(const std::vector<int> &added, Harmless &harmless);
    std::vector<Node> barringElementsOf(int instance);
    void findUnbarred(const std::vector<int> &added, const ActionUses &uses);
    void recallSuspects();

    const Network &m_network;
    const Theory &m_theory;
    Formulas &m_formulas;
    Digest m_setting = 0;
    /// For each clause; 0 if it is neither a rule in force nor a permission.
    std::vector<Digest> m_digests;
    QHash<Digest, int> m_clauses;
    std::vector<const Ledger::Entry *> m_known;
    std::vector<bool> m_isAffected;
    std::vector<bool> m_isUnbarred;
    std::map<DutyPair, std::optional<std::vector<int>>> m_suspects;
    std::vector<Ledger::Entry> m_entries;
};

} // namespace fl
