// One pass over the XML. Text in an element that is not known, and an unknown element that stands where text
// would, are named in a notice.

#include "model/import/docx/word_text.h"

#include "model/import/docx/word_equations.h"
#include "model/import/docx/word_fields.h"
#include "model/import/name_set.h"
#include "model/import/symbol_fonts.h"
#include "model/import/xml_walker.h"

namespace fl {

namespace {

FormField readFormField(XmlWalker &xml)
{
    FormField form;
    bool isBox = false;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        isBox |= xml.starts(u"checkBox");
        if (xml.starts(u"checked")) {
            form.choice = isSwitchedOn(xml);
        } else if (xml.starts(u"result")) {
            form.choice = xml.value().toInt();
        } else if (xml.starts(u"listEntry")) {
            form.entries += xml.value();
        } else if (xml.starts(u"default")) {
            form.usualChoice = isBox ? isSwitchedOn(xml) : xml.value().toInt();
            form.usualText = xml.value();
        }
    }
    return form;
}

class ParagraphReader
{
public:
    ParagraphReader(XmlWalker &xml, WordContext &context, WordNumbering &numbering, ParagraphBuilder &builder)
        : m_xml(xml), m_context(context), m_omissions(context.document.omissions), m_numbering(numbering),
          m_builder(builder), m_fields(numbering, m_omissions)
    {
    }

    void read(QStringView until)
    {
        while (!m_context.document.isTooLarge() && m_xml.nextOrText() && !m_xml.ends(until)) {
            if (m_xml.isText())
                m_omissions.unknown.addWhole(m_xml.characters());
            else if (m_xml.isStart())
                startElement(m_xml.name());
            else
                endElement(m_xml.name());
        }
        m_builder.endCell();
    }

private:
    struct OpenParagraph {
        WordProperties properties{};
        bool endsSection = false;
        /// It holds only the large first letter of the next one.
        bool isDropCap = false;
        /// Once it has been counted.
        std::optional<ParagraphForm> form{};
    };

    void startElement(QStringView name)
    {
        if (name == u"p") {
            m_open.emplace_back();
            m_builder.startParagraph();
            if (m_context.tracer)
                m_context.tracer->startParagraph(m_xml.element());
        } else if (name == u"r") {
            startRun(m_xml.depth());
        } else if (name == u"rPr") {
            readLook();
        } else if (name == u"pPr") {
            readProperties();
        } else if (name == u"tr") {
            m_builder.startRow();
        } else if (name == u"trPr") {
            readRowProperties();
        } else if (name == u"tc") {
            m_builder.startCell();
        } else if (!readRunContent(name) && !readFieldPart(name)) {
            startOtherElement(name);
        }
    }

    void endElement(QStringView name)
    {
        if (name == u"p")
            endParagraph();
        else if (name == u"r")
            startRun(0);
        else if (name == u"tc" || name == u"txbxContent")
            m_builder.endCell();
        else if (name == u"tr")
            m_builder.endRow();
        else if (name == u"fldSimple")
            endField();
        else if (name == u"rt")
            m_isInGloss = false;
        else if (name == u"ruby" && !m_gloss.isEmpty())
            append(" (" + std::exchange(m_gloss, {}) + u')');
        else if (name == u"AlternateContent" && !m_alternatives.empty())
            m_alternatives.pop_back();
    }

    bool readRunContent(QStringView name)
    {
        if (name == u"t")
            appendContent(shownIn(m_look.font, m_xml.text(), m_omissions));
        else if (name == u"tab" || name == u"ptab")
            appendContent(QStringLiteral("\t"));
        else if (name == u"br" || name == u"cr")
            appendContent(QStringLiteral("\n"));
        else if (name == u"noBreakHyphen")
            appendContent(QStringLiteral("\u2011"));
        else if (name == u"sym")
            appendSymbol();
        else if (name == u"footnoteReference" || name == u"endnoteReference")
            citeNote(name.chopped(QStringView(u"Reference").size()).toString());
        else if (name == u"rt")
            m_isInGloss = true;
        else if (name == u"oMath")
            appendEquation();
        else if (name == u"textpath" && !m_xml.attribute(u"string").isEmpty())
            appendWordArt();
        else
            return false;
        return true;
    }

    bool readFieldPart(QStringView name)
    {
        const QString part = name == u"fldChar" ? m_xml.attribute(u"fldCharType") : QString();
        if (name == u"fldSimple") {
            m_fields.begin();
            m_fields.addInstruction(m_xml.attribute(u"instr"));
            m_startsSimpleResult = true;
        } else if (part == u"begin") {
            m_fields.begin();
        } else if (part == u"separate") {
            m_fields.startResult();
        } else if (name == u"fldChar") {
            endField();
        } else if (name == u"instrText") {
            m_fields.addInstruction(m_xml.text());
        } else if (name == u"ffData") {
            m_fields.setForm(readFormField(m_xml));
        } else {
            return false;
        }
        return true;
    }

    void startOtherElement(QStringView name)
    {
        static const NameSet pictures("chart contentPart imagedata pic relIds");
        static const NameSet embedded("altChunk control object subDoc");
        static const NameSet data("ClientData align binData delInstrText fldData pctHeight pctPosHOffset "
                                  "pctPosVOffset pctWidth posOffset sdtPr");
        static const NameSet knownInRun(
            "AlternateContent annotationRef commentReference contentPart continuationSeparator drawing "
            "endnoteRef "
            "footnoteRef lastRenderedPageBreak object pgNum pict ruby separator softHyphen delText");
        const bool isRemoved = name == u"del" || name == u"moveFrom";
        m_omissions.trackedChanges |= isRemoved || name == u"ins" || name == u"moveTo";
        m_omissions.pictures |= pictures.has(name);
        m_omissions.embedded |= embedded.has(name);
        if (name == u"AlternateContent")
            m_alternatives.push_back(m_context.document.characters);
        // An alternative says again, for older versions of Word, what the one before it has said.
        const bool isRepeated = (name == u"Choice" || name == u"Fallback") && !m_alternatives.empty() &&
                                m_context.document.characters > m_alternatives.back();
        const bool isOwnComment = name == u"comment" && m_xml.attribute(u"author") == ownAuthor;
        if (isRemoved || isRepeated || isOwnComment || data.has(name))
            pass();
        else if (m_runDepth > 0 && m_xml.depth() == m_runDepth + 1 && !knownInRun.has(name))
            m_omissions.unknown.addWhole(QStringLiteral("<%1>").arg(name));
    }

    void readRowProperties()
    {
        bool isDeleted = false;
        for (const int depth = m_xml.depth(); m_xml.next() && m_xml.depth() >= depth;) {
            isDeleted |= m_xml.starts(u"del");
            m_omissions.trackedChanges |= isDeleted || m_xml.starts(u"ins");
        }
        if (isDeleted) {
            pass();
            m_builder.endRow();
        }
    }

    /// Moves to the end of the element that is open.
    void pass()
    {
        for (const int depth = m_xml.depth(); m_xml.next() && m_xml.depth() >= depth;) {
            if (m_xml.starts(u"p"))
                m_builder.passParagraph();
        }
    }

    QString paragraphStyle() const
    {
        return m_open.empty() ? QString() : m_open.back().properties.styles.value(0);
    }

    void startRun(int depth)
    {
        m_runDepth = depth;
        m_look = m_context.styles.resolved(WordLook(), paragraphStyle());
        if (std::exchange(m_startsSimpleResult, false))
            m_fields.startResult();
    }

    void readLook()
    {
        WordLook look;
        look.read(m_xml);
        m_look = m_context.styles.resolved(look, paragraphStyle());
    }

    void readProperties()
    {
        for (const int depth = m_xml.depth(); !m_open.empty() && m_xml.next() && m_xml.depth() >= depth;) {
            OpenParagraph &open = m_open.back();
            open.endsSection |= m_xml.starts(u"sectPr");
            if (m_xml.starts(u"framePr"))
                open.isDropCap =
                    m_xml.attribute(u"dropCap") == u"drop" || m_xml.attribute(u"dropCap") == u"margin";
            open.properties.read(m_xml);
        }
    }

    TextLook look() const
    {
        const bool isDropCap = !m_open.empty() && m_open.back().isDropCap;
        return {m_look.isHidden(), m_look.isStruck(), isDropCap ? TextShift::None : m_look.shift()};
    }

    /// What the latest element shows.
    void appendContent(const QString &text) { append(text, m_xml.element()); }

    void append(const QString &text, int element = none)
    {
        if (!m_fields.shows(text))
            return;
        if (m_isInGloss && !m_look.isHidden() && !m_look.isStruck()) {
            m_gloss += text;
        } else {
            m_builder.add(text, look());
            trace({text, element});
        }
    }

    void trace(const WordPiece &piece) const
    {
        if (m_context.tracer && !m_look.isHidden() && !m_look.isStruck())
            m_context.tracer->add(piece);
    }

    void appendSymbol()
    {
        const char16_t code = m_xml.attribute(u"char").toUShort(nullptr, 16);
        appendContent(
            shownIn(m_xml.attribute(u"font"), QChar(code < u' ' ? char16_t(0xF0FF) : code), m_omissions));
    }

    void appendEquation()
    {
        if (const QString line = readEquation(m_xml); m_fields.shows(line)) {
            m_builder.addEquation(line, look());
            trace({line});
        }
    }

    void appendWordArt()
    {
        m_builder.startParagraph();
        m_builder.add(m_xml.attribute(u"string"), look());
        m_builder.endParagraph({});
    }

    void endField()
    {
        m_startsSimpleResult = false;
        append(m_fields.end([this] { return m_open.empty() ? ParagraphForm() : formOf(m_open.back()); }));
    }

    void citeNote(const QString &kind)
    {
        if (m_open.empty())
            return;
        const auto note = m_context.notes.extract(kind + m_xml.attribute(u"id"));
        if (!note)
            return m_omissions.unknown.addWhole(QStringLiteral("<%1Reference>").arg(kind));
        const QString typed = m_xml.attribute(u"customMarkFollows");
        const bool isCounted = typed.isEmpty() || typed == u"0" || typed == u"false" || typed == u"off";
        const std::vector<NoteNumberings> &sections = m_context.noteNumberings;
        const NoteNumberings &numberings = sections[std::min(m_section, sections.size() - 1)];
        const QString mark =
            isCounted ? m_notes.nextMark(kind == u"endnote", numberings, m_omissions) : QString();
        m_builder.addNote(mark, note.mapped(), look());
        trace({mark.isEmpty() ? mark : u'[' + mark + u']', m_xml.element(), note.key()});
    }

    ParagraphForm formOf(OpenParagraph &open)
    {
        if (!open.form)
            open.form = m_numbering.count(m_context.styles.resolved(open.properties));
        return *open.form;
    }

    void endParagraph()
    {
        if (m_open.empty())
            return;
        OpenParagraph open = std::move(m_open.back());
        m_open.pop_back();
        m_fields.endParagraph();
        if (m_context.tracer)
            m_context.tracer->endParagraph(m_context.styles.resolved(open.properties).list.value_or(0) != 0);
        if (open.endsSection) {
            ++m_section;
            m_notes.endSection();
        }
        const WordLook mark = m_context.styles.resolved(open.properties).look;
        m_omissions.trackedChanges |= mark.deleted;
        const bool isEmpty = m_builder.isEmpty();
        if (mark.deleted || (mark.isHidden() && isEmpty) || open.isDropCap)
            return m_builder.runOn([this, open]() mutable { return formOf(open); });
        // Word gives no number to a paragraph that holds only the break between two sections.
        ParagraphForm form = isEmpty && open.endsSection ? ParagraphForm() : formOf(open);
        if (isEmpty && mark.isStruck())
            form.label.clear();
        m_builder.endParagraph(form);
    }

    XmlWalker &m_xml;
    WordContext &m_context;
    Omissions &m_omissions;
    WordNumbering &m_numbering;
    ParagraphBuilder &m_builder;
    WordFields m_fields;
    /// A simple field has begun, whose first run will start its result.
    bool m_startsSimpleResult = false;
    std::vector<OpenParagraph> m_open;
    /// Of the run of text that is being read.
    WordLook m_look;
    int m_runDepth = 0;
    /// The small words over a word come before it in the file, and after it here.
    QString m_gloss;
    bool m_isInGloss = false;
    NoteCounter m_notes;
    size_t m_section = 0;
    /// For each open set of alternatives, how much text there was at its start.
    std::vector<qsizetype> m_alternatives;
};

} // namespace

void readParagraphs(XmlWalker &xml, WordContext &context, WordNumbering &numbering, ParagraphBuilder &builder,
                    QStringView until)
{
    ParagraphReader(xml, context, numbering, builder).read(until);
}

} // namespace fl
