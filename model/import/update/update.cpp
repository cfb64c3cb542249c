// The draft is put together again in the new text's order: each heading and its words come from the text,
// and all other lines from the draft. A section whose words are the same keeps every byte. What has no place
// any more goes to the end as comments.

#include "model/import/update/update.h"

#include "model/import/update/carrying.h"
#include "model/import/update/word_changes.h"
#include "model/syntax/documents.h"
#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

using Kind = ArticleChange::Kind;

/// The lines of `text`, without blank ones at its end.
QStringList linesOf(const QString &text)
{
    QStringList lines = text.split(u'\n');
    while (!lines.isEmpty() && lines.last().trimmed().isEmpty())
        lines.removeLast();
    return lines;
}

bool isLegal(const QString &line)
{
    return line.startsWith(u'>');
}

QStringList without(QStringList lines, bool (*test)(const QString &))
{
    lines.removeIf(test);
    while (!lines.isEmpty() && lines[0].trimmed().isEmpty())
        lines.removeFirst();
    return lines;
}

QStringList asComments(QStringList lines)
{
    lines.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
    return lines
        .replaceInStrings(QRegularExpression(QStringLiteral("[\\v\\x{2028}\\x{2029}]")), QStringLiteral(" "))
        .replaceInStrings(QRegularExpression(QStringLiteral("^")), QStringLiteral("// "));
}

QString headingLine(const Heading &heading)
{
    const char *const keywords[] = {"regulation", "chapter", "article"};
    const QString start =
        QString(QLatin1String(keywords[int(heading.kind)]) + u' ' + heading.number).trimmed();
    return heading.title.isEmpty() ? start : start + u' ' + quoted(heading.title);
}

/// The headings of the draft's other documents succeed themselves.
std::vector<Successor> successorsIn(const Regulation &draft, int document, const Regulation &text)
{
    const auto [first, end] = headingsOfDocument(draft, document);
    std::vector<Successor> own =
        matchHeadings({.headings = {draft.headings.begin() + first, draft.headings.begin() + end}}, text);
    for (Successor &successor : own) {
        for (int &source : successor.sources)
            source += first;
    }
    std::vector<Successor> all;
    for (int index = 0; index < count(draft.headings); ++index) {
        if (index == first)
            append(all, own);
        if (index < first || index >= end)
            all.emplace_back(Successor{draft.headings[index], {index}}).heading.extent = {};
    }
    return all;
}

int likestDocument(const Regulation &draft, const Regulation &text)
{
    std::vector<qsizetype> shared(countOfDocuments(draft));
    for (int document = 0; document < count(shared) && shared.size() > 1; ++document) {
        for (const Successor &successor : successorsIn(draft, document, text)) {
            if (successor.heading.kind == HeadingKind::Article && !successor.sources.empty() &&
                draft.documentOf(successor.sources[0]) == document)
                shared[document] += successor.heading.legalText.size();
        }
    }
    return static_cast<int>(std::ranges::max_element(shared) - shared.begin());
}

class Updater
{
public:
    Updater(const Regulation &draft, const QString &source, int document)
        : m_draft(withFrontHeading(draft.text)), m_text(withFrontHeading(source)),
          m_hadFrontHeading(m_draft.text.size() == draft.text.size()),
          m_document(document == none ? likestDocument(m_draft, m_text) : document),
          m_successors(successorsIn(m_draft, m_document, m_text))
    {
        m_update.document = m_document;
    }

    TextUpdate run()
    {
        settleUnmatched();
        m_carried = carryFl(m_draft, m_successors, m_isDeleted);
        for (const Rewording &mark : m_draft.rewordings)
            m_marks[mark.heading] = &mark;
        m_carried.splices = lastFirst(m_carried.splices);

        QStringList lines = linesOf(edited({0, m_draft.headings[0].extent.begin}));
        for (const Successor &successor : m_successors) {
            const QStringList section =
                &successor == &m_successors[0] ? frontSection() : sectionOf(successor);
            if (!lines.isEmpty() && !section.isEmpty() &&
                (&successor != &m_successors[0] || endsInBlankLine()))
                lines += QString();
            lines += section;
        }
        m_update.text = (lines + setAside(lines)).join(u'\n') + u'\n';
        noteStaleCitations();
        const Regulation updated = readRegulation(m_update.text);
        const auto error = std::ranges::find(updated.diagnostics, Severity::Error, &Diagnostic::severity);
        if (error != updated.diagnostics.end())
            m_update.notices +=
                Tr::tr("Line %1 of the updated draft needs mending. %2")
                    .arg(QString::number(updated.lines.line(error->span.begin)), error->message);
        return std::move(m_update);
    }

private:
    bool endsInBlankLine() const
    {
        return m_draft.source({0, m_draft.headings[0].extent.begin}).endsWith(u"\n\n");
    }

    Span bodyOf(const Heading &heading) const
    {
        return {std::min(heading.line.end + 1, heading.extent.end), heading.extent.end};
    }

    /// A heading that never had legal text was not deleted from it: it stays, if its number is free.
    void settleUnmatched()
    {
        std::vector<int> placeOf(m_draft.headings.size(), none);
        for (int place = 0; place < count(m_successors); ++place) {
            for (const int source : m_successors[place].sources)
                placeOf[source] = place;
        }
        m_isDeleted.assign(m_draft.headings.size(), false);
        for (int index = 0; index < count(m_draft.headings); ++index) {
            const Heading &heading = m_draft.headings[index];
            if (placeOf[index] != none)
                continue;
            const bool isTaken =
                !heading.number.isEmpty() && std::ranges::any_of(m_successors, [&](const Successor &one) {
                    return one.heading.kind == heading.kind && one.heading.number == heading.number;
                });
            const bool hasLines = !m_draft.source(bodyOf(heading)).trimmed().isEmpty();
            if (!heading.legalText.isEmpty() || !hasLines) {
                m_isDeleted[index] = true;
            } else if (!isTaken && heading.kind != HeadingKind::Regulation) {
                m_successors.insert(placeFor(index), {heading, {index}})->heading.extent = {};
            } else {
                m_successors[0].sources.push_back(index);
            }
        }
    }

    /// An article stays after the one that it followed, and so in its chapter. A chapter would take in the
    /// articles after it, so it goes to the end.
    std::vector<Successor>::iterator placeFor(int unmatched)
    {
        for (int above = unmatched - 1;
             above >= 0 && m_draft.headings[unmatched].kind == HeadingKind::Article; --above) {
            const auto found = std::ranges::find_if(
                m_successors, [above](const Successor &one) { return contains(one.sources, above); });
            if (found != m_successors.end())
                return found + 1;
        }
        return m_successors.end();
    }

    /// A part of the draft with its references rewritten, and without its old mark.
    QString edited(Span span, const Rewording *mark = nullptr) const
    {
        std::vector<Splice> splices;
        std::ranges::copy_if(m_carried.splices, std::back_inserter(splices), [span](const Splice &splice) {
            return splice.span.end > span.begin && splice.span.begin < span.end;
        });
        if (mark)
            splices.push_back(removalOfLines(m_draft.text, mark->span));
        for (Splice &splice : splices)
            splice.span = {std::max(splice.span.begin - span.begin, 0),
                           std::min(splice.span.end, span.end) - span.begin};
        return spliced(m_draft.source(span), lastFirst(splices));
    }

    const Rewording *markOf(int source) const
    {
        const auto found = m_marks.find(source);
        return found == m_marks.end() ? nullptr : found->second;
    }

    /// With any comment that the old heading had.
    QString headingOf(const Successor &successor) const
    {
        if (successor.sources.empty())
            return headingLine(successor.heading);
        const Heading &old = m_draft.headings[successor.sources[0]];
        QString line = m_draft.source(old.line);
        if (old.number == successor.heading.number && old.title == successor.heading.title)
            return line;
        const Token last = tokenize(line).back();
        return headingLine(successor.heading) +
               (last.kind == TokenKind::Comment ? u' ' + line.mid(last.span.begin) : QString());
    }

    QStringList sectionOf(const Successor &successor)
    {
        const Heading &heading = successor.heading;
        QStringList latest;
        QStringList reviewed;
        QStringList body;
        for (const int source : successor.sources) {
            latest += m_draft.headings[source].legalText;
            reviewed += markOf(source) ? markOf(source)->earlier : latest.last();
            body += linesOf(edited(bodyOf(m_draft.headings[source]), markOf(source)));
        }
        const bool isSame = changesBetween(latest.join(u'\n'), heading.legalText).empty();
        if (isSame && successor.sources.size() == 1) {
            noteChange(successor, {});
            return QStringList(headingOf(successor)) +
                   linesOf(edited(bodyOf(m_draft.headings[successor.sources[0]]))) + newRemarks(heading);
        }
        noteChange(successor, isSame ? QString() : describeChanges(latest.join(u'\n'), heading.legalText));
        QStringList lines = QStringList(headingOf(successor)) + asLegalLines(heading.legalText);
        const QString earlier = reviewed.join(u' ').simplified();
        const bool needsReview = heading.kind == HeadingKind::Article
                                     ? !successor.sources.empty()
                                     : hasClauses(successor) && !earlier.isEmpty();
        if (needsReview && !m_draft.dialect && !changesBetween(earlier, heading.legalText).empty())
            lines += QLatin1String("reworded from ") + quoted(earlier);
        return lines + without(body, isLegal) + newRemarks(heading);
    }

    bool hasClauses(const Successor &successor) const
    {
        return std::ranges::any_of(m_draft.clauses, [&](const Clause &clause) {
            return contains(successor.sources, clause.heading);
        });
    }

    QStringList newRemarks(const Heading &heading)
    {
        QStringList remarks = linesOf(m_text.source(heading.extent));
        remarks.removeIf(
            [this](const QString &line) { return !line.startsWith(u"//") || m_draft.text.contains(line); });
        if (!std::exchange(m_remarked[heading.extent.begin], true))
            return remarks;
        return {};
    }

    QStringList frontSection()
    {
        Successor &front = m_successors[0];
        if (front.heading.title.isEmpty())
            front.heading.title = m_draft.headings[0].title;
        front.heading.number = m_draft.headings[0].number;
        // A draft's own opening words stay if the text has none.
        if (front.heading.legalText.isEmpty())
            front.heading.legalText = m_draft.headings[0].legalText;
        QStringList lines = sectionOf(front);
        for (const Span declaration : m_carried.stillUsed)
            lines += m_draft.source(declaration);
        if (!m_carried.stillUsed.empty())
            m_update.notices +=
                Tr::tr("Declarations of deleted articles that others still use were moved to the top.");
        const bool isMarked = std::ranges::any_of(
            lines, [](const QString &line) { return line.startsWith(u"reworded from "); });
        if (!m_hadFrontHeading && front.heading.title.isEmpty() && !isMarked)
            lines.removeFirst();
        return lines;
    }

    void noteChange(const Successor &successor, const QString &difference)
    {
        const Heading &heading = successor.heading;
        if (heading.kind != HeadingKind::Article ||
            (!successor.sources.empty() && m_draft.documentOf(successor.sources[0]) != m_document))
            return;
        QStringList numbers;
        const LegalText &earlier = legalTextOf(m_draft);
        std::vector<int> sources;
        for (const int source : successor.sources) {
            numbers += m_draft.headings[source].number;
            sources.push_back(earlier.provisionOfHeading[source]);
        }
        if (numbers == QStringList(heading.number))
            numbers.clear();
        const Kind kind = successor.sources.empty() ? Kind::Added
                          : !difference.isEmpty()   ? Kind::Reworded
                          : numbers.isEmpty()       ? Kind::Same
                                                    : Kind::Renumbered;
        m_update.changes.push_back({kind, heading.number, heading.title, numbers,
                                    kind == Kind::Reworded ? difference : QString(),
                                    standingAlone(citeNumber(legalTextOf(m_text), heading.number)),
                                    numbers.isEmpty() ? QString() : citeProvisions(earlier, sources)});
    }

    /// The lines that go after `draft`.
    QStringList setAside(const QStringList &draft)
    {
        QStringList lines;
        for (int index = 0; index < count(m_draft.headings); ++index) {
            const Heading &heading = m_draft.headings[index];
            if (!m_isDeleted[index])
                continue;
            const QStringList section = linesOf(m_draft.source(heading.extent));
            if (!without(section.mid(1), isLegal).isEmpty())
                lines += asComments(section);
            if (heading.kind == HeadingKind::Article)
                m_update.changes.push_back({.kind = Kind::Deleted,
                                            .number = heading.number,
                                            .title = heading.title,
                                            .name = citeHeading(m_draft, index)});
        }
        for (const Statement &statement : m_carried.dangling) {
            const QString source = m_draft.source(statement.span);
            lines += asComments(linesOf(source));
            m_update.notices +=
                Tr::tr("“%1” spoke of an article or a clause that has gone. That part of it was set aside.")
                    .arg(source.simplified());
        }
        if (lines.isEmpty())
            return {};
        const QString heading = headingLine({HeadingKind::Chapter, {}, Tr::tr("Set aside")});
        const bool isOpen =
            m_successors.back().heading.kind == HeadingKind::Chapter && draft.contains(heading);
        return (isOpen ? QStringList() : QStringList{{}, heading}) + lines;
    }

    /// The FL follows a renumbering, so words that do not would no longer agree with it.
    void noteStaleCitations()
    {
        const LegalText &earlier = legalTextOf(m_draft);
        std::vector<const Successor *> successorOf(m_draft.headings.size());
        for (const Successor &successor : m_successors) {
            for (const int source : successor.sources)
                successorOf[source] = &successor;
        }
        for (const Citation &citation : earlier.citations) {
            const int own = earlier.provisions[earlier.sentences[citation.sentence].provision].heading;
            const int cited = citation.outcome == Citation::Outcome::Found
                                  ? earlier.provisions[citation.target].heading
                                  : none;
            if (own == none || cited == none || successorOf[own] == nullptr ||
                successorOf[cited] == nullptr || citation.steps[0].level != CitationStep::Level::Article ||
                citation.steps[0].anchor != CitationStep::Anchor::Number)
                continue;
            const Heading &citing = successorOf[own]->heading;
            const Heading &target = successorOf[cited]->heading;
            if (citing.legalText == m_draft.headings[own].legalText &&
                target.number != m_draft.headings[cited].number)
                m_update.notices += Tr::tr("%1 still cites %2, which is now %3.")
                                        .arg(capitalized(citeNumber(earlier, citing.number,
                                                                    citing.kind == HeadingKind::Chapter)),
                                             citeProvision(earlier, earlier.provisionOfHeading[cited]),
                                             citeNumber(earlier, target.number));
        }
        m_update.notices.removeDuplicates();
    }

    const Regulation m_draft;
    const Regulation m_text;
    const bool m_hadFrontHeading;
    /// The first is the front of the draft, above all chapters and articles.
    const int m_document;
    std::vector<Successor> m_successors;
    std::vector<bool> m_isDeleted;
    std::map<int, const Rewording *> m_marks;
    /// By where their section starts in the new text, which the parts of an article share.
    std::map<int, bool> m_remarked;
    CarriedFl m_carried;
    TextUpdate m_update;
};

} // namespace

Regulation withFrontHeading(const QString &text)
{
    Regulation regulation = readRegulation(text);
    const bool hasOne =
        !regulation.headings.empty() && regulation.headings[0].kind == HeadingKind::Regulation;
    return hasOne ? regulation : readRegulation(QLatin1String("regulation\n") + text);
}

QString objectionToUpdate(const Import &imported)
{
    return imported.articles > 0
               ? QString()
               : Tr::tr("No numbered articles were found in it, so the draft was left as it is.");
}

TextUpdate updateText(const Regulation &draft, const QString &source, int document)
{
    return Updater(draft, source, document).run();
}

QString describe(const ArticleChange &change)
{
    if (change.kind == Kind::Added)
        return Tr::tr("New.");
    if (change.kind == Kind::Deleted)
        return Tr::tr("Deleted. Any FL that it had is set aside at the end.");
    return QString((change.earlierNames.isEmpty() ? QString() : Tr::tr("Was %1.").arg(change.earlierNames)) +
                   u' ' + change.difference)
        .trimmed();
}

QString summaryOf(const TextUpdate &update)
{
    const auto counted = [&update](Kind kind) {
        return QString::number(std::ranges::count(update.changes, kind, &ArticleChange::kind));
    };
    return Tr::tr("Articles reworded: %1. Only renumbered: %2. New: %3. Deleted: %4. Unchanged: %5.")
        .arg(counted(Kind::Reworded), counted(Kind::Renumbered), counted(Kind::Added), counted(Kind::Deleted),
             counted(Kind::Same));
}

} // namespace fl
