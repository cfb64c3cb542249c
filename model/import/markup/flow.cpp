// A list's number or bullet is held back until its first text arrives, however many blocks open in between.

#include "model/import/markup/flow.h"

namespace fl {

void Flow::addText(QStringView text, bool isVerbatim, TextShift shift)
{
    m_firstLine = m_text.isEmpty() ? line : m_firstLine;
    QString words;
    for (const QChar character : text) {
        const QChar last = !words.isEmpty() ? words.back() : m_text.isEmpty() ? QChar(u' ') : m_text.back();
        const bool isBlank = !isVerbatim && QStringView(u" \t\r\n\f").contains(character);
        const bool isParted = std::exchange(m_partsWords, false) && shift == TextShift::None &&
                              last.isLetterOrNumber() && character.isLetterOrNumber();
        if ((isBlank && !last.isSpace()) || isParted)
            words += u' ';
        if (!isBlank)
            words += character;
    }
    m_writer.append(m_text, words, shift);
}

void Flow::breakLine()
{
    if (!m_text.isEmpty())
        m_text += u'\n';
}

void Flow::addMarker(const QString &marker)
{
    if (!marker.isEmpty())
        m_marker += marker + u' ';
}

void Flow::endParagraph()
{
    const QString text = std::exchange(m_text, {});
    m_writer = {};
    if (!text.trimmed().isEmpty()) {
        Paragraph paragraph = form;
        paragraph.origin = {m_firstLine};
        paragraph.text = std::exchange(m_marker, {}) + text;
        while (paragraph.text.back().isSpace())
            paragraph.text.chop(1);
        add(std::move(paragraph));
    }
    for (const QString &note : std::exchange(m_notes, {}))
        add({.text = note, .role = ParagraphRole::Aside, .origin = {line}});
}

void Flow::endItem()
{
    endParagraph();
    m_text = std::exchange(m_marker, {});
    endParagraph();
}

/// A blank line after each tells the end of a paragraph from the end of a line.
void Flow::add(Paragraph paragraph)
{
    m_paragraphs.push_back(std::move(paragraph));
    if (form.mayContinue && m_rows.empty())
        m_paragraphs.emplace_back();
}

void Flow::startRow()
{
    endParagraph();
    m_rows.emplace_back();
}

void Flow::startCell()
{
    endParagraph();
    if (!m_rows.empty())
        m_rows.back().push_back(m_paragraphs.size());
}

void Flow::endRow()
{
    endParagraph();
    if (m_rows.empty())
        return;
    std::vector<size_t> starts = std::move(m_rows.back());
    m_rows.pop_back();
    starts.push_back(m_paragraphs.size());
    QStringList cells;
    for (size_t cell = 0; cell + 1 < starts.size(); ++cell) {
        const size_t size = starts[cell + 1] - starts[cell];
        if (size > 1 || (size == 1 && m_paragraphs[starts[cell]].role == ParagraphRole::Row))
            return;
        cells.append(size == 0 ? QString() : m_paragraphs[starts[cell]].text);
    }
    if (starts.back() - starts[0] < 2)
        return;
    Paragraph row = rowOf(cells);
    row.origin = m_paragraphs[starts[0]].origin;
    m_paragraphs.resize(starts[0]);
    row.text.replace(u'\n', u' ');
    if (form.role == ParagraphRole::Remark)
        row.role = form.role;
    add(std::move(row));
}

Lines Flow::take()
{
    endItem();
    for (std::vector<size_t> &cells : m_rows)
        cells.clear();
    return std::exchange(m_paragraphs, {});
}

} // namespace fl
