// OpenDocument's styles, as far as they tell a paragraph's role, how lists are numbered, and whether and how
// characters are seen.

#pragma once

#include "model/import/formula_text.h"
#include "model/import/list_numbers.h"
#include "model/import/paragraph.h"

#include <QHash>

#include <optional>

namespace fl {

class XmlWalker;

/// Of a paragraph or of a span. What it leaves unsaid is inherited.
struct OdtStyle {
    QString parent{};
    std::optional<bool> isHidden{};
    std::optional<bool> isStruck{};
    std::optional<TextShift> shift{};
    std::optional<QString> font{};
    std::optional<ParagraphRole> role{};
    int rank = 0;
    /// The list style that numbers it. An empty name turns a heading's number off.
    std::optional<QString> list{};

    void inherit(const OdtStyle &from);
};

struct OdtLevel {
    Numerals numerals = Numerals::None;
    QString prefix{};
    QString suffix{};
    /// How many levels its number shows: 2 for "5.1".
    int shown = 1;
    int start = 1;
    /// LibreOffice's own form of the three above, with `%1%` to `%10%` for the counts.
    QString pattern{};
    bool allDecimal = false;
    std::optional<QString> bullet{};
};

constexpr int odtLevels = 10;

class OdtStyles
{
public:
    /// Takes in the element that has just started, if it is a style.
    void read(XmlWalker &xml);

    /// With the gaps filled from its ancestors.
    OdtStyle ofParagraph(const QString &name) const { return resolved(m_paragraphs, name); }
    OdtStyle ofSpan(const QString &name) const { return resolved(m_spans, name); }
    /// The name of the list style that numbers the headings.
    const QString &outline() const { return m_outline; }
    OdtLevel levelOf(const QString &listStyle, int level) const;

private:
    static OdtStyle resolved(const QHash<QString, OdtStyle> &family, const QString &name);
    void readStyle(XmlWalker &xml);
    void readListStyle(XmlWalker &xml, const QString &name);
    std::optional<QString> fontOf(const XmlWalker &xml) const;

    QHash<QString, OdtStyle> m_paragraphs;
    QHash<QString, OdtStyle> m_spans;
    QHash<QString, QHash<int, OdtLevel>> m_lists;
    QHash<QString, QString> m_fontFamilies;
    QString m_outline = QStringLiteral("Outline");
};

} // namespace fl
