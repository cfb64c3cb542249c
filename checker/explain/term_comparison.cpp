// Finds the terms in the finding's rules, and tells a deadline from a wait by where in its rule each is
// written.

#include "checker/explain/term_comparison.h"

#include "model/prose/citation.h"
#include "model/prose/times.h"
#include "model/tr.h"

#include <set>

namespace fl {

namespace {

struct TermUse {
    enum class Kind { Deadline, Wait, Notice, Lasting, Least, Most, Length };
    Kind kind = Kind::Deadline;
    QString owner{};
    Duration term{};
};
using Kind = TermUse::Kind;

class TermFinder
{
public:
    explicit TermFinder(const Regulation &regulation) : m_regulation(regulation) {}

    void addClause(int index)
    {
        m_owner = capitalized(cite(m_regulation, index));
        visit(m_regulation.clauses[index].formula, true);
        for (const ExprId condition : m_regulation.clauses[index].exemptions)
            visit(condition, true);
    }

    std::vector<TermUse> uses;

private:
    void visit(ExprId id, bool positive)
    {
        if (!m_seen.insert({id, positive}).second)
            return;
        const Expr &expr = m_regulation.unfolded(id);
        if (expr.hasTerm())
            uses.push_back({kindOf(expr, positive), m_owner, expr.term});
        if (expr.kind == ExprKind::Open || expr.kind == ExprKind::Within || expr.kind == ExprKind::Throughout)
            addInterval(expr.subject.target);
        for (int i = 0; i < count(expr.operands); ++i) {
            const bool negates = i == 0 && (expr.kind == ExprKind::Not || expr.kind == ExprKind::Implies ||
                                            expr.kind == ExprKind::Prohibition);
            visit(expr.operands[i], positive != negates);
        }
    }

    Kind kindOf(const Expr &expr, bool positive) const
    {
        if (expr.kind == ExprKind::Ago)
            return positive ? Kind::Notice : Kind::Deadline;
        if (expr.kind != ExprKind::ForTerm)
            return positive ? Kind::Deadline : Kind::Wait;
        if (!positive)
            return Kind::Deadline;
        return m_regulation.unfolded(expr.operands[0]).kind == ExprKind::Not ? Kind::Wait : Kind::Lasting;
    }

    void addInterval(int index)
    {
        const IntervalDecl &interval = m_regulation.intervals[index];
        if (!m_intervals.insert(index).second)
            return;
        const bool exact =
            interval.atLeast && interval.atMost && interval.atLeast->span == interval.atMost->span;
        if (interval.atLeast)
            uses.push_back({exact ? Kind::Length : Kind::Least,
                            capitalized(quotedWords(m_regulation, SymbolKind::Interval, index)),
                            *interval.atLeast});
        if (interval.atMost && !exact)
            uses.push_back({Kind::Most, capitalized(quotedWords(m_regulation, SymbolKind::Interval, index)),
                            *interval.atMost});
    }

    const Regulation &m_regulation;
    QString m_owner;
    std::set<std::pair<ExprId, bool>> m_seen;
    std::set<int> m_intervals;
};

QString wordingOf(Kind kind)
{
    switch (kind) {
    case Kind::Deadline:
        return Tr::tr("%1 allows %2.");
    case Kind::Wait:
        return Tr::tr("%1 rules out the first %2.");
    case Kind::Notice:
        return Tr::tr("%1 requires a wait of %2.");
    case Kind::Lasting:
        return Tr::tr("%1 binds for %2.");
    case Kind::Least:
        return Tr::tr("%1 lasts at least %2.");
    case Kind::Most:
        return Tr::tr("%1 lasts at most %2.");
    case Kind::Length:
        break;
    }
    return Tr::tr("%1 lasts %2.");
}

} // namespace

QString compareTerms(const Theory &theory, const Finding &finding)
{
    constexpr int mostTerms = 6;
    const Regulation &regulation = *theory.regulation;
    TermFinder finder(regulation);
    for (const int clause : finding.clauses)
        finder.addClause(clause);
    for (const int clause : finding.impliedBy)
        finder.addClause(clause);
    std::vector<TermUse> &uses = finder.uses;
    if (uses.size() < 2 || count(uses) > mostTerms)
        return {};
    std::ranges::stable_sort(uses, {}, &TermUse::kind);
    const bool oneUnit =
        std::ranges::all_of(uses, [&uses](const TermUse &use) { return use.term.unit == uses[0].term.unit; });
    QStringList sentences;
    for (const TermUse &use : uses) {
        const bool unitGoesWithoutSaying =
            oneUnit && use.kind == Kind::Wait && !sentences.isEmpty() && use.term.number > 1;
        sentences.append(
            wordingOf(use.kind).arg(use.owner, unitGoesWithoutSaying ? readNumber(use.term.figure())
                                               : oneUnit             ? readTerm(use.term)
                                                         : readTermExactly(regulation.calendar, use.term)));
    }
    sentences.removeDuplicates();
    return sentences.join(u' ');
}

} // namespace fl
