// Tests the replay of terms, which works on stretches of time, against the definitions read moment by moment.

#include "model/behaviour/replay.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"

#include <QRandomGenerator>

namespace fl::test::waves_test {

namespace {

QString randomFormula(QRandomGenerator &random, int depth)
{
    if (depth == 0)
        return random.bounded(2) == 0 ? "p" : "q";
    static const QStringList shapes{"!@",      "@ & @",           "@ | @",           "within # @",
                                    "for # @", "@ in the last #", "@ at least # ago"};
    QString text;
    for (const QChar c : shapes[random.bounded(count(shapes))]) {
        if (c == '@')
            text += '(' + randomFormula(random, random.bounded(depth)) + ')';
        else
            text += c == '#' ? QString("%1 days").arg(random.bounded(1, 12)) : QString(c);
    }
    return text;
}

Behaviour randomBehaviour(QRandomGenerator &random)
{
    Behaviour behaviour{random.bounded(1, 7)};
    behaviour.loopStart = random.bounded(behaviour.length);
    for (int moment = 0; moment < behaviour.length; ++moment) {
        behaviour.facts[0].push_back(random.bounded(2));
        behaviour.facts[1].push_back(random.bounded(2));
        behaviour.delays.push_back(random.bounded(2) * random.bounded(9));
    }
    behaviour.delays.back() = std::max<Grains>(behaviour.delays.back(), 1);
    return behaviour;
}

struct Instant {
    int moment = 0;
    Grains time = 0;
};

/// Far enough that no nest of terms reaches the end from the loop's first round.
std::vector<Instant> writtenOut(const Behaviour &behaviour)
{
    std::vector<Instant> instants;
    Grains time = 0;
    for (int moment = 0; time < 120; moment = behaviour.after(moment)) {
        for (Grains waited = 0; waited < std::max<Grains>(behaviour.delay(moment), 1); ++waited)
            instants.push_back({moment, time + waited});
        time += behaviour.delay(moment);
    }
    return instants;
}

std::vector<bool> byDefinition(const Regulation &regulation, ExprId id, const Behaviour &behaviour,
                               const std::vector<Instant> &instants)
{
    const Expr &expr = regulation.exprs[id];
    std::vector<std::vector<bool>> parts;
    parts.reserve(expr.operands.size());
    for (const ExprId operand : expr.operands)
        parts.push_back(byDefinition(regulation, operand, behaviour, instants));
    std::vector<bool> holds;
    for (int now = 0; now < count(instants); ++now) {
        const auto holdsNow = [now](const std::vector<bool> &part) { return part[now]; };
        const auto isSomewhere = [&](bool value, int step, Grains nearest, Grains farthest) {
            for (int then = now; then >= 0 && then < count(instants); then += step) {
                const Grains apart = std::abs(instants[then].time - instants[now].time);
                if (apart > farthest)
                    break;
                if (apart >= nearest && parts[0][then] == value)
                    return true;
            }
            return false;
        };
        const Grains term = expr.term.number;
        holds.push_back(expr.kind == ExprKind::Fact
                            ? behaviour.facts.at(expr.subject.target)[instants[now].moment] == 1
                        : expr.kind == ExprKind::Not        ? !parts[0][now]
                        : expr.kind == ExprKind::And        ? std::ranges::all_of(parts, holdsNow)
                        : expr.kind == ExprKind::Or         ? std::ranges::any_of(parts, holdsNow)
                        : expr.kind == ExprKind::WithinTerm ? isSomewhere(true, 1, 0, term)
                        : expr.kind == ExprKind::ForTerm    ? !isSomewhere(false, 1, 0, term - 1)
                        : expr.kind == ExprKind::Lately     ? isSomewhere(true, -1, 0, term)
                                                            : isSomewhere(true, -1, term, INT_MAX));
    }
    return holds;
}

} // namespace

class WavesTest : public QObject
{
    Q_OBJECT

private slots:
    void agreeWithTheDefinitions()
    {
        for (quint32 seed = 0; seed < 600; ++seed) {
            QRandomGenerator random(seed);
            const QString text = "facts p, q\nO(within 1 day p)\nO(" + randomFormula(random, 4) + ")\n";
            const auto regulation = std::make_shared<const Regulation>(readRegulation(text));
            QVERIFY2(!hasErrors(regulation->diagnostics), qPrintable(text));
            const std::shared_ptr<Theory> theory = expand(regulation).theory;
            const Behaviour behaviour = randomBehaviour(random);
            const std::vector<Instant> instants = writtenOut(behaviour);
            const std::vector<bool> expected =
                byDefinition(*regulation, regulation->exprs[regulation->clauses[1].formula].operands[0],
                             behaviour, instants);
            Replay replay(*theory, behaviour);
            const Signal actual = replay.signal(theory->instances[1].demand);
            for (int moment = 0; moment < behaviour.length; ++moment) {
                const auto first = std::ranges::find(instants, moment, &Instant::moment) - instants.begin();
                QVERIFY2(actual[moment] == expected[first],
                         qPrintable(QString("seed %1, moment %2: ").arg(seed).arg(moment) + text));
            }
        }
    }
};

const Suite suite(__FILE__, runSuite<WavesTest>);

} // namespace fl::test::waves_test

#include "waves_test.moc"
