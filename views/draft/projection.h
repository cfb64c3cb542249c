// The lines of the source that one pane shows: a section's `>` lines without their mark, or its other lines,
// or the whole file. It maps positions both ways and turns an edit of the pane into splices that leave every
// other byte of the source alone.

#pragma once

#include "views/draft/sections.h"

namespace fl {

enum class Side { Legal, Encoding, Source };

class Projection
{
public:
    Projection() = default;
    Projection(const QString &source, const Section &section, Side side);

    const QString &text() const { return m_text; }
    int toSource(int position) const;
    /// The nearest position, if the pane does not show `offset`.
    int fromSource(int offset) const;
    bool shows(int offset) const;

    struct Edit {
        /// Last in the text first, so that each is valid when its turn comes.
        std::vector<Splice> splices{};
        /// The end of what was typed, in the source as it will be.
        int caret = 0;
    };
    Edit translate(const QString &source, const Splice &typed) const;

private:
    struct Line {
        int begin = 0; ///< Of the source line, before any mark.
        Span content{};
        int position = 0; ///< Of its content in the pane.
    };

    int lineAt(int position) const;
    Edit removal(int sourceSize) const;
    QString marked(QString text) const;

    Side m_side = Side::Source;
    QString m_text;
    std::vector<Line> m_lines;
    /// The end of the line after which a first line would go.
    int m_anchor = 0;
    /// The section ends in a blank line, which is not shown.
    bool m_separated = false;
};

} // namespace fl
