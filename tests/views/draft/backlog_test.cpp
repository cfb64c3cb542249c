// Tests that commands on a long draft wait for its reading, keep their order, and lose nothing meanwhile.

#include "tests/runner/suite.h"
#include "views/draft/draft.h"

namespace fl::test::backlog_test {

QString longText()
{
    return "article 1\n> " + QString("Words go on. ").repeated(3000) + "\naction Pay\nrule: OE(Pay)\n";
}

/// Writes the number of clauses before the place.
Backlog::Work counting(Draft &draft)
{
    return [&draft](const Regulation &regulation, Span place) {
        const Splice comment{{place.begin, place.begin}, QString("// %1\n").arg(regulation.clauses.size())};
        return [&draft, comment] { draft.edit("Count", {comment}); };
    };
}

Span ruleIn(const Draft &draft)
{
    return lineAround(draft.text(), draft.text().indexOf("rule:"));
}

class BacklogTest : public QObject
{
    Q_OBJECT

private slots:
    void aShortDraftDoesNotWait()
    {
        Draft draft;
        draft.load("action Pay\nrule: OE(Pay)\n");
        draft.backlog().workOut(this, ruleIn(draft), counting(draft));
        bool wasRead = false;
        draft.backlog().whenRead(this, [&] { wasRead = draft.isRead(); });
        QCOMPARE(draft.text(), "action Pay\n// 1\nrule: OE(Pay)\n");
        QVERIFY(wasRead);
    }

    void aLongOneFollowsWhatIsTypedMeanwhile()
    {
        Draft draft;
        draft.load(longText());
        QString seen;
        draft.backlog().workOut(this, ruleIn(draft), counting(draft));
        draft.backlog().whenRead(this, ruleIn(draft), [&](Span place) {
            seen = draft.regulation()->source({place.begin - 5, place.end});
        });
        QCOMPARE(draft.text(), longText());
        draft.type({{{0, 0}, "action Run\nF(Run)\n"}});
        QTRY_COMPARE(seen, "// 2\nrule: OE(Pay)");
    }

    void workIsFinishedForWhoeverCannotWait()
    {
        Draft draft;
        draft.load(longText());
        bool isDone = false;
        draft.backlog().workOut(this, ruleIn(draft), counting(draft));
        draft.backlog().whenRead(this, [&] { isDone = true; });
        draft.backlog().finishWork();
        QVERIFY(draft.text().endsWith("// 1\nrule: OE(Pay)\n"));
        QTRY_VERIFY(isDone);
        QCOMPARE(draft.text().count("//"), 1);
    }

    void nothingOutlivesItsOwnerOrItsText()
    {
        Draft draft;
        draft.load(longText());
        draft.backlog().workOut(this, ruleIn(draft), counting(draft));
        draft.load(longText());
        auto owner = std::make_unique<QObject>();
        draft.backlog().workOut(owner.get(), ruleIn(draft), counting(draft));
        owner.reset();
        bool isDone = false;
        draft.backlog().whenRead(this, [&] { isDone = true; });
        QTRY_VERIFY(isDone);
        QCOMPARE(draft.text(), longText());
    }
};

const Suite suite(__FILE__, runSuite<BacklogTest>);

} // namespace fl::test::backlog_test

#include "backlog_test.moc"
