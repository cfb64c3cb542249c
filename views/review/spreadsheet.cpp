// In HTML, Excel and LibreOffice each have an attribute that makes a cell text. Plain text has none, so there
// a cell that could be taken for anything else opens with an apostrophe.

#include "views/review/spreadsheet.h"

#include <QMimeData>

namespace fl {

namespace {

QString plainCell(const TextTable::Cell &cell)
{
    const QString text = cell.text.simplified();
    const bool mayBeMistaken =
        !cell.isNumber && !text.isEmpty() &&
        (QStringView(u"=+-@\"").contains(text[0]) ||
         (text.size() > 1 && std::ranges::none_of(text, [](QChar c) { return c.isLetter(); })));
    return mayBeMistaken ? u'\'' + text : text;
}

QString htmlCell(const TextTable::Cell &cell)
{
    return (cell.isNumber ? QStringLiteral("<td>%1</td>")
                          : QStringLiteral(R"(<td style='mso-number-format:"\@"' sdnum="1033;0;@">%1</td>)"))
        .arg(cell.text.toHtmlEscaped());
}

} // namespace

std::unique_ptr<QMimeData> forSpreadsheet(const TextTable &table)
{
    QString plain = table.titles.join(u'\t') + u'\n';
    QString html = QStringLiteral("<html><head><meta charset=\"utf-8\"></head><body><table><tr>");
    for (const QString &title : table.titles)
        html += "<th>" + title.toHtmlEscaped() + "</th>";
    for (const TextTable::Row &row : table.rows) {
        QStringList cells;
        html += QLatin1String("</tr><tr>");
        for (const TextTable::Cell &cell : row.cells) {
            cells += plainCell(cell);
            html += htmlCell(cell);
        }
        plain += cells.join(u'\t') + u'\n';
    }
    auto data = std::make_unique<QMimeData>();
    data->setText(plain);
    data->setHtml(html + "</tr></table></body></html>");
    return data;
}

} // namespace fl
