// After "of", any name is that of another document: calling a citation foreign only ever spares a remark.

#include "model/text/cited_document.h"

#include "model/language/word_lists.h"

namespace fl {

namespace {

using Document = Citation::Document;

/// Three letters, each with its stop.
constexpr int lengthOfInitials = 6;

/// "R.S.C.": codes are cited by their initials. Two are more often those of a country or a company.
bool areInitialsOfCode(const Words &words, Range range)
{
    if (range.size() < lengthOfInitials)
        return false;
    for (int at = range.begin; at < range.begin + lengthOfInitials; at += 2) {
        if (words[at].text.size() > 1 || !words[at].text[0].isUpper() || words[at + 1].key != u".")
            return false;
    }
    return true;
}

/// After "of", from its determiner on.
void readNameOfDocument(const Words &words, Range range, Citation &citation)
{
    static const WordList &own = wordList("this");
    static const WordList &determiners = wordList("determiners");
    static const WordList &documents = wordList("documents");
    static const WordList &laws = wordList("laws");
    static const WordList &of = wordList("of");
    static const WordList &signs = wordList("number signs");
    const int name = range.begin + determiners.match(words, range).length;
    if (own.match(words, range) || own.match(words, {name, range.end})) {
        citation.document = Document::Own;
        return;
    }
    if (name >= range.end)
        return;
    const int after = name + 1;
    const bool goesOn =
        after < range.end && (words[after].isFigure() || words[after].text[0].isUpper() ||
                              of.has(words, after) || signs.has(words, after) || words[after].key == u"(");
    const bool isDefinite =
        name == range.begin || QStringList{"the", "el", "la", "los", "las"}.contains(words[range.begin].key);
    if (documents.has(words, name) && !goesOn && isDefinite) {
        citation.documentWord = words[name].key;
        return;
    }
    // "of that Act", "del citado texto refundido"
    const Range near{name, std::min(name + 4, range.end)};
    const bool isCalled = name > range.begin || words[name - 1].key == u"del";
    if (words[name].text[0].isUpper() || laws.occursIn(words, near) || documents.occursIn(words, near) ||
        isCalled)
        citation.document = Document::Other;
}

} // namespace

void readCitedDocument(const Words &words, Range range, Range cited, CitationStep::Level level,
                       Citation &citation)
{
    static const WordList &hereof = wordList("hereof");
    static const WordList &thereof = wordList("thereof");
    static const WordList &of = wordList("of");
    static const WordList &laws = wordList("laws");
    Range rest{cited.end, range.end};
    // "Section 2, second paragraph, of the Act"
    constexpr int longestAside = 5;
    for (int at = rest.begin; !rest.isEmpty() && words[cited.end].key == u"," &&
                              at + 1 < std::min(rest.end, cited.end + longestAside);
         ++at) {
        if (words[at].key == u"," && of.has(words, at + 1))
            rest.begin = at + 1;
    }
    const bool isAttached = !rest.isEmpty() && level == CitationStep::Level::Annex &&
                            words[rest.begin].key == u"to" && rest.size() > 2 &&
                            words[rest.begin + 2].text[0].isUpper();
    if (hereof.match(words, rest))
        citation.document = Document::Own;
    else if (thereof.match(words, rest) || areInitialsOfCode(words, rest) ||
             (laws.match(words, rest) && words[rest.begin].text[0].isUpper()))
        citation.document = Document::Other;
    else if (of.match(words, rest) || isAttached)
        readNameOfDocument(words, {rest.begin + 1, rest.end}, citation);
    if (citation.document == Document::Unsaid && citation.documentWord.isEmpty() &&
        isNamedBefore(words, range, cited.begin))
        citation.document = Document::Other;
}

bool isNamedBefore(const Words &words, Range range, int at)
{
    static const WordList &laws = wordList("laws");
    static const WordList &signs = wordList("number signs");
    if (areInitialsOfCode(words, {std::max(range.begin, at - lengthOfInitials), at}))
        return true;
    constexpr int farthest = 7;
    for (int end = at; end > std::max(range.begin, at - farthest); --end) {
        if (const int length = laws.matchBefore(words, end).length;
            length > 0 && namesLaw(words, end - length))
            return end == at || words[end].key != u"." || length > 1 || words[end - 1].text.isUpper();
        const Word &word = words[end - 1];
        if (!word.isFigure() && !signs.has(word.key) && !QStringView(u",.:°(").contains(word.key))
            return false;
        // A full stop after a number ends the sentence.
        if (word.key == u"." && end > range.begin + 1 && words[end - 2].isFigure())
            return false;
    }
    return false;
}

bool namesLaw(const Words &words, int at)
{
    static const WordList &laws = wordList("laws");
    static const WordList &own = wordList("this");
    const bool isNumbered = at + 1 < count(words) && words[at + 1].isFigure();
    return laws.match(words, at) && (words[at].text[0].isUpper() || isNumbered) &&
           !own.matchBefore(words, at);
}

} // namespace fl
