// Settles which names exist before it writes a formula, and tracks the variables in scope, so
// the text is valid.

#include "tests/support/random_regulation.h"

#include "model/ids.h"

#include <QStringList>

#include <QRegularExpression>
#include <random>

namespace fl::test {
namespace {

// One draw to a statement throughout, since C++ leaves the order of operands open.
class Generator
{
public:
    Generator(unsigned seed, RandomShape shape) : m_random(seed), m_shape(std::move(shape)) {}

    QString run()
    {
        if (chance(15))
            m_lines << "timing one at a time";
        nameActions();
        m_intervals = below(3);
        m_counters = chance(35) ? 1 + int(chance(20)) : 0;
        m_hasOutput = chance(20);
        m_localInterval = m_shape.roles && chance(50);
        m_localCounter = m_shape.roles && chance(50);
        if (m_shape.circumstances)
            facts();
        if (chance(20)) {
            m_variables = m_shape.roles ? QStringList{"i"} : QStringList{};
            m_lines << "macro m = " + state(1);
            m_variables.clear();
            m_hasMacro = true;
        }
        for (int i = 0; i < m_actions.size(); ++i)
            action(i);
        for (int i = 0; i < m_intervals; ++i)
            interval(i);
        for (int i = 0; i < m_counters; ++i)
            counter(i);
        if (chance(10))
            m_lines << "temporal actions " + m_actions.mid(m_shape.roles ? 1 : 0, 2).join(", ");
        if (chance(25)) {
            m_variables = m_shape.roles ? QStringList{"i"} : QStringList{};
            const QString left = atom();
            m_lines << left + " # " + atom();
        }
        for (int i = 0, clauses = 2 + below(m_shape.mostClauses - 1); i < clauses; ++i)
            clause(i);
        if (m_shape.circumstances)
            relations();
        if (m_shape.overlaps)
            links();
        return m_lines.join('\n') + '\n';
    }

private:
    int below(int bound) { return static_cast<int>(m_random() % static_cast<unsigned>(bound)); }
    bool chance(int percent) { return below(100) < percent; }
    QString pick(const QStringList &items) { return items[below(count(items))]; }
    QString number(int bound) { return QString::number(below(bound)); }

    /// Draws nothing for a shape without overlaps, whose regulations therefore stay as they are.
    bool overlaps(int percent) { return m_shape.overlaps && chance(percent); }

    /// With roles, A is personal and has two copies, and the others are impersonal.
    void nameActions()
    {
        for (int i = 0; i < m_shape.actions - int(m_shape.roles); ++i)
            m_actions << QChar('A' + i);
        if (!m_shape.roles)
            return;
        const int kind = below(3);
        m_lines << QStringList{"roles r, s disjoint", "roles r {s}", "roles r, s"}[kind];
        m_performers = QStringList{"r, s", "r", "s"}[kind];
    }

    void facts()
    {
        m_hasAmount = chance(30);
        m_factKind = below(4);
        m_hasDecimals = m_factKind != 3 && overlaps(40);
        m_localFact = m_shape.roles && m_factKind == 1 && chance(50);
        if (m_factKind > 0) {
            const QString fixed = chance(25) ? "fixed " : "";
            m_lines << fixed + sharing(m_localFact) + "fact f" +
                           QStringList{"", " one of low, medium, high", " from 1 to 3"}[m_factKind - 1];
            if (m_factKind == 1 && fixed.isEmpty() && m_shape.terms && overlaps(50)) {
                m_lines.last() += pick({" lasts ", " lasts at least ", " lasts at most ", " lasts at most "});
                m_lines.last() += term();
            }
        }
        m_lines << "constant unit = 1";
    }

    QString comparison() { return pick({" = ", " != ", " < ", " <= ", " > ", " >= "}); }

    QString fact()
    {
        QString text = owned("f", m_localFact);
        if (m_factKind == 1)
            return text;
        text += comparison();
        return text + (m_factKind == 2 ? pick({"low", "medium", "high"}) : pick({"unit", "2 * unit", "3"}));
    }

    /// Priorities follow a random order of the clauses, so they make no circle.
    void relations()
    {
        m_variables.clear();
        QStringList order;
        for (const QString &label : m_labels)
            order.insert(below(count(order) + 1), label);
        for (int i = 1; i < count(order); ++i) {
            if (m_rules.contains(order[i]) && chance(45))
                m_lines << order[below(i)] + " prevails over " + order[i];
        }
        if (!order.isEmpty() && chance(20)) {
            const QString label = pick(order);
            m_lines << label + " does not apply if " + state(0);
        }
    }

    void links()
    {
        const QStringList kinds{" is a kind of ", " is a kind of ", " is the opposite of "};
        if (const int first = below(count(m_actions)); chance(55)) {
            const QString link = pick(kinds);
            m_lines << m_actions[first] + link + m_actions[(first + 1) % count(m_actions)];
        }
        if (m_intervals == 2 && chance(20))
            m_lines << "I0" + pick(kinds) + "I1";
        if (m_shape.roles && chance(15))
            m_lines << "s" + pick({" is a kind of ", " is the same as "}) + "r";
        if (!m_labels.isEmpty() && chance(15)) {
            const QString label = pick(m_labels);
            m_lines << pick({label + " prevails over the rest", "the rest prevails over " + label});
        }
    }

    /// A form that was drawn before, with another figure or in a narrower case.
    QString variantOf(QString form)
    {
        const QString from = pick(m_shape.units);
        const QString to = pick(m_shape.units);
        if (const qsizetype at = form.indexOf(from); at >= 0)
            form.replace(at, from.size(), to);
        else
            form.replace(QRegularExpression(R"((\.amount \S+) [\d.]+)"), "\\1 " + number(2));
        return chance(40) ? '(' + form + " unless " + state(0) + ')' : form;
    }

    QString term() { return pick(m_shape.units); }

    QString counted()
    {
        QString text = act() + " more than ";
        text += pick({"1 time in ", "2 times in "});
        return text + term();
    }

    /// It may look back.
    QString occasion(int depth)
    {
        if (m_shape.terms && overlaps(10))
            return counted();
        if (!m_shape.terms || !chance(22))
            return state(depth);
        const QString event = '(' + (overlaps(60) ? act() : state(0)) + ')';
        const QString text = event + pick({" in the last %1", " at least %1 ago"});
        const QString sign = chance(40) ? "!" : "";
        return sign + text.arg(term());
    }

    QString owned(const QString &name, bool personal)
    {
        return personal ? pick(m_variables) + '.' + name : name;
    }
    bool mayUse(bool personal) const { return !personal || !m_variables.isEmpty(); }

    QString act()
    {
        const int first = mayUse(m_shape.roles) ? 0 : 1;
        const int index = first + below(count(m_actions) - first);
        return owned(m_actions[index], m_shape.roles && index == 0);
    }

    bool hasInterval() const { return m_intervals > 0 && mayUse(m_localInterval); }
    QString someInterval() { return owned("I" + number(m_intervals), m_localInterval); }

    QString atom()
    {
        if (m_factKind > 0 && mayUse(m_localFact) && chance(22))
            return fact();
        if (m_hasAmount && chance(18)) {
            const QString text = m_actions.last() + ".amount" + comparison();
            // Explicit search tries amounts of up to two steps.
            return text + (m_hasDecimals ? "0." : "") + number(2);
        }
        const int roll = below(100);
        if (roll < 25 && hasInterval()) {
            const QString name = someInterval();
            return m_localInterval || chance(30) ? "inside(" + name + ")" : "is_" + name;
        }
        if (roll >= 25 && roll < 40 && m_counters > 0 && mayUse(m_localCounter)) {
            QString text = owned("c" + number(m_counters), m_localCounter);
            text += comparison();
            return text + (m_counters > 1 && chance(40) ? owned("c1", m_localCounter) : number(3));
        }
        if (roll >= 40 && roll < 50 && m_hasOutput)
            return m_actions.last() + pick({".x", ".y", " results in x"});
        if (roll >= 50 && roll < 56 && m_hasMacro && (!m_shape.roles || m_variables.contains("i")))
            return "m";
        if (roll >= 56 && roll < 61 && !m_variables.isEmpty()) {
            const QString variable = pick(m_variables);
            return variable + pick({".belongsTo:r", ".belongsTo:s"});
        }
        if (roll == 61)
            return pick({"true", "false"});
        const QString name = act();
        return roll > 92 ? "occurred " + name : roll > 84 ? name + " is happening" : name;
    }

    template <typename Make>
    QString joined(const QString &connective, Make make)
    {
        const QString left = make();
        return '(' + left + connective + make() + ')';
    }

    QString state(int depth)
    {
        if (depth == 0 || chance(45))
            return chance(20) ? '!' + atom() : atom();
        return joined(pick({" & ", " & ", " | ", " -> ", " <-> "}), [&] { return state(depth - 1); });
    }

    template <typename Make>
    QString quantified(const QString &variable, const QString &quantifier, Make make)
    {
        const QString head = quantifier + '(' + variable + pick({"; ", ":r; ", ":s; "});
        m_variables << variable;
        const QString body = make();
        m_variables.removeLast();
        return head + body + ')';
    }

    QString temporal(int depth)
    {
        if (m_shape.terms && depth > 0 && chance(55)) {
            const bool waits = chance(40);
            const QString head = (waits ? "for " : "within ") + term() + ' ';
            return head + (chance(60) ? (waits ? "!" : "") + act() : temporal(depth - 1));
        }
        const int roll = below(100);
        if (depth == 0 || roll < 30)
            return state(depth > 0 ? 1 : 0);
        const auto inner = [&] { return temporal(depth - 1); };
        if (roll < 60 && hasInterval()) {
            const QString window = pick({"<>_{", "[]_{"});
            const QString head = window + someInterval() + "} ";
            return head + inner();
        }
        if (roll < 76) {
            const QString head = pick({"<> ", "<> ", "[] ", "!"});
            return head + inner();
        }
        if (roll < 80 && m_shape.roles && !m_variables.contains("j"))
            return quantified("j", pick({"EXISTS", "FORALL"}), inner);
        if (roll < 84) {
            const QString head = pick({"O(", "F(", "OE(", "P("});
            return head + state(0) + ')';
        }
        return joined(pick({" until ", " & ", " | "}), inner);
    }

    void action(int index)
    {
        const bool personal = m_shape.roles && index == 0;
        QString line = (m_shape.roles && !personal ? "impersonal action " : "action ") + m_actions[index];
        if (personal)
            line += " only performable by " + m_performers;
        if (m_hasOutput && index + 1 == m_actions.size())
            line += " output values {x, y}";
        if (m_hasAmount && index + 1 == m_actions.size())
            line += " with amount";
        if (!m_shape.roles && overlaps(60))
            line += pick({" by p", " by p", " by q"});
        if (m_intervals > 0 && chance(15))
            line += " only occurs in scope I" + number(m_intervals);
        if (chance(10))
            line += " occurrences " + QString::number(1 + below(2));
        if (chance(12))
            line += " requires that " + state(1);
        m_lines << line;
    }

    QString sharing(bool local) const { return !m_shape.roles ? "" : local ? "local " : "global "; }

    void interval(int index)
    {
        const int first = below(count(m_actions));
        const auto nth = [&](int offset) { return m_actions[(first + offset) % m_actions.size()]; };
        QString openers = nth(0);
        QString closers = nth(1 + below(count(m_actions) - 1));
        const int roll = below(100);
        if (roll < 10)
            openers = "-inf";
        else if (roll < 22)
            closers = "+inf";
        else if (roll < 34 && m_actions.size() > 2)
            (roll % 2 == 0 ? openers : closers) += ", " + nth(closers == nth(1) ? 2 : 1);
        QString line = sharing(m_localInterval) +
                       QString("interval I%1 delimited by actions %2 - %3").arg(index).arg(openers, closers);
        if (index > 0 && chance(25))
            line += " only occurs in scope I0";
        if (chance(15))
            line += " repeatedly";
        else if (chance(10))
            line += " occurrences 1";
        if (m_shape.terms && closers != "+inf" && chance(40)) {
            line += pick({" lasts ", " lasts at least ", " lasts at most "});
            line += term();
        }
        m_lines << line;
    }

    void counter(int index)
    {
        QString line = sharing(m_localCounter) +
                       QString("counter c%1 max value 2 init value %2").arg(index).arg(below(3));
        if (chance(15))
            line += " min value -1";
        const int first = below(count(m_actions));
        for (int i = 0, effects = 1 + below(2); i < effects; ++i) {
            line += pick({" increases with action %1", " decreases with action %1",
                          " increases with action %1 by 2", " decreases with action %1 by 2",
                          " resets with action %1", " sets with action %1 to value 1"})
                        .arg(m_actions[(first + i) % m_actions.size()]);
            if (chance(12))
                line += " provided that %" + state(0) + '%';
        }
        if (chance(25))
            line += pick({" reaching max impedes actions", " reaching min impedes actions"});
        m_lines << line;
    }

    QString rule()
    {
        const int roll = below(100);
        QString text;
        if (m_shape.terms && overlaps(10)) {
            text = "F(" + counted() + ')';
        } else if (roll < 45) {
            text = "O(" + (m_shape.terms && chance(60) ? act() : occasion(1));
            text += " -> " + temporal(1 + int(chance(25))) + ')';
        } else if (roll < 70 && (m_shape.terms || m_shape.circumstances)) {
            text = "F(" + act();
            text += " & " + occasion(0) + ')';
        } else if (roll < 80) {
            text = "F(" + (chance(50) ? act() : joined(" & ", [this] { return state(0); })) + ')';
        } else {
            text = (roll < 92 ? "OE(" : "O(") + temporal(1) + ')';
        }
        return chance(35) ? text + " repaired by (" + temporal(1) + ')' : text;
    }

    QString permission(bool mayExcuse)
    {
        QString text = chance(15) ? "PP(" : "P(";
        if (mayExcuse && m_releases)
            text = "N(";
        text += overlaps(70) ? act() : state(1);
        if (chance(45))
            text += " given that " + state(0);
        text += ')';
        return mayExcuse && !m_rules.isEmpty() && chance(30) ? text + " is exception of " + pick(m_rules)
                                                             : text;
    }

    void clause(int index)
    {
        const QString label = "k" + QString::number(index);
        const int roll = below(100);
        const bool asks = roll >= 86;
        const bool isRule = asks ? roll < 95 : roll < (m_shape.overlaps ? 58 : 68);
        m_releases = !isRule && !asks && overlaps(45);
        const auto one = [&] {
            QStringList &earlier = m_forms[int(isRule)];
            const bool isPlain = m_variables.isEmpty() && !m_releases && !asks;
            if (isPlain && !earlier.isEmpty() && overlaps(30))
                return variantOf(pick(earlier));
            const QString form = isRule ? rule() : permission(!asks);
            if (isPlain)
                earlier << form;
            return m_shape.circumstances && chance(25) ? '(' + form + " unless " + occasion(0) + ')' : form;
        };
        const auto some = [&] { return chance(6) ? joined(pick({" & ", " | "}), one) : one(); };
        m_variables.clear();
        const QString body =
            m_shape.roles && chance(85) ? quantified("i", chance(88) ? "FORALL" : "EXISTS", some) : some();
        m_lines << label + (asks ? ": ? " : ": ") + body + (!asks && overlaps(20) ? " in every case" : "");
        if (isRule && !asks)
            m_rules << label;
        if (!asks)
            m_labels << label;
    }

    std::mt19937 m_random;
    RandomShape m_shape;
    QStringList m_lines;
    QStringList m_actions;
    QStringList m_variables;
    QStringList m_rules;
    QStringList m_labels;
    /// 0 for no fact, or else yes-or-no, a scale or a number.
    int m_factKind = 0;
    bool m_localFact = false;
    bool m_hasAmount = false;
    bool m_hasDecimals = false;
    /// By whether they are rules: the forms so far that have no variable.
    std::array<QStringList, 2> m_forms;
    QString m_performers;
    int m_intervals = 0;
    int m_counters = 0;
    bool m_hasOutput = false;
    /// The clause that is being drawn is a release.
    bool m_releases = false;
    bool m_hasMacro = false;
    bool m_localInterval = false;
    bool m_localCounter = false;
};

} // namespace

QString randomRegulation(unsigned seed, RandomShape shape)
{
    return Generator(seed, std::move(shape)).run();
}

QString triggeredDraft(unsigned seed, QChar own)
{
    std::mt19937 random(256 * seed + own.unicode());
    const auto pick = [&random](const QStringList &items) {
        return items[static_cast<int>(random() % items.size())];
    };
    const QStringList forms{"O(T -> within D A)",
                            "O(T -> within D A)",
                            "O(T -> for D !A)",
                            "O(T -> for D !A)",
                            "O(T -> A)",
                            "O(T -> [] !A)",
                            "O(T -> <> A)",
                            "O(T -> within D A) repaired by within D B",
                            "F(A & T in the last D)",
                            "F(A & T) repaired by B",
                            "F(A & wet#)",
                            "P(A given that T)",
                            "N(A given that wet#)"};
    QString text = "actions Pay#, Ship#\nfact wet#\n";
    for (int i = 0, clauses = 2 + static_cast<int>(random() % 3); i < clauses; ++i) {
        QString form = pick(forms);
        const bool pays = random() % 4 != 0;
        form.replace('A', pays ? "Pay#" : "Ship#").replace('B', pays ? "Ship#" : "Pay#");
        form.replace('T', pick({"Order", "Order", "Order", "Notice"}));
        form.replace('D', pick({"3 days", "5 days", "10 days"}));
        text += QString("r#_%1: %2\n").arg(i).arg(form);
    }
    return text.replace('#', own);
}

std::pair<unsigned, unsigned> seeds(int usual)
{
    const int draws = qEnvironmentVariableIntValue("FORMALEX_RANDOM");
    const int first = qEnvironmentVariableIntValue("FORMALEX_SEED");
    return {first, first + (draws > 0 ? draws : usual)};
}

} // namespace fl::test
