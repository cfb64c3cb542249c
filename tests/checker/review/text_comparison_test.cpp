// Tests the comparison of two versions of a text that nobody has encoded.

#include "checker/explain/comparison_wording.h"
#include "checker/review/text_comparison.h"
#include "tests/runner/suite.h"
#include "tests/support/legal_texts.h"

#include <random>

namespace fl::test::text_comparison_test {

const QStringList lease{
    "The Tenant shall pay the rent within 30 days of the invoice.",
    "The Tenant shall not keep a dog in the flat.",
    "The Landlord may inspect the flat. The rent in Article 1 includes water.",
    "The Tenant shall return the keys to the office of the Landlord by post.",
    "\"Quiet Hours\" means 22:00 to 7:00. The Tenant shall not drill during Quiet Hours."};

DraftComparison compared(const QStringList &later)
{
    return compareTexts(articlesOf(lease.join(" || ")), articlesOf(later.join(" || "))).comparison.value();
}

QString accountOf(const DraftComparison &comparison)
{
    const Regulation &merged = *comparison.theory->regulation;
    QStringList lines;
    for (const auto &[head, changes] :
         {std::pair("stricter ", &comparison.stricter), std::pair("looser ", &comparison.looser)}) {
        for (const RuleChange &change : *changes)
            lines += head + citeChanged(merged, change.sentence.value());
    }
    for (const int clause : comparison.permissions)
        lines += describePermission(merged, clause);
    for (const ChangedSentence &sentence : comparison.unread)
        lines += "unread " + citeChanged(merged, sentence);
    for (const bool came : {true, false}) {
        for (const WordedDefect &defect : defectsOf(comparison, came))
            lines += (came ? "came " : "went ") + defect.kind;
    }
    return lines.join("; ");
}

class TextComparisonTest : public QObject
{
    Q_OBJECT

private slots:
    void aChangeIsTold_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("expected");
        QTest::newRow("a shorter term") << "30 days"
                                        << "10 days"
                                        << "stricter Article 1";
        QTest::newRow("a longer term") << "30 days"
                                       << "60 days"
                                       << "looser Article 1";
        QTest::newRow("a ban becomes a right")
            << "shall not keep"
            << "may keep"
            << "looser Article 2; New, in Article 2: The Tenant may keep a dog in the flat.";
        QTest::newRow("the last word of a long act") << "by post"
                                                     << "by hand"
                                                     << "stricter Article 4; looser Article 4";
        QTest::newRow("a definition") << "22:00"
                                      << "20:00"
                                      << "unread Article 5";
        QTest::newRow("words that are read alike") << "shall pay"
                                                   << "must pay"
                                                   << "unread Article 1";
        QTest::newRow("a conflict comes") << "by post."
                                          << "by post. The Tenant may keep a dog in the flat."
                                          << "New, in Article 4 (sentence 2): The Tenant may keep a dog in "
                                             "the flat.; came impossible-permission";
        QTest::newRow("a reference breaks") << "Article 1"
                                            << "Article 9"
                                            << "unread Article 3; came broken-reference";
    }

    void aChangeIsTold()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        const DraftComparison comparison = compared(QStringList(lease).replaceInStrings(before, after));
        QTEST(accountOf(comparison), "expected");
        QVERIFY(comparison.verdict() != DraftComparison::Verdict::Same);
    }

    void aRenumberingIsNoChange()
    {
        QStringList moved = lease;
        moved.move(0, 3);
        QCOMPARE(compared(QStringList(moved).replaceInStrings("Article 1", "Article 4")).verdict(),
                 DraftComparison::Verdict::Same);
        QVERIFY(compared(moved.replaceInStrings("Article 1", "Article 5")).verdict() !=
                DraftComparison::Verdict::Same);
    }

    void aContradictionHidesNoChange()
    {
        const QString both = " || The Tenant shall paint the fence. || The Tenant shall not paint the fence.";
        const QString earlier = lease.join(" || ") + both;
        const CompareResult result =
            compareTexts(articlesOf(earlier), articlesOf(QString(earlier).replace("30 days", "10 days")));
        QCOMPARE(accountOf(result.comparison.value()), "stricter Article 1");
    }

    void noChangedWordPassesForNoChange()
    {
        for (unsigned seed = 0; seed < 30; ++seed) {
            std::mt19937 random(seed);
            QStringList later = lease;
            QString &article = later[qsizetype(random() % later.size())];
            QStringList words = article.split(' ');
            words[qsizetype(random() % words.size())] = seed % 2 == 0 ? "garden" : "";
            article = words.join(' ');
            QVERIFY2(compared(later).verdict() != DraftComparison::Verdict::Same, qPrintable(article));
        }
    }
};

const Suite suite(__FILE__, runSuite<TextComparisonTest>);

} // namespace fl::test::text_comparison_test

#include "text_comparison_test.moc"
