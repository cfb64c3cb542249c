// Errors and warnings about the input, each with its exact place and the edits that would mend it.

#pragma once

#include <QString>

#include <vector>

namespace fl {

/// A stretch of the source text, in QString positions. `end` is one past it.
struct Span {
    int begin = 0;
    int end = 0;

    int length() const { return end - begin; }
    bool covers(int offset) const { return begin <= offset && offset <= end; }
    bool operator==(const Span &) const = default;
};

enum class Severity { Error, Warning };

/// An edit that would mend a diagnostic. An empty span is an insertion.
struct Fix {
    QString title{};
    Span span{};
    QString replacement{};
};

struct Diagnostic {
    Severity severity = Severity::Error;
    Span span{};
    QString message{};
    std::vector<Fix> fixes{};
};

bool hasErrors(const std::vector<Diagnostic> &diagnostics);

/// Turns offsets into lines and columns, both from 1. LF, CR LF and CR each end a line.
class LineIndex
{
public:
    explicit LineIndex(const QString &text = {});

    int line(int offset) const;
    int column(int offset) const;
    /// The line that holds `offset`, without its line end.
    Span lineSpan(int offset) const;

private:
    QString m_text;
    std::vector<int> m_starts;
};

/// `file:line:column: message`, then the line, then a caret under the place.
QString formatDiagnostic(const QString &fileName, const QString &text, const LineIndex &lines,
                         const Diagnostic &diagnostic);

} // namespace fl
