// Fills in a randomly chosen pattern for each article. In the patterns, %1 is an occasion, %2 the article's
// act, %3 a circumstance, %4 another act, %5 a deadline and %6 a wait.

#include "tests/support/drawn_statute.h"

#include "model/ids.h"

namespace fl::test {

namespace {

const QStringList untimedForms{"a@: O(%1 -> <> %2)",
                               "a@: O(%1 & %3 -> <>_month %2)",
                               "a@: F(%2 & %3)",
                               "a@: F(%2 & !%3) repaired by <> %4",
                               "a@: O(%1 -> %2)",
                               "a@: O(%1 -> <>_{$case} %2) repaired by %4",
                               "a@: O(%1 -> []_{$case} !%2)",
                               "a@: F(%1 & %2)",
                               "a@: O(%1 -> <> %2) unless %3",
                               "a@: P(%2 given that %3)",
                               "a@: F(%2 & !occurred %1)",
                               "a@: O(%1 -> <> %2) repaired by <> %4",
                               "a@: OE(%2)",
                               "a@: F(%1 & %3 & !%2)",
                               "a@: O(%1 -> <>_month %2) unless %3\nb@: F(%2 & %3)",
                               "a@: O(%1 -> <> %2) unless %3\nb@: F(%2 & %3) repaired by <> %4",
                               "a@: O(%1 -> <>_month %2)\nb@: F(%2 & %3)\na@ prevails over b@",
                               "a@: O(%1 -> <> %2)\nb@: F(%2 & %3)\nb@ prevails over a@",
                               "a@: F(%2)\nb@: P(%2 given that %3) is exception of a@"};

const QStringList timedForms{"a@: O(%1 -> <> %2) unless %3",
                             "a@: P(%2 given that %3)",
                             "a@: F(%2 & %3)",
                             "a@: F(%2 & !(%1 in the last 6 days))",
                             "a@: F(%2 & !(%1 at least 2 days ago))",
                             "a@: O(%1 & %3 -> within 6 days %2)",
                             "a@: O(%1 -> within 6 days %2) repaired by within 5 days %4",
                             "a@: O(%1 -> for 2 days !%2)",
                             "a@: O(%1 -> within 1 day %2)",
                             "a@: O(%1 -> within 6 days %2)\nb@: O(%1 -> for 2 days !%2)",
                             "a@: O(%1 -> within 6 days %2) unless %3\nb@: F(%2 & %3)",
                             "a@: O(%1 -> within 5 days %2)\nb@: F(%2 & %3)\nb@ prevails over a@"};

const QString waitingStep = "a@: O(%1 -> within %5 %2)\nb@: O(%1 -> for %6 !%2)";
const QStringList steps{"a@: O(%1 -> within %5 %2)",
                        "a@: O(%1 & %3 -> within %5 %2 & for %6 !%2)",
                        "a@: O(%1 -> <> %2)\nb@: O(%1 -> for %6 !%2)",
                        "a@: O(%1 -> within %5 %2)\nb@: O(%4 -> for %6 !%2)",
                        "a@: O(%1 -> within %5 %2)\nb@: O(%4 -> within %6 %2)",
                        "a@: O(%1 -> within %5 %2)\nb@: F(%2 & %1 in the last %6)",
                        "a@: O(%1 -> within %5 %2)\nb@: F(%2 & !(%1 at least %6 ago))",
                        "a@: O(%1 -> <> %2)\nb@: F(%2 & !(%1 in the last %6))",
                        "a@: O(%1 -> within %5 %2) unless %3\nb@: F(%2 & %3)",
                        "a@: O(%1 -> within %5 %2) unless %3\nb@: F(%2 & %4)",
                        "a@: O(%1 -> within %5 %2) repaired by within %6 %4\nb@: O(%1 -> for %6 !%2)",
                        "a@: F(%2 & !(%1 in the last %5))\nb@: F(%2 & %1 in the last %6)",
                        "a@: O(%1 -> within %5 %2) & O(%1 -> for %6 !%2) & O(%1 -> %2)",
                        "a@: O(%1 & %4 in the last %6 -> within %5 %2)\nb@: O(%1 -> for %6 !%2)",
                        "a@: O(%1 -> <> (%2 & within %5 (%2 at least %6 ago & %2)))"};

} // namespace

DrawnStatute::DrawnStatute(unsigned seed, StatuteShape shape)
    : m_random(seed), m_shape(shape),
      m_acts(shape.articles + 2 + (shape.procedure ? 0 : below(shape.articles)))
{
    m_constraint = constraint();
    while (count(m_articles) < shape.articles)
        m_articles += article(count(m_articles));
}

QString DrawnStatute::constraint()
{
    const QString act = "A" + QString::number(below(m_acts));
    const QString other = "A" + QString::number(below(m_acts));
    const QString local = m_shape.roles ? "local " : "";
    return pick(
        {"", "", "", "", act + " # urgent", act + " # " + other,
         local + "interval extra delimited by actions " + act + "-Shut occurrences 1",
         local + "counter tally max value 1 increases with action " + act + " reaching max impedes actions"});
}

QString DrawnStatute::step(int place)
{
    QString text = below(2) == 0 ? waitingStep : pick(steps);
    const int act = below(10) == 0 ? below(m_acts) : 1 + place % (m_acts - 1);
    const int occasion = below(5) == 0 ? below(m_acts) : (act + m_acts - 1) % m_acts;
    text.replace("%1", "$A" + QString::number(occasion)).replace("%2", "$A" + QString::number(act));
    text.replace("%4", below(3) == 0 ? "$Fine" : "$A" + QString::number(below(m_acts)));
    text.replace("%3", pick({"urgent", "!urgent"}));
    const int deadline = 5 + below(2 + 3 * place);
    const int wait = deadline - below(below(3) == 0 ? deadline : 3);
    return text.replace("%5", QString("%1 days").arg(deadline)).replace("%6", QString("%1 days").arg(wait));
}

QString DrawnStatute::article(int place)
{
    if (m_shape.procedure)
        return withParties(step(place));
    QString text = pick(m_shape.terms ? timedForms : untimedForms);
    // Mostly an earlier act sets off a later one, and the first few set off many.
    const int act = below(m_acts);
    const int occasion = below(8) == 0 ? below(m_acts) : below(1 + below(act + 1));
    text.replace("%1", "$A" + QString::number(occasion)).replace("%2", "$A" + QString::number(act));
    text.replace("%4", below(2) == 0 ? "$Fine" : "$A" + QString::number(below(m_acts)));
    text.replace("%3", pick({"inside($case)", "is_month", "urgent", "!urgent"}));
    return withParties(text);
}

QString DrawnStatute::withParties(QString text)
{
    if (!m_shape.roles)
        return text.remove('$');
    QStringList lines = text.replace('$', "i.").split('\n');
    for (QString &line : lines) {
        if (line[2] == ':')
            line = line.left(4) + pick({"FORALL(i; ", "FORALL(i:r; ", "FORALL(i:s; "}) + line.mid(4) + ')';
    }
    return lines.join('\n');
}

void DrawnStatute::edit()
{
    const int place = below(count(m_articles));
    const int roll = below(10);
    if (roll < 4)
        m_articles[place] = article(place);
    else if (roll < 6 || count(m_articles) == 1)
        m_articles.insert(place, article(place));
    else if (roll == 6)
        m_articles.removeAt(place);
    else if (roll == 7)
        m_articles += QString(m_articles[place]);
    else if (roll == 8)
        m_articles.move(place, below(count(m_articles)));
    else
        m_constraint = constraint();
}

QString DrawnStatute::text() const
{
    QStringList lines;
    if (m_shape.roles)
        lines += QStringList{"roles r, s disjoint", "impersonal actions Begin, End"};
    lines += QString(m_shape.roles ? "local " : "") + "interval case delimited by actions Open-Close";
    lines +=
        QString(m_shape.roles ? "global " : "") + "interval month delimited by actions Begin-End repeatedly";
    lines += QString(m_shape.roles ? "global " : "") + "fact urgent";
    lines += QStringList{"action Fine", m_constraint};
    for (int act = 0; act < m_acts; ++act)
        lines += "action A" + QString::number(act);
    for (int index = 0; index < count(m_articles); ++index)
        lines += QString(m_articles[index]).replace('@', QString::number(index));
    return lines.join('\n') + '\n';
}

} // namespace fl::test
