// It uses Word's built-in styles, so that the navigation pane works and the file can be imported again.

#include "model/redline/plain_document.h"

#include "model/redline/word_file.h"
#include "model/redline/word_markup.h"
#include "model/text/legal_text.h"

namespace fl {

namespace {

constexpr std::array<const char *, 3> styleOfHeading{"Title", "Heading1", "Heading2"};

QString newPart(const QString &root, const QString &content)
{
    return QStringLiteral(
               R"(<w:%1 xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">%2</w:%1>)")
        .arg(root, content);
}

QString plainStyles(const WordMarkup &markup, Language language)
{
    const auto value = [&](const char *name, const QString &setting) {
        return markup.element(name, {}, {{"val", setting}});
    };
    const auto heading = [&](HeadingKind kind, const char *name, const char *halfPoints) {
        const QString level =
            kind == HeadingKind::Regulation ? QString() : value("outlineLvl", QString::number(int(kind) - 1));
        return markup.element(
            "style",
            value("name", name) + value("basedOn", "Normal") + value("next", "Normal") +
                markup.element("qFormat") +
                markup.element("pPr", markup.element("keepNext") +
                                          markup.element("spacing", {}, {{"before", "240"}}) + level) +
                markup.element("rPr", markup.element("b") + value("sz", halfPoints)),
            {{"type", "paragraph"}, {"styleId", styleOfHeading[int(kind)]}});
    };
    return markup.element(
               "style",
               value("name", "Normal") + markup.element("qFormat") +
                   markup.element("pPr", markup.element("spacing", {}, {{"after", "120"}})) +
                   markup.element("rPr", value("sz", "22") +
                                             value("lang", language == Language::Spanish ? "es" : "en")),
               {{"type", "paragraph"}, {"default", "1"}, {"styleId", "Normal"}}) +
           heading(HeadingKind::Regulation, "Title", "32") +
           heading(HeadingKind::Chapter, "heading 1", "28") +
           heading(HeadingKind::Article, "heading 2", "22");
}

QString plainBody(const WordMarkup &markup, const Regulation &draft, const TextTokens &tokens)
{
    QString body;
    for (int start = 0, end = 1; end < count(tokens); start = end++) {
        while (!tokens[end].startsLine())
            ++end;
        const int offset = tokens[start].span.begin;
        const auto heading = std::ranges::lower_bound(draft.headings, offset, {},
                                                      [](const Heading &one) { return one.line.begin; });
        const QString style =
            heading == draft.headings.end() || heading->line.begin != offset
                ? QString()
                : markup.element("pPr",
                                 markup.element("pStyle", {}, {{"val", styleOfHeading[int(heading->kind)]}}));
        body += markup.element("p", style + markup.run(textOfTokens(tokens, start + 1, end)));
    }
    // A paragraph can be added to the text only before another.
    return markup.element("body", body + markup.element("p"));
}

} // namespace

QByteArray plainDocument(const Regulation &draft, const TextTokens &tokens)
{
    const WordMarkup markup;
    const QString relationships =
        QStringLiteral("http://schemas.openxmlformats.org/officeDocument/2006/relationships/");
    const QString main = QStringLiteral("word/document.xml");
    const QString styles = QStringLiteral("word/styles.xml");
    WordFile file({});
    file.part(main, newPart("document", plainBody(markup, draft, tokens)));
    file.part(styles, newPart("styles",
                              plainStyles(markup, legalTextOf(draft).language.value_or(Language::English))));
    file.link({}, main, relationships + "officeDocument", "document.main");
    file.link(main, styles, relationships + "styles", "styles");
    return file.packed();
}

} // namespace fl
