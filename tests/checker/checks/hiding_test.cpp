// Tests on random drafts that no defect hides another, and that a second name changes nothing.

#include "tests/runner/suite.h"
#include "tests/support/comparing.h"
#include "tests/support/random_regulation.h"

#include <QRegularExpression>

#include <random>

namespace fl::test::hiding_test {

namespace {

using Names = QSet<QString>;

/// The names of each finding, with a copy's label read as that of its original.
std::vector<Names> namesIn(const Report &report)
{
    std::vector<Names> all;
    for (const Finding &finding : report.findings) {
        Names &names = all.emplace_back();
        for (QString name : namesOf(*report.theory->regulation, finding))
            names += name.remove("_copy");
    }
    return all;
}

QStringList findingsOf(const QString &text)
{
    QStringList lines = briefOf(reportOf(text)).split('\n', Qt::SkipEmptyParts);
    lines.removeAll("coherent");
    return lines;
}

} // namespace

class HidingTest : public QObject
{
    Q_OBJECT

private slots:
    void aCopyOfARuleLosesNoFinding()
    {
        // What other statements say of a rule would not hold of its copy.
        const QRegularExpression ranking(R"(^.*(prevails over|does not apply).*\n| is exception of \w+)",
                                         QRegularExpression::MultilineOption);
        const QRegularExpression rule(R"(^(k\d): (?!\?)(.*\b(O|F|OE)\(.*)$)",
                                      QRegularExpression::MultilineOption);
        const auto [first, end] = seeds(sanitizedShare(120));
        int kept = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            QString text = seed % 2 == 0 ? "actions Order, Notice\n" + triggeredDraft(seed, 'a')
                                         : randomRegulation(seed, {.roles = seed % 5 == 0,
                                                                   .terms = seed % 3 == 0,
                                                                   .circumstances = true,
                                                                   .overlaps = true});
            text.remove(ranking).replace("ra_", "k");
            const Report before = reportOf(text);
            for (const QRegularExpressionMatch &copied :
                 before.findings.empty() ? QRegularExpressionMatchIterator() : rule.globalMatch(text)) {
                const QString longer = text + copied.captured(1) + "_copy: " + copied.captured(2) + '\n';
                const Report after = reportOf(longer);
                const std::vector<Names> found = namesIn(after);
                // The copy of a rule that is set aside stays in force, and may excuse what comes later.
                const bool isSetAside = std::ranges::any_of(before.setAside, [&](int clause) {
                    return before.theory->regulation->clauses[clause].label.text == copied.captured(1);
                });
                std::vector<Names> wanted = namesIn(before);
                wanted.resize(isSetAside ? 1 : wanted.size());
                for (const Names &names : wanted) {
                    QVERIFY2(
                        std::ranges::any_of(found, [&](const Names &each) { return names.contains(each); }),
                        context(seed, longer, briefOf(after), briefOf(before)));
                    ++kept;
                }
            }
        }
        QVERIFY(2 * kept >= static_cast<int>(end - first));
    }

    void draftsThatShareOnlyTheirTriggersKeepTheirFindings()
    {
        const auto [first, end] = seeds(sanitizedShare(80));
        unsigned bothDefective = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString triggers = "actions Order, Notice\n";
            const QString one = triggeredDraft(seed, 'a');
            const QString other = triggeredDraft(seed, 'b');
            const QStringList ofOne = findingsOf(triggers + one);
            QStringList expected = ofOne + findingsOf(triggers + other);
            expected.sort();
            const QStringList joined = findingsOf(triggers + one + other);
            // A defect that hides one of the other draft may be reported only now. None spans both drafts.
            const bool spansBoth = !joined.filter("ra_").filter("rb_").isEmpty();
            QVERIFY2(std::ranges::includes(joined, expected) && !spansBoth,
                     context(seed, triggers + one + other, joined.join('\n') + '\n', expected.join('\n')));
            bothDefective += !ofOne.isEmpty() && expected.size() > ofOne.size() ? 1 : 0;
        }
        QVERIFY(10 * bothDefective >= end - first);
    }

    void aSecondNameForAnActionChangesNothing()
    {
        const QRegularExpression name(R"(\bB\b)");
        const auto [first, end] = seeds(sanitizedShare(80));
        unsigned renamings = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const bool roles = seed % 4 == 0;
            const QString text = randomRegulation(
                seed,
                {.roles = roles, .terms = seed % 3 == 0, .circumstances = true, .overlaps = seed % 2 == 1});
            std::mt19937 random(seed);
            QString renamed = text;
            for (const QRegularExpressionMatch &use : name.globalMatch(text, text.indexOf("\nk0:"))) {
                if (random() % 3 != 0)
                    renamed[use.capturedStart()] = 'Z';
            }
            renamings += renamed != text ? 1 : 0;
            renamed += QString(roles ? "impersonal " : "") + "action Z\n" +
                       (seed % 5 == 0 ? "B is the same as Z\n" : "Z is the same as B\n");
            const QString expected = briefOf(reportOf(text, {.notes = true}));
            const QString got = briefOf(reportOf(renamed, {.notes = true}));
            QVERIFY2(got == expected, context(seed, renamed, got, expected));
        }
        QVERIFY(2 * renamings >= end - first);
    }
};

const Suite suite(__FILE__, runSuite<HidingTest>);

} // namespace fl::test::hiding_test

#include "hiding_test.moc"
