// Each element collects the text of its children, and is turned into text when it closes. One that is not
// known keeps its name, as in divide(3; 5).

#include "model/import/math_ml.h"

#include "model/import/formula_text.h"
#include "model/import/xml_walker.h"
#include "model/limits.h"

#include <QRegularExpression>

namespace fl {

namespace {

QString inSequence(const QStringList &terms)
{
    QString line;
    for (const QString &term : terms)
        appendTerm(line, term);
    return line;
}

} // namespace

void MathMl::start(const QString &name, const Attribute &attribute)
{
    const auto either = [&attribute](const char *key, const char *otherwise) {
        const QString value = attribute(key);
        return value.isNull() ? QString::fromLatin1(otherwise) : value;
    };
    m_open.push_back({name});
    if (name == u"mfenced")
        m_open.back() = {
            name, {}, either("open", "("), either("close", ")"), either("separators", ",").left(1)};
    else if (name == u"mglyph")
        m_open.back().parts += attribute("alt");
    else if (name == u"menclose" && attribute("notation").contains(u"radical"))
        m_open.back().name = QStringLiteral("msqrt");
    else if (name == u"menclose" && attribute("notation").contains(u"strike"))
        m_open.back().name = QStringLiteral("cancel");
}

void MathMl::addText(const QString &text)
{
    static const QRegularExpression invisibleOperator(QStringLiteral(R"([\x{2061}-\x{2064}])"));
    if (const QString words = text.simplified().remove(invisibleOperator); !words.isEmpty())
        m_open.back().parts += words;
}

void MathMl::end()
{
    if (m_open.size() == 1)
        return;
    const QString text = m_copied > limits::unpackedBytes ? QString() : written(m_open.back());
    m_copied += text.size();
    m_open.pop_back();
    m_open.back().parts += text;
}

QString MathMl::line() const
{
    // The text is copied at each level, and the reader refuses what is too long.
    return m_copied > limits::unpackedBytes ? QString(limits::fileBytes + 1, u'x')
                                            : inSequence(m_open[0].parts);
}

QString MathMl::written(const Element &element)
{
    static const QStringList plain =
        QStringLiteral("math mrow mi mn mo ms mtext mglyph mspace mstyle mpadded "
                       "merror menclose mtd none ci cn csymbol")
            .split(u' ');
    const QString &name = element.name;
    const QStringList &parts = element.parts;
    if (plain.contains(name))
        return inSequence(parts);
    if (name == u"mphantom")
        return {};
    // The other children say the same in another notation, or show only on a click.
    if (name == u"semantics" || name == u"maction")
        return parts.value(0);
    if (name == u"msqrt")
        return rootOf({}, inSequence(parts));
    if (name == u"mfenced")
        return element.opening + parts.join(element.separator + u' ') + element.closing;
    if (name == u"mtable" || name == u"mtr")
        return parts.join(name == u"mtr" ? " " : "; ");
    if (parts.size() == 2 && name == u"mfrac")
        return fractionOf(parts[0], parts[1]);
    if (parts.size() == 2 && name == u"mroot")
        return rootOf(parts[1], parts[0]);
    const QString base = parts.value(0).size() > 1 ? bracketed(parts[0]) : parts.value(0);
    if (parts.size() == 2 && (name == u"msup" || name == u"mover"))
        return base + scriptOf(parts[1], TextShift::Raised);
    if (parts.size() == 2 && (name == u"msub" || name == u"munder"))
        return base + scriptOf(parts[1], TextShift::Lowered);
    if (parts.size() == 3 && (name == u"msubsup" || name == u"munderover"))
        return base + scriptOf(parts[1], TextShift::Lowered) + scriptOf(parts[2], TextShift::Raised);
    if (name == u"apply" && !parts.isEmpty())
        return parts[0] + u'(' + parts.mid(1).join(u"; ") + u')';
    return parts.isEmpty() ? name : name + u'(' + parts.join(u"; ") + u')';
}

QString readMathMl(XmlWalker &xml)
{
    MathMl formula;
    for (const int depth = xml.depth(); xml.nextOrText() && xml.depth() >= depth;) {
        if (xml.isText())
            formula.addText(xml.characters().toString());
        else if (xml.isStart())
            formula.start(xml.name().toString(),
                          [&xml](const char *name) { return xml.attribute(QString::fromLatin1(name)); });
        else
            formula.end();
    }
    return formula.line();
}

} // namespace fl
