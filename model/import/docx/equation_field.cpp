// A construct is a switch with its options, and then its elements in brackets. It is turned into text when
// its bracket closes.

#include "model/import/docx/equation_field.h"

#include "model/import/formula_text.h"

#include <QRegularExpression>

namespace fl {

namespace {

struct Construct {
    /// Such as "\s\up8". Empty for plain brackets.
    QString switches{};
    QStringList elements{QString()};
};

/// The character that an option such as `\lc\[` gives.
QString signAfter(const QString &switches, const QString &option, const QString &otherwise)
{
    const qsizetype at = switches.indexOf(u'\\' + option + u'\\');
    return at < 0 ? otherwise : switches.mid(at + option.size() + 2, 1);
}

QString inOwnBrackets(const Construct &construct)
{
    const QString both = signAfter(construct.switches, QStringLiteral("bc"), QStringLiteral("("));
    const qsizetype pair = QStringLiteral("([{<").indexOf(both);
    return signAfter(construct.switches, QStringLiteral("lc"), both) + construct.elements.join(u"; ") +
           signAfter(construct.switches, QStringLiteral("rc"),
                     pair < 0 ? both : QStringLiteral(")]}>").mid(pair, 1));
}

QString writtenConstruct(const Construct &construct)
{
    const QString &switches = construct.switches;
    const QStringList &parts = construct.elements;
    const auto is = [&switches](QStringView name) { return switches.startsWith(name); };
    if (switches.isEmpty())
        return u'(' + parts[0] + u')';
    if (is(u"\\f") && parts.size() == 2)
        return fractionOf(parts[0].trimmed(), parts[1].trimmed());
    if (is(u"\\r") && parts.size() <= 2)
        return rootOf(parts.size() == 2 ? parts[0].trimmed() : QString(), parts.last().trimmed());
    if (is(u"\\b"))
        return inOwnBrackets(construct);
    if (is(u"\\i") && parts.size() == 3) {
        const char *sign = switches.contains(u"\\su") ? "∑" : switches.contains(u"\\pr") ? "∏" : "∫";
        return sign + scriptOf(parts[0], TextShift::Lowered) + scriptOf(parts[1], TextShift::Raised) + u' ' +
               parts[2];
    }
    if (parts.size() == 1 && (switches.contains(u"\\up") || switches.contains(u"\\do")))
        return scriptOf(parts[0].trimmed(),
                        switches.contains(u"\\up") ? TextShift::Raised : TextShift::Lowered);
    // A gloss is printed over its word in this way.
    if (is(u"\\o") && parts.size() == 2 && parts[0].startsWith(u'^'))
        return parts[1] +
               (parts[0].startsWith(u"^(") ? u' ' + parts[0].mid(1) : " (" + parts[0].mid(1) + u')');
    return parts.join(is(u"\\o") ? " " : "; ");
}

} // namespace

QString equationOfField(const QString &instruction)
{
    static const QRegularExpression format(QStringLiteral(R"(\\\*\s*(?:"[^"]*"|[^\s\\]+)\s*)"));
    static const QRegularExpression token(
        QStringLiteral(R"(((?:\\(?i:[lrbfv]c)\\.\s*|\\[A-Za-z]+\s*(?:-?\d+\s*)?){1,12})\(|\\(.)|((?s:.)))"));
    // Nesting copies the text at each level. No real formula is so long, and it is kept as it is written.
    constexpr int longestFormula = 5000;
    if (instruction.size() > longestFormula)
        return instruction;
    const QString code = QString(instruction).remove(format);
    // Where the comma is the decimal sign, a semicolon parts the elements.
    const QString separator = code.contains(u';') && !code.contains(u"\\;") ? ";" : ",";
    std::vector<Construct> open(1);
    const auto close = [&open] {
        const Construct construct = std::move(open.back());
        open.pop_back();
        if (construct.switches.startsWith(u"\\f"))
            appendTerm(open.back().elements.last(), writtenConstruct(construct));
        else
            open.back().elements.last() += writtenConstruct(construct);
    };
    for (const QRegularExpressionMatch &match : token.globalMatch(code)) {
        const QString plain = match.captured(3);
        if (match.hasCaptured(1) || plain == u"(")
            open.push_back({match.captured(1).toLower()});
        else if (plain == u")" && open.size() > 1)
            close();
        else if (plain == separator && !open.back().switches.isEmpty())
            open.back().elements += QString();
        else
            open.back().elements.last() += match.captured(2) + plain;
    }
    while (open.size() > 1)
        close();
    return open[0].elements[0].trimmed();
}

} // namespace fl
