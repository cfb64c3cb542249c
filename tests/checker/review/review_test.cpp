// Tests a review from end to end: what its verdict may claim, how it cites, and that real documents run
// through.

#include "checker/checks/mends/mender.h"
#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "checker/results/verdict.h"
#include "checker/review/review.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/legal_texts.h"

#include <QDirIterator>

namespace fl::test::review_test {

Report reviewed(const Regulation &draft)
{
    return review(draft, {}).report.value();
}

Report checked(const QString &text)
{
    return checkAndProofread(std::make_shared<Regulation>(readRegulation(text)), {}).report.value();
}

class ReviewTest : public QObject
{
    Q_OBJECT

private slots:
    void noVerdictOverstates_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const QString smoking = "action Smoke \"smoke\"\narticle 1\n> Nobody may smoke.";
        QTest::newRow("wholly read")
            << smoking + " Thank you.\nF(Smoke)\n"
            << "Coherent: no defect was found. Sentences that hold a norm: 1. Read: 1. Unreviewed: 0.";
        QTest::newRow("how things are is a norm too")
            << smoking + " The deposit is not refundable.\nF(Smoke)\n"
            << "No defect in the 1 of 2 sentences that were read. Sentences that hold a norm: 2. Read: 1. "
               "Unreviewed: 0.";
        QTest::newRow("an article with no FL") << smoking + "\nF(Smoke)\narticle 2\n> Guests must pay.\n"
                                               << "No defect in the 1 of 2 sentences that were read. "
                                                  "Sentences that hold a norm: 2. Read: 1. Unreviewed: 0.";
        QTest::newRow("one clause speaks for one sentence")
            << smoking + " Guests must pay. They may leave.\nF(Smoke)\n"
            << "No defect in the 1 of 3 sentences that were read. Sentences that hold a norm: 3. Read: 1. "
               "Unreviewed: 0.";
        QTest::newRow("each item of a list is a norm")
            << "action Smoke \"smoke\"\narticle 1\n> Guests must not:\n> (a) smoke;\n> (b) sing.\nF(Smoke)\n"
            << "No defect in the 1 of 2 sentences that were read. Sentences that hold a norm: 2. Read: 1. "
               "Unreviewed: 0.";
        QTest::newRow("a remark is open")
            << smoking + " See Article 7.\nF(Smoke)\narticle 2\n> Reserved.\n"
            << "No defect was found so far. 1 remark on the text. Sentences that hold a norm: 1. Read: 1. "
               "Unreviewed: 0.";
        QTest::newRow("no legal text") << "action Smoke\nF(Smoke)\n"
                                       << "Coherent: no defect was found.";
    }

    void noVerdictOverstates()
    {
        QFETCH(QString, text);
        QTEST(describeVerdict(checked(text)), "expected");
    }

    void whatTheReaderWroteIsUnreviewed()
    {
        const Verdict verdict =
            verdictOf(reviewed(articlesOf("The tenant shall pay the rent. || The tenant shall not smoke.")));
        QCOMPARE(verdict.coverage.read, 2);
        QCOMPARE(verdict.coverage.unreviewed, 2);
        QCOMPARE(verdict.kind, Verdict::Kind::NoDefectSoFar);
        QVERIFY(!verdict.isSettled());
    }

    void findingsAndMendsCiteTheSentenceAsTheDocumentDoes()
    {
        const Report report = reviewed(
            imported("Section 1. Use.\nThis is a quiet house. The tenant shall keep the keys. The tenant "
                     "shall not smoke.\n"
                     "Section 2. Rights.\n(a) The tenant may paint the walls.\n(b) The tenant may smoke in "
                     "the event of fire.\n"));
        const QString message = explain(*report.theory, report.findings.at(0)).message;
        QVERIFY2(message.contains("Section 1 (sentence 3)") && message.contains("Section 2(b)") &&
                     !message.contains("rticle"),
                 qPrintable(message));
        const std::vector<Mend> mends = mendsOf(report, 0, {}, makeMemory()).value();
        QVERIFY(!mends.empty());
        for (const Mend &mend : mends)
            QVERIFY2(mend.change.contains("Section 1 (sentence 3)") || mend.change.contains("Section 2(b)"),
                     qPrintable(mend.change));
    }

    void aGuessLendsNoPartyToAReading()
    {
        const auto reading = [](const QString &mark) {
            const Regulation draft = readRegulation(
                "action Report \"report the debt\"\naction Play \"play\" by debtor \"the debtor\"\n"
                "F(Report)\n" +
                mark + "Report is a kind of Play\n");
            return readOwnWords(draft, draft.clauses.at(0));
        };
        QCOMPARE(reading(""), "The debtor must not report the debt.");
        QCOMPARE(reading("unreviewed 65% "), "A person must not report the debt.");
    }

    void rowsOfFeesClashOnlyUnderOneLabelInTwoArticles()
    {
        const auto findings = [](const QString &text) { return count(reviewed(articlesOf(text)).findings); };
        const QString lead = "The fees for the year are set out in the table that follows.\n\n";
        QCOMPARE(findings(lead + "Kennel for a dog | $120 || " + lead + "Dog kennel | $150"), 1);
        QCOMPARE(findings(lead + "Kennel “A” | $120 || " + lead + "Kennel “B” | $150"), 0);
        QCOMPARE(findings(lead + "Large kennel | $120\n\n" + lead + "Large kennel | $150"), 0);
    }

    /// Only the rows of slips.tsv that say which remark is due.
    void slipsGetTheirRemarks_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        for (const QString &line :
             contentsOf(FORMALEX_SOURCE_DIR "/tests/checker/review/slips.tsv").split('\n').mid(1)) {
            if (const QStringList cells = line.split('\t'); !cells.value(4).isEmpty())
                QTest::newRow(qPrintable(cells[5])) << cells[1] << cells[4];
        }
    }

    void slipsGetTheirRemarks()
    {
        QFETCH(QString, text);
        QStringList kinds;
        for (const Remark &remark : reviewed(articlesOf(text)).remarks)
            kinds += kindName(remark.kind);
        kinds.removeDuplicates();
        QTEST(kinds.isEmpty() ? "none" : kinds.join(' '), "expected");
    }

    void slipsGetTheirFlags_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("expected");
        for (const QString &line :
             contentsOf(FORMALEX_SOURCE_DIR "/tests/checker/review/slips.tsv").split('\n').mid(1)) {
            if (QStringList cells = line.split('\t'); !cells.value(3).isEmpty())
                QTest::newRow(qPrintable(cells[5])) << cells[1].replace("\\n", "\n") << (cells[3] == "yes");
        }
    }

    void slipsGetTheirFlags()
    {
        QFETCH(QString, text);
        const Report report = reviewed(articlesOf(text));
        QTEST(!report.findings.empty() ||
                  std::ranges::count(report.notes, FindingKind::UnmarkedException, &Finding::kind) > 0,
              "expected");
    }

    void realDocumentsRunToTheEnd_data()
    {
        QTest::addColumn<QString>("path");
        const QString folders = qEnvironmentVariable("FORMALEX_DOCUMENTS");
        if (folders.isEmpty())
            QSKIP("skipped: FORMALEX_DOCUMENTS is not set");
        for (const QString &folder : folders.split(QDir::listSeparator())) {
            for (const QFileInfo &file :
                 QDir(folder).entryInfoList({"*.txt", "*.md", "*.docx", "*.pdf", "*.html", "*.xml"}))
                QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    void realDocumentsRunToTheEnd()
    {
        QFETCH(QString, path);
        const Import import = importFile(path);
        if (!import.error.isEmpty())
            QSKIP(qPrintable("It cannot be imported: " + import.error));
        const Report report = reviewed(readRegulation(import.source));
        QVERIFY(report.complete && report.undecided.empty());
        const LegalText &text = legalTextOf(*report.theory->regulation);
        QCOMPARE(misplacedCharacter(text), none);
        for (const Remark &remark : report.remarks)
            QVERIFY2(!remark.passages.empty() && !remark.message.contains('%' + QString("1")),
                     qPrintable(remark.message));
    }
};

const Suite suite(__FILE__, runSuite<ReviewTest>);

} // namespace fl::test::review_test

#include "review_test.moc"
