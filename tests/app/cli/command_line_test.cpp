// Tests `formalex check` as a process: exit statuses, output formats, bad usage and the limits on input.

#include "tests/runner/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace fl::test::command_line_test {

namespace {

const QString university = FORMALEX_SOURCE_DIR "/tests/cases/university.fl";

struct Ran {
    int status = -1;
    QString out{};
    QString err{};
};

/// Under the 2 GB cap within which the limits are promised.
Ran formalex(const QStringList &arguments, const QString &setUp = "true")
{
    QProcess process;
    process.start("sh", QStringList{"-c", setUp + " && ulimit -v 2097152 && exec \"$@\"", "sh",
                                    QCoreApplication::applicationDirPath() + "/formalex"} +
                            arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

QString contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The path to each value, with its type.
QSet<QString> keysOf(const QJsonValue &value, const QString &path = {})
{
    QSet<QString> keys{path + ':' + QString::number(value.type())};
    const QJsonObject object = value.toObject();
    for (const QString &key : object.keys())
        keys += keysOf(object[key], path + '/' + key);
    for (const auto &element : value.toArray())
        keys += keysOf(element, path);
    return keys;
}

} // namespace

class CommandLineTest : public QObject
{
    Q_OBJECT

    QString fileWith(const QString &text, const QString &name = "Ley nº 1.fl")
    {
        QDir(m_folder.path()).mkpath("Año 2026");
        QFile file(m_folder.filePath("Año 2026/" + name));
        if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0)
            qFatal("cannot write a draft");
        return file.fileName();
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { qputenv("XDG_CONFIG_HOME", m_folder.path().toUtf8()); }

    void exitStatus_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("brief");
        QTest::newRow("coherent") << "action A\nF(A)\n" << 0 << "coherent\n";
        QTest::newRow("a failing question") << "action A\nq: ? F(A)\n" << 0 << "query q fails\n";
        QTest::newRow("a warning") << "action A\nr: O(A -> A)\n" << 1 << "vacuous-rule r\n";
        QTest::newRow("accepted") << "action A\nr: O(A -> A)\naccept vacuous-rule r because \"Known.\"\n"
                                  << 0 << "accepted vacuous-rule r\n";
        QTest::newRow("bad input") << "O(A)\n" << 2 << "";
        QTest::newRow("undecided wins")
            << "counter c max value 1000000 increases with action T\nr: O(T -> T)\nq: ? P(c = 999999)\n"
            << 3 << "vacuous-rule r\nundecided query q\n";
    }

    void exitStatus()
    {
        QFETCH(QString, text);
        const Ran ran = formalex({"check", fileWith(text), "--format", "brief", "--timeout", "3"});
        QTEST(ran.status, "status");
        QTEST(ran.out, "brief");
    }

    void rejectsBadUsage()
    {
        for (const QStringList &arguments :
             std::vector<QStringList>{{},
                                      {"chek", university},
                                      {"check"},
                                      {"check", university, "--format", "xml"},
                                      {"check", university, "--timeout", "soon"},
                                      {"check", "no such file.fl"}}) {
            const Ran ran = formalex(arguments);
            QCOMPARE(ran.status, 2);
            QVERIFY(ran.out.isEmpty() && !ran.err.isEmpty());
        }
        QCOMPARE(formalex({"--help"}).status, 0);
    }

    void pointsAtAnError()
    {
        const QString path = fileWith("action Pay\nO(Pya)\n");
        QCOMPARE(formalex({"check", path}).err,
                 path + ":2:3: “Pya” is not declared. Did you mean “Pay”?\nO(Pya)\n  ^~~\n");
    }

    void textQuotesArticlesAndNumbersEvents()
    {
        const QString text = formalex({"check", university}).out.simplified();
        QVERIFY(text.contains("> A student who is late with a book pays a small fine."));
        QVERIFY(text.contains("How it comes about: 1. ") &&
                text.contains("Either, obeying article 1.b and breaking article 2.e: "));
        QVERIFY(text.endsWith("3 defects: 2 errors and 1 warning."));
    }

    void legalTextCannotSteerTheTerminal()
    {
        const QString out = formalex({"check", fileWith("article 1\n> \x1b[2J%1\naction A\nO(A)\n")}).out;
        QVERIFY(out.contains("[2J%1") && !out.contains('\x1b'));
    }

    void jsonKeepsItsKeysInEveryLanguage()
    {
        for (const char *language : {"en", "es"}) {
            const QJsonDocument json = QJsonDocument::fromJson(
                formalex({"check", university, "--format", "json", "--language", language}).out.toUtf8());
            QCOMPARE(json["format"], 1);
            QCOMPARE(json["verdict"], "defects");
            const QJsonValue finding = json["findings"][0];
            QCOMPARE(finding["kind"], "conflicting-reparations");
            QCOMPARE(finding["severity"], "error");
            QCOMPARE(finding["clauses"][0].toObject(),
                     (QJsonObject{{"label", "student_loans"}, {"line", 70}, {"article", "4.b"}}));
            QCOMPARE(finding["timelines"].toArray().size(), 2);
            QCOMPARE(json["permissions"][0]["possible"], false);
            QCOMPARE(json["queries"][0]["holds"], false);
            QCOMPARE(json["undecided"], QJsonArray());
        }
    }

    void suggestWritesUnreviewedClausesAndSaysWhatItLeftOut()
    {
        const QString path = fileWith("article 1\n> No Tenant shall smoke. No Tenant shall not pay.\n");
        const Ran ran = formalex({"suggest", path, "-o", path});
        QCOMPARE(ran.status, 0);
        QVERIFY2(ran.err.contains("not read: “No Tenant shall not pay.”"), qPrintable(ran.err));
        QCOMPARE(
            QJsonDocument::fromJson(formalex({"check", path, "--format", "json"}).out.toUtf8())["unreviewed"],
            1);
        QCOMPARE(formalex({"suggest", university, "-o", path}).status, 2);
    }

    void notesAreAskedForAndChangeNoStatus()
    {
        const QString path = fileWith("action A\nfact f\nall: F(A)\nsome: F(A & f)\n");
        QCOMPARE(formalex({"check", path, "--format", "brief"}).out, "coherent\n");
        const Ran ran = formalex({"check", path, "--format", "brief", "--notes"});
        QCOMPARE(ran.status, 0);
        QCOMPARE(ran.out, "note redundant-rule some\n");
        const QJsonDocument json =
            QJsonDocument::fromJson(formalex({"check", path, "--format", "json", "--notes"}).out.toUtf8());
        QCOMPARE(json["verdict"], "coherent");
        QCOMPARE(json["notes"][0]["impliedBy"][0]["label"], "all");
    }

    void onlyTheTextFoldsFindings()
    {
        const QString cascade = FORMALEX_SOURCE_DIR "/tests/faults/cascade.fl";
        const QString text = formalex({"check", cascade}).out;
        QCOMPARE(text.count("[situational-conflict]"), 1);
        QVERIFY(text.contains("23 more findings have the same cause as finding 1."));
        QCOMPARE(formalex({"check", cascade, "--format", "brief"}).out.count('\n'), 24);
        const QJsonDocument json =
            QJsonDocument::fromJson(formalex({"check", cascade, "--format", "json"}).out.toUtf8());
        QCOMPARE(json["findings"][23]["clearedWith"].toArray().size(), 24);
    }

    void aNoteThatTimesOutLeavesATrace()
    {
        const QString path =
            fileWith("counter c max value 1000000 increases with action Tick\nfar: F(c = 999999)\n");
        const QString brief = formalex({"check", path, "--notes", "--format", "brief", "--timeout", "1"}).out;
        QVERIFY2(brief.contains("note undecided far\n"), qPrintable(brief));
    }

    void findingsAreTheSameWithNoShortcuts()
    {
        const QString path =
            fileWith("actions A, B\nfact f\nduty: O(A -> B)\nban: F(B & f)\nright: P(B & f)\n");
        const Ran ran = formalex({"check", path, "--format", "brief", "--no-shortcuts"});
        QCOMPARE(ran.status, 1);
        QCOMPARE(ran.out, "impossible-permission ban right\nsituational-conflict ban duty\n");
        QCOMPARE(formalex({"check", path, "--format", "brief"}).out, ran.out);
    }

    void jsonHasEveryKeyOfEachRelease()
    {
        for (const QString draft :
             {FORMALEX_SOURCE_DIR "/tests/format1/lease", FORMALEX_SOURCE_DIR "/tests/format2/tenancy"}) {
            const QString now = formalex({"check", draft + ".fl", "--format", "json"}).out;
            const QSet<QString> promised =
                keysOf(QJsonDocument::fromJson(contentsOf(draft + ".json").toUtf8()).object());
            QVERIFY(promised.size() > 50);
            QCOMPARE((promised - keysOf(QJsonDocument::fromJson(now.toUtf8()).object())).values(),
                     QStringList());
        }
    }

    void onlyStrictFailsADraftThatIsPartlyRead()
    {
        const QString path = fileWith("action Smoke\narticle 1\n> Nobody may smoke.\nF(Smoke)\narticle 2\n> "
                                      "Guests must pay five (7) euros.\n");
        const Ran plain = formalex({"check", path, "--format", "brief"});
        QCOMPARE(plain.status, 0);
        QCOMPARE(plain.out, "coherent\n");
        QCOMPARE(
            QJsonDocument::fromJson(formalex({"check", path, "--format", "json"}).out.toUtf8())["verdict"],
            "coherent");
        const Ran text = formalex({"check", path});
        QVERIFY(text.out.contains("No defect in the 1 of 2 sentences that were read.") &&
                !text.out.contains("oherent"));
        const Ran strict = formalex({"check", path, "--format", "brief", "--strict"});
        QCOMPARE(strict.status, 1);
        QVERIFY2(strict.out.contains("remark words-and-figures five (7) euros\n") &&
                     strict.out.contains("unread 1\n"),
                 qPrintable(strict.out));
    }

    void reviewTakesADocumentAndGivesItsRemarks()
    {
        const QString path = fileWith("Section 1. Use.\nThe tenant shall not smoke.\n\nSection 2. Fees.\nThe "
                                      "tenant shall pay five (7) euros.\n",
                                      "lease.txt");
        const Ran ran = formalex({"review", path, "--format", "json"});
        QCOMPARE(ran.status, 0);
        const QJsonDocument json = QJsonDocument::fromJson(ran.out.toUtf8());
        const QJsonValue remark = json["remarks"][0];
        QCOMPARE(remark["kind"], "words-and-figures");
        QCOMPARE(remark["correction"], "five (5) euros");
        QCOMPARE(remark["passages"][0]["citation"], "Section 2");
        QCOMPARE(json["coverage"]["norms"], 2);
        QCOMPARE(json["sentences"][1]["text"], "The tenant shall pay five (7) euros.");
        QCOMPARE(formalex({"review", path, "--strict"}).status, 1);
        QCOMPARE(formalex({"review", path + ".missing"}).status, 2);
    }

    void everyFormatSaysThatAnotherLanguageWasNotRead()
    {
        const QString path =
            fileWith(QByteArray("Der Mieter darf die Wohnung nicht vermieten. ").repeated(9), "miete.txt");
        for (const char *format : {"text", "brief", "json"}) {
            const Ran ran = formalex({"review", path, "--format", format});
            QCOMPARE((ran.out + ran.err).count("its sentences were not read"), 1);
        }
    }

    void reviewWritesADraftThatChecksAlike()
    {
        const QString path = fileWith(
            "Section 1. Use.\nThe tenant shall not smoke.\n\nSection 2. Rights.\nThe tenant may smoke.\n",
            "rules.txt");
        const Ran ran = formalex({"review", path, "--format", "brief", "-o", path + ".fl"});
        QCOMPARE(ran.status, 1);
        QCOMPARE(formalex({"check", path + ".fl", "--format", "brief"}).out, ran.out);
        QCOMPARE(formalex({"review", path, "-o", path + ".fl"}).status, 2);
        QCOMPARE(formalex({"review", path + ".fl", "-o", path + ".fl", "--force"}).status, 2);
        QCOMPARE(formalex({"review", path, "-o", path + ".pdf"}).status, 1);
        QVERIFY(contentsOf(path + ".pdf").startsWith("%PDF"));
    }

    void answerStoresANo()
    {
        const QString path = fileWith("article 1\n> The Provider shall not disclose Usage Data.\narticle "
                                      "2\n> The Provider may sell Usage Data.\n");
        const QJsonValue finding = QJsonDocument::fromJson(
            formalex({"review", path, "--format", "json"}).out.toUtf8())["findings"][0];
        QVERIFY(finding["assumes"][0].toString().contains("selling Usage Data"));
        QVERIFY(finding["safety"].toDouble() < 1);
        QCOMPARE(formalex({"answer", path, "perhaps", "--finding", "1", "-o", path}).status, 2);
        QCOMPARE(formalex({"answer", path, "no", "--finding", "2", "-o", path}).status, 2);
        QCOMPARE(formalex({"answer", path, "no", "--finding", "1", "-o", path}).status, 0);
        QVERIFY(contentsOf(path).startsWith("reject assumption"));
        QCOMPARE(formalex({"review", path}).status, 0);
    }

    void mendListsAndApplies()
    {
        const QString path =
            fileWith("actions Leave, Refund\narticle 7\n> Within 30 days.\nr: O(Leave -> within 30 days "
                     "Refund)\narticle 8\ns: O(Leave -> for 45 days !Refund)\n");
        const Ran listed = formalex({"mend", path});
        QCOMPARE(listed.status, 0);
        QVERIFY2(listed.out.contains("1) Allow at least 45 days in article 7"), qPrintable(listed.out));
        const QString mended = m_folder.filePath("mended.fl");
        QCOMPARE(formalex({"mend", path, "--finding", "1", "--choice", "1", "-o", mended}).status, 0);
        QCOMPARE(formalex({"check", mended, "--format", "brief"}).out, "coherent\n");
        QVERIFY(
            formalex({"mend", path, "--finding", "1", "--choice", "1"}).out.contains("> Within 30 days."));
        QVERIFY(formalex({"mend", path, "--finding", "1", "--choice", "1", "--with-text"})
                    .out.contains("> Within 45 days."));
        for (const QStringList &wrong : {QStringList{"--finding", "2"},
                                         {"--finding", "1", "--choice", "9"},
                                         {"--choice", "1"},
                                         {"--finding", "1", "--choice", "2", "-o", mended}})
            QCOMPARE(formalex(QStringList{"mend", path} + wrong).status, 2);
    }

    void compareTellsWhatChanged()
    {
        const QString mended = FORMALEX_SOURCE_DIR "/tests/cases/university-mended.fl";
        const Ran same = formalex({"compare", university, university, "--format", "brief"});
        QCOMPARE(same.status, 0);
        QCOMPARE(same.out + same.err, "same\n");
        const Ran text = formalex({"compare", university, mended});
        QCOMPARE(text.status, 1);
        QVERIFY2(text.out.contains("Ruled out before, and lawful now:") &&
                     text.out.contains("It removes 3 defects."),
                 qPrintable(text.out));
        const QJsonObject json =
            QJsonDocument::fromJson(
                formalex({"compare", mended, university, "--format", "json"}).out.toUtf8())
                .object();
        QCOMPARE(json["verdict"].toString(), "different");
        QCOMPARE(json["defectsCame"].toArray().size(), 3);
        QVERIFY(!json["stricter"][0]["timelines"].toArray().isEmpty());
        QCOMPARE(formalex({"compare", university, fileWith("O(A)\n")}).status, 2);
        QCOMPARE(formalex({"compare", university, mended, "-o", mended}).status, 2);
    }

    void aDraftWithNoEncodingHasNothingToCheckYet()
    {
        const QString path = fileWith("article 1\n> The tenant shall pay.\n");
        const Ran ran = formalex({"check", path});
        QCOMPARE(ran.status, 1);
        QVERIFY2(ran.out.startsWith("Nothing to check yet") && !ran.out.contains("Error"),
                 qPrintable(ran.out));
        QCOMPARE(formalex({"check", path, "--format", "brief"}).out, "unrealizable-background\n");
    }

    void newWordingIsBroughtInAndCounted()
    {
        const QString draft =
            fileWith("article 1\r\n> Nobody may park in the yard.\r\naction Park\r\nF(Park)\r\n");
        const QString text = fileWith(
            "Article 1. Guests sign the book.\nArticle 2. Nobody may park in the big yard.", "new.txt");
        const Ran ran = formalex({"import", text, "--into", draft, "-o", draft});
        QCOMPARE(ran.status, 0);
        QVERIFY2(ran.out.contains("Article 2: Was article 1. “in the yard.” now reads “in the big yard.”."),
                 qPrintable(ran.out));
        QVERIFY(contentsOf(draft).endsWith("\r\naction Park\r\nF(Park)\r\n"));
        QVERIFY(formalex({"check", draft}).out.simplified().contains("1 article has new wording"));
        QCOMPARE(
            QJsonDocument::fromJson(formalex({"check", draft, "--format", "json"}).out.toUtf8())["reworded"],
            1);
        QCOMPARE(
            formalex({"import", fileWith("No articles.", "none.txt"), "--into", draft, "-o", draft}).status,
            2);
    }

    void noCommandWritesOverARegulation()
    {
        const QString text = "action A\nF(A)\n";
        const QString draft = fileWith(text, "law");
        const QString other = fileWith(text, "other.fl");
        QVERIFY(QFile::link(draft, draft + ".smv"));
        for (const QString &output : {draft, draft + ".smv", other}) {
            for (const QStringList &command : {QStringList{"export", draft, "--to", "smv"},
                                               {"report", draft},
                                               {"compare", draft, draft}}) {
                QCOMPARE(formalex(command + QStringList{"-o", output}).status, 2);
                QCOMPARE(contentsOf(output), text);
            }
        }
    }

    void outputThatIsLostIsAnError()
    {
        const QString text = fileWith("Article 1. All may row.", "law.txt");
        for (const QStringList &command :
             {QStringList{"export", university, "--to", "dot"}, {"import", text}, {"check", university}}) {
            const Ran ran = formalex(command, "exec >/dev/full");
            QCOMPARE(ran.status, 2);
            QVERIFY(ran.err.contains("cannot be written"));
        }
    }

    void aPartThatAppliesToNobodyIsPointedOut()
    {
        const Ran ran = formalex({"check", fileWith("roles a, b disjoint\naction Go only performable by a\n"
                                                    "FORALL(i:a; F(i.Go)) & FORALL(i:b; F(i.Go))\n")});
        QVERIFY2(ran.err.contains(":3:24: warning: This part applies to nobody"), qPrintable(ran.err));
        QVERIFY(ran.out.simplified().contains("A part of line 3 applies to nobody."));
    }

    void theDeepestFormulaFitsASmallStack()
    {
        const QString path =
            fileWith("actions A, B\nF(" + QString("(A & (B | ").repeated(245) + QString("(").repeated(500) +
                     'A' + QString(")").repeated(990) + ")\nP(A)\n");
        QCOMPARE(formalex({"check", path}, "ulimit -s 256").status, formalex({"check", path}).status);
        QCOMPARE(formalex({"export", path, "--to", "smv"}, "ulimit -s 256").status, 0);
    }

    void namesTheLimitThatIsPassed_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("limit");
        QString roles = "roles r0";
        for (int i = 1; i < 15; ++i)
            roles += QString(", r%1").arg(i);
        QTest::newRow("size") << QString(21 << 20, '\n') << "20 MB";
        QTest::newRow("nesting") << "action A\nO(" + QString(100000, '(') << "1000";
        QTest::newRow("agents") << roles + ", a, b, c, d, e, f, g, h, i, j"
                                << "65536";
        QTest::newRow("counter") << "counter c max value 1000001"
                                 << "1000000";
        QTest::newRow("written out") << roles + "\naction A\nFORALL(i, j; F(i.A & j.A))"
                                     << "2000000";
    }

    void namesTheLimitThatIsPassed()
    {
        QFETCH(QString, text);
        QFETCH(QString, limit);
        const QString path = fileWith(text);
        const Ran ran = formalex({"check", path});
        QCOMPARE(ran.status, 2);
        QVERIFY2(ran.err.startsWith(path) && ran.err.contains(limit), qPrintable(ran.err));
    }
};

const Suite suite(__FILE__, runSuite<CommandLineTest>);

} // namespace fl::test::command_line_test

#include "command_line_test.moc"
