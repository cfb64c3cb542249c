// A truth value for each moment of a lasso. Up to 64 moments need no allocation, which is why this is not
// a library bit set. Bits past the last moment mean nothing.

#pragma once

#include <QVarLengthArray>

#include <algorithm>
#include <bit>
#include <cstdint>

namespace fl {

class Signal
{
public:
    Signal() = default;
    Signal(int length, bool value) : m_words((length + 63) / 64)
    {
        for (std::uint64_t &word : m_words)
            word = value ? ~std::uint64_t{0} : 0;
    }

    bool operator[](int moment) const { return (m_words[moment / 64] >> (moment % 64) & 1U) != 0; }
    void set(int moment) { m_words[moment / 64] |= std::uint64_t{1} << (moment % 64); }
    void set(int begin, int end)
    {
        for (; begin < end; begin += 64 - begin % 64)
            m_words[begin / 64] |= ~std::uint64_t{0} >> std::max(0, 64 - (end - begin)) << (begin % 64);
    }

    /// The first moment, from `from` on, at which it has this value; or `length`.
    int first(int length, int from = 0, bool value = true) const
    {
        for (; from < length; from += 64 - from % 64) {
            const std::uint64_t word = (value ? m_words[from / 64] : ~m_words[from / 64]) >> (from % 64);
            if (word != 0)
                return std::min(length, from + std::countr_zero(word));
        }
        return length;
    }

    /// Visits the moments at which it holds.
    template <typename Visit>
    void forEach(int length, Visit visit) const
    {
        for (int first = 0; first < length; first += 64) {
            for (std::uint64_t word = m_words[first / 64];
                 word != 0 && first + std::countr_zero(word) < length; word &= word - 1)
                visit(first + std::countr_zero(word));
        }
    }

    void flip()
    {
        for (std::uint64_t &word : m_words)
            word = ~word;
    }

    Signal &operator&=(const Signal &other)
    {
        for (qsizetype i = 0; i < m_words.size(); ++i)
            m_words[i] &= other.m_words[i];
        return *this;
    }

private:
    QVarLengthArray<std::uint64_t, 1> m_words;
};

} // namespace fl
