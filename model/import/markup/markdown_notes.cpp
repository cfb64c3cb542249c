// cmark-gfm can read footnotes, but it renumbers them and drops those that nothing cites. So they pass
// through it as plain text. So does a line like `[Tenant]: Smith`, which it would take for the address of a
// link, and hide.

#include "model/import/markup/markdown_notes.h"

#include <QHash>
#include <QRegularExpression>

namespace fl {

namespace {

const QRegularExpression noteDefinition(QStringLiteral(R"(^ {0,3}\[\^([^\]\s]{1,100})\]:\h*)"));

void keepFalseAddress(QString &line)
{
    static const QRegularExpression definition(QStringLiteral(R"(^ {0,3}(\[)[^\[\]]{1,200}\]:\h*(\S*))"));
    static const QRegularExpression address(QStringLiteral(R"(^[<#]|/|^mailto:|\w\.[a-z]{2,4}\b)"));
    const QRegularExpressionMatch match = definition.match(line);
    if (match.hasMatch() && !match.captured(2).isEmpty() && !match.captured(2).contains(address))
        line.insert(match.capturedStart(1), u'\\');
}

/// A note goes on to the end of its paragraph, and through any that are indented after it.
qsizetype endOfNote(const QStringList &lines, qsizetype first)
{
    qsizetype end = first + 1;
    for (qsizetype line = end; line < lines.size() && !lines[line].contains(noteDefinition); ++line) {
        if (lines[line].trimmed().isEmpty())
            continue;
        const bool isIndented = lines[line].startsWith(u"  ") || lines[line].startsWith(u'\t');
        if (!isIndented && (line > end || lines[line].startsWith(u'#')))
            break;
        end = line + 1;
    }
    return end;
}

} // namespace

MarkdownNotes::MarkdownNotes(QStringList &lines)
{
    for (qsizetype first = 0; first < lines.size(); ++first) {
        if (!lines[first].contains(u"]:"))
            continue;
        if (!lines[first].contains(noteDefinition)) {
            keepFalseAddress(lines[first]);
            continue;
        }
        QStringList parts;
        for (qsizetype line = first, end = endOfNote(lines, first); line < end; ++line)
            parts += std::exchange(lines[line], {}).trimmed();
        m_notes.push_back({u'\\' + parts.join(u' '), int(first)});
    }
}

void MarkdownNotes::append(QStringList &lines, std::vector<int> &origins) const
{
    for (const Note &note : m_notes) {
        lines << QString() << note.text;
        origins.insert(origins.end(), 2, note.line);
    }
}

void MarkdownNotes::place(Lines &paragraphs) const
{
    static const QRegularExpression reference(QStringLiteral(R"(\[\^([^\]\s]{1,100})\])"));
    if (m_notes.empty())
        return;
    QHash<QString, std::vector<size_t>> byMark;

    for (size_t index = 0; index < paragraphs.size(); ++index) {
        Paragraph &paragraph = paragraphs[index];
        if (const QRegularExpressionMatch match = noteDefinition.match(paragraph.text); match.hasMatch()) {
            byMark[match.captured(1).toLower()].push_back(index);
            paragraph.role = ParagraphRole::Aside;
            paragraph.text.replace(0, match.capturedLength(), u'[' + match.captured(1) + "] ");
        }
    }
    Lines placed;
    const auto take = [&](size_t index) {
        placed.push_back(std::exchange(paragraphs[index], {}));
        placed.back().text.replace(reference, QStringLiteral(R"([\1])"));
    };
    for (size_t index = 0; index < paragraphs.size(); ++index) {
        const QString text = paragraphs[index].text;
        take(index);
        for (const QRegularExpressionMatch &match : reference.globalMatch(text)) {
            for (const size_t note : byMark.take(match.captured(1).toLower()))
                take(note);
        }
    }
    paragraphs = std::move(placed);
}

} // namespace fl
