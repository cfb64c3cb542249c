// Each edit is a few splices of the source, which keep a blank line between sections.

#include "views/draft/article_edits.h"

#include "model/import/importer.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/draft/projection.h"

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

/// The legal text of a section, cut in two at `offset`.
std::pair<QString, QString> legalTextAround(const Draft &draft, int offset)
{
    const Projection legal(draft.text(), draft.sections()[draft.sections().indexAt(offset)], Side::Legal);
    const int position = legal.shows(offset) ? legal.fromSource(offset) : 0;
    return {legal.text().left(position).trimmed(), legal.text().mid(position).trimmed()};
}

/// The first article that an import finds, if `text` starts with its heading.
std::optional<Heading> headingAtStart(const QString &text)
{
    // A line that is an article's only one would never be its title.
    const QString source =
        importText(text.section(u'\n', 0, 0) + QLatin1String("\n\n(*)"), ImportAs::Part).source;
    const std::vector<Heading> headings = readRegulation(source).headings;
    if (headings.size() != 1 || headings[0].kind != HeadingKind::Article || headings[0].extent.begin > 0 ||
        !headings[0].legalText.endsWith(u"(*)"))
        return {};
    Heading heading = headings[0];
    heading.legalText = heading.legalText.chopped(3).trimmed();
    return heading;
}

/// A section's lines after its heading, other than its legal text.
QStringList encodingLines(const QString &text, const Section &section)
{
    const QString encoding = Projection(text, section, Side::Encoding).text();
    return encoding.trimmed().isEmpty() ? QStringList() : encoding.split(u'\n');
}

/// The same section with other lines under its heading.
Splice withBody(const QString &text, const Section &section, int end, const QStringList &lines)
{
    const int begin = section.kind == SectionKind::Preamble ? 0 : lineAround(text, section.extent.begin).end;
    const QString body = (begin > 0 ? "\n" : "") + lines.join(u'\n');
    return {{begin, end}, body + (end < count(text) ? separatorAfter(body) : QStringLiteral("\n"))};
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

bool canSplitAt(const Draft &draft, int offset)
{
    const auto [before, after] = legalTextAround(draft, offset);
    const Section &section = draft.sections()[draft.sections().indexAt(offset)];
    return !after.isEmpty() && (!before.isEmpty() || section.kind != SectionKind::Article);
}

Section headingForSplit(const Draft &draft, int offset)
{
    if (const std::optional<Heading> found = headingAtStart(legalTextAround(draft, offset).second))
        return {SectionKind::Article, found->number, found->title};
    const int index = draft.sections().indexAt(offset);
    const Section &section = draft.sections()[index];
    const bool isWhole =
        section.kind == SectionKind::Article && !section.number.isEmpty() && section.number.back().isDigit();
    return {SectionKind::Article, isWhole ? section.number + QLatin1String(".b")
                                          : nextNumber(draft.sections(), index, SectionKind::Article)};
}

int splitSection(Draft &draft, int offset, const Section &heading)
{
    const Section section = draft.sections()[draft.sections().indexAt(offset)];
    auto [before, after] = legalTextAround(draft, offset);
    // Words that have become the heading are not said twice.
    const std::optional<Heading> found = headingAtStart(after);
    if (found && found->number == heading.number && found->title == heading.title)
        after = QString(found->legalText + u'\n' + after.section(u'\n', 1)).trimmed();
    const QStringList first = asLegalLines(before) + encodingLines(draft.text(), section);
    const QStringList second = QStringList(headingLine(heading)) + asLegalLines(after);
    const Splice splice =
        withBody(draft.text(), section, section.extent.end, first + QStringList(QString()) + second);
    draft.edit(Tr::tr("Split Article"), {splice});
    return splice.span.begin + int(splice.text.lastIndexOf(second.join(u'\n')));
}

void joinToSectionAbove(Draft &draft, int index)
{
    const QString &text = draft.text();
    const Section above = draft.sections()[index - 1];
    const Section section = draft.sections()[index];
    const QString heading = section.number.isEmpty() || section.isLabelled()
                                ? section.title
                                : QString(section.name() + ". " + section.title).trimmed();
    const QStringList legal = asLegalLines(Projection(text, above, Side::Legal).text()) +
                              asLegalLines(heading) +
                              asLegalLines(Projection(text, section, Side::Legal).text());
    QStringList encoding = encodingLines(text, above);
    const Span line = lineAround(text, section.extent.begin);
    if (const Token last = tokenize(slice(text, line)).back(); last.kind == TokenKind::Comment)
        encoding += slice(slice(text, line), last.span).toString();
    draft.edit(Tr::tr("Join Articles"),
               {withBody(text, above, section.extent.end, legal + encoding + encodingLines(text, section))});
}

int markAsReviewed(Draft &draft, Span extent)
{
    std::vector<Splice> splices;
    const std::shared_ptr<const Regulation> regulation = draft.readNow();
    for (const Rewording &mark : regulation->rewordings) {
        if (mark.span.begin >= extent.begin && mark.span.begin < extent.end)
            splices.push_back(removalOfLines(regulation->text, mark.span));
    }
    draft.edit(Tr::tr("Mark as Reviewed"), lastFirst(splices));
    draft.readAgain();
    return count(splices);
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
