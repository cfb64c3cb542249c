// Syntax colouring for the panes that show FL.

#pragma once

class QPalette;
class QSyntaxHighlighter;
class QTextDocument;

namespace fl {

/// Colours FL in `document`, which owns the result: through KSyntaxHighlighting where the build has
/// it, and otherwise from FL's own lexer.
QSyntaxHighlighter *highlight(QTextDocument *document, const QPalette &palette);

} // namespace fl
