// Tests the checker on the FormaLex authors' own files. They state no licence, so they are not in the
// project: FORMALEX_CORPUS names their folder.

#include "checker/explain/explanation.h"
#include "checker/explain/wording.h"
#include "model/document/text_file.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

namespace fl::test::corpus_test {

namespace {

QString corpus()
{
    return qEnvironmentVariable("FORMALEX_CORPUS");
}

} // namespace

class CorpusTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (corpus().isEmpty())
            QSKIP("skipped: FORMALEX_CORPUS is not set");
    }

    void holds_data()
    {
        QTest::addColumn<QStringList>("row");
        for (const QString &line :
             test::contentsOf(corpus() + "/expected.tsv").split('\n', Qt::SkipEmptyParts).mid(1))
            QTest::newRow(qPrintable(line.section('\t', 0, 0))) << line.split('\t');
    }

    void holds()
    {
        enum { File, Reading, Agents, Legal, ImpossiblePermissions, ImpossibleAlone };
        QFETCH(QStringList, row);
        const CheckResult result = check(readTextFile(corpus() + '/' + row[File]).text);
        QCOMPARE(result.report ? "accept" : "reject", row[Reading]);
        if (!result.report)
            return;
        const Report &report = *result.report;
        const Regulation &regulation = *report.theory->regulation;
        QVERIFY(report.complete && report.undecided.empty());
        QCOMPARE(QString::number(regulation.agents.size()), row[Agents]);

        bool legal = true;
        QStringList permissions;
        QStringList alone;
        for (const Finding &finding : report.findings) {
            legal = legal && finding.kind != FindingKind::NoLegalBehaviour;
            if (finding.kind == FindingKind::ImpossiblePermission)
                permissions << QString::number(regulation.lineOf(regulation.clauses[finding.subject]));
            if (finding.kind == FindingKind::NoLegalBehaviour && finding.clauses.size() == 1) {
                alone << QString::number(regulation.lineOf(regulation.clauses[finding.clauses[0]]));
                QVERIFY(!explain(*report.theory, finding).hint.isEmpty());
            }
        }
        permissions.removeDuplicates();
        const auto listed = [](const QStringList &lines) {
            return lines.isEmpty() ? QString("none") : lines.join(',');
        };
        const std::map<int, QString> found{{Legal, legal ? "yes" : "no"},
                                           {ImpossiblePermissions, listed(permissions)},
                                           {ImpossibleAlone, listed(alone)}};
        for (const auto &[column, value] : found) {
            if (row[column] != u"-")
                QCOMPARE(value, row[column]);
        }
    }
};

const Suite suite(__FILE__, runSuite<CorpusTest>);

} // namespace fl::test::corpus_test

#include "corpus_test.moc"
