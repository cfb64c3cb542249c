// Tests readings and typed sentences: each shape, the errors, completion, naming parties and look-alike acts.

#include "checker/explain/brief.h"
#include "model/language/interface_language.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/prose/statement_reading.h"
#include "model/reading/sentences/completion.h"
#include "model/reading/sentences/look_alikes.h"
#include "model/reading/sentences/naming_parties.h"
#include "model/reading/sentences/typing.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace fl::test::sentences_test {

namespace {

SentenceEdit editOf(const QString &text, const QString &sentences)
{
    const Regulation regulation = readRegulation(text);
    return editWithSentences(regulation, sentences, placeAfterLast(regulation, count(text)));
}

/// The draft with the sentences at its end, or else the error.
QString typed(const QString &text, const QString &sentences)
{
    const SentenceEdit edit = editOf(text, sentences);
    return edit.error ? edit.error->message : spliced(text, edit.splices);
}

QString lastReading(const QString &text)
{
    return readStatements(readRegulation(text)).back().text;
}

} // namespace

class SentencesTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { installTranslations("en"); }

    void eachShapeIsUnderstoodInANewDraftAndReadBack()
    {
        for (const Language language : {Language::English, Language::Spanish}) {
            const QString draft = language == Language::English
                                      ? "article 3\n> The text of the law.\nfact f\nF(f)\narticle 5\n"
                                      : "article 3\n> El texto de la ley.\nfact f\nF(f)\narticle 5\n";
            for (const char *shape : idiomOf(language).frames().shapes) {
                const QString sentence = QString::fromUtf8(shape).remove('[').remove(']');
                const QString text = typed(draft, sentence);
                QVERIFY2(text.contains("article 5"), qPrintable(sentence + text));
                QStringList readings;
                for (const StatementReading &reading : readStatements(readRegulation(text)))
                    readings += reading.text;
                QVERIFY2(readings.contains(sentence), qPrintable(sentence + '\n' + readings.join('\n')));
            }
        }
    }

    void aSentenceGivesItsFl_data()
    {
        QTest::addColumn<QString>("draft");
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("statement");
        QTest::addColumn<QString>("reading");
        const QString english = "action Pay \"pay the fee\"\narticle 3\nOE(Pay)\narticle 5\n";
        const QString spanish = "action Pagar \"pagar la cuota\"\narticle 3\nOE(Pagar)\narticle 5\n";
        const auto row = [](const char *name, const QString &draft, const QString &sentence,
                            const QString &statement, const QString &reading = {}) {
            QTest::newRow(name) << draft << sentence << statement << (reading.isEmpty() ? sentence : reading);
        };
        row("a release", "", "An honorary member need not pay the fee.",
            "FORALL(i:honorary_member; N(i.PayFee))", "The honorary member need not pay the fee.");
        row("a release in other words", english,
            "A person is not required to pay the fee during the holidays.", "N(Pay given that holidays)",
            "A person need not pay the fee during the holidays.");
        row("a release for all", english, "Nobody is required to pay the fee.", "N(Pay)",
            "A person need not pay the fee.");
        row("a release as an exception", english,
            "A person need not pay the fee. This is an exception to article 3.",
            "N(Pay) is exception of article 3");
        row("a release that prevails", english,
            "Notwithstanding article 3, a person need not pay the fee if there is a fire.",
            "article 5 prevails over article 3", "This prevails over article 3.");
        row("a release for a while", english, "A person need not pay the fee before the month ends.",
            "N(Pay) unless occurred MonthEnds", "A person need not pay the fee unless the month has ended.");
        row("a count", english, "A person must not audit more than once in 6 months.",
            "F(Audit more than 1 time in 6 months)");
        row("a count a year", english, "A person must not audit more than twice a year.",
            "F(Audit more than 2 times in 1 year)", "A person must not audit more than twice in 1 year.");
        row("a count as an occasion", english,
            "When a person audits more than three times per month, the person must pay the fee.",
            "O(Audit more than 3 times in 1 month -> <> Pay)",
            "When a person audits more than 3 times in 1 month, the person must pay the fee.");
        row("a state", english, "The fees are not refundable.", "F(fees_refundable)");
        row("a state with an exception", english, "The fees are refundable unless there is a fire.",
            "O(fees_refundable) unless fire");
        row("a state with a condition", english, "If there is a fire, the fees are not refundable.",
            "O(fire -> !fees_refundable)", "When there is a fire, the fees must not be refundable.");
        row("a law that governs", english, "New York law governs.", "O(new_york_law_governs)");
        row("a rate", english, "The rate is at most 4.25.", "O(rate <= 4.25)");
        row("a kind", english, "Selling the data is a way of disclosing the data.",
            "SellData is a kind of DiscloseData");
        row("two names", english, "Settling the fee is the same as paying the fee.",
            "SettleFee is the same as Pay");
        row("opposites", english, "Granting the request is the opposite of refusing the request.",
            "GrantRequest is the opposite of RefuseRequest");
        row("a kind of party", "roles guest, resident\n", "A guest is a kind of resident.",
            "guest is a kind of resident");
        row("a kind of fact", english + "facts a \"there is a flood\", b \"there is an emergency\"\n",
            "“there is a flood” is a case of “there is an emergency”.", "a is a kind of b");
        row("below the rest", english + "P(Pay)\n", "This is subject to the rest of the draft.",
            "the rest prevails over article 5");
        row("above the rest", english + "P(Pay)\n", "This prevails over the rest of the draft.",
            "article 5 prevails over the rest");
        row("a clause below the rest", english, "Subject to the rest of the draft, a person may audit.",
            "the rest prevails over article 5", "This is subject to the rest of the draft.");
        row("in every case", english, "A person may audit in every case.", "P(Audit) in every case",
            "A person may audit, in every case.");
        row("cents", english, "A person must not pay the fee of more than $1,200.50.",
            "F(Pay.amount > 1200.50)", "A person must not pay the fee of more than 1,200.50.");
        row("half a month", english, "When a person audits, the person must pay the fee within 1.5 months.",
            "O(Audit -> within 1.5 months Pay)");
        row("the act of a party",
            "action A \"give notice\" by landlord\naction B \"give notice\" by tenant\n",
            "The tenant must not give notice.", "F(B)");
        row("una dispensa", spanish, "Una persona no está obligada a pagar la cuota si hay un incendio.",
            "N(Pagar given that incendio)",
            "Una persona no tiene obligación de pagar la cuota si hay un incendio.");
        row("un tope", spanish, "Una persona no debe auditar más de dos veces al año.",
            "F(Auditar more than 2 times in 1 year)",
            "Una persona no debe auditar más de dos veces en 1 año.");
        row("un estado", spanish, "Las cuotas no son reembolsables.", "F(cuotas_reembolsables)");
        row("una forma", spanish, "Vender los datos es una forma de divulgar los datos.",
            "VenderDatos is a kind of DivulgarDatos");
        row("lo mismo", spanish, "Saldar la cuota es lo mismo que pagar la cuota.",
            "SaldarCuota is the same as Pagar");
        row("lo contrario", spanish, "Conceder el permiso es lo contrario de denegar el permiso.",
            "ConcederPermiso is the opposite of DenegarPermiso");
        row("bajo el resto", spanish + "P(Pagar)\n", "Esto queda sujeto al resto del proyecto.",
            "the rest prevails over article 5");
        row("sobre el resto", spanish + "P(Pagar)\n", "Esto prevalece sobre el resto del proyecto.",
            "article 5 prevails over the rest");
        row("sin excepción", spanish, "Una persona puede auditar sin excepción.", "P(Auditar) in every case",
            "Una persona puede auditar, en todos los casos.");
        row("céntimos", spanish, "Una persona no debe pagar la cuota de más de 12,50.",
            "F(Pagar.amount > 12.50)");
    }

    void aSentenceGivesItsFl()
    {
        QFETCH(QString, draft);
        QFETCH(QString, sentence);
        const QString text = typed(draft, sentence);
        QTEST(text.trimmed().section('\n', -1), "statement");
        QTEST(lastReading(text), "reading");
    }

    void aStatementIsReadAloud_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reading");
        const auto row = [](const char *name, const char *text, const char *reading) {
            QTest::newRow(name) << text << reading;
        };
        row("a party", "action A \"give notice\" by landlord", "An act of the landlord: “give notice”.");
        row("two parties",
            "action A \"complain\" by tenant\naction B \"pay a refund\" with amount by landlord\nO(A -> <> "
            "B.amount >= 9.5)",
            "When the tenant complains, the landlord must pay a refund of at least 9.5.");
        row("a party under another name",
            "action Pay by tenant\naction Settle\nSettle is the same as Pay\nN(Settle)",
            "The tenant need not settle.");
        row("a fact that lasts", "fact sunday lasts at most 1 day",
            "A circumstance: “sunday”. It lasts at most 1 day.");
        row("a range", "fact rate \"the rate\" from 0.25 to 10", "The rate is between 0.25 and 10.");
        row("a release from a deadline", "actions Pay, Order\nN(within 5 days Pay given that occurred Order)",
            "It is not required that within 5 days, a person pays if the person has ordered.");
        row("a release on an act", "action Pay \"pay\"\naction E \"the month ends\"\nN(E given that Pay)",
            "The month need not end if a person pays at that moment.");
        row("another article below the rest",
            "action Pay\narticle 1\nF(Pay)\narticle 2\nthe rest prevails over article 1",
            "The rest of the draft prevails over article 1.");
    }

    void aStatementIsReadAloud()
    {
        QFETCH(QString, text);
        QTEST(lastReading(text), "reading");
    }

    void findingsCanSpeakOfAReleaseAndOfTheRest()
    {
        const Regulation regulation =
            readRegulation("actions Pay, Leave\nn: N(Pay)\nOE(Pay)\nF(Leave)\nthe rest prevails over n\n");
        QCOMPARE(cite(regulation, 0), "the release on line 2");
        QCOMPARE(readPermitted(regulation, regulation.clauses[0].formula), "a person need not pay");
        QCOMPARE(readClause(regulation, regulation.clauses[0]),
                 "A person need not pay. This gives way to the rest of the draft.");
    }

    void aDraftThatSaysWhoseEachActIsStaysSo()
    {
        const QString draft = "action Notify \"give notice\" by landlord\n";
        QCOMPARE(typed(draft, "When the landlord gives notice, the tenant must leave."),
                 draft + "action TenantLeaves \"leave\" by tenant\nO(Notify -> <> TenantLeaves)\n");
        QVERIFY(editOf(draft, "The parties are the landlord and the tenant.").error);
    }

    void aSentenceDeclaresWhatIsNew()
    {
        QCOMPARE(typed("article 1\n",
                       "The tenant must not pay a deposit of more than 2,400 unless there is a fire."),
                 "roles tenant disjoint\n\narticle 1\naction PayDeposit \"pay a deposit\" with amount only "
                 "performable by tenant\n"
                 "global fact fire \"there is a fire\"\nFORALL(i:tenant; F(i.PayDeposit.amount > 2400) "
                 "unless fire)\n");
    }

    void anActIsKnownInOtherWordsAndGainsAPerformer()
    {
        const QString text = typed(
            "roles tenant, guest disjoint\nactions Pay \"pay a late fee\", Stay only performable by tenant\n",
            "The guest must not make a payment of any late fee.");
        QCOMPARE(text, "roles tenant, guest disjoint\naction Pay \"pay a late fee\" only performable by "
                       "tenant, guest\naction Stay only performable by tenant\nFORALL(i:guest; F(i.Pay))\n");
    }

    void editingKeepsTheLabelAndDropsWhatIsUnused()
    {
        const Regulation regulation = readRegulation("action Smoke \"smoke\"\nunreviewed ban: F(Smoke)\n");
        const SentenceEdit edit =
            editWithSentences(regulation, "A person must not drink.",
                              placeOfStatement(regulation, regulation.clauses.at(0).span));
        QCOMPARE(spliced(regulation.text, edit.splices), "action Drink \"drink\"\nban: F(Drink)\n");
    }

    void anErrorSaysWhatWasNotUnderstood_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("cause");
        QTest::newRow("no modal") << "The tenant pays."
                                  << "The tenant pays"
                                  << "“must”, “must not” or “may”";
        QTest::newRow("no start") << "The tenant must pay within 5 days."
                                  << "5 days"
                                  << "from when the term runs";
        QTest::newRow("no verb") << "The tenant must the rent."
                                 << "the"
                                 << "A verb is needed";
        QTest::newRow("no clause") << "The tenant must pay if the red door."
                                   << "the red door"
                                   << "has no verb";
        QTest::newRow("stray term") << "The tenant must pay 5 days."
                                    << "5 days"
                                    << "is the term of";
        QTest::newRow("no article") << "This prevails over article 9."
                                    << "9"
                                    << "There is no article 9";
        QTest::newRow("a count of two acts") << "The tenant must not smoke or drink more than once a day."
                                             << "more than once a day"
                                             << "which of the acts";
        QTest::newRow("a count of nothing") << "The fees are refundable more than once a day."
                                            << "more than once a day"
                                            << "right after its act";
        QTest::newRow("a release with a term") << "The tenant need not pay within 5 days."
                                               << "within 5 days"
                                               << "when there is no duty";
        QTest::newRow("an unknown thing") << "A shed is a kind of building."
                                          << "A shed"
                                          << "Nothing in the draft";
        QTest::newRow("one act twice") << "Lodging a claim is a way of submitting a claim."
                                       << "submitting a claim"
                                       << "nothing to link";
        QTest::newRow("a count that recurs") << "The tenant must clean more than once a year."
                                             << "more than once a year"
                                             << "when the count is due";
        QTest::newRow("a release from haste") << "The tenant need not pay at once."
                                              << "at once"
                                              << "not understood";
        QTest::newRow("no rule") << "Otherwise the tenant must pay."
                                 << "Otherwise the tenant must pay"
                                 << "the penalty for";
    }

    void anErrorSaysWhatWasNotUnderstood()
    {
        QFETCH(QString, sentence);
        QFETCH(QString, cause);
        const SentenceEdit edit = editOf("article 1\n", sentence);
        QVERIFY(edit.splices.empty());
        const Misunderstanding error = edit.error.value_or(Misunderstanding{});
        QVERIFY2(error.message.contains(cause), qPrintable(error.message));
        QTEST(slice(sentence, error.span).toString(), "words");
    }

    void aLawyersWordsStayWords()
    {
        const QString text = typed("article 1\n", "A person must not print \"%1\" \\ <b>&");
        QCOMPARE(lastReading(text), "A person must not print \"%1\" \\ <b>&.");
    }

    void completionOffersWhatCanComeNext()
    {
        const Regulation regulation = readRegulation(
            "roles tenant\naction Pay \"pay the rent\"\nglobal fact fire \"there is a fire\"\narticle 7\n");
        const Vocabulary vocabulary(regulation, idiomOf(Language::English));
        const auto first = [&](const QString &text) {
            const Completions offers = completeSentence(regulation, vocabulary, text);
            return text.left(offers.begin) + offers.texts.value(0);
        };
        QCOMPARE(first("The t"), "The tenant");
        QCOMPARE(first("The tenant "), "The tenant must");
        QCOMPARE(first("The tenant must p"), "The tenant must pay the rent");
        QCOMPARE(first("The tenant must pay the rent un"), "The tenant must pay the rent unless");
        QCOMPARE(first("The tenant may pay the rent if there"),
                 "The tenant may pay the rent if there is a fire");
        QCOMPARE(first("When the tenant p"), "When the tenant pays the rent");
        QCOMPARE(first("The tenant must pay the rent within 5 "),
                 "The tenant must pay the rent within 5 days");
        QCOMPARE(first("This prevails over "), "This prevails over article 7");
    }

    void whatFitsNoShapeIsAList()
    {
        QCOMPARE(lastReading("actions Pay, Leave\nfacts a \"there is a fire\", b \"there is a "
                             "flood\"\nO(Leave -> !(!<> Pay & !(a & [] !b)))"),
                 "When a person leaves, at least one of these:\n   • the person must pay\n   • all of "
                 "these:\n      • there must be a fire\n      • from then on, there must not be a flood.");
    }

    void noIdentifierReachesTheReader()
    {
        static const QRegularExpression identifier("\\w_\\w|\\p{Ll}\\p{Lu}|takes? place|\\(\\(");
        QFileInfoList files = QDir(FORMALEX_SOURCE_DIR "/tests/cases").entryInfoList({"*.fl"});
        files += QDir(FORMALEX_SOURCE_DIR "/resources/examples").entryInfoList({"*.fl"});
        for (const QFileInfo &file : files) {
            for (const StatementReading &reading :
                 readStatements(readRegulation(contentsOf(file.filePath()))))
                QVERIFY2(!reading.text.contains(identifier), qPrintable(reading.text));
        }
    }

    void spanishReadsAsSpanish()
    {
        installTranslations("es");
        const Regulation regulation =
            readRegulation("actions A \"pagar\", B \"inscribirse\", C \"ocupar el puesto\"\narticle 3\nO(C "
                           "-> <> A & <> B)\narticle 4\nOE(A | C)\nP(A) is exception of article 3\n");
        QCOMPARE(readClause(regulation, regulation.clauses[0]),
                 "Cuando una persona ocupa el puesto, la persona debe pagar e inscribirse.");
        QCOMPARE(readClause(regulation, regulation.clauses[1]), "Una persona debe pagar u ocupar el puesto.");
        QVERIFY(readClause(regulation, regulation.clauses[2]).endsWith("una excepción al artículo 3."));
        QCOMPARE(citeAlone(regulation, {0}), "Artículo 3");
    }

    void namingPartiesKeepsEveryFinding_data()
    {
        QTest::addColumn<QString>("text");
        for (const QFileInfo &file : QDir(FORMALEX_SOURCE_DIR "/tests/cases").entryInfoList({"*.fl"})) {
            const Regulation regulation = readRegulation(contentsOf(file.filePath()));
            if (!regulation.hasRoles() && !regulation.oneAtATime &&
                !file.baseName().startsWith("university-"))
                QTest::newRow(qPrintable(file.baseName())) << regulation.text;
        }
    }

    void namingPartiesKeepsEveryFinding()
    {
        QFETCH(QString, text);
        const QString expected = briefOf(reportOf(text));
        const QString inWords = typed(text, "The parties are the landlord and the tenant.");
        QVERIFY2(inWords.contains("roles landlord, tenant disjoint"), qPrintable(inWords));
        QCOMPARE(briefOf(reportOf(inWords)), expected);
        const Regulation byHand = readRegulation(text + "\nroles tenant\n");
        if (awaitsConversion(byHand))
            QCOMPARE(briefOf(reportOf(spliced(byHand.text, lastFirst(conversionToParties(byHand))))),
                     expected);
        else
            QVERIFY(!hasErrors(byHand.diagnostics));
    }

    void twoNamesForOneActGetANoteAndMerge_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("names") << "actions Smoke, Smoking\nr: F(Smoke)\np: P(Smoking)\n";
        QTest::newRow("a word more")
            << "action Enter \"enter\"\naction Go \"enter the premises\"\nr: F(Go)\np: P(Enter)\n";
        QTest::newRow("an event") << "roles t\nimpersonal action E \"the return of the keys\"\naction R "
                                     "\"return the keys\"\nr: FORALL(i; F(i.R))\np: P(E)\n";
    }

    void twoNamesForOneActGetANoteAndMerge()
    {
        QFETCH(QString, text);
        const Report report = reportOf(text);
        QCOMPARE(count(report.notes), 1);
        const Merge merge =
            mergeActions(*report.theory->regulation, {report.notes[0].action, report.notes[0].otherAction});
        QCOMPARE(briefOf(reportOf(spliced(text, merge.splices))), "impossible-permission p r\n");
    }

    void actsThatAreToldApartAreNotAlike()
    {
        for (const char *text :
             {"actions Smoke, Smoking\naccept similar-actions Smoke, Smoking because \"Ham.\"\n",
              "actions Smoke, Smoking\nSmoking is the same as Smoke\n",
              "actions Smoke, Smoking, Puff\nSmoking is a kind of Puff\nPuff is the same as Smoke\n",
              "actions Smoke, Smoking\nSmoke is the opposite of Smoking\n", "actions MoveIn, MoveOut, Move\n",
              "actions A \"request a report\", B \"report a request\"\n"})
            QVERIFY2(findLookAlikes(readRegulation(text)).empty(), text);
    }
};

const Suite suite(__FILE__, runSuite<SentencesTest>);

} // namespace fl::test::sentences_test

#include "sentences_test.moc"
