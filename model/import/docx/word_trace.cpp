// A paragraph takes its place when it starts, so a text box follows its anchor. A note follows the paragraph
// that cites it.

#include "model/import/docx/word_trace.h"

namespace fl {

void WordTracer::startParagraph(int element)
{
    m_open.push_back(count(m_paragraphs));
    m_paragraphs.push_back({.element = element});
}

void WordTracer::add(const WordPiece &piece)
{
    if (!m_open.empty())
        m_paragraphs[m_open.back()].pieces.push_back(piece);
}

void WordTracer::endParagraph(bool isNumbered)
{
    m_paragraphs[m_open.back()].isNumbered = isNumbered;
    m_open.pop_back();
}

std::vector<WordParagraph> WordTracer::takeParagraphs(const QString &part)
{
    for (WordParagraph &paragraph : m_paragraphs)
        paragraph.part = part;
    m_open.clear();
    return std::exchange(m_paragraphs, {});
}

void WordTracer::endNote(const QString &part, const QString &name)
{
    for (WordParagraph &paragraph : m_paragraphs)
        paragraph.note = name;
    m_notes[name] = takeParagraphs(part);
}

void WordTracer::endBody(const QString &part, const QHash<QString, QStringList> &parts)
{
    m_trace.mainPart = part;
    m_trace.parts = parts;
    for (const WordParagraph &paragraph : takeParagraphs(part)) {
        m_trace.paragraphs.push_back(paragraph);
        for (const WordPiece &piece : paragraph.pieces)
            append(m_trace.paragraphs, m_notes.take(piece.note));
    }
}

} // namespace fl
