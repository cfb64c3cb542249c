// Tests what the readers of Markdown, HTML, Akoma Ntoso and PDF keep, leave out and refuse.

#include "model/import/importer.h"
#include "model/limits.h"
#include "tests/model/import/pdf_writer.h"
#include "tests/runner/suite.h"

namespace fl::test::formats_test {

namespace {

QString akomaNtoso(const QString &body)
{
    return "<akomaNtoso xmlns='urn:akn'><act><body>" + body + "</body></act></akomaNtoso>";
}

bool tells(const Import &imported, const QString &words)
{
    return imported.notices.join(' ').contains(words);
}

} // namespace

class FormatsTest : public QObject
{
    Q_OBJECT

private slots:
    void markdownKeepsItsWordsAndItsNumbers()
    {
        const Import imported = importText(
            "---\ntitle: Club\n---\n# Club\n\n**Article 1.** Pay ~~30~~ 60 [euros](x) to <name of club>.\n\n"
            "1. One.\n2. Two.\n4. Four.\n\n| Boat | Fee |\n|---|---|\n| skiff | 5 |\n");
        QCOMPARE(imported.source, "regulation \"Club\"\n\narticle 1\n> Pay 60 euros to <name of club>.\n>\n> "
                                  "1. One.\n>\n> 2. Two.\n>\n"
                                  "> 4. Four.\n>\n> Boat | Fee\n>\n> skiff | 5\n// title: Club\n");
        QVERIFY(tells(imported, "“30”") && tells(imported, "Links"));
    }

    void markdownMayEndItsLinesInCarriageReturns()
    {
        QCOMPARE(importText("Club\r\r## Article 1\r\rAll may row.\r").articles, 1);
    }

    void aListOfOnesIsCounted()
    {
        QVERIFY(importText("## Article 1\n\n1. Pay.\n1. Sign.\n").source.contains("> 2. Sign."));
    }

    void aPageShowsWhatABrowserWould()
    {
        const Import imported = importText(
            "<html><style>.old{text-decoration:line-through} @media print{.fee{display:none}} "
            "span.note{display:none}</style>"
            "<nav>Home</nav><script>document.write('<p>x')</script><h2>Article 1</h2>"
            "<p class=fee>Pay <span class=note>not </span><span class=old>ten </span>10<sup>2</sup> &amp; "
            "sign."
            "<strike><p>Article 2. Gone.</p></strike><ol type=a start=2><li>first;<li><p>second.</ol>"
            "<table><tr><td>(i)<td>third.</table><img src=x>");
        QCOMPARE(imported.source,
                 "article 1\n> Pay 10² & sign.\n>\n> b. first;\n>\n> c. second.\n>\n> (i) third.\n// Home\n");
        QVERIFY(tells(imported, "Hidden text was left out: “not”") && tells(imported, "“Article 2. Gone.”") &&
                tells(imported, "pictures"));
    }

    void aPageMayNameItsEncoding()
    {
        QVERIFY(importBytes("<html><meta charset=windows-1252><p>Article 1. El a\xF1o es natural.")
                    .source.contains("año"));
        QVERIFY(importBytes("<html><meta charset=x-unknown><p>Article 1. \xF1.").error.contains("x-unknown"));
    }

    void akomaNtosoSaysWhereItsArticlesAre()
    {
        const Import imported = importText(akomaNtoso(
            "<section><num>I</num><heading>Fees</heading><article><num>Art. 1.</num><heading>Amount</heading>"
            "<paragraph><num>(1)</num><content><p>Pay <del>ten</del> "
            "<b>five</b><authorialNote><p>Euros.</p></authorialNote>."
            "</p></content></paragraph></article><article><num>2</num><content><p>Add: <mod><quotedStructure>"
            "<article><num>Article "
            "9</num><content><p>Row.</p></content></article></quotedStructure></mod></p></content>"
            "</article></section>"));
        QCOMPARE(imported.source,
                 "chapter I \"Section I Fees\"\n\narticle 1 \"Amount\"\n> (1) Pay five[1].\n> [1] Euros.\n\n"
                 "article 2\n> Add:\n> Article 9 Row.\n");
        QVERIFY(tells(imported, "“ten”"));
    }

    void otherXmlIsRefused()
    {
        QVERIFY(importBytes("<?xml version='1.0'?><law><p>Article 1</p></law>")
                    .error.contains("not Akoma Ntoso"));
        QVERIFY(importText(akomaNtoso("<article>\n<num>")).error.contains("line 2"));
    }

    void hiddenWordsOfAkomaNtosoAreNamed()
    {
        const Import imported =
            importText(akomaNtoso("<article><num>1</num><content><p>All may <span style='display: none'>not "
                                  "</span>row.</p></content></article>"));
        QCOMPARE(imported.source, "article 1\n> All may row.\n");
        QVERIFY(tells(imported, "“not”"));
    }

    void nestingIsLimited_data()
    {
        QTest::addColumn<QString>("text");
        for (const int depth : {limits::nesting + 10, 200'000}) {
            QTest::addRow("HTML %d", depth) << QString("<div>").repeated(depth) + "Deep.";
            QTest::addRow("Markdown %d", depth) << "# Law\n" + QString(">").repeated(depth) + "Deep.";
            QTest::addRow("Akoma Ntoso %d", depth) << akomaNtoso(QString("<part>").repeated(depth));
        }
    }

    void nestingIsLimited()
    {
        QFETCH(QString, text);
        QVERIFY(importText(text).error.contains("limit of 1000"));
    }

    void sizeIsLimited()
    {
        const QString much(limits::fileBytes, 'x');
        for (const QString &start : {QString("<html>"), QString("# Law\n"), QString("<akomaNtoso>")})
            QVERIFY(importText(start + much).error.contains("20 MB"));
    }

    void aPdfWithNoTextSaysSo()
    {
        QVERIFY(importBytes(asPdf({{}, {}})).error.contains("no text"));
        QVERIFY(importBytes("%PDF-1.4\nnothing").error.contains("damaged"));
    }

    void columnsAreReadOneAfterTheOther()
    {
        PrintedPage page;
        for (int article = 1; article <= 6; ++article) {
            const int x = article <= 3 ? 40 : 310;
            const int y = 80 + (article - 1) % 3 * 36;
            page.insert(page.end(),
                        {{x, y, QString("Article %1. A member must pay the fee of").arg(article)},
                         {x, y + 12, QString("class %1 to the treasurer at the end of").arg(article)},
                         {x, y + 24, "March."}});
        }
        const Import imported = importBytes(asPdf({page}));
        QCOMPARE(imported.articles, 6);
        QVERIFY2(
            imported.source.contains(
                "article 4\n> A member must pay the fee of class 4 to the treasurer at the end of March.\n"),
            qPrintable(imported.source));
    }

    void headsAndPageNumbersStayOutOfTheColumns()
    {
        std::vector<PrintedPage> pages;
        for (int number = 1; number <= 3; ++number) {
            pages.push_back({{40, 20, "River Gazette"},
                             {400, 32, "Acts of the Club"},
                             {40, 152, QString::number(number)}});
            for (int line = 0; line < 12; ++line)
                pages.back().push_back({line < 6 ? 40 : 310, 80 + line % 6 * 12,
                                        QString("and so %1 must pay the fee to the clerk, and")
                                            .arg(QChar('a' + line + number))});
        }
        const Import imported = importBytes(asPdf(pages));
        QVERIFY2(!imported.source.contains(QRegularExpression("\\d|Gazette|Club")),
                 qPrintable(imported.source));
        QCOMPARE(imported.source.count("must pay"), 36);
        QVERIFY(tells(imported, "column by column: 1–3"));
    }

    void aNarrowSpaceStillPartsTwoWords()
    {
        QCOMPARE(importBytes(asPdf({{{60, 80, "All may ", 20}, {145, 80, "row.", 20}}})).source,
                 "> All may row.\n");
    }

    void aStrayLetterOfASlantedWatermarkGoesWithIt()
    {
        PrintedPage page{{100, 400, "D", 60}, {136, 380, "R", 60}, {172, 360, "A", 60}, {300, 200, "T", 60}};
        for (int line = 1; line <= 9; ++line)
            page.push_back({60, 80 + 12 * line, QString("Article %1. All must pay.").arg(line)});
        const Import imported = importBytes(asPdf({page}));
        QVERIFY2(imported.source.endsWith("article 9\n> All must pay.\n"), qPrintable(imported.source));
        QVERIFY(tells(imported, "“DRA”, “T”"));
    }

    void aLevelWatermarkIsLeftOutAndNamed()
    {
        PrintedPage page{{100, 170, "DRAFT", 90}};
        for (int line = 1; line <= 9; ++line)
            page.push_back(
                {60, 80 + 12 * line, QString("Article %1. A member must pay the fee in cash.").arg(line)});
        const Import imported = importBytes(asPdf({page}));
        QCOMPARE(imported.source.count("\n> A member must pay the fee in cash.\n"), 9);
        QVERIFY(tells(imported, "“DRAFT”"));
    }

    void aBillMayCountOnlyEveryFifthLine()
    {
        PrintedPage page{{60, 80, "Article 1. A member of the club must keep a record"}};
        for (int line = 2; line <= 20; ++line) {
            page.push_back({60, 68 + 12 * line, "of every boat that is moored at the landing stage"});
            if (line % 5 == 0)
                page.push_back({420, 68 + 12 * line, QString::number(line)});
        }
        const Import imported = importBytes(asPdf({page}));
        QCOMPARE(imported.source.count(QRegularExpression("\\d")), 1);
        QVERIFY(tells(imported, "line numbers"));
    }

    void lineNumbersGoAndRaisedFiguresStayRaised()
    {
        PrintedPage page{{420, 76, "2", 6}};
        for (int line = 1; line <= 12; ++line)
            page.insert(page.end(), {{40, 68 + 12 * line, QString::number(line)},
                                     {90, 68 + 12 * line,
                                      QString("Section %1. A member must rent a berth of at least %2 m")
                                          .arg(line % 9 + 1)
                                          .arg(10 + line)}});
        page[0].x = 90 + 6 * int(page[2].text.size());
        const Import imported = importBytes(asPdf({page}));
        QVERIFY2(imported.source.contains("> A member must rent a berth of at least 11 m²"),
                 qPrintable(imported.source));
        QVERIFY(tells(imported, "line numbers"));
    }
};

const Suite suite(__FILE__, runSuite<FormatsTest>);

} // namespace fl::test::formats_test

#include "formats_test.moc"
