// A draft remembers the file that it was imported from, in a comment, with a short hash of each article as it
// then read. That tells the lawyer's edits of the draft from those made to the file since.

#pragma once

#include "model/redline/redline.h"

namespace fl {

/// `draft` with that comment as the last line of one of its documents, in place of any earlier one.
/// `imported` is what the file imports as.
QString withProvenance(const QString &draft, const QString &path, const QString &imported, int document = 0);

/// The path that a draft of one document remembers, or nothing.
QString rememberedOriginal(const QString &draft);
/// That file, or else one of its name beside the draft. Nothing if neither exists.
QString findOriginal(const QString &draft, const QString &draftPath);

struct FollowedOriginal {
    SourceDocument source{};
    /// The draft, with what has changed in the file brought in. The lawyer's edits to other articles stay.
    QString draft{};
    /// What the user should look over, a sentence each.
    QStringList notices{};
    /// Why the file will not do, in a sentence that does not name it.
    QString error{};
};

/// Reads the file that a document of the draft `whole`, which has no errors, was imported from.
FollowedOriginal followOriginal(const Regulation &whole, const QString &path, int document = 0);

} // namespace fl
