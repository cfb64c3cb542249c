// Indices, digests and the few container helpers that every layer uses. No Qt here: the built-in engine
// includes it too.

#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace fl {

/// Things refer to each other by index; this index refers to nothing.
constexpr int none = -1;

/// A length of time, in the smallest unit that the regulation uses.
using Grains = std::int64_t;

template <typename Container>
int count(const Container &items)
{
    return static_cast<int>(items.size());
}

template <typename Container, typename Value>
bool contains(const Container &items, const Value &value)
{
    return std::find(items.begin(), items.end(), value) != items.end();
}

template <typename T>
void sortUnique(std::vector<T> &items)
{
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <typename T, typename More = std::vector<T>>
void append(std::vector<T> &items, const More &more)
{
    items.insert(items.end(), more.begin(), more.end());
}

/// Adds the value to the set, and says whether it was missing.
template <typename Set, typename Value>
bool addNew(Set &set, const Value &value)
{
    const auto before = set.size();
    set.insert(value);
    return set.size() > before;
}

/// A hash of what something says, which stays the same when an edit moves it to another index.
using Digest = std::uint64_t;

/// Order matters. The finalizer is SplitMix64's, so that small integers spread over all 64 bits.
constexpr Digest mix(Digest digest, Digest value)
{
    Digest x = digest * 0xd1342543de82ef95U + value + 0x9e3779b97f4a7c15U;
    x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9U;
    x = (x ^ (x >> 27U)) * 0x94d049bb133111ebU;
    return x ^ (x >> 31U);
}

} // namespace fl
