// A CSS selector, such as `.law > p:first-child::before`, and whether it picks an element of a page.

#pragma once

#include <QString>

#include <gumbo.h>

#include <optional>
#include <vector>

namespace fl {

/// The element itself, or text that a style puts beside it.
enum class CssPart { Element, Before, After, Marker };

class CssSelector
{
public:
    /// Nothing for a selector that is not understood.
    static std::optional<CssSelector> read(const QString &text, int depth = 0);

    /// Counts `steps` down, and gives up at 0.
    bool picks(const GumboNode &element, qint64 &steps) const;

    /// Something that every element it picks has: "#id", ".class", "tag" or else "*".
    QByteArray key() const;
    CssPart part() const { return m_part; }
    int specificity() const { return m_specificity; }

private:
    struct Test {
        enum class Kind { Tag, Attribute, Position, AnyOf, NoneOf, Empty } kind = Kind::Tag;
        QByteArray name{};
        /// How an attribute is compared: one of = ~ | ^ $ *, or 0 if it need only be there.
        char comparison = 0;
        QByteArray value{};
        /// The positions `offset`, `offset + stride` and so on.
        int stride = 0;
        int offset = 1;
        bool isFromEnd = false;
        bool isOfType = false;
        std::vector<CssSelector> selectors{};
    };

    struct Compound {
        /// What ties it to the one before: a space, >, + or ~.
        char combinator = ' ';
        std::vector<Test> tests{};
    };

    bool addPseudo(const QString &name, const QString &argument, int depth);
    bool addPosition(const QString &name, const QString &argument);
    static bool passes(const Test &test, const GumboNode &element, qint64 &steps);
    bool picks(size_t compound, const GumboNode &element, qint64 &steps) const;

    std::vector<Compound> m_compounds{1};
    CssPart m_part = CssPart::Element;
    int m_specificity = 0;
};

/// Cuts at each `separator` that is outside brackets and strings.
QStringList splitCss(const QString &text, QChar separator);

} // namespace fl
