// Recognizes each slip by how the clause is written, and proposes the likely wording. Whether the slip really
// causes the finding is left to the check of the mended draft.

#include "checker/checks/mends/slips.h"

#include "model/prose/citation.h"
#include "model/tr.h"

namespace fl {

namespace {

class SlipFinder
{
public:
    SlipFinder(const Regulation &regulation, const Finding &finding, int clause, std::vector<Proposal> &found)
        : m_regulation(regulation), m_finding(finding), m_clause(clause), m_found(found)
    {
    }

    void inRule(const Expr &rule)
    {
        const Expr &body = at(rule.operands[0]);
        const bool contradicts = m_finding.kind == FindingKind::NoLegalBehaviour ||
                                 m_finding.kind == FindingKind::ContradictingObligations;
        if (contradicts && rule.kind == ExprKind::Obligation && body.kind != ExprKind::Implies) {
            const int length = static_cast<int>(m_regulation.source(rule.span).indexOf(u'('));
            propose({rule.span.begin, rule.span.begin + length}, QStringLiteral("OE"),
                    Tr::tr("%1 demands this at least once, and not at every moment."));
        }
        if (m_finding.kind == FindingKind::VacuousRule)
            inVacuous(rule.operands[0]);
        else if (rule.kind == ExprKind::Obligation && body.kind == ExprKind::Implies)
            allowTime(body);
        if (rule.rider() == none || m_finding.kind == FindingKind::VacuousRule)
            return;
        if (isDueAtOnce(rule.rider()))
            propose(at(rule.rider()).span, QLatin1String("<> ") + operandText(m_regulation, rule.rider()),
                    Tr::tr("The reparation under %1 may come after the breach."), false);
        if (m_finding.kind == FindingKind::PlainAndRepaired && m_finding.subject == m_clause) {
            const int bracket = static_cast<int>(m_regulation.text.left(at(rule.rider()).span.begin)
                                                     .lastIndexOf(u"repaired", -1, Qt::CaseInsensitive));
            const int end = static_cast<int>(m_regulation.text.lastIndexOf(u')', bracket)) + 1;
            if (end > rule.span.begin)
                propose({end, rule.span.end}, {},
                        Tr::tr("%1 rules the conduct out, and provides no reparation."));
        }
    }

private:
    const Expr &at(ExprId id) const { return m_regulation.exprs[id]; }

    void propose(Span span, const QString &text, const QString &change, bool opensSentence = true)
    {
        const QString cited = cite(m_regulation, m_clause);
        m_found.push_back({.splices = {{span, text}},
                           .change = change.arg(opensSentence ? capitalized(cited) : cited),
                           .clause = m_clause});
    }

    bool isDueAtOnce(ExprId id) const
    {
        const Expr &expr = at(id);
        if (expr.kind == ExprKind::And || expr.kind == ExprKind::Or || expr.isQuantifier())
            return std::ranges::all_of(expr.operands, [this](ExprId part) { return isDueAtOnce(part); });
        return expr.kind == ExprKind::Finished || expr.kind == ExprKind::Amount;
    }

    static QString windowOf(const Reference &interval)
    {
        return (interval.agent.isEmpty() ? QStringLiteral("%1") : QStringLiteral("{%1}"))
            .arg(textOf(interval));
    }

    void allowTime(const Expr &implication)
    {
        const ExprId demand = implication.operands[1];
        if (!isDueAtOnce(demand))
            return;
        for (const ExprId id : expressionsIn(m_regulation, implication.operands[0])) {
            if (at(id).kind == ExprKind::Open && m_finding.clauses.size() == 1)
                propose(
                    at(demand).span,
                    QStringLiteral("<>_%1 %2")
                        .arg(windowOf(at(id).subject), operandText(m_regulation, demand)),
                    Tr::tr("%1 demands the act by the end of the period, and not at every moment of it."));
        }
        propose(at(demand).span, QLatin1String("<> ") + operandText(m_regulation, demand),
                Tr::tr("%1 lets the act come later, and not at that very moment."));
    }

    void inVacuous(ExprId body)
    {
        for (const ExprId id : expressionsIn(m_regulation, body)) {
            const Expr &expr = at(id);
            if (expr.kind == ExprKind::Within)
                propose(expr.span,
                        QStringLiteral("[]_%1 %2")
                            .arg(windowOf(expr.subject), operandText(m_regulation, expr.operands[0])),
                        Tr::tr("%1 holds throughout the period, and not at just one moment of it."));
        }
        const ExprId condition = at(body).kind == ExprKind::Implies ? at(body).operands[0] : body;
        for (const ExprId id :
             at(condition).kind == ExprKind::And ? at(condition).operands : std::vector<ExprId>()) {
            if (at(id).kind == ExprKind::Finished)
                propose({at(id).span.begin, at(id).span.begin}, QStringLiteral("occurred "),
                        Tr::tr("In %2, %1 may have come earlier, and not at that very moment.")
                            .arg(quotedWords(m_regulation, SymbolKind::Action, at(id).subject.target)),
                        false);
        }
    }

    const Regulation &m_regulation;
    const Finding &m_finding;
    int m_clause;
    std::vector<Proposal> &m_found;
};

} // namespace

std::vector<Proposal> slipsIn(const Regulation &regulation, const Finding &finding)
{
    constexpr int mostSlips = 8;
    std::vector<Proposal> found;
    for (const int clause : finding.clauses) {
        for (const ExprId part : regulation.partsOf(regulation.clauses[clause].formula)) {
            if (regulation.exprs[part].isRule())
                SlipFinder(regulation, finding, clause, found).inRule(regulation.exprs[part]);
        }
    }
    found.resize(std::min(count(found), mostSlips));
    return found;
}

} // namespace fl
