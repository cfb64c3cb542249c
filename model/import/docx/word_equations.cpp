// Each element collects the text of its children, and is turned into text when it closes.

#include "model/import/docx/word_equations.h"

#include "model/import/formula_text.h"
#include "model/import/xml_walker.h"
#include "model/limits.h"

namespace fl {

/// Adds an element that has ended to the one around it.
void WordEquation::writeOut(const Element &part, Element &whole)
{
    const QString &name = part.name;
    if (name == u"num") {
        whole.text += bracketed(part.text) + u'/';
    } else if (name == u"den") {
        whole.text += bracketed(part.text);
    } else if (name == u"f") {
        appendTerm(whole.text, part.text);
    } else if (name == u"sup" || name == u"deg") {
        whole.text += scriptOf(part.text, TextShift::Raised);
    } else if (name == u"sub" || name == u"lim") {
        whole.text += scriptOf(part.text, TextShift::Lowered);
    } else if (name == u"d") {
        whole.text += part.opening + part.text + part.closing;
    } else if (name == u"nary") {
        whole.text += part.sign + part.text;
    } else if (name == u"e" && whole.name == u"rad") {
        whole.text += rootOf({}, part.text);
    } else if (name == u"e" || name == u"mr") {
        const bool isListed = whole.name == u"d" || whole.name == u"eqArr" || whole.name.startsWith(u'm');
        whole.text += (whole.text.isEmpty() ? "" : isListed ? "; " : " ") + part.text;
    } else if (!name.endsWith(u"Pr")) {
        // RTF writes the values of properties as text.
        whole.text += part.text;
    }
}

void WordEquation::start(const QString &name, const QString &value)
{
    Element &described = m_open[m_open.size() - (m_open.size() > 1 ? 2 : 1)];
    if (name == u"begChr")
        described.opening = value;
    else if (name == u"endChr")
        described.closing = value;
    else if (name == u"chr")
        described.sign = value;
    m_open.push_back({name});
}

void WordEquation::end()
{
    if (m_open.size() == 1)
        return;
    const Element part = std::move(m_open.back());
    m_open.pop_back();
    if ((m_copied += part.text.size()) <= limits::unpackedBytes)
        writeOut(part, m_open.back());
}

QString WordEquation::line() const
{
    // The text is copied at each level, and the reader refuses what is too long.
    return m_copied > limits::unpackedBytes ? QString(limits::fileBytes + 1, u' ') : m_open[0].text;
}

QString readEquation(XmlWalker &xml)
{
    WordEquation equation;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (xml.starts(u"t"))
            equation.addText(xml.text());
        else if (xml.starts(u"del") || xml.starts(u"moveFrom"))
            xml.skip();
        else if (xml.isStart())
            equation.start(xml.name().toString(), xml.value());
        else
            equation.end();
    }
    return equation.line();
}

} // namespace fl
