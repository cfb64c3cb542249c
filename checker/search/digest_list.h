// A list of digests that can be searched. Each check fills some with a hundred thousand and looks few up, so
// adding one compares nothing and moves nothing, as a general hash table would.

#pragma once

#include "model/ids.h"

#include <bit>

namespace fl {

class DigestList
{
public:
    /// More than are `expected` only make a search slower.
    explicit DigestList(int expected = 0) : m_lasts(std::bit_ceil(static_cast<unsigned>(expected)), none)
    {
        m_digests.reserve(expected);
        m_earlier.reserve(expected);
    }

    Digest operator[](int place) const { return m_digests[place]; }
    void add(Digest digest)
    {
        int &last = m_lasts[bucketOf(digest)];
        m_earlier.push_back(last);
        last = count(m_digests);
        m_digests.push_back(digest);
    }

    /// The last place that has the digest, or `none`.
    int last(Digest digest) const { return from(m_lasts[bucketOf(digest)], digest); }
    /// The last place before this one that has the same digest, or `none`.
    int before(int place) const { return from(m_earlier[place], m_digests[place]); }

private:
    std::size_t bucketOf(Digest digest) const { return digest & (m_lasts.size() - 1); }
    int from(int place, Digest digest) const
    {
        while (place != none && m_digests[place] != digest)
            place = m_earlier[place];
        return place;
    }

    std::vector<Digest> m_digests;
    /// For each bucket its last place, and for each place the one before it in its bucket.
    std::vector<int> m_lasts;
    std::vector<int> m_earlier;
};

} // namespace fl
