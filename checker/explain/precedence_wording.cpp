// An order that was read from the text is a machine's reading, so the provision that states it is always
// named.

#include "checker/explain/precedence_wording.h"

#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/syntax/documents.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

QString inQuotes(const Name &name)
{
    return Tr::tr("“%1”").arg(name.text);
}

QString describeOrder(const Regulation &regulation, const DocumentOrder &order)
{
    QStringList pairs;
    for (int at = 1; at < count(order.names); ++at)
        pairs += Tr::tr("%1 prevails over %2").arg(inQuotes(order.names[at - 1]), inQuotes(order.names[at]));
    if (pairs.isEmpty())
        return Tr::tr("The reviewer has set that no document prevails.");
    if (regulation.markOf(order) == nullptr || order.heading == none)
        return Tr::tr("The reviewer has set that %1.").arg(joinWithAnd(pairs));
    const LegalText &text = legalTextOf(regulation);
    return Tr::tr("%1 was read as saying that %2.")
        .arg(capitalized(citeProvision(text, text.provisionOfHeading[order.heading])), joinWithAnd(pairs));
}

} // namespace

QString describeGivingWay(const Regulation &regulation, const Finding &note)
{
    const DocumentRanks ranks(regulation);
    const auto documentOf = [&](int clause) {
        return regulation.documentOf(regulation.clauses[clause].heading);
    };
    std::vector<int> yielding;
    std::vector<int> prevailing;
    for (const int clause : note.clauses) {
        if (documentOf(clause) == documentOf(note.subject))
            yielding.push_back(clause);
        else if (ranks.prevails(documentOf(clause), documentOf(note.subject)))
            prevailing.push_back(clause);
    }
    QStringList sentences{(yielding.size() == 1
                               ? Tr::tr("%1 conflicts with %2, and to that extent gives way to it.")
                               : Tr::tr("%1 conflict with %2, and to that extent give way to it."))
                              .arg(capitalized(cite(regulation, yielding)), cite(regulation, prevailing))};
    for (const DocumentOrder *order : ranks.orders()) {
        if (std::ranges::count(order->names, regulation.documents[documentOf(note.subject)].name.text,
                               &Name::text) > 0)
            sentences += describeOrder(regulation, *order);
    }
    return sentences.join(u' ');
}

QStringList describePrecedence(const Regulation &regulation)
{
    const DocumentRanks ranks(regulation);
    QStringList sentences;
    for (const DocumentOrder *order : ranks.orders())
        sentences += describeOrder(regulation, *order);
    for (int one = 0; one < count(regulation.documents); ++one) {
        for (int other = one + 1; other < count(regulation.documents); ++other) {
            if (ranks.isDisputed(one, other))
                sentences +=
                    Tr::tr("%1 and %2 are each said to prevail over the other, so neither was taken to.")
                        .arg(inQuotes(regulation.documents[one].name),
                             inQuotes(regulation.documents[other].name));
        }
    }
    if (sentences.isEmpty() && regulation.documents.size() > 1)
        sentences += Tr::tr("No order of precedence was found in the text, so a conflict between the "
                            "documents counts as a defect.");
    return sentences;
}

} // namespace fl
