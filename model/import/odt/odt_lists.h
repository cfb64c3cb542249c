// OpenDocument's automatic numbers. They come from counting the items of each list, and the headings.

#pragma once

#include "model/import/odt/odt_styles.h"
#include "model/import/office/paragraph_builder.h"

#include <array>

namespace fl {

class OdtLists
{
public:
    OdtLists(const OdtStyles &styles, Omissions &omissions) : m_styles(styles), m_omissions(omissions) {}

    /// Takes in the element that has just started, if it is a list or an item.
    bool start(const XmlWalker &xml);
    /// The same for one that has ended.
    void end(const XmlWalker &xml);

    /// Counts the paragraph or heading that has just started, whose style is given.
    ParagraphForm count(const XmlWalker &xml, const OdtStyle &style);

private:
    using Counts = std::array<std::optional<int>, odtLevels>;

    /// A list, or a paragraph that is numbered by itself.
    struct OpenList {
        QString style{};
        /// Among `m_counts`.
        size_t counts = 0;
        int level = 0;
        /// Of the list's element.
        int depth = 0;
        /// Only the first paragraph of an item has its number.
        bool awaitsNumber = false;
        std::optional<int> start{};
        QString styleOfItem{};
        bool itemHasList = false;
    };

    void startList(const XmlWalker &xml);
    void startNumberedParagraph(const XmlWalker &xml);
    size_t countsNamed(const QString &id);
    QString advance(Counts &counts, const QString &style, int index, std::optional<int> start);

    const OdtStyles &m_styles;
    Omissions &m_omissions;
    std::vector<OpenList> m_open;
    /// The first are those of the headings.
    std::vector<Counts> m_counts{1};
    QHash<QString, size_t> m_byId;
    QHash<QString, size_t> m_latestOfStyle;
};

} // namespace fl
