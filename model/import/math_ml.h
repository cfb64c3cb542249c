// Writes a MathML formula, from a web page, Akoma Ntoso or OpenDocument, as one line of plain text.

#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace fl {

class XmlWalker;

/// It is told of each element and text inside a `math` element, in order.
class MathMl
{
public:
    /// Gives a null string for an attribute that the element does not have.
    using Attribute = std::function<QString(const char *name)>;

    void start(const QString &name, const Attribute &attribute);
    void addText(const QString &text);
    void end();
    QString line() const;

private:
    struct Element {
        QString name{};
        QStringList parts{};
        QString opening{};
        QString closing{};
        QString separator{};
    };

    static QString written(const Element &element);

    std::vector<Element> m_open{{}};
    qsizetype m_copied = 0;
};

/// Reads the `math` that has just started.
QString readMathMl(XmlWalker &xml);

} // namespace fl
