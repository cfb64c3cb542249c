// One pass over the XML, with stacks for the paragraphs, fields, table rows and alternatives that are open.

#include "model/import/docx/word_text.h"

#include "model/import/docx/word_equations.h"
#include "model/import/docx/word_symbols.h"
#include "model/import/xml_walker.h"
#include "model/limits.h"

#include <algorithm>

namespace fl {

namespace {

class ParagraphReader
{
public:
    ParagraphReader(XmlWalker &xml, WordContext &context) : m_xml(xml), m_context(context) {}

    std::vector<Paragraph> read(QStringView until)
    {
        while (!m_context.isTooLarge() && m_xml.next() && !m_xml.ends(until)) {
            if (m_xml.isStart())
                startElement();
            else if (m_xml.ends(u"p"))
                endParagraph();
            else if (m_xml.ends(u"r"))
                startRun();
            else if (m_xml.ends(u"tc") || m_xml.ends(u"txbxContent"))
                finishUnended();
            else if (m_xml.ends(u"tr"))
                endRow();
            else if (m_xml.ends(u"AlternateContent") && !m_alternatives.empty())
                m_alternatives.pop_back();
        }
        finishUnended();
        return std::move(m_paragraphs);
    }

private:
    struct OpenParagraph {
        size_t index = 0;
        WordProperties properties{};
        QStringList notes{};
        bool endsSection = false;
        /// Something has been left out, and no text has come since.
        bool hasGap = false;
        /// Among the stored paragraphs.
        size_t stored = 0;
    };

    struct Field {
        QString instruction{};
        bool showsResult = false;
    };

    void startElement()
    {
        const QStringView name = m_xml.name();
        if (name == u"p")
            startParagraph();
        else if (name == u"r")
            startRun();
        else if (name == u"rPr")
            readLook();
        else if (name == u"t")
            append(shown(m_look.font, m_xml.text()));
        else if (name == u"pPr")
            readProperties();
        else if (name == u"tab" || name == u"ptab")
            append(QStringLiteral("\t"));
        else if (name == u"br" || name == u"cr")
            append(QStringLiteral("\n"));
        else if (name == u"noBreakHyphen")
            append(QStringLiteral("\u2011"));
        else if (name == u"sym")
            append(shown(m_xml.attribute(u"font"), QChar(m_xml.attribute(u"char").toUShort(nullptr, 16))));
        else if (name == u"footnoteReference" || name == u"endnoteReference")
            citeNote(name.chopped(QStringView(u"Reference").size()).toString());
        else if (name == u"tr")
            startRow();
        else if (name == u"tc" && !m_rows.empty())
            m_rows.back().push_back(m_paragraphs.size());
        else if (name == u"oMath")
            appendEquation();
        else if (name == u"fldChar" || name == u"instrText" || name == u"fldSimple")
            readField(name);
        else
            startOtherElement(name);
    }

    void startOtherElement(QStringView name)
    {
        const bool removed = name == u"del" || name == u"moveFrom";
        m_context.hasTrackedChanges |= removed || name == u"ins" || name == u"moveTo";
        m_context.omissions.pictures |=
            name == u"pic" || name == u"imagedata" || name == u"chart" || name == u"relIds";
        m_context.omissions.embedded |= name == u"altChunk" || name == u"subDoc" || name == u"object";
        if (name == u"AlternateContent")
            m_alternatives.push_back(m_context.characters);
        // A fallback says again, for older versions of Word, what the choice before it has said.
        const bool repeated =
            name == u"Fallback" && !m_alternatives.empty() && m_context.characters > m_alternatives.back();
        for (const int depth = m_xml.depth();
             (removed || repeated) && m_xml.next() && m_xml.depth() >= depth;)
            m_number += m_xml.starts(u"p") ? 1 : 0;
    }

    QString paragraphStyle() const
    {
        return m_open.empty() ? QString() : m_open.back().properties.styles.value(0);
    }

    void startRun() { m_look = m_context.styles.resolved(WordLook(), paragraphStyle()); }

    void readLook()
    {
        WordLook look;
        look.read(m_xml);
        m_look = m_context.styles.resolved(look, paragraphStyle());
    }

    /// A paragraph whose mark is deleted or hidden runs on into the next.
    void startParagraph()
    {
        ++m_context.paragraphs;
        if (m_unended && m_unended->index + 1 == m_paragraphs.size()) {
            m_open.push_back({m_unended->index, {}, m_unended->notes});
            m_unended.reset();
        } else {
            finishUnended();
            m_open.push_back({m_paragraphs.size()});
            m_paragraphs.emplace_back();
        }
        m_open.back().stored = m_context.stored.size();
        m_context.stored.push_back({.origin = {++m_number}});
    }

    void readProperties()
    {
        const int depth = m_xml.depth();
        while (!m_open.empty() && m_xml.next() && m_xml.depth() >= depth) {
            m_open.back().endsSection |= m_xml.starts(u"sectPr");
            m_open.back().properties.read(m_xml);
        }
    }

    void readField(QStringView name)
    {
        const QString part = m_xml.attribute(u"fldCharType");
        if (name == u"fldSimple") {
            if (appendNumber(m_xml.attribute(u"instr")))
                m_xml.skip();
        } else if (part == u"begin") {
            m_fields.emplace_back();
        } else if (m_fields.empty()) {
            return;
        } else if (name == u"instrText") {
            m_fields.back().instruction += m_xml.text();
        } else if (part == u"separate") {
            m_fields.back().showsResult =
                !m_fields.back().instruction.contains(u"AUTONUM", Qt::CaseInsensitive);
        } else {
            const QString instruction = m_fields.back().instruction;
            m_fields.pop_back();
            appendNumber(instruction);
        }
    }

    bool appendNumber(const QString &instruction)
    {
        const int rank = m_open.empty() ? 0 : m_context.styles.resolved(m_open.back().properties).rank;
        const QString number = m_context.numbering.countField(instruction, rank);
        append(number);
        return !number.isEmpty();
    }

    void appendEquation()
    {
        m_context.hasEquations = true;
        const QString equation = readEquation(m_xml);
        const QString &before = m_open.empty() ? equation : m_paragraphs[m_open.back().index].text;
        append(!before.isEmpty() && before.back().isDigit() ? u' ' + equation : equation);
    }

    QString shown(const QString &font, const QString &stored)
    {
        const QString text = shownIn(font, stored);
        m_context.hasUnknownSymbols |= text != stored && text.contains(QChar::ReplacementCharacter);
        return m_look.position == u"superscript" ? raised(text)
               : m_look.position == u"subscript" ? lowered(text)
                                                 : text;
    }

    /// The instruction of a field may hold the result of another, which is not seen either.
    bool isInInstruction() const
    {
        constexpr size_t deepestField = 20;
        const auto outermost = m_fields.end() - qsizetype(std::min(m_fields.size(), deepestField));
        return !std::all_of(outermost, m_fields.end(), std::mem_fn(&Field::showsResult));
    }

    void append(const QString &text)
    {
        m_context.characters += text.size();
        if (text.isEmpty() || isInInstruction())
            return;
        if (m_look.isHidden() || m_look.isStruck()) {
            (m_look.isHidden() ? m_context.omissions.hidden : m_context.omissions.struck).add(text);
            if (!m_open.empty())
                m_open.back().hasGap = true;
            return;
        }
        m_context.omissions.endPassages();
        if (m_open.empty()) {
            m_paragraphs.push_back({text});
            ++m_context.paragraphs;
            return;
        }
        QString &paragraph = m_paragraphs[m_open.back().index].text;
        const bool doublesSpace =
            std::exchange(m_open.back().hasGap, false) && paragraph.endsWith(u' ') && text[0] == u' ';
        paragraph += QStringView(text).sliced(doublesSpace ? 1 : 0);
        m_context.stored[m_open.back().stored].text += text;
    }

    void citeNote(const QString &kind)
    {
        if (m_open.empty())
            return;
        const auto note = m_context.notes.extract(kind + m_xml.attribute(u"id"));
        if (note && (m_look.isHidden() || m_look.isStruck())) {
            append(u' ' + note.mapped());
        } else if (note) {
            const QString mark = QStringLiteral("[%1]").arg(++m_context.notesCited);
            append(mark);
            m_open.back().notes.append(mark + u' ' + note.mapped());
        }
    }

    void endParagraph()
    {
        if (m_open.empty())
            return;
        finishUnended();
        OpenParagraph open = std::move(m_open.back());
        m_open.pop_back();
        m_context.omissions.endPassages();
        // An instruction that is never closed must not swallow the rest of the document.
        std::erase_if(m_fields, [](const Field &field) { return !field.showsResult; });
        m_fields.resize(std::min<size_t>(m_fields.size(), limits::nesting));
        open.properties = m_context.styles.resolved(open.properties);
        const WordLook &mark = open.properties.look;
        m_context.hasTrackedChanges |= mark.deleted;
        const bool isEmpty = m_paragraphs[open.index].text.trimmed().isEmpty();
        if (mark.deleted || (mark.isHidden() && isEmpty))
            m_unended = std::move(open);
        else
            finish(open);
    }

    /// The next paragraph stands in another cell, or there is none.
    void finishUnended()
    {
        const std::optional<OpenParagraph> open = std::exchange(m_unended, {});
        if (open && !m_paragraphs[open->index].text.trimmed().isEmpty())
            finish(*open);
    }

    void finish(const OpenParagraph &open)
    {
        Paragraph &paragraph = m_paragraphs[open.index];
        const bool isEmpty = paragraph.text.trimmed().isEmpty();
        // Word gives no number to a paragraph that holds only the break between two sections.
        if (isEmpty && open.endsSection)
            return;
        const WordNumbering::Label label = m_context.numbering.count(open.properties);
        paragraph.role = open.properties.role.value_or(ParagraphRole::Body);
        paragraph.rank = open.properties.rank;
        paragraph.indent = label.level;
        if (!label.text.isEmpty() && !(isEmpty && open.properties.look.isStruck()))
            paragraph.text.prepend(label.text + u' ');
        m_context.characters += label.text.size();
        for (const QString &note : open.notes)
            m_paragraphs.push_back({note, ParagraphRole::Aside});
    }

    void startRow()
    {
        finishUnended();
        m_rows.emplace_back();
    }

    /// A row of one-paragraph cells reads best as one line. Any other table is there for layout, and
    /// may hold whole articles.
    void endRow()
    {
        finishUnended();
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
        m_paragraphs.push_back(rowOf(texts));
        // Tables in tables are joined again at each level, and that work must count towards the limit.
        if (!m_rows.empty())
            m_context.characters += m_paragraphs.back().text.size();
    }

    XmlWalker &m_xml;
    WordContext &m_context;
    std::vector<Paragraph> m_paragraphs;
    /// How many paragraphs have started, those that are passed over too.
    int m_number = 0;
    std::vector<OpenParagraph> m_open;
    std::optional<OpenParagraph> m_unended;
    std::vector<Field> m_fields;
    /// Of the run of text that is being read.
    WordLook m_look;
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

std::vector<Paragraph> readParagraphs(XmlWalker &xml, WordContext &context, QStringView until)
{
    return ParagraphReader(xml, context).read(until);
}

} // namespace fl
