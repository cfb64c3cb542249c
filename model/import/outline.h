// An imported text in its chapters and articles, before it is written as FL.

#pragma once

#include "model/import/paragraph.h"
#include "model/text/number_label.h"

namespace fl {

struct Division {
    bool isChapter = false;
    NumberLabel label{};
    QString title{};
    Lines text{};
    /// Of its heading's style, or 0.
    int rank = 0;
};

struct Outline {
    QString title{};
    Lines preamble{};
    std::vector<Division> divisions{};
    QStringList notices{};
    QString error{};
};

/// `lines` are trimmed, with no two blank ones together. The title is looked for only if `isTitled`.
Outline outlineOf(Lines lines, bool isTitled);

/// FL calls every division a chapter, so the title says what the text calls it: "TITLE I General".
QString titleWithLabel(const QString &label, const QString &title);

} // namespace fl
