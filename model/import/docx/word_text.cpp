// One pass over the XML, with stacks for the paragraphs, table rows and alternatives that are open.

#include "model/import/docx/word_text.h"

#include "model/import/docx/word_xml.h"
#include "model/limits.h"

#include <algorithm>

namespace fl {

namespace {

class ParagraphReader
{
public:
    ParagraphReader(WordXml &xml, WordContext &context) : m_xml(xml), m_context(context) {}

    std::vector<Paragraph> read(QStringView until)
    {
        while (!m_context.isTooLarge() && m_xml.next() && !m_xml.ends(until)) {
            if (m_xml.isStart())
                startElement();
            else if (m_xml.ends(u"p"))
                endParagraph();
            else if (m_xml.ends(u"tr"))
                endRow();
            else if (m_xml.ends(u"AlternateContent") && !m_alternatives.empty())
                m_alternatives.pop_back();
        }
        return std::move(m_paragraphs);
    }

private:
    struct OpenParagraph {
        size_t index = 0;
        WordProperties properties{};
        QStringList notes{};
        bool deleted = false;
    };

    void startElement()
    {
        const QStringView name = m_xml.name();
        if (name == u"p")
            startParagraph();
        else if (name == u"t")
            append(m_xml.text());
        else if (name == u"pPr")
            readProperties();
        else if (name == u"tab" || name == u"ptab")
            append(QStringLiteral("\t"));
        else if (name == u"br" || name == u"cr")
            append(QStringLiteral("\n"));
        else if (name == u"noBreakHyphen")
            append(QStringLiteral("\u2011"));
        else if (name == u"sym")
            append(QChar(m_xml.attribute(u"char").toUShort(nullptr, 16)));
        else if (name == u"footnoteReference" || name == u"endnoteReference")
            citeNote(name.chopped(QStringView(u"Reference").size()).toString());
        else if (name == u"tr")
            m_rows.emplace_back();
        else if (name == u"tc" && !m_rows.empty())
            m_rows.back().push_back(m_paragraphs.size());
        else
            startOtherElement(name);
    }

    void startOtherElement(QStringView name)
    {
        const bool removed = name == u"del" || name == u"moveFrom";
        m_context.hasTrackedChanges |= removed || name == u"ins" || name == u"moveTo";
        m_context.hasPictures |=
            name == u"pic" || name == u"imagedata" || name == u"chart" || name == u"relIds";
        m_context.hasEmbeddedText |= name == u"altChunk" || name == u"subDoc" || name == u"object";
        if (name == u"AlternateContent")
            m_alternatives.push_back(m_context.characters);
        // A fallback says again, for older versions of Word, what the choice before it has said.
        const bool repeated =
            name == u"Fallback" && !m_alternatives.empty() && m_context.characters > m_alternatives.back();
        if (removed || repeated || name == u"rPr")
            m_xml.skip();
    }

    void startParagraph()
    {
        m_open.push_back({m_paragraphs.size()});
        m_paragraphs.emplace_back();
        ++m_context.paragraphs;
    }

    void readProperties()
    {
        while (!m_open.empty() && m_xml.next() && !m_xml.ends(u"pPr")) {
            if (m_xml.starts(u"pPrChange"))
                m_xml.skip();
            else if (m_xml.starts(u"del") || m_xml.starts(u"moveFrom"))
                m_open.back().deleted = true;
            else
                m_open.back().properties.read(m_xml);
        }
    }

    void append(const QString &text)
    {
        m_context.characters += text.size();
        if (m_open.empty()) {
            m_paragraphs.push_back({text});
            ++m_context.paragraphs;
        } else {
            m_paragraphs[m_open.back().index].text += text;
        }
    }

    void citeNote(const QString &kind)
    {
        if (m_open.empty())
            return;
        if (const auto note = m_context.notes.extract(kind + m_xml.attribute(u"id"))) {
            const QString mark = QStringLiteral("[%1]").arg(++m_context.notesCited);
            append(mark);
            m_open.back().notes.append(mark + u' ' + note.mapped());
        }
    }

    void endParagraph()
    {
        if (m_open.empty())
            return;
        const OpenParagraph open = std::move(m_open.back());
        m_open.pop_back();
        Paragraph &paragraph = m_paragraphs[open.index];
        if (open.deleted && paragraph.text.isEmpty()) {
            if (open.index + 1 == m_paragraphs.size())
                m_paragraphs.pop_back();
            return;
        }

        const WordProperties properties = m_context.styles.resolved(open.properties);
        const WordNumbering::Label label = m_context.numbering.count(properties);
        paragraph.role = properties.role.value_or(ParagraphRole::Body);
        paragraph.indent = label.level;
        if (!label.text.isEmpty())
            paragraph.text.prepend(label.text + u' ');
        m_context.characters += label.text.size();
        for (const QString &note : open.notes)
            m_paragraphs.push_back({note, ParagraphRole::Aside});
    }

    /// A row of one-paragraph cells reads best as one line. Any other table is there for layout, and
    /// may hold whole articles.
    void endRow()
    {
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
        m_paragraphs.push_back({texts.join(u" | "), ParagraphRole::Row});
        // Tables in tables are joined again at each level, and that work must count towards the limit.
        if (!m_rows.empty())
            m_context.characters += m_paragraphs.back().text.size();
    }

    WordXml &m_xml;
    WordContext &m_context;
    std::vector<Paragraph> m_paragraphs;
    std::vector<OpenParagraph> m_open;
    /// For each open row, where each of its cells starts in `m_paragraphs`.
    std::vector<std::vector<size_t>> m_rows;
    /// For each open set of alternatives, how much text there was at its start.
    std::vector<qsizetype> m_alternatives;
};

} // namespace

bool WordContext::isTooLarge() const
{
    return characters > limits::fileBytes || paragraphs > limits::importedLines;
}

std::vector<Paragraph> readParagraphs(WordXml &xml, WordContext &context, QStringView until)
{
    return ParagraphReader(xml, context).read(until);
}

} // namespace fl
