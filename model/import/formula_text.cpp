// Unicode has raised and lowered figures. Anything else gets the ^ or _ that plain text uses for that.

#include "model/import/formula_text.h"

#include <QRegularExpression>

namespace fl {

QString bracketed(const QString &term)
{
    static const QRegularExpression plain(QStringLiteral(R"(^(?:[\d.,]+|\p{L}+|\([^()]*\))?$)"));
    return term.size() < 100 && plain.match(term).hasMatch() ? term : u'(' + term + u')';
}

QString shiftedFigures(QString text, TextShift shift)
{
    const QStringView forms = shift == TextShift::Raised ? u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻" : u"₀₁₂₃₄₅₆₇₈₉₊₋₋";
    for (QChar &character : text) {
        if (const qsizetype at = QStringView(u"0123456789+-−").indexOf(character); at >= 0)
            character = forms[at];
    }
    return text;
}

QString scriptOf(const QString &term, TextShift shift)
{
    const QString figures = shiftedFigures(term, shift);
    const bool isWhole = std::ranges::equal(term, figures, std::not_equal_to());
    return isWhole ? figures : (shift == TextShift::Raised ? u'^' : u'_') + bracketed(term);
}

QString fractionOf(const QString &above, const QString &below)
{
    return bracketed(above) + u'/' + bracketed(below);
}

QString rootOf(const QString &degree, const QString &term)
{
    return scriptOf(degree, TextShift::Raised) + "√(" + term + u')';
}

void appendTerm(QString &line, const QString &term)
{
    if (!line.isEmpty() && !term.isEmpty() && line.back().isLetterOrNumber() && term[0].isLetterOrNumber())
        line += u' ';
    line += term;
}

} // namespace fl
