// Tests that each FL sample in the README and docs/ gives what its page says, and that links lead somewhere.

#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QRegularExpression>

namespace fl::test::manual_test {

namespace {

QFileInfoList pages()
{
    return QDir(FORMALEX_SOURCE_DIR "/docs").entryInfoList({"*.md"})
           << QFileInfo(FORMALEX_SOURCE_DIR "/README.md");
}

} // namespace

class ManualTest : public QObject
{
    Q_OBJECT

private slots:
    // A sample is coherent, unless a `brief` block right after it says what is found.
    void samplesGiveWhatTheManualSays_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const QRegularExpression sample("```fl\n(.*?)```\n(?:\n```brief\n(.*?)```)?",
                                        QRegularExpression::DotMatchesEverythingOption);
        int samples = 0;
        for (const QFileInfo &page : pages()) {
            for (const QRegularExpressionMatch &match : sample.globalMatch(contentsOf(page.filePath())))
                QTest::addRow("%s %d", qPrintable(page.fileName()), ++samples)
                    << match.captured(1) << (match.hasCaptured(2) ? match.captured(2) : "coherent\n");
        }
        QVERIFY(samples > 15);
    }

    void samplesGiveWhatTheManualSays()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(briefOf(reportOf(text)), expected);
    }

    void linksLeadSomewhere()
    {
        for (const QFileInfo &page : pages()) {
            for (const QRegularExpressionMatch &link :
                 QRegularExpression(R"(\]\(([^)#:]+)[)#])").globalMatch(contentsOf(page.filePath())))
                QVERIFY2(page.dir().exists(link.captured(1)),
                         qPrintable(page.fileName() + ": " + link.captured(1)));
        }
    }
};

const Suite suite(__FILE__, runSuite<ManualTest>);

} // namespace fl::test::manual_test

#include "manual_test.moc"
