// How Word's automatic lists are defined. A list points to a definition of up to nine levels, and may
// override or restart any of them. RTF defines them in the same way.

#pragma once

#include "model/import/list_numbers.h"

#include <map>

namespace fl {

class XmlWalker;

struct ListDefinitions {
    static constexpr int levels = 9;
    static constexpr int largestStart = 1000000;
    static constexpr int longestPattern = 256;

    struct Level {
        int start = 0;
        Numerals numerals = Numerals::Decimal;
        /// With `%1` to `%9` for the counts.
        QString pattern{};
        bool isBullet = false;
        QString font{};
        bool isHidden = false;
        QString style{};
        /// It starts afresh after a paragraph of one of this many outermost levels.
        int restartedBy = levels;
        bool allDecimal = false;
    };

    struct Definition {
        std::map<int, Level> levels{};
        /// The list style that holds its levels, if it has none of its own.
        QString linkedStyle{};
    };

    struct List {
        int definition = 0;
        std::map<int, Level> overrides{};
        /// Where a level starts, each time that it does.
        std::map<int, int> starts{};
    };

    /// Reads the numbering part of a `.docx`.
    void read(XmlWalker &xml);

    /// The definition that has the list's levels. Lists with the same one share their counts.
    int definitionOf(const List &list) const;
    Level levelOf(const List &list, int level) const;

    std::map<int, Definition> definitions{};
    std::map<int, List> lists{};
    std::map<QString, int> definitionOfStyle{};
    /// In capitals, as a LISTNUM field may name them.
    std::map<QString, int> definitionNamed{};
};

/// For a `numFmt`.
Numerals numeralsNamed(const QString &format);

} // namespace fl
