// Tests that work is never lost: failed and killed saves, changes made outside, and recovery copies.

#include "model/document/draft_file.h"
#include "model/document/recovery.h"
#include "tests/runner/suite.h"
#include "tests/support/scratch.h"

#include <QProcess>
#include <QRandomGenerator>
#include <QThread>

#include <cstdio>

#ifdef Q_OS_UNIX
#include <csignal>
#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace fl::test::saving_test {

namespace {

QString version(int number)
{
    return QString("> Version %1 of the draft.\n").arg(number).repeated(4000 + 1000 * number);
}

void sayReady()
{
    std::puts("ready");
    std::fflush(stdout);
}

/// What this program does as a child, until the test kills it or goes away.
int saveForEver(const QString &path)
{
    DraftFile file;
    const QStringList versions = {version(0), version(1)};
    const int next = file.open(path).text == versions[0];
    sayReady();
    for (int turn = next; turn < 10000 && file.save(versions[turn % 2]).saved(); ++turn) {
    }
    return 1;
}

int editForEver(const QString &folder)
{
    Recovery recovery(folder);
    recovery.keep("law.fl", "unsaved año");
    sayReady();
    return std::getchar();
}

#ifdef Q_OS_LINUX
constexpr const char *accessList = "system.posix_acl_access";

/// As Linux stores it: the owner may write, and the group and `user` may read.
QByteArray listThatLetsRead(quint8 user)
{
    return QByteArray::fromHex("02000000 01000600ffffffff 02000400" + QByteArray(1, char(user)).toHex() +
                               "000000 04000400ffffffff 10000400ffffffff 20000000ffffffff");
}

bool setAttribute(const QString &path, const char *name, const QByteArray &value)
{
    return setxattr(QFile::encodeName(path), name, value.constData(), value.size(), 0) == 0;
}

QByteArray attributeOf(const QString &path, const char *name)
{
    QByteArray value(1000, Qt::Uninitialized);
    const ssize_t size = getxattr(QFile::encodeName(path), name, value.data(), value.size());
    return size < 0 ? "(none)" : value.first(size);
}
#endif

bool startChild(QProcess &child, const QStringList &arguments)
{
    child.start(QCoreApplication::applicationFilePath(), QStringList("saving_test") + arguments);
    return child.waitForReadyRead(120000);
}

} // namespace

class SavingTest : public QObject
{
    Q_OBJECT

private slots:
    void aNewDraftIsUtf8()
    {
        const Scratch scratch;
        DraftFile file;
        QVERIFY(!file.save("año\n").saved());
        QVERIFY(file.saveAs(scratch.path(), "año\n").saved());
        QCOMPARE(scratch.read(), "año\n");
        QCOMPARE(file.path(), scratch.path());
    }

    void aFailureLeavesTheDraftWhereItWas()
    {
        const Scratch scratch;
        DraftFile file;
        file.open(scratch.write("old"));
        QVERIFY(file.open(scratch.write("%PDF-1.4", "law.pdf")).error.contains("PDF"));
        QVERIFY(file.saveAs(scratch.path("gone/draft.fl"), "new").error.contains("does not exist"));
        QVERIFY(file.saveAs(scratch.folder(), "new").error.contains("folder"));
        QVERIFY(file.save("new").saved());
        QCOMPARE(scratch.read(), "new");
    }

    void aReadOnlyFileIsLeftAlone()
    {
        const Scratch scratch;
        DraftFile file;
        QFile::setPermissions(scratch.write("old"), QFile::ReadOwner);
        file.open(scratch.path());
        QVERIFY(file.save("new").error.contains("read-only"));
        QCOMPARE(scratch.read(), "old");
    }

#ifdef Q_OS_UNIX
    void permissionsAndLinksSurvive()
    {
        const Scratch scratch;
        QFile::setPermissions(scratch.write("old"), QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup);
        const auto permissions = QFile::permissions(scratch.path());
        QVERIFY(QFile::link(scratch.path(), scratch.path("link.fl")));
        DraftFile file;
        file.open(scratch.path("link.fl"));
        QVERIFY(file.save("new").saved());
        QCOMPARE(scratch.read(), "new");
        QCOMPARE(QFile::permissions(scratch.path()), permissions);
        QVERIFY(QFileInfo(scratch.path("link.fl")).isSymLink());
    }

    void aSharedFileKeepsItsOwnerAndGroup()
    {
        if (geteuid() != 0)
            QSKIP("skipped: only an administrator can act as two users");
        constexpr uid_t author = 4001;
        constexpr uid_t colleague = 4002;
        constexpr gid_t team = 4100;
        const QTemporaryDir folder;
        const QString path = folder.filePath("law.fl");
        const QByteArray name = QFile::encodeName(path);
        QVERIFY(DraftFile().saveAs(path, "first").saved());
        QVERIFY(chmod(QFile::encodeName(folder.path()), 0777) == 0 && chown(name, author, team) == 0 &&
                chmod(name, 0660) == 0);
        for (const auto &[user, text] : {std::pair<uid_t, QString>{0, "second"},
                                         {author, "third"},
                                         {colleague, "a longer one"},
                                         {colleague, "short"}}) {
            const auto restore = qScopeGuard(
                [] { QVERIFY(seteuid(0) == 0 && setegid(0) == 0 && setgroups(0, nullptr) == 0); });
            QVERIFY(setgroups(1, &team) == 0 && setegid(user) == 0 && seteuid(user) == 0);
            QCOMPARE(DraftFile().saveAs(path, text).error, "");
            struct stat saved = {};
            QVERIFY(stat(name, &saved) == 0 && saved.st_uid == author && saved.st_gid == team &&
                    (saved.st_mode & 0777) == 0660);
            QCOMPARE(readTextFile(path).text, text);
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("law.fl"));
        }
    }

    void aPipeIsNeitherOpenedNorReplaced()
    {
        const Scratch scratch;
        QCOMPARE(mkfifo(QFile::encodeName(scratch.path()).constData(), 0600), 0);
        DraftFile file;
        QVERIFY(file.open(scratch.path()).error.contains("pipe"));
        QVERIFY(file.saveAs(scratch.path(), "new").error.contains("pipe"));
    }

    // A short text stays in Qt's buffer until the last moment, and a long one does not.
    void runningOutOfSpaceKeepsTheOldFile()
    {
        const Scratch scratch;
        DraftFile file;
        file.open(scratch.write("old"));
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        for (const int size : {200, 200000}) {
            setrlimit(RLIMIT_FSIZE, &tight);
            const SaveResult result = file.save(QString(size, 'x'));
            setrlimit(RLIMIT_FSIZE, &usual);
            QVERIFY(!result.saved());
            QCOMPARE(scratch.read(), "old");
        }
        QCOMPARE(QDir(scratch.folder()).entryList(QDir::Files | QDir::Hidden), {"draft.fl"});
        QVERIFY(file.save(QString(200, 'x')).saved());
    }
#endif

#ifdef Q_OS_LINUX
    void attributesStayAndNoneAreInherited()
    {
        const Scratch scratch;
        const QString plain = scratch.write("old", "plain.fl");
        const QString shared = scratch.write("old", "shared.fl");
        QFile::setPermissions(plain, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup);
        const auto permissions = QFile::permissions(plain);
        if (!setAttribute(plain, "user.matter", "Lease 12") ||
            !setAttribute(shared, accessList, listThatLetsRead(41)) ||
            !setAttribute(scratch.folder(), "system.posix_acl_default", listThatLetsRead(42)))
            QSKIP("skipped: this file system has no access lists or extended attributes");
        for (const QString &path : {plain, shared, scratch.path("new.fl")})
            QCOMPARE(DraftFile().saveAs(path, "new").error, "");
        QCOMPARE(attributeOf(plain, "user.matter"), "Lease 12");
        QCOMPARE(attributeOf(plain, accessList), "(none)");
        QCOMPARE(QFile::permissions(plain), permissions);
        QCOMPARE(attributeOf(shared, accessList), listThatLetsRead(41));
        QCOMPARE(attributeOf(scratch.path("new.fl"), accessList), listThatLetsRead(42));
    }
#endif

    void aChangeOutsideIsNotOverwritten()
    {
        const Scratch scratch;
        DraftFile file;
        file.open(scratch.write("ours"));
        scratch.write("ours");
        QCOMPARE(file.outsideChange(), OutsideChange::None);

        scratch.write("them");
        QCOMPARE(file.outsideChange(), OutsideChange::Modified);
        const SaveResult refused = file.save("edited");
        QVERIFY(refused.changedOutside && !refused.saved());
        QCOMPARE(scratch.read(), "them");

        file.acknowledgeOutsideChange();
        QVERIFY(file.save("edited").saved());
        QCOMPARE(file.outsideChange(), OutsideChange::None);

        QFile::remove(scratch.path());
        QCOMPARE(file.outsideChange(), OutsideChange::Removed);
        QVERIFY(file.save("edited").saved());
        QCOMPARE(scratch.read(), "edited");
    }

    void killingDuringASaveNeverDamagesTheFile()
    {
        const Scratch scratch;
        const QByteArrayList versions = {version(0).toUtf8(), version(1).toUtf8()};
        scratch.write(versions[0]);
        QRandomGenerator random(4);
        QSet<qsizetype> seen;
        for (int round = 0; round < 200; ++round) {
            QProcess child;
            QVERIFY(startChild(child, {"--save", scratch.path()}));
            QThread::usleep(random.bounded(30000));
            child.kill();
            QVERIFY(child.waitForFinished());
            QCOMPARE(child.exitStatus(), QProcess::CrashExit);
            seen.insert(versions.indexOf(scratch.read()));
            QVERIFY(!seen.contains(-1));
        }
        QCOMPARE(seen.size(), 2);
    }

    void aDraftIsOfferedBackAfterACrash()
    {
        const Scratch scratch;
        QProcess child;
        QVERIFY(startChild(child, {"--edit", scratch.folder()}));
        Recovery first(scratch.folder());
        QVERIFY(first.abandoned().empty());

        child.kill();
        QVERIFY(child.waitForFinished());
        const auto drafts = first.abandoned();
        QCOMPARE(drafts.size(), 1U);
        QCOMPARE(drafts[0].path, "law.fl");
        QCOMPARE(drafts[0].text, "unsaved año");

        Recovery second(scratch.folder());
        QVERIFY(second.abandoned().empty());
        first.release(drafts[0]);
        QCOMPARE(second.abandoned().size(), 1U);
        second.forget(drafts[0]);
        QVERIFY(QDir(scratch.folder()).isEmpty());
    }

    void windowsKeepTheirOwnCopies()
    {
        const Scratch scratch;
        scratch.write("not a copy", "stray.draft");
        {
            Recovery saved(scratch.folder());
            Recovery unsaved(scratch.folder());
            QCOMPARE(saved.keep("law.fl", "one"), "");
            QCOMPARE(unsaved.keep("law.fl", "two"), "");
            QCOMPARE(unsaved.keep("law.fl", "three"), "");
            QVERIFY(saved.abandoned().empty());
            saved.discard();
        }
        // A draft that is offered and not answered is offered again.
        for (int start = 0; start < 2; ++start) {
            const auto drafts = Recovery(scratch.folder()).abandoned();
            QCOMPARE(drafts.size(), 1U);
            QCOMPARE(drafts[0].text, "three");
        }
    }

    void aCopyOfTheFirstFormatComesBack()
    {
        const Scratch scratch;
        QVERIFY(QFile::copy(FORMALEX_SOURCE_DIR "/tests/format1/recovery.draft", scratch.path("old.draft")));
        const std::vector<RecoveredDraft> drafts = Recovery(scratch.folder()).abandoned();
        QCOMPARE(drafts.size(), 1);
        QCOMPARE(drafts[0].text, "article 1\n> El año.\n");
        QVERIFY(drafts[0].fingerprint.isEmpty());
    }

    void aCopyOfTheSecondFormatComesBack()
    {
        const Scratch scratch;
        QVERIFY(QFile::copy(FORMALEX_SOURCE_DIR "/tests/format2/recovery.draft", scratch.path("old.draft")));
        const std::vector<RecoveredDraft> drafts = Recovery(scratch.folder()).abandoned();
        QCOMPARE(drafts.size(), 1);
        QCOMPARE(drafts[0].text, "article 1\n> El año. Nuevo.\nfact fire\n");
        QCOMPARE(drafts[0].fingerprint.size(), 32);
    }

    void aCopyKnowsWhenItsFileIsNewer()
    {
        const Scratch scratch;
        const QDateTime written = QFileInfo(scratch.write("text")).lastModified();
        QVERIFY((RecoveredDraft{{}, scratch.path(), {}, written.addSecs(-60)}.fileIsNewer()));
        QVERIFY(!(RecoveredDraft{{}, scratch.path(), {}, written.addSecs(60)}.fileIsNewer()));
    }

    void aCopyThatCannotBeKeptIsReported()
    {
        const Scratch scratch;
        QVERIFY(Recovery(scratch.write("a file")).keep({}, "text").contains("No recovery copy"));
    }
};

const Suite suite(__FILE__, [](const QStringList &arguments) {
    if (arguments.value(1) == u"--save")
        return saveForEver(arguments.value(2));
    if (arguments.value(1) == u"--edit")
        return editForEver(arguments.value(2));
    return runSuite<SavingTest>(arguments);
});

} // namespace fl::test::saving_test

#include "saving_test.moc"
