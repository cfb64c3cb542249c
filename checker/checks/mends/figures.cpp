// The values to try for a figure come from the finding's other figures: a deadline of 14 days beside a wait
// of 30 suggests 30. A term in weeks, months or years moves by days.

#include "checker/checks/mends/figures.h"

#include "model/prose/citation.h"
#include "model/prose/sources.h"
#include "model/prose/times.h"
#include "model/tr.h"

#include <set>

namespace fl {

namespace {

struct PlacedTerm {
    Duration term{};
    int clause = none;
    int interval = none;
    bool isDeadline = false;
    /// Where the clause has it again, as the other bound of what lasts exactly so long.
    Span twin{};
};

struct PlacedNumber {
    ExprId expr = none;
    int clause = none;
};

/// The ordered pairs, from different clauses, of figures that the other clause does not have as often.
template <typename Placed, typename Value>
std::vector<std::pair<Placed, Placed>> unmatched(std::vector<Placed> all, Value valueOf)
{
    std::erase_if(all, [](const Placed &placed) { return placed.clause == none; });
    const auto isSpare = [&](const Placed &placed) {
        int surplus = 0;
        for (const Placed &other : all)
            surplus += valueOf(other) != valueOf(placed) ? 0 : other.clause == placed.clause ? 1 : -1;
        return surplus > 0;
    };
    std::vector<std::pair<Placed, Placed>> pairs;
    for (const Placed &own : all) {
        for (const Placed &other : all) {
            if (own.clause != other.clause && isSpare(own) && isSpare(other))
                pairs.emplace_back(own, other);
        }
    }
    return pairs;
}

class FigureFinder
{
public:
    FigureFinder(const Regulation &regulation, const Finding &finding)
        : m_regulation(regulation), m_finding(finding)
    {
        for (const int clause : finding.clauses) {
            collect(regulation.clauses[clause].formula, clause);
            for (const ExprId condition : regulation.clauses[clause].exemptions)
                collect(condition, clause);
        }
    }

    std::vector<Figure> run()
    {
        constexpr int mostOfAKind = 6;
        for (int i = 0; i < count(m_terms) && count(m_terms) <= mostOfAKind; ++i)
            addTerm(m_terms[i]);
        for (int i = 0; i < count(m_numbers) && count(m_numbers) <= mostOfAKind; ++i)
            addNumber(m_numbers[i]);
        return std::move(m_figures);
    }

    std::vector<Proposal> alignments() const
    {
        std::vector<Proposal> proposals;
        const auto seconds = [this](const PlacedTerm &placed) {
            return m_regulation.calendar.secondsIn(placed.term);
        };
        const auto value = [this](const PlacedNumber &placed) {
            return m_regulation.exprs[placed.expr].figure().value();
        };
        for (const auto &[own, other] : unmatched(m_terms, seconds)) {
            proposals.push_back(withTerm(m_regulation, m_finding, own, other.term));
            proposals.back().change =
                Tr::tr("Change the term of %1 from %2 to %3.")
                    .arg(cite(m_regulation, own.clause), readTerm(own.term), readTerm(other.term));
        }
        for (const auto &[own, other] : unmatched(m_numbers, value)) {
            const Decimal figure = m_regulation.exprs[other.expr].figure();
            proposals.push_back(withNumber(m_regulation, m_finding, own, figure));
            proposals.back().change =
                Tr::tr("Change the figure in %1 from %2 to %3.")
                    .arg(cite(m_regulation, own.clause),
                         reading::readFigure(m_regulation, own.clause, m_regulation.exprs[own.expr].figure()),
                         reading::readFigure(m_regulation, other.clause, figure));
        }
        return proposals;
    }

private:
    void collect(ExprId formula, int clause)
    {
        for (const ExprId id : expressionsIn(m_regulation, formula)) {
            const Expr &expr = m_regulation.exprs[id];
            if (!m_seen.insert(id).second)
                continue;
            if (expr.kind == ExprKind::Macro)
                collect(m_regulation.macros[expr.subject.target].body, clause);
            else if (expr.hasTerm())
                collectTerm(expr, clause);
            else if (expr.kind == ExprKind::Open || expr.kind == ExprKind::Within ||
                     expr.kind == ExprKind::Throughout)
                collectLength(expr.subject.target);
            else if (expr.kind == ExprKind::Amount ||
                     (expr.kind == ExprKind::Compare && expr.other.isEmpty()) ||
                     (expr.kind == ExprKind::Fact &&
                      m_regulation.facts[expr.subject.target].kind == FactKind::Number))
                m_numbers.push_back({id, clause});
            if (expr.kind == ExprKind::Repeated) {
                m_terms.push_back({expr.term, clause});
                m_numbers.push_back({id, clause});
            }
        }
    }

    void collectTerm(const Expr &expr, int clause)
    {
        const bool isDeadline = expr.kind == ExprKind::WithinTerm;
        if (PlacedTerm *last = m_terms.empty() ? nullptr : &m_terms.back();
            last != nullptr && last->clause == clause && isDeadline && !last->isDeadline &&
            m_regulation.source(last->term.span) == m_regulation.source(expr.term.span) &&
            quotesText(m_regulation, m_regulation.clauses[clause]))
            last->twin = expr.term.span;
        else
            m_terms.push_back({expr.term, clause, none, isDeadline});
    }

    void collectLength(int interval)
    {
        for (const std::optional<Duration> &length :
             {m_regulation.intervals[interval].atLeast, m_regulation.intervals[interval].atMost}) {
            if (length && m_lengths.insert(length->span.begin).second)
                m_terms.push_back({*length, none, interval});
        }
    }

    void add(int value, const std::vector<qint64> &marks, int least,
             const std::function<Proposal(int)> &turnedTo)
    {
        for (const int direction : {1, -1}) {
            std::vector<int> guesses;
            for (const qint64 mark : marks) {
                for (const qint64 guess : {mark, mark + direction}) {
                    if ((guess - value) * direction > 0 && guess >= least &&
                        guess <= std::numeric_limits<int>::max())
                        guesses.push_back(static_cast<int>(guess));
                }
            }
            sortUnique(guesses);
            if (direction < 0)
                std::ranges::reverse(guesses);
            if (!guesses.empty())
                m_figures.push_back({value, guesses, turnedTo});
        }
    }

    void addTerm(const PlacedTerm &placed)
    {
        const Calendar &calendar = m_regulation.calendar;
        const Unit step = placed.term.places > 0                ? calendar.unitFitting(placed.term)
                          : placed.term.unit > Unit::WorkingDay ? Unit::Day
                                                                : placed.term.unit;
        const auto stepsIn = [&](qint64 seconds) {
            return step == Unit::WorkingDay ? seconds * 5 / calendar.secondsIn({5, step})
                                            : seconds / calendar.secondsIn({1, step});
        };
        std::vector<qint64> marks;
        qint64 total = 0;
        for (const PlacedTerm &other : m_terms) {
            if (&other == &placed)
                continue;
            marks.push_back(stepsIn(calendar.secondsIn(other.term)));
            total += calendar.secondsIn(other.term);
        }
        if (marks.empty())
            return;
        append(marks, {stepsIn(total), 1});
        const qint64 value = step == placed.term.unit && placed.term.places == 0
                                 ? placed.term.number
                                 : stepsIn(calendar.secondsIn(placed.term));
        add(static_cast<int>(value), marks, 1,
            [&regulation = m_regulation, &finding = m_finding, placed, step](int steps) {
                const qint64 seconds = regulation.calendar.secondsIn({steps, step});
                const qint64 unit = regulation.calendar.secondsIn({1, placed.term.unit});
                const bool fitsOwnUnit = step != placed.term.unit && seconds % unit == 0;
                return withTerm(regulation, finding, placed,
                                fitsOwnUnit ? Duration{static_cast<int>(seconds / unit), placed.term.unit}
                                            : Duration{steps, step});
            });
    }

    static Proposal withTerm(const Regulation &regulation, const Finding &finding, const PlacedTerm &placed,
                             Duration term)
    {
        const qint64 seconds = regulation.calendar.secondsIn(term);
        const QString written =
            QStringLiteral("%1 %2%3").arg(term.figure().text(), QLatin1String(spellingOf(term.unit)),
                                          QLatin1String(term.figure().text() == u"1" ? "" : "s"));
        const QString change = seconds < regulation.calendar.secondsIn(placed.term)
                                   ? Tr::tr("Shorten the term of %1 from %2 to at most %3.")
                               : placed.isDeadline
                                   ? Tr::tr("Allow at least %3 in %1, in place of %2.")
                                   : Tr::tr("Lengthen the term of %1 from %2 to at least %3.");
        const QString owner = placed.clause != none
                                  ? cite(regulation, placed.clause)
                                  : quotedWords(regulation, SymbolKind::Interval, placed.interval);
        std::vector<Splice> splices{{placed.term.span, written}};
        if (placed.twin.length() > 0)
            splices.push_back({placed.twin, written});
        return {.kind = Mend::Kind::Term,
                .splices = splices,
                .change = change.arg(owner, readTerm(placed.term), readTerm(term)),
                .clause = placed.clause,
                .heading = placed.clause == none ? regulation.intervals[placed.interval].heading : none,
                .others = finding.clauses,
                .oldFigure = {placed.term.figure(), placed.term.unit},
                .newFigure = {term.figure(), term.unit}};
    }

    void addNumber(const PlacedNumber &placed)
    {
        const Expr &expr = m_regulation.exprs[placed.expr];
        std::vector<qint64> marks;
        for (const PlacedNumber &other : m_numbers) {
            if (const Expr &compared = m_regulation.exprs[other.expr];
                compared.kind == expr.kind && compared.subject.target == expr.subject.target &&
                (compared.number != expr.number || compared.comparison != expr.comparison))
                marks.push_back(compared.number);
        }
        add(expr.number, marks, std::min(0, expr.number),
            [&regulation = m_regulation, &finding = m_finding, placed](int digits) {
                return withNumber(regulation, finding, placed,
                                  {digits, regulation.exprs[placed.expr].places});
            });
    }

    static QString comparisonWith(const Regulation &regulation, const Expr &expr, Decimal number)
    {
        constexpr std::array signs{"=", "!=", "<", "<=", ">", ">="};
        if (expr.kind == ExprKind::Repeated)
            return QStringLiteral("%1 more than %2 times in %3")
                .arg(textOf(expr.subject), number.text(), regulation.source(expr.term.span));
        return QStringLiteral("%1%2 %3 %4")
            .arg(textOf(expr.subject), QLatin1String(expr.kind == ExprKind::Amount ? ".amount" : ""),
                 QLatin1String(signs[static_cast<int>(expr.comparison)]), number.text());
    }

    static Proposal withNumber(const Regulation &regulation, const Finding &finding,
                               const PlacedNumber &placed, Decimal number)
    {
        const Expr &expr = regulation.exprs[placed.expr];
        const Decimal old = expr.figure();
        return {.kind = Mend::Kind::Amount,
                .splices = {{expr.span, comparisonWith(regulation, expr, number)}},
                .change =
                    (number.value() > old.value() ? Tr::tr("Raise the figure in %1 from %2 to at least %3.")
                                                  : Tr::tr("Lower the figure in %1 from %2 to at most %3."))
                        .arg(cite(regulation, placed.clause), readNumber(old), readNumber(number)),
                .clause = placed.clause,
                .others = finding.clauses,
                .oldFigure = {old},
                .newFigure = {number}};
    }

    const Regulation &m_regulation;
    const Finding &m_finding;
    std::vector<PlacedTerm> m_terms;
    std::vector<PlacedNumber> m_numbers;
    std::set<ExprId> m_seen;
    /// By their places in the text, since `lasts` gives one term as both bounds.
    std::set<int> m_lengths;
    std::vector<Figure> m_figures;
};

} // namespace

std::vector<Figure> figuresIn(const Regulation &regulation, const Finding &finding)
{
    return FigureFinder(regulation, finding).run();
}

std::vector<Proposal> alignmentsFor(const Regulation &regulation, const Finding &finding)
{
    return FigureFinder(regulation, finding).alignments();
}

} // namespace fl
