// Tests the drafts whose findings were reasoned by hand. Each says in `want` lines what it must give.

#include "checker/checks/mends/mender.h"
#include "checker/explain/explanation.h"
#include "tests/runner/suite.h"
#include "tests/support/comparing.h"

#include <QDir>

namespace fl::test::reasoned_test {

namespace {

/// `finding a b` is met by any finding that names both, `KIND a b` by one of that kind, and `note KIND a b`
/// by such a note.
bool meets(const QStringList &got, const QStringList &want)
{
    const bool isNote = got[0] == u"note";
    const bool isOfItsKind = want[0] == u"finding" ? !isNote && got[0] != u"undecided" : want[0] == got[0];
    return isOfItsKind && std::all_of(want.begin() + 1, want.end(),
                                      [&got](const QString &word) { return got.contains(word); });
}

QString reasonedText(const QString &name)
{
    return contentsOf(FORMALEX_SOURCE_DIR "/tests/cases/reasoned/" + name + ".fl");
}

} // namespace

class ReasonedTest : public QObject
{
    Q_OBJECT

private slots:
    void meetsItsWantLinesWithMendsAndEvidence_data()
    {
        QTest::addColumn<QString>("text");
        for (const QFileInfo &file :
             QDir(FORMALEX_SOURCE_DIR "/tests/cases/reasoned").entryInfoList({"*.fl"}))
            QTest::newRow(qPrintable(file.baseName())) << contentsOf(file.filePath());
    }

    void meetsItsWantLinesWithMendsAndEvidence()
    {
        QFETCH(QString, text);
        std::vector<QStringList> wanted;
        for (const QString &line : text.split('\n').filter("// want:"))
            wanted.push_back(line.split(' ').mid(2));
        QVERIFY(!wanted.empty());
        std::erase(wanted, QStringList{"coherent"});

        const std::shared_ptr<Memory> memory = makeMemory();
        const Report report = reportOf(text, {.notes = true}, memory);
        const QString brief = briefOf(report);
        std::vector<QStringList> got;
        for (const QString &line : brief.split('\n', Qt::SkipEmptyParts)) {
            if (line != u"coherent" && !line.startsWith("note redundant") && !line.startsWith("note similar"))
                got.push_back(line.split(' '));
        }
        for (const QStringList &want : wanted)
            QVERIFY2(std::ranges::any_of(got, [&](const QStringList &line) { return meets(line, want); }),
                     qPrintable(brief));
        for (const QStringList &line : got)
            QVERIFY2(std::ranges::any_of(wanted, [&](const QStringList &want) { return meets(line, want); }),
                     qPrintable(brief));
        QVERIFY(allEvidenceReplays(report));
        for (const auto &[finding, mends] : firstMends(report, {}, memory))
            QVERIFY2(!mends.empty(), qPrintable(kindName(report.findings[finding].kind)));
    }

    void saysWhatDiffers_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("sentence");
        const auto both = [](const QString &first, const QString &second) {
            return "actions Order, Enter\naction Pay with amount\nfacts fire, night\narticle 4\n" + first +
                   "\narticle 9\n" + second + '\n';
        };
        QTest::newRow("deadlines") << both("O(Order -> within 10 days Pay)", "O(Order -> within 30 days Pay)")
                                   << "Article 4 allows 10 days, and article 9 allows 30.";
        QTest::newRow("units") << both("O(Order -> within 72 hours Pay)", "O(Order -> within 1 month Pay)")
                               << "Article 4 allows 72 hours, and article 9 allows 1 month.";
        QTest::newRow("sums") << both("F(Pay.amount > 12.50)", "F(Pay.amount > 20)")
                              << "Article 4 sets the figure at 12.50, and article 9 at 20.";
        QTest::newRow("counts") << both("F(Enter more than 2 times in 1 week)",
                                        "F(Enter more than 3 times in 1 week)")
                                << "Article 4 sets the number of times at 2, and article 9 at 3.";
        QTest::newRow("a permission")
            << both("P(Enter given that fire)", "F(Enter & night)") << "the act is both permitted and barred";
        QTest::newRow("a release") << both("O(Order -> within 10 days Pay)", "N(Pay)")
                                   << "the act is both demanded and waived";
        QTest::newRow("a link") << reasonedText("every-way-of-a-reparation")
                                << "The draft has this link: Paying cash is a way of paying.";
        QTest::newRow("a catch-22") << reasonedText("catch-22") << "leave no way to do it lawfully";
    }

    void saysWhatDiffers()
    {
        QFETCH(QString, text);
        QFETCH(QString, sentence);
        const Report report = reportOf(text);
        QVERIFY(!report.findings.empty());
        const QString message = explain(*report.theory, report.findings[0]).message;
        QVERIFY2(message.contains(sentence), qPrintable(message));
    }
};

const Suite suite(__FILE__, runSuite<ReasonedTest>);

} // namespace fl::test::reasoned_test

#include "reasoned_test.moc"
