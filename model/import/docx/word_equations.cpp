// Walks the equation's XML. Each element collects the text of its children, and is turned into text when it
// closes.

#include "model/import/docx/word_equations.h"

#include "model/import/docx/word_styles.h"
#include "model/import/xml_walker.h"
#include "model/limits.h"

#include <QRegularExpression>

namespace fl {

namespace {

struct Element {
    QString name{};
    QString text{};
    /// Its brackets, or the sign of its operator.
    QString opening = QStringLiteral("(");
    QString closing = QStringLiteral(")");
    QString sign = QStringLiteral("∫");
};

QString bracketed(const QString &text)
{
    static const QRegularExpression plain(QStringLiteral(R"(^(?:[\d.,]+|\p{L}+|\([^()]*\))?$)"));
    return text.size() < 100 && plain.match(text).hasMatch() ? text : u'(' + text + u')';
}

QString script(const QString &text, const QString &shifted, QChar sign)
{
    const bool isWhole = std::ranges::equal(text, shifted, std::not_equal_to());
    return isWhole ? shifted : sign + bracketed(text);
}

/// Adds an element that has ended to the one around it.
void writeOut(const Element &part, Element &whole)
{
    const QString &name = part.name;
    if (name == u"num") {
        whole.text += bracketed(part.text) + u'/';
    } else if (name == u"den") {
        whole.text += bracketed(part.text);
    } else if (name == u"f") {
        // 1 1/2 is not 11/2.
        whole.text +=
            whole.text.isEmpty() || !whole.text.back().isLetterOrNumber() ? part.text : u' ' + part.text;
    } else if (name == u"sup" || name == u"deg") {
        whole.text += script(part.text, raised(part.text), u'^');
    } else if (name == u"sub" || name == u"lim") {
        whole.text += script(part.text, lowered(part.text), u'_');
    } else if (name == u"d") {
        whole.text += part.opening + part.text + part.closing;
    } else if (name == u"nary") {
        whole.text += part.sign + part.text;
    } else if (name == u"e" && whole.name == u"rad") {
        whole.text += "√(" + part.text + u')';
    } else if (name == u"e" || name == u"mr") {
        const bool isListed = whole.name == u"d" || whole.name == u"eqArr" || whole.name.startsWith(u'm');
        whole.text += (whole.text.isEmpty() ? "" : isListed ? "; " : " ") + part.text;
    } else {
        whole.text += part.text;
    }
}

} // namespace

QString readEquation(XmlWalker &xml)
{
    std::vector<Element> open(1);
    qsizetype copied = 0;
    while (xml.next() && (xml.isStart() || open.size() > 1)) {
        Element &described = open[open.size() - (open.size() > 1 ? 2 : 1)];
        if (xml.starts(u"t")) {
            open.back().text += xml.text();
        } else if (xml.starts(u"del") || xml.starts(u"moveFrom")) {
            xml.skip();
        } else if (xml.isStart()) {
            if (xml.name() == u"begChr")
                described.opening = xml.value();
            else if (xml.name() == u"endChr")
                described.closing = xml.value();
            else if (xml.name() == u"chr")
                described.sign = xml.value();
            open.push_back({xml.name().toString()});
        } else {
            const Element part = std::move(open.back());
            open.pop_back();
            // The text is copied at each level, and the reader refuses what is too long.
            if ((copied += part.text.size()) > limits::unpackedBytes)
                return QString(limits::fileBytes + 1, u' ');
            writeOut(part, open.back());
        }
    }
    return open[0].text;
}

} // namespace fl
