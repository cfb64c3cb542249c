// Tests that plain legal texts split into the expected drafts, and that no word is dropped.

#include "model/document/text_file.h"
#include "model/import/importer.h"
#include "model/limits.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"
#include "tests/support/scratch.h"

#include <QRandomGenerator>

namespace fl::test::importer_test {

namespace {

const QDir texts(FORMALEX_SOURCE_DIR "/tests/model/import/texts");

} // namespace

class ImporterTest : public QObject
{
    Q_OBJECT

private slots:
    // Each `.txt` has the draft that it should give beside it.
    void textsGiveTheirDrafts_data()
    {
        QTest::addColumn<QString>("name");
        for (const QFileInfo &file : texts.entryInfoList({"*.txt"}))
            QTest::newRow(qPrintable(file.baseName())) << texts.filePath(file.baseName());
    }

    void textsGiveTheirDrafts()
    {
        QFETCH(QString, name);
        const Import imported = importFile(name + ".txt");
        QCOMPARE(imported.error, "");
        QCOMPARE(imported.source.split('\n'), readTextFile(name + ".fl").text.split('\n'));

        const Regulation regulation = readRegulation(imported.source);
        QVERIFY(!hasErrors(regulation.diagnostics));
        const auto count = [&](HeadingKind kind) {
            return std::count_if(regulation.headings.begin(), regulation.headings.end(),
                                 [kind](const Heading &heading) { return heading.kind == kind; });
        };
        QCOMPARE(count(HeadingKind::Article), imported.articles);
        QCOMPARE(count(HeadingKind::Chapter), imported.chapters);
    }

    void encodingsAndLineEndsMakeNoDifference()
    {
        const QString expected = "article 5 bis\n> El año es “natural”.\n";
        QCOMPARE(importBytes("ART\xCD\x43ULO\xA0\x35 bis\r\nEl a\xF1o es \x93natural\x94.\r\n").source,
                 expected);
        for (const char *end : {"\r", "\v", "\f", "\u2029"})
            QCOMPARE(importText(QString("\uFEFFArtículo 5 bis") + end + "El año es “natural”.").source,
                     expected);
    }

    void accentsMayBeSeparateCharacters()
    {
        const QString text = "CAPÍTULO ÚNICO\nArtículo séptimo. Nadie paga.\nDisposición final única. Rige.";
        const Import imported = importText(text.normalized(QString::NormalizationForm_D));
        QCOMPARE(imported.source.normalized(QString::NormalizationForm_C), importText(text).source);
        QCOMPARE(imported.articles, 2);
    }

    void aPartHasNoRegulationHeading()
    {
        const QString text = "Swan Act\nArticle 1. Nobody may feed them.";
        QVERIFY(importText(text).source.startsWith("regulation \"Swan Act\"\n"));
        QVERIFY(importText(text, ImportAs::Part).source.startsWith("> Swan Act\n"));
    }

    void whatNeedsALookIsPointedOut()
    {
        QVERIFY(importFile(texts.filePath("unnumbered.txt")).notices.value(0).contains("No numbered"));
        QVERIFY(importFile(texts.filePath("contents.txt")).notices.value(0).contains("2 (2)"));
        QVERIFY(importFile(texts.filePath("statute.txt")).notices.isEmpty());
        QVERIFY(importText("Article 1. Pay.\nArticle 4. Row.").notices.value(0).contains("from 1 to 4"));
        const QString many = QString("A member must pay the fee.\n").repeated(100);
        QVERIFY(importText("Article 1. Pay.\nArticle 2. Row.\n" + many)
                    .notices.value(0)
                    .contains("Article 2 holds most"));
    }

    void aHeadingThatIsFoldedIntoTheArticleBeforeIsNamed()
    {
        const Import imported =
            importText("Art. 1.- All may row.\nArt. 1 quinqe sexto.- All must pay.\nArt. 2.- All may sail.");
        QCOMPARE(imported.articles, 2);
        QVERIFY2(imported.notices.join(' ').contains("article before: “Art. 1 quinqe"),
                 qPrintable(imported.source));
        QVERIFY(importText("1. Rent\nAll must pay.\n2. Pets\nNone may stay.\n7. Noise\nAll must hush.\n3. "
                           "Term\nIt is a year.")
                    .notices.join(' ')
                    .contains("article before: “7. Noise”"));
    }

    void aLongFirstLineIsNoTitle()
    {
        const QString sentence =
            "The members of the club keep their boats at the landing stage during the winter";
        const Import imported =
            importText(sentence + "\nArticle 1\n" + sentence + "\nAll must pay.\nArticle 2\nAll may row.");
        QCOMPARE(imported.source.count("> " + sentence), 2);
        const QString rest = " boats at the landing stage during the winter and until the first of April "
                             "each year\nArticle 1. All may row.";
        QVERIFY(importText("Members keep their" + rest).source.startsWith("> Members"));
        QVERIFY(importText("Rules on keeping" + rest).source.startsWith("regulation \"Rules"));
    }

    void aTitleFarLongerThanTheOthersIsNamed()
    {
        const Import imported = importText(
            "Article 1. Fees\nAll must pay.\nArticle 2. Payment of the fee takes place on the first working "
            "day of each month at the office\nAll must sign.\nArticle 3. Boats\nAll may row.");
        QVERIFY(imported.notices.join(' ').contains("not read as rules: “Payment of the fee"));
    }

    void latinSuffixesGoOnBeyondQuater()
    {
        const QStringList suffixes =
            QString("bis,ter,quáter,quinquies,sexies,septies,octies,novies,decies,undecies,duodecies,"
                    "terdecies,quaterdecies,quindecies,sexdecies,septendecies,duodevicies,undevicies,vicies,"
                    "vicies semel")
                .split(',');
        QString text = "Artículo 1. Todos deben pagar.\n";
        for (const QString &suffix : suffixes)
            text += "Artículo 1 " + suffix + ". Todos pueden remar.\n";
        const Import imported = importText(text + "Artículo 2. Nadie puede nadar.");
        QCOMPARE(imported.notices, QStringList());
        for (const QString &suffix : suffixes)
            QVERIFY2(imported.source.contains("article 1 " + suffix + "\n> Todos"),
                     qPrintable(imported.source));
        QVERIFY(!hasErrors(readRegulation(imported.source).diagnostics));
    }

    void decimalsWithTitlesStayArticlesUnderALeadIn()
    {
        QCOMPARE(importText("1. The parties agree as follows:\n1.1 Rent. The tenant must pay.\n"
                            "1.2 Repairs. The owner must paint.")
                     .source.count("article 1."),
                 2);
    }

    void decimalsThatAreWholeSentencesStayArticlesToo()
    {
        const QString leadIn = "Article 1. The parties agree as follows:\n";
        QCOMPARE(importText(leadIn + "1.1 “Boat” means a skiff.\n1.2 “Fee” means the dues.")
                     .source.count("article 1."),
                 2);
        QCOMPARE(importText(leadIn + "1.1 The tenant shall pay.\n1.2 The owner shall paint.")
                     .source.count("article 1."),
                 2);
        QCOMPARE(importText(leadIn + "1.1 To pay the fee.\n1.2 To paint the boat.").articles, 1);
    }

    void aHeadingInMidLineIsFoundByTheGapThatItLeaves()
    {
        QCOMPARE(
            importText("Article 1. Pay now. (Amended.)Article 2. Row well.\nArticle 3. Sign it.").articles,
            3);
        QCOMPARE(importText("Article 1. Pay now. Article 2. Says more.\nArticle 2. Sign it.").articles, 2);
    }

    void aStrayQuotationMarkHidesNoArticle()
    {
        QCOMPARE(importText("Article 1. It says:\n“Pay now.\nArticle 2. Row well.\nArticle 3. Sign "
                            "it.”\nArticle 4. Go home.")
                     .articles,
                 4);
    }

    void runningHeadsAreLeftOutOfCopiedText()
    {
        const Import imported =
            importText("Gazette\nArticle 1. All must pay the\nPage 1 of 2\nGazette\nfee.\nPage 2 of 2\n");
        QCOMPARE(imported.source, "article 1\n> All must pay the fee.\n");
        QVERIFY(imported.notices.value(0).contains("“Gazette”"));
    }

    void aHyphenGoesOnlyFromAWordThatIsKnownWhole()
    {
        QCOMPARE(importText("Article 1. Members owe compensation. A third-\nparty gets no compen-\nsation.")
                     .source,
                 "article 1\n> Members owe compensation. A third-party gets no compensation.\n");
    }

    void badInputIsExplained()
    {
        const Scratch scratch;
        QVERIFY(importFile(scratch.write("%PDF-1.5", "law.txt")).error.contains("PDF"));
        QVERIFY(importFile(scratch.folder()).error.contains("folder"));
        QVERIFY(importText(" \n\t\n").error.contains("no text"));
        QVERIFY(importText(QString(limits::fileBytes, 'x')).error.contains("20 MB"));
        QVERIFY(importText(QString("x\n").repeated(limits::importedLines + 1)).error.contains("more lines"));
    }

    // Every word that is not part of a label is unique, and must come out once and in order.
    void noTextIsDropped()
    {
        const QStringList labels = {"",     "",      "  ",         "Article %1",  "Art. %1º.-",
                                    "§ %1", "%1.",   "%1.1",       "Chapter %1",  "TITLE %1",
                                    "(a)",  "ANNEX", "Section %1", "Art. %1 bis", "article %1"};
        const QStringList words = {" Word%1x", " word%1x", " \"Word%1x\"", " Word%1xxxx.", " word%1x,",
                                   " //%1x",   " #%1x",    " \\%1x\\",     " - Word%1x:"};
        const QRegularExpression numbered("(\\d+)x");
        QRandomGenerator random(5);
        for (int round = 0; round < 500; ++round) {
            QString text;
            int written = 0;
            for (int line = random.bounded(1, 25); line > 0 || written == 0; --line) {
                text += QString(labels[random.bounded(int(labels.size()))])
                            .replace("%1", QString::number(random.bounded(1, 5)));
                for (int count = random.bounded(4); count > 0; --count)
                    text += words[random.bounded(int(words.size()))].arg(written++);
                text += '\n';
            }
            const QString source = importText(text).source;
            int read = 0;
            for (const QRegularExpressionMatch &match : numbered.globalMatch(source))
                QVERIFY2(match.captured(1).toInt() == read++, qPrintable(text + "\n" + source));
            QVERIFY2(read == written, qPrintable(text + "\n" + source));
            const Regulation regulation = readRegulation(source);
            QVERIFY2(!hasErrors(regulation.diagnostics) && regulation.clauses.empty(), qPrintable(source));
        }
    }
};

const Suite suite(__FILE__, runSuite<ImporterTest>);

} // namespace fl::test::importer_test

#include "importer_test.moc"
