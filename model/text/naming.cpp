// The style is whatever most of the document's own citations do.

#include "model/text/naming.h"

#include "model/language/spelt_numbers.h"

#include <QMap>

namespace fl {

namespace {

QString commonest(const QMap<QString, int> &counts)
{
    return counts.isEmpty() ? QString() : std::max_element(counts.begin(), counts.end()).key();
}

/// "Section" and "artículo", however the text has it at this place.
QString inRunningText(const CitationStep &step, bool opensSentence, std::optional<Language> language)
{
    const bool isCapital =
        opensSentence || step.written.isUpper() ? language != Language::Spanish : step.written[0].isUpper();
    return isCapital ? capitalized(step.word) : step.word;
}

QString numberOfItem(const LegalText &text, const Provision &item, const QString &outer)
{
    const QString &own = item.label.number;
    const bool isFigure = own[0].isDigit();
    if (text.language == Language::Spanish) {
        const QString closed = own[0].isLower() ? own + u')' : own;
        const QString &word =
            own[0].isLetter() && romanValue(own) == 0 ? text.style.letter : text.style.figure;
        const bool isFirst = text.provisions[item.parent].kind != Provision::Kind::Item;
        return outer.isEmpty() ? closed
               : word.isEmpty() || (!isFirst && !outer.contains(u','))
                   ? outer + u'.' + closed
                   : outer + QLatin1String(", ") + word + u' ' + closed;
    }
    if (outer.isEmpty() && isFigure)
        return own;
    return isFigure && text.style.dotsParagraphs && outer.back().isLetterOrNumber()
               ? outer + u'.' + own
               : outer + u'(' + own + u')';
}

} // namespace

CitingStyle styleOf(const Regulation &regulation, const LegalText &text)
{
    std::array<QMap<QString, int>, 2> articles;
    std::array<QMap<QString, int>, 2> items;
    int dotted = 0;
    const QString declared =
        regulation.articleWords.empty() ? QString() : regulation.articleWords.back().word;
    for (const Citation &citation : text.citations) {
        if (citation.outcome != Citation::Outcome::Found ||
            text.provisions[text.articleAround(text.sentences[citation.sentence].provision)].kind !=
                Provision::Kind::Article)
            continue;
        const CitationStep &last = citation.steps.back();
        const Provision &target = text.provisions[citation.target];
        const Provision &article = text.provisions[text.articleAround(citation.target)];
        for (const CitationStep &step : citation.steps) {
            const bool isOfOthers = !article.word.isEmpty() || (step.anchor != CitationStep::Anchor::Number &&
                                                                article.kind != Provision::Kind::Article);
            const bool isItsWord = step.level == CitationStep::Level::Article ||
                                   (step.level == CitationStep::Level::Paragraph && target.isHeading &&
                                    citation.steps.size() == 1 &&
                                    step.anchor == CitationStep::Anchor::Number && !step.isOrdinal);
            if (isItsWord && !isOfOthers && !step.isRelative &&
                (declared.isEmpty() || folded(declared) == folded(step.word)))
                articles[article.path.size() > 1 && step.path.size() != 1 ? 1 : 0][inRunningText(
                    step, citation.span.begin == text.sentences[citation.sentence].span.begin,
                    text.language)] += step.anchor == CitationStep::Anchor::Number ? 10 : 1;
        }
        if (target.kind != Provision::Kind::Item || last.path.isEmpty())
            continue;
        if (last.level == CitationStep::Level::Article && last.path.size() > article.path.size() &&
            last.path[article.path.size()][0].isDigit())
            dotted += text.quote(last.number).count(u'.') >= article.path.size() ? 1 : -1;
        ++items[target.label.number[0].isLetter() && romanValue(target.label.number) == 0 ? 0 : 1]
               [last.level == CitationStep::Level::Article ? QString() : last.word];
    }
    const auto wordFor = [&](int kind) {
        return !articles[kind].isEmpty()                               ? commonest(articles[kind])
               : !articles[1 - kind].isEmpty()                         ? commonest(articles[1 - kind])
               : !declared.isEmpty()                                   ? declared
               : text.language == Language::Spanish && !text.isForeign ? QStringLiteral("artículo")
                                                                       : QString();
    };
    return {wordFor(0),          wordFor(1),          dotted > 0,
            commonest(items[0]), commonest(items[1]), !regulation.articleWords.empty() && declared.isEmpty()};
}

ProvisionName nameOf(const LegalText &text, int provision)
{
    if (!text.documents.empty()) {
        const DocumentText &document = text.documents[text.documentOf(provision)];
        ProvisionName name = nameOf(*document.alone, provision - document.firstProvision);
        name.within += name.within == none ? 0 : document.firstProvision;
        return name;
    }
    const Provision &own = text.provisions[provision];
    if (own.kind == Provision::Kind::Item) {
        ProvisionName name = nameOf(text, own.parent);
        const Provision &parent = text.provisions[own.parent];
        if (parent.kind == Provision::Kind::Annex || name.number.isEmpty() || name.isChapter) {
            name = {text.language == Language::Spanish ? QStringLiteral("apartado")
                                                       : QStringLiteral("paragraph")};
            name.within = parent.kind == Provision::Kind::Whole ? none : own.parent;
        }
        name.number = numberOfItem(text, own, name.number);
        return name;
    }
    if (text.style.isByTitle && own.isHeading && own.word.isEmpty() && !own.caption.isEmpty())
        return {};
    ProvisionName name{own.word, own.label.number};
    if (name.word.isUpper() && name.word.size() > 1)
        name.word =
            text.language == Language::Spanish ? name.word.toLower() : capitalized(name.word.toLower());
    // "Section 5" is the chapter that holds 5.1.
    const bool holdsDecimals = provision + 1 < own.end && !own.path.isEmpty() &&
                               text.provisions[provision + 1].path.size() > 1 &&
                               text.provisions[provision + 1].kind == Provision::Kind::Article;
    name.isChapter =
        own.kind != Provision::Kind::Article && !(holdsDecimals && !text.style.article.isEmpty());
    if (name.word.isEmpty() && !name.isChapter) {
        // "PRIMERA" and "transitoria segunda" agree with a word that is left unsaid.
        const bool isFeminine = own.label.number.size() > 4 &&
                                own.label.number.endsWith(u'a', Qt::CaseInsensitive) &&
                                text.language == Language::Spanish;
        name.word = !isFeminine ? own.path.size() > 1 ? text.style.decimal : text.style.article
                    : !own.label.series.isEmpty()       ? QStringLiteral("disposición")
                    : text.style.article.endsWith(u'a') ? text.style.article
                                                        : QStringLiteral("cláusula");
    }
    if (own.kind == Provision::Kind::Article && !own.path.isEmpty()) {
        int outer = own.parent;
        while (text.provisions[outer].kind == Provision::Kind::Article ||
               (text.provisions[outer].path.isEmpty() && text.provisions[outer].word.isEmpty() &&
                text.provisions[outer].parent != none))
            outer = text.provisions[outer].parent;
        constexpr int tried = 50;
        const std::vector<int> &alike = *text.provisionsByPath.constFind(own.path.join(u'.'));
        const bool isShared =
            std::any_of(alike.begin(), alike.begin() + std::min(count(alike), tried), [&](int other) {
                const Provision &twin = text.provisions[other];
                return twin.kind == own.kind && twin.isHeading && twin.word == own.word &&
                       twin.label.number == own.label.number && !text.holds(outer, other);
            });
        name.within = isShared && own.isHeading ? outer : none;
    }
    return name;
}

} // namespace fl
