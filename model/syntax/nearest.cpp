// By edit distance, with a bound that grows with the length of the name.

#include "model/syntax/nearest.h"

#include "model/tr.h"

#include <numeric>

namespace fl {
namespace {

/// Edit distance in which swapping two neighbours is one edit.
int distance(const QString &a, const QString &b)
{
    std::vector<int> older(b.size() + 1);
    std::vector<int> previous(b.size() + 1);
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (int i = 1; i <= a.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (int j = 1; j <= b.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + int(a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

QString nearest(const QString &name, const QStringList &candidates)
{
    constexpr int longestCompared = 100;
    const QString folded = name.toCaseFolded();
    if (folded.size() > longestCompared)
        return {};
    QString best;
    int bound =
        std::min(static_cast<int>(folded.size()) - 1, std::max(1, static_cast<int>(folded.size() + 1) / 3));
    for (const QString &candidate : candidates) {
        if (std::abs(candidate.size() - folded.size()) > bound)
            continue;
        if (const int edits = distance(folded, candidate.toCaseFolded()); edits <= bound) {
            best = candidate;
            bound = edits - 1;
        }
    }
    return best;
}

Fix useInstead(Span span, const QString &replacement)
{
    return {Tr::tr("Use “%1”").arg(replacement), span, replacement};
}

} // namespace fl
