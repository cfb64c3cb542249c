// The operands of `review` and `compare`: any document that can be imported, or a draft.

#pragma once

#include "model/import/origin.h"
#include "model/redline/redline.h"

namespace fl::cli {

struct InputDocument {
    QString path{};
    /// Nothing for a draft.
    std::optional<Original> original{};
    SourceDocument source{};
};

struct Input {
    Regulation draft{};
    /// One for each of the draft's documents.
    std::vector<InputDocument> documents{};

    bool isImported() const
    {
        return std::ranges::any_of(documents,
                                   [](const InputDocument &each) { return each.original.has_value(); });
    }
};

/// As one draft. It prints the notices, and exits if a file cannot be read, or cannot go with the others.
Input readDocuments(const QStringList &paths);

/// Prints them after the path, and exits if there is an error.
void tellOf(const QString &path, const QStringList &notices, const QString &error = {});

} // namespace fl::cli
