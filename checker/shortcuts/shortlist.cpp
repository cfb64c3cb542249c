// It goes by rules and not by duties, so that its cost does not grow with the kinds of agent.

#include "checker/shortcuts/shortlist.h"

namespace fl {

namespace {

/// A rule's demand and its reparation are two sides.
int sideOf(const Theory &theory, DutyRef ref)
{
    const RuleInstance &instance = theory.instances[ref.instance];
    return 2 * instance.clause + int(instance.duties[ref.index].fromReparation);
}

std::vector<bool> sidesToSieve(Harmless &harmless, const std::vector<bool> &present)
{
    const auto partnersOf = [&](int side) { return harmless.partnersOf(side / 2, side % 2 == 1); };
    std::vector<bool> kept(present.size());
    for (int side = 0; side < count(present); ++side) {
        if (!present[side])
            continue;
        const std::vector<int> *partners = partnersOf(side);
        if (partners == nullptr) {
            kept[side] = true;
            continue;
        }
        for (int i = 0; i < 2 * count(*partners); ++i) {
            const int other = 2 * (*partners)[i / 2] + i % 2;
            if (!present[other])
                continue;
            if (const std::vector<int> *its = partnersOf(other);
                its == nullptr || std::ranges::binary_search(*its, side / 2))
                kept[side] = kept[other] = true;
        }
    }
    return kept;
}

} // namespace

Shortlist shortlistOf(const Theory &theory, Harmless *harmless, const std::vector<DutyRef> &duties,
                      const std::vector<DutyPair> &unsieved)
{
    std::vector<bool> sides(2 * theory.clauses.size());
    for (const DutyRef ref : duties)
        sides[sideOf(theory, ref)] = true;
    if (harmless != nullptr)
        sides = sidesToSieve(*harmless, sides);

    std::map<DutyRef, int> places;
    for (const DutyPair &pair : unsieved)
        places[pair.first] = places[pair.second] = none;
    Shortlist list{.anyToSieve = contains(sides, true)};
    for (const DutyRef ref : duties) {
        const auto place = places.find(ref);
        if (place != places.end())
            place->second = count(list.duties);
        if (place != places.end() || sides[sideOf(theory, ref)])
            list.duties.push_back(ref);
    }
    for (const DutyPair &pair : unsieved) {
        if (places[pair.first] != none && places[pair.second] != none)
            list.unsieved.emplace_back(places[pair.first], places[pair.second]);
    }
    return list;
}

} // namespace fl
