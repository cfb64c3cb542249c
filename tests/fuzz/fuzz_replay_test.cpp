// Runs each fuzz target on its seeds and on every input that once broke it.

#include "tests/fuzz/targets.h"
#include "tests/runner/suite.h"

#include <QDir>

namespace fl::test::fuzz_replay_test {

class FuzzReplayTest : public QObject
{
    Q_OBJECT

private slots:
    void inputsBreakNoPromise_data()
    {
        QTest::addColumn<QByteArray>("target");
        QTest::addColumn<QString>("path");
        for (const QByteArray &target : fl::fuzz::targets.keys()) {
            const QDir folder(FORMALEX_SOURCE_DIR "/tests/fuzz/inputs/" + target);
            const QFileInfoList files = folder.entryInfoList(QDir::Files);
            QVERIFY2(!files.isEmpty(), target);
            for (const QFileInfo &file : files)
                QTest::addRow("%s/%s", target.data(), qPrintable(file.fileName()))
                    << target << file.filePath();
        }
    }

    void inputsBreakNoPromise()
    {
        QFETCH(QByteArray, target);
        QFETCH(QString, path);
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        fl::fuzz::targets[target](file.readAll());
    }
};

const Suite suite(__FILE__, runSuite<FuzzReplayTest>);

} // namespace fl::test::fuzz_replay_test

#include "fuzz_replay_test.moc"
