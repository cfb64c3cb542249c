// Capitals promise a definition only in a document that defines its capitalised terms as a rule. Even there,
// proper names and offices have capitals by custom, so a term must be made of common words and be used as a
// term is.

#include "checker/proofing/undefined_terms.h"

#include "checker/proofing/pointing.h"
#include "model/language/dictionary.h"
#include "model/language/word_lists.h"
#include "model/text/definitions.h"
#include "model/tr.h"

namespace fl {

namespace {

bool isCapitalByCustom(const Word &word)
{
    static const std::array lists{&wordList("offices"), &wordList("laws"), &wordList("months"),
                                  &wordList("documents"), &wordList("currencies")};
    const QString singular = word.key.endsWith(u"ies") ? word.key.chopped(3) + u'y'
                                                       : word.key.chopped(word.key.endsWith(u's') ? 1 : 0);
    return stepNamed(word.key) || std::ranges::any_of(lists, [&](const WordList *list) {
               return list->has(word.key) || list->has(singular);
           });
}

bool isMadeOfCommonWords(const CapitalName &name, Language language, const QSet<QString> &defined)
{
    return std::ranges::all_of(name.words, [&](const Word &word) {
        return defined.contains(numberless(word.key)) || word.text[0].isLower() ||
               (word.key.size() > 2 && !word.text.isUpper() &&
                isCommonWord(word.text, language).value_or(false));
    });
}

/// "the Common Areas"
bool isUsedAsTerm(const CapitalName &name)
{
    return !name.isAlsoPlain && 2 * name.determined >= count(name.uses) &&
           std::ranges::none_of(name.words, isCapitalByCustom);
}

/// "Outdoor Common Areas" only says something of the defined "Common Areas".
bool endsInTerm(const CapitalName &name, const QSet<QString> &defined)
{
    QString ending = name.words.back().key;
    for (int at = count(name.words) - 2; at > 0; --at) {
        ending.prepend(name.words[at].key + u' ');
        if (defined.contains(numberless(ending)))
            return true;
    }
    return false;
}

/// "Licensee", once or twice, in a contract between others; or initials that act as a party does.
bool isStrayParty(const CapitalName &name, Language language, bool hasParties)
{
    static const WordList &parties = wordList("parties");
    const Word &word = name.words[0];
    if (name.words.size() > 1 || name.uses.size() > 2)
        return false;
    if (parties.has(word.key))
        return hasParties && (name.acting > 0 || name.determined > 0);
    return word.text.isUpper() && name.acting > 0 && name.determined == 0 && word.key.size() >= 2 &&
           word.key.size() <= 4 && !isCapitalByCustom(word) &&
           (word.key.size() == 2 || !isCommonWord(word.text, language).value_or(true));
}

/// It speaks of terms at large, and not of some that it quotes.
bool speaksOfAllTerms(const Words &words, int end)
{
    static const WordList &terms = wordList("terms at large");
    for (int at = 0; at < end; ++at) {
        if (const int length = terms.match(words, {at, end}).length;
            length > 0 && !QStringView(u"\"“‘«'").contains(words[at + length].key))
            return true;
    }
    return false;
}

/// The words from `begin` on name a document, which is neither this one nor a part of it.
bool namesOtherDocument(const LegalText &text, int sentence, const Words &words, int begin)
{
    static const WordList &own = wordList("this");
    constexpr int reach = 14;
    for (int at = begin; at < std::min(count(words), begin + reach); ++at) {
        if (own.has(words, at) || words[at].key == u":")
            return false;
        if (words[at].text[0].isUpper())
            return std::ranges::none_of(inSentence(text.citations, sentence), [&](const Citation &citation) {
                return citation.outcome == Citation::Outcome::Found &&
                       citation.span.covers(words[at].span.begin);
            });
    }
    return false;
}

/// "Capitalised terms that are not defined here have the meaning given in the Master Agreement."
bool borrowsTerms(const LegalText &text)
{
    static const WordList &pointer = wordList("has the meaning");
    for (int sentence = 0; sentence < count(text.sentences); ++sentence) {
        const Words words = text.wordsOf(text.sentences[sentence].span);
        int verb = 0;
        while (verb < count(words) && !pointer.match(words, verb))
            ++verb;
        if (verb < count(words) && speaksOfAllTerms(words, verb) &&
            namesOtherDocument(text, sentence, words, verb + pointer.match(words, verb).length))
            return true;
    }
    return false;
}

} // namespace

std::vector<Remark> undefinedTerms(const LegalText &text, const std::vector<CapitalName> &names,
                                   const std::vector<Remark> &variants)
{
    const Language language = text.language.value_or(Language::English);
    QSet<QString> defined;
    int capitalTerms = 0;
    for (const DefinedTerm &term : text.terms) {
        if (!term.name[0].isUpper() ||
            text.definitions[term.definitions[0]].form == Definition::Form::Acronym)
            continue;
        ++capitalTerms;
        defined += numberless(folded(term.name));
    }
    if (capitalTerms == 0)
        return {};
    QSet<QString> explained;
    for (const Remark &variant : variants)
        explained += variant.subject;
    const bool borrows = borrowsTerms(text);

    const bool hasParties = std::ranges::any_of(
        text.terms, [](const DefinedTerm &term) { return wordList("parties").has(folded(term.name)); });
    // A drafter who gives many other words a capital promises nothing by it.
    const auto habitual = std::ranges::count_if(names, [](const CapitalName &name) {
        return name.uses.size() > 1 && 2 * name.determined >= count(name.uses) && !name.isCompound;
    });
    const bool keepsPromise = !borrows && habitual <= capitalTerms + 1;

    std::vector<Remark> remarks;
    std::vector<Remark> usedOnce;
    for (const CapitalName &name : names) {
        if (name.isIntroduced || name.isCompound || name.isInProperName || explained.contains(name.text()))
            continue;
        const auto remarkWith = [&](const QString &message) {
            return Remark{RemarkKind::UndefinedTerm, name.text(),
                          message.arg(citedFirst(text, name.uses[0].provision), name.text()), name.uses};
        };
        // A single word may be a brand or a nationality, and a long name that comes once a title.
        const bool isLikeTerm =
            name.words.size() == 1
                ? name.uses.size() > 1 && (habitual == 1 || wordList("usual terms").has(name.words[0].key))
                : name.uses.size() > 1 || name.words.size() <= 3;
        if (isStrayParty(name, language, hasParties) && !borrows)
            remarks.push_back(remarkWith(
                Tr::tr("%1 speaks of “%2” as a party, but the document does not say who that is.")));
        else if (keepsPromise && isLikeTerm && isUsedAsTerm(name) && !endsInTerm(name, defined) &&
                 isMadeOfCommonWords(name, language, defined))
            (name.uses.size() > 1 ? remarks : usedOnce)
                .push_back(remarkWith(
                    Tr::tr("%1 writes “%2” as a defined term, but the document does not define it.")));
    }
    // A name that comes once is mostly a proper one, unless the document has hardly any such.
    constexpr int fewUsedOnce = 2;
    if (count(usedOnce) <= fewUsedOnce && 2 * habitual <= capitalTerms)
        append(remarks, usedOnce);
    return remarks;
}

} // namespace fl
