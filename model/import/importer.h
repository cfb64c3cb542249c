// Turns a legal text, from a file or a paste, into a draft that has its chapters and articles and no FL yet.

#pragma once

#include "model/import/origin.h"

namespace fl {

/// Legal text as FL source: `regulation`, `chapter` and `article` headings, and `>` lines.
struct Import {
    QString source{};
    /// Why there is no source, in a sentence that does not name the file.
    QString error{};
    int chapters = 0;
    int articles = 0;
    /// What the user should look over, a sentence each.
    QStringList notices{};
    Original original{};
};

enum class ImportAs {
    Draft, ///< A first line that reads like a title becomes the `regulation` heading.
    Part   ///< To go into a draft that exists, so it gets no `regulation` heading.
};

/// Plain text, Markdown, HTML, Akoma Ntoso, Word, OpenDocument, RTF or PDF, told apart by content.
Import importFile(const QString &path, ImportAs as = ImportAs::Draft);
Import importBytes(const QByteArray &bytes, ImportAs as = ImportAs::Draft);
/// Pasted text, which may be marked up too.
Import importText(const QString &text, ImportAs as = ImportAs::Draft);

/// Its source, under a `regulation` line if it has no heading. Only what stands under one is read into FL.
QString sourceUnderHeading(const Import &import);

} // namespace fl
