// Tests the mends of a text that nobody has encoded: what they make of its words, and that a new review of
// those words alone has lost the finding.

#include "checker/checks/mends/applying.h"
#include "checker/checks/mends/mender.h"
#include "checker/checks/mends/new_review.h"
#include "checker/explain/explanation.h"
#include "checker/review/review.h"
#include "model/reading/afresh.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/legal_texts.h"

namespace fl::test::mended_text_test {

Report reviewOf(const QString &articles)
{
    return review(articlesOf(articles), {}).report.value();
}

std::vector<Mend> mendsOfFirst(const Report &report)
{
    return report.findings.empty() ? std::vector<Mend>() : mendsOf(report, 0, {}, makeMemory()).value();
}

Regulation mendedWithText(const Report &report, const Mend &mend, int finding = 0)
{
    return readRegulation(spliced(report.theory->regulation->text, editWithText(report, finding, mend)));
}

class MendedTextTest : public QObject
{
    Q_OBJECT

private slots:
    /// Each of two articles is the frame with its own words. A mend gives the first the last words.
    void aFigureIsRewordedInItsSentence_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::addColumn<QStringList>("words");
        const auto rows = [](const char *frame, std::initializer_list<const char *> all) {
            for (const char *words : all)
                QTest::newRow(words) << frame << QString(words).split(" | ");
        };
        rows("An amendment of the bylaws must be approved by at least %1 of the members.",
             {"two-thirds | three-fourths | three-fourths", "75% | two-thirds | two-thirds",
              "two-thirds (2/3) | sixty percent (60%) | sixty percent (60%)"});
        rows("The Tenant shall pay interest of %1 on late rent.", {"two per cent | 1.5% | 1.5 per cent"});
        rows("The Tenant shall pay a deposit of %1.",
             {"$1,500.00 | two thousand dollars ($2,000) | $2,000", "USD 2 million | $500,000 | USD 500,000",
              "five hundred dollars ($500) | $350 | $350"});
        rows("The Buyer shall pay each invoice within %1 of receipt.",
             {"thirty (30) calendar days | forty-five (45) days | forty-five (45) calendar days",
              "10 business days | three weeks | three weeks", "one year and a half | 2 years | 2 years"});
        rows("Either party may terminate this Agreement on %1 notice.",
             {"a 30-day | 8 days' | an 8-day", "two weeks' | one month's | one month's"});
        rows("The Manager shall inspect the lifts %1.",
             {"monthly | every week | every week", "weekly | every three months | every three months",
              "every six months | monthly | every month"});
        rows("The Lender may sell the Collateral once %1 have passed since the default.",
             {"30 days | 45 days | 45 days"});
        rows("Each Director shall serve a %1 term.", {"one (1) year | three (3) years | three (3) year"});
        rows("The Tenant shall pay a fee of %1 (within 30 days).", {"$30 | $45 | $45"});
        rows("The warranty lasts for %1.", {"twelve months | two years | two years"});
        rows("The Board shall consist of %1 directors.", {"five (5) | seven (7) | seven (7)"});
        rows("%1 notice is enough for the Tenant to leave.", {"Five days' | 2 weeks' | 2 weeks'"});
        rows("La reforma de los estatutos requiere el voto %1 de los socios presentes.",
             {"de dos tercios | de las tres cuartas partes | de las tres cuartas partes",
              "de 2/3 | del 75 por ciento | del 75 por ciento",
              "del 60 % | de dos tercios | de los dos tercios"});
        rows(
            "El comprador deberá pagar la factura %1 la entrega.",
            {"dentro de los TREINTA (30) días hábiles siguientes a | en el plazo de un mes desde | "
             "dentro del mes siguiente a",
             "dentro de los cinco días siguientes a | en el plazo de 48 horas desde | dentro de las 48 horas "
             "siguientes a"});
        rows("El administrador de la finca revisará los extintores %1.",
             {"cada tres meses | mensualmente | cada mes"});
        rows("El usuario de la sala pagará una cuota de %1 por cada evento.",
             {"$3,500.00 (tres mil quinientos pesos 00/100 M.N.) | $900.00 (novecientos pesos 00/100 M.N.) | "
              "$900.00 (novecientos pesos 00/100 M.N.)"});
    }

    void aFigureIsRewordedInItsSentence()
    {
        QFETCH(QString, frame);
        QFETCH(QStringList, words);
        const Report report = reviewOf(frame.arg(words[0]) + " || " + frame.arg(words[1]));
        QStringList offered;
        for (int finding = 0; finding < count(report.findings); ++finding) {
            const std::vector<Mend> mends = mendsOf(report, finding, {}, makeMemory()).value();
            for (const Mend &mend : mends) {
                offered += mend.wording;
                if (mend.wording != frame.arg(words[2]) || !mend.ofText)
                    continue;
                const Regulation mended = mendedWithText(report, mend, finding);
                QCOMPARE(mended.headings.at(mended.headings.size() - 2).legalText, mend.wording);
                QCOMPARE(briefOf(reportOf(mended.text)), "coherent\n");
                QCOMPARE(briefOf(reportOf(readAfresh(mended, {}).text)), "coherent\n");
                return;
            }
        }
        QFAIL(qPrintable(offered.join('\n')));
    }

    void everyWordingClearsItsFinding_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("oneOfThem");
        QTest::newRow("the same figure twice")
            << "The Buyer shall pay each invoice within 30 days of receipt, and shall return empty crates "
               "within 30 days of delivery. || The Buyer shall pay each invoice within 45 days of receipt."
            << "within 45 days of receipt, and shall return empty crates within 30 days";
        QTest::newRow("a figure in a lead-in")
            << "Within 30 days of receipt, the Buyer shall:\n(a) pay each invoice; and\n(b) return the "
               "crates. || The Buyer shall pay each invoice within 45 days of receipt."
            << "Within 45 days of receipt, the Buyer shall:";
        QTest::newRow("a limit on how often")
            << "The warden shall inspect the boats every week. || The warden shall not inspect the boats "
               "more than once a month."
            << "more than once in 7 days.";
        QTest::newRow("a wait prevails")
            << "The Lender shall wait at least sixty (60) days after a default before selling the "
               "Collateral. || "
               "The Lender shall sell the Collateral within thirty (30) days after a default."
            << "Notwithstanding article 2, the Lender shall wait";
        QTest::newRow("an item of a list gives way")
            << "The Tenant shall not:\n(a) keep a dog in the flat;\n(b) sublet the flat; or\n(c) smoke. || "
               "The Tenant may sublet the flat if the Tenant works abroad."
            << "subject to article 2, sublet the flat";
    }

    void everyWordingClearsItsFinding()
    {
        QFETCH(QString, text);
        QFETCH(QString, oneOfThem);
        const Report report = reviewOf(text);
        QStringList wordings;
        for (const Mend &mend : mendsOfFirst(report)) {
            wordings += mend.wording;
            const Regulation mended = mendedWithText(report, mend);
            QCOMPARE(briefOf(reportOf(mended.text)), "coherent\n");
            QCOMPARE(briefOf(reportOf(readAfresh(mended, {}).text)), "coherent\n");
        }
        QVERIFY2(wordings.join('\n').contains(oneOfThem), qPrintable(wordings.join('\n')));
    }

    // The first clause has another term than its sentence, so no mend of the clauses mends the text.
    void aWordingThatLeavesTheFindingIsNotOffered()
    {
        const QString text = "actions Invoice \"the invoice is received\", Pay \"pay the invoice\"\n"
                             "article 1\n> The Buyer shall pay the invoice within 30 days of receipt.\n"
                             "O(Invoice -> within 20 days Pay)\n"
                             "article 2\n> The Buyer shall pay the invoice within 45 days of receipt.\n"
                             "O(Invoice -> within 45 days Pay)\n";
        const std::vector<Mend> mends = mendsOfFirst(reportOf(text));
        QCOMPARE(count(mends), 2);
        for (const Mend &mend : mends)
            QVERIFY2(!mend.ofText && mend.wording.isEmpty() && !mend.edit.empty(), qPrintable(mend.wording));
    }

    void aReviewWithNoAnswerClearsNoWording()
    {
        const Report report =
            reviewOf("The Buyer shall pay within 30 days of receipt. || The Buyer shall pay "
                     "within 45 days of receipt.");
        const Mend mend = mendsOfFirst(report).at(0);
        const Cancellation stopped;
        stopped.request();
        QVERIFY(mend.ofText && !NewReview(report, 0, {}, {}).speaksAgainst(mend));
        QVERIFY(NewReview(report, 0, {}, stopped).speaksAgainst(mend));
    }

    void aCitationThatWouldLeadElsewhereIsNotOffered()
    {
        const std::vector<Mend> mends = mendsOfFirst(
            reviewOf("6.1 The yard is large.\n6.2 The Tenant shall not smoke in the flat. || "
                     "7.1 The cat is black.\n7.2 The dog is brown. || "
                     "7.1 The door is red.\n7.2 The Tenant may smoke in the flat during a party."));
        QCOMPARE(count(mends), 2);
        QVERIFY(mends[0].wording.startsWith("Notwithstanding article 6.2, "));
        QVERIFY2(mends[1].wording.isEmpty() && !mends[1].ofText, qPrintable(mends[1].wording));
    }

    void anExceptionToOneProvisionLeavesTheOthersInConflict()
    {
        QCOMPARE(briefOf(reviewOf(
                     "Notwithstanding article 3, the Tenant shall not keep any animal in the flat. || "
                     "The Tenant may keep a cat in the flat. || The Tenant may use the yard.")),
                 "impossible-permission art1_1 art2_1\n");
    }

    // The reader would not guess the last link by itself.
    void noOtherFindingIsLostByReadingAgain()
    {
        const Report read = reviewOf(
            "The Buyer shall pay the invoice within 30 days of receipt. || The Buyer shall pay the "
            "invoice within 45 days of receipt. || The Buyer shall not trade if the bank is closed.");
        const Report report =
            reportOf(read.theory->regulation->text + "\nunreviewed PayInvoice is a kind of Trade\n");
        const int finding =
            static_cast<int>(&findingOf(report, FindingKind::DifferingFigures) - report.findings.data());
        const Mend mend = mendsOf(report, finding, {}, makeMemory()).value().at(0);
        QCOMPARE(mend.change, "Change the term of article 1 from 30 days to 45 days.");
        const QString left = briefOf(reportOf(mendedWithText(report, mend, finding).text));
        QVERIFY2(left.contains("art1_1 art3_1") && !left.contains("differing"), qPrintable(left));
    }

    void theDraftersNumberIsNoTermInAnotherUnit()
    {
        const Report report =
            reportOf("action Pay with amount\narticle 1\n> For 1 year, the fee is capped.\n"
                     "F(Pay.amount > 12)\narticle 2\n> The cap is $20.\nF(Pay.amount > 20)\n");
        QCOMPARE(mendsOfFirst(report).at(0).change, "Change the figure in article 1 from 12 to $20.");
    }

    void whatTheLawyerReviewedIsNotReadAgain()
    {
        const Report read = reviewOf("The Buyer shall pay within 30 days of receipt. || The Buyer shall pay "
                                     "within 45 days of receipt.");
        const QString own = "action Wave \"wave\"\nmine: F(Wave)\n";
        const Report report = reportOf(read.theory->regulation->text + '\n' + own);
        const Regulation mended = mendedWithText(report, mendsOfFirst(report).at(1));
        QVERIFY2(mended.text.endsWith(own) && !mended.text.contains("45"), qPrintable(mended.text));
        QCOMPARE(briefOf(reportOf(mended.text)), "coherent\n");
    }

    void sharesAreToldInTheWordsOfTheText()
    {
        const Report report =
            reviewOf("An amendment must be approved by at least two-thirds of the members. || "
                     "An amendment must be approved by at least 75% of the members.");
        QCOMPARE(explain(*report.theory, report.findings.at(0)).message,
                 "Article 1 sets the figure at two-thirds, and article 2 at 75%. Both can apply to one case, "
                 "and the draft does not say which figure then counts.");
        QCOMPARE(mendsOfFirst(report).at(0).change, "Change the figure in article 1 from two-thirds to 75%.");
    }
};

const Suite suite(__FILE__, runSuite<MendedTextTest>);

} // namespace fl::test::mended_text_test

#include "mended_text_test.moc"
