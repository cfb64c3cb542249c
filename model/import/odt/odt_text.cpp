// One pass over the XML. A field stores the words that it shows, so all text is kept but that of the few
// elements that are known to show none. An unknown element in a paragraph that has no text is named in a
// notice.

#include "model/import/odt/odt_text.h"

#include "model/import/math_ml.h"
#include "model/import/name_set.h"
#include "model/import/odt/odt_forms.h"
#include "model/import/odt/odt_lists.h"
#include "model/import/symbol_fonts.h"
#include "model/import/xml_walker.h"

namespace fl {

namespace {

class OdtTextReader
{
public:
    OdtTextReader(XmlWalker &xml, OdtContext &context, ParagraphBuilder &builder, const OdtStyle &outer = {})
        : m_xml(xml), m_context(context), m_omissions(context.document.omissions), m_builder(builder),
          m_lists(context.styles, m_omissions), m_open{{outer}}
    {
    }

    void read()
    {
        for (const int depth = m_xml.depth();
             !m_context.document.isTooLarge() && m_xml.nextOrText() && m_xml.depth() >= depth;) {
            if (m_xml.isText())
                addCharacters(m_xml.characters());
            else if (!m_xml.isStart())
                end(m_xml.name());
            else if (!readWhole(m_xml.name()))
                start(m_xml.name());
        }
        m_builder.endCell();
    }

private:
    /// What an element passes on to those inside it.
    struct Element {
        OdtStyle style{};
        /// Its children are a paragraph's text, so white space in it counts.
        bool isInline = false;
        bool isInIndex = false;
        /// How much text there was at its start, if it is not known and so must bring some.
        std::optional<qsizetype> mustExceed{};
    };

    /// For the elements whose children the main loop does not see. Returns whether this is one.
    bool readWhole(QStringView name)
    {
        static const NameSet unseen(
            "binary-data desc dde-connection-decls enhanced-geometry event-listeners number script "
            "sequence-decls "
            "table-columns user-field-decls variable-decls creator creator-initials date-string");
        const bool isInline = m_open.back().isInline;
        if (name == u"tracked-changes")
            readChanges();
        else if (name == u"forms")
            m_context.controls.insert(readFormControls(m_xml));
        else if (name == u"note")
            readNote();
        else if (name == u"annotation")
            readComment();
        else if (name == u"math")
            m_builder.addEquation(readMathMl(m_xml), look());
        else if (name == u"fieldmark")
            addOrName(readFieldMark(m_xml), u"fieldmark");
        else if (name == u"fieldmark-start")
            m_fields.emplace_back(readFieldCode(m_xml), m_context.document.characters);
        else if (name == u"fieldmark-end")
            endField();
        else if (name == u"frame")
            readFrame();
        // Outside a paragraph, these two describe a drawing or a comment. Inside one, they are fields.
        else if ((!isInline && (name == u"title" || name == u"date")) || name.endsWith(u"-source") ||
                 (unseen.has(name) && !(isInline && name == u"creator")))
            m_xml.skip();
        else
            return false;
        return true;
    }

    void start(QStringView name)
    {
        Element element = m_open.back();
        element.mustExceed.reset();
        if (name == u"p" || name == u"h") {
            startParagraph(element);
        } else if (name == u"table-row") {
            m_builder.startRow();
        } else if (name == u"table-cell") {
            m_builder.startCell();
        } else if (name == u"index-body") {
            element.isInIndex = true;
        } else if (name == u"image" || name == u"object" || name == u"object-ole" || name == u"control") {
            addObject(name);
        } else if (!m_lists.start(m_xml) && element.isInline) {
            startInline(name, element);
        }
        const bool isHidden = name == u"covered-table-cell" || m_xml.attribute(u"display") == u"none" ||
                              m_xml.attribute(u"display") == u"false" ||
                              m_xml.attribute(u"is-hidden") == u"true";
        if (isHidden)
            element.style.isHidden = true;
        m_open.push_back(std::move(element));
    }

    void startParagraph(Element &element)
    {
        const bool isInHiddenPart = element.style.isHidden.value_or(false);
        element.style = m_context.styles.ofParagraph(m_xml.attribute(u"style-name"));
        element.style.isHidden = isInHiddenPart || element.style.isHidden.value_or(false);
        element.isInline = true;
        m_forms.push_back(*element.style.isHidden ? ParagraphForm() : m_lists.count(m_xml, element.style));
        if (element.isInIndex)
            m_forms.back().role = ParagraphRole::Aside;
        m_builder.startParagraph();
        m_followsSpace = true;
    }

    void startInline(QStringView name, Element &element)
    {
        static const NameSet wordless("a annotation-end change content-control label meta page-continuation "
                                      "page-count page-number ruby "
                                      "ruby-base soft-page-break span text-input variable-set hidden-text "
                                      "conditional-text param sequence");
        static const NameSet shapes(
            "caption circle connector custom-shape ellipse g line measure path polygon "
            "polyline rect regular-polygon");
        constexpr int widestSpace = 1000;
        if (name == u"s") {
            add(QString(std::clamp(m_xml.attribute(u"c").toInt(), 1, widestSpace), u' '));
        } else if (name == u"tab" || name == u"line-break") {
            add(name == u"tab" ? QStringLiteral("\t") : QStringLiteral("\n"));
        } else if (name == u"span" || name == u"a") {
            OdtStyle own = m_context.styles.ofSpan(m_xml.attribute(u"style-name"));
            own.inherit(element.style);
            element.style = own;
        } else if (name == u"ruby-text") {
            add(QStringLiteral(" ("));
        } else if (name == u"hidden-paragraph") {
            hideRestOfParagraph(m_xml.attribute(u"is-hidden") == u"true");
        } else if (name == u"change-start" || name == u"change-end") {
            if (m_context.deletions.contains(m_xml.attribute(u"change-id")))
                m_isDeleted = name == u"change-start";
        } else if (shapes.has(name)) {
            element.isInline = false;
        } else if (!wordless.has(name) && !name.contains(u"mark")) {
            element.mustExceed = m_context.document.characters;
        }
    }

    void hideRestOfParagraph(bool isHidden)
    {
        for (auto element = m_open.rbegin(); isHidden && element != m_open.rend() && element->isInline;
             ++element)
            element->style.isHidden = true;
    }

    void end(QStringView name)
    {
        if (m_open.back().mustExceed == m_context.document.characters && !look().isHidden)
            m_omissions.unknown.addWhole(QStringLiteral("<%1>").arg(name));
        if (name == u"ruby-text" && m_open.back().isInline)
            add(QStringLiteral(")"));
        m_open.pop_back();
        if (name == u"p" || name == u"h") {
            const ParagraphForm form = m_forms.back();
            m_forms.pop_back();
            m_isDeleted ? m_builder.runOn([form] { return form; }) : m_builder.endParagraph(form);
        } else if (name == u"table-row") {
            m_builder.endRow();
        } else if (name == u"table-cell") {
            m_builder.endCell();
        }
        m_lists.end(m_xml);
    }

    TextLook look() const
    {
        const OdtStyle &style = m_open.back().style;
        return {style.isHidden.value_or(false), style.isStruck.value_or(false),
                style.shift.value_or(TextShift::None)};
    }

    void add(const QString &text)
    {
        m_followsSpace = false;
        if (!m_isDeleted)
            m_builder.add(text, look());
    }

    void addOrName(const std::optional<QString> &text, QStringView element)
    {
        text ? add(*text) : m_omissions.unknown.addWhole(QStringLiteral("<%1>").arg(element));
    }

    void endField()
    {
        if (!m_fields.empty()) {
            if (m_fields.back().second == m_context.document.characters)
                m_omissions.unknown.addWhole(m_fields.back().first);
            m_fields.pop_back();
        }
        m_xml.skip();
    }

    void addCharacters(QStringView characters)
    {
        if (!m_open.back().isInline)
            return m_omissions.unknown.addWhole(characters);
        QString text;
        bool followsSpace = m_followsSpace;
        for (const QChar character : characters) {
            const bool isSpace = QStringView(u" \t\r\n").contains(character);
            if (!std::exchange(followsSpace, isSpace) || !isSpace)
                text += isSpace ? u' ' : character;
        }
        add(shownIn(m_open.back().style.font.value_or(QString()), text.remove(u'\u00AD'), m_omissions));
        m_followsSpace = followsSpace;
    }

    void addObject(QStringView name)
    {
        if (name == u"control") {
            const auto control = m_context.controls.constFind(m_xml.attribute(u"control"));
            return addOrName(control == m_context.controls.cend() ? std::nullopt : std::optional(*control),
                             name);
        }
        (name == u"image" ? m_omissions.pictures : m_omissions.embedded) = true;
    }

    /// A frame's children are the same thing in several forms, the best first.
    void readFrame()
    {
        bool isShown = false;
        for (const int depth = m_xml.depth(); m_xml.next() && m_xml.depth() >= depth;) {
            if (!m_xml.isStart())
                continue;
            if (isShown || m_xml.starts(u"title") || m_xml.starts(u"desc"))
                m_xml.skip();
            else
                m_xml.starts(u"object") ? readObject() : readBox();
            isShown |= !m_xml.ends(u"title") && !m_xml.ends(u"desc");
        }
    }

    void readObject()
    {
        const QString address = m_xml.attribute(u"href");
        QString line = address.isEmpty() ? QString() : m_context.formulaAt(address);
        for (const int depth = m_xml.depth(); m_xml.next() && m_xml.depth() >= depth;) {
            if (m_xml.starts(u"math"))
                line = readMathMl(m_xml);
        }
        m_omissions.embedded |= line.isEmpty();
        if (!line.isEmpty())
            m_builder.addEquation(line, look());
        m_followsSpace = false;
    }

    void readBox()
    {
        if (!m_xml.starts(u"text-box"))
            addObject(m_xml.name());
        OdtTextReader(m_xml, m_context, m_builder, {.isHidden = look().isHidden}).read();
    }

    void readNote()
    {
        const QString name = m_xml.attribute(u"note-class") + m_xml.attribute(u"id");
        QString mark;
        ParagraphBuilder note(m_context.document);
        for (const int depth = m_xml.depth(); m_xml.next() && m_xml.depth() >= depth;) {
            if (m_xml.starts(u"note-citation"))
                mark = m_xml.text().simplified();
            else if (m_xml.isStart())
                OdtTextReader(m_xml, m_context, note).read();
        }
        const QString text = m_context.document.takeNote(note, name);
        // A note inside a note is copied again, and that work must count towards the limit.
        m_context.document.characters += text.size();
        if (!m_isDeleted)
            m_builder.addNote(mark.isEmpty() ? QStringLiteral("*") : mark, text, look());
        m_followsSpace = false;
    }

    void readComment()
    {
        ParagraphBuilder comment(m_context.document);
        OdtTextReader(m_xml, m_context, comment).read();
        m_context.document.addRemark(comment);
    }

    /// Deleted words are kept here, or else stay in the text between the marks of their change.
    void readChanges()
    {
        QString id;
        for (const int depth = m_xml.depth(); m_xml.next() && m_xml.depth() >= depth;) {
            if (m_xml.starts(u"changed-region"))
                id = m_xml.attribute(u"id");
            else if (m_xml.starts(u"deletion"))
                m_context.deletions.insert(id);
            m_omissions.trackedChanges |= m_xml.starts(u"deletion") || m_xml.starts(u"insertion");
        }
    }

    XmlWalker &m_xml;
    OdtContext &m_context;
    Omissions &m_omissions;
    ParagraphBuilder &m_builder;
    OdtLists m_lists;
    std::vector<Element> m_open;
    /// Of the open paragraphs.
    std::vector<ParagraphForm> m_forms;
    /// The instruction of each open field from Word, and how much text there was at its start.
    std::vector<std::pair<QString, qsizetype>> m_fields;
    bool m_followsSpace = true;
    bool m_isDeleted = false;
};

} // namespace

void readOdtText(XmlWalker &xml, OdtContext &context, ParagraphBuilder &builder)
{
    OdtTextReader(xml, context, builder).read();
}

} // namespace fl
