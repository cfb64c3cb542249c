// Tests the checker on the LEGOS-SLEEC case studies, against that tool's answers. They are other people's, so
// they are not in the project: FORMALEX_STUDIES names their folder.

#include "checker/checks/check.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

namespace fl::test::studies_test {

namespace {

QString studies()
{
    return qEnvironmentVariable("FORMALEX_STUDIES");
}

QStringList sorted(QStringList names)
{
    names.removeAll("none");
    names.removeDuplicates();
    names.sort();
    return names;
}

} // namespace

class StudiesTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (studies().isEmpty())
            QSKIP("skipped: FORMALEX_STUDIES is not set");
    }

    void holds_data()
    {
        QTest::addColumn<QStringList>("row");
        for (const QString &line :
             test::contentsOf(studies() + "/expected.tsv").split('\n', Qt::SkipEmptyParts).mid(1))
            QTest::newRow(qPrintable(line.section('\t', 0, 0))) << line.split('\t');
    }

    void holds()
    {
        enum { File, InConflict, Redundant, QuestionsThatHold, ImpossiblePermissions };
        QFETCH(QStringList, row);
        const auto expected = [&row](int column) { return sorted(row[column].split(' ')); };
        const Report report = test::reportOf(test::contentsOf(studies() + '/' + row[File]), {.notes = true});
        QVERIFY(report.complete && report.undecided.empty() && report.undecidedNotes.empty());
        const Regulation &regulation = *report.theory->regulation;
        const auto labelled = [&regulation](const std::vector<ClauseAnswer> &answers, Outcome outcome) {
            QStringList labels;
            for (const ClauseAnswer &answer : answers) {
                if (answer.outcome == outcome)
                    labels << regulation.clauses[answer.clause].label.text;
            }
            return sorted(labels);
        };
        QCOMPARE(labelled(report.queries, Outcome::Yes), expected(QuestionsThatHold));
        QCOMPARE(labelled(report.permissions, Outcome::No), expected(ImpossiblePermissions));

        QStringList redundant;
        for (const Finding &note : report.notes)
            redundant += note.kind == FindingKind::RedundantRule ? namesOf(regulation, note) : QStringList();
        QCOMPARE(sorted(redundant), expected(Redundant));

        QStringList inConflict;
        for (const Finding &finding : report.findings) {
            if (finding.kind == FindingKind::SituationalConflict || finding.kind == FindingKind::BlockedDuty)
                inConflict += namesOf(regulation, finding);
        }
        QCOMPARE(inConflict.isEmpty(), expected(InConflict).isEmpty());
        QStringList missed = expected(InConflict);
        missed.removeIf([&inConflict](const QString &label) { return inConflict.contains(label); });
        QCOMPARE(missed, QStringList());
    }
};

const Suite suite(__FILE__, runSuite<StudiesTest>);

} // namespace fl::test::studies_test

#include "studies_test.moc"
