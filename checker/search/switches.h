// A switch for each shortcut. A shortcut changes what a check costs, and never what it finds: tests draw the
// switches at random, and the benchmark turns each off in turn.

#pragma once

#include <array>
#include <cstdint>

namespace fl {

enum class Shortcut : std::uint8_t {
    Symmetry,   ///< Of agents that no rule tells apart, only the first is asked about.
    Slicing,    ///< An engine gets only the part of the regulation that a question turns out to need.
    Counts,     ///< An engine first gets a count such as `more than 9 times in 1 year` roughly.
    Memory,     ///< Answers are kept by their content, also from one check to the next.
    Reuse,      ///< A behaviour that answered one question is tried on others.
    Simulation, ///< A greedy simulation looks for a behaviour before any engine does.
    Sharing,    ///< One simulation answers many questions. It needs `Simulation`.
    Likeliest,  ///< In a large draft, the pairs of duties that are likeliest to clash go first.
    Sieve,      ///< Pairs of duties are cleared in bulk. All that follow are parts of it.
    Remedies,   ///< A rule that any behaviour can be made to obey clashes with nothing.
    Steering,   ///< Remedies for an act that is both demanded and forbidden. It needs `Simulation`.
    Timetables, ///< Remedies for an act with both a deadline and a wait.
    Reduction,  ///< Questions about pairs leave out the rules that have `Remedies`. It needs `Slicing`.
    Separate,   ///< Two duties whose witnesses do not touch can arise together.
    Together,   ///< One simulation shows many duties arising together. It needs `Simulation`.
    Exclusions, ///< One proof clears all the pairs that need the same two things. It needs `Simulation`.
    Lasting     ///< The pairs in which one duty must outlast the other's window are sieved too.
};

/// In the order of `Shortcut`.
inline constexpr std::array shortcutNames{"symmetry",   "slicing",    "counts",    "memory",   "reuse",
                                          "simulation", "sharing",    "likeliest", "sieve",    "remedies",
                                          "steering",   "timetables", "reduction", "separate", "together",
                                          "exclusions", "lasting"};
static_assert(shortcutNames.size() == static_cast<std::size_t>(Shortcut::Lasting) + 1);

/// The shortcuts that are on.
class Switches
{
public:
    static constexpr Switches allOn() { return Switches(~0U); }
    static constexpr Switches allOff() { return Switches(0U); }

    constexpr bool has(Shortcut shortcut) const { return (m_bits & bitOf(shortcut)) != 0; }
    constexpr Switches without(Shortcut shortcut) const { return Switches(m_bits & ~bitOf(shortcut)); }
    bool operator==(const Switches &) const = default;

private:
    explicit constexpr Switches(unsigned bits) : m_bits(bits) {}
    static constexpr unsigned bitOf(Shortcut shortcut) { return 1U << static_cast<unsigned>(shortcut); }

    unsigned m_bits;
};

} // namespace fl
