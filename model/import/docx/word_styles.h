// Word's styles, as far as they tell a paragraph's role and its place in an automatic list.

#pragma once

#include "model/import/paragraph.h"

#include <QHash>

#include <optional>

namespace fl {

class WordXml;

/// What a paragraph or a style says about its place in the document. What it leaves unsaid is inherited.
struct WordProperties {
    /// A paragraph's style, or the one that a style is based on.
    QString style{};
    std::optional<int> list{};
    std::optional<int> level{};
    std::optional<ParagraphRole> role{};

    /// Takes in the element that has just started, if it is one of these.
    void read(const WordXml &xml);
};

class WordStyles
{
public:
    void read(WordXml &xml);
    /// With the gaps filled from its style and that style's ancestors.
    WordProperties resolved(WordProperties properties) const;

private:
    QHash<QString, WordProperties> m_styles;
};

} // namespace fl
