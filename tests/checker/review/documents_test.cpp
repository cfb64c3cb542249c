// Tests the review of several documents together: citations across them, their order, and what gives way.

#include "checker/checks/mends/mender.h"
#include "checker/explain/brief.h"
#include "checker/explain/explanation.h"
#include "checker/explain/verdict_wording.h"
#include "checker/review/review.h"
#include "model/import/update/update.h"
#include "model/prose/citation.h"
#include "model/reading/joining.h"
#include "model/syntax/documents.h"
#include "model/text/provision_names.h"
#include "tests/runner/suite.h"
#include "tests/support/legal_texts.h"
#include "tests/support/two_documents.h"

#include <random>

namespace fl::test::documents_test {

Regulation together(const QList<QStringList> &documents)
{
    QString draft;
    for (const QStringList &paragraphs : documents) {
        const QString source = importText(paragraphs.join("\n\n")).source;
        draft = draft.isEmpty() ? source : joinDrafts({draft, "first.docx"}, {source, "next.docx"}).text;
    }
    return readRegulation(draft);
}

Regulation withInOrderForm(const QString &sentence)
{
    return together({masterAgreement, orderForm + QStringList{"Clause 4. General", sentence}});
}

Report reviewed(const Regulation &draft)
{
    return review(draft, {}).report.value();
}

/// The provisions of each finding, and then those that give way.
QStringList outcomeOf(const Report &report)
{
    const Regulation &regulation = *report.theory->regulation;
    QStringList lines;
    for (const Finding &finding : report.findings)
        lines += cite(regulation, finding.clauses);
    for (const Finding &note : report.notes) {
        if (note.kind == FindingKind::GivesWay)
            lines += cite(regulation, note.subject) + " gives way";
    }
    lines.sort();
    return lines.replaceInStrings("“Master Services Agreement”", "M").replaceInStrings("“Order Form”", "O");
}

QString orderRead(const Regulation &draft)
{
    const DocumentRanks ranks(readRegulation(spliced(draft.text, suggestEncoding(draft).splices)));
    return ranks.prevails(0, 1) ? "first" : ranks.prevails(1, 0) ? "second" : "neither";
}

const QString twoRules = "regulation\nthis document is called \"A\"\nactions X, Y\narticle 1\na: F(X)\n"
                         "regulation\nthis document is called \"B\"\narticle 1\nb: OE(X)\n";

QString briefOfDraft(const QString &text)
{
    const CheckResult result = checkAndProofread(std::make_shared<Regulation>(readRegulation(text)), {});
    return result.report ? briefOf(*result.report) : result.diagnostics.at(0).message;
}

class DocumentsTest : public QObject
{
    Q_OBJECT

private slots:
    void withNoOrderAConflictIsADefect()
    {
        const Report report = reviewed(together({masterAgreement, orderForm}));
        QCOMPARE(outcomeOf(report),
                 QStringList({"Section 2 of M and Clause 1 of O", "Section 3 of M and Clause 2 of O"}));
        QVERIFY(describeVerdict(report).startsWith("2 possible conflicts, to confirm."));
        QVERIFY(describeVerdict(report).contains("No order of precedence was found"));
    }

    void anOrderTurnsItIntoAProvisionThatGivesWay()
    {
        const Regulation draft =
            withInOrderForm("If this Order Form conflicts with the MSA, this Order Form prevails.");
        const Report report = reviewed(draft);
        QCOMPARE(outcomeOf(report), QStringList({"Section 2 of M gives way", "Section 3 of M gives way"}));
        QVERIFY(explain(*report.theory, report.notes[0])
                    .message.contains("Clause 4 of “Order Form” was read as saying"));
        QCOMPARE(report.verdict(), Report::Verdict::Coherent);
        QCOMPARE(verdictOf(report).kind, Verdict::Kind::NoDefectSoFar);

        const auto withOrder = [](const Regulation &regulation,
                                  const std::optional<std::vector<int>> &order) {
            return readRegulation(spliced(regulation.text, editForOrder(regulation, order)));
        };
        const Regulation reversed = withOrder(*report.theory->regulation, {{0, 1}});
        QCOMPARE(outcomeOf(reviewed(reversed)),
                 QStringList({"Clause 1 of O gives way", "Clause 2 of O gives way"}));
        QCOMPARE(count(reviewed(withOrder(reversed, std::vector<int>())).findings), 2);
        QCOMPARE(withOrder(reversed, std::nullopt).text, report.theory->regulation->text);
    }

    void theOrderIsReadFromTheText_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("expected");
        for (const auto &[sentence, expected] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"In the event of any inconsistency between this Order Form and the Agreement, the terms of "
                  "the Agreement shall govern.",
                  "first"},
                 {"This Order Form takes precedence over the Master Agreement.", "second"},
                 {"In case of conflict between the MSA and this Order Form, the latter will control.",
                  "second"},
                 {"These documents apply in the following order of precedence: (a) the MSA; and (b) this "
                  "Order Form.",
                  "first"},
                 {"The order of precedence is:\n\n(a) this Order Form;\n\n(b) the Master Services Agreement.",
                  "second"},
                 {"Any term of this Order Form that is inconsistent with the Agreement is void.", "first"},
                 {"The MSA governs this Order Form.", "neither"},
                 {"This Order Form does not prevail over the MSA.", "neither"},
                 {"This Order Form prevails over the MSA only as to fees.", "neither"},
                 {"This Order Form prevails over Section 2 of the MSA.", "neither"},
                 {"This Order Form prevails over the Loan Agreement.", "neither"},
                 {"This Order Form prevails over the MSA. The MSA prevails over this Order Form.",
                  "neither"}})
            QTest::newRow(sentence) << sentence << expected;
    }

    void theOrderIsReadFromTheText()
    {
        QFETCH(QString, sentence);
        QTEST(orderRead(withInOrderForm(sentence)), "expected");
    }

    void aSpanishOrderIsRead()
    {
        const QStringList marco{"CONTRATO MARCO DE SERVICIOS",
                                "Artículo 1. El Cliente deberá pagar cada factura en el plazo de 30 días.",
                                "Artículo 2. El presente Contrato rige por un año."};
        const auto pedido = [](const char *sentence) {
            return QStringList{"ORDEN DE COMPRA",
                               "Artículo 1. El Cliente deberá pagar cada factura en el plazo de 45 días.",
                               QString("Artículo 2. ") + sentence};
        };
        QCOMPARE(orderRead(together({marco, pedido("En caso de discrepancia entre esta Orden y el Contrato "
                                                   "Marco, prevalecerá el Contrato Marco.")})),
                 "first");
        QCOMPARE(orderRead(together({marco, pedido("La presente Orden prevalece sobre el contrato marco.")})),
                 "second");
        const Regulation draft = together({marco, pedido("Se aplica el artículo 2 del Contrato Marco.")});
        const LegalText &text = legalTextOf(draft);
        QCOMPARE(citeProvision(text, text.citations.back().target, idiomOf(Language::Spanish)),
                 "el artículo 2 de «Contrato Marco de Servicios»");
    }

    void citationsResolveAcross_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("expected");
        for (const auto &[sentence, expected] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"See Section 2 of the MSA.", "Section 2 of M"},
                 {"See Section 3 (Data) of the Agreement.", "Section 3 of M"},
                 {"See Sections 2 and 4 of the Master Services Agreement.", "Section 2 of M, Section 4 of M"},
                 {"See MSA Section 4.", "Section 4 of M"},
                 {"See Clause 2.", "Clause 2 of O"},
                 {"See Section 2 of the Loan Agreement.", ""},
                 {"See Section 2 of the Companies Act.", ""},
                 {"See Section 9 of the MSA.",
                  "Clause 4 of O cites “Section 9”, but M has no such provision."}})
            QTest::newRow(sentence) << sentence << expected;
    }

    void citationsResolveAcross()
    {
        QFETCH(QString, sentence);
        const Report report = reviewed(withInOrderForm(sentence));
        const LegalText &text = legalTextOf(*report.theory->regulation);
        QStringList found;
        for (const Citation &citation : text.citations) {
            if (citation.outcome == Citation::Outcome::Found)
                found += citeProvision(text, citation.target);
        }
        for (const Remark &remark : report.remarks)
            found += remark.message;
        QTEST(found.join(", ").replace("“Master Services Agreement”", "M").replace("“Order Form”", "O"),
              "expected");
    }

    void aTermMayBeDefinedInOneAndUsedInAnother()
    {
        QCOMPARE(reviewed(imported(masterAgreement.join("\n\n"))).remarks.at(0).subject, "Support Hours");
        QVERIFY(reviewed(together({masterAgreement, orderForm})).remarks.empty());
    }

    void aNotwithstandingReachesOnlyWhatItNames_data()
    {
        QTest::addColumn<QString>("lead");
        QTest::addColumn<bool>("conflicts");
        QTest::newRow("the provision") << "Notwithstanding Section 4 of the MSA" << false;
        QTest::newRow("the document") << "Notwithstanding anything to the contrary in the Agreement" << false;
        QTest::newRow("another provision") << "Notwithstanding Section 2 of the MSA" << true;
        QTest::newRow("its own document") << "Notwithstanding any other provision of this Order Form" << true;
    }

    void aNotwithstandingReachesOnlyWhatItNames()
    {
        QFETCH(QString, lead);
        const Report report =
            reviewed(withInOrderForm(lead + ", the Provider may subcontract the services."));
        QTEST(outcomeOf(report).contains("Section 4 of M and Clause 4 of O"), "conflicts");
    }

    void theWordingOfAMendNamesOnlyAnotherDocument()
    {
        const Report report =
            reviewed(withInOrderForm("The Provider shall not answer calls during Support Hours.\n\nClause 5. "
                                     "Help\n\nThe Provider may subcontract the services in an emergency."));
        QStringList wordings;
        for (int finding = 0; finding < count(report.findings); ++finding) {
            for (const Mend &mend : mendsOf(report, finding, {}, makeMemory()).value_or(std::vector<Mend>()))
                wordings += mend.wording;
        }
        QVERIFY2(!wordings.filter("Notwithstanding Clause 3, ").isEmpty(), qPrintable(wordings.join('\n')));
        const QString across =
            wordings.filter("Notwithstanding Section 4 of “Master Services Agreement”, ").value(0);
        QVERIFY2(!across.isEmpty(), qPrintable(wordings.join('\n')));
        QCOMPARE(count(reviewed(withInOrderForm(across)).findings), 2);
    }

    void whatIsSettledHidesNoOtherDefect()
    {
        QCOMPARE(briefOfDraft(twoRules), "no-legal-behaviour a b\n");
        const QString ranked = twoRules + "order of precedence: \"B\", \"A\"\n";
        QCOMPARE(briefOfDraft(ranked), "note gives-way a b\n");
        QCOMPARE(briefOfDraft(ranked + "c: F(Y)\nd: O(X -> <> Y)\n"),
                 "no-legal-behaviour b c d\nnote gives-way a b\n");
    }

    void badStatementsSayWhatIsWrong()
    {
        QCOMPARE(briefOfDraft(twoRules + "order of precedence: \"A\", \"C\"\n"),
                 "No document is called “C”.");
        QCOMPARE(briefOfDraft(twoRules + "order of precedence: \"A\", \"A\"\n"),
                 "A document cannot prevail over itself.");
        QCOMPARE(briefOfDraft(twoRules + "regulation\nthis document is called \"A\"\n"),
                 "Another document is called “A”.");
        QVERIFY(briefOfDraft(twoRules + "this document is called \"C\"\n").contains("“regulation” line"));
        QCOMPARE(briefOfDraft("action X\ndocument: F(X)\norder: P(X)\ndocument prevails over order\n"),
                 briefOfDraft("action X\nd: F(X)\no: P(X)\nd prevails over o\n")
                     .replace(" d", " document")
                     .replace(" o\n", " order\n"));
    }

    /// Whatever is stated between clauses, the order of the documents closes no circle, and ranks all that
    /// nothing is stated of.
    void theOrderKeepsStatedPriorities()
    {
        constexpr int clauses = 12;
        for (unsigned seed = 0; seed < 200; ++seed) {
            std::mt19937 random(seed);
            QString text;
            for (int clause = 0; clause < clauses; ++clause)
                text += (clause % 4 == 0
                             ? QString("regulation\nthis document is called \"D%1\"\n").arg(clause / 4)
                             : QString()) +
                        QString("r%1: F(X)\n").arg(clause);
            std::vector<int> row(clauses);
            std::iota(row.begin(), row.end(), 0);
            std::ranges::shuffle(row, random);
            for (int at = 0; at < 4; ++at)
                text += QString("r%1 prevails over r%2\n").arg(row[at]).arg(row[at + 1 + random() % 2]);
            const Regulation regulation =
                readRegulation(text + "action X\norder of precedence: \"D1\", \"D0\", \"D2\"\n");
            QVERIFY(!hasErrors(regulation.diagnostics));
            std::vector<int> seen;
            for (const int clause : regulation.precedence) {
                for (const int winner : regulation.clauses[clause].yieldsTo)
                    QVERIFY2(contains(seen, winner), qPrintable(text));
                seen.push_back(clause);
            }
            constexpr std::array levels{1, 0, 2};
            for (const int one : std::span(row).subspan(6)) {
                for (const int other : std::span(row).subspan(6))
                    QCOMPARE(contains(regulation.clauses[other].yieldsTo, one),
                             levels[one / 4] < levels[other / 4]);
            }
        }
    }

    void twoDraftsKeepTheirOwnNames()
    {
        const QString text = joinDrafts({"action Smoke \"smoke\"\nr: F(Smoke)\n", "act.fl"},
                                        {"action Smoke \"smoke\"\nr: P(Smoke)\n", "act.fl"})
                                 .text;
        QCOMPARE(briefOfDraft(text), "impossible-permission r r_2\n");
        QVERIFY(text.contains("called \"act (2)\""));
        const auto read = [](const QStringList &paragraphs) {
            return reviewed(together({paragraphs})).theory->regulation->text;
        };
        QCOMPARE(count(reviewed(readRegulation(joinDrafts({read(masterAgreement)}, {read(orderForm)}).text))
                           .findings),
                 2);
        QVERIFY(joinDrafts({read(masterAgreement)},
                           {importText("Artículo 1. El cliente deberá pagar la factura en el plazo.").source})
                    .error.contains("one language"));
    }

    void aNewVersionFindsItsDocument()
    {
        const Report report =
            reviewed(withInOrderForm("Subject to the MSA, the Provider may subcontract the services."));
        const Regulation &draft = *report.theory->regulation;
        QStringList later =
            orderForm + QStringList{"Clause 4. General",
                                    "Subject to the MSA, the Provider may subcontract the services."};
        const TextUpdate update =
            updateText(draft, importText(later.replaceInStrings("45 days", "30 days").join("\n\n")).source);
        QCOMPARE(update.document, 1);
        QCOMPARE(summaryOf(update),
                 "Articles reworded: 1. Only renumbered: 0. New: 0. Deleted: 0. Unchanged: 3.");
        const Regulation updated = readRegulation(update.text);
        QCOMPARE(textOfDocument(updated, 0), textOfDocument(draft, 0));
        QCOMPARE(outcomeOf(reviewed(updated)), QStringList("Section 3 of M and Clause 2 of O"));
    }

    void aDocumentWithNoNumbersIsRead()
    {
        const QStringList plain{"Order Form",
                                "The Customer shall pay each invoice within 45 days of receipt."};
        QCOMPARE(outcomeOf(reviewed(together({masterAgreement, plain}))),
                 QStringList("Section 2 of M and the text of O"));
    }
};

const Suite suite(__FILE__, runSuite<DocumentsTest>);

} // namespace fl::test::documents_test

#include "documents_test.moc"
