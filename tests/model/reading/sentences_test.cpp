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
              "actions MoveIn, MoveOut, Move\n", "actions A \"request a report\", B \"report a request\"\n"})
            QVERIFY2(findLookAlikes(readRegulation(text)).empty(), text);
    }
};

const Suite suite(__FILE__, runSuite<SentencesTest>);

} // namespace fl::test::sentences_test

#include "sentences_test.moc"
