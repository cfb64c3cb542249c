// Tests that the drafts in this folder are decided. Each is a few ordinary rules whose behaviours are long,
// or whose proofs add many terms up. How fast they are is for tests/bench to say.

#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace fl::test::slow_test {

class SlowTest : public QObject
{
    Q_OBJECT

private slots:
    void isDecided_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo &file : QDir(FORMALEX_SOURCE_DIR "/tests/slow").entryInfoList({"*.fl"}))
            QTest::newRow(qPrintable(file.baseName())) << file.filePath().chopped(3);
    }

    void isDecided()
    {
        QFETCH(QString, path);
        const Report report = reportOf(contentsOf(path + ".fl"), {.notes = true});
        QVERIFY(report.undecided.empty() && report.undecidedNotes.empty());
        QCOMPARE(briefOf(report), contentsOf(path + ".expected"));
    }

    void aBehaviourThatIsTooLongIsGivenUp()
    {
        const Report report = reportOf("interval contract delimited by actions Sign-End lasts 10 years\n"
                                       "action Ping\nhourly: O(is_contract -> within 1 hour Ping)\n");
        QVERIFY(!report.undecided.empty());
        QVERIFY(report.undecided[0].failure.reason.contains("recurs too often"));
    }
};

const Suite suite(__FILE__, runSuite<SlowTest>);

} // namespace fl::test::slow_test

#include "slow_test.moc"
