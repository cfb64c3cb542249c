// Tests that a web page or Markdown reads as a browser shows it, and that what is not understood is named.

#include "model/import/markup/html_reader.h"
#include "model/import/markup/markdown_reader.h"
#include "tests/model/import/reading_rows.h"
#include "tests/runner/suite.h"

namespace fl::test::markup_test {

class MarkupTest : public QObject
{
    Q_OBJECT

private slots:
    void aPageIsWhatABrowserShows_data()
    {
        addReadingColumns();
        const auto styled = [](const QString &css) {
            return "<style>" + css + "</style><div id=law><p>All may <b class=x lang=en>not </b>row.</div>";
        };
        for (const char *css :
             {"#law > p b{display:none}", "b[lang|=en]{visibility:hidden}",
              "p :first-child:not(.y){font-size:0}", "#law b{display:none} .x{display:inline}",
              "b{display:none!important} #law b{display:inline}", "@media screen{.x{opacity:0}}",
              "b{color:transparent}", "b{position:absolute;left:-9999px}", "b{height:0;overflow:hidden}",
              "b{clip:rect(0,0,0,0)}", "b{font:0/0 a}", "b{mso-hide:all}"})
            addReading(css, styled(css), "All may row.", "Hidden text was left out: “not”");
        for (const char *css :
             {"#law > b{display:none}", "b:hover{display:none}", "b{left:-9999px}", "b{height:0}",
              "p{color:red}", "@media print{b{display:none}}", "b{display:none} b{display:inline}"})
            addReading(css, styled(css), "All may not row.");
        addReading("unknown selector", styled("p:has(b) b{display:none}"), "All may not row.",
                   "“p:has(b) b”");
        addReading("unknown value", styled("b{display:var(--a)}"), "All may not row.", "“display: var(--a)”");
        addReading("other styles", "<link rel=stylesheet href=law.css><p>All may.", "All may.",
                   "other files");
        addReading(
            "counters",
            "<style>div{counter-reset:n 4} p::before{counter-increment:n;content:'Article ' counter(n, "
            "upper-roman) '.'}</style><div><p>Pay.<p>Row.</div>",
            "Article V. Pay.¶Article VI. Row.");
        addReading("an item's value",
                   "<ol style='list-style:lower-roman inside'><li value=4>Pay.<li>Row.</ol>",
                   "iv. Pay.¶v. Row.");
        addReading("other numerals", "<ol style='list-style-type:armenian'><li>Pay.</ol>", "1. Pay.",
                   "other numerals");
        addReading("form",
                   "<p>He <select><option>may<option selected>shall not</select> pay <input value=40>: "
                   "<input type=checkbox checked> cash.",
                   "He shall not pay 40: ☒ cash.");
        addReading("ruby", "<p>The <ruby>canon<rp>(</rp><rt>rent</rt><rp>)</rp></ruby> is due.",
                   "The canon (rent) is due.");
        addReading(
            "MathML",
            "<p><math><msqrt><mi>n</mi></msqrt><mo>+</mo><mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow>"
            "<mn>2</mn></mfrac></math>",
            "√(n)+(a+1)/2", "equations");
        addReading("unknown element", "<p>All <law-force>may</law-force> row.", "All may row.");
    }

    void aPageIsWhatABrowserShows()
    {
        QFETCH(QString, input);
        compareWithRow(readHtml(input));
    }

    void markdownLosesNoWord_data()
    {
        addReadingColumns();
        addReading("notes", "Pay.[^a]\n\nRow.\n\n[^a]: Repealed.\n[^b]: Not cited.\n",
                   "Pay.[a]¶[a] Repealed.¶Row.¶[b] Not cited.");
        addReading("a line like a link's address", "# Lease\n\n[Tenant]: Smith\n", "Lease¶[Tenant]: Smith");
        addReading("a cell too many", "| Boat | Fee |\n|---|---|\n| skiff | 5 | waived |\n",
                   "Boat | Fee¶skiff | 5", "“waived”");
    }

    void markdownLosesNoWord()
    {
        QFETCH(QString, input);
        compareWithRow(readMarkdown(input));
    }
};

const Suite suite(__FILE__, runSuite<MarkupTest>);

} // namespace fl::test::markup_test

#include "markup_test.moc"
