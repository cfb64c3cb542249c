// Word's automatic numbering. The numbers are not in the file: they come from counting the paragraphs of each
// list in order, as Word does when it shows them.

#pragma once

#include "model/import/docx/word_styles.h"

#include <array>
#include <map>
#include <set>

namespace fl {

class WordNumbering
{
public:
    struct Label {
        QString text{};
        int level = 0;
    };

    void read(XmlWalker &xml);
    /// Counts a paragraph, and gives what Word shows in front of it, such as "Article 5." or "(b)".
    Label count(const WordProperties &paragraph);
    /// The same for the fields that older documents number with, such as AUTONUMLGL. Empty for other fields.
    QString countField(const QString &instruction, int rank);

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
        /// Where a level starts, each time that it does.
        std::map<int, int> starts{};
        /// A level with a start of its own also starts when the list first reaches it.
        std::set<int> reached{};
    };

    static Level readLevel(XmlWalker &xml);
    void readDefinition(XmlWalker &xml);
    void readList(XmlWalker &xml);
    Definition &definitionOf(const List &list);
    Level levelOf(const List &list, int level);
    int levelOfStyle(const List &list, const QStringList &styles);
    QString labelOf(const List &list, const Level &level);

    std::map<int, Definition> m_definitions;
    std::map<QString, int> m_definitionOfStyle;
    std::map<int, List> m_lists;
    std::array<int, levels> m_fieldCounts{};
};

} // namespace fl
