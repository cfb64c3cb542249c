// Gumbo builds the tree that a browser would, and one walk over it feeds the flow of text.

#include "model/import/markup/html_reader.h"

#include "model/import/markup/flow.h"
#include "model/import/markup/generated_text.h"
#include "model/import/markup/html_tree.h"
#include "model/import/markup/html_widgets.h"
#include "model/import/markup/page_look.h"
#include "model/import/symbol_fonts.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QRegularExpression>

#include <gumbo.h>

namespace fl {

namespace {

class HtmlReader
{
public:
    ReadText read(const GumboNode &root)
    {
        m_flow.form.mayContinue = true;
        m_open.emplace_back();
        walk(
            root, [this](const GumboNode &node) { return readStyles(node); }, [](const GumboNode &) {});
        walk(
            root, [this](const GumboNode &node) { return start(node); },
            [this](const GumboNode &node) { end(node); });
        if (m_isTooDeep)
            return {{}, {}, refusal::tooDeep()};
        if (m_generatedSize > limits::fileBytes)
            return {{}, {}, refusal::tooLarge()};
        if (m_styles.isExhausted())
            return {{},
                    {},
                    Tr::tr("Applying the page's styles takes more steps than the limit of %1.")
                        .arg(limits::styleSteps)};

        ReadText text{m_flow.take(), m_omissions.notices()};
        const auto remarks = std::stable_partition(
            text.paragraphs.begin(), text.paragraphs.end(),
            [](const Paragraph &paragraph) { return paragraph.role != ParagraphRole::Remark; });
        if (remarks != text.paragraphs.end())
            text.notices.append(Tr::tr("The page's name, menus and footer were kept as remarks at the end."));
        if (m_hasLinks)
            text.notices.append(Tr::tr("Links were kept as their words, without their addresses."));
        if (m_styles.importsOthers)
            text.notices.append(Tr::tr("The page has styles in other files, which were not read. They may "
                                       "hide, strike through or number its words."));
        if (!m_styles.unknown.isEmpty())
            text.notices.append(
                Tr::tr("These styles were not understood, and may hide, strike through or number words: %1.")
                    .arg(m_styles.unknown.quoted()));
        return text;
    }

private:
    /// What an element passes on to those inside it.
    struct Context {
        Paragraph form{{}, ParagraphRole::Body, 0, true};
        PageLook look{};
        bool isInSection = false;
        bool isInItem = false;
        /// Its own: the style of what follows its text.
        CssStyle after{};
    };

    bool readStyles(const GumboNode &node)
    {
        if (node.type == GUMBO_NODE_TEXT && isAnyOf(*node.parent, {GUMBO_TAG_STYLE}))
            m_styles.read(textOf(node), attributeOf(*node.parent, "media"));
        if (isAnyOf(node, {GUMBO_TAG_LINK}))
            m_styles.importsOthers |= attributeOf(node, "rel").contains(u"stylesheet", Qt::CaseInsensitive);
        return !isAnyOf(node, {GUMBO_TAG_NOSCRIPT});
    }

    bool start(const GumboNode &node)
    {
        if (const QString text = textOf(node); !text.isEmpty()) {
            m_flow.line = m_markdownLine > 0 ? m_markdownLine : static_cast<int>(node.v.text.start_pos.line);
            addText(shownIn(m_open.back().look.font, text, m_omissions));
        }
        if (node.type == GUMBO_NODE_COMMENT)
            addComment(QString::fromUtf8(node.v.text.text));
        if (node.type != GUMBO_NODE_ELEMENT)
            return false;
        m_omissions.pictures |=
            isAnyOf(node, {GUMBO_TAG_IMG, GUMBO_TAG_SVG, GUMBO_TAG_CANVAS, GUMBO_TAG_VIDEO});
        m_omissions.embedded |=
            isAnyOf(node, {GUMBO_TAG_IFRAME, GUMBO_TAG_FRAME, GUMBO_TAG_OBJECT, GUMBO_TAG_EMBED});
        m_isTooDeep |= m_open.size() > limits::nesting;
        if (m_isTooDeep || m_generatedSize > limits::fileBytes ||
            isAnyOf(node, {GUMBO_TAG_SCRIPT, GUMBO_TAG_STYLE, GUMBO_TAG_SVG, GUMBO_TAG_IFRAME, GUMBO_TAG_RP}))
            return false;
        const std::array<CssStyle, 4> styles = m_styles.stylesOf(node);
        m_open.push_back(contextIn(node, styles[size_t(CssPart::Element)]));
        m_open.back().after = styles[size_t(CssPart::After)];
        // A page that was made from Markdown says which line each block comes from.
        m_markdownLine =
            std::max(m_markdownLine, attributeOf(node, "data-sourcepos").section(u':', 0, 0).toInt());
        if (!m_open.back().look.isAbsent)
            startShown(node, styles);
        if (!addWidget(node))
            return true;
        end(node);
        return false;
    }

    Context contextIn(const GumboNode &element, const CssStyle &style) const
    {
        const GumboTag tag = element.v.element.tag;
        Context context = m_open.back();
        context.look = context.look.inside(element, style);
        const bool isOfPage = tag == GUMBO_TAG_FOOTER && !context.isInSection;
        if (isOfPage || isAnyOf(element, {GUMBO_TAG_NAV, GUMBO_TAG_TITLE, GUMBO_TAG_NOSCRIPT})) {
            context.form.role = ParagraphRole::Remark;
        } else if (tag >= GUMBO_TAG_H1 && tag <= GUMBO_TAG_H6 && context.form.role != ParagraphRole::Remark) {
            context.form.role = ParagraphRole::Heading;
            context.form.rank = tag - GUMBO_TAG_H1 + 1;
        } else if ((tag == GUMBO_TAG_OL || tag == GUMBO_TAG_UL) && context.isInItem) {
            context.form.indent += 4;
        }
        context.isInSection |= isAnyOf(element, {GUMBO_TAG_ARTICLE, GUMBO_TAG_SECTION, GUMBO_TAG_BLOCKQUOTE});
        context.isInItem |= tag == GUMBO_TAG_LI;
        return context;
    }

    void startShown(const GumboNode &element, const std::array<CssStyle, 4> &styles)
    {
        const GumboTag tag = element.v.element.tag;
        const PageLook &look = m_open.back().look;
        if (look.isBlock)
            m_flow.endParagraph();
        m_flow.form = m_open.back().form;
        m_generated.enter(element, styles[size_t(CssPart::Element)]);
        if (tag == GUMBO_TAG_BR) {
            m_flow.breakLine();
        } else if (tag == GUMBO_TAG_TR) {
            m_flow.startRow();
        } else if (tag == GUMBO_TAG_TD || tag == GUMBO_TAG_TH) {
            m_flow.startCell();
        } else if (tag == GUMBO_TAG_LI) {
            const CssStyle &marker = styles[size_t(CssPart::Marker)];
            addMarker(marker.contains(QStringLiteral("content")) ? m_generated.contentOf(element, marker)
                                                                 : m_generated.markerOf(look.listType));
        } else if (tag == GUMBO_TAG_RT || tag == GUMBO_TAG_Q) {
            addText(tag == GUMBO_TAG_RT ? QStringLiteral(" (") : QStringLiteral("“"));
        }
        const QString address = tag == GUMBO_TAG_A ? attributeOf(element, "href") : QString();
        m_hasLinks |= !address.isEmpty() && !address.startsWith(u'#');
        if (!address.isEmpty() || look.standsApart)
            m_flow.partWords();
        if (const QString before = m_generated.contentOf(element, styles[size_t(CssPart::Before)]);
            tag != GUMBO_TAG_Q)
            look.isBlock ? addMarker(before) : addGenerated(before);
    }

    /// Returns whether the element is one, whose children are then not to be read.
    bool addWidget(const GumboNode &element)
    {
        const std::optional<QString> formula = shownByFormula(element);
        const std::optional<QString> shown = formula ? formula : shownByControl(element);
        m_omissions.equations |= formula.has_value();
        if (shown) {
            m_flow.partWords();
            addGenerated(*shown);
            m_flow.partWords();
        }
        return shown.has_value();
    }

    void end(const GumboNode &node)
    {
        const GumboTag tag = node.v.element.tag;
        const PageLook look = m_open.back().look;
        if (!look.isAbsent) {
            addGenerated(tag == GUMBO_TAG_RT  ? QStringLiteral(")")
                         : tag == GUMBO_TAG_Q ? QStringLiteral("”")
                                              : m_generated.contentOf(node, m_open.back().after));
            m_generated.leave();
        }
        m_open.pop_back();
        if (look.isBlock)
            m_omissions.endPassages();
        if (look.isAbsent)
            return;
        if (tag == GUMBO_TAG_TR)
            m_flow.endRow();
        else if (tag == GUMBO_TAG_LI)
            m_flow.endItem();
        else if (look.isBlock)
            m_flow.endParagraph();
        else if (look.standsApart || (tag == GUMBO_TAG_A && !attributeOf(node, "href").isEmpty()))
            m_flow.partWords();
        m_flow.form = m_open.back().form;
    }

    /// Most are for browsers and programmers, but one in sentences may be the drafter's.
    void addComment(const QString &text)
    {
        constexpr int fewestWords = 4;
        if (!text.contains(u'<') && text.simplified().count(u' ') + 1 >= fewestWords)
            m_omissions.hidden.addWhole(text);
    }

    /// A bullet is left out: in converted laws it often stands before the item's own letter.
    void addMarker(const QString &marker)
    {
        const PageLook &look = m_open.back().look;
        m_generatedSize += marker.size();
        const bool isBullet =
            std::ranges::none_of(marker, [](QChar sign) { return sign.isLetterOrNumber() || sign == u'§'; });
        if (!isBullet && !look.isHidden() && !look.isStruck)
            m_flow.addMarker(marker.simplified());
    }

    void addGenerated(const QString &text)
    {
        m_generatedSize += text.size();
        addText(text);
    }

    void addText(const QString &text)
    {
        const PageLook &look = m_open.back().look;
        if (look.isHidden() || look.isStruck) {
            (look.isHidden() ? m_omissions.hidden : m_omissions.struck).add(text);
            return;
        }
        if (!text.trimmed().isEmpty())
            m_omissions.endPassages();
        m_flow.addText(text, look.isVerbatim, look.shift);
    }

    Flow m_flow;
    int m_markdownLine = 0;
    StyleSheet m_styles;
    Omissions m_omissions;
    GeneratedText m_generated{m_omissions};
    /// A style can add the same words to every element.
    qsizetype m_generatedSize = 0;
    std::vector<Context> m_open;
    bool m_hasLinks = false;
    bool m_isTooDeep = false;
};

} // namespace

bool isHtml(const QString &text)
{
    static const QRegularExpression start(
        QStringLiteral(
            R"(^[\s\x{FEFF}]*<(?:!doctype\s+html|!--|(?:html|head|body|meta|style|title|h[1-6]|p|div|table|[ou]l|section|article|main)[\s>]))"),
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
