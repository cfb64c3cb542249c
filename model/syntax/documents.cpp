// The order of the documents must close no circle with the priorities between clauses. So the clauses are
// first put in one row that keeps those priorities, and a clause gives way only to such as stand before it
// there.

#include "model/syntax/documents.h"

namespace fl {

namespace {

/// What a stated priority puts above or below a clause of another document stands between the two documents.
void sortByLevel(Regulation &regulation, const DocumentRanks &ranks)
{
    std::vector<int> highest;
    highest.reserve(regulation.clauses.size());
    for (const Clause &clause : regulation.clauses)
        highest.push_back(ranks.levelOf(regulation.documentOf(clause.heading)));
    std::vector<int> lowest = highest;
    std::vector<int> &row = regulation.precedence;
    for (const int clause : row) {
        for (const int winner : regulation.clauses[clause].yieldsTo)
            lowest[clause] = std::max(lowest[clause], lowest[winner]);
    }
    for (auto clause = row.rbegin(); clause != row.rend(); ++clause) {
        for (const int winner : regulation.clauses[*clause].yieldsTo)
            highest[winner] = std::min(highest[winner], highest[*clause]);
    }
    std::ranges::stable_sort(row, {}, [&](int clause) { return std::pair(highest[clause], lowest[clause]); });
}

std::vector<int> exceptedBy(const Regulation &regulation, const Clause &clause)
{
    std::vector<int> rules;
    for (const ExprId part : regulation.partsOf(clause.formula)) {
        const int exception = regulation.exprs[part].exception;
        for (const ClauseReference &reference :
             exception == none ? ClauseList() : regulation.exceptions[exception])
            append(rules, reference.clauses);
    }
    return rules;
}

} // namespace

int documentNamed(const Regulation &regulation, const QString &name)
{
    const auto found = std::ranges::find(regulation.documents, name,
                                         [](const DocumentDecl &document) { return document.name.text; });
    return found == regulation.documents.end() ? none
                                               : static_cast<int>(found - regulation.documents.begin());
}

std::pair<int, int> headingsOfDocument(const Regulation &regulation, int document)
{
    const std::vector<DocumentDecl> &all = regulation.documents;
    return {document == 0 ? 0 : all[document].heading,
            document + 1 < count(all) ? all[document + 1].heading : count(regulation.headings)};
}

Span extentOfDocument(const Regulation &regulation, int document)
{
    const auto [first, end] = headingsOfDocument(regulation, document);
    return {document == 0 ? 0 : regulation.headings[first].line.begin,
            end < count(regulation.headings) ? regulation.headings[end].line.begin : count(regulation.text)};
}

DocumentRanks::DocumentRanks(const Regulation &regulation)
    : m_claims(countOfDocuments(regulation), std::vector<bool>(countOfDocuments(regulation)))
{
    for (const bool isReviewed : {true, false}) {
        for (const DocumentOrder &order :
             m_orders.empty() ? std::span(regulation.documentOrders) : std::span<const DocumentOrder>()) {
            if ((regulation.markOf(order) == nullptr) == isReviewed)
                m_orders.push_back(&order);
        }
    }
    for (const DocumentOrder *order : m_orders) {
        for (int at = 1; at < count(order->names); ++at) {
            const int upper = documentNamed(regulation, order->names[at - 1].text);
            const int lower = documentNamed(regulation, order->names[at].text);
            if (upper != none && lower != none)
                m_claims[upper][lower] = true;
        }
    }
    for (int between = 0; between < count(m_claims); ++between) {
        for (std::vector<bool> &below : m_claims) {
            for (int other = 0; below[between] && other < count(m_claims); ++other)
                below[other] = below[other] || m_claims[between][other];
        }
    }
}

int DocumentRanks::levelOf(int document) const
{
    int level = 0;
    for (int other = 0; other < count(m_claims); ++other)
        level += prevails(other, document) ? 1 : 0;
    return level;
}

bool DocumentRanks::isEmpty() const
{
    for (int document = 0; document < count(m_claims); ++document) {
        if (levelOf(document) > 0)
            return false;
    }
    return true;
}

void rankByDocuments(Regulation &regulation)
{
    const DocumentRanks ranks(regulation);
    if (ranks.isEmpty() || hasErrors(regulation.diagnostics))
        return;
    sortByLevel(regulation, ranks);
    std::vector<std::vector<int>> earlier(regulation.documents.size());
    for (const int index : regulation.precedence) {
        Clause &clause = regulation.clauses[index];
        if (clause.kind == ClauseKind::Question)
            continue;
        const int own = regulation.documentOf(clause.heading);
        const std::vector<int> excepted = exceptedBy(regulation, clause);
        for (int document = 0; document < count(earlier); ++document) {
            if (ranks.prevails(document, own))
                std::ranges::copy_if(earlier[document], std::back_inserter(clause.yieldsTo),
                                     [&excepted](int winner) { return !contains(excepted, winner); });
        }
        sortUnique(clause.yieldsTo);
        earlier[own].push_back(index);
    }
}

} // namespace fl
