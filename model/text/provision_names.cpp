// The word stays as the document has it, whatever the language of the sentence, since that is what the reader
// will look for. Only "article" is translated: it is FL's own word, and says nothing of the document.

#include "model/text/provision_names.h"

#include "model/text/naming.h"

namespace fl {

namespace {

QString wordFor(const ProvisionName &name, const Idiom &idiom)
{
    const bool isTranslated =
        name.word.compare(u"article", Qt::CaseInsensitive) == 0 && idiom.language() != Language::English;
    return name.word.isEmpty() || isTranslated
               ? QString::fromUtf8(name.isChapter && !isTranslated ? idiom.frames().chapter
                                                                   : idiom.frames().article)
               : name.word;
}

bool isFeminine(const QString &word)
{
    const QString key = folded(word);
    return key.endsWith(u'a') || key.endsWith(u"ion") || key == u"clause" || key == u"rule" ||
           key.startsWith(u"part");
}

QString withNumbers(const QString &word, const QString &numbers, bool isPlural, const Idiom &idiom)
{
    const QString plural = word == u"§"           ? word + word
                           : word.endsWith(u"ón") ? word.chopped(2) + "ones"
                                                  : word + u's';
    const QString named = QString((isPlural ? plural : word) + u' ' + numbers).trimmed();
    if (idiom.language() == Language::English)
        return named;
    return QLatin1String(isFeminine(word) ? (isPlural ? "las " : "la ") : (isPlural ? "los " : "el ")) +
           named;
}

QString citeInItsDocument(const LegalText &text, int provision, const Idiom &idiom)
{
    const Provision &own = text.provisions[provision];
    if (own.kind == Provision::Kind::Whole)
        return QString::fromUtf8(own.end > provision + 1 ? idiom.frames().preamble
                                                         : idiom.frames().wholeText);
    const ProvisionName name = nameOf(text, provision);
    const QString cited = name.number.isEmpty() && name.word.isEmpty() && !own.caption.isEmpty()
                              ? filled(idiom.frames().quoted, own.caption)
                              : withNumbers(wordFor(name, idiom), name.number, false, idiom);
    return name.within == none ? cited
                               : idiom.polished(filled(idiom.frames().provisionOf, cited,
                                                       citeInItsDocument(text, name.within, idiom)));
}

QString citeInTheirDocument(const LegalText &text, const std::vector<int> &provisions, const Idiom &idiom)
{
    QStringList each;
    QStringList numbers;
    QStringList words;
    for (const int provision : provisions) {
        const ProvisionName name = nameOf(text, provision);
        each += citeInItsDocument(text, provision, idiom);
        numbers += name.number;
        words += name.within == none && !name.number.isEmpty() && !name.number.contains(u',')
                     ? wordFor(name, idiom)
                     : QString();
    }
    for (QStringList *list : {&each, &numbers, &words})
        list->removeDuplicates();
    return each.size() > 1 && words.size() == 1 && !words[0].isEmpty()
               ? withNumbers(words[0], idiom.joined(numbers, Idiom::Junction::And), true, idiom)
               : idiom.joined(each, Idiom::Junction::And);
}

QString withItsDocument(const LegalText &text, int provision, const QString &cited, const Idiom &idiom,
                        int own = none)
{
    const QString name = text.documents.empty() || text.documentOf(provision) == own
                             ? QString()
                             : text.documents[text.documentOf(provision)].name;
    return name.isEmpty() ? cited
                          : filled(idiom.frames().provisionOf, cited, filled(idiom.frames().quoted, name));
}

} // namespace

QString citeProvision(const LegalText &text, int provision, const Idiom &idiom)
{
    return withItsDocument(text, provision, citeInItsDocument(text, provision, idiom), idiom);
}

QString citeWithin(const LegalText &text, int provision, const QString &place, const Idiom &idiom, int own)
{
    const QString cited = citeInItsDocument(text, provision, idiom);
    return withItsDocument(text, provision,
                           place.isEmpty() ? cited : QStringLiteral("%1 (%2)").arg(cited, place), idiom, own);
}

QString citeProvisions(const LegalText &text, const std::vector<int> &provisions, const Idiom &idiom, int own)
{
    std::map<int, std::vector<int>> byDocument;
    for (const int provision : provisions)
        byDocument[text.documentOf(provision)].push_back(provision);
    QStringList each;
    for (const auto &[document, some] : byDocument)
        each += withItsDocument(text, some[0], citeInTheirDocument(text, some, idiom), idiom, own);
    return idiom.joined(each, Idiom::Junction::And);
}

QString citeNumber(const LegalText &text, const QString &number, bool isChapter, const Idiom &idiom)
{
    return withNumbers(wordFor({isChapter               ? QString()
                                : number.contains(u'.') ? text.style.decimal
                                                        : text.style.article,
                                number, isChapter},
                               idiom),
                       number, false, idiom);
}

QString thisArticle(const LegalText &text, int provision, const Idiom &idiom)
{
    const QString word = wordFor(nameOf(text, text.articleAround(provision)), idiom);
    return QLatin1String(idiom.language() == Language::English ? "this "
                         : isFeminine(word)                    ? "esta "
                                                               : "este ") +
           word;
}

QString standingAlone(const QString &citation)
{
    const bool hasArticle =
        idiomOf(interfaceLanguage()).cues().has(Cue::Determiner, citation.section(u' ', 0, 0));
    return capitalized(hasArticle ? citation.section(u' ', 1) : citation);
}

QString citeHeading(const Regulation &regulation, int heading)
{
    const LegalText &text = legalTextOf(regulation);
    return standingAlone(citeProvision(text, text.provisionOfHeading[heading]));
}

QString citeHeadingInItsDocument(const Regulation &regulation, int heading)
{
    const LegalText &text = legalTextOf(regulation);
    return standingAlone(
        citeInItsDocument(text, text.provisionOfHeading[heading], idiomOf(interfaceLanguage())));
}

} // namespace fl
