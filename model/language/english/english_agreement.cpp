// "Every month", "once in 7 days", "an 8-day period", "one month's notice".

#include "model/language/english/english_agreement.h"

#include "model/language/words.h"

#include <QRegularExpression>

namespace fl {

Splice withEnglishAgreement(const QString &text, Splice figure)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression one(QStringLiteral(R"(^(?:1|one|one \(1\)) (?!.* and ))"), anyCase);
    static const QRegularExpression article(QStringLiteral("^an? "), anyCase);
    static const QRegularExpression vowel(QStringLiteral(R"(^(?:8|1[18](?!\d)|e))"), anyCase);
    static const QRegularExpression possessive(QStringLiteral(R"(^(['’])s?(?= ))"));
    static const QRegularExpression plural(QStringLiteral(R"(\b(hour|day|week|month|year)s$)"), anyCase);
    const QRegularExpressionMatch mark = possessive.match(text.mid(figure.span.end, 3));
    const QString before = wordBefore(text, figure.span.begin).toLower();
    // "once a month", and not "once 30 days have passed"
    const bool isRate = text.mid(figure.span.begin, 3).contains(article);
    if (before == u"every" || before == u"each") {
        figure.text.remove(one);
    } else if (isRate && (before == u"once" || before == u"twice" || before == u"times")) {
        figure.text.prepend(u"in ");
    } else if (before == u"an" ||
               (before == u"a" && (text[figure.span.begin - 2].isLower() || figure.text.contains(u'-')))) {
        if (!mark.hasMatch())
            figure.text.replace(plural, QStringLiteral("\\1"));
        figure.span.begin -= static_cast<int>(before.size());
        figure.text.prepend(figure.text.contains(vowel) ? u"n " : u" ");
    }
    if (mark.hasMatch() && !text[figure.span.end - 1].isDigit() && figure.text.back().isLetter()) {
        figure.span.end += static_cast<int>(mark.capturedLength());
        figure.text += mark.captured(1) + QLatin1String(figure.text.endsWith(u's') ? "" : "s");
    }
    return figure;
}

} // namespace fl
