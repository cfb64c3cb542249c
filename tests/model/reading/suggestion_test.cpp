// Tests Suggest Encoding: the by-laws' contradictions, how what it wrote reads, and the lawyer's answers.

#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/import/importer.h"
#include "model/import/update/update.h"
#include "model/prose/reading.h"
#include "model/prose/statement_reading.h"
#include "model/reading/assumed.h"
#include "model/reading/suggestion.h"
#include "model/syntax/reader.h"
#include "model/text/legal_text.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/legal_texts.h"

#include <QDir>

namespace fl::test::suggestion_test {

namespace {

const QString usageData = "article 1\n> The Provider shall not disclose Usage Data.\narticle 2\n> The "
                          "Customer shall pay the fees.\n"
                          "article 3\n> The Provider may sell Usage Data.\n";

QString suggested(const QString &text, int only = none)
{
    return spliced(text, suggestEncoding(readRegulation(text), only).splices);
}

QString proposedFor(const QString &legalText)
{
    QStringList sentences;
    for (const StatementReading &statement :
         readStatements(readRegulation(suggested("article 1\n> " + legalText + '\n')))) {
        if (statement.unreviewed)
            sentences += statement.text;
    }
    return sentences.join(' ');
}

QString conflictsIn(const QString &text)
{
    const Report report = reportOf(text);
    const Regulation &regulation = *report.theory->regulation;
    QStringList pairs;
    for (const Finding &finding : report.findings) {
        QStringList articles;
        for (const int clause : finding.clauses)
            articles += regulation.articleOf(regulation.clauses[clause])->number;
        pairs += articles.join(' ');
    }
    pairs.sort();
    return pairs.join('\n') + (report.undecided.empty() ? "" : "undecided");
}

} // namespace

class SuggestionTest : public QObject
{
    Q_OBJECT

private slots:
    void findsEachContradictionAndNothingElse_data()
    {
        QTest::addColumn<QString>("draft");
        QTest::addColumn<QString>("expected");
        for (const QFileInfo &file :
             QDir(FORMALEX_SOURCE_DIR "/tests/model/reading/bylaws").entryInfoList({"*.txt"})) {
            QStringList pairs = contentsOf(file.dir().filePath(file.baseName() + ".conflicts"))
                                    .split('\n', Qt::SkipEmptyParts);
            pairs.sort();
            QTest::newRow(qPrintable(file.baseName()))
                << importFile(file.filePath()).source << pairs.join('\n');
        }
        // The tutorials name these. The last is the one to deny.
        for (const char *example : {"agreement.docx", "contrato.docx"})
            QTest::newRow(example)
                << importFile(FORMALEX_SOURCE_DIR "/resources/examples/" + QString(example)).source
                << "4 9\n5 7\n6 8";
    }

    void findsEachContradictionAndNothingElse()
    {
        QFETCH(QString, draft);
        QFETCH(QString, expected);
        const QString whole = suggested(draft);
        QCOMPARE(conflictsIn(whole), expected);
        QCOMPARE(suggested(whole), whole);
        // Article by article comes to the same.
        for (int heading = 0; heading < count(readRegulation(draft).headings); ++heading)
            draft = suggested(draft, heading);
        QCOMPARE(conflictsIn(draft), expected);
    }

    void proposes_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("proposal");
        const std::vector<std::pair<const char *, const char *>> rows{
            {"No Tenant shall sell or lease the flat.",
             "The Tenant must not sell the flat. The Tenant must not lease the flat."},
            {"The report shall be published by the Board within one month of the vote.",
             "When “the vote” occurs, the Board must publish the report within 1 month."},
            {"The Seller shall not charge more than $50.", "The Seller must not charge more than 50."},
            {"The Tenant shall not be required to pay if there is a flood.",
             "The Tenant need not pay if “there is a flood” holds."},
            {"The Tenant shall not smoke, except as the Landlord sees fit.",
             "The Tenant must not smoke unless “as the Landlord sees fit” holds."},
            {"The secretary shall send the notice at least 21 days before the meeting.",
             "When the duty to “send the notice” arises, the secretary must send the notice. “the meeting” "
             "must not occur if the secretary did not send the notice at least 21 days before."},
            {"The warden shall inspect the boats every week.",
             "When the duty to “inspect the boats” applies, the warden must inspect the boats within 1 "
             "week."},
            {"These Terms may bind a buyer.", "These Terms may bind a buyer."},
            {"Dichos socios podrán usar el muelle.", "Dichos socios pueden usar el muelle."},
            {"A Member may take photographs.", "The Member may take photographs."},
            {"The fees are not refundable.", "A person must not refund the fees."},
            {"El locador no podrá rescindir el contrato antes de transcurridos 30 días desde el aviso.",
             "Durante 30 días desde que «el aviso» ocurre, el locador no debe rescindir el contrato."},
            {"No tenant shall not pay.", ""}};
        for (const auto &[text, proposal] : rows)
            QTest::newRow(text) << text << proposal;
    }

    void proposes()
    {
        QFETCH(QString, text);
        QTEST(proposedFor(text), "proposal");
    }

    void aDutyWithNoEventIsShownWithNone_data()
    {
        QTest::addColumn<QString>("shown");
        QTest::newRow("The Tenant shall paint the door.") << "The Tenant must paint the door.";
        QTest::newRow("The Tenant shall paint the door if there is a flood.")
            << "When “there is a flood” holds, the Tenant must paint the door.";
        QTest::newRow("El locatario deberá pintar la puerta.") << "El locatario debe pintar la puerta.";
    }

    void aDutyWithNoEventIsShownWithNone()
    {
        const Regulation regulation =
            readRegulation(suggested("article 1\n> " + QString(QTest::currentDataTag()) + '\n'));
        QTEST(readClause(regulation, regulation.clauses.at(0)), "shown");
    }

    void aFindingSaysWhatItAssumes()
    {
        const Report report = reportOf(suggested(usageData));
        QCOMPARE(explain(*report.theory, report.findings.at(0)).assumes,
                 QStringList("This is a conflict if selling Usage Data is a way of disclosing Usage Data."));
    }

    void theSaferFindingComesFirst()
    {
        const Report report = reportOf(suggested(
            usageData + "article 4\n> The Tenant shall not smoke.\narticle 5\n> The Tenant may smoke.\n"));
        QCOMPARE(count(report.findings), 2);
        QVERIFY(report.findings[0].safety > report.findings[1].safety);
    }

    void anAnswerOutlastsANewVersion_data()
    {
        QTest::addColumn<bool>("isYes");
        QTest::newRow("yes") << true;
        QTest::newRow("no") << false;
    }

    void anAnswerOutlastsANewVersion()
    {
        QFETCH(bool, isYes);
        const Report report = reportOf(suggested(usageData));
        const Regulation &read = *report.theory->regulation;
        const QString answered = spliced(
            read.text, editForAnswer(read, assumedBetween(read, report.findings.at(0).clauses).at(0), isYes));
        QCOMPARE(conflictsIn(answered), isYes ? "1 3" : "");
        // An article is put before both, and one is reworded.
        const QString newText =
            "Article 1\nThe Customer shall keep its password safe.\n\nArticle 2\nThe Provider shall not "
            "disclose Usage Data.\n\nArticle 3\nThe Customer shall pay the fees.\n\nArticle 4\nThe "
            "Provider may also sell Usage Data.\n";
        const QString updated =
            suggested(updateText(readRegulation(answered), importText(newText, ImportAs::Draft).source).text);
        QCOMPARE(conflictsIn(updated), isYes ? "2 4" : "");
        const Report after = reportOf(updated);
        for (const Finding &finding : after.findings)
            QVERIFY(explain(*after.theory, finding).assumes.isEmpty());
    }

    void aTypedSentenceOfNoExactShapeIsReadAsTheTextIs()
    {
        const Regulation draft = readRegulation(
            suggested("article 1\n> The contractor shall not report any accident.\narticle 2\n"));
        const SentencePlace place = placeAfterLast(draft, count(draft.text));
        const QString sentence = "The contractor shall promptly and in writing report any accident.";
        QVERIFY(editWithSentences(draft, sentence, place).error);
        QCOMPARE(conflictsIn(spliced(draft.text, editWithLooseSentences(draft, sentence, place))), "1 2");
        QVERIFY(spliced(draft.text, editWithLooseSentences(draft, "Pets, no.", place)).contains("pending"));
    }

    void twoActsOnOneThingAreNoConflict()
    {
        const Regulation lease = articlesOf("The Tenant shall not paint the flat. || The Tenant shall clean "
                                            "the flat. || The Tenant shall not "
                                            "smoke in the flat. || The Tenant may keep a cat in the flat.");
        QCOMPARE(conflictsIn(suggested(lease.text)), "");
    }

    void noSentenceConflictsWithItselfOrItsCopy()
    {
        const QString only = "Only the nominated candidate can withdraw a nomination.";
        const Regulation rules = articlesOf("Where processing is restricted, the data shall, with the "
                                            "exception of storage, only be processed "
                                            "with the consent of the member. || " +
                                            only + " || " + only);
        QCOMPARE(conflictsIn(suggested(rules.text)), "");
    }

    void aScheduleBindsAndAPreambleDoesNot()
    {
        const QString rest = usageData.chopped(QString("> The Provider may sell Usage Data.\n").size()) +
                             "> The Customer shall keep the password secret.\n";
        const QString sale = "chapter 1\n> The Provider may sell Usage Data.\n";
        QCOMPARE(reportOf(suggested(rest + sale)).findings.size(), 1);
        QCOMPARE(reportOf(suggested(sale + rest)).findings.size(), 0);
    }

    void neverTouchesAnEncodedArticle()
    {
        const QString encoded = "article 1\n> The Tenant shall not smoke.\naction Smoke\nF(Smoke)\n";
        const QString after = suggested(encoded + "article 2\n> The Tenant may smoke.\n");
        QVERIFY(after.startsWith(encoded));
        QCOMPARE(conflictsIn(after), "1 2");
    }

    void aKindOfPartyIsBoundAsThatParty()
    {
        QCOMPARE(
            conflictsIn(suggested(
                "article 1\n> No Resident shall keep pets.\narticle 2\n> A blind Resident may keep pets.\n")),
            "1 2");
    }

    void prioritiesNeverCloseACircle()
    {
        const QString text =
            suggested("article 1\n> Notwithstanding Article 2, the Tenant shall not smoke.\narticle 2\n> "
                      "Notwithstanding Article 1, the Tenant shall smoke.\n");
        QVERIFY2(readRegulation(text).diagnostics.empty(), qPrintable(text));
    }

    void theVerdictCountsWhatIsUnreviewed()
    {
        const Report report =
            reportOf(suggested("article 1\n> No Tenant shall smoke. The Tenant may cook.\n"));
        QCOMPARE(describeVerdict(report),
                 "No defect was found so far. Sentences that hold a norm: 2. Read: 2. Unreviewed: 2. A "
                 "machine's reading misses contradictions, so this is no proof that the rest is sound.");
    }
};

const Suite suite(__FILE__, runSuite<SuggestionTest>);

} // namespace fl::test::suggestion_test

#include "suggestion_test.moc"
