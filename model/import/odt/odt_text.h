// Reads the paragraphs of an OpenDocument text: its body, a note, a comment or the headers of a page.

#pragma once

#include "model/import/odt/odt_styles.h"
#include "model/import/office/paragraph_builder.h"

namespace fl {

/// What the parts of one document share while they are read.
struct OdtContext {
    OfficeText document{};
    OdtStyles styles{};
    /// The words of a form's controls, by id.
    QHash<QString, QString> controls{};
    /// The ids of the tracked changes that delete.
    QSet<QString> deletions{};
    /// The embedded object at an address, on one line. Empty unless it is a formula.
    std::function<QString(const QString &)> formulaAt{};
};

/// Reads the element that has just started.
void readOdtText(XmlWalker &xml, OdtContext &context, ParagraphBuilder &builder);

} // namespace fl
