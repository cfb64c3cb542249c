// Tests Suggest Encoding: the by-laws' contradictions, the wordings that it knows, and what it must refuse.

#include "checker/explain/verdict_wording.h"
#include "checker/explain/wording.h"
#include "model/import/importer.h"
#include "model/prose/statement_reading.h"
#include "model/reading/suggestion.h"
#include "model/syntax/reader.h"
#include "model/text/legal_text.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace fl::test::suggestion_test {

namespace {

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
        for (const char *page : {"tutorial", "tutorial-es"}) {
            const QString text = contentsOf(FORMALEX_SOURCE_DIR "/docs/" + QString(page) + ".md")
                                     .section("```text\n", 1)
                                     .section("```", 0, 0);
            QTest::newRow(page) << importText(text, ImportAs::Draft).source << "1 2\n3 4";
        }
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
            {"No Tenant shall keep dogs or cats.", "The tenant must not keep dogs or keep cats."},
            {"The Tenant may not sell or lease the flat.",
             "The tenant must not sell the flat or lease the flat."},
            {"The Tenant is prohibited from smoking, except during a party.",
             "The tenant must not smoke unless a party is in effect."},
            {"Smoking is prohibited.", "A person must not smoke."},
            {"The Buyer may cancel the order only within 14 days after the delivery.",
             "The buyer must not cancel the order unless the delivery has occurred in the last 14 days."},
            {"Where the Buyer has complained, the Seller shall, without undue delay, answer.",
             "When the buyer complains, the seller must answer."},
            {"The Seller shall not charge more than $50.", "The seller must not charge more than 50."},
            {"The Tenant shall not play music at night.", "The tenant must not play music during the night."},
            {"The Tenant shall not paint. However, the Tenant may paint if there is mould.",
             "The tenant must not paint. The tenant may paint if there is mould. Article 1 (sentence 2) "
             "prevails over article 1 (sentence 1)."},
            {"The report shall be published by the Board within one month of the vote.",
             "Upon the vote, the board must publish the report within 1 month."},
            {"El vendedor no podrá cobrar más de 50 euros ni retener la mercancía.",
             "El vendedor no debe cobrar más de 50 ni retener la mercancía."},
            {"Queda prohibido a los vecinos arrojar basura, salvo en caso de mudanza.",
             "El vecino no debe arrojar basura, salvo que haya una mudanza."},
            {"Under no circumstances shall a Resident pay interest.", "The resident must not pay interest."},
            {"No smoking is allowed.", "A person must not smoke."},
            {"Should the Manager request access, the Resident shall grant access within 24 hours.",
             "When the manager requests access, the resident must grant access within 24 hours."},
            {"Bicycles must not be stored in the hall.", "Bicycles must not be stored in the hall."},
            {"The Manager must wait at least 30 days after giving notice before evicting.",
             "For 30 days after the manager gives notice, the manager must not evict."},
            {"The Manager shall charge a fee. The fee shall not exceed $50.",
             "A manager must charge a fee. The manager must not charge a fee of more than 50."},
            {"A Resident may park with the permission of the Manager.",
             "The resident may park if the manager has given permission."},
            {"El locador solo podrá rescindir el contrato previo aviso de 30 días.",
             "El locador no debe rescindir el contrato, salvo que el locador haya dado aviso al menos 30 "
             "días antes."},
            {"The Manager shall post signs throughout the building.",
             "A manager must post signs throughout the building."},
            // No suggestion is better than one that drops a negation, an exception or a term.
            {"The Tenant shall not smoke, except as the Landlord sees fit.", ""},
            {"The Tenant shall pay the rent, which is not due before 30 days have passed.", ""},
            {"The Tenant shall answer within 30 days.", ""},
            {"The Tenant shall not be required to pay.", ""},
            {"Nobody is required to pay.", ""},
            {"That period shall be extended by three months.", ""},
            {"The notice shall be given by other means.", ""},
            {"The Tenant may enter only the garden.", ""},
            {"The Tenant shall keep records for 5 years.", ""},
            {"The Tenant shall not keep pets, but may do whatever is not unusual.", ""},
            {"The Tenant shall leave where one of the following applies: (a) there is a fire; (b) there is a "
             "flood.",
             ""},
            {"This Regulation shall apply to all leases.", ""},
            {"The Tenant shall answer within 30 days. Otherwise the Tenant shall pay a fine.", ""}};
        for (const auto &[text, proposal] : rows)
            QTest::newRow(text) << text << proposal;
    }

    void proposes()
    {
        QFETCH(QString, text);
        QTEST(proposedFor(text), "proposal");
    }

    void saysWhichWordsItLeftOut()
    {
        const Regulation regulation = readRegulation(
            "article 1\n> The Board shall publish a report, in accordance with Article 9 of the Statute.\n");
        QStringList omitted;
        const Suggestion suggestion = suggestEncoding(regulation);
        for (const Piece &piece : suggestion.articles.at(0).sentences.at(0).pieces) {
            if (piece.role == Piece::Role::LeftOut)
                omitted += legalTextOf(regulation).quote(piece.span);
        }
        QCOMPARE(omitted, QStringList{"in accordance with Article 9 of the Statute"});
    }

    void neverTouchesAnEncodedArticle()
    {
        const QString encoded = "article 1\n> The Tenant shall not smoke.\naction Smoke\nF(Smoke)\n";
        const QString after = suggested(encoded + "article 2\n> The Tenant may smoke.\n");
        QVERIFY(after.startsWith(encoded));
        QCOMPARE(conflictsIn(after), "1 2");
    }

    void aPenaltyInAnotherArticleGoesWithItsRule()
    {
        const QString text = suggested("article 1\n> No Tenant shall smoke.\narticle 2\n> A Tenant who "
                                       "breaches Article 1 shall pay a fine.\n");
        QVERIFY2(text.contains("F(i.Smoke) repaired by <> i.PayFine"), qPrintable(text));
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
                 "No defect was found so far. Sentences that hold a norm: 2. Read: 2. Unreviewed: 2.");
    }
};

const Suite suite(__FILE__, runSuite<SuggestionTest>);

} // namespace fl::test::suggestion_test

#include "suggestion_test.moc"
