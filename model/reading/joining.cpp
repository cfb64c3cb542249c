// The drafts share one set of names. So a name that both declare is changed in the second, and where both
// give it the same words, a guess says that the two are one thing.

#include "model/reading/joining.h"

#include "model/import/update/update.h"
#include "model/reading/sentences/typing.h"
#include "model/reading/writing/stale_readings.h"
#include "model/syntax/documents.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <QFileInfo>
#include <QSet>

namespace fl {

namespace {

QString nameFor(const Regulation &regulation, const QString &path)
{
    constexpr int longest = 60;
    constexpr int longestSmallWord = 3;
    const QString title = regulation.title().simplified();
    if (title.isEmpty() || title.size() > longest)
        return path.isEmpty() ? Tr::tr("Document") : QFileInfo(path).completeBaseName().simplified();
    if (!title.isUpper())
        return title;
    QStringList words = title.toLower().split(u' ');
    for (QString &word : words)
        word = word.size() > longestSmallWord || word == u"act" || word == u"ley" ? capitalized(word) : word;
    return capitalized(words.join(u' '));
}

/// With a name for each of its documents that is not among `taken`.
QString withNames(const DraftToJoin &draft, QStringList taken)
{
    const Regulation regulation = withFrontHeading(draft.text);
    const auto freeName = [&taken](const QString &wanted) {
        QString name = wanted;
        for (int number = 2; name.isEmpty() || taken.contains(name); ++number)
            name = QStringLiteral("%1 (%2)").arg(wanted).arg(number).trimmed();
        taken += name;
        return quoted(name);
    };
    QString text = regulation.text;
    if (regulation.documents.empty())
        return spliced(text, {{placeAfterLast(regulation, regulation.headings[0].line.begin).span,
                               "\nthis document is called " + freeName(nameFor(regulation, draft.path))}});
    std::vector<Splice> splices;
    for (const DocumentDecl &document : regulation.documents)
        splices.push_back({document.name.span, freeName(document.name.text)});
    return spliced(text, lastFirst(splices));
}

/// What stands above the first heading goes under it, or it would belong to the document before.
QString beginningWithItsHeading(const QString &text)
{
    const Regulation regulation = withFrontHeading(text);
    const Span line = regulation.headings[0].line;
    return regulation.source(line) + u'\n' + regulation.text.left(line.begin) +
           regulation.text.mid(line.end + 1);
}

QString withOwnNames(const Regulation &added, const Regulation &draft)
{
    using Symbol = std::pair<SymbolKind, int>;
    QMultiHash<QString, Symbol> declared;
    QSet<QString> taken;
    for (const Regulation *each : {&draft, &added}) {
        for (const Mention &mention : each->mentions) {
            taken += each->source(mention.span);
            if (each == &draft && mention.declares && !mention.isValue())
                declared.insert(each->source(mention.span), {mention.kind, mention.target});
        }
    }
    std::map<Symbol, QString> renamed;
    QString links;
    for (const Mention &mention : added.mentions) {
        const QString name = added.source(mention.span);
        if (!mention.declares || mention.isValue() || mention.kind == SymbolKind::Role ||
            !declared.contains(name))
            continue;
        QString &own = renamed[{mention.kind, mention.target}] = name;
        for (int number = 2; !addNew(taken, own); ++number)
            own = name + u'_' + QString::number(number);
        const auto [kind, twin] = declared.value(name);
        if (kind == mention.kind && (kind == SymbolKind::Action || kind == SymbolKind::Fact) &&
            declarationOf(draft, kind, twin).name.phrase ==
                declarationOf(added, kind, mention.target).name.phrase)
            links += QStringLiteral("\nunreviewed %1 is the same as %2").arg(own, name);
    }
    std::vector<Splice> splices{{placeAfterLast(added, count(added.text)).span, links}};
    for (const Mention &mention : added.mentions) {
        if (const auto found = renamed.find({mention.kind, mention.target}); found != renamed.end())
            splices.push_back({mention.span, found->second});
    }
    return spliced(added.text, lastFirst(splices));
}

} // namespace

Joined joinDrafts(const DraftToJoin &draft, const DraftToJoin &added)
{
    const Regulation first = readRegulation(withNames(draft, {}));
    QStringList names;
    for (const DocumentDecl &document : first.documents)
        names += document.name.text;
    const Regulation given =
        readRegulation(withNames({beginningWithItsHeading(added.text), added.path}, names));
    if (first.dialect || given.dialect || hasErrors(first.diagnostics) || hasErrors(given.diagnostics))
        return {.error = Tr::tr(
                    "A draft in the FormaLex authors' dialect cannot be checked together with another.")};
    const std::optional<Language> language = legalTextOf(first).language;
    if (const LegalText &other = legalTextOf(given);
        other.isForeign != legalTextOf(first).isForeign ||
        (language && other.language && language != other.language))
        return {.error = Tr::tr("Documents can be checked together only if they are in one language.")};

    const Regulation second = readRegulation(spliced(given.text, reading::removalOfAllReadings(given)));
    QString text = first.text;
    while (!text.endsWith(u"\n\n"))
        text += u'\n';
    const Regulation both = readRegulation(text + withOwnNames(second, first));
    const auto error = std::ranges::find(both.diagnostics, Severity::Error, &Diagnostic::severity);
    if (error == both.diagnostics.end())
        return {both.text};
    return {.error =
                Tr::tr("The FL of the two does not fit together, at “%1”. %2")
                    .arg(both.source(lineAround(both.text, error->span.begin)).simplified(), error->message)};
}

QString statementOfOrder(const Regulation &regulation, const std::vector<int> &documents)
{
    QStringList names;
    for (const int document : documents)
        names += quoted(regulation.documents[document].name.text);
    return "order of precedence: " + (names.isEmpty() ? QStringLiteral("none") : names.join(u", "));
}

std::vector<Splice> editForOrder(const Regulation &regulation,
                                 const std::optional<std::vector<int>> &documents)
{
    std::vector<Splice> splices;
    for (const DocumentOrder &order : regulation.documentOrders) {
        if (regulation.markOf(order) == nullptr)
            splices.push_back(removalOfLines(regulation.text, order.span));
    }
    splices = lastFirst(splices);
    if (documents) {
        const Regulation rest = readRegulation(spliced(regulation.text, splices));
        splices.push_back(
            lineAfter(rest.text, rest.documents[0].span.end, statementOfOrder(rest, *documents)));
    }
    return splices;
}

} // namespace fl
