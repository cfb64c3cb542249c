// A figure is given as its clause writes it, so that "1 month" is not told as "30 days".

#include "checker/explain/overlap_wording.h"

#include "checker/explain/passages.h"
#include "model/language/words.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/prose/sources.h"
#include "model/prose/times.h"
#include "model/reading/clause_words.h"
#include "model/tr.h"

namespace fl {

namespace {

class OverlapWording
{
public:
    OverlapWording(const Theory &theory, const Finding &finding)
        : m_theory(theory), m_regulation(*theory.regulation), m_finding(finding), m_first(finding.sides[0]),
          m_second(finding.sides[1])
    {
    }

    QString message() const
    {
        if (m_finding.kind == FindingKind::UnmarkedException)
            return QStringList{
                figures(), says(m_first), says(m_second),
                Tr::tr(
                    "%1 is the narrower, so it reads as an exception to %2, but the draft does not say so.")
                    .arg(capitalized(cited(m_second)), cited(m_first))}
                .join(u' ')
                .trimmed();
        if (m_finding.kind == FindingKind::DifferingFigures)
            return QStringList{
                figures(), saysBeyondFigure(m_first), saysBeyondFigure(m_second),
                Tr::tr("Both can apply to one case, and the draft does not say which figure then counts.")}
                .join(u' ')
                .simplified();
        return QStringList{says(m_first), says(m_second), whyNeitherYields()}.join(u' ');
    }

private:
    QString cited(const OverlapSide &side) const { return cite(m_regulation, side.clause); }

    QString whyNeitherYields() const
    {
        for (const OverlapSide &side : m_finding.sides) {
            const std::vector<ExprId> forms = m_regulation.partsOf(m_regulation.clauses[side.clause].formula);
            if (std::ranges::any_of(forms,
                                    [this](ExprId form) { return m_regulation.exprs[form].inEveryCase; }))
                return Tr::tr("Both can apply to one case, and %1 admits no exception.").arg(cited(side));
        }
        return m_finding.kind == FindingKind::CurtailedPermission
                   ? Tr::tr("Where both apply, the act is both permitted and barred, and the draft does not "
                            "say which prevails.")
                   : Tr::tr("Where both apply, the act is both demanded and waived, and the draft does not "
                            "say which prevails.");
    }

    QString says(const OverlapSide &side) const
    {
        if (side.form != none)
            return Tr::tr("Under %1, %2.").arg(cited(side), readPermitted(m_regulation, side.form));
        if (side.duty.instance == none)
            return Tr::tr("%1 reads: “%2”")
                .arg(capitalized(cited(side)), readOwnWords(m_regulation, m_regulation.clauses[side.clause]));
        const Duty &duty = m_theory.instances[side.duty.instance].duties[side.duty.index];
        const QString demand = readDemand(m_regulation, duty.writtenDemand);
        // The reading of a prohibition has its circumstances already.
        std::vector<Written> trigger(duty.writtenTrigger.begin(), duty.writtenTrigger.end());
        const Span own = m_regulation.exprs[duty.writtenDemand.expr].span;
        std::erase_if(trigger,
                      [&](Written part) { return own.covers(m_regulation.exprs[part.expr].span.begin); });
        if (trigger.empty() || isInOwnWords(m_regulation, {side.clause}))
            return Tr::tr("Under %1, %2.").arg(cited(side), demand);
        return Tr::tr("Under %1, when %2, %3.").arg(cited(side), readAll(m_regulation, trigger), demand);
    }

    /// The reader has no words of its own for what a figure measures, and the sentence is quoted anyway.
    QString saysBeyondFigure(const OverlapSide &side) const
    {
        const bool isBareMeasure = side.figure != none && m_theory.formulas[side.figure].op == Op::Fact &&
                                   quotesText(m_regulation, m_regulation.clauses[side.clause]);
        return isBareMeasure ? QString() : says(side);
    }

    /// The term of the clause that comes to so many grains.
    std::optional<Duration> termOf(ExprId id, Grains grains) const
    {
        const Expr &expr = m_regulation.unfolded(id);
        if ((expr.hasTerm() || expr.kind == ExprKind::Repeated) &&
            m_regulation.calendar.grainsIn(expr.term) == grains)
            return expr.term;
        for (const ExprId operand : expr.operands) {
            if (const std::optional<Duration> found = termOf(operand, grains))
                return found;
        }
        return std::nullopt;
    }

    Duration termOf(const OverlapSide &side) const
    {
        const Formula &part = m_theory.formulas[side.figure];
        const Grains grains = part.term + (part.op == Op::Within ? part.value : 0);
        std::vector<ExprId> places = m_regulation.clauses[side.clause].exemptions;
        places.push_back(m_regulation.clauses[side.clause].formula);
        for (const ExprId place : places) {
            if (const std::optional<Duration> found = termOf(place, grains))
                return *found;
        }
        return {static_cast<int>(std::min<Grains>(grains, std::numeric_limits<int>::max())),
                m_regulation.calendar.grain()};
    }

    QString numberOf(const OverlapSide &side) const
    {
        const Formula &part = m_theory.formulas[side.figure];
        const int places =
            part.op == Op::Amount
                ? m_regulation.actions[m_theory.background.actions[part.element].declaration].places
            : part.op == Op::Fact ? m_theory.factDeclaration(part.element).places
                                  : 0;
        return part.isAtom() ? reading::readFigure(m_regulation, side.clause, {part.value, places})
                             : readNumber(Decimal{part.value, places});
    }

    /// "Section 4 allows 10 days, and Section 9 allows 30."
    QString figures() const
    {
        if (m_first.figure == none)
            return {};
        const Formula &part = m_theory.formulas[m_first.figure];
        const auto both = [this](const QString &frame, const QString &first, const QString &second) {
            return frame.arg(capitalized(cited(m_first)), first, cited(m_second), second);
        };
        if (part.isAtom())
            return both(Tr::tr("%1 sets the figure at %2, and %3 at %4."), numberOf(m_first),
                        numberOf(m_second));
        if (part.op == Op::Often && part.value != m_theory.formulas[m_second.figure].value)
            return both(Tr::tr("%1 sets the number of times at %2, and %3 at %4."), numberOf(m_first),
                        numberOf(m_second));
        const Duration first = termOf(m_first);
        const Duration second = termOf(m_second);
        const bool isDeadline = part.op == Op::Within && part.value == 0;
        return both(isDeadline ? Tr::tr("%1 allows %2, and %3 allows %4.")
                               : Tr::tr("%1 sets the period at %2, and %3 at %4."),
                    readTerm(first),
                    first.unit == second.unit ? readNumber(second.figure()) : readTerm(second));
    }

    const Theory &m_theory;
    const Regulation &m_regulation;
    const Finding &m_finding;
    const OverlapSide &m_first;
    const OverlapSide &m_second;
};

} // namespace

QString describeOverlap(const Theory &theory, const Finding &finding)
{
    return OverlapWording(theory, finding).message();
}

} // namespace fl
