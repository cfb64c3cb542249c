// Tests bringing a new version of the legal text into a draft.

#include "model/import/update/update.h"
#include "model/import/update/word_changes.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"

#include <QRandomGenerator>

namespace fl::test::update_test {

namespace {

const QString fee = "A member must pay the fee within 30 days of the notice.";
const QString ban = "No member may park in the yard of the boathouse.";
const QString leave = "The warden may leave a van there overnight.";
const QString guests = "Guests sign the book at the gate.";

const QString club = "regulation \"Club\"\nactions Notify, Pay\n\n"
                     "article 1 \"Fees\" // ask the treasurer\n> " +
                     fee +
                     "\nO(Notify -> within 30 days Pay)\n\n"
                     "article 2\n> " +
                     ban +
                     "\naction Park\naction Tow\nF(Park | Tow)\n\n"
                     "article 3\n> " +
                     leave + "\nP(Park)\narticle 3 prevails over article 2\n";

/// Articles numbered from 1. What stands before a bar is the title.
QString textOf(const QStringList &articles)
{
    QString text = "Club\n";
    for (int index = 0; index < articles.size(); ++index)
        text += QString("Article %1. %2\n").arg(index + 1).arg(QString(articles[index]).replace('|', '\n'));
    return text;
}

TextUpdate updated(const QString &draft, const QString &text)
{
    const Regulation regulation = readRegulation(draft);
    TextUpdate update = updateText(regulation, importText(text).source);
    if (hasErrors(regulation.diagnostics) || hasErrors(readRegulation(update.text).diagnostics))
        qFatal("There is an error before or in:\n%s", qPrintable(update.text));
    return update;
}

/// Each clause as it is written, after the legal text that it stands under, and before those that prevail
/// over it.
QStringList clausesOf(const QString &draft)
{
    const Regulation regulation = readRegulation(draft);
    QStringList clauses;
    for (const Clause &clause : regulation.clauses) {
        QStringList winners;
        for (const int winner : clause.yieldsTo)
            winners += regulation.source(regulation.clauses[winner].span);
        winners.sort();
        clauses += regulation.headings[clause.heading].legalText.left(12) + regulation.source(clause.span) +
                   winners.join(' ');
    }
    clauses.sort();
    return clauses;
}

} // namespace

class UpdateTest : public QObject
{
    Q_OBJECT

private slots:
    void theSameTextChangesNothing()
    {
        QCOMPARE(updated(club, textOf({"Fees|" + fee, ban, leave})).text, club);
    }

    void renumberingIsFollowed()
    {
        const TextUpdate update = updated(club, textOf({guests, leave, "Fees|" + fee, ban}));
        QCOMPARE(clausesOf(update.text), clausesOf(club));
        QVERIFY(update.text.contains("article 2 prevails over article 4\n"));
        QVERIFY(update.text.contains("article 3 \"Fees\" // ask the treasurer\n"));
        QVERIFY(readRegulation(update.text).rewordings.empty());
        QCOMPARE(summaryOf(update),
                 "Articles reworded: 0. Only renumbered: 3. New: 1. Deleted: 0. Unchanged: 0.");
    }

    void newWordingIsMarkedUntilItIsAsBefore()
    {
        const auto withDays = [](const char *days) {
            return textOf({"Fees|" + QString(fee).replace("30", days), ban, leave});
        };
        const TextUpdate first = updated(club, withDays("60"));
        QCOMPARE(describe(first.changes[0]), "“fee within 30 days of” now reads “fee within 60 days of”.");
        const Regulation second = readRegulation(updated(first.text, withDays("90")).text);
        QCOMPARE(count(second.rewordings), 1);
        QCOMPARE(second.rewordings[0].earlier, fee);
        QCOMPARE(updated(second.text, withDays("30")).text, club);
    }

    void theFlOfADeletedArticleIsSetAside()
    {
        const TextUpdate update = updated(club, textOf({"Fees|" + fee, leave}));
        const Regulation regulation = readRegulation(update.text);
        QCOMPARE(count(regulation.clauses), 2);
        QVERIFY(regulation.priorities.empty());
        for (const char *line : {"\naction Park\n", "\n// action Tow\n", "\n// F(Park | Tow)\n",
                                 "\n// article 3 prevails over article 2\n"})
            QVERIFY2(update.text.contains(line), qPrintable(update.text));
        QCOMPARE(update.notices.size(), 2);
        QCOMPARE(updated(update.text, textOf({"Fees|" + fee, leave})).text, update.text);
    }

    void anotherArticleUnderTheSameNumberGetsNoFl()
    {
        const QString text = updated(club, textOf({"Fees|" + fee, guests, leave})).text;
        QVERIFY2(text.contains("article 2\n> " + guests + "\n\n"), qPrintable(text));
    }

    void exceptionsAndAcceptancesFollowToo()
    {
        const QString draft =
            "action Park\narticle 1\n> " + ban + "\nF(Park)\narticle 2\n> " + leave +
            "\nP(Park) is exception of article 1\naccept vacuous-rule art1_1 because \"Known.\"\n";
        const QString moved = updated(draft, textOf({guests, ban, leave})).text;
        QVERIFY2(moved.contains("is exception of article 2\naccept vacuous-rule art2_1 "), qPrintable(moved));
        const QString alone = updated(draft, textOf({guests, leave})).text;
        QVERIFY2(alone.contains("\nP(Park)\n") && alone.contains("// accept vacuous-rule art1_1"),
                 qPrintable(alone));
    }

    void theRestAndLinksAreCarried()
    {
        const QString draft = "article 1\n> " + ban +
                              "\naction Park\nF(Park)\nthe rest prevails over article 1\narticle 2\n> " +
                              leave + "\naction Stop\nStop is a kind of Park\nP(Stop)\n";
        const QString moved = updated(draft, textOf({guests, ban, leave})).text;
        QVERIFY2(moved.contains("\nthe rest prevails over article 2\n"), qPrintable(moved));
        const QString alone = updated(draft, textOf({guests, leave})).text;
        QVERIFY2(alone.contains("\naction Park\n") && alone.contains("\nStop is a kind of Park\n"),
                 qPrintable(alone));
    }

    void anArticleThatWasSplitStaysSplit()
    {
        const QString draft = "action Park\n\narticle 1.a\n> (a) " + ban +
                              "\nF(Park)\n\narticle 1.b\n> (b) " + leave +
                              "\nP(Park)\narticle 1.b prevails over article 1\n";
        const QString text = updated(draft, textOf({guests, "(a) " + ban + "|(b) " + leave})).text;
        QVERIFY2(
            text.contains("article 2.b\n> (b) " + leave + "\nP(Park)\narticle 2.b prevails over article 2\n"),
            qPrintable(text));
        QVERIFY(!text.contains("reworded"));
        const QString unlettered = QString(draft).remove("(a) ").remove("(b) ");
        QVERIFY(updated(unlettered, textOf({"(a) " + ban + "|(b) " + leave})).text.endsWith(unlettered));
    }

    void articlesThatAreMergedKeepTheirPriority()
    {
        const QString text = updated(club, textOf({"Fees|" + fee, ban + ' ' + leave})).text;
        QVERIFY2(text.contains("\nart2_2 prevails over art2_1\n"), qPrintable(text));
    }

    void anArticleThatNeverHadATextStaysWhereItIs()
    {
        const QString draft =
            "article 1\n> " + ban + "\n\narticle Q\naction Park\n? P(Park)\n\narticle 2\n> " + leave + '\n';
        QVERIFY(updated(draft, textOf({ban, leave})).text.endsWith(draft));
    }

    void aCitationThatWasNotRenumberedIsPointedOut()
    {
        const QString draft =
            "article 1\n> " + ban + "\narticle 2\n> The warden is not bound by article 1 at night.\n";
        QCOMPARE(
            updated(draft, textOf({guests, ban, "The warden is not bound by article 1 at night."})).notices,
            QStringList("Article 3 still cites article 1, which is now article 2."));
    }

    void linesAndQuotationMarksAreNoChange()
    {
        QVERIFY(changesBetween("the \"fee\"\nis due", "the “fee” is  due").empty());
        QCOMPARE(describeChanges("A member must pay.", "A member must not pay."),
                 "“member must pay.” now reads “member must not pay.”.");
    }

    // Articles that differ in a few words are moved, reworded, added and deleted.
    void flStaysWithItsArticle()
    {
        QRandomGenerator random(7);
        const QStringList words =
            QString("pay keep sign moor fee book boat yard oar flag key card gate van rope lamp").split(' ');
        for (int round = 0; round < 200; ++round) {
            const auto sentence = [&](int id) {
                QString text = QString("Holder %1 must").arg(1000 + id);
                for (int word = 0; word < 12; ++word)
                    text += ' ' + words[random.bounded(int(words.size()))];
                return text + " at once.";
            };
            QString draft = "action A\n";
            QStringList articles;
            const int size = random.bounded(3, 15);
            for (int id = 1; id <= size; ++id) {
                articles += sentence(id);
                draft += QString("article %1\n> %2\nr%1: F(A)\n").arg(id).arg(articles.last());
                if (id > 1)
                    draft +=
                        QString("article %1 prevails over article %2\n").arg(id).arg(random.bounded(1, id));
            }
            const QString deleted = articles.takeAt(random.bounded(size));
            articles[0].replace("at once", "within a week");
            articles.insert(random.bounded(size), sentence(99));
            std::shuffle(articles.begin(), articles.end(), random);

            const QString gone = QString("r%1: F(A)").arg(deleted.mid(7, 4).toInt() - 1000);
            QStringList expected = clausesOf(draft);
            expected.removeIf([&](const QString &clause) { return clause.startsWith(deleted.left(12)); });
            for (QString &clause : expected)
                clause = clause.remove(gone).remove(' ');
            const QString text = updated(draft, textOf(articles)).text;
            // A new article of such like words may be taken for a new wording of the deleted one.
            if (!text.contains("// " + gone)) {
                QCOMPARE(count(readRegulation(text).rewordings), 2);
                continue;
            }
            QCOMPARE(clausesOf(text).replaceInStrings(" ", ""), expected);
            QCOMPARE(count(readRegulation(text).rewordings), 1);
        }
    }
};

const Suite suite(__FILE__, runSuite<UpdateTest>);

} // namespace fl::test::update_test

#include "update_test.moc"
