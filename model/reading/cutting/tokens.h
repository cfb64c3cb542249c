// A sentence as the cutter sees it. Each quantity and each citation is one token, brackets are set apart, and
// each token has a key that the lists of resources/words are matched against.

#pragma once

#include "model/language/lexemes.h"
#include "model/language/word_lists.h"
#include "model/text/legal_text.h"

namespace fl::reading {

inline bool isAmong(QStringView word, std::initializer_list<QStringView> words)
{
    return std::ranges::find(words, word) != words.end();
}

struct Tag {
    /// Never null.
    const Lexeme *lexeme = nullptr;
    /// What it is compared by: "participate" for the "take" of "take part", and null for its "part".
    const Lexeme *meaning = nullptr;
    std::optional<Quantity> quantity{};
    /// Into the citations of the legal text. A list of citations is one token.
    Range citations{};
    /// It begins the name of another of the draft's documents.
    bool namesOtherDocument = false;
    bool isDeterminer = false;
    bool isPreposition = false;
    bool isCoordinator = false;
    bool isPronoun = false;
    bool isContent = false;
    /// It has a capital that its place in the sentence does not call for.
    bool isName = false;
};

class Tokens
{
public:
    /// That of a list item begins with its lead-in, unless `alone`.
    Tokens(const LegalText &text, int sentence, Language language, bool alone = false);

    int size() const { return count(words); }
    Range all() const { return {0, size()}; }
    /// These are empty or false outside the sentence.
    const QString &key(int at) const;
    const Tag &tag(int at) const;
    const Lexeme &lexeme(int at) const { return *tag(at).lexeme; }
    bool isComma(int at) const { return key(at) == u','; }
    /// It carries a meaning of its own, as no article, preposition or figure does.
    bool isContent(int at) const;

    /// The entry of the list that opens the range, or that ends before `end`.
    WordList::Match match(const char *list, Range range) const { return listNamed(list).match(words, range); }
    WordList::Match match(const char *list, int at) const { return match(list, {at, size()}); }
    WordList::Match matchBefore(const char *list, int end) const
    {
        return listNamed(list).matchBefore(words, end);
    }
    bool has(const char *list, Range range) const { return listNamed(list).occursIn(words, range); }
    bool hasLemma(const char *list, const QString &lemma) const { return listNamed(list).has(folded(lemma)); }

    /// Without marks and conjunctions at its ends.
    Range trimmed(Range range) const;
    QString text(Range range) const;

    Language language;
    Words words;
    /// Where the item's own words begin.
    int ownBegin = 0;
    /// What stood in brackets and may matter, since it has a figure, a negation or an exception.
    std::vector<Span> asides;
    /// The words in its brackets, and those of its provision's caption.
    std::vector<const Lexeme *> surroundings;

private:
    const WordList &listNamed(const char *name) const;
    void joinPhrases();
    bool carriesMeaning(int at) const;
    void add(const LegalText &text, int sentence);
    void addWord(Word word, bool opensSentence);
    void addSurroundings(std::span<const Word> others);
    int endOfAside(const Words &all, int open);
    QString keyOf(const Word &word, const Lexeme &lexeme) const;

    std::vector<Tag> m_tags;
};

} // namespace fl::reading
