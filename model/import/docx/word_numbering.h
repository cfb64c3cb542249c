// Word's automatic numbering. The numbers are not in the file: they come from counting the paragraphs of each
// list in order, as Word does when it shows them.

#pragma once

#include "model/import/docx/word_styles.h"

#include <array>
#include <map>

namespace fl {

class WordNumbering
{
public:
    struct Label {
        QString text{};
        int level = 0;
    };

    void read(WordXml &xml);
    /// Counts a paragraph, and gives what Word shows in front of it, such as "Article 5." or "(b)".
    Label count(const WordProperties &paragraph);

private:
    static constexpr int levels = 9;

    struct Level {
        int start = 0;
        QString format{};
        QString pattern{};
        QString style{};
        /// It starts afresh after a paragraph of one of this many outermost levels.
        int restartedBy = levels;
        bool allDecimal = false;
    };

    struct Definition {
        std::map<int, Level> levels{};
        /// The list style that holds its levels, if it has none of its own.
        QString linkedStyle{};
        /// Lists with one definition share their counts.
        std::array<std::optional<int>, WordNumbering::levels> counts{};
    };

    struct List {
        int definition = 0;
        std::map<int, Level> overrides{};
        /// Each applies once, when the list first reaches that level.
        std::map<int, int> restarts{};
    };

    static Level readLevel(WordXml &xml);
    void readDefinition(WordXml &xml);
    void readList(WordXml &xml);
    Definition &definitionOf(const List &list);
    Level levelOf(const List &list, int level);
    int levelOfStyle(const List &list, const QString &style);
    QString labelOf(const List &list, const Level &level);

    std::map<int, Definition> m_definitions;
    std::map<QString, int> m_definitionOfStyle;
    std::map<int, List> m_lists;
};

} // namespace fl
