// The forms of a Spanish verb that laws use: those of the third person, and the impersonal ones.

#pragma once

#include <QHash>
#include <QString>
#include <array>

namespace fl {

struct Conjugation {
    /// In the singular and the plural.
    std::array<QString, 2> present{};
    std::array<QString, 2> subjunctive{};
    QString participle{};
    QString gerund{};
    /// These are understood, and never written: "pagará", "pagó", "pagare" and "pagase".
    QString future{};
    QString past{};
    QString pastStem{};
};

/// `stressed` is what the last vowel of the stem becomes under stress, if it changes.
Conjugation conjugate(const QString &infinitive, const QString &stressed);
/// "inscribir" and "se" for "inscribirse". Both are empty if the word is no infinitive.
std::pair<QString, QString> splitPronoun(const QString &word);

} // namespace fl
