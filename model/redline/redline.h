// Gives the lawyer's own Word file back with additions only: comments on its words, and as tracked changes
// all that the draft's legal text now says otherwise.

#pragma once

#include "model/syntax/regulation.h"

#include <QDateTime>

namespace fl {

/// What to say in the margin.
struct MarginNote {
    /// In the draft's text.
    Span words{};
    /// The first is its title.
    QStringList paragraphs{};
};

/// The file that a draft was imported from.
struct SourceDocument {
    QByteArray bytes{};
    /// What it imports as. Empty for a draft that has no such file.
    QString imported{};
};

struct Redline {
    QByteArray bytes{};
    /// Why there are no bytes, in a sentence that does not name the file.
    QString error{};
    int comments = 0;
    int changes = 0;
    /// What the user should look over, a sentence each.
    QStringList notices{};
};

/// A source that is not Word, or none, gives a new plain file with the same marks.
Redline redlineOf(const Regulation &draft, const SourceDocument &source, const std::vector<MarginNote> &notes,
                  const QDateTime &time = QDateTime::currentDateTimeUtc());
/// The same for one of the draft's documents, with those of the notes that are on it.
Redline redlineOfDocument(const Regulation &draft, int document, const SourceDocument &source,
                          std::vector<MarginNote> notes);

/// "Comments: 3. Tracked changes: 1."
QString summaryOf(const Redline &redline);

} // namespace fl
