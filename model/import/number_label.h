// Reads the numbering at the start of a line, such as "Article 5 bis", "CAPÍTULO II" or "5.1".

#pragma once

#include <QString>

#include <optional>

namespace fl {

enum class LabelKind {
    Chapter,
    Division, ///< "Title II", "Part 3", "Annex A"
    Article,
    Section, ///< Above the articles in some traditions, and below or instead of them in others.
    Decimal, ///< "5.1"
    Bare     ///< "5."
};

/// The numbering that a line starts with. Whether the line is a heading depends on those around it.
struct NumberLabel {
    LabelKind kind = LabelKind::Article;
    /// "5 bis" for "ARTÍCULO 5º bis.-". Fit for an FL heading; empty for a lone "ANNEX".
    QString number{};
    /// The whole number that it starts with, or 0 if it is spelt out.
    int value = 0;
    /// The rest of the line, after any dash or stop.
    QString rest{};
};

/// Nothing for a line that only cites an article, as in "Article 5 applies to tenants."
std::optional<NumberLabel> readNumberLabel(const QString &line);

} // namespace fl
