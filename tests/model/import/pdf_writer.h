// Builds a PDF in memory from words and their places, for tests that must not depend on fonts or a display.

#pragma once

#include <QByteArrayList>
#include <QString>

#include <vector>

namespace fl {

/// In Courier, whose letters are 0.6 of the size wide. `y` runs down the page.
struct Printed {
    int x = 0;
    int y = 0;
    QString text{};
    int size = 10;
    /// A black square of that size, and no text.
    bool isPicture = false;
};

using PrintedPage = std::vector<Printed>;

inline QByteArray asPdf(const std::vector<PrintedPage> &pages)
{
    QByteArrayList objects{"<</Type/Catalog/Pages 2 0 R>>",
                           {},
                           "<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding>>"};
    QByteArray kids;
    for (const PrintedPage &page : pages) {
        QByteArray content;
        for (const Printed &words : page) {
            if (words.isPicture) {
                content +=
                    QString("%1 %2 %3 %3 re f\n").arg(words.x).arg(842 - words.y).arg(words.size).toLatin1();
                continue;
            }
            const QByteArray bytes = QString(words.text)
                                         .replace(u'“', u'\x93')
                                         .replace(u'”', u'\x94')
                                         .replace(u'—', u'\x97')
                                         .toLatin1();
            content += "BT /F " + QByteArray::number(words.size) + " Tf " + QByteArray::number(words.x) +
                       ' ' + QByteArray::number(842 - words.y) + " Td <" + bytes.toHex() + "> Tj ET\n";
        }
        objects += "<</Length " + QByteArray::number(content.size()) + ">>stream\n" + content + "\nendstream";
        objects +=
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>/Contents " +
            QByteArray::number(objects.size()) + " 0 R>>";
        kids += QByteArray::number(objects.size()) + " 0 R ";
    }
    objects[1] =
        "<</Type/Pages/Count " + QByteArray::number(qsizetype(pages.size())) + "/Kids[" + kids + "]>>";

    QByteArray file = "%PDF-1.4\n";
    const QByteArray size = QByteArray::number(objects.size() + 1);
    QByteArray table = "xref\n0 " + size + "\n0000000000 65535 f \n";
    for (qsizetype index = 0; index < objects.size(); ++index) {
        table += QByteArray::number(file.size()).rightJustified(10, '0') + " 00000 n \n";
        file += QByteArray::number(index + 1) + " 0 obj\n" + objects[index] + "\nendobj\n";
    }
    return file + table + "trailer<</Size " + size + "/Root 1 0 R>>\nstartxref\n" +
           QByteArray::number(file.size()) + "\n%%EOF\n";
}

} // namespace fl
