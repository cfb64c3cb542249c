// Flows blocks and charts onto pages. A short block stays whole, and a long one breaks between lines.

#pragma once

#include "views/report/pages.h"

#include <map>

namespace fl {

/// Plain text: nothing in it is markup. A line feed starts a new line.
struct PlainText {
    QString text{};
    Face face = Face::Body;
    Ink ink = Ink::Black;
    /// Space above it, in points, unless it comes first in its cell.
    qreal gap = 2;
};

struct TextCell {
    std::vector<PlainText> passages{};
    /// In points. Cells with none share what is left.
    qreal width = 0;
    /// It shows the number of the page with this anchor, in place of its text.
    int pageOf = none;
};

/// Cells side by side. A paragraph is a block of one cell, and a table is a run of blocks.
struct TextBlock {
    enum class Frame { None, Bar, Box, Ruled };

    std::vector<TextCell> cells{};
    qreal gap = 6;
    qreal indent = 0;
    Frame frame = Frame::None;
    Ink ink = Ink::Grey;
    bool keepWithNext = false;
    int anchor = none;
};

class Typesetter
{
public:
    explicit Typesetter(QPageSize::PageSizeId paper);

    void add(const TextBlock &block);
    void paragraph(const PlainText &passage, qreal gap = 6, bool keepWithNext = false);
    /// Nothing for an empty text.
    void bullet(const QString &text);
    void box(Ink ink, const QString &headline, const QStringList &lines);
    /// Numbered by the caller.
    void section(const QString &title);
    /// The head comes again on each page that the rows reach.
    void table(TextBlock head, const std::vector<TextBlock> &rows);
    /// Splits a wide or tall chart into at most `mostStrips`. Returns how many moments that showed.
    int chart(const std::shared_ptr<const Chart> &chart, int mostStrips);
    void breakPage();

    /// Adds the running heads and the page numbers.
    Pages finish(const QString &title, const QString &rightHead, const QString &foot);

private:
    struct Line {
        PageLine line;
        qreal gap;
        qreal height;
    };

    /// A block broken into lines.
    struct Set {
        TextBlock block;
        std::vector<std::vector<Line>> columns;
        qreal height = 0;
    };

    struct PageReference {
        int page;
        int line;
        int anchor;
    };

    Set set(const TextBlock &block) const;
    /// Places the blocks that wait for a successor, on a page with room for `height` more.
    void makeRoom(qreal height);
    void place(const Set &set);
    void frame(const TextBlock &block, qreal top);
    void newPage();
    Page &page() { return m_pages.pages.back(); }

    Pages m_pages;
    QRectF m_area;
    qreal m_y = 0;
    std::vector<Set> m_waiting;
    std::optional<Set> m_tableHead;
    std::map<int, int> m_anchors;
    std::vector<PageReference> m_references;
};

} // namespace fl
