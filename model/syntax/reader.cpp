// Runs the passes in order, and sorts what they report by its place in the text.

#include "model/syntax/reader.h"

#include "model/limits.h"
#include "model/syntax/clause_resolver.h"
#include "model/syntax/declaration_resolver.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/links.h"
#include "model/syntax/parser.h"
#include "model/syntax/sharing.h"
#include "model/syntax/steps.h"
#include "model/syntax/validator.h"
#include "model/tr.h"

namespace fl {
namespace {

/// The actions of one declaration share their options, so one place can be met more than once.
template <typename Item, typename Same>
void sortByPlace(std::vector<Item> &items, Same same)
{
    std::stable_sort(items.begin(), items.end(),
                     [](const Item &a, const Item &b) { return a.span.begin < b.span.begin; });
    items.erase(std::unique(items.begin(), items.end(),
                            [same](const Item &a, const Item &b) { return a.span == b.span && same(a, b); }),
                items.end());
}

} // namespace

Regulation readRegulation(const QString &text)
{
    Regulation regulation;
    regulation.text = text;
    regulation.lines = LineIndex(text);
    const QSet<QString> brokenLabels = parse(regulation);

    Symbols symbols(regulation);
    resolveDeclarations(regulation, symbols);
    resolveLinks(regulation, symbols);
    resolveFormulas(regulation, symbols);
    settleSteps(regulation, symbols);
    resolveClauseLists(regulation, symbols, brokenLabels);
    settleSharing(regulation, symbols);
    checkSharingOfLinks(regulation, symbols);
    validateFormulas(regulation, symbols);

    const bool swamped = count(regulation.diagnostics) > limits::diagnostics;
    sortByPlace(regulation.mentions, [](const Mention &a, const Mention &b) { return a.target == b.target; });
    sortByPlace(regulation.diagnostics,
                [](const Diagnostic &a, const Diagnostic &b) { return a.message == b.message; });
    if (swamped) {
        regulation.diagnostics.push_back(
            {Severity::Error, regulation.diagnostics.back().span,
             Tr::tr("Only the first %1 errors are listed.").arg(limits::diagnostics)});
    }
    return regulation;
}

} // namespace fl
