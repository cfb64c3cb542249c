// Finds text in the source: in the legal text, in the FL or in both.

#pragma once

#include "model/document/splice.h"

namespace fl {

struct Search {
    QString text{};
    bool matchCase = false;
    bool wholeWords = false;
    bool inLegalText = true;
    bool inEncoding = true;
};

/// In text order. Titles count as legal text. The `>` marks and the words `article` and `chapter`
/// that make the structure never match, so replacing "article" leaves the articles standing.
std::vector<Span> findAll(const QString &source, const Search &search);

} // namespace fl
