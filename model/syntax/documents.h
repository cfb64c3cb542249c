// A draft may hold several documents, to be checked together. Each runs from its `regulation` line to that of
// the next, and an order of precedence may rank them.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// At least 1.
inline int countOfDocuments(const Regulation &regulation)
{
    return std::max(count(regulation.documents), 1);
}

/// `none` if no document has that name.
int documentNamed(const Regulation &regulation, const QString &name);
/// The first begins with the draft, and the last ends with it.
Span extentOfDocument(const Regulation &regulation, int document);
inline QString textOfDocument(const Regulation &regulation, int document)
{
    return regulation.source(extentOfDocument(regulation, document));
}
/// Its first heading, and the one after its last.
std::pair<int, int> headingsOfDocument(const Regulation &regulation, int document);

/// Which document prevails over which. An order that somebody has written or accepted sets aside those that
/// were only read from the text.
class DocumentRanks
{
public:
    explicit DocumentRanks(const Regulation &regulation);

    /// At any remove. Of two that are each said to prevail, neither does.
    bool prevails(int one, int other) const { return m_claims[one][other] && !m_claims[other][one]; }
    bool isDisputed(int one, int other) const
    {
        return one != other && m_claims[one][other] && m_claims[other][one];
    }
    bool isEmpty() const;
    /// How many prevail over it.
    int levelOf(int document) const;
    /// The statements that count.
    const std::vector<const DocumentOrder *> &orders() const { return m_orders; }

private:
    std::vector<const DocumentOrder *> m_orders;
    std::vector<std::vector<bool>> m_claims;
};

/// Has each clause give way to those of the documents above its own, but where that would go against an order
/// that is stated between clauses. `Regulation::precedence` is up to date before and after.
void rankByDocuments(Regulation &regulation);

} // namespace fl
