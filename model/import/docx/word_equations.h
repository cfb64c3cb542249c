// Writes a Word equation, from a `.docx` or from RTF, as one line of plain text.

#pragma once

#include <QString>

#include <vector>

namespace fl {

class XmlWalker;

/// It is told of each element and text inside an `oMath`, in order.
class WordEquation
{
public:
    /// `value` is that of a property, such as the bracket of a `begChr`.
    void start(const QString &name, const QString &value);
    void addText(const QString &text) { m_open.back().text += text; }
    void end();
    QString line() const;

private:
    struct Element {
        QString name{};
        QString text{};
        /// Its brackets, or the sign of its operator.
        QString opening = QStringLiteral("(");
        QString closing = QStringLiteral(")");
        QString sign = QStringLiteral("∫");
    };

    static void writeOut(const Element &part, Element &whole);

    std::vector<Element> m_open{1};
    qsizetype m_copied = 0;
};

/// Reads the `oMath` that has just started.
QString readEquation(XmlWalker &xml);

} // namespace fl
