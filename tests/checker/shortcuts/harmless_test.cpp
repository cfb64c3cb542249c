// Tests that a rule which is called harmless makes no difference to a situation. That says more than equal
// findings would, since a clash needs both rules to make a difference.

#include "checker/checks/consistency_checks.h"
#include "checker/checks/situations.h"
#include "checker/shortcuts/remedies/harmless.h"
#include "checker/shortcuts/remedies/steering.h"
#include "model/logic/situation.h"
#include "tests/runner/suite.h"
#include "tests/support/comparing.h"
#include "tests/support/drawn_statute.h"
#include "tests/support/random_regulation.h"

namespace fl::test::harmless_test {

namespace {

/// The first rule makes E come five days after T. The second makes T come again six days after A.
const QString twice = "O(T -> within 5 days E)\nO(A -> within 6 days C & for 6 days !C)\n"
                      "O(T -> for 5 days !E)\nO(C -> T)\nactions A, B, C, D, E, G, T\n";
const QString roomy = "O(E -> within 16 days G)\nO(E -> for 8 days !G)\n";

class Draft
{
public:
    explicit Draft(const QString &text, const BackendOptions &backend = {})
        : m_options{.backend = backend}, m_inquiry(theoryOf(text), m_options, {}, {}, m_memory),
          m_steering(m_inquiry),
          m_harmless(m_inquiry.theory, std::bind_front(&Steering::works, &m_steering), true)
    {
        m_inquiry.inForce = std::make_shared<RuleSet>(m_inquiry.theory.clauses.size(), Force::AsWritten);
        checkUnrealizableBackground(m_inquiry);
        checkNoLegalBehaviour(m_inquiry);
        checkContradictingObligations(m_inquiry);
    }

    int size() const { return count(m_inquiry.theory.clauses); }
    int situationsDecided() const { return m_decided; }
    QString labelOf(int clause) const { return m_inquiry.regulation.clauses[clause].label.text; }

    bool isHarmless(int clause, int toOther)
    {
        const std::vector<int> *partners = m_harmless.partnersOf(clause, false);
        return partners != nullptr && !contains(*partners, toOther);
    }

    /// Whether a situation of the two rules' demands can come about only without the first.
    bool makesADifference(int clause, int other)
    {
        for (const DutyRef own : demandsOf(clause)) {
            for (const DutyRef theirs : demandsOf(other)) {
                if (rulesOut(clause, {own, theirs}) || rulesOut(clause, {theirs, own}))
                    return true;
            }
        }
        return false;
    }

private:
    const Duty &duty(DutyRef ref) const { return m_inquiry.theory.instances[ref.instance].duties[ref.index]; }

    std::vector<DutyRef> demandsOf(int clause) const
    {
        std::vector<DutyRef> duties = m_inquiry.dutiesInForce(1);
        std::erase_if(duties, [&](DutyRef ref) {
            return duty(ref).fromReparation || m_inquiry.theory.instances[ref.instance].clause != clause;
        });
        return duties;
    }

    bool rulesOut(int clause, DutyPair pair)
    {
        const Situations situations(m_inquiry, false);
        if (!haveSituation(duty(pair.first), duty(pair.second)) ||
            situations.stepsIn(pair) != Formulas::truth)
            return false;
        Question question = situations.questionOf(pair);
        const Answer answer = m_inquiry.oracle.ask(question);
        m_decided += int(answer.outcome != Outcome::Undecided);
        question.rules = with(question.rules, clause, Force::Off);
        return contains(answer.core, clause) && m_inquiry.oracle.ask(question).possible();
    }

    CheckOptions m_options;
    Memory m_memory;
    Inquiry m_inquiry;
    Steering m_steering;
    Harmless m_harmless;
    int m_decided = 0;
};

/// Whether an act can be timed to suit two occasions, with its finishes merged or at least `spacing` apart.
bool suitsTwo(const Timetable &table, Grains second, Grains spacing)
{
    const auto isFree = [&](Grains time) {
        return time >= table.wait && (time < second || time >= second + table.wait);
    };
    for (Grains one = 0; one <= table.deadline; ++one) {
        for (Grains other = second; other <= second + table.deadline; ++other) {
            if (isFree(one) && isFree(other) && (one == other || other - one >= spacing))
                return true;
        }
    }
    return false;
}

} // namespace

class HarmlessTest : public QObject
{
    Q_OBJECT

private slots:
    void inRandomProcedures_data()
    {
        QTest::addColumn<StatuteShape>("shape");
        QTest::addColumn<int>("draws");
        QTest::newRow("plain") << StatuteShape{.articles = 3, .terms = true, .procedure = true} << 200;
        QTest::newRow("roles") << StatuteShape{.articles = 3, .roles = true, .terms = true, .procedure = true}
                               << 60;
    }

    void inRandomProcedures()
    {
        QFETCH(StatuteShape, shape);
        QFETCH(int, draws);
        const auto [first, end] = seeds(sanitizedShare(draws));
        int decided = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = DrawnStatute(seed, shape).text();
            // A question that is not decided in this time shows nothing.
            Draft draft(text, {.timeoutMs = 500});
            for (int pair = 0; pair < draft.size() * draft.size(); ++pair) {
                const auto [clause, other] = std::div(pair, draft.size());
                if (clause == other || !draft.isHarmless(clause, other))
                    continue;
                QVERIFY2(!draft.makesADifference(clause, other),
                         context(seed, text, draft.labelOf(clause) + " is harmless\n", draft.labelOf(other)));
            }
            decided += draft.situationsDecided();
        }
        QVERIFY(decided > int(end - first));
    }

    void whereAWaitFollows_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::addColumn<bool>("isHarmless");
        QTest::newRow("it is shorter than one case")
            << twice + "O(E -> within 5 days G & for 5 days !G)" << true;
        QTest::newRow("it is half its deadline") << twice + roomy << true;
        QTest::newRow("it has no deadline") << twice + "O(E -> <> G)\nO(E -> for 9 days !G)" << true;
        QTest::newRow("it is neither") << twice + "O(E -> within 12 days G & for 7 days !G)" << false;
        QTest::newRow("it is a ban that looks back")
            << twice + "O(E -> within 12 days G)\nF(G & E in the last 6 days)" << false;
        QTest::newRow("its deadline is a ban that looks back")
            << twice + "O(E -> <> G & for 7 days !G)\nF(G & !(E in the last 5 days))" << false;
        QTest::newRow("it begins with another act")
            << twice + "O(E -> within 5 days G)\nO(A -> for 11 days !G)" << false;
        QTest::newRow("it begins with no act")
            << twice + "O(occurred A -> for 2 days !G)\nO(E -> within 5 days G)" << false;
        QTest::newRow("a ban has no exemption")
            << twice + "O(E -> within 5 days G) unless B\nF(G & occurred A)\nF(B)" << false;
        QTest::newRow("another agent has two cases")
            << "r: FORALL(i; O(i.T -> within 5 days i.E))\nO(A -> within 3 days C & for 3 days !C)\n"
               "FORALL(i; O(i.T -> for 5 days !i.E))\nFORALL(i:b; O(A | C -> i.T))\n"
               "roles a, b disjoint\nimpersonal actions A, C\nactions T, E"
            << false;
    }

    void whereAWaitFollows()
    {
        QFETCH(QString, rules);
        QFETCH(bool, isHarmless);
        Draft draft(rules);
        QCOMPARE(draft.isHarmless(0, 1), isHarmless);
        QCOMPARE(draft.makesADifference(0, 1), !isHarmless);
    }

    void whereAnAmountIsDue_data()
    {
        QTest::addColumn<QString>("other");
        QTest::addColumn<bool>("isHarmless");
        QTest::newRow("a ceiling at that amount") << "O(B -> for 9 days !(Pay.amount > 100))" << true;
        QTest::newRow("a ceiling below it") << "O(B -> for 9 days !(Pay.amount > 99))" << false;
        QTest::newRow("a ceiling that is put the other way")
            << "O(B -> for 9 days (Pay -> Pay.amount < 100))" << false;
        QTest::newRow("a higher amount") << "O(B -> within 5 days Pay.amount > 200)" << true;
        QTest::newRow("a ban on any amount") << "O(B -> for 9 days !Pay)" << false;
    }

    void whereAnAmountIsDue()
    {
        QFETCH(QString, other);
        QFETCH(bool, isHarmless);
        Draft draft("O(A -> within 5 days Pay.amount >= 100)\n" + other +
                    "\nactions A, B\naction Pay with amount\n");
        QCOMPARE(draft.isHarmless(0, 1), isHarmless);
        QCOMPARE(draft.makesADifference(0, 1), !isHarmless);
    }

    // In each, T may have to finish a third time, and the wait for G has room for only two.
    void whereAThirdFinishIsNeeded_data()
    {
        QTest::addColumn<QString>("rules");
        const QString third = "O(D -> T)\nO(%1 -> within 12 days D & for 12 days !D)\n";
        QTest::newRow("two paths lead to it") << twice + third.arg("A");
        QTest::newRow("it brings itself back")
            << twice + "O(C -> within 6 days D & for 6 days !D)\nO(D -> C)";
        QTest::newRow("a rule needs it with no act for an occasion")
            << twice + "O(occurred C -> within 6 days T)";
        QTest::newRow("a rule needs it more than once") << twice + "O(C -> for 12 days within 6 days T)";
        QTest::newRow("the other duty needs two acts")
            << QString(twice).replace("O(A ", "O(A & B ") + third.arg("B");
        QTest::newRow("a reparation leads to it") << twice + third.arg("B") + "F(A) repaired by B";
    }

    void whereAThirdFinishIsNeeded()
    {
        QFETCH(QString, rules);
        QVERIFY(!Draft(rules + '\n' + roomy).isHarmless(0, 1));
    }

    void twoOccasionsGiveTheSpacingThatIsClaimed()
    {
        constexpr Grains longest = 10;
        int claims = 0;
        for (Timetable table{.deadline = 5}; table.deadline <= longest; ++table.deadline) {
            for (table.wait = 0; table.wait <= table.deadline; ++table.wait) {
                for (Grains spacing = 0; spacing <= 2 * longest; ++spacing) {
                    const std::optional<Spacing> claimed = table.spacingAfter({spacing, true});
                    for (Grains second = spacing; claimed && second <= 4 * longest; ++second, ++claims)
                        QVERIFY(suitsTwo(table, second, claimed->least));
                }
            }
        }
        QVERIFY(claims > 0);
    }
};

const Suite suite(__FILE__, runSuite<HarmlessTest>);

} // namespace fl::test::harmless_test

#include "harmless_test.moc"
