// Looks English words up in WordNet, as the system installs it. Without it, every lookup finds nothing.

#pragma once

#include <QString>
#include <QStringList>

#include <vector>

namespace fl {

enum class WordClass : std::uint8_t { Noun, Verb, Adjective, Adverb };

/// The words that share one meaning.
struct Synset {
    /// `word` is 0 for a pointer from all its words, and otherwise counts them from 1.
    struct Pointer {
        QByteArray symbol{};
        WordClass targetClass = WordClass::Noun;
        int target = 0;
        int word = 0;
        int targetWord = 0;
    };

    /// The lexicographers' file, such as that of persons.
    int field = 0;
    QStringList words{};
    std::vector<Pointer> pointers{};
};

bool hasWordNet();
/// "pay" for "paid". Empty if it is no word of that class.
QString wordNetLemma(const QString &word, WordClass wordClass);
/// How often the lemma was met as that class, in the texts that WordNet's makers tagged.
int wordNetUses(const QString &lemma, WordClass wordClass);
/// The commonest first.
std::vector<Synset> wordNetSenses(const QString &lemma, WordClass wordClass, int most);
Synset wordNetSynset(WordClass wordClass, int offset);

} // namespace fl
