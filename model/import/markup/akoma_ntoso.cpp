// A first pass finds which element this document uses for its articles. In the second, the elements above
// those become chapters, and all that is inside one becomes its text.

#include "model/import/markup/akoma_ntoso.h"

#include "model/import/markup/flow.h"
#include "model/import/math_ml.h"
#include "model/import/name_set.h"
#include "model/import/omissions.h"
#include "model/import/xml_walker.h"
#include "model/tr.h"

#include <QRegularExpression>
#include <QSet>

namespace fl {

namespace {

const NameSet quotations("quotedStructure embeddedStructure toc authorialNote");
const NameSet annexes("attachment component schedule annex appendix");
const NameSet
    divisions("book tome part subpart title subtitle chapter subchapter division subdivision section "
              "subsection crossheading");
const NameSet inlines(
    "a abbr affectedDocument b concept date decoration def del docAuthority docCommittee docDate "
    "docIntroducer docJurisdiction docNumber docProponent docPurpose docStage docStatus docTitle docType "
    "docketNumber embeddedText entity event fillIn i inline ins legislature location mmod mod mref "
    "object omissis organization party person placeholder process quantity quotedText ref "
    "relatedDocument remark rmod role rref session shortTitle signature span sub sup term time u "
    "noteRef marker eop img foreign argument change opinion outcome recordedTime vote");

/// A general container says in an attribute what it is.
QString kindOf(const XmlWalker &xml)
{
    return xml.name() == u"hcontainer" ? xml.attribute(u"name").toLower() : xml.name().toString();
}

TextShift shiftInside(const QString &kind, TextShift outer)
{
    return kind == u"sup" ? TextShift::Raised : kind == u"sub" ? TextShift::Lowered : outer;
}

struct Survey {
    QString unit{};
    QString error{};
};

Survey survey(const QString &text)
{
    XmlWalker xml(text);
    QSet<QString> inBody;
    QSet<QString> inAnnexes;
    int annexDepth = 0;
    while (xml.next()) {
        if (xml.depth() < annexDepth)
            annexDepth = 0;
        if (!xml.isStart())
            continue;
        const QString kind = kindOf(xml);
        if (annexDepth == 0 && annexes.has(kind))
            annexDepth = xml.depth();
        if (quotations.has(kind))
            xml.skip();
        else
            (annexDepth > 0 ? inAnnexes : inBody).insert(kind);
    }
    if (xml.isTooDeep())
        return {{}, refusal::tooDeep()};
    if (xml.isDamaged())
        return {{}, Tr::tr("The XML is damaged or incomplete at line %1, or has a DOCTYPE.").arg(xml.line())};
    for (const QSet<QString> *kinds : {&inBody, &inAnnexes}) {
        for (const char *unit : {"article", "section", "regulation", "rule", "clause", "paragraph"}) {
            if (kinds->contains(QLatin1String(unit)))
                return {QLatin1String(unit)};
        }
    }
    return {};
}

class AkomaReader
{
public:
    AkomaReader(const QString &text, QString unit) : m_xml(text), m_unit(std::move(unit)) {}

    Outline read(bool isTitled)
    {
        while (m_xml.nextOrText()) {
            if (m_xml.isText())
                addText(m_xml.characters().toString());
            else if (m_xml.isStart())
                start();
            else
                end();
        }
        flush();
        if (isTitled)
            takeTitle();
        m_outline.notices = m_omissions.notices();
        if (m_hasMetadata)
            m_outline.notices.append(
                Tr::tr("The document's metadata, such as its identifiers and dates, was left out."));
        return std::move(m_outline);
    }

private:
    struct Element {
        QString kind{};
        /// Inside an article or a quotation nothing is a heading.
        bool isInText = false;
        /// It opened the latest division, whose number and title may be among its children.
        bool isDivision = false;
        /// Where its words go, if they are struck through or hidden.
        Passages *omitted = nullptr;
        TextShift shift = TextShift::None;
        QString closingMark{};
    };

    void start()
    {
        const QString kind = kindOf(m_xml);
        const Element outer = m_open.back();
        if (kind == u"meta")
            return readMetadata();
        if (kind == u"num" || (kind == u"heading" && isAtHead()))
            return readLabel(kind);
        if (kind == u"authorialNote")
            return m_flow.addText(readNote());
        if (kind == u"math")
            return addFormula();
        m_omissions.pictures |= kind == u"img";
        m_omissions.embedded |= kind == u"componentRef" || kind == u"documentRef";
        m_open.push_back({kind, outer.isInText || quotations.has(kind), false, omittedInside(outer),
                          shiftInside(kind, outer.shift), m_xml.attribute(u"endQuote")});
        const bool isArticle = kind == m_unit;
        const bool isChapter = divisions.has(kind) || annexes.has(kind);
        if ((isArticle || isChapter) && !outer.isInText && !m_open.back().omitted && !m_unit.isEmpty())
            startDivision(!isArticle);
        else if (kind == u"tr")
            m_flow.startRow();
        else if (kind == u"td" || kind == u"th")
            m_flow.startCell();
        else if (kind == u"br" || kind == u"eol")
            m_flow.addText(kind == u"br" ? u"\n" : u" ", kind == u"br");
        else if (kind == u"noteRef")
            addText(markOfReference());
        else if (!inlines.has(kind))
            m_flow.endParagraph();
        if (const QString mark = m_xml.attribute(u"startQuote"); !mark.isEmpty())
            inlines.has(kind) ? m_flow.addText(mark) : m_flow.addMarker(mark);
    }

    void end()
    {
        if (m_open.size() == 1)
            return;
        const Element element = std::move(m_open.back());
        m_open.pop_back();
        m_flow.addText(element.closingMark);
        if (element.kind == u"tr")
            m_flow.endRow();
        else if (!inlines.has(element.kind) && element.kind != u"br" && element.kind != u"eol")
            m_flow.endParagraph();
        if (element.kind == u"docTitle" || element.kind == u"shortTitle")
            m_isTitleRead = true;
    }

    void addText(const QString &text)
    {
        const Element &element = m_open.back();
        if (element.omitted)
            return element.omitted->add(text);
        m_omissions.endPassages();
        m_flow.line =
            static_cast<int>(m_xml.line() - text.trimmed().count(u'\n') -
                             text.mid(text.indexOf(text.trimmed()) + text.trimmed().size()).count(u'\n'));
        m_flow.addText(text, false, element.shift);
        if (!m_isTitleRead && (element.kind == u"docTitle" || element.kind == u"shortTitle"))
            m_title += text;
    }

    /// For the element that has just started.
    Passages *omittedInside(const Element &outer)
    {
        static const QRegularExpression hiding(
            QStringLiteral(R"(display\s*:\s*none|visibility\s*:\s*hidden)"),
            QRegularExpression::CaseInsensitiveOption);
        if (m_xml.starts(u"del") || m_xml.attribute(u"status") == u"removed")
            return &m_omissions.struck;
        return m_xml.attribute(u"style").contains(hiding) ? &m_omissions.hidden : outer.omitted;
    }

    QString markOfReference() const
    {
        const QString marker = m_xml.attribute(u"marker");
        return marker.isEmpty() ? marker : u'[' + marker + u']';
    }

    /// The text of the element that has just started, on one line.
    QString readWords(bool marksNotes = true)
    {
        QString words;
        ShiftWriter writer;
        std::vector<Element> open{{.omitted = omittedInside(m_open.back())}};
        while (!open.empty() && m_xml.nextOrText()) {
            const Element outer = open.back();
            const QString kind = m_xml.isText() ? QString() : m_xml.name().toString();
            QString text = m_xml.isText() ? m_xml.characters().toString() : inlines.has(kind) ? "" : " ";
            if (m_xml.starts(u"authorialNote") && !m_isInNote && !outer.omitted) {
                const QString mark = readNote();
                text = marksNotes ? mark : QString();
            } else if (m_xml.starts(u"math")) {
                m_omissions.equations = true;
                text = readMathMl(m_xml);
            } else if (m_xml.isStart()) {
                text += kind == u"noteRef" && marksNotes ? markOfReference() : QString();
                open.push_back({.omitted = omittedInside(outer), .shift = shiftInside(kind, outer.shift)});
            } else if (!m_xml.isText()) {
                open.pop_back();
            }
            outer.omitted ? outer.omitted->add(text) : writer.append(words, text, outer.shift);
        }
        return words.simplified();
    }

    /// Returns its mark.
    QString readNote()
    {
        ++m_notes;
        QString mark =
            m_xml.attribute(u"marker").isEmpty() ? QStringLiteral("[%1]").arg(m_notes) : markOfReference();
        m_isInNote = true;
        const QString words = readWords();
        m_isInNote = false;
        if (words.isEmpty())
            return {};
        m_flow.addNote(mark + u' ' + words);
        return mark;
    }

    QString readMarkedNote()
    {
        const QString mark = markOfReference();
        return (mark + u' ' + readWords()).trimmed();
    }

    void addFormula()
    {
        m_omissions.equations = true;
        m_flow.partWords();
        addText(readMathMl(m_xml));
        m_flow.partWords();
    }

    void readMetadata()
    {
        m_hasMetadata = true;
        const int depth = m_xml.depth();
        while (m_xml.next() && m_xml.depth() >= depth) {
            if (m_xml.starts(u"FRBRalias") && m_alias.isEmpty() && m_xml.attribute(u"value").contains(u' '))
                m_alias = m_xml.attribute(u"value");
            else if (m_xml.starts(u"note"))
                m_outline.preamble.push_back({readMarkedNote(), ParagraphRole::Remark});
        }
    }

    bool isAtHead()
    {
        if (!m_open.back().isDivision)
            return false;
        flush();
        return std::ranges::all_of(m_outline.divisions.back().text,
                                   [](const Paragraph &one) { return one.role == ParagraphRole::Aside; });
    }

    void readLabel(const QString &kind)
    {
        const bool isOwn = isAtHead();
        if (!isOwn)
            m_flow.endParagraph();
        // A note's mark would change a number, so it stays only on the note.
        const QString words = readWords(kind == u"heading");
        if (!isOwn)
            return m_flow.addMarker(words);
        Division &division = m_outline.divisions.back();
        if (kind == u"heading")
            division.title = titleWithLabel(division.title, words);
        else
            number(division, words);
    }

    /// A number that no heading could hold goes into the title.
    void number(Division &division, const QString &written) const
    {
        std::optional<NumberLabel> label = readNumberLabel(written);
        const bool isWorded = label && label->kind < LabelKind::Ordinal;
        if (!isWorded)
            label = readNumberLabel(QLatin1String("Article ") + QString(written).remove(u'('));
        const bool isWhole = label && label->rest.isEmpty();
        if (isWhole)
            division.label = *label;
        const QString &kind = m_open.back().kind;
        division.label.word = isWhole && isWorded ? label->word : kind;
        if (!isWhole || (division.isChapter && isWorded && label->kind != LabelKind::Chapter))
            division.title = titleWithLabel(written, division.title);
        else if (division.isChapter && kind != u"chapter" && !isWorded)
            division.title =
                titleWithLabel(kind.left(1).toUpper() + kind.mid(1) + u' ' + written, division.title);
    }

    void startDivision(bool isChapter)
    {
        flush();
        for (Element &element : m_open)
            element.isDivision = &element == &m_open.back();
        m_open.back().isInText = !isChapter;
        m_outline.divisions.push_back({isChapter});
    }

    void flush()
    {
        Lines &text = m_outline.divisions.empty() ? m_outline.preamble : m_outline.divisions.back().text;
        for (Paragraph &paragraph : m_flow.take())
            text.push_back(std::move(paragraph));
    }

    void takeTitle()
    {
        m_outline.title = (m_title.isEmpty() ? m_alias : m_title).simplified();
        Lines &preamble = m_outline.preamble;
        const auto line = std::ranges::find(preamble, m_outline.title, &Paragraph::text);
        if (line != preamble.end())
            preamble.erase(line);
    }

    XmlWalker m_xml;
    QString m_unit;
    Flow m_flow;
    Omissions m_omissions;
    Outline m_outline;
    std::vector<Element> m_open{{}};
    QString m_title;
    QString m_alias;
    int m_notes = 0;
    bool m_isInNote = false;
    bool m_isTitleRead = false;
    bool m_hasMetadata = false;
};

/// An article with no number is a chapter among those that have one. If none has, they are counted.
void numberTheRest(std::vector<Division> &divisions)
{
    const bool hasNumbers = std::ranges::any_of(divisions, [](const Division &division) {
        return !division.isChapter && !division.label.number.isEmpty();
    });
    int counted = 0;
    for (Division &division : divisions) {
        if (division.isChapter || !division.label.number.isEmpty())
            continue;
        division.isChapter = hasNumbers;
        ++counted;
        if (!hasNumbers)
            division.label = {.number = QString::number(counted), .place = {counted}, .isCounted = true};
    }
}

} // namespace

bool isAkomaNtoso(const QString &text)
{
    static const QRegularExpression root(
        QStringLiteral(R"(^[\s\x{FEFF}]*(?:<[?!][^>]*>\s*)*<(?:\w+:)?akomaNtoso[\s>])"));
    return root.match(text.left(4096)).hasMatch();
}

Outline readAkomaNtoso(const QString &text, bool isTitled)
{
    const QString xml = text.mid(text.indexOf(u'<'));
    const Survey found = survey(xml);
    if (!found.error.isEmpty())
        return {{}, {}, {}, {}, found.error};
    Outline outline = AkomaReader(xml, found.unit).read(isTitled);
    // A wrapper around schedules, say, has nothing of its own.
    std::erase_if(outline.divisions, [](const Division &division) {
        return division.label.number.isEmpty() && division.title.isEmpty() && division.text.empty();
    });
    numberTheRest(outline.divisions);
    return outline;
}

} // namespace fl
