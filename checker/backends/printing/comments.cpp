// Removes from a user's text whatever would end a comment, for any of the engines or for the C preprocessor.

#include "checker/backends/printing/comments.h"

namespace fl {
namespace {

QString harmless(QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control || character.category() == QChar::Other_Format)
            character = u' ';
    }
    // A backslash, or its trigraph, joins the next line to the comment. `divine combine` cuts a model
    // at the first "system async", and NuSMV has block comments that open inside line comments.
    return text.simplified()
        .replace(u'\\', u'⧵')
        .replace("?\?/", "?? /")
        .replace("/--", "/ --")
        .replace("system async", "system\u00a0async");
}

} // namespace

QByteArray commentLines(const QByteArray &mark, const QString &text)
{
    constexpr int width = 100;
    constexpr int longestWord = 200;
    QByteArray lines;
    QString line;
    for (const QString &word : harmless(text).split(u' ')) {
        if (!line.isEmpty() && mark.size() + line.size() + word.size() >= width) {
            lines += mark + line.toUtf8() + '\n';
            line.clear();
        }
        line += u' ' + (word.size() > longestWord ? word.left(longestWord) + u'…' : word);
    }
    return lines + mark + (line == " " ? QByteArray() : line.toUtf8()) + '\n';
}

} // namespace fl
