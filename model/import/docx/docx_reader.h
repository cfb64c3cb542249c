// Reads a Word document (.docx) into paragraphs, with notices of what was left out.

#pragma once

#include "model/import/paragraph.h"

#include <QStringList>

#include <vector>

namespace fl {

struct DocxText {
    std::vector<Paragraph> paragraphs{};
    QStringList notices{};
    QString error{};
};

/// All the text of a Word document, with its automatic numbers written out.
DocxText readDocx(const QByteArray &bytes);

} // namespace fl
