// Tests importing Word documents built in memory: numbering, styles, changes, tables, notes,
// damage and limits.

#include "model/import/docx/docx_reader.h"
#include "model/import/importer.h"
#include "model/limits.h"
#include "tests/model/import/reading_rows.h"
#include "tests/model/import/zip_writer.h"
#include "tests/runner/suite.h"

namespace fl::test::docx_test {

namespace {

QByteArray part(const QString &content)
{
    return "<?xml version='1.0' encoding='UTF-8'?><w:root xmlns:w='urn:w' xmlns:mc='urn:mc'>" +
           content.toUtf8() + "</w:root>";
}

QString run(const QString &text)
{
    return "<w:r><w:t>" + text + "</w:t></w:r>";
}

QString paragraph(const QString &text, const QString &properties = {})
{
    return "<w:p><w:pPr>" + properties + "</w:pPr>" + (text.startsWith('<') ? text : run(text)) + "</w:p>";
}

QString value(const QString &name, const QVariant &value)
{
    return QString("<w:%1 w:val='%2'/>").arg(name, value.toString());
}

QString inList(int list, int level)
{
    return "<w:numPr>" + value("ilvl", level) + value("numId", list) + "</w:numPr>";
}

QString level(int index, const QString &format, const QString &pattern, const QString &more = {})
{
    return QString("<w:lvl w:ilvl='%1'>").arg(index) + value("start", 1) + value("numFmt", format) +
           value("lvlText", pattern) + more + "</w:lvl>";
}

QString definition(int id, const QString &levels)
{
    return QString("<w:abstractNum w:abstractNumId='%1'>").arg(id) + levels + "</w:abstractNum>";
}

QString list(int id, int definition, const QString &overrides = {})
{
    return QString("<w:num w:numId='%1'>").arg(id) + value("abstractNumId", definition) + overrides +
           "</w:num>";
}

QString style(const QString &id, const QString &name, const QString &more = {})
{
    return "<w:style w:styleId='" + id + "'>" + value("name", name) + more + "</w:style>";
}

QString row(const QStringList &cells)
{
    return "<w:tr><w:tc>" + cells.join("</w:tc><w:tc>") + "</w:tc></w:tr>";
}

QString field(const QString &instruction, const QString &result = {}, const QString &form = {})
{
    return "<w:r><w:fldChar w:fldCharType='begin'><w:ffData>" + form +
           "</w:ffData></w:fldChar><w:instrText>" + instruction + "</w:instrText>" +
           (result.isEmpty() ? "" : "<w:fldChar w:fldCharType='separate'/>") + "</w:r>" + run(result) +
           "<w:r><w:fldChar w:fldCharType='end'/></w:r>";
}

Import importDocx(const QString &body, ZipMembers others = {})
{
    others["word/document.xml"] = part(body);
    return importBytes(zipped(others));
}

} // namespace

class DocxTest : public QObject
{
    Q_OBJECT

private slots:
    void automaticNumbersAreWrittenOut()
    {
        const QString levels = level(0, "upperRoman", "Chapter %1") +
                               level(1, "decimal", "Article %2.", value("lvlRestart", 0)) +
                               level(2, "lowerLetter", "(%3)") + level(3, "bullet", "\uF0B7");
        const Import imported =
            importDocx(paragraph("Rent", inList(1, 0)) + paragraph("The tenant shall:", inList(1, 1)) +
                           paragraph("pay;", inList(1, 2)) + paragraph("in cash", inList(1, 3)) +
                           paragraph("sign.", inList(1, 2)) + paragraph("Repairs", inList(1, 0)) +
                           paragraph("The owner shall:", inList(1, 1)) + paragraph("paint.", inList(1, 2)),
                       {{"word/numbering.xml", part(definition(0, levels) + list(1, 0))}});
        QCOMPARE(imported.source, "chapter I \"Rent\"\n\narticle 1\n> The tenant shall:\n> (a) pay;\n"
                                  "> • in cash\n> (b) sign.\n\nchapter II \"Repairs\"\n\n"
                                  "article 2\n> The owner shall:\n> (a) paint.\n");
    }

    void listsShareRestartAndLink()
    {
        const QString levels =
            level(0, "upperRoman", "Article %1") + level(1, "decimalZero", "Section %1.%2", "<w:isLgl/>");
        const QString restart = "<w:lvlOverride w:ilvl='0'>" + value("startOverride", 9) + "</w:lvlOverride>";
        const QString numbering = definition(0, value("styleLink", "Law") + levels) +
                                  definition(1, value("numStyleLink", "Law")) + list(1, 0) + list(2, 1) +
                                  list(3, 0, restart);
        const Import imported =
            importDocx(paragraph("Members", inList(1, 0)) + paragraph("All may join.", inList(1, 1)) +
                           paragraph("All may leave.", inList(2, 1)) + paragraph("Dues", inList(3, 0)) +
                           paragraph("Boats", inList(3, 0)) + paragraph("All may row.", inList(3, 1)),
                       {{"word/numbering.xml", part(numbering)}});
        QCOMPARE(imported.source.split('\n').filter(QRegularExpression("^[ac]")),
                 QStringList({"chapter I \"Article I Members\"", "article 1.01", "article 1.02",
                              "chapter IX \"Article IX Dues\"", "chapter X \"Article X Boats\"",
                              "article 10.01"}));
    }

    void numbersComeThroughStyles()
    {
        const QString styles = style("Ttulo", "Title") + style("TDC1", "toc 1") +
                               style("Base", "heading 1", "<w:pPr>" + value("numId", 1) + "</w:pPr>") +
                               style("Artculo", "Artículo", value("basedOn", "Base")) +
                               style("Ring", "Ring", value("basedOn", "Ring"));
        const Import imported = importDocx(
            paragraph("Ley de cisnes", value("pStyle", "Ttulo")) +
                paragraph("Artículo 1. Objeto", value("pStyle", "TDC1")) +
                paragraph("Objeto", value("pStyle", "Artculo")) + paragraph("Uno.", value("pStyle", "Ring")) +
                paragraph("Sin número.", value("pStyle", "Artculo") + value("numId", 0)),
            {{"word/styles.xml", part(styles)},
             {"word/numbering.xml", part(definition(0, level(0, "decimal", "Artículo %1.")) + list(1, 0))}});
        QCOMPARE(imported.source, "regulation \"Ley de cisnes\"\n> Artículo 1. Objeto\n\n"
                                  "article 1 \"Objeto\"\n> Uno.\n> Sin número.\n");
    }

    void headingStylesServeWhereNothingIsNumbered()
    {
        const QString heading = value("pStyle", "Heading1");
        QCOMPARE(importDocx(paragraph("Noise", heading) + paragraph("Be quiet.") +
                            paragraph("Pets", heading) + paragraph("None."))
                     .source,
                 "provisions are called by title\n\narticle 1 \"Noise\"\n> Be quiet.\n\narticle 2 "
                 "\"Pets\"\n> None.\n");
    }

    void trackedChangesAreAccepted()
    {
        const QString changed =
            run("Pay in ") + "<w:del><w:r><w:delText>ten</w:delText></w:r></w:del><w:ins>" + run("five") +
            "</w:ins><w:moveFrom>" + run(" moved") + "</w:moveFrom>" + run(" days, or leave.");
        const QString oldProperties = "<w:pPrChange><w:pPr>" + inList(1, 0) + "</w:pPr></w:pPrChange>";
        const Import imported = importDocx(
            paragraph("<w:del>" + run("Gone.") + "</w:del>", inList(1, 0) + "<w:rPr><w:del/></w:rPr>") +
                paragraph(changed, inList(1, 0)) + paragraph("More.", oldProperties),
            {{"word/numbering.xml", part(definition(0, level(0, "decimal", "§ %1")) + list(1, 0))}});
        QCOMPARE(imported.source,
                 "provisions are called \"§\"\n\narticle 1\n> Pay in five days, or leave.\n> More.\n");
        QVERIFY(imported.notices.value(0).contains("tracked changes"));
    }

    void stylesCanHideAndStrike()
    {
        const auto styled = [](const QString &look, const QString &text) {
            return "<w:r><w:rPr>" + look + "</w:rPr><w:t>" + text + "</w:t></w:r>";
        };
        const QString styles = style("Secret", "Secret", "<w:rPr><w:vanish/></w:rPr>") +
                               style("Old", "Old", "<w:rPr><w:dstrike/></w:rPr>") +
                               style("Older", "Older", value("basedOn", "Old"));
        const Import imported = importDocx(
            paragraph(run("Article 1. All ") + styled(value("rStyle", "Secret"), "but one ") +
                      styled(value("rStyle", "Older"), "must ") + styled(value("strike", 0), "may row.")) +
                paragraph(run("A note. ") + styled(value("vanish", "false"), "This is seen."),
                          value("pStyle", "Secret")),
            {{"word/styles.xml", part(styles)}});
        QCOMPARE(imported.source, "article 1\n> All may row.\n> This is seen.\n");
        QCOMPARE(imported.notices, QStringList({"Hidden text was left out: “but one”, “A note.”.",
                                                "Text that is struck through was left out: “must”."}));
    }

    void equationsKeepTheirMeaning()
    {
        const auto in = [](const QString &name, const QString &content) {
            return "<w:" + name + '>' + content + "</w:" + name + '>';
        };
        const auto fraction = [&](const QString &above, const QString &below) {
            return in("f", in("num", run(above)) + in("den", run(below)));
        };
        QCOMPARE(
            importDocx(paragraph(run("It is 1") + in("oMath", fraction("1", "2")) + run(" or ") +
                                 in("oMath", fraction("a+b", "c") + run("−") +
                                                 in("sSup", in("e", run("x")) + in("sup", run("2"))) +
                                                 run("+") + in("rad", in("deg", "") + in("e", run("n"))))))
                .source,
            "> It is 1 1/2 or (a+b)/c−x²+√(n)\n");
    }

    void eachFieldOrElementIsKeptOrNamed_data()
    {
        addReadingColumns();
        const QString entries = value("listEntry", "may") + value("listEntry", "shall not");
        addReading("stored result", field("REF a", "Article 2"), "Article 2");
        addReading("first entry", field("FORMDROPDOWN", {}, "<w:ddList>" + entries + "</w:ddList>"), "may");
        addReading("default entry",
                   field("FORMDROPDOWN", {}, "<w:ddList>" + value("default", 1) + entries + "</w:ddList>"),
                   "shall not");
        addReading("box that was cleared",
                   field("FORMCHECKBOX", {},
                         "<w:checkBox>" + value("default", 1) + value("checked", 0) + "</w:checkBox>"),
                   "☐");
        addReading("symbols", field("SYMBOL 167") + field(R"(SYMBOL 0x2265 \u)"), "§≥");
        addReading("sequence", field(R"(SEQ a \r 4 \* ROMAN)") + run(" and ") + field("SEQ a"), "IV and 5");
        addReading("list numbers",
                   field(R"(LISTNUM LegalDefault \s 3)") + run(" ") + field(R"(LISTNUM \l 2)"), "3. 3.1.");
        addReading("formula", field(R"(EQ \r(3,\f(a+b,2)))"), "³√((a+b)/2)", "equations");
        addReading("content control",
                   "<w:sdt><w:sdtPr><w:alias w:val='Force'/></w:sdtPr><w:sdtContent>" + run("shall not") +
                       "</w:sdtContent></w:sdt>",
                   "shall not");
        addReading("field with no result", run("Pay ") + field("MERGEFIELD Rent"), "Pay",
                   "“MERGEFIELD Rent”");
        addReading("unknown wrapper", "<w:novel>" + run("Pay") + "</w:novel>", "Pay");
        addReading("unknown element in a run", run("Pay") + "<w:r><w:dayLong/></w:r>", "Pay", "“<dayLong>”");
        addReading("unknown text", run("Pay") + "<w:novel>twice</w:novel>", "Pay", "“twice”");
        addReading("missing note", run("Pay") + "<w:r><w:footnoteReference w:id='3'/></w:r>", "Pay",
                   "“<footnoteReference>”");
    }

    void eachFieldOrElementIsKeptOrNamed()
    {
        QFETCH(QString, input);
        compareWithRow(readDocx(zipped({{"word/document.xml", part(paragraph(input))}})));
    }

    void aSymbolThatIsNotKnownIsPointedOut()
    {
        const Import imported = importDocx(paragraph(
            run("Article 1. It is ") +
            "<w:r><w:sym w:font='Symbol' w:char='F0A3'/><w:sym w:font='Marks' w:char='F041'/></w:r>"));
        QVERIFY(imported.source.contains("≤�"));
        QVERIFY(imported.notices.value(0).contains("symbol font"));
    }

    void tablesKeepTheirText()
    {
        const QString table =
            row({paragraph("Article 1"), paragraph("The dues are:")}) +
            row({paragraph("1.5"), paragraph(""), paragraph("Boats")}) +
            row({paragraph("Article 2") + paragraph("Ships pay more."), paragraph("Twice.")});
        QCOMPARE(importDocx("<w:tbl>" + table + "</w:tbl>").source,
                 "article 1\n> The dues are:\n> 1.5 |  | Boats\n\narticle 2\n> Ships pay more.\n> Twice.\n");
    }

    void aDeletedRowGoesWhole()
    {
        const QString deleted =
            row({paragraph("Skiff"), paragraph("5")}).replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>");
        QCOMPARE(
            importDocx("<w:tbl>" + deleted + row({paragraph("Yacht"), paragraph("9")}) + "</w:tbl>").source,
            "> Yacht | 9\n");
    }

    void notesAndBoxesFollowTheirParagraph()
    {
        const QString box = "<w:txbxContent>" + paragraph("Boxed.") + "</w:txbxContent>";
        const QString body =
            paragraph(run("Article 1") + "<w:r><w:br/></w:r>" + run("Pay") +
                      "<w:r><w:footnoteReference w:id='7'/><w:instrText>REF x</w:instrText></w:r>" +
                      "<mc:AlternateContent><mc:Choice>" + box + "</mc:Choice><mc:Fallback>" + box +
                      "</mc:Fallback></mc:AlternateContent>" + "<w:hyperlink>" + run(" &lt;b&gt; &amp; co") +
                      "</w:hyperlink><w:r><w:noBreakHyphen/></w:r>" + run("sign, as it is due.")) +
            paragraph("<w:r><w:endnoteReference w:id='7'/></w:r>");
        const Import imported = importDocx(
            body,
            {{"word/footnotes.xml",
              part("<w:footnote w:id='7'>" + paragraph("Article 9.") + "</w:footnote>")},
             {"word/endnotes.xml", part("<w:endnote w:id='7'>" + paragraph("The end.") + "</w:endnote>")}});
        QCOMPARE(imported.source, "article 1\n> Pay[1] <b> & co\u2011sign, as it is due.\n> Boxed.\n"
                                  "> [1] Article 9.\n> [i]\n> [i] The end.\n");
    }

    void aFallbackCountsWhereTheChoiceHasNoText()
    {
        const QString sign = "<mc:AlternateContent><mc:Choice><w:symEx/></mc:Choice><mc:Fallback>" +
                             run("☂") + "</mc:Fallback></mc:AlternateContent>";
        QCOMPARE(importDocx(paragraph(run("The sign is ") + sign)).source, "> The sign is ☂\n");
    }

    void partsAreFoundByTheirRelationships()
    {
        const auto related = [](const QString &kind, const QString &target) {
            return "<Relationship Type='urn:office/" + kind + "' Target='" + target + "'/>";
        };
        const Import imported = importBytes(zipped(
            {{"_rels/.rels", part(related("officeDocument", "/word/document2.xml"))},
             {"word/document2.xml", part(paragraph("Article 1. All may row.") + paragraph("<w:pic/>"))},
             {"word/_rels/document2.xml.rels",
              part(related("header", "h1.xml") + related("header", "h2.xml") +
                   related("comments", "../c.xml"))},
             {"word/h1.xml", part(paragraph("Third draft"))},
             {"word/h2.xml", part(paragraph("Third draft"))},
             {"c.xml", part(paragraph("Even children?"))}}));
        QCOMPARE(imported.source, "article 1\n> All may row.\n// Third draft\n// Even children?\n");
        QCOMPARE(imported.notices.size(), 2);
    }

    void damageIsAnErrorAndNeverHalfAText()
    {
        const QByteArray document = part(paragraph("Article 1. All may row."));
        const QByteArray stored = zipped({{"word/document.xml", document}}, ZIP_CM_STORE);
        QCOMPARE(importBytes(stored).articles, 1);
        for (const QByteArray &bytes :
             {stored.chopped(30), QByteArray(stored).replace("may", "can"),
              zipped({{"word/document.xml", document.chopped(3)}}), zipped({{"word/document.bak", document}}),
              zipped({{"word/document.xml", document}, {"word/numbering.xml", "<a>"}}),
              zipped({{"word/document.xml", "<!DOCTYPE p [<!ENTITY a 'b'>]><p><t>&a;</t></p>"}})}) {
            const Import imported = importBytes(bytes);
            QVERIFY2(imported.error.contains("damaged"), qPrintable(imported.error));
            QCOMPARE(imported.source, "");
        }
    }

    void unpackedSizeIsLimited()
    {
        const QByteArray bytes = zipped({{"word/document.xml", QByteArray(limits::unpackedBytes + 1, ' ')}});
        QVERIFY(importBytes(bytes).error.contains("100 MB"));
    }

    void nestingIsLimited()
    {
        const auto tables = [](int depth) {
            return QString("<w:tbl><w:tr><w:tc>").repeated(depth) + paragraph("Deep, it is.") +
                   QString("</w:tc></w:tr></w:tbl>").repeated(depth);
        };
        QCOMPARE(importDocx(tables(300)).source, "> Deep, it is.\n");
        QVERIFY(importDocx(tables(30000)).error.contains("limit of 1000"));
        QVERIFY(importDocx("<w:del>" + tables(30000) + "</w:del>").error.contains("limit of 1000"));
        QVERIFY(importDocx(run(tables(30000))).error.contains("damaged"));
    }
};

const Suite suite(__FILE__, runSuite<DocxTest>);

} // namespace fl::test::docx_test

#include "docx_test.moc"
