// A block is first broken into lines, and then placed. One that keeps with the next waits until both have
// room. Page references are filled in last.

#include "views/report/typesetter.h"

#include "model/tr.h"
#include "views/common/colours.h"
#include "views/timeline/chart_picture.h"

#include <QFontMetricsF>
#include <QTextLayout>

namespace fl {
namespace {

using Frame = TextBlock::Frame;

constexpr qreal sideMargin = 64 * point;
constexpr qreal topMargin = 68 * point;
constexpr qreal bottomMargin = 64 * point;
constexpr qreal gutter = 8 * point;
constexpr qreal hangingIndent = 10 * point;
constexpr qreal hairline = 0.4 * point;
constexpr qreal leading = 1.24;
/// A block no taller than this is not split, and a taller one leaves at least `stub` on its first page.
constexpr qreal unsplitHeight = 130 * point;
constexpr qreal stub = 45 * point;

QMarginsF paddingOf(Frame frame)
{
    switch (frame) {
    case Frame::Bar:
        return QMarginsF(10, 1, 0, 1) * point;
    case Frame::Box:
        return QMarginsF(11, 6, 8, 6) * point;
    case Frame::Ruled:
        return QMarginsF(0, 3, 0, 3) * point;
    case Frame::None:
        break;
    }
    return {};
}

/// Each line with its indent. Where a line of FL has to be broken, the rest of it hangs.
std::vector<std::pair<QString, qreal>> linesOf(const PlainText &passage, qreal width)
{
    // A separate accent may come from another font than its letter, and then sits badly.
    QString text = passage.text.normalized(QString::NormalizationForm_C);
    QTextLayout layout(text.remove('\r').replace('\t', "    ").replace('\n', QChar::LineSeparator),
                       fontOf(passage.face));
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    std::vector<std::pair<QString, qreal>> lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        const bool continues = line.textStart() > 0 && text[line.textStart() - 1] != QChar::LineSeparator;
        const qreal indent = continues && passage.face == Face::Code ? hangingIndent : 0;
        line.setLineWidth(width - indent);
        lines.emplace_back(text.mid(line.textStart(), line.textLength()).remove(QChar::LineSeparator),
                           indent);
    }
    layout.endLayout();
    return lines;
}

qreal widthOf(const QString &text, Face face)
{
    return QFontMetricsF(fontOf(face)).horizontalAdvance(text);
}

} // namespace

Typesetter::Typesetter(QPageSize::PageSizeId paper) : m_pages{{}, paper}
{
    m_area = QRectF({}, m_pages.size()).adjusted(sideMargin, topMargin, -sideMargin, -bottomMargin);
    newPage();
}

Typesetter::Set Typesetter::set(const TextBlock &block) const
{
    const QMarginsF padding = paddingOf(block.frame);
    qreal x = m_area.left() + block.indent * point + padding.left();
    qreal spare = m_area.right() - padding.right() - x - gutter * (count(block.cells) - 1);
    int sharers = 0;
    for (const TextCell &cell : block.cells) {
        spare -= cell.width * point;
        sharers += cell.width > 0 ? 0 : 1;
    }
    Set result{block, {}};
    for (const TextCell &cell : block.cells) {
        const qreal width = cell.width > 0 ? cell.width * point : spare / sharers;
        std::vector<Line> &column = result.columns.emplace_back();
        qreal height = padding.top() + padding.bottom();
        for (const PlainText &passage : cell.passages) {
            if (passage.text.isEmpty())
                continue;
            const QFont font = fontOf(passage.face);
            qreal gap = column.empty() ? 0 : passage.gap * point;
            for (const auto &[text, indent] : linesOf(passage, width)) {
                // Small faces take the line of the usual one, so that cells in a row share a baseline.
                const qreal size = std::max(1.0 * font.pixelSize(), 9.5 * point);
                column.push_back({{{x + indent, 0.95 * size}, text, passage.face, passage.ink},
                                  std::exchange(gap, 0),
                                  leading * size});
                height += column.back().gap + column.back().height;
            }
        }
        result.height = std::max(result.height, height);
        x += width + gutter;
    }
    return result;
}

void Typesetter::add(const TextBlock &block)
{
    Set next = set(block);
    if (block.keepWithNext && next.height <= unsplitHeight) {
        m_waiting.push_back(std::move(next));
        return;
    }
    makeRoom(block.gap * point + (next.height <= unsplitHeight ? next.height : stub));
    place(next);
}

void Typesetter::paragraph(const PlainText &passage, qreal gap, bool keepWithNext)
{
    if (!passage.text.isEmpty())
        add({.cells = {{{passage}}}, .gap = gap, .keepWithNext = keepWithNext});
}

void Typesetter::bullet(const QString &text)
{
    if (!text.isEmpty())
        add({{{{{"•", Face::Small}}, 6}, {{{text, Face::Small}}}}, 3});
}

void Typesetter::box(Ink ink, const QString &headline, const QStringList &lines)
{
    TextCell cell{{{headline, Face::Heading, ink}}};
    for (const QString &line : lines)
        cell.passages.push_back({line, Face::Small});
    add({.cells = {cell}, .gap = 8, .frame = TextBlock::Frame::Box, .ink = ink});
}

void Typesetter::section(const QString &title)
{
    add({.cells = {{{{title, Face::Section}}}},
         .gap = 20,
         .frame = Frame::Ruled,
         .ink = Ink::Black,
         .keepWithNext = true});
}

void Typesetter::table(TextBlock head, const std::vector<TextBlock> &rows)
{
    head.frame = Frame::Ruled;
    head.ink = Ink::Black;
    head.keepWithNext = true;
    add(head);
    for (TextBlock row : rows) {
        row.frame = Frame::Ruled;
        row.gap = 0;
        add(row);
        if (!m_tableHead)
            m_tableHead = set(head);
    }
    m_tableHead.reset();
}

void Typesetter::makeRoom(qreal height)
{
    for (const Set &waiting : m_waiting)
        height += waiting.block.gap * point + waiting.height;
    if (m_y + height > m_area.bottom() && m_y > m_area.top())
        newPage();
    for (const Set &waiting : std::exchange(m_waiting, {}))
        place(waiting);
}

void Typesetter::place(const Set &set)
{
    const TextBlock &block = set.block;
    const QMarginsF padding = paddingOf(block.frame);
    if (m_y > m_area.top())
        m_y += block.gap * point;
    if (block.anchor != none)
        m_anchors[block.anchor] = count(m_pages.pages);
    std::vector<int> placed(set.columns.size());
    for (bool more = true; more;) {
        more = false;
        const qreal top = m_y;
        for (int i = 0; i < count(set.columns); ++i) {
            qreal y = top + padding.top();
            for (; placed[i] < count(set.columns[i]); ++placed[i]) {
                const Line &line = set.columns[i][placed[i]];
                if (y + line.gap + line.height > m_area.bottom() + 1) {
                    more = true;
                    break;
                }
                if (block.cells[i].pageOf != none)
                    m_references.push_back(
                        {count(m_pages.pages) - 1, count(page().lines), block.cells[i].pageOf});
                page().lines.push_back(line.line);
                page().lines.back().baseline.ry() += y + line.gap;
                y += line.gap + line.height;
            }
            m_y = std::max(m_y, y + padding.bottom());
        }
        frame(block, top);
        if (more)
            newPage();
    }
}

void Typesetter::frame(const TextBlock &block, qreal top)
{
    const QRectF box(QPointF(m_area.left() + block.indent * point, top), QPointF(m_area.right(), m_y));
    const QColor colour = colourOf(block.ink);
    const QColor faint = block.ink == Ink::Grey ? colours::wash(colour, paperPalette(), 0.45F) : colour;
    if (block.frame == Frame::Box)
        page().fills.push_back({box, colours::wash(colour, paperPalette(), 0.08F)});
    if (block.frame == Frame::Box || block.frame == Frame::Bar)
        page().fills.push_back(
            {{box.topLeft(), QSizeF((block.frame == Frame::Box ? 3 : 1.5) * point, box.height())}, faint});
    if (block.frame == Frame::Ruled)
        page().fills.push_back({{box.bottomLeft(), QSizeF(box.width(), hairline)}, faint});
}

int Typesetter::chart(const std::shared_ptr<const Chart> &chart, int mostStrips)
{
    constexpr qreal scale = ChartStrip::scale;
    constexpr qreal gap = 3 * point;
    ChartPainter painter(*chart, paperChartFont(), paperPalette());
    const QSizeF fittedTo(m_area.width() / scale, painter.headerHeight() + 18 * count(chart->rows));
    painter.fit(fittedTo);
    const qreal room = fittedTo.width() - painter.labelWidth();
    const int across = std::max(1, static_cast<int>(room / painter.columnWidth() + 0.001));
    const int down =
        static_cast<int>((0.8 * m_area.height() / scale - painter.headerHeight()) / painter.rowHeight());

    int moment = 0;
    for (int strips = 0; moment < chart->length() && strips < mostStrips; moment += across) {
        const int moments = std::min(across, chart->length() - moment);
        for (int row = 0; row < count(chart->rows); row += down, ++strips) {
            const int rows = std::min(down, count(chart->rows) - row);
            const ChartWindow window{{painter.labelWidth() + moments * painter.columnWidth(),
                                      painter.headerHeight() + rows * painter.rowHeight()},
                                     {moment * painter.columnWidth(), row * painter.rowHeight()}};
            const bool withKey = moment == 0 && row + rows == count(chart->rows);
            const qreal height =
                scale * (window.size.height() + (withKey ? painter.keyHeight(fittedTo.width()) : 0));
            makeRoom(gap + height);
            page().strips.push_back({chart, fittedTo, window, withKey, {m_area.left(), m_y + gap}});
            m_y += gap + height;
        }
    }
    return std::min(moment, chart->length());
}

void Typesetter::breakPage()
{
    makeRoom(0);
    if (m_y > m_area.top())
        newPage();
}

void Typesetter::newPage()
{
    m_pages.pages.emplace_back();
    m_y = m_area.top();
    // A head too tall to leave room for a row would come again without end.
    if (m_tableHead && m_tableHead->height <= unsplitHeight)
        place(*m_tableHead);
}

Pages Typesetter::finish(const QString &title, const QString &rightHead, const QString &foot)
{
    makeRoom(0);
    for (const PageReference &reference : m_references) {
        const auto found = m_anchors.find(reference.anchor);
        m_pages.pages[reference.page].lines[reference.line].text =
            found == m_anchors.end() ? QString() : QString::number(found->second);
    }
    const QFontMetricsF metrics(fontOf(Face::Marginal));
    const auto addMarginal = [&](Page &page, qreal y, const QString &left, const QString &right) {
        const qreal width = widthOf(right, Face::Marginal);
        const QString fitting = metrics.elidedText(left.simplified().normalized(QString::NormalizationForm_C),
                                                   Qt::ElideRight, m_area.width() - width - 2 * gutter);
        page.lines.push_back({{m_area.left(), y}, fitting, Face::Marginal, Ink::Grey});
        page.lines.push_back({{m_area.right() - width, y}, right, Face::Marginal, Ink::Grey});
    };
    const QString total = QString::number(count(m_pages.pages));
    for (int index = 0; index < count(m_pages.pages); ++index) {
        Page &page = m_pages.pages[index];
        if (index > 0) {
            addMarginal(page, m_area.top() - 24 * point, title, rightHead);
            page.fills.push_back(
                {{m_area.left(), m_area.top() - 19 * point, m_area.width(), hairline}, colourOf(Ink::Grey)});
        }
        addMarginal(page, m_area.bottom() + 28 * point, foot,
                    Tr::tr("Page %1 of %2").arg(QString::number(index + 1), total));
    }
    m_pages.title = title;
    return std::move(m_pages);
}

} // namespace fl
