// A switch for each shortcut. A shortcut changes what a check costs, and never what it finds, so tests draw
// the switches at random and the benchmark turns each off in turn. docs/architecture.md says what each rests
// on.

#pragma once

#include <array>
#include <cstdint>

namespace fl {

enum class Shortcut : std::uint8_t {
    Symmetry,
    Slicing,
    Cores,
    Memory,
    Unreplayed,
    Reuse,
    Leads,
    Simulation,
    Sharing,
    FreeActions,
    Remedies,
    Steering,
    Timetables,
    Reduction,
    Opposites,
    Separate,
    Together,
    Kin,
    Exclusions,
    Lasting,
    Closings,
    Likes,
    Likeliest,
    Ledger,
    Sieve
};

/// In the order of `Shortcut`.
inline constexpr std::array shortcutNames{"symmetry", "slicing",  "cores",      "memory",     "unreplayed",
                                   "reuse",    "leads",    "simulation", "sharing",    "free-actions",
                                   "remedies", "steering", "timetables", "reduction",  "opposites",
                                   "separate", "together", "kin",        "exclusions", "lasting",
                                   "closings", "likes",    "likeliest",  "ledger",     "sieve"};

/// The shortcuts that are on.
class Switches
{
public:
    static constexpr Switches allOn() { return Switches(~0U); }
    static constexpr Switches allOff() { return Switches(0U); }

    constexpr bool has(Shortcut shortcut) const { return (m_bits & bitOf(shortcut)) != 0; }
    constexpr Switches without(Shortcut shortcut) const { return Switches(m_bits & ~bitOf(shortcut)); }

private:
    explicit constexpr Switches(unsigned bits) : m_bits(bits) {}
    static constexpr unsigned bitOf(Shortcut shortcut) { return 1U << static_cast<unsigned>(shortcut); }

    unsigned m_bits;
};

} // namespace fl
