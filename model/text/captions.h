// Tells words that name a subject from words that say something about it.

#pragma once

#include <QString>

namespace fl {

/// On its own evidence. A rule mistaken for a title is worse than the reverse, so this is strict.
bool isCaption(const QString &text);

/// Good enough where the text as a whole shows that a title stands in this place.
bool mayBeCaption(const QString &text);

/// With a word such as "The", "Each" or "Los".
bool startsLikeSentence(const QString &text);

/// A division that the text does not call a chapter has its label in its title: "TITLE I General".
bool startsWithLabel(const QString &title, const QString &number);

/// "Purpose. This law…" and "Objeto.- La presente…"
struct RunInCaption {
    QString caption{};
    /// Where the text starts, or 0 if there is no caption.
    qsizetype length = 0;
};

RunInCaption runInCaption(const QString &text, bool isExpected);

} // namespace fl
