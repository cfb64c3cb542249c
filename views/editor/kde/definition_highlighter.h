// The adapter to KSyntaxHighlighting, for builds that have it.

#pragma once

class QString;
class QSyntaxHighlighter;
class QTextDocument;

namespace fl {

/// Colours `document` with KSyntaxHighlighting and `folder`/syntax/fl.xml. Null if that definition
/// cannot be loaded. It uses only what KF5 and KF6 have in common, so that a Qt 5 test can run it.
QSyntaxHighlighter *highlightByDefinition(QTextDocument *document, const QString &folder, bool dark);

} // namespace fl
