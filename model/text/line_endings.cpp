// Only the last word counts, so that a line of any length is judged at once.

#include "model/text/line_endings.h"

#include "model/text/captions.h"

#include <QSet>
#include <QStringList>

namespace fl {

namespace {

QSet<QString> setOf(const char *words)
{
    const QStringList list = QString::fromUtf8(words).split(u' ');
    return {list.begin(), list.end()};
}

QString lastWord(const QString &text)
{
    const QString end = text.right(24).simplified();
    return end.mid(end.lastIndexOf(u' ') + 1);
}

} // namespace

bool endsWithConjunction(const QString &text)
{
    static const QSet<QString> conjunctions = setOf("and or y e o u ni ou et und oder");
    return conjunctions.contains(lastWord(text));
}

bool endsSentence(const QString &text)
{
    static const QSet<QString> abbreviations = setOf("art. arts. inc. no. núm. nr. abs. para. sec. ss. s. "
                                                     "cf. p. pp. sr. sra. dr. mr. mrs. ms. e.g. i.e. pty.");
    QStringView end(text);
    while (!end.isEmpty() && QStringView(u"\"”»’')]").contains(end.back()))
        end.chop(1);
    return !end.isEmpty() && QStringView(u".;:?!…—").contains(end.back()) &&
           !abbreviations.contains(lastWord(text).toLower());
}

bool endsWithLink(const QString &text)
{
    static const QSet<QString> links = setOf(
        "the a an of in to by under with for from at as on since within before after into than that el la "
        "los las un una de del en al "
        "por "
        "para con sin que su sus según do da dos das du des le les der die den dem von zu nach Nº N° §");
    return text.contains(u' ') && (links.contains(lastWord(text)) || endsWithConjunction(text));
}

bool endsInWordForProvision(const QString &text)
{
    static const QSet<QString> cited =
        setOf("article section rule clause paragraph artículo art. apartado inciso");
    return cited.contains(lastWord(text).toLower()) && !isCaption(text) && text.contains(u' ');
}

bool awaitsNumber(const QString &text)
{
    return (endsWithLink(text) && !endsWithConjunction(text)) || endsInWordForProvision(text);
}

} // namespace fl
