// The lines of one side need not be next to each other, so one edit of a pane can become several splices.

#include "views/draft/projection.h"

namespace fl {

namespace {

/// Where the text of a `>` line starts, or `none` for any other line.
int legalTextStart(QStringView line)
{
    if (!line.trimmed().startsWith(u'>') || firstTokenOf(line) != TokenKind::LegalText)
        return none;
    const int start = static_cast<int>(line.indexOf(u'>')) + 1;
    return line.mid(start).startsWith(u' ') ? start + 1 : start;
}

} // namespace

Projection::Projection(const QString &source, const Section &section, Side side) : m_side(side)
{
    if (side == Side::Source) {
        m_text = source;
        m_lines.push_back({0, {0, count(source)}, 0});
        return;
    }
    int at = section.extent.begin;
    m_anchor = at - 1;
    if (section.kind != SectionKind::Preamble) {
        m_anchor = lineAround(source, at).end;
        at = m_anchor + 1;
    }
    while (at < section.extent.end) {
        const Span line = lineAround(source, at);
        at = line.end + 1;
        if (at >= section.extent.end && line.length() == 0) {
            m_separated = true;
            break;
        }
        if (side == Side::Encoding)
            m_anchor = line.end;
        const int start = legalTextStart(slice(source, line));
        if ((start != none) != (side == Side::Legal))
            continue;
        if (!m_lines.empty())
            m_text += u'\n';
        m_lines.push_back({line.begin, {line.begin + std::max(start, 0), line.end}, count(m_text)});
        m_text += slice(source, m_lines.back().content);
    }
}

int Projection::lineAt(int position) const
{
    const auto after = std::partition_point(
        m_lines.begin(), m_lines.end(), [position](const Line &line) { return line.position <= position; });
    return std::max(static_cast<int>(after - m_lines.begin()) - 1, 0);
}

int Projection::toSource(int position) const
{
    if (m_lines.empty())
        return std::max(m_anchor, 0);
    const Line &line = m_lines[lineAt(position)];
    return std::min(line.content.begin + position - line.position, line.content.end);
}

int Projection::fromSource(int offset) const
{
    const auto line = std::partition_point(m_lines.begin(), m_lines.end(),
                                           [offset](const Line &l) { return l.content.end < offset; });
    return line == m_lines.end() ? count(m_text) : line->position + std::max(offset - line->content.begin, 0);
}

bool Projection::shows(int offset) const
{
    return std::any_of(m_lines.begin(), m_lines.end(), [offset](const Line &line) {
        return line.begin <= offset && offset <= line.content.end;
    });
}

QString Projection::marked(QString text) const
{
    if (m_side == Side::Legal)
        text.replace(u'\n', QLatin1String("\n> "));
    return text;
}

Projection::Edit Projection::removal(int sourceSize) const
{
    Edit edit;
    for (auto line = m_lines.rbegin(); line != m_lines.rend(); ++line) {
        const Span whole = line->begin > 0 ? Span{line->begin - 1, line->content.end}
                                           : Span{0, std::min(line->content.end + 1, sourceSize)};
        edit.splices.push_back({whole, {}});
        sourceSize -= whole.length();
        edit.caret = whole.begin;
    }
    return edit;
}

Projection::Edit Projection::translate(const QString &source, const Splice &typed) const
{
    if (m_side == Side::Source)
        return {{typed}, typed.end()};
    if (typed.text.isEmpty() && typed.span.length() == count(m_text))
        return removal(count(source));

    Splice splice{{toSource(typed.span.begin), toSource(typed.span.end)}, marked(typed.text)};
    Edit edit;
    QString tail;
    if (m_lines.empty()) {
        splice.text = marked(u'\n' + typed.text);
        if (m_anchor < 0) {
            splice.text.remove(0, 1);
            tail = QStringLiteral("\n");
        }
    } else {
        const int first = lineAt(typed.span.begin);
        const int last = lineAt(typed.span.end);
        const Line &line = m_lines[first];
        if (m_side == Side::Legal && splice.span.begin == line.content.begin &&
            source[line.content.begin - 1] == u'>')
            splice.text.prepend(u' ');
        const auto apart = [](const Line &a, const Line &b) { return a.content.end + 1 != b.begin; };
        const auto stop = m_lines.begin() + last + 1;
        if (std::adjacent_find(m_lines.begin() + first, stop, apart) != stop) {
            // Lines of the other side lie between, and stay.
            tail = slice(source, {splice.span.end, m_lines[last].content.end}).toString();
            splice.span.end = line.content.end;
            for (int i = last; i > first; --i)
                edit.splices.push_back({{m_lines[i].begin - 1, m_lines[i].content.end}, {}});
        }
    }
    edit.caret = splice.end();

    // A blank last line would be taken for the hidden one between sections, so it gets one after it.
    const bool endsBlank =
        typed.span.end == count(m_text) &&
        (typed.text.isEmpty() ? m_text[typed.span.begin - 1] == u'\n' : typed.text.endsWith(u'\n'));
    if (m_side == Side::Encoding && endsBlank && !m_separated && toSource(count(m_text)) == m_anchor)
        tail += m_anchor == count(source) ? QLatin1String("\n\n") : QLatin1String("\n");
    splice.text += tail;
    edit.splices.push_back(splice);
    return edit;
}

} // namespace fl
