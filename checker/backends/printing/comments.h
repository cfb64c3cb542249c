// Users' text inside a model file, where it must stay a comment.

#pragma once

#include <QString>

namespace fl {

/// `text` as wrapped lines that each start with `mark`. Whatever it holds, it stays a comment for the
/// engines and for the C preprocessor.
QByteArray commentLines(const QByteArray &mark, const QString &text);

} // namespace fl
