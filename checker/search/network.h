// The dependency graph of a theory: which actions, intervals, counters and facts each rule or declaration
// reads. A behaviour can break only what reads something that it moves, or what is broken when nothing moves.
// So a question costs only as much as the part that it touches.

#pragma once

#include "checker/results/report.h"
#include "checker/search/digest_list.h"

namespace fl {

class Replay;

/// Everything that a behaviour can break has a node: each action, interval, counter, fact, sequence,
/// exclusion and rule instance, and the timing. The first four kinds also stand for the element itself.
using Node = int;

enum class NodeKind : std::uint8_t { Action, Interval, Counter, Fact, Sequence, Exclusion, Instance, Timing };

class Network
{
public:
    /// `instead` has for each rule instance a formula to take for it in either form, or `none`.
    explicit Network(const Theory &theory, std::vector<FormulaId> instead = {});

    const Theory &theory() const { return m_theory; }
    int size() const { return m_firsts.back(); }
    Node node(NodeKind kind, int index) const { return m_firsts[static_cast<int>(kind)] + index; }
    NodeKind kind(Node node) const { return m_traits[node].kind; }
    int index(Node node) const { return node - m_firsts[static_cast<int>(kind(node))]; }

    /// The elements that a node or a formula reads.
    std::span<const Node> support(Node node) const { return m_support.of(node); }
    std::vector<Node> supportOf(FormulaId formula) const;
    /// The nodes that read an element, actions apart.
    std::span<const Node> readers(Node element) const { return m_readers.of(element); }
    /// The elements that do not keep still.
    std::vector<Node> moved(const Replay &replay) const;
    /// The nodes that a behaviour could break, or could come to break beside another. Sorted.
    std::vector<Node> reach(const Replay &replay) const;

    /// The clause of a rule instance; `none` for the background, which is always in force.
    int clause(Node node) const { return m_traits[node].clause; }
    Force force(Node node, const RuleSet &rules) const
    {
        return clause(node) == none ? Force::AsWritten : rules[clause(node)];
    }
    FormulaId formula(Node instance, Force force) const;
    bool isRespected(Node node, Force force, Replay &replay) const;
    /// Whether it is broken when nothing moves.
    bool isRestless(Node node, Force force) const
    {
        return force == Force::Strict ? m_traits[node].isRestlessStrict
                                      : force == Force::AsWritten && m_traits[node].isRestlessAsWritten;
    }

    /// An element while which keeps still a rule instance holds in any form, whatever else moves; or `none`.
    Node sleepsWith(Node node) const { return m_traits[node].sleepsWith; }
    /// If in its strict form it only says that some formula never holds: that formula. Otherwise `none`.
    FormulaId forbidden(Node node) const { return m_traits[node].forbidden; }

    /// Whether it has a term, and so cares when things happen.
    bool isTimed(Node node) const;
    /// Of what the node demands, wherever it stands in the file.
    Digest digest(Node node, Force force) const { return m_digests[2 * node + int(force == Force::Strict)]; }
    /// A node in force that demands at least what has this digest, or `none`.
    Node find(Digest digest, const RuleSet &rules) const;
    int actionNamed(Digest name) const { return m_actions.last(name); }
    int factNamed(Digest name) const { return m_facts.last(name); }

private:
    struct Traits {
        NodeKind kind = NodeKind::Action;
        bool isRestlessStrict = false;
        bool isRestlessAsWritten = false;
        int clause = none;
        Node sleepsWith = none;
        FormulaId forbidden = none;
    };

    /// A list for each node, end to end.
    struct Lists {
        std::vector<Node> items{};
        std::vector<int> begins{0};

        std::span<const Node> of(Node node) const
        {
            return {items.data() + begins[node], items.data() + begins[node + 1]};
        }
    };

    void describe(Node node);
    void findReaders();
    void findSleepers();
    Node leastRead(FormulaId forbidden, Replay &idle) const;
    Node elementOf(const Formula &atom) const;
    Digest describeAction(const Action &action, std::vector<Node> &support) const;
    Digest describeInterval(const Interval &interval, std::vector<Node> &support) const;
    Digest describeCounter(const Counter &counter, std::vector<Node> &support) const;
    Digest describeActions(const std::vector<int> &actions, std::vector<Node> &support) const;
    Digest describeScope(int scope, std::vector<Node> &support) const;
    Digest describeFormula(FormulaId formula, std::vector<Node> &support) const;

    const Theory &m_theory;
    std::vector<FormulaId> m_instead;
    std::vector<Node> m_firsts;
    Lists m_support;
    /// Actions are left out: one that does not move is respected whatever it reads.
    Lists m_readers;
    std::vector<Traits> m_traits;
    /// Two for each node: as written, and strict.
    DigestList m_digests;
    DigestList m_actions;
    DigestList m_facts;
};

} // namespace fl
