// What the lawyer has said of the documents themselves stays: their names, their order and how they cite.

#include "model/reading/afresh.h"

#include "model/reading/suggestion.h"
#include "model/syntax/reader.h"

namespace fl {

Regulation readAfresh(const Regulation &draft, const QStringList &answers, const std::vector<int> &only)
{
    std::map<int, QString> lines;
    for (const Heading &heading : draft.headings)
        lines[heading.line.begin] = draft.source(heading.line);
    for (const Span line : draft.legalLines) {
        const auto holdsIt = [&](int heading) { return draft.headings[heading].extent.covers(line.begin); };
        if (only.empty() || std::ranges::any_of(only, holdsIt))
            lines[line.begin] = u'>' + draft.source(line);
    }
    const auto keep = [&](const auto &statements) {
        for (const Statement &statement : statements) {
            if (draft.markOf(statement) == nullptr)
                lines[statement.span.begin] = draft.source(statement.span);
        }
    };
    keep(draft.articleWords);
    keep(draft.documents);
    keep(draft.documentOrders);
    QStringList all = answers;
    if (draft.headings.empty() || draft.headings[0].kind != HeadingKind::Regulation)
        all += QStringLiteral("regulation");
    for (const auto &[begin, line] : lines)
        all += line;
    const Regulation bare = readRegulation(all.join(u'\n') + u'\n');
    return readRegulation(spliced(bare.text, suggestEncoding(bare).splices));
}

} // namespace fl
