// "Cada mes", "dentro de las 48 horas siguientes", "dentro del mes siguiente", "al menos el 60 %".

#include "model/language/spanish/spanish_agreement.h"

#include "model/language/words.h"

#include <QRegularExpression>

namespace fl {

namespace {

QRegularExpression pattern(const char *source)
{
    return QRegularExpression(QString::fromUtf8(source), QRegularExpression::CaseInsensitiveOption |
                                                             QRegularExpression::UseUnicodePropertiesOption);
}

} // namespace

Splice withSpanishAgreement(const QString &text, Splice figure)
{
    static const QRegularExpression one = pattern(R"(^(?:1|una?|una? \(1\)) (?!.* y ))");
    static const QRegularExpression time = pattern(R"(\b(?:minuto|hora|día|semana|mes|año)(e?s)?\b)");
    static const QRegularExpression feminine = pattern(R"(\b(?:hora|semana|parte)s?\b)");
    static const QRegularExpression perCent = pattern(R"(%|\bpor ?(?:cien|100))");
    static const QRegularExpression share = pattern(R"(\b(?:parte|tercio|cuarto|quinto)s?\b|\d/\d)");
    static const QRegularExpression articles = pattern(R"(^(?:(d)el|(a)l|el|l[oa]s|la)$)");
    static const QRegularExpression adjective = pattern(R"(^ (siguiente|anterior|posterior)(?:e?s)?\b)");

    const QString before = wordBefore(text, figure.span.begin);
    const bool isOne = figure.text.contains(one) && !figure.text.contains(perCent);
    const bool isTerm = figure.text.contains(time);
    const bool isPerCent = figure.text.contains(perCent);
    if (!isTerm && !isPerCent && !figure.text.contains(share))
        return figure;
    const QRegularExpressionMatch old = articles.match(before);
    const bool isFeminine = figure.text.contains(feminine);
    const QString article = isOne && !isTerm     ? QString()
                            : isOne || isPerCent ? QLatin1String(isFeminine ? "la " : "el ")
                                                 : QLatin1String(isFeminine ? "las " : "los ");
    if (isTerm && (old.hasMatch() || before.toLower() == u"cada"))
        figure.text.remove(one);
    if (old.hasMatch()) {
        figure.span.begin -= count(before) + 1;
        const QString preposition = old.hasCaptured(1) ? "de " : old.hasCaptured(2) ? "a " : "";
        figure.text.prepend(preposition + article);
    } else if (!isTerm && (isPerCent || isFeminine) && before.toLower() != u"un") {
        figure.text.prepend(article);
    }
    // So that "de el" can be contracted.
    if (const QString word = wordBefore(text, figure.span.begin); word == u"de" || word == u"a") {
        figure.span.begin -= count(word) + 1;
        figure.text.prepend(word + u' ');
    }
    if (const auto after = adjective.match(text.mid(figure.span.end, 14)); isTerm && after.hasMatch()) {
        figure.span.end += static_cast<int>(after.capturedLength());
        figure.text += u' ' + after.captured(1) +
                       (isOne                              ? ""
                        : after.captured(1).endsWith(u'e') ? "s"
                                                           : "es");
    }
    return figure;
}

} // namespace fl
