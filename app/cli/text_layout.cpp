// Wraps paragraphs at spaces to a fixed width, and numbers the events of a story.

#include "app/cli/text_layout.h"

#include "model/tr.h"

namespace fl::cli {

namespace {
QString wrapped(const QString &lead, const QString &text)
{
    constexpr int width = 100;

    QString result = lead;
    qsizetype column = lead.size();
    bool first = true;
    for (const QString &word : text.simplified().split(u' ')) {
        if (!first && column + 1 + word.size() > width) {
            result += u'\n' + QString(lead.size(), u' ');
            column = lead.size();
        } else if (!first) {
            result += u' ';
            ++column;
        }
        result += word;
        column += word.size();
        first = false;
    }
    return result + u'\n';
}

} // namespace

QString paragraph(const QString &lead, const QString &text)
{
    QString result;
    for (const QString &line : text.split(u'\n')) {
        const qsizetype depth = std::ranges::find_if(line, [](QChar c) { return c != u' '; }) - line.begin();
        result += wrapped(result.isEmpty() ? lead : QString(lead.size() + depth, u' '), line);
    }
    return result;
}

QString indented(int spaces, const QString &text)
{
    return text.isEmpty() ? QString() : paragraph(QString(spaces, u' '), text);
}

QString storyText(const Theory &theory, const Story &story, int indent)
{
    constexpr int shownAtEachEnd = 12;
    QString text;
    for (const StoryPart &part : partsOf(theory, story)) {
        text += indented(indent, part.heading + u':');
        for (int i = 0; i < count(part.events); ++i) {
            if (i == shownAtEachEnd && count(part.events) > 3 * shownAtEachEnd) {
                i = count(part.events) - shownAtEachEnd;
                text += indented(indent + 2,
                                 Tr::tr("(Events %1 to %2 are left out here; --format json has them all.)")
                                     .arg(part.firstNumber + shownAtEachEnd)
                                     .arg(part.firstNumber + i - 1));
            }
            text +=
                paragraph(QStringLiteral("%1. ").arg(part.firstNumber + i, indent + 3), part.events[i].text);
        }
        text += indented(indent + 2, part.closing);
    }
    return text;
}

} // namespace fl::cli
