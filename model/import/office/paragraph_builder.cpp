// Keeps stacks of the paragraphs and the table rows that are open. All text passes through `add`.

#include "model/import/office/paragraph_builder.h"

namespace fl {

void ParagraphBuilder::startParagraph()
{
    ++m_document.paragraphs;
    if (m_unended && m_unended->index + 1 == m_paragraphs.size()) {
        m_open.push_back({m_unended->index, std::move(m_unended->following), m_unended->hasWords});
        m_unended.reset();
    } else {
        endCell();
        m_open.push_back({m_paragraphs.size()});
        m_paragraphs.emplace_back();
    }
    m_open.back().stored = m_stored.size();
    m_stored.push_back({.origin = {++m_number}});
}

bool ParagraphBuilder::isEmpty() const
{
    return m_open.empty() || !m_open.back().hasWords;
}

void ParagraphBuilder::add(const QString &text, const TextLook &look)
{
    m_document.characters += text.size();
    if (text.isEmpty())
        return;
    Omissions &omissions = m_document.omissions;
    if (look.isHidden || look.isStruck) {
        (look.isHidden ? omissions.hidden : omissions.struck).add(text);
        if (!m_open.empty())
            m_open.back().hasGap = true;
        return;
    }
    omissions.endPassages();
    if (m_open.empty()) {
        m_paragraphs.push_back({text});
        ++m_document.paragraphs;
        return;
    }
    OpenParagraph &open = m_open.back();
    QString &paragraph = m_paragraphs[open.index].text;
    open.hasWords |= !QStringView(text).trimmed().isEmpty();
    const bool doublesSpace =
        std::exchange(open.hasGap, false) && paragraph.endsWith(u' ') && text[0] == u' ';
    open.writer.append(paragraph, doublesSpace ? text.sliced(1) : text, look.shift);
    open.storedWriter.append(m_stored[open.stored].text, text, look.shift);
}

void ParagraphBuilder::addEquation(const QString &line, const TextLook &look)
{
    m_document.omissions.equations = true;
    QString term = m_open.empty() ? QString() : m_paragraphs[m_open.back().index].text.right(1);
    const qsizetype before = term.size();
    appendTerm(term, line);
    add(term.sliced(before), {look.isHidden, look.isStruck});
}

void ParagraphBuilder::addNote(const QString &mark, const QString &text, const TextLook &look)
{
    if (look.isHidden || look.isStruck)
        return add(u' ' + text, look);
    const QString shown = mark.isEmpty() ? mark : u'[' + mark + u']';
    add(shown, {});
    addBox({{(shown + u' ' + text).trimmed(), ParagraphRole::Aside}});
}

void ParagraphBuilder::addBox(Lines paragraphs)
{
    std::ranges::move(paragraphs,
                      std::back_inserter(m_open.empty() ? m_paragraphs : m_open.back().following));
}

ParagraphBuilder::OpenParagraph ParagraphBuilder::close()
{
    endCell();
    OpenParagraph open = std::move(m_open.back());
    m_open.pop_back();
    m_document.omissions.endPassages();
    return open;
}

void ParagraphBuilder::endParagraph(const ParagraphForm &form)
{
    if (!m_open.empty())
        finish(close(), form);
}

void ParagraphBuilder::runOn(std::function<ParagraphForm()> form)
{
    if (m_open.empty())
        return;
    m_unended = close();
    m_formOfUnended = std::move(form);
}

void ParagraphBuilder::finish(OpenParagraph open, const ParagraphForm &form)
{
    Paragraph &paragraph = m_paragraphs[open.index];
    paragraph.role = form.role;
    paragraph.rank = form.rank;
    paragraph.indent = form.level;
    if (!form.label.isEmpty())
        paragraph.text.prepend(form.label + u' ');
    m_document.characters += form.label.size();
    std::ranges::move(open.following, std::back_inserter(m_paragraphs));
}

void ParagraphBuilder::startRow()
{
    endCell();
    m_rows.emplace_back();
}

void ParagraphBuilder::startCell()
{
    if (!m_rows.empty())
        m_rows.back().push_back(m_paragraphs.size());
}

void ParagraphBuilder::endCell()
{
    std::optional<OpenParagraph> open = std::exchange(m_unended, {});
    if (!open)
        return;
    const ParagraphForm form = open->hasWords ? m_formOfUnended() : ParagraphForm();
    finish(std::move(*open), form);
}

void ParagraphBuilder::endRow()
{
    endCell();
    if (m_rows.empty())
        return;
    const std::vector<size_t> cells = std::move(m_rows.back());
    m_rows.pop_back();
    const bool holdsOpenParagraph = !m_open.empty() && !cells.empty() && m_open.back().index >= cells[0];
    if (cells.size() < 2 || m_paragraphs.size() != cells[0] + cells.size() || holdsOpenParagraph)
        return;
    QStringList texts;
    for (size_t index = cells[0]; index < m_paragraphs.size(); ++index)
        texts.append(m_paragraphs[index].text);
    m_paragraphs.resize(cells[0]);
    m_paragraphs.push_back(texts.join(u' ').trimmed().isEmpty() ? Paragraph() : rowOf(texts));
    // Tables in tables are joined again at each level, and that work must count towards the limit.
    if (!m_rows.empty())
        m_document.characters += m_paragraphs.back().text.size();
}

Lines ParagraphBuilder::take()
{
    while (!m_open.empty())
        endParagraph({});
    endCell();
    m_rows.clear();
    return std::exchange(m_paragraphs, {});
}

} // namespace fl
