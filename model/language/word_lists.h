// The lists of general legal words in resources/words, such as abbreviations and the words for provisions.

#pragma once

#include "model/language/interface_language.h"
#include "model/language/words.h"

#include <optional>

namespace fl {

class WordList
{
public:
    struct Match {
        /// In words. 0 if nothing matched.
        int length = 0;
        QString value{};

        explicit operator bool() const { return length > 0; }
    };

    /// `entry` may be a phrase, and may end in `=value`. A word of it may be a choice, `is|are`, or optional,
    /// `the?`.
    void add(const QString &entry);

    /// The longest entry at the start of `range`.
    Match match(const Words &words, Range range) const;
    Match match(const Words &words, int at) const { return match(words, {at, count(words)}); }
    /// The longest entry that ends just before `end`.
    Match matchBefore(const Words &words, int end) const;
    bool occursIn(const Words &words, Range range) const;
    bool occursIn(const Words &words) const { return occursIn(words, {0, count(words)}); }
    /// Of entries that are one word.
    std::optional<QString> valueOf(const QString &key) const;
    bool has(const QString &key) const { return valueOf(key).has_value(); }
    bool has(const Words &words, int at) const { return at >= 0 && at < count(words) && has(words[at].key); }

private:
    struct Entry {
        QStringList keys;
        QString value;
    };
    /// By the first word, the longest first.
    QHash<QString, std::vector<Entry>> m_entries;
    int m_longest = 0;
};

/// The list of that name in one language, or in both together. A name that no list has is a fault of the
/// program.
const WordList &wordList(const char *name, std::optional<Language> language = {});
/// For a list in which each line is a group.
QStringList linesOfList(const char *name, Language language);

} // namespace fl
