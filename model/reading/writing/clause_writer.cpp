// A norm with a figure may come to several clauses: that the act is owed or allowed at all, and its limit.
// A notice period bars what comes after the notice, and a duration is a fact that holds for so long.

#include "model/reading/writing/clause_writer.h"

#include "model/reading/writing/phrasing.h"

namespace fl::reading {

namespace {

using Bound = Figure::Bound;
using Sort = Figure::Kind;

QString numberText(double value)
{
    return QString::number(value, 'f', value == std::floor(value) ? 0 : 2);
}

QString termText(const Quantity &term)
{
    return QStringLiteral("%1 %2%3").arg(QString::number(term.value, 'g', 10),
                                         QLatin1String(spellingOf(term.unit)),
                                         QLatin1String(term.value == 1 ? "" : "s"));
}

class ClauseWriter
{
public:
    ClauseWriter(const Profile &profile, int heading, Names &names)
        : m_profile(profile), m_norm(*profile.norm), m_names(names), m_written{heading}
    {
    }

    WrittenNorm run(const QString &label)
    {
        takeCircumstances();
        const bool isMoney = m_profile.amount != nullptr && m_profile.isOfAct() &&
                             m_profile.amount->quantity.kind == Quantity::Kind::Money;
        const bool isLimit = m_profile.forbids() && m_profile.hasFigure();
        const bool isOnlyFigure = !m_profile.isOfAct() && m_profile.hasFigure();
        if (!isOnlyFigure && (!isLimit || isMoney || m_profile.timing != nullptr)) {
            m_act = name(m_written.act, actOrStateOf(m_profile));
            m_actAsOwed = isMoney ? m_act + ".amount" + comparison(m_profile.amount->bound) : m_act;
        }
        if (m_profile.timing != nullptr)
            writeTiming(*m_profile.timing);
        else if (!m_act.isEmpty())
            writePlain();
        if (m_profile.duration != nullptr)
            writeDuration(*m_profile.duration);
        if (m_profile.amount != nullptr && !isMoney)
            add(demand(m_written.occasion == none ? when() : occasion(),
                       name(m_written.measure, measureOf(m_profile)) +
                           comparison(asOwed(m_profile.amount->bound))));
        for (const auto &[limit, unit] : m_profile.compared)
            writeLimit(limit, unit);
        if (!m_names.isOpen(m_written.heading))
            m_written.clauses.clear();
        for (QString &clause : m_written.clauses) {
            m_written.labels += m_names.freeName(label);
            clause.prepend(m_written.labels.back() + ": ");
        }
        return std::move(m_written);
    }

private:
    QString name(int &index, Declared declared)
    {
        declared.heading = m_written.heading;
        declared.sentence = m_profile.sentence;
        index = m_names.add(std::move(declared));
        return m_names[index].name;
    }

    void takeCircumstances()
    {
        using Kind = Adjunct::Kind;
        for (const Adjunct &adjunct : m_norm.adjuncts) {
            const auto isIts = [&adjunct](const Figure *figure) {
                return figure != nullptr && figure->range == adjunct.range;
            };
            const bool isUnused =
                adjunct.kind == Kind::Figure && !isIts(m_profile.timing) && !isIts(m_profile.duration);
            // A term that recurs is counted from nothing, so what follows it is a circumstance.
            if (const Figure *timing = m_profile.timing;
                isIts(timing) && timing->kind >= Sort::Period && !timing->event.isEmpty())
                m_when += name(m_written.conditions[&adjunct], circumstanceOf(m_profile, timing->event));
            if (adjunct.kind > Kind::Detail && !isUnused)
                continue;
            // "Upon any breach" says nothing without its first word, while "if" has gone into the rule.
            const bool needsOpener =
                adjunct.kind >= Kind::Detail || adjunct.body.isEmpty() ||
                (adjunct.kind == Kind::If && !m_profile.tokens->match("subordinators", adjunct.range) &&
                 !m_profile.tokens->match("only", adjunct.range));
            const Range words = needsOpener ? adjunct.range : adjunct.body;
            QStringList &list = adjunct.kind == Kind::Unless ? m_unless : m_when;
            if (const QString fact = name(m_written.conditions[&adjunct], circumstanceOf(m_profile, words));
                !m_when.contains(fact) && !m_unless.contains(fact))
                list += fact;
        }
    }

    QString when(const QString &first = {}) const
    {
        return (first.isEmpty() ? m_when : QStringList(first) + m_when).join(u" & ");
    }

    /// A duty with no event of its own can arise at any time.
    QString occasion() { return when(name(m_written.occasion, occasionOf(m_profile))); }

    static QString demand(const QString &occasion, const QString &what)
    {
        return occasion.isEmpty() ? QStringLiteral("O(%1)").arg(what)
                                  : QStringLiteral("O(%1 -> %2)").arg(occasion, what);
    }

    static QString claim(const char *form, const QString &act, const QString &occasion)
    {
        return QStringLiteral("%1(%2%3)")
            .arg(QLatin1String(form), act, occasion.isEmpty() ? QString() : " given that " + occasion);
    }

    void add(const QString &form, bool mayBeAbsolute = false)
    {
        m_written.clauses += form + (m_unless.isEmpty() ? QString() : " unless " + m_unless.join(u" | ")) +
                             QLatin1String(mayBeAbsolute && m_norm.inEveryCase ? " in every case" : "");
    }

    /// What is left when a ban takes the rest away. A right to so much is a right to no more.
    Bound asOwed(Bound bound) const
    {
        constexpr std::array left{Bound::Exact, Bound::LessThan, Bound::MoreThan, Bound::AtMost,
                                  Bound::AtLeast};
        return m_profile.forbids()                                           ? left[static_cast<int>(bound)]
               : m_profile.effect() == Force::Right && bound == Bound::Exact ? Bound::AtMost
                                                                             : bound;
    }

    QString comparison(Bound bound) const
    {
        constexpr std::array signs{" = ", " >= ", " <= ", " > ", " < "};
        return QLatin1String(signs[static_cast<int>(bound)]) + numberText(m_profile.amount->quantity.value);
    }

    void writePlain()
    {
        switch (m_profile.effect()) {
        case Force::Duty:
            if (m_norm.atOnce)
                return add(demand(when(name(m_written.event, eventOf(m_profile, {.kind = Sort::Deadline}))),
                                  m_actAsOwed),
                           true);
            return add(demand(occasion(), "<> " + m_actAsOwed), true);
        case Force::Right:
            return add(claim("P", m_actAsOwed, when()), true);
        case Force::Release:
            return add(claim("N", m_act, when()));
        case Force::Status:
            return add(demand(when(), m_act));
        case Force::NotStatus:
            return add(m_when.isEmpty() ? "F(" + m_act + u')' : demand(when(), u'!' + m_act));
        case Force::Ban:
            return add("F(" + when(m_actAsOwed) + u')');
        }
    }

    void writeTiming(const Figure &figure)
    {
        const QString term = termText(figure.quantity);
        if (figure.kind == Sort::Period)
            return add(demand(when(name(m_written.event, standingOf(m_profile))),
                              QStringLiteral("within %1 %2").arg(term, m_actAsOwed)));
        const bool isOwed = m_profile.effect() == Force::Duty;
        if (!m_profile.forbids() && !(figure.kind == Sort::Deadline))
            writePlain();
        if (figure.kind == Sort::Frequency)
            return add("F(" +
                       when(QStringLiteral("%1 more than %2 times in %3")
                                .arg(m_act, QString::number(figure.times), term)) +
                       u')');
        const QString event = name(m_written.event, eventOf(m_profile, figure));
        if (figure.kind == Sort::Wait && barsLastDay(m_profile)) {
            add("F(" + when(QStringLiteral("%1 & %2 in the last %3").arg(m_act, event, term)) + u')');
        } else if (figure.kind == Sort::Wait) {
            add(demand(when(event), QStringLiteral("for %1 !%2").arg(term, m_act)));
        } else if (figure.kind == Sort::Lead) {
            const bool needsNotice = needsOwnNotice(m_profile);
            const QString earlier = (figure.bound == Bound::AtMost ? QStringLiteral("!(%1 in the last %2)")
                                                                   : QStringLiteral("!(%1 at least %2 ago)"))
                                        .arg(needsNotice ? event : m_act, term);
            add("F(" + when((needsNotice ? m_act : event) + " & " + earlier) + u')');
        } else if (isOwed) {
            add(demand(when(event), QStringLiteral("within %1 %2").arg(term, m_actAsOwed)), true);
        } else if (const QString inTime = QStringLiteral("%1 in the last %2").arg(event, term);
                   m_profile.forbids()) {
            add("F(" + when(QStringLiteral("%1 & !(%2)").arg(m_act, inTime)) + u')');
        } else {
            add(claim("P", m_actAsOwed, when(inTime)));
        }
    }

    void writeDuration(const Figure &figure)
    {
        const QString start = when(name(m_written.start, eventOf(m_profile, figure)));
        const QString lasting = name(m_written.lasting, lastingOf(m_profile));
        const Bound bound = asOwed(figure.bound);
        QStringList limits;
        if (bound != Bound::AtMost && bound != Bound::LessThan)
            limits += QStringLiteral("for %1 %2").arg(termText(figure.quantity), lasting);
        if (bound != Bound::AtLeast && bound != Bound::MoreThan)
            limits += QStringLiteral("within %1 !%2").arg(termText(figure.quantity), lasting);
        add(demand(start, limits.join(u" & ")));
    }

    void writeLimit(int index, Unit unit)
    {
        constexpr std::array signs{" = ", " >= ", " <= "};
        if (m_written.limits.contains({index, unit}))
            return;
        const Limit &limit = m_profile.limits[index];
        const double value =
            limit.value() /
            (limit.quantity.kind == Quantity::Kind::Term ? daysIn({.value = 1, .unit = unit}) : 1);
        add(demand(limit.isInCondition ? QString() : when(),
                   name(m_written.limits[{index, unit}], measureOf(m_profile, limit, unit)) +
                       QLatin1String(signs[static_cast<int>(limit.bound)]) + numberText(value)));
    }

    const Profile &m_profile;
    const Norm &m_norm;
    Names &m_names;
    WrittenNorm m_written;
    QStringList m_when;
    QStringList m_unless;
    /// The act's name, and the same with its amount.
    QString m_act;
    QString m_actAsOwed;
};

} // namespace

WrittenNorm writeNorm(const Profile &profile, int heading, const QString &label, Names &names)
{
    return ClauseWriter(profile, heading, names).run(label);
}

} // namespace fl::reading
