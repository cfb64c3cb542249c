// What the last complete check established about each rule in force, by the rule's content.

#pragma once

#include "model/ids.h"

#include <optional>
#include <unordered_map>

namespace fl {

struct Ledger {
    /// Which of a rule's instances, and which duty of that.
    using Place = std::pair<int, int>;

    /// A pair of duties that was not cleared of a clash.
    struct Suspect {
        Place first{};
        Digest secondRule = 0;
        Place second{};
        /// If they clash with no third rule guilty: for whom.
        std::optional<std::vector<int>> caught{};
    };

    /// Any pair of two entries' duties is no clash, unless it is among the suspects.
    struct Entry {
        /// It is not vacuous.
        bool binds = false;
        /// Its breach and its triggers gave no finding, and no other rule's doing made that so. Of a
        /// permission: every part of it can be used with every rule strict.
        bool isSound = false;
        /// No other rule bars an act that it demands.
        bool isUnbarred = false;
        /// The rules without which some of its pairs might clash.
        std::vector<Digest> leansOn{};
        /// Those in which its duty is the first.
        std::vector<Suspect> suspects{};
    };

    /// Of the background and the agents.
    Digest setting = 0;
    std::unordered_map<Digest, Entry> entries{};
};

} // namespace fl
