// Lets a question about two rules be answered without a behaviour of all thousand.
//
// One behaviour of the whole regulation, the baseline, is kept in independent components: the calendar
// turning in one, an `OE` rule being met in another. The answer to a question, its witness, replaces only the
// components that it touches, and the others run beside it unchanged.

#pragma once

#include "checker/search/network.h"

namespace fl {

/// A replayed behaviour of the part of a regulation that some goal sets moving.
///
/// Its footprint is every node that it was judged against or relies on. Witnesses whose footprints
/// do not meet can run side by side. Any of them can also be delayed, because nothing has happened at
/// the first moment; so a moment of one can be made to fall on any moment of another. Where both have
/// times, that takes one more test: see `canWait`.
struct Witness {
    /// It has delays only if a term bears on it, and is then elastic, or else its footprint is everything.
    std::shared_ptr<const Behaviour> behaviour{};
    /// Sorted.
    std::vector<Node> footprint{};
    /// The rules in force that it obeys only through a reparation. Sorted.
    std::vector<int> breached{};
    /// Those of its footprint that some form of their rule makes restless.
    std::vector<Node> restless{};
};

using WitnessPtr = std::shared_ptr<const Witness>;

/// One behaviour of a whole regulation, kept as components: witnesses with separate footprints, one for
/// each group of restless nodes. A witness for a goal needs to stand in only for the components that it
/// meets; with the others beside it, it is a behaviour of the whole.
class Baseline
{
public:
    explicit Baseline(const Network &network) : m_owners(network.size()) {}

    const Witness *componentAt(Node node) const { return m_owners[node]; }
    std::vector<const Witness *> componentsAt(const std::vector<Node> &nodes) const;
    /// Takes the place of the components that it meets.
    void adopt(const WitnessPtr &witness);
    /// The behaviours of the components that lie outside `footprint`.
    std::vector<std::shared_ptr<const Behaviour>> outside(const std::vector<Node> &footprint) const;

private:
    std::vector<const Witness *> m_owners;
    std::vector<WitnessPtr> m_components;
};

} // namespace fl
