// Reads the files that the user has chosen, on any thread.

#pragma once

#include "model/import/importer.h"
#include "model/reading/joining.h"

namespace fl {

/// Its source remembers the file, and its error names it.
Import loadDocument(const QString &path);

/// Documents or drafts, joined to `draft` if that has any text. Only the source, the error and the notices
/// are set.
Import loadTogether(DraftToJoin draft, const QStringList &paths);

/// A draft is taken as it is, and has no original.
Import loadDraftOrDocument(const QString &path);

} // namespace fl
