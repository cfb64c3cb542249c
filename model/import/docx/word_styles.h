// Word's styles, as far as they tell a paragraph's role, its place in an automatic list, and whether and
// how its characters are seen.

#pragma once

#include "model/import/formula_text.h"
#include "model/import/paragraph.h"

#include <QHash>

#include <optional>

namespace fl {

class XmlWalker;

/// For an element that is a switch, such as `vanish`.
bool isSwitchedOn(const XmlWalker &xml);

/// What a run of text or a style says about its characters. What it leaves unsaid is inherited.
struct WordLook {
    QString style{};
    std::optional<bool> hidden{};
    std::optional<bool> struck{};
    std::optional<bool> doublyStruck{};
    /// "superscript", "subscript" or "baseline"
    QString position{};
    /// How far it stands above the line, in half points.
    std::optional<int> rise{};
    QString font{};
    /// Of a paragraph's mark: its deletion is a tracked change.
    bool deleted = false;

    /// Reads the `rPr` that has just started.
    void read(XmlWalker &xml);
    bool isHidden() const { return hidden.value_or(false); }
    bool isStruck() const { return struck.value_or(false) || doublyStruck.value_or(false); }
    TextShift shift() const;
};

/// The same for a paragraph's place in the document.
struct WordProperties {
    /// A paragraph's style, or the one that a style is based on. Once resolved, its ancestors too.
    QStringList styles{};
    std::optional<int> list{};
    std::optional<int> level{};
    std::optional<ParagraphRole> role{};
    int rank = 0;
    /// Of a paragraph's mark, or of all that has a style.
    WordLook look{};

    /// Takes in the element that has just started, if it is one of these.
    void read(XmlWalker &xml);
};

/// The role and rank of a built-in style, which has its English name in every language of Word.
WordProperties impliedByStyleName(const QString &name);

class WordStyles
{
public:
    void read(XmlWalker &xml);
    /// With the gaps filled from its style and that style's ancestors.
    WordProperties resolved(WordProperties properties) const;
    /// With the gaps filled from its own style and that of its paragraph.
    WordLook resolved(WordLook look, const QString &paragraphStyle) const;

private:
    WordLook lookOf(QString style) const;

    QHash<QString, WordProperties> m_styles;
};

} // namespace fl
