// Each edit is a few splices of the source, which keep a blank line between sections.

#include "views/draft/article_edits.h"

#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

int indexAfterBlock(const Sections &sections, int index)
{
    int next = index + 1;
    if (sections[index].kind == SectionKind::Chapter) {
        while (next < sections.size() && sections[next].kind == SectionKind::Article)
            ++next;
    }
    return next;
}

QString successor(const QString &number)
{
    static const QRegularExpression letter(QStringLiteral("^.*[\\d.\\-][a-y]$"));
    static const QRegularExpression digits(QStringLiteral("^(.*?)(\\d{1,8})\\D*$"));
    if (letter.match(number).hasMatch())
        return number.chopped(1) + QChar(number.back().unicode() + 1);
    const QRegularExpressionMatch match = digits.match(number);
    return match.captured(1) + QString::number(match.captured(2).toInt() + 1);
}

QString headingLine(const Section &heading)
{
    QStringList words{heading.kind == SectionKind::Article   ? QStringLiteral("article")
                      : heading.kind == SectionKind::Chapter ? QStringLiteral("chapter")
                                                             : QStringLiteral("regulation")};
    if (!heading.number.isEmpty())
        words += heading.number;
    if (!heading.title.isEmpty())
        words += quoted(heading.title);
    return words.join(u' ');
}

/// The line feeds that `text` lacks to end in a blank line.
QString separatorAfter(QStringView text)
{
    if (text.isEmpty() || text.endsWith(u"\n\n"))
        return {};
    return text.endsWith(u'\n') ? QStringLiteral("\n") : QStringLiteral("\n\n");
}

} // namespace

Span blockOf(const Sections &sections, int index)
{
    return {sections[index].extent.begin, sections[indexAfterBlock(sections, index) - 1].extent.end};
}

QString nextNumber(const Sections &sections, int index, SectionKind kind)
{
    QSet<QString> used;
    QString number;
    for (int i = 0; i < sections.size(); ++i) {
        if (sections[i].kind != kind)
            continue;
        used += sections[i].number;
        if (i <= index)
            number = sections[i].number;
    }
    do
        number = successor(number);
    while (used.contains(number));
    return number;
}

int insertSections(Draft &draft, int after, const QString &source, const QString &title)
{
    const int at = draft.sections()[after].extent.end;
    const QString before = separatorAfter(QStringView(draft.text()).left(at));
    const QString behind = at < count(draft.text()) ? separatorAfter(source) : QString();
    draft.edit(title, {{{at, at}, before + source + behind}});
    return at + count(before);
}

bool isWritable(const Section &heading)
{
    Sections written;
    written.reset(headingLine(heading));
    return written[0].kind == heading.kind && written[0].number == heading.number;
}

int addSection(Draft &draft, int after, const Section &heading)
{
    return insertSections(draft, after, headingLine(heading) + u'\n',
                          heading.kind == SectionKind::Chapter ? Tr::tr("Add Chapter")
                                                               : Tr::tr("Add Article"));
}

void setHeading(Draft &draft, int index, const Section &heading)
{
    const Section &old = draft.sections()[index];
    if (old.number == heading.number && old.title == heading.title)
        return;
    Span line = lineAround(draft.text(), old.extent.begin);
    QString text = headingLine(heading);
    for (const Token &token : tokenize(slice(draft.text(), line))) {
        if (token.kind == TokenKind::Comment) {
            line.end = line.begin + token.span.begin;
            text += u' ';
        }
    }
    draft.edit(Tr::tr("Edit Heading"), {{line, text}});
}

void removeSection(Draft &draft, int index)
{
    const bool chapter = draft.sections()[index].kind == SectionKind::Chapter;
    draft.edit(chapter ? Tr::tr("Delete Chapter") : Tr::tr("Delete Article"),
               {{blockOf(draft.sections(), index), {}}});
}

int neighbourPlace(const Sections &sections, int index, int direction)
{
    const SectionKind kind = sections[index].kind;
    if (kind < SectionKind::Chapter)
        return none;
    if (direction > 0) {
        const int next = indexAfterBlock(sections, index);
        if (next == sections.size())
            return none;
        return kind == SectionKind::Chapter ? indexAfterBlock(sections, next) : next + 1;
    }
    int previous = index - 1;
    while (kind == SectionKind::Chapter && previous >= 0 && sections[previous].kind == SectionKind::Article)
        --previous;
    return previous >= 0 && sections[previous].kind >= SectionKind::Chapter ? previous : none;
}

int moveSection(Draft &draft, int index, int before)
{
    const QString &text = draft.text();
    const Span block = blockOf(draft.sections(), index);
    const int at = before < draft.sections().size() ? draft.sections()[before].extent.begin : count(text);
    if (block.covers(at))
        return block.begin;

    QString moved = slice(text, block).toString();
    if (block.end == count(text))
        moved += separatorAfter(moved);
    const QString lead = at == count(text) ? separatorAfter(text) : QString();
    const Splice insertion{{at, at}, lead + moved};
    const Splice removal{block, {}};
    const bool down = at > block.end;
    draft.edit(Tr::tr("Move"), down ? std::vector{insertion, removal} : std::vector{removal, insertion});
    return at + count(lead) - (down ? block.length() : 0);
}

Splice appendTo(const QString &text, const Section &section, const QString &lines)
{
    int last = section.extent.end;
    while (last > section.extent.begin && text[last - 1].isSpace())
        --last;
    if (last == section.extent.begin)
        return {{last, last}, lines + u'\n'};
    const int at = lineAround(text, last).end;
    return {{at, at}, u'\n' + lines};
}

} // namespace fl
