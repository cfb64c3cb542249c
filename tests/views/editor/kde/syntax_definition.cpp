// Runs resources/syntax/fl.xml through the real KSyntaxHighlighting, by way of the editor's adapter.

#include "views/editor/kde/definition_highlighter.h"

#include <QGuiApplication>
#include <QSyntaxHighlighter>
#include <QTextBlock>
#include <QTextDocument>

#include <cstdio>

namespace {

const char *const sample = "article 1.a \"Title\"\n"
                           "> An action is F(x) // no comment\n"
                           "action Output, 30Días occurrences 2 // remark\n"
                           "ban: F(P & año_in) repaired by []_week Pay\n";

QTextCharFormat formatOf(const QTextDocument &document, const char *text)
{
    const int position = document.toRawText().indexOf(QString::fromUtf8(text));
    const QTextBlock block = document.findBlock(position);
    for (const QTextLayout::FormatRange &range : block.layout()->formats()) {
        if (range.start <= position - block.position() &&
            position - block.position() < range.start + range.length)
            return range.format;
    }
    return {};
}

} // namespace

int main(int argc, char **argv)
{
    const QGuiApplication application(argc, argv);
    int failures = 0;
    const auto expect = [&failures](bool holds, const char *what) {
        std::printf("%s: %s\n", holds ? "PASS" : "FAIL", what);
        failures += holds ? 0 : 1;
    };
    QColor keywordOnLight;
    for (const bool dark : {false, true}) {
        QTextDocument document(QString::fromUtf8(sample));
        QSyntaxHighlighter *highlighter =
            fl::highlightByDefinition(&document, QGuiApplication::arguments().value(1), dark);
        expect(highlighter, "the definition loads");
        if (!highlighter)
            break;
        highlighter->rehighlight();
        const auto of = [&document](const char *text) { return formatOf(document, text); };
        const QTextCharFormat name = of("Pay");
        expect(of("article").fontWeight() == QFont::Bold, "a heading is bold");
        expect(of("Title") != name && of("Title") != of("article"), "a title is a string");
        expect(of("action is") == of("> An") && of("F(x)") == of("> An") && of("// no") == of("> An"),
               "legal text is not FL");
        expect(of("action Output") != name && of("repaired") == of("action Output"), "keywords stand out");
        expect(of("Output") == name && of("30Días") == name && of("in)") == name && of("P &") == name,
               "names do not");
        expect(of("2 //") != name, "numbers stand out");
        expect(of("remark").fontItalic(), "comments are italic");
        expect(of("ban").fontWeight() == QFont::Bold && of("F(P").fontWeight() == QFont::Bold,
               "labels and modalities are bold");
        expect(of("[]_") != name && of("week") == name, "an operator ends before its interval");
        if (dark)
            expect(of("repaired").foreground().color() != keywordOnLight,
                   "a dark palette gets other colours");
        keywordOnLight = of("repaired").foreground().color();
    }
    return failures == 0 ? 0 : 1;
}
