// Either may be the slip. The correction keeps the words, since words usually prevail over figures.

#include "checker/proofing/words_and_figures.h"

#include "checker/proofing/pointing.h"
#include "model/tr.h"

#include <QLocale>

#include <cmath>

namespace fl {

namespace {

/// "Two-thirds" may be rounded to 66.67% or to 67%.
bool isSameNumber(double words, double figure)
{
    const bool isEndless = std::abs(words * 10000 - std::round(words * 10000)) > 1e-3;
    return std::abs(words - figure) <=
           (isEndless ? std::max(words / 50, 0.005) : 1e-9 * std::max(words, 1.0));
}

} // namespace

std::vector<Remark> differingWordsAndFigures(const LegalText &text)
{
    const QLocale locale(text.language == Language::Spanish ? QLocale::Spanish : QLocale::English);
    std::vector<Remark> remarks;
    for (const Quantity &quantity : text.quantities) {
        if (!quantity.valueInWords || isSameNumber(*quantity.valueInWords, quantity.value))
            continue;
        const TextPassage passage = passageAt(text, quantity.sentence, quantity.span);
        const double inWords = *quantity.valueInWords;
        Remark remark{RemarkKind::WordsAndFigures,
                      text.quote(quantity.span),
                      Tr::tr("%1 says “%2” in words and “%3” in figures.")
                          .arg(citedFirst(text, passage.provision), text.quote(quantity.words),
                               text.quote(quantity.figure)),
                      {passage}};
        if (inWords == std::floor(inWords)) {
            QString corrected = text.text.mid(quantity.span.begin, quantity.span.length());
            QString figure = QLocale(QLocale::English).toString(static_cast<qlonglong>(inWords));
            figure.replace(u',', locale.groupSeparator());
            remark.correction =
                corrected
                    .replace(quantity.figure.begin - quantity.span.begin, quantity.figure.length(), figure)
                    .simplified();
        }
        remarks.push_back(std::move(remark));
    }
    return remarks;
}

} // namespace fl
