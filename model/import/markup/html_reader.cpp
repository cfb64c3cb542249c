// Gumbo builds the tree that a browser would, and one walk over it feeds the flow of text.

#include "model/import/markup/html_reader.h"

#include "model/import/markup/flow.h"
#include "model/import/markup/html_tree.h"
#include "model/import/markup/style_sheet.h"
#include "model/import/omissions.h"
#include "model/language/spelt_numbers.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QRegularExpression>

#include <gumbo.h>

namespace fl {

namespace {

bool isAny(GumboTag tag, std::initializer_list<GumboTag> tags)
{
    return std::ranges::find(tags, tag) != tags.end();
}

bool isBlock(GumboTag tag)
{
    return (tag >= GUMBO_TAG_BODY && tag <= GUMBO_TAG_DIV) ||
           isAny(tag,
                 {GUMBO_TAG_TABLE, GUMBO_TAG_CAPTION, GUMBO_TAG_CENTER, GUMBO_TAG_FORM, GUMBO_TAG_FIELDSET,
                  GUMBO_TAG_LEGEND, GUMBO_TAG_DETAILS, GUMBO_TAG_SUMMARY, GUMBO_TAG_OPTION, GUMBO_TAG_DIR});
}

QString attribute(const GumboElement &element, const char *name)
{
    const GumboAttribute *found = gumbo_get_attribute(&element.attributes, name);
    return found ? QString::fromUtf8(found->value) : QString();
}

QString itemNumber(int number, const QString &type)
{
    constexpr int letters = 26;
    if (type.compare(u"a", Qt::CaseInsensitive) == 0 && number >= 1 && number <= letters)
        return QChar(type[0].unicode() + number - 1);
    if (type.compare(u"i", Qt::CaseInsensitive) == 0 && number >= 1 && number < 4000)
        return type[0].isLower() ? romanNumeral(number).toLower() : romanNumeral(number);
    return QString::number(number);
}

class HtmlReader
{
public:
    ReadText read(const GumboNode &root)
    {
        m_flow.form.mayContinue = true;
        m_open.emplace_back();
        walk(
            root,
            [this](const GumboNode &node) {
                readStyles(node);
                return true;
            },
            [](const GumboNode &) {});
        walk(
            root, [this](const GumboNode &node) { return start(node); },
            [this](const GumboNode &node) { end(node); });
        if (m_isTooDeep)
            return {{}, {}, refusal::tooDeep()};

        ReadText text{m_flow.take(), m_omissions.notices()};
        const auto remarks = std::stable_partition(
            text.paragraphs.begin(), text.paragraphs.end(),
            [](const Paragraph &paragraph) { return paragraph.role != ParagraphRole::Remark; });
        if (remarks != text.paragraphs.end())
            text.notices.append(Tr::tr("The page's name, menus and footer were kept as remarks at the end."));
        if (m_hasLinks)
            text.notices.append(Tr::tr("Links were kept as their words, without their addresses."));
        return text;
    }

private:
    /// What an element passes on to those inside it.
    struct Context {
        Paragraph form{{}, ParagraphRole::Body, 0, true};
        PageLook look{};
        bool isLowered = false;
        bool isVerbatim = false;
        /// The open list's place in `m_open`, if it is numbered.
        size_t list = 0;
        int nextNumber = 1;
        QString numberType{};
    };

    void readStyles(const GumboNode &node)
    {
        if (node.type == GUMBO_NODE_TEXT && node.parent->v.element.tag == GUMBO_TAG_STYLE)
            m_styles.read(QString::fromUtf8(node.v.text.text));
    }

    bool start(const GumboNode &node)
    {
        if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE ||
            node.type == GUMBO_NODE_CDATA) {
            m_flow.line = m_markdownLine > 0 ? m_markdownLine : static_cast<int>(node.v.text.start_pos.line);
            addText(QString::fromUtf8(node.v.text.text));
        }
        if (node.type == GUMBO_NODE_COMMENT)
            addComment(QString::fromUtf8(node.v.text.text));
        if (node.type != GUMBO_NODE_ELEMENT)
            return false;
        const GumboElement &element = node.v.element;
        m_omissions.pictures |=
            isAny(element.tag, {GUMBO_TAG_IMG, GUMBO_TAG_SVG, GUMBO_TAG_CANVAS, GUMBO_TAG_VIDEO});
        m_omissions.embedded |=
            isAny(element.tag, {GUMBO_TAG_IFRAME, GUMBO_TAG_FRAME, GUMBO_TAG_OBJECT, GUMBO_TAG_EMBED});
        m_isTooDeep |= m_open.size() > limits::nesting;
        if (m_isTooDeep ||
            isAny(element.tag, {GUMBO_TAG_SCRIPT, GUMBO_TAG_STYLE, GUMBO_TAG_SVG, GUMBO_TAG_IFRAME}))
            return false;
        m_open.push_back(contextIn(element));
        // A page that was made from Markdown says which line each block comes from.
        m_markdownLine =
            std::max(m_markdownLine, attribute(element, "data-sourcepos").section(u':', 0, 0).toInt());
        if (!m_open.back().look.hidden)
            startShown(element);
        return true;
    }

    Context contextIn(const GumboElement &element) const
    {
        const GumboTag tag = element.tag;
        Context context = m_open.back();
        const PageLook own =
            m_styles.lookOf(QString::fromLatin1(gumbo_normalized_tagname(tag)), attribute(element, "class"),
                            attribute(element, "id"), attribute(element, "style"));
        context.look.hidden |= own.hidden || gumbo_get_attribute(&element.attributes, "hidden");
        context.look.struck |= own.struck || isAny(tag, {GUMBO_TAG_S, GUMBO_TAG_STRIKE, GUMBO_TAG_DEL});
        context.look.raised |= own.raised || tag == GUMBO_TAG_SUP;
        context.look.unnumbered = own.unnumbered || (tag == GUMBO_TAG_LI && context.look.unnumbered);
        context.isLowered |= tag == GUMBO_TAG_SUB;
        context.isVerbatim |= tag == GUMBO_TAG_PRE;
        const bool isOfPage = tag == GUMBO_TAG_FOOTER && m_sections == 0;
        if (isOfPage || isAny(tag, {GUMBO_TAG_NAV, GUMBO_TAG_TITLE, GUMBO_TAG_NOSCRIPT})) {
            context.form.role = ParagraphRole::Remark;
        } else if (tag >= GUMBO_TAG_H1 && tag <= GUMBO_TAG_H6 && context.form.role != ParagraphRole::Remark) {
            context.form.role = ParagraphRole::Heading;
            context.form.rank = tag - GUMBO_TAG_H1 + 1;
        } else if (tag == GUMBO_TAG_OL || tag == GUMBO_TAG_UL) {
            const QString first = attribute(element, "start");
            context.form.indent += m_items > 0 ? 4 : 0;
            context.list = tag == GUMBO_TAG_OL ? m_open.size() : 0;
            context.nextNumber = first.isEmpty() ? 1 : std::clamp(first.toInt(), 0, limits::number);
            context.numberType = attribute(element, "type");
        }
        return context;
    }

    void startShown(const GumboElement &element)
    {
        const GumboTag tag = element.tag;
        if (partsParagraphs(tag))
            m_flow.endParagraph();
        m_flow.form = m_open.back().form;
        m_sections += isAny(tag, {GUMBO_TAG_ARTICLE, GUMBO_TAG_SECTION, GUMBO_TAG_BLOCKQUOTE});
        m_items += tag == GUMBO_TAG_LI;
        if (tag == GUMBO_TAG_BR) {
            m_flow.breakLine();
        } else if (tag == GUMBO_TAG_TR) {
            m_flow.startRow();
        } else if (tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH) {
            m_flow.startCell();
        } else if (tag == GUMBO_TAG_LI) {
            startItem(element);
        } else if (tag == GUMBO_TAG_A) {
            const QString address = attribute(element, "href");
            m_hasLinks |= !address.isEmpty() && !address.startsWith(u'#');
            if (!address.isEmpty())
                m_flow.partWords();
        }
    }

    static bool partsParagraphs(GumboTag tag)
    {
        return isBlock(tag) || tag == GUMBO_TAG_TITLE || tag == GUMBO_TAG_NOSCRIPT;
    }

    /// A bullet is left out: in converted laws it often stands before the item's own letter.
    void startItem(const GumboElement &item)
    {
        const Context &context = m_open.back();
        if (context.list == 0)
            return;
        Context &list = m_open[context.list];
        const QString own = attribute(item, "value");
        const int number = own.isEmpty() ? list.nextNumber : std::clamp(own.toInt(), 0, limits::number);
        list.nextNumber = number + 1;
        if (!context.look.unnumbered && !context.look.struck)
            m_flow.addMarker(itemNumber(number, list.numberType) + u'.');
    }

    void end(const GumboNode &node)
    {
        const GumboTag tag = node.v.element.tag;
        const bool wasShown = !m_open.back().look.hidden;
        m_open.pop_back();
        if (partsParagraphs(tag))
            m_omissions.endPassages();
        if (!wasShown)
            return;
        if (tag == GUMBO_TAG_TR)
            m_flow.endRow();
        else if (tag == GUMBO_TAG_LI)
            m_flow.endItem();
        else if (partsParagraphs(tag))
            m_flow.endParagraph();
        else if (tag == GUMBO_TAG_A && !attribute(node.v.element, "href").isEmpty())
            m_flow.partWords();
        m_sections -= isAny(tag, {GUMBO_TAG_ARTICLE, GUMBO_TAG_SECTION, GUMBO_TAG_BLOCKQUOTE});
        m_items -= tag == GUMBO_TAG_LI;
        m_flow.form = m_open.back().form;
    }

    /// Most are for browsers and programmers, but one in sentences may be the drafter's.
    void addComment(const QString &text)
    {
        constexpr int fewestWords = 4;
        if (text.contains(u'<') || text.simplified().count(u' ') + 1 < fewestWords)
            return;
        m_omissions.hidden.end();
        m_omissions.hidden.add(text);
        m_omissions.hidden.end();
    }

    void addText(const QString &text)
    {
        const Context &context = m_open.back();
        if (context.look.hidden || context.look.struck) {
            (context.look.hidden ? m_omissions.hidden : m_omissions.struck).add(text);
            return;
        }
        if (!text.trimmed().isEmpty())
            m_omissions.endPassages();
        m_flow.addText(context.look.raised ? raised(text)
                       : context.isLowered ? lowered(text)
                                           : text,
                       context.isVerbatim);
    }

    Flow m_flow;
    int m_markdownLine = 0;
    StyleSheet m_styles;
    Omissions m_omissions;
    std::vector<Context> m_open;
    /// How many of each are open.
    int m_sections = 0;
    int m_items = 0;
    bool m_hasLinks = false;
    bool m_isTooDeep = false;
};

} // namespace

bool isHtml(const QString &text)
{
    static const QRegularExpression start(
        QStringLiteral(
            R"(^[\s\x{FEFF}]*<(?:!doctype\s+html|!--|(?:html|head|body|meta|h[1-6]|p|div|table|[ou]l|section|article|main)[\s>]))"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression blockEnd(QStringLiteral(R"(</(?:html|body|h[1-6]|p|div)>|<br\s?/?>)"),
                                             QRegularExpression::CaseInsensitiveOption);
    const QString opening = text.left(20000);
    if (QStringView(opening).trimmed().startsWith(u"<?xml"))
        return opening.contains(u"<html", Qt::CaseInsensitive);
    return start.match(opening).hasMatch() || opening.count(blockEnd) >= 3;
}

bool isHtmlElement(const QString &name)
{
    return gumbo_tag_enum(name.toLatin1().constData()) != GUMBO_TAG_UNKNOWN;
}

ReadText readHtml(const QString &text)
{
    const HtmlTree tree(text);
    return tree.root() ? HtmlReader().read(*tree.root()) : ReadText{{}, {}, tree.error()};
}

} // namespace fl
