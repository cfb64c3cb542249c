// The values to try for a figure come from the finding's other figures: a deadline of 14 days beside a wait
// of 30 suggests 30. A term in weeks, months or years moves by days.

#include "checker/checks/mends/figures.h"

#include "model/prose/citation.h"
#include "model/prose/phrases.h"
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
};

struct PlacedNumber {
    ExprId expr = none;
    int clause = none;
};

class FigureFinder
{
public:
    FigureFinder(const Regulation &regulation, const Finding &finding) : m_regulation(regulation)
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
                m_terms.push_back({expr.term, clause, none, expr.kind == ExprKind::WithinTerm});
            else if (expr.kind == ExprKind::Open || expr.kind == ExprKind::Within ||
                     expr.kind == ExprKind::Throughout)
                collectLength(expr.subject.target);
            else if (expr.kind == ExprKind::Amount ||
                     (expr.kind == ExprKind::Compare && expr.other.isEmpty()) ||
                     (expr.kind == ExprKind::Fact &&
                      m_regulation.facts[expr.subject.target].kind == FactKind::Number))
                m_numbers.push_back({id, clause});
        }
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
        const Unit step = placed.term.unit > Unit::WorkingDay ? Unit::Day : placed.term.unit;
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
        const qint64 value =
            step == placed.term.unit ? placed.term.number : stepsIn(calendar.secondsIn(placed.term));
        add(static_cast<int>(value), marks, 1, [&regulation = m_regulation, placed, step](int steps) {
            return withTerm(regulation, placed, {steps, step});
        });
    }

    static Proposal withTerm(const Regulation &regulation, const PlacedTerm &placed, Duration term)
    {
        const qint64 seconds = regulation.calendar.secondsIn(term);
        if (const qint64 unit = regulation.calendar.secondsIn({1, placed.term.unit});
            term.unit != placed.term.unit && seconds % unit == 0)
            term = {static_cast<int>(seconds / unit), placed.term.unit};
        const QString written =
            QStringLiteral("%1 %2%3").arg(QString::number(term.number), QLatin1String(spellingOf(term.unit)),
                                          QLatin1String(term.number == 1 ? "" : "s"));
        const QString change = seconds < regulation.calendar.secondsIn(placed.term)
                                   ? Tr::tr("Shorten the term of %1 from %2 to at most %3.")
                               : placed.isDeadline
                                   ? Tr::tr("Allow at least %3 in %1, in place of %2.")
                                   : Tr::tr("Lengthen the term of %1 from %2 to at least %3.");
        const QString owner = placed.clause != none
                                  ? cite(regulation, placed.clause)
                                  : quotedWords(regulation, SymbolKind::Interval, placed.interval);
        const Idiom &idiom = Phrases(regulation).idiom;
        return {.kind = Mend::Kind::Term,
                .splices = {{placed.term.span, written}},
                .change = change.arg(owner, readTerm(placed.term), readTerm(term)),
                .clause = placed.clause,
                .heading = placed.clause == none ? regulation.intervals[placed.interval].heading : none,
                .oldWords = {idiom.term(placed.term)},
                .newWords = idiom.term(term)};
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
        add(expr.number, marks, std::min(0, expr.number), [&regulation = m_regulation, placed](int number) {
            return withNumber(regulation, placed, number);
        });
    }

    static Proposal withNumber(const Regulation &regulation, const PlacedNumber &placed, int number)
    {
        constexpr std::array signs{"=", "!=", "<", "<=", ">", ">="};
        const Expr &expr = regulation.exprs[placed.expr];
        const QString written =
            QStringLiteral("%1%2 %3 %4")
                .arg(textOf(expr.subject), QLatin1String(expr.kind == ExprKind::Amount ? ".amount" : ""),
                     QLatin1String(signs[static_cast<int>(expr.comparison)]), QString::number(number));
        const Idiom &idiom = Phrases(regulation).idiom;
        return {.kind = Mend::Kind::Amount,
                .splices = {{expr.span, written}},
                .change =
                    (number > expr.number ? Tr::tr("Raise the figure in %1 from %2 to at least %3.")
                                          : Tr::tr("Lower the figure in %1 from %2 to at most %3."))
                        .arg(cite(regulation, placed.clause), readNumber(expr.number), readNumber(number)),
                .clause = placed.clause,
                .oldWords = {idiom.number(expr.number), QString::number(expr.number)},
                .newWords = idiom.number(number)};
    }

    const Regulation &m_regulation;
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

} // namespace fl
