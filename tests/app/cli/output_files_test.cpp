// Tests every command that saves, as a process: what it may replace, and that no fault costs the old file.

#include "tests/runner/suite.h"
#include "tests/support/scratch.h"

#include <QProcess>

#include <sys/stat.h>

namespace fl::test::output_files_test {

namespace {

const QByteArray draft = "actions Leave, Refund\narticle 1\n> Refunds are due within 30 days.\n"
                         "r: O(Leave -> within 30 days Refund)\ns: O(Leave -> for 45 days !Refund)\n"
                         "article 2\n> No Tenant shall smoke.\narticle 3\n> The Tenant may smoke.\n";
const QByteArray lease = "Article 1. Refunds are due within 20 days.\nArticle 2. No Tenant shall smoke.\n";

const QStringList makersOfResults{"report law.fl -o out.pdf",
                                  "compare law.fl law.fl -o out.pdf",
                                  "review lease.txt -o out.pdf",
                                  "review lease.txt -o out.docx",
                                  "export law.fl --to smv -o out.smv",
                                  "export law.fl --to dot -o out.dot",
                                  "export law.fl --language es --to promela -o out.pml"};
const QStringList makersOfDrafts{"import lease.txt -o out.fl",
                                 "review lease.txt -o out.fl",
                                 "import lease.txt --into law.fl -o law.fl",
                                 "suggest law.fl -o law.fl",
                                 "mend law.fl --finding 1 --choice 1 -o law.fl",
                                 "answer law.fl yes --finding 2 -o law.fl"};

/// A folder with a draft and a lease, in which to run a command whose last word is its output.
class Desk : public Scratch
{
public:
    explicit Desk(const QString &command) : output(command.section(' ', -1)), m_command(command)
    {
        write(draft, "law.fl");
        write(lease, "lease.txt");
    }

    int run(const QStringList &options = {}, const QString &fault = {})
    {
        const QString programs = QCoreApplication::applicationDirPath();
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", m_settings.path());
        environment.insert("LD_PRELOAD", "libdisk_faults.so");
        environment.insert("LD_LIBRARY_PATH", programs);
        environment.insert("FORMALEX_FAULT", fault);
        environment.insert("FORMALEX_FAULT_FILE", QDir(folder()).canonicalPath() + '/' + output);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder());
        process.setProcessChannelMode(QProcess::MergedChannels);
        QStringList arguments = m_command.split(' ');
        arguments.last() = environment.value("FORMALEX_FAULT_FILE");
        process.start(programs + "/formalex", arguments + options);
        process.waitForFinished(-1);
        said = process.readAll();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    const QString output;
    QString said;

private:
    QString m_command;
    QTemporaryDir m_settings;
};

} // namespace

class OutputFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void onlyOurOwnResultsAreReplacedUnasked_data()
    {
        QTest::addColumn<QString>("command");
        for (const QString &command : makersOfResults)
            QTest::newRow(qPrintable(command)) << command;
    }

    void onlyOurOwnResultsAreReplacedUnasked()
    {
        QFETCH(QString, command);
        Desk desk(command);
        const QByteArray original =
            "%PDF-1.4\n// The only copy, checked with FormaLex 0.1.0. Signed.\ntrailer\n";
        desk.write(original, desk.output);
        QCOMPARE(desk.run(), 2);
        QVERIFY2(desk.said.contains("--force"), qPrintable(desk.said));
        QCOMPARE(desk.read(desk.output), original);

        QCOMPARE(desk.run({"--force"}), 0);
        QVERIFY(desk.read(desk.output) != original);
        QCOMPARE(desk.run(), 0);
        desk.write({}, desk.output);
        QCOMPARE(desk.run(), 0);
        QVERIFY(!desk.read(desk.output).isEmpty());
    }

    void aReportWithSomeonesNotesIsNoLongerOurs()
    {
        Desk desk(makersOfResults[0]);
        QCOMPARE(desk.run(), 0);
        desk.write(desk.read(desk.output) + "99 0 obj<</Subtype/Text>>endobj trailer<</Prev 9>>\n%%EOF\n",
                   desk.output);
        QCOMPARE(desk.run(), 2);
    }

    void theOldFileSurvivesAFault_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("cause");
        for (const QString &command : makersOfResults.first(5) + makersOfDrafts) {
            for (const auto &[fault, cause] : {std::pair{"failed sync", "Input/output error"},
                                               {"full disk", "The disk is full"},
                                               {"another program", "Another program has changed"}})
                QTest::addRow("%s: %s", fault, qPrintable(command)) << command << fault << cause;
        }
    }

    void theOldFileSurvivesAFault()
    {
        QFETCH(QString, command);
        QFETCH(QString, fault);
        QFETCH(QString, cause);
        Desk desk(command);
        const QByteArray old = desk.output == "law.fl" ? draft : "The old file.\n";
        desk.write(old, desk.output);
        const QStringList files = QDir(desk.folder()).entryList(QDir::Files | QDir::Hidden);
        QCOMPARE(desk.run({"--force"}, fault), 2);
        QVERIFY2(desk.said.contains(desk.output + ": ") && desk.said.contains(cause) &&
                     !desk.said.contains("Wrote"),
                 qPrintable(desk.said));
        QCOMPARE(desk.read(desk.output), fault == "another program" ? old + "// Theirs.\n" : old);
        QCOMPARE(QDir(desk.folder()).entryList(QDir::Files | QDir::Hidden), files);
    }

    void aFileThatAppearsMeanwhileIsKept()
    {
        Desk desk(makersOfDrafts[0]);
        QCOMPARE(desk.run({}, "another program"), 2);
        QCOMPARE(desk.read(desk.output), "// Theirs.\n");
    }

    void aFolderThatFailsToSyncIsNoSuccess()
    {
        Desk desk(makersOfDrafts[0]);
        QCOMPARE(desk.run({}, "failed sync of the folder"), 2);
        QVERIFY2(desk.said.contains("did not confirm"), qPrintable(desk.said));
    }

    void aFileWhoseAttributesCannotBeReadIsOverwrittenWhereItIs()
    {
        Desk desk(makersOfDrafts[2]);
        const QByteArray name = QFile::encodeName(desk.path(desk.output));
        struct stat before = {};
        struct stat after = {};
        QCOMPARE(stat(name, &before), 0);
        QCOMPARE(desk.run({}, "unreadable attributes"), 0);
        QCOMPARE(stat(name, &after), 0);
        QCOMPARE(after.st_ino, before.st_ino);
        QVERIFY(desk.read(desk.output).contains("> Refunds are due within 20 days."));
    }
};

const Suite suite(__FILE__, runSuite<OutputFilesTest>);

} // namespace fl::test::output_files_test

#include "output_files_test.moc"
