// Tests that a finding is told as one short story, in which nothing could be left out.

#include "checker/checks/stories/storyteller.h"
#include "checker/explain/explanation.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_regulation.h"

#include <QSet>

namespace fl::test::stories_test {

namespace {

QString wordsOf(const std::vector<StoryPart> &parts)
{
    QStringList lines;
    for (const StoryPart &part : parts) {
        lines += part.heading;
        for (const Event &event : part.events)
            lines += event.text;
        lines += part.closing;
    }
    return lines.join('\n');
}

QString storyOf(const QString &text, int finding = 0)
{
    const Report report = reportOf(text);
    Storyteller teller(*report.theory);
    return wordsOf(partsOf(teller.theory(),
                           teller.tell(report.findings.empty() ? std::vector{report.example.value()}
                                                               : report.findings.at(finding).evidence)));
}

/// An action that every ending can do without, or `none`.
int idleAction(const Theory &theory, const std::vector<Evidence> &endings)
{
    QSet<int> moving;
    for (const Evidence &ending : endings) {
        for (const auto &[action, track] : ending.behaviour->tracks) {
            if (contains(track.phases, Phase::Happening))
                moving += action;
        }
    }
    for (const int action : moving) {
        if (std::ranges::all_of(endings, [&](const Evidence &ending) {
                Behaviour without = makeTimeline(theory, ending).behaviour;
                without.tracks.erase(action);
                return bearsOut(theory, ending, without);
            }))
            return action;
    }
    return none;
}

} // namespace

class StoriesTest : public QObject
{
    Q_OBJECT

private slots:
    void theUniversityIsToldBriefly_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("with phrases") << exampleText("university");
        QTest::newRow("as in the article") << caseText("university");
    }

    void theUniversityIsToldBriefly()
    {
        QFETCH(QString, text);
        const Report report = reportOf(text);
        QCOMPARE(count(report.findings), 3);
        Storyteller teller(*report.theory);
        for (const Finding &finding : report.findings) {
            const Story story = teller.tell(finding.evidence);
            const std::vector<StoryPart> parts = partsOf(teller.theory(), story);
            const QByteArray words = wordsOf(parts).toUtf8();
            QVERIFY2(parts.size() == 3 && count(parts[0].events) <= 6 && !words.contains("for ever"), words);
            QCOMPARE(story.endings[0].actions, story.endings[1].actions);
            for (const Timeline &ending : story.endings) {
                for (const auto &[action, track] : ending.behaviour.tracks) {
                    const bool onceIsEnough =
                        QStringList{"BorrowBook", "ReturnBook", "CommitFault", "OpenSelection"}.contains(
                            report.theory->actionName(action));
                    QVERIFY2(!onceIsEnough || std::ranges::count(track.phases, Phase::JustHappened) <= 1,
                             words);
                }
            }
        }
    }

    void aRepairedBreachIsNotCalledBroken()
    {
        const QString story = storyOf(exampleText("university"));
        QVERIFY2(story.count("is now repaired") == 2 && story.count("so that rule is broken") == 2 &&
                     !story.contains("satisfies"),
                 qPrintable(story));
    }

    void aMissedDeadlineIsSeenToPass()
    {
        const QString story = storyOf(caseText("term-too-short"));
        QVERIFY2(story.contains("Day 31") && story.contains("has run out"), qPrintable(story));
    }

    void whatNeverHappensIsSaidToNeverHappen()
    {
        const QString story = storyOf("actions Ask, Answer\nO(Ask -> <> Answer)\nF(Answer)\n");
        QVERIFY2(story.contains("never"), qPrintable(story));
    }

    void aFindingNamesThePeopleThatItCatches()
    {
        const Report report = reportOf(exampleText("lease"));
        QCOMPARE(explain(*report.theory, findingOf(report, FindingKind::SituationalConflict)).agents,
                 "This concerns a tenant who is the caretaker.");
    }

    void aCoherentDraftIsShownAtWork()
    {
        const QString story =
            storyOf("actions Order, Deliver, Smoke\nO(Order -> within 5 days Deliver)\nF(Smoke)\n");
        QVERIFY2(story.contains("orders") && story.contains("delivers") && !story.contains("smokes"),
                 qPrintable(story));
    }

    void everyStoryReplaysAndNeedsEachAction()
    {
        const auto [first, end] = seeds(150);
        int stories = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, {.actions = 4,
                                                         .roles = seed % 4 == 0,
                                                         .terms = seed % 3 == 0,
                                                         .circumstances = seed % 2 == 0});
            const Report report = reportOf(text);
            Storyteller teller(*report.theory);
            for (const Finding &finding : report.findings) {
                const std::vector<Evidence> endings = teller.endingsOf(finding.evidence);
                const Story story = weave(teller.theory(), endings);
                const QString context =
                    QStringLiteral("seed %1\n%2%3")
                        .arg(QString::number(seed), text, wordsOf(partsOf(teller.theory(), story)));
                for (int i = 0; i < count(endings); ++i)
                    QVERIFY2(bearsOut(teller.theory(), endings[i], story.endings[i].behaviour),
                             qPrintable(context));
                const int idle = idleAction(teller.theory(), endings);
                QVERIFY2(idle == none,
                         qPrintable(context + (idle == none ? "" : report.theory->actionName(idle))));
                stories += int(!endings.empty());
            }
        }
        QVERIFY(5 * stories >= static_cast<int>(end - first));
    }
};

const Suite suite(__FILE__, runSuite<StoriesTest>);

} // namespace fl::test::stories_test

#include "stories_test.moc"
