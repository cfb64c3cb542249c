// Columns count characters, not UTF-16 units, so that the caret lines up in a terminal.

#include "model/syntax/diagnostic.h"

#include "model/tr.h"

#include <algorithm>

namespace fl {

bool hasErrors(const std::vector<Diagnostic> &diagnostics)
{
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic &diagnostic) { return diagnostic.severity == Severity::Error; });
}

LineIndex::LineIndex(const QString &text) : m_text(text), m_starts{0}
{
    const QStringView view(text);
    for (int i = 0; i < view.size(); ++i) {
        if (view[i] == u'\n' || (view[i] == u'\r' && (i + 1 == view.size() || view[i + 1] != u'\n')))
            m_starts.push_back(i + 1);
    }
}

int LineIndex::line(int offset) const
{
    return static_cast<int>(std::upper_bound(m_starts.begin(), m_starts.end(), offset) - m_starts.begin());
}

int LineIndex::column(int offset) const
{
    const int start = m_starts[line(offset) - 1];
    const QStringView before = QStringView(m_text).mid(start, offset - start);
    return 1 + static_cast<int>(
                   std::count_if(before.begin(), before.end(), [](QChar c) { return !c.isLowSurrogate(); }));
}

Span LineIndex::lineSpan(int offset) const
{
    const auto number = static_cast<std::size_t>(line(offset));
    Span span{m_starts[number - 1],
              number < m_starts.size() ? m_starts[number] : static_cast<int>(m_text.size())};
    while (span.end > span.begin && (m_text[span.end - 1] == u'\n' || m_text[span.end - 1] == u'\r'))
        --span.end;
    return span;
}

QString formatDiagnostic(const QString &fileName, const QString &text, const LineIndex &lines,
                         const Diagnostic &diagnostic)
{
    constexpr int context = 100;
    const int at = diagnostic.span.begin;
    const Span line = lines.lineSpan(at);
    const int begin = std::max(line.begin, at - context);
    const int end = std::min(line.end, at + context);

    QString caret;
    for (const QChar c : QStringView(text).mid(begin, at - begin)) {
        if (!c.isLowSurrogate() && !c.isMark())
            caret += c == u'\t' ? u'\t' : u' ';
    }
    caret += u'^' + QString(std::max(0, std::min(diagnostic.span.end, end) - at - 1), u'~');

    const QString message = diagnostic.severity == Severity::Warning
                                ? Tr::tr("warning: %1").arg(diagnostic.message)
                                : diagnostic.message;
    return QStringLiteral("%1:%2:%3: %4\n%5\n%6\n")
        .arg(fileName, QString::number(lines.line(at)), QString::number(lines.column(at)), message,
             text.mid(begin, std::max(0, end - begin)), caret);
}

} // namespace fl
