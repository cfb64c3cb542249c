// A link or a priority that would close a circle is left out. Each stands under the later of its two
// articles, unless that has FL already.

#include "model/reading/writing/link_writer.h"

#include "model/reading/linking/blunt.h"
#include "model/reading/linking/ranking.h"
#include "model/reading/sentences/declarations.h"
#include "model/syntax/lexer.h"
#include "model/syntax/link_parser.h"

#include <set>

namespace fl::reading {

namespace {

/// A relation that has no circle.
class Order
{
public:
    bool add(const QString &upper, const QString &lower)
    {
        if (reaches(lower, upper) || m_below.contains(upper, lower))
            return false;
        m_below.insert(upper, lower);
        return true;
    }

private:
    bool reaches(const QString &from, const QString &to) const
    {
        QSet<QString> seen{from};
        for (QStringList waiting{from}; !waiting.isEmpty();) {
            for (const QString &next : m_below.values(waiting.takeLast())) {
                if (fl::addNew(seen, next))
                    waiting += next;
            }
        }
        return seen.contains(to);
    }

    QMultiHash<QString, QString> m_below;
};

class RelationWriter
{
public:
    RelationWriter(const Regulation &regulation, const std::vector<Profile> &profiles,
                   const std::vector<WrittenNorm> &written, const Names &names)
        : m_regulation(regulation), m_text(legalTextOf(regulation)), m_profiles(profiles), m_written(written),
          m_names(names)
    {
    }

    void writeGuess(const Guess &guess)
    {
        const WrittenNorm &one = m_written[guess.first];
        const WrittenNorm &other = m_written[guess.second];
        if (one.heading == none || other.heading == none || !chooseHeading(one.heading, other.heading))
            return;
        // Opposite duties bar each other for as long as they are owed, even where their cases are apart.
        if (guess.conditions && (guess.kind == Guess::Kind::Opposite || guess.kind == Guess::Kind::Holder))
            return;
        m_safety = std::clamp(static_cast<int>(100 / (1 + std::exp(-guess.score))), 1, 99);
        switch (guess.kind) {
        case Guess::Kind::Way:
            link(one.act,
                 haveOneAct(m_profiles[guess.first], m_profiles[guess.second]) ? LinkKind::Same
                                                                               : LinkKind::Kind,
                 other.act);
            break;
        case Guess::Kind::Opposite:
        case Guess::Kind::Denial:
        case Guess::Kind::Holder:
            link(one.act, LinkKind::Opposite, other.act);
            break;
        case Guess::Kind::Timing: {
            const bool isCrossed =
                needsOwnNotice(m_profiles[guess.first]) != needsOwnNotice(m_profiles[guess.second]);
            link(one.act, LinkKind::Same, isCrossed ? other.event : other.act);
            link(one.event, LinkKind::Same, isCrossed ? other.act : other.event);
            break;
        }
        case Guess::Kind::Duration:
            link(one.lasting, LinkKind::Same, other.lasting);
            link(one.start, LinkKind::Same, other.start);
            break;
        case Guess::Kind::Limit: {
            const Unit unit = commonUnitOf(m_profiles[guess.first].limits[guess.limits[0]],
                                           m_profiles[guess.second].limits[guess.limits[1]]);
            link(one.limits.at({guess.limits[0], unit}), LinkKind::Same,
                 other.limits.at({guess.limits[1], unit}));
            break;
        }
        case Guess::Kind::Amount:
            link(one.measure, LinkKind::Same, other.measure);
            link(one.occasion, LinkKind::Same, other.occasion);
            link(one.measure == none ? one.act : none, LinkKind::Same,
                 other.measure == none ? other.act : none);
            break;
        }
        if (const std::optional<ConditionGuess> &apart = guess.conditions) {
            const int first = one.conditions.at(apart->first);
            const int second = other.conditions.at(apart->second);
            link(apart->isReversed ? second : first,
                 apart->kind == ConditionGuess::Kind::Within ? LinkKind::Kind : LinkKind::Opposite,
                 apart->isReversed ? first : second);
        } else {
            linkLikeConditions(one, other);
        }
    }

    void writeRanks(int index)
    {
        const int heading = m_written[index].heading;
        const QStringList own = labelsOf(index);
        for (const Rank &rank : own.isEmpty() ? std::vector<Rank>() : ranksOf(m_text, m_profiles[index])) {
            if (rank.theRest && chooseHeading(heading, heading))
                write(rank.prevails ? own.join(u", ") + " prevails over the rest"
                                    : "the rest prevails over " + own.join(u", "));
            for (const auto &[document, sentences] : rank.documents) {
                if (chooseHeading(heading, heading))
                    writePriority(own, {"document " + quoted(m_text.documents[document].name)},
                                  rank.prevails);
            }
            std::map<int, QStringList> cited;
            for (const Range range : rank.sentences) {
                for (auto other = std::ranges::lower_bound(m_profiles, range.begin, {}, &Profile::sentence);
                     other != m_profiles.end() && other->sentence < range.end; ++other) {
                    const int at = static_cast<int>(other - m_profiles.begin());
                    if (other->sentence != m_profiles[index].sentence)
                        cited[m_written[at].heading] += labelsOf(at);
                }
            }
            for (const int whole : rank.headings) {
                if (std::ranges::binary_search(m_regulation.clauses, whole, {}, &Clause::heading))
                    cited[whole] = {referenceTo(m_regulation.headings[whole])};
            }
            for (const auto &[other, labels] : cited) {
                if (chooseHeading(heading, other))
                    writePriority(own, labels, rank.prevails);
            }
        }
        if (chooseHeading(heading, heading)) {
            writeProvisos(index);
            writeOwnLimits(index);
        }
    }

    std::map<int, QStringList> lines;

private:
    /// False if neither may be added to.
    bool chooseHeading(int one, int other)
    {
        m_heading = std::max(m_names.isOpen(one) ? one : none, m_names.isOpen(other) ? other : none);
        return m_heading != none;
    }

    void write(const QString &statement) { lines[m_heading] += "unreviewed " + statement; }

    QStringList labelsOf(int index) const
    {
        QStringList labels = m_written[index].labels;
        for (const int clause : m_names.oldClausesOf(m_profiles[index].sentence)) {
            if (m_regulation.clauses[clause].hasOwnLabel())
                labels += m_regulation.clauses[clause].label.text;
        }
        return labels;
    }

    void writeProvisos(int index)
    {
        QStringList others;
        for (int earlier = index - 1; m_profiles[index].norm->isProviso && earlier >= 0 &&
                                      m_profiles[earlier].sentence == m_profiles[index].sentence;
             --earlier) {
            if (!m_profiles[earlier].norm->isProviso)
                others = m_written[earlier].labels + others;
        }
        if (!m_written[index].labels.isEmpty())
            writePriority(m_written[index].labels, others, true);
    }

    /// A right comes with the wait that its own sentence sets, and a right or a duty with the ban on other
    /// cases.
    void writeOwnLimits(int index)
    {
        const WrittenNorm &own = m_written[index];
        const bool isRight = m_profiles[index].effect() == Force::Right;
        if ((!isRight && m_profiles[index].effect() != Force::Duty) || own.labels.isEmpty() ||
            own.act == none)
            return;
        QStringList limits =
            isRight && m_profiles[index].timing != nullptr ? own.labels.mid(1, 1) : QStringList();
        for (int next = index + 1;
             next < count(m_profiles) && m_profiles[next].sentence == m_profiles[index].sentence; ++next) {
            if (m_written[next].act == own.act && m_profiles[next].forbids())
                limits += m_written[next].labels;
        }
        writePriority({own.labels[0]}, limits, false);
    }

    void writePriority(const QStringList &own, QStringList others, bool prevails)
    {
        others.removeIf([&](const QString &other) {
            return !m_priorities.add(prevails ? own[0] : other, prevails ? other : own[0]);
        });
        if (!others.isEmpty())
            write((prevails ? own : others).join(u", ") + " prevails over " +
                  (prevails ? others : own).join(u", "));
    }

    void linkLikeConditions(const WrittenNorm &one, const WrittenNorm &other)
    {
        for (const auto &[own, first] : one.conditions) {
            for (const auto &[its, second] : other.conditions) {
                if (own->kind == its->kind && folded(m_names[first].phrase) == folded(m_names[second].phrase))
                    link(first, LinkKind::Same, second);
            }
        }
    }

    /// Two parties' acts cannot be one, not even by way of a third that is nobody's.
    bool makeOne(int left, int right)
    {
        std::set<int> all{left, right};
        for (const int side : {left, right})
            all.insert(m_sameAs[side].begin(), m_sameAs[side].end());
        QSet<QString> parties;
        for (const int each : all)
            parties += m_names.partyNameOf(m_names[each]);
        parties -= QString();
        if (parties.size() > 1)
            return false;
        for (const int each : all)
            m_sameAs[each] = all;
        return true;
    }

    void link(int left, LinkKind kind, int right)
    {
        if (left == none || right == none || m_names[left].name == m_names[right].name ||
            m_names[left].name.isEmpty() || m_names[right].name.isEmpty() ||
            m_names[left].sort != m_names[right].sort || !m_linked.insert(std::minmax(left, right)).second)
            return;
        if (kind == LinkKind::Same && !makeOne(left, right))
            kind = LinkKind::Kind;
        if (kind != LinkKind::Kind || m_kinds.add(m_names[right].name, m_names[left].name))
            write(QStringLiteral("%1% %2 %3 %4")
                      .arg(QString::number(m_safety), m_names[left].name, QLatin1String(spellingOf(kind)),
                           m_names[right].name));
    }

    const Regulation &m_regulation;
    const LegalText &m_text;
    const std::vector<Profile> &m_profiles;
    const std::vector<WrittenNorm> &m_written;
    const Names &m_names;
    int m_heading = none;
    int m_safety = 0;
    std::set<std::pair<int, int>> m_linked;
    std::map<int, std::set<int>> m_sameAs;
    Order m_kinds;
    Order m_priorities;
};

} // namespace

std::map<int, QStringList> writeRelations(const Regulation &regulation, const std::vector<Profile> &profiles,
                                          const std::vector<WrittenNorm> &written,
                                          const std::vector<Guess> &guesses, const Names &names)
{
    RelationWriter writer(regulation, profiles, written, names);
    for (int index = 0; index < count(profiles); ++index)
        writer.writeRanks(index);
    for (const Guess &guess : guesses)
        writer.writeGuess(guess);
    return std::move(writer.lines);
}

} // namespace fl::reading
