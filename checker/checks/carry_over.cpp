// Clauses are known by what they say and read, so a label, a number or a place in the file plays no part.

#include "checker/checks/carry_over.h"

#include "model/logic/running_duties.h"

#include <numeric>

namespace fl {

namespace {

Digest withElements(Digest digest, const Network &network, std::span<const Node> elements)
{
    for (const Node element : elements)
        digest = mix(digest, network.digest(element, Force::AsWritten));
    return digest;
}

/// An action or a fact that reads nothing can keep still, so it counts only for those that read it.
Digest settingOf(const Network &network)
{
    const Theory &theory = network.theory();
    Digest digest = int(theory.hasTerms());
    for (Node node = 0; node < network.size(); ++node) {
        const NodeKind kind = network.kind(node);
        if (kind == NodeKind::Action ? !network.support(node).empty()
                                     : kind != NodeKind::Fact && kind != NodeKind::Instance)
            digest = withElements(mix(digest, network.digest(node, Force::AsWritten)), network,
                                  network.support(node));
    }
    // These decide which instances stand for their like.
    return std::accumulate(theory.firstAlike.begin(), theory.firstAlike.end(),
                           mix(digest, theory.largestCast), mix);
}

Digest digestOfRule(const Network &network, int clause)
{
    const Theory &theory = network.theory();
    const Formulas &formulas = theory.formulas;
    Digest digest = mix(1, int(theory.clauses[clause].repaired));
    for (const int index : theory.clauses[clause].instances) {
        const RuleInstance &instance = theory.instances[index];
        digest = mix(digest, instance.precursors);
        if (instance.precursors > 0)
            continue;
        for (const FormulaId part :
             {instance.formula, instance.strict, instance.demandShape, instance.reparationShape})
            digest = mix(digest, formulas[part].digest);
        digest = mix(digest, static_cast<Digest>(theory.regulation->exprs[instance.written].kind));
        digest = withElements(digest, network, network.support(network.node(NodeKind::Instance, index)));
        for (const Cast &cast : instance.casts)
            digest = std::accumulate(cast.begin(), cast.end(), mix(digest, count(cast)), mix);
        for (const Duty &duty : instance.duties) {
            digest = mix(mix(digest, static_cast<Digest>(duty.kind)), duty.term);
            digest = mix(digest, 2 * int(duty.fromReparation) + int(duty.prohibition));
            for (const FormulaId part : {duty.trigger, duty.window, duty.content})
                digest = mix(digest, formulas[part].digest);
        }
    }
    return digest;
}

template <typename Visit>
void forEachLeaf(const Claim &claim, const Visit &visit)
{
    if (claim.kind == Claim::Kind::Leaf)
        visit(claim);
    for (const Claim &part : claim.parts)
        forEachLeaf(part, visit);
}

Digest digestOfClaim(const Network &network, const Claim &claim)
{
    Digest digest =
        mix(mix(2, static_cast<Digest>(claim.kind)), network.theory().formulas[claim.shown].digest);
    digest = withElements(digest, network, network.supportOf(claim.shown));
    for (const Claim &part : claim.parts)
        digest = mix(digest, digestOfClaim(network, part));
    return digest;
}

/// The actions that a rule could bar if it reads this element.
std::vector<Node> actionsBehind(const Network &network, Node element)
{
    std::vector<Node> nodes{element};
    if (network.kind(element) != NodeKind::Action)
        append(nodes, network.support(element));
    for (const Node reader : network.readers(element)) {
        if (network.kind(reader) == NodeKind::Exclusion)
            append(nodes, network.support(reader));
    }
    std::erase_if(nodes, [&](Node node) { return network.kind(node) != NodeKind::Action; });
    return nodes;
}

} // namespace

CarryOver::CarryOver(const Network &network, Formulas &formulas)
    : m_network(network), m_theory(network.theory()), m_formulas(formulas),
      m_digests(m_theory.clauses.size()), m_known(m_digests.size()), m_isAffected(m_digests.size(), true),
      m_isUnbarred(m_digests.size()), m_entries(m_digests.size())
{
}

void CarryOver::identify(const RuleSet &inForce)
{
    m_setting = settingOf(m_network);
    for (int clause = 0; clause < count(inForce); ++clause) {
        Digest &digest = m_digests[clause];
        if (inForce[clause] != Force::Off)
            digest = digestOfRule(m_network, clause);
        else if (m_theory.regulation->clauses[clause].kind == ClauseKind::Permission)
            digest = digestOfClaim(m_network, m_theory.clauses[clause].claim);
        else
            continue;
        while (m_clauses.contains(digest))
            digest = mix(digest, 1);
        m_clauses.insert(digest, clause);
    }
}

void CarryOver::takeOver(const Ledger &last, const RuleSet &inForce,
                         const std::function<Harmless &()> &harmless)
{
    identify(inForce);
    if (last.setting != m_setting)
        return;
    std::vector<int> added;
    for (int clause = 0; clause < count(inForce); ++clause) {
        if (const auto entry = last.entries.find(m_digests[clause]); entry != last.entries.end()) {
            m_known[clause] = &entry->second;
            m_isAffected[clause] = !std::ranges::all_of(
                entry->second.leansOn, [this](Digest rule) { return m_clauses.contains(rule); });
            m_isUnbarred[clause] = entry->second.isUnbarred;
        } else if (inForce[clause] != Force::Off) {
            added.push_back(clause);
        }
    }
    if (!added.empty()) {
        affectBy(added, harmless());
        affectPermissions(added, harmless());
        findUnbarred(added, harmless().uses());
    }
    for (int clause = 0; clause < count(inForce); ++clause) {
        if (!m_isAffected[clause])
            m_entries[clause].leansOn = m_known[clause]->leansOn;
    }
    recallSuspects();
}

void CarryOver::affectBy(const std::vector<int> &added, Harmless &harmless)
{
    for (const int clause : added) {
        const std::optional<std::vector<int>> affected = harmless.affectedBy(clause);
        if (!affected) {
            m_isAffected.assign(m_isAffected.size(), true);
            return;
        }
        for (const int each : *affected)
            m_isAffected[each] = true;
    }
}

void CarryOver::affectPermissions(const std::vector<int> &added, Harmless &harmless)
{
    std::vector<bool> changes(m_theory.regulation->actions.size());
    for (const int clause : added) {
        const std::optional<std::vector<int>> actions = harmless.actionsToChangeFor(clause);
        if (!actions) {
            for (int each = 0; each < count(m_isAffected); ++each)
                m_isAffected[each] = m_isAffected[each] || m_theory.clauses[each].instances.empty();
            return;
        }
        for (const int action : *actions)
            changes[action] = true;
    }
    for (int clause = 0; clause < count(m_isAffected); ++clause) {
        forEachLeaf(m_theory.clauses[clause].claim, [&](const Claim &leaf) {
            for (const Node element : m_network.supportOf(leaf.shown)) {
                if (m_network.kind(element) == NodeKind::Action &&
                    changes[harmless.uses().declarationOf(element)])
                    m_isAffected[clause] = true;
            }
        });
    }
}

/// A rule bars an act only by what it asks of the present moment, so not by an act that it leaves time for.
std::vector<Node> CarryOver::barringElementsOf(int instance)
{
    std::vector<Node> elements;
    try {
        for (const FormulaId demand : presentDemands(m_formulas, m_theory.instances[instance]))
            append(elements, m_network.supportOf(demand));
    } catch (const TooLarge &) {
        append(elements, m_network.support(m_network.node(NodeKind::Instance, instance)));
    }
    return elements;
}

void CarryOver::findUnbarred(const std::vector<int> &added, const ActionUses &uses)
{
    std::vector<Node> read;
    for (const int clause : added) {
        for (const int instance : m_theory.clauses[clause].instances)
            append(read, barringElementsOf(instance));
    }
    sortUnique(read);
    std::vector<int> declarations;
    for (const Node element : read) {
        for (const Node action : actionsBehind(m_network, element))
            declarations.push_back(uses.declarationOf(action));
    }
    sortUnique(declarations);
    for (const int declaration : declarations) {
        for (const int clause : uses.of(declaration).needing)
            m_isUnbarred[clause] = false;
    }
}

void CarryOver::recallSuspects()
{
    const auto refOf = [this](int clause, Ledger::Place place) {
        return DutyRef{m_theory.clauses[clause].instances[place.first], place.second};
    };
    for (int clause = 0; clause < count(m_known); ++clause) {
        if (m_isAffected[clause])
            continue;
        for (const Ledger::Suspect &suspect : m_known[clause]->suspects) {
            if (const int other = m_clauses.value(suspect.secondRule, none);
                other != none && !m_isAffected[other])
                m_suspects.emplace(DutyPair{refOf(clause, suspect.first), refOf(other, suspect.second)},
                                   suspect.caught);
        }
    }
}

void CarryOver::noteLeaning(int clause, const std::vector<int> &core)
{
    std::vector<Digest> &leansOn = m_entries[clause].leansOn;
    for (const int rule : core) {
        if (rule != clause && !contains(leansOn, m_digests[rule]))
            leansOn.push_back(m_digests[rule]);
    }
}

void CarryOver::noteSuspect(DutyPair pair, std::optional<std::vector<int>> caught)
{
    const auto clauseOf = [this](DutyRef ref) { return m_theory.instances[ref.instance].clause; };
    const auto placeOf = [&](DutyRef ref) {
        const std::vector<int> &instances = m_theory.clauses[clauseOf(ref)].instances;
        return Ledger::Place{std::ranges::lower_bound(instances, ref.instance) - instances.begin(),
                             ref.index};
    };
    m_entries[clauseOf(pair.first)].suspects.push_back(
        {placeOf(pair.first), m_digests[clauseOf(pair.second)], placeOf(pair.second), std::move(caught)});
}

Ledger CarryOver::ledger() &&
{
    Ledger next{m_setting};
    next.entries.reserve(m_clauses.size());
    for (int clause = 0; clause < count(m_digests); ++clause) {
        if (m_digests[clause] != 0)
            next.entries.emplace(m_digests[clause], std::move(m_entries[clause]));
    }
    return next;
}

} // namespace fl
