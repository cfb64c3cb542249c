// Reads the numbering at the start of a line, such as "Article 5 bis", "CAPÍTULO II" or "5.1", and tells how
// one number follows another.

#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace fl {

enum class LabelKind {
    Chapter,
    Division, ///< "Title II", "Part 3"
    Annex,    ///< "Annex A", "Schedule 1"
    Article,
    Section, ///< Above the articles in some traditions, and below or instead of them in others.
    Sign,    ///< "§ 5": an article in Germany, a paragraph of one in Brazil.
    Ordinal, ///< "PRIMERA.-"
    Roman,   ///< "IV."
    Figure   ///< "5." and "5.1"
};

/// The numbering that a line starts with. Whether the line is a heading depends on the whole text.
struct NumberLabel {
    LabelKind kind = LabelKind::Article;
    /// "5 bis" for "ARTÍCULO 5º bis.-". Fit for an FL heading; empty for a lone "ANNEX".
    QString number{};
    /// {5, 1} for "5.1". Never empty.
    std::vector<int> place{0};
    /// What marks a number that was put in later: "bis", "A".
    QString insertion{};
    /// What is counted apart from the rest: "transitoria", or the "L" of a French code.
    QString series{};
    /// The rest of the line, after any dash or stop.
    QString rest{};
    /// The rest starts in lower case, as if the line only cited an article.
    bool isDoubtful = false;
    /// "Section", "Art", or nothing for a bare number.
    QString word{};
    /// The document has no number here, and the import has counted.
    bool isCounted = false;

    int value() const { return place[0]; }
    bool isFirst() const;
    bool isAboveArticles() const { return kind <= LabelKind::Annex; }
};

/// Nothing for a line that only cites an article, as in "Article 5 applies to tenants."
std::optional<NumberLabel> readNumberLabel(const QString &line);

/// The series that a line such as "DISPOSICIONES TRANSITORIAS" opens, or else nothing.
QString seriesOpenedBy(const QString &line);

enum class Succession { Due, Gap, Repeat, Restart, Backward };
Succession succession(const NumberLabel &earlier, const NumberLabel &later);

} // namespace fl
