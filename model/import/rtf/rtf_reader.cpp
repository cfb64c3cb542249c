// RTF is Word's own model in another notation, so lists, fields and equations go through the same code as
// those of a `.docx`. A group that is not known is kept as text, or named in a notice if it is marked as
// optional.

#include "model/import/rtf/rtf_reader.h"

#include "model/import/docx/word_equations.h"
#include "model/import/name_set.h"
#include "model/import/rtf/rtf_definitions.h"
#include "model/import/rtf/rtf_format.h"
#include "model/import/symbol_fonts.h"

#include <QRegularExpression>

namespace fl {

namespace {

using RtfToken = RtfScanner::Token;

struct RtfContext {
    RtfScanner scanner;
    OfficeText document{};
    RtfDefinitions definitions{};
    NoteCounter notes{};
    int notesRead = 0;
    WordNumbering numberingOfNotes{definitions.lists, document.omissions};
};

/// An equation's groups are the elements that a `.docx` has, each with an "m" before its name.
QString readRtfEquation(RtfScanner &scanner)
{
    static const NameSet signs("mbegChr mendChr mchr");
    WordEquation equation;
    // For each open group, whether it is an element.
    std::vector<bool> open;
    bool isAtStart = false;
    for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
        const QString word = scanner.word();
        const bool namesGroup = std::exchange(isAtStart, scanner.token() == RtfToken::Open);
        if (isAtStart) {
            open.push_back(false);
        } else if (scanner.token() == RtfToken::Text) {
            equation.addText(scanner.text());
        } else if (namesGroup && word.startsWith(u'm')) {
            open.back() = true;
            equation.start(word.mid(1), signs.has(word) ? scanner.groupText() : QString());
        }
        if (scanner.token() == RtfToken::Close && !open.empty()) {
            if (open.back())
                equation.end();
            open.pop_back();
        }
    }
    return equation.line();
}

/// Reads the body, a note, a header, a comment or a text box.
class RtfStory
{
public:
    RtfStory(RtfContext &context, WordNumbering &numbering, ParagraphBuilder &builder)
        : m_context(context), m_scanner(context.scanner), m_omissions(context.document.omissions),
          m_numbering(numbering), m_builder(builder), m_fields(numbering, m_omissions)
    {
    }

    /// To the end of the group that is open.
    void read()
    {
        const int depth = m_scanner.depth();
        while (!m_context.document.isTooLarge() && m_scanner.nextIn(depth)) {
            if (m_scanner.token() == RtfToken::Open)
                m_groups.push_back({m_groups.back().format});
            else if (m_scanner.token() == RtfToken::Text)
                append(shownIn(m_scanner.font(), m_scanner.text(), m_omissions));
            else if (m_scanner.token() == RtfToken::Word)
                obey();
            // A word may have had the rest of its group read.
            while (int(m_groups.size()) > std::max(m_scanner.depth() - depth, 0) + 1)
                closeGroup();
        }
        if (m_isOpen)
            endParagraph();
        leaveTables(0);
    }

    bool hasAutomaticMark = false;
    bool isEndnote = false;

private:
    struct Group {
        RtfFormat format{};
        bool isField = false;
    };

    RtfFormat &format() { return m_groups.back().format; }

    void obey()
    {
        static const NameSet changes("deleted mvf mvt revised");
        m_omissions.trackedChanges |= changes.has(m_scanner.word()) && m_scanner.isOn();
        if (!format().read(m_scanner) && !readBreak() && !readFieldPart() && !readStory() &&
            !m_context.definitions.read(m_scanner))
            readOtherGroup();
    }

    bool readBreak()
    {
        if (m_scanner.is("par")) {
            endParagraph();
        } else if (m_scanner.is("sect")) {
            if (m_isOpen)
                endParagraph();
            m_context.notes.endSection();
        } else if (m_scanner.is("cell") || m_scanner.is("nestcell")) {
            int &tables = format().paragraph.tables;
            tables = m_scanner.is("cell") ? 1 : std::max(tables, 2);
            endParagraph();
            m_builder.endCell();
            // Its words may have begun before anything said that they are in a table.
            if (!m_isInCell.empty())
                m_isInCell.back() = false;
        } else if (m_scanner.is("row") || m_scanner.is("nestrow")) {
            if (m_isOpen)
                endParagraph();
            leaveTables(m_scanner.is("row") ? 0 : std::max<size_t>(m_isInCell.size(), 2) - 1);
        } else {
            return false;
        }
        return true;
    }

    bool readFieldPart()
    {
        if (m_scanner.is("field")) {
            if (!std::exchange(m_groups.back().isField, true))
                m_fields.begin();
        } else if (m_scanner.is("fldrslt")) {
            m_fields.startResult();
        } else if (m_scanner.is("formfield")) {
            m_fields.setForm(readRtfFormField(m_scanner));
        } else {
            return m_scanner.is("fldinst");
        }
        return true;
    }

    bool readStory()
    {
        static const NameSet remarks(
            "annotation footer footerf footerl footerr header headerf headerl headerr");
        const bool isRemark = remarks.has(m_scanner.word());
        if (m_scanner.is("footnote")) {
            readNote();
        } else if (isRemark || m_scanner.is("shptxt") || m_scanner.is("dptxbxtext")) {
            WordNumbering apart(m_context.definitions.lists, m_omissions);
            ParagraphBuilder part(m_context.document);
            RtfStory(m_context, isRemark ? apart : m_numbering, part).read();
            isRemark ? m_context.document.addRemark(part) : m_builder.addBox(part.take());
        } else if (m_scanner.is("chftn")) {
            hasAutomaticMark = true;
        } else if (m_scanner.is("ftnalt")) {
            isEndnote = true;
        } else {
            return false;
        }
        return true;
    }

    void readNote()
    {
        ParagraphBuilder builder(m_context.document);
        RtfStory note(m_context, m_context.numberingOfNotes, builder);
        note.read();
        const QString name =
            (note.isEndnote ? "endnote" : "footnote") + QString::number(++m_context.notesRead);
        const QString text = m_context.document.takeNote(builder, name);
        // A note inside a note is copied again, and that work must count towards the limit.
        m_context.document.characters += text.size();
        const bool isCounted = std::exchange(hasAutomaticMark, false) || note.hasAutomaticMark;
        if (format().look.deleted)
            return;
        openParagraph();
        m_builder.addNote(
            isCounted ? m_context.notes.nextMark(note.isEndnote, m_context.definitions.notes, m_omissions)
                      : QString(),
            text, look());
    }

    void readOtherGroup()
    {
        static const NameSet containers("do moMathPara nesttableprops shpinst shppict ud");
        static const NameSet repeats("mmathPict nonesttables nonshppict shprslt");
        static const NameSet data("aftncn aftnsep aftnsepc background colortbl ftncn ftnsep ftnsepc info "
                                  "mmathPr moMathParaPr revtbl");
        static const NameSet worked("chdate chdpa chdpl chtime sectnum");
        const QLatin1String word = m_scanner.word();
        if (m_scanner.is("listtext") || m_scanner.is("pntext")) {
            readStoredNumber();
        } else if (m_scanner.is("pn")) {
            readOldNumber();
        } else if (m_scanner.is("moMath")) {
            appendEquation();
        } else if (m_scanner.is("sp")) {
            readShapeProperty();
        } else if (m_scanner.is("upr") && m_scanner.next() && m_scanner.token() == RtfToken::Open) {
            // The same words follow in Unicode.
            m_scanner.skipGroup();
        } else if (m_scanner.is("pict") || m_scanner.is("object") || repeats.has(word) || data.has(word)) {
            m_omissions.pictures |= m_scanner.is("pict");
            m_omissions.embedded |= m_scanner.is("object");
            m_scanner.skipGroup();
        } else if (worked.has(word)) {
            m_omissions.unknown.addWhole(QString(u'\\' + word));
        } else if (m_scanner.isOptional() && !containers.has(word)) {
            passOptionalGroup();
        }
    }

    void passOptionalGroup()
    {
        static const NameSet settings("atnauthor atnid atnref bkmkend bkmkstart colorschememapping datafield "
                                      "datastore docvar factoidname fchars filetbl generator "
                                      "latentstyles lchars mailmerge mvfmf mvfml mvtof mvtol passwordhash "
                                      "pgdsctbl pnseclvl protusertbl "
                                      "template themedata userprops xform xmlclose xmlnstbl xmlopen");
        static const QRegularExpression words(QStringLiteral(R"((?![A-Fa-f])\p{L})"));
        const bool isSetting = settings.has(m_scanner.word());
        if (const QString text = m_scanner.groupText(); !isSetting && text.contains(words))
            m_omissions.unknown.addWhole(text);
    }

    /// What Word showed in front of the paragraph, for readers that do not count.
    void readStoredNumber()
    {
        m_storedNumber.clear();
        m_storedNeedsList = m_scanner.is("listtext");
        for (const int depth = m_scanner.depth(); m_scanner.nextIn(depth);) {
            if (m_scanner.token() != RtfToken::Text)
                continue;
            const QString &text = m_scanner.text();
            m_storedNumber +=
                isSymbolFont(m_scanner.font()) ? bulletFor(m_scanner.font(), text.trimmed()) : text;
        }
        m_storedNumber = m_storedNumber.simplified();
    }

    void readOldNumber()
    {
        bool isShown = true;
        for (const int depth = m_scanner.depth(); m_scanner.nextIn(depth);)
            isShown &= !m_scanner.is("pnlvlcont") && !m_scanner.is("pnlvlblt");
        if (m_groups.size() > 1)
            m_groups[m_groups.size() - 2].format.paragraph.hasOldNumber = isShown;
    }

    void readShapeProperty()
    {
        QString name;
        for (const int depth = m_scanner.depth(); m_scanner.nextIn(depth);) {
            if (m_scanner.is("sn"))
                name = m_scanner.groupText().trimmed();
            else if (m_scanner.is("sv") && name == u"gtextUNICODE")
                m_builder.addBox({{m_scanner.groupText()}});
        }
        m_omissions.pictures |= name == u"pib";
    }

    void closeGroup()
    {
        if (m_groups.back().isField)
            append(m_fields.end([this] { return formOfParagraph(); }));
        m_groups.pop_back();
    }

    TextLook look()
    {
        const WordLook &own = format().look;
        return {own.isHidden(), own.isStruck(), format().paragraph.isDropCap ? TextShift::None : own.shift()};
    }

    void append(const QString &text)
    {
        if (text.isEmpty() || !m_fields.shows(text) || format().look.deleted)
            return;
        openParagraph();
        m_builder.add(text, look());
    }

    void appendEquation()
    {
        const QString line = readRtfEquation(m_scanner);
        if (!m_fields.shows(line) || format().look.deleted)
            return;
        openParagraph();
        m_builder.addEquation(line, look());
    }

    /// RTF has no mark for the start of a row or a cell: a paragraph only says how many tables it stands in.
    void openParagraph()
    {
        if (std::exchange(m_isOpen, true))
            return;
        const size_t tables = format().paragraph.tables;
        leaveTables(tables);
        for (size_t level = 0; level < tables; ++level) {
            if (level == m_isInCell.size()) {
                m_builder.startRow();
                m_isInCell.push_back(false);
            }
            if (!m_isInCell[level])
                m_builder.startCell();
            m_isInCell[level] = true;
        }
        m_builder.startParagraph();
    }

    void leaveTables(size_t kept)
    {
        for (; m_isInCell.size() > kept; m_isInCell.pop_back())
            m_builder.endRow();
    }

    ParagraphForm formOfParagraph()
    {
        if (m_form)
            return *m_form;
        const RtfFormat::OfParagraph &paragraph = format().paragraph;
        WordProperties properties = paragraph.properties;
        if (const WordProperties style = m_context.definitions.styles.value(paragraph.style); style.role)
            std::tie(properties.role, properties.rank) = std::pair(style.role, style.rank);
        m_form = m_numbering.count(properties);
        const ListDefinitions &all = m_context.definitions.lists;
        const auto list = all.lists.find(properties.list.value_or(0));
        const bool isStale = m_storedNeedsList && !properties.list;
        if (!isStale && (list == all.lists.end() || !all.definitions.contains(list->second.definition)))
            m_form->label = m_storedNumber;
        if (paragraph.hasOldNumber && m_form->label.isEmpty() && !m_builder.isEmpty())
            m_omissions.unknown.addWhole(u"\\pn");
        return *m_form;
    }

    void endParagraph()
    {
        openParagraph();
        m_fields.endParagraph();
        const WordLook &mark = format().look;
        if (mark.deleted || (mark.isHidden() && m_builder.isEmpty()) || format().paragraph.isDropCap)
            m_builder.runOn([] { return ParagraphForm(); });
        else
            m_builder.endParagraph(formOfParagraph());
        m_isOpen = false;
        m_form.reset();
        m_storedNumber.clear();
    }

    RtfContext &m_context;
    RtfScanner &m_scanner;
    Omissions &m_omissions;
    WordNumbering &m_numbering;
    ParagraphBuilder &m_builder;
    WordFields m_fields;
    std::vector<Group> m_groups{1};
    /// Of the paragraph that is being read: whether it has started, and its form once it has been counted.
    bool m_isOpen = false;
    std::optional<ParagraphForm> m_form;
    QString m_storedNumber;
    /// LibreOffice leaves the number of a note's list on the paragraph that cites the note.
    bool m_storedNeedsList = false;
    /// For each open row, whether one of its cells is open.
    std::vector<bool> m_isInCell;
};

} // namespace

ReadText readRtf(const QByteArray &bytes)
{
    RtfContext context{RtfScanner(bytes)};
    WordNumbering numbering(context.definitions.lists, context.document.omissions);
    ParagraphBuilder body(context.document);
    if (context.scanner.next())
        RtfStory(context, numbering, body).read();
    const QString &error = context.scanner.error();
    return error.isEmpty() ? context.document.finish(body) : ReadText{{}, {}, error};
}

} // namespace fl
