// Writes a table's row, and raised or lowered characters, as well as plain text can.

#include "model/import/paragraph.h"

#include <QRegularExpression>

namespace fl {

namespace {

QString shifted(QString text, QStringView forms)
{
    for (QChar &character : text) {
        if (const qsizetype at = QStringView(u"0123456789+-−").indexOf(character); at >= 0)
            character = forms[at];
    }
    return text;
}

} // namespace

Paragraph rowOf(const QStringList &cells)
{
    // Official journals lay their lists out as tables of two columns.
    static const QRegularExpression marker(QStringLiteral(R"(^(?:\(?\w{1,4}[.)]|[•—–-])$)"));
    if (cells.size() == 2 && marker.match(cells[0].trimmed()).hasMatch())
        return {cells[0].trimmed() + u' ' + cells[1].trimmed()};
    return {cells.join(u" | "), ParagraphRole::Row};
}

QString raised(QString text)
{
    return shifted(std::move(text), u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻");
}

QString lowered(QString text)
{
    return shifted(std::move(text), u"₀₁₂₃₄₅₆₇₈₉₊₋₋");
}

} // namespace fl
