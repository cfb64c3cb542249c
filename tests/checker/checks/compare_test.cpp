// Tests what `compare` says of two drafts: by cases, and against questions put to each draft by the checker.

#include "checker/checks/compare/compare.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/comparison_wording.h"
#include "model/document/splice.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_regulation.h"
#include "tests/support/statute_generator.h"

namespace fl::test::compare_test {

namespace {

std::shared_ptr<const Regulation> draftOf(const QString &text)
{
    auto regulation = std::make_shared<const Regulation>(readRegulation(text));
    if (hasErrors(regulation->diagnostics))
        qFatal("%s in:\n%s", qPrintable(regulation->diagnostics[0].message), qPrintable(text));
    return regulation;
}

DraftComparison compared(const QString &earlier, const QString &later,
                         DefectSearch search = DefectSearch::NearChanges)
{
    return compare(draftOf(earlier), draftOf(later), {}, search).comparison.value();
}

/// Each story obeys the other draft and breaks its own rule.
bool storiesReplay(const DraftComparison &comparison)
{
    Storyteller teller(*comparison.theory);
    for (const auto &[title, changes] : sectionsOf(comparison)) {
        for (const RuleChange &change : *changes) {
            const Behaviour told = teller.tell({change.evidence.value()}).endings.at(0).behaviour;
            Evidence withItsRule = change.evidence.value();
            auto rules = std::make_shared<RuleSet>(*withItsRule.rules);
            (*rules)[change.clause] = Force::AsWritten;
            withItsRule.rules = rules;
            if (!bearsOut(teller.theory(), change.evidence.value(), told) ||
                bearsOut(teller.theory(), withItsRule, told))
                return false;
        }
    }
    return true;
}

QStringList kindsOf(const Report &report, const std::vector<int> &findings)
{
    QStringList kinds;
    for (const int index : findings)
        kinds += kindName(report.findings[index].kind);
    return kinds;
}

} // namespace

class CompareTest : public QObject
{
    Q_OBJECT

private slots:
    void tellsWhatChanged_data()
    {
        QTest::addColumn<QString>("earlier");
        QTest::addColumn<QString>("later");
        QTest::addColumn<QString>("brief");
        const QString acts = "actions Ask, Pay\nfact late\n";
        const auto row = [&acts](const char *name, const QString &earlier, const QString &later,
                                 const char *brief) {
            QTest::newRow(name) << acts + earlier + '\n' << acts + later + '\n' << brief;
        };
        row("a shorter term", "r: O(Ask -> within 30 days Pay)", "r: O(Ask -> within 72 hours Pay)",
            "stricter r\n");
        row("a longer term", "r: O(Ask -> within 30 days Pay)", "r: O(Ask -> within 2 months Pay)",
            "looser r\n");
        row("other units", "r: O(Ask -> within 14 days Pay)", "r: O(Ask -> within 2 weeks Pay)", "same\n");
        row("a shorter month", "r: O(Ask -> within 1 month Pay)",
            "a month lasts 28 days\nr: O(Ask -> within 1 month Pay)", "stricter r\n");
        row("other words", "article 1\n> One.\nr: F(Pay & late)", "article 9\n> Nine.\ns: O(late -> !Pay)",
            "same\n");
        row("one rule as two", "r: F(Pay | Ask)", "s: F(Pay)\nt: F(Ask)", "same\n");
        row("a rule that follows", "r: F(Pay)", "r: F(Pay)\ns: F(Pay & late)", "same\n");
        row("an exemption", "r: F(Pay)", "r: F(Pay)\nr does not apply if late", "looser r\n");
        row("an exception", "r: F(Pay)", "r: F(Pay)\np: P(Pay given that late) is exception of r",
            "looser r\n");
        row("a priority turned round", "r: O(Ask -> Pay)\ns: F(Pay & late)\nr prevails over s",
            "r: O(Ask -> Pay)\ns: F(Pay & late)\ns prevails over r", "looser r\nstricter s\n");
        row("a reparation", "r: F(Ask)", "r: F(Ask) repaired by <> Pay", "looser r\n");
        row("a new act", "", "action Smoke\nr: F(Smoke)", "stricter r\n");
        row("an act that goes", "action Smoke\nr: F(Smoke)", "", "looser r\n");
        row("an act with no rule", "r: F(Pay)", "action Smoke\nr: F(Pay)", "same\n");
        row("a new name", "action A \"smoke\"\nr: F(A)", "action B \"smoke\"\nr: F(B)", "same\n");
        row("a step in a scale", "fact risk one of low, high\nr: F(Pay & risk >= high)",
            "fact risk one of low, some, high\nr: F(Pay & risk >= some)", "stricter r\n");
        row("outputs in another order", "action Rule output values {yes_, no_}\nr: F(Rule & Rule.no_)",
            "action Rule output values {no_, yes_}\nr: F(Rule & Rule.no_)", "same\n");
        row("a cap", "action Take with amount\nr: F(Take.amount > 100)",
            "action Take with amount\nr: F(Take.amount > 99)", "stricter r\n");
        row("an exclusion", "r: F(Pay & late)", "r: F(Pay & late)\nAsk # Pay", "background exclusion\n");
        row("a requirement", "action Go", "action Go requires that late", "background Go\n");
        row("a contradiction mended", "r: OE(Pay)\ns: F(Pay)", "r: OE(Pay)\nt: F(Ask)", "looser s\n");
        row("two contradictions", "r: OE(Pay)\ns: F(Pay)", "r: OE(Pay)\ns: F(Pay)\nt: F(Ask)", "same\n");
        row("cents", "action Take with amount\nr: F(Take.amount > 100)",
            "action Take with amount\nr: F(Take.amount > 99.50)", "stricter r\n");
        row("cents that go", "action Take with amount\nr: F(Take.amount > 12.5)",
            "action Take with amount\nr: F(Take.amount > 125)", "looser r\n");
        row("zeros", "fact rate from 0 to 9\nr: F(Pay & rate > 5)",
            "fact rate from 0 to 9.0\nr: F(Pay & rate > 5.00)", "same\n");
        row("a finer step", "fact rate from 0 to 9\nr: F(Pay & rate > 5 & rate < 6)",
            "fact rate from 0 to 9\nr: F(Pay & rate > 5 & rate < 6.0)", "background step\n");
        row("a lower count", "r: F(Ask more than 2 times in 1 month)",
            "r: F(Ask more than 1 time in 1 month)", "stricter r\n");
        row("a count in a shorter month", "r: F(Ask more than 1 time in 1.5 months)",
            "a month lasts 27 days\nr: F(Ask more than 1 time in 1.5 months)", "looser r\n");
        row("a fact that lasts", "fact day_", "fact day_ lasts at most 1 day", "background day_\n");
        row("a party", "action Go by tenant", "action Go by landlord", "background Go\n");
        row("a link that comes", "r: F(Pay)", "r: F(Pay)\nAsk is a kind of Pay", "background link\n");
        row("a link that goes", "Ask is the opposite of Pay", "", "background link\n");
        row("a link turned round", "Ask is a kind of Pay", "Pay is a kind of Ask", "background link\n");
        row("opposites in another order", "Ask is the opposite of Pay", "Pay is the opposite of Ask",
            "same\n");
        row("a name that comes", "r: F(Pay)", "action Settle\nSettle is the same as Pay\nr: F(Settle)",
            "same\n");
        row("a name that goes", "action Settle\nSettle is the same as Pay\nr: F(Settle)", "r: F(Pay)",
            "same\n");
        row("a kind that goes", "action Tip\nTip is a kind of Pay\nr: F(Tip)", "r: F(Pay)", "stricter r\n");
        row("a wider act that goes", "action Act\nPay is a kind of Act\nr: F(Act)", "r: F(Pay)",
            "looser r\n");
        row("an amount under another name",
            "action Settle with amount\nSettle is the same as Pay\nr: F(Settle.amount > 0.5)", "r: F(Pay)",
            "stricter r\n");
        row("a release that comes", "r: O(Ask -> <> Pay)", "r: O(Ask -> <> Pay)\nN(Pay)",
            "background release\n");
        row("a release that changes", "n: N(Pay)", "n: N(Pay given that late)", "background release\n");
        row("a release in other words", "n: N(Pay)", "m: not obligatory(Pay)", "same\n");
        row("a release as an exception", "r: O(Ask -> <> Pay)",
            "r: O(Ask -> <> Pay)\nN(Pay given that late) is exception of r", "looser r\n");
        row("in every case", "p: P(Pay)", "p: P(Pay) in every case", "background every-case\n");
        row("the rest", "r: O(Ask -> Pay)\ns: F(Pay & late)\nr prevails over s",
            "r: O(Ask -> Pay)\ns: F(Pay & late)\nthe rest prevails over s", "same\n");
        row("a permission below the rest", "p: P(Pay given that occurred Ask)\nF(Pay & late)",
            "p: P(Pay given that occurred Ask)\nF(Pay & late)\nthe rest prevails over p",
            "background priority\n");
        row("two deadlines ranked", "r: O(Ask -> within 5 days Pay)\ns: O(Ask -> within 9 days Pay)",
            "r: O(Ask -> within 5 days Pay)\ns: O(Ask -> within 9 days Pay)\nr prevails over s",
            "background priority\n");
        row("a result renamed", "action Rule output values {a \"no\", b}\nr: F(Rule & Rule.a)",
            "action Rule output values {c \"no\", b}\nr: F(Rule & Rule.c)", "same\n");
        row("a wider role", "roles a, b\nr: FORALL(i:a; F(i.Pay))", "roles b, a\nr: FORALL(i; F(i.Pay))",
            "stricter r\n");
        row("a role that goes", "roles a, b\nr: FORALL(i:b; F(i.Pay))", "roles a", "looser r\n");
        row("roles are named", "r: F(Pay)", "roles a\nr: FORALL(i:a; F(i.Pay))", "looser r\nstricter r\n");
        row("roles are dropped", "roles a\nr: FORALL(i:a; F(i.Pay))", "r: F(Pay)", "looser r\nstricter r\n");
    }

    void tellsWhatChanged()
    {
        QFETCH(QString, earlier);
        QFETCH(QString, later);
        QFETCH(QString, brief);
        const DraftComparison comparison = compared(earlier, later);
        QCOMPARE(briefOf(comparison), brief);
        QCOMPARE(comparison.verdict() == DraftComparison::Verdict::Same, brief == "same\n");
        QVERIFY(storiesReplay(comparison));
    }

    void defectsAreFollowedThroughARenumbering()
    {
        const DraftComparison comparison = compared(
            "actions A, B, C\narticle 1\nF(A)\narticle 2\nP(A)\narticle 3\nO(B -> C)\narticle 4\nF(C)\n",
            "actions A, B, C\narticle 1\nO(B -> B)\narticle 2\nF(A)\narticle 3\nP(A)\narticle 4\nO(B -> "
            "C)\n");
        QCOMPARE(kindsOf(comparison.later, comparison.came), QStringList{"vacuous-rule"});
        QCOMPARE(kindsOf(comparison.earlier, comparison.went), QStringList{"situational-conflict"});
    }

    void aLargeDraftIsSearchedNearItsChange()
    {
        const QString earlier = generateStatute(200).text;
        const QString later =
            earlier + "\narticle 200\naction Ask\nnew: O(Ask -> Act147)\nother: F(Act147 & is_case7)\n";
        for (const DefectSearch search : {DefectSearch::NearChanges, DefectSearch::Everywhere}) {
            const DraftComparison comparison = compared(earlier, later, search);
            QVERIFY(kindsOf(comparison.later, comparison.came).contains("situational-conflict"));
            QVERIFY(comparison.went.empty());
            QCOMPARE(describeDefectSearch(comparison).contains("nearest to the changes"),
                     search == DefectSearch::NearChanges);
        }
    }

    void aTextThatChangedAloneIsPointedOut()
    {
        const DraftComparison comparison = compared("action A\narticle 1\n> In 5 days.\nF(A)\n",
                                                    "action A\narticle 1\n> In 9 days.\nF(A)\n");
        QCOMPARE(comparison.verdict(), DraftComparison::Verdict::Same);
        QCOMPARE(comparison.reworded, QStringList{"1"});
    }

    // A rule is implied just where the check of the whole draft calls it redundant.
    void aRuleTakenOutIsLooserUnlessItIsRedundant()
    {
        const auto [first, end] = seeds(150);
        int tried = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, {.actions = 4,
                                                         .roles = seed % 3 == 0,
                                                         .terms = seed % 2 == 0,
                                                         .circumstances = seed % 5 == 0});
            const Report report = reportOf(text, {.notes = true});
            const Regulation &whole = *report.theory->regulation;
            QVERIFY2(briefOf(compared(text, text)) == "same\n", qPrintable(text));
            const auto isVacuous = [](const Finding &finding) {
                return finding.kind == FindingKind::VacuousRule;
            };
            if (!report.example || !report.setAside.empty() || !whole.priorities.empty() ||
                std::ranges::any_of(report.findings, isVacuous))
                continue;
            for (int index = 0; index < count(whole.clauses); ++index) {
                const Clause &clause = whole.clauses[index];
                const QString without = spliced(text, {{clause.span, {}}});
                if (clause.kind != ClauseKind::Rule || hasErrors(readRegulation(without).diagnostics))
                    continue;
                const bool isRedundant = std::ranges::count(report.notes, index, &Finding::subject) > 0;
                const DraftComparison repealed = compared(text, without, DefectSearch::None);
                QVERIFY2(briefOf(repealed) ==
                                 (isRedundant ? "same\n" : "looser " + clause.label.text + '\n') &&
                             storiesReplay(repealed),
                         qPrintable(text + briefOf(repealed)));
                QVERIFY2(briefOf(compared(without, text, DefectSearch::None)) ==
                             briefOf(repealed).replace("looser", "stricter"),
                         qPrintable(text));
                ++tried;
            }
        }
        QVERIFY(5 * tried >= static_cast<int>(end - first));
    }
};

const Suite suite(__FILE__, runSuite<CompareTest>);

} // namespace fl::test::compare_test

#include "compare_test.moc"
