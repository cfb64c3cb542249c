// Brings a new version of the legal text into a draft, and keeps the draft's FL.

#pragma once

#include "model/import/importer.h"
#include "model/syntax/regulation.h"

namespace fl {

struct ArticleChange {
    enum class Kind { Same, Renumbered, Reworded, Added, Deleted };

    Kind kind = Kind::Same;
    /// Of a deleted article, those that it had.
    QString number{};
    QString title{};
    /// If they differ from `number`.
    QStringList earlierNumbers{};
    /// What has changed in its words.
    QString difference{};
    /// As the document cites it, standing alone; and the same for its earlier numbers, inside a sentence.
    QString name{};
    QString earlierNames{};
};

struct TextUpdate {
    QString text{};
    /// The new text's articles in their order, and then the deleted ones.
    std::vector<ArticleChange> changes{};
    /// What the user should look over, a sentence each.
    QStringList notices{};
    /// Of the draft's documents, the one that was updated.
    int document = 0;
};

/// Legal text above the first heading belongs to none, so this gives a draft a heading for it.
Regulation withFrontHeading(const QString &text);

/// Why an import will not do as a new version, or nothing.
QString objectionToUpdate(const Import &imported);

/// `draft` has no errors, and `source` is that of an import. It is a new version of `document`, or with
/// `none` of the one that it is most like.
TextUpdate updateText(const Regulation &draft, const QString &source, int document = none);

/// "Was article 3. “within 30 days” now reads “within 60 days”."
QString describe(const ArticleChange &change);
QString summaryOf(const TextUpdate &update);

} // namespace fl
