// Tests the way back to Word, from the command line and from the window: review, mend, mark, accept, review
// again.

#include "app/workbench/main_window.h"
#include "app/workbench/notice_bar.h"
#include "app/workbench/word_export.h"
#include "model/import/importer.h"
#include "tests/model/redline/word_views.h"
#include "tests/runner/suite.h"
#include "tests/support/scratch.h"
#include "tests/support/two_documents.h"

#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QSettings>

namespace fl::test::word_export_test {

namespace {

const QStringList rules{"Section 1. Use",     "The Tenant shall not smoke.",
                        "Section 2. Rights",  "The Tenant may smoke.",
                        "Section 3. Parking", "The garage has five (7) places."};

class Desk : public Scratch
{
public:
    Desk() { write(original, "rules.docx"); }

    int run(const QString &command)
    {
        QProcess process;
        process.setWorkingDirectory(folder());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(QCoreApplication::applicationDirPath() + "/formalex", command.split(' '));
        process.waitForFinished(-1);
        said = process.readAll();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    const QByteArray original = wordFile(wordParagraphs(rules));
    QString said;
};

QString noticeOnceWritten(const MainWindow &window)
{
    const auto notice = [&window] { return window.findChild<NoticeBar *>()->text(NoticeBar::Topic::File); };
    return QTest::qWaitFor([&] { return !notice().contains("as soon as"); }, 120000) ? notice() : QString();
}

} // namespace

class WordExportTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_home;

private slots:
    void initTestCase()
    {
        qputenv("XDG_DATA_HOME", m_home.path().toLocal8Bit());
        qputenv("XDG_CONFIG_HOME", m_home.path().toLocal8Bit());
        QCoreApplication::setOrganizationName("FormaLex test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home.path());
    }

    void commentsStandOnTheWordsAndNameTheOtherProvision()
    {
        Desk desk;
        QCOMPARE(desk.run("review rules.docx -o out.docx"), 1);
        QCOMPARE(desk.run("review out.docx -o again.docx"), 1);
        for (const QString name : {"out.docx", "again.docx"}) {
            const QList<SeenComment> comments = commentsIn(desk.read(name)).values();
            QCOMPARE(count(comments), 3);
            QCOMPARE(comments[0].words, rules[1]);
            QVERIFY(comments[0].text.contains("Section 2 says: “The Tenant may smoke.”"));
            QCOMPARE(comments[1].words, rules[3]);
            QVERIFY(comments[1].text.contains("Section 1 says"));
            QCOMPARE(comments[2].words, "five (7)");
        }
    }

    void anAcceptedMendClearsItsFinding_data()
    {
        QTest::addColumn<QStringList>("text");
        QTest::addColumn<QString>("choice");
        QTest::addColumn<QString>("accepted");
        QTest::newRow("a sentence is struck out") << rules.first(4) << "1"
                                                  << "Use\n\narticle 2";
        const QStringList smoking{
            "Section 1. Use", "The Tenant shall pay the rent. The Tenant shall not smoke.",
            "Section 2. Parties", "The Tenant shall clean the yard. During a party, the Tenant may smoke."};
        QTest::newRow("one sentence of several prevails")
            << smoking << "1"
            << "yard. Notwithstanding Section 1, during a party,";
        QTest::newRow("an exemption cites") << smoking << "2"
                                            << "rent. Subject to Section 2, the Tenant shall not";
        QTest::newRow("a term in words and figures")
            << QStringList{"Section 1. Refund",
                           "The Landlord shall return the deposit within thirty (30) days of the return of "
                           "the keys.",
                           "Section 2. Retention",
                           "The deposit shall be returned not earlier than 45 days after the return of the "
                           "keys."}
            << "1"
            << "within 45 days of";
        QTest::newRow("a share")
            << QStringList{"Section 1. Amendments",
                           "An amendment must be approved by at least two-thirds of the members.",
                           "Section 2. Votes",
                           "An amendment must be approved by at least three-fourths of the members."}
            << "1"
            << "three-fourths of the members.\n\narticle 2";
    }

    void anAcceptedMendClearsItsFinding()
    {
        QFETCH(QStringList, text);
        QFETCH(QString, choice);
        QFETCH(QString, accepted);
        Desk desk;
        desk.write(wordFile(wordParagraphs(text)), "rules.docx");
        QCOMPARE(desk.run("review rules.docx -o rules.fl"), 1);
        QCOMPARE(desk.run("mend rules.fl --finding 1 --with-text -o rules.fl --choice " + choice), 0);
        QCOMPARE(desk.run("review rules.fl -o out.docx"), 0);
        QVERIFY2(desk.said.contains("Tracked changes: 1."), qPrintable(desk.said));
        QCOMPARE(desk.run("review out.docx"), 0);
        const QString source = importFile(desk.path("out.docx")).source;
        QVERIFY2(source.contains(accepted), qPrintable(source));
    }

    void nobodysFileIsReplaced()
    {
        Desk desk;
        QCOMPARE(desk.run("import rules.docx -o rules.fl"), 0);
        QCOMPARE(desk.run("review rules.docx --force -o rules.docx"), 2);
        QCOMPARE(desk.run("review rules.fl --force -o rules.docx"), 2);
        QCOMPARE(desk.read("rules.docx"), desk.original);
        desk.write(desk.original, "other.docx");
        QCOMPARE(desk.run("review rules.fl -o other.docx"), 2);
        QCOMPARE(desk.read("other.docx"), desk.original);
        QCOMPARE(desk.run("review rules.fl --force -o other.docx"), 1);
        QCOMPARE(desk.run("review rules.fl -o other.docx"), 1);
    }

    void aMovedOriginalIsAskedFor()
    {
        Desk desk;
        QCOMPARE(desk.run("import rules.docx -o rules.fl"), 0);
        QVERIFY(QFile::rename(desk.path("rules.docx"), desk.path("moved.docx")));
        QCOMPARE(desk.run("review rules.fl -o out.docx"), 1);
        QVERIFY(desk.said.contains("“rules.docx”, was not found"));
        QCOMPARE(desk.run("review rules.fl --original gone.docx -o out.docx"), 2);
        QCOMPARE(desk.run("review rules.fl --original moved.docx -o out.docx"), 1);
        QVERIFY(!unzipped(desk.read("out.docx")).contains("word/styles.xml"));
    }

    void theWindowFollowsTheOriginalAndTracksACorrection()
    {
        Desk desk;
        QCOMPARE(desk.run("review rules.docx -o rules.fl"), 1);
        MainWindow window;
        window.files().open(desk.path("rules.fl"));
        window.store().replaceText(QString(window.draft().text()).replace("(7)", "(5)"), "Correct");
        desk.write(wordFile(wordParagraphs(rules + QStringList{"Section 4. Term", "The term is a year."})),
                   "rules.docx");

        QTimer::singleShot(
            0, &window, [&window] { static_cast<QDialog *>(window.findChild<QFileDialog *>())->accept(); });
        window.findChild<QAction *>("exportWord")->trigger();
        const QString notice = noticeOnceWritten(window);
        QVERIFY2(notice.contains("Comments: 2. Tracked changes: 1. The original has changed"),
                 qPrintable(notice));
        QVERIFY(window.draft().text().contains("The term is a year."));
        QVERIFY(importFile(desk.path("rules (reviewed).docx")).source.contains("five (5)"));

        const QByteArray original = desk.read("rules.docx");
        window.findChild<WordExport *>()->write(desk.path("rules.docx"), {});
        QVERIFY(noticeOnceWritten(window).contains("never changed"));
        QCOMPARE(desk.read("rules.docx"), original);
    }

    void severalDocumentsEachGetTheirFileBack()
    {
        Desk desk;
        desk.write(wordFile(wordParagraphs(masterAgreement)), "master.docx");
        desk.write(wordFile(wordParagraphs(orderForm)), "order.docx");
        QCOMPARE(desk.run("review master.docx order.docx -o out.docx"), 1);
        QVERIFY2(desk.said.contains("out-1.docx. Comments: 2.") &&
                     desk.said.contains("out-2.docx. Comments: 2."),
                 qPrintable(desk.said));
        QCOMPARE(importFile(desk.path("out-2.docx")).source, importFile(desk.path("order.docx")).source);
        QCOMPARE(desk.run("review master.docx out-2.docx -o out.docx --force"), 2);

        QCOMPARE(desk.run("review order.docx master.docx --precedence given --format json"), 0);
        const QJsonObject json =
            QJsonDocument::fromJson(desk.said.mid(desk.said.indexOf('{')).toUtf8()).object();
        QCOMPARE(json["documents"][0]["prevailsOver"][0].toString(), "Master Services Agreement");
        QCOMPARE(json["notes"][0]["kind"].toString(), "gives-way");
        QCOMPARE(json["notes"][0]["passages"][1]["document"].toString(), "master.docx");
        QCOMPARE(json["notes"][0]["passages"][1]["origin"]["from"]["paragraph"].toInt(), 8);
        QCOMPARE(desk.run("review order.docx master.docx --precedence given --strict"), 1);

        QCOMPARE(desk.run("review master.docx order.docx -o both.fl"), 1);
        desk.write(
            wordFile(wordParagraphs(QStringList(masterAgreement).replaceInStrings("30 days", "45 days"))),
            "master.docx");
        QCOMPARE(desk.run("review both.fl -o later.docx"), 1);
        QVERIFY2(desk.said.contains("later-2.docx. Comments: 1. Tracked changes: 0."), qPrintable(desk.said));
    }

    void twoWordFilesAreCompared()
    {
        Desk desk;
        QCOMPARE(desk.run("compare rules.docx rules.docx --format brief"), 0);
        desk.write(
            wordFile(wordParagraphs(QStringList(rules).replaceInStrings("may smoke", "shall not sing"))),
            "new.docx");
        QCOMPARE(desk.run("compare rules.docx new.docx"), 1);
        QVERIFY2(desk.said.contains("The Tenant must not sing.") &&
                     desk.said.contains("It removes 1 defect."),
                 qPrintable(desk.said));
        desk.write(wordFile(wordParagraphs(QStringList(rules).replaceInStrings("garage", "yard"))),
                   "yard.docx");
        QVERIFY(desk.run("compare rules.docx yard.docx --format json") != 0 &&
                desk.said.contains("The yard has"));
    }
};

const Suite suite(__FILE__, runSuite<WordExportTest>);

} // namespace fl::test::word_export_test

#include "word_export_test.moc"
