// Prose as a row of words and marks, each with its place.

#pragma once

#include "model/ids.h"
#include "model/syntax/diagnostic.h"

#include <QHash>
#include <bitset>

namespace fl {

/// What a word would be, taken as a verb.
struct VerbUse {
    enum Form : std::uint8_t {
        Infinitive = 1,
        Singular = 2,
        Plural = 4,
        Past = 8,
        Participle = 16,
        Gerund = 32
    };
    QString lemma{};
    unsigned forms = 0;

    bool is(unsigned wanted) const { return (forms & wanted) != 0; }
};
/// By the word's key.
using VerbForms = QHash<QString, VerbUse>;

struct Word {
    QString text{};
    /// In lower case and without accents.
    QString key{};
    Span span{};
    /// No space comes before it.
    bool glued = false;
    /// Part of a declared phrase, where "within" or "and" is only a word.
    bool literal = false;
    VerbUse verb{};
    /// The cues that are known not to open with it. Most words open none, and this spares looking them up.
    std::bitset<128> noCue{};

    bool isMark() const { return !key[0].isLetterOrNumber(); }
    bool isFigure() const { return key[0].isDigit(); }
};
using Words = std::vector<Word>;

/// Some of the words of a row.
struct Range {
    int begin = 0;
    int end = 0;

    int size() const { return end - begin; }
    bool isEmpty() const { return end <= begin; }
    bool operator==(const Range &) const = default;
};

QString folded(QStringView text);
/// "2,400", "4.b" and "non-payment" are one word each, and "'s" is a word of its own.
Words splitWords(QStringView text, int offset = 0);
QString joinWords(const Words &words, Range range);
/// "pay rent" for `PayRent`, "30 days after" for `30DaysAfter`.
QString speltOut(const QString &name);
QString capitalized(QString text);
/// The letters that stand one space before `offset`.
QString wordBefore(const QString &text, int offset);

} // namespace fl
