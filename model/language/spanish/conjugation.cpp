// Regular endings and spelling changes, and a table of the irregular verbs, which holds for their compounds.

#include "model/language/spanish/conjugation.h"

#include <QRegularExpression>
#include <QStringList>

namespace fl {

namespace {

/// The infinitive, the present, the subjunctive, the participle, the gerund, the future, the past and its
/// stem. One that starts with `-` is also an ending.
constexpr std::array irregular{"-tener -tiene -tenga -tenido -teniendo -tendrá -tuvo -tuvie",
                               "-poner -pone -ponga -puesto -poniendo -pondrá -puso -pusie",
                               "-venir -viene -venga -venido -viniendo -vendrá -vino -vinie",
                               "-hacer -hace -haga -hecho -haciendo -hará -hizo -hicie",
                               "-decir -dice -diga -dicho -diciendo -dirá -dijo -dije",
                               "-traer -trae -traiga -traído -trayendo -traerá -trajo -traje",
                               "-ducir -duce -duzca -ducido -duciendo -ducirá -dujo -duje",
                               "ser es sea sido siendo será fue fue",
                               "estar está esté estado estando estará estuvo estuvie",
                               "haber hay haya habido habiendo habrá hubo hubie",
                               "dar da dé dado dando dará dio die",
                               "ir va vaya ido yendo irá fue fue",
                               "ver ve vea visto viendo verá vio vie",
                               "saber sabe sepa sabido sabiendo sabrá supo supie",
                               "salir sale salga salido saliendo saldrá salió salie",
                               "valer vale valga valido valiendo valdrá valió valie"};

constexpr std::array irregularParticiples{"abrir abierto",   "cubrir cubierto", "scribir scrito",
                                          "olver uelto",     "romper roto",     "morir muerto",
                                          "imprimir impreso"};

QString plural(const QString &singular)
{
    if (singular == u"es")
        return QStringLiteral("son");
    return singular == u"dé" ? QStringLiteral("den") : singular == u"hay" ? singular : singular + u'n';
}

std::optional<Conjugation> irregularly(const QString &infinitive)
{
    for (const char *row : irregular) {
        QStringList forms = QString::fromUtf8(row).split(u' ');
        const QString ending = QString(forms[0]).remove(u'-');
        if (forms[0].startsWith(u'-') ? !infinitive.endsWith(ending) : infinitive != ending)
            continue;
        forms.replaceInStrings(QStringLiteral("-"), infinitive.chopped(ending.size()));
        return Conjugation{{forms[1], plural(forms[1])},
                           {forms[2], plural(forms[2])},
                           forms[3],
                           forms[4],
                           forms[5],
                           forms[6],
                           forms[7]};
    }
    return std::nullopt;
}

QString withLastVowel(QString stem, const QString &vowel)
{
    static const QRegularExpression last(QStringLiteral("[aeiou](?=[^aeiou]*$)|[aeio](?=[gq]u$)"));
    const QRegularExpressionMatch found = last.match(stem);
    return vowel.isEmpty() || !found.hasMatch() ? stem : stem.replace(found.capturedStart(), 1, vowel);
}

/// The stem as it is spelt before the other conjugation's vowel.
QString respelt(const QString &stem, bool inAr)
{
    using Change = std::pair<QStringView, QStringView>;
    static const std::vector<Change> ofAr{{u"c", u"qu"}, {u"g", u"gu"}, {u"z", u"c"}};
    static const std::vector<Change> others{
        {u"gu", u"g"}, {u"g", u"j"}, {u"nc", u"nz"}, {u"rc", u"rz"}, {u"c", u"zc"}};
    for (const auto &[from, to] : inAr ? ofAr : others) {
        if (stem.endsWith(from))
            return stem.chopped(from.size()).append(to);
    }
    return stem;
}

} // namespace

Conjugation conjugate(const QString &infinitive, const QString &stressed)
{
    if (std::optional<Conjugation> found = irregularly(infinitive))
        return std::move(*found);
    const bool inAr = infinitive.endsWith(u"ar");
    const QString stem = infinitive.left(infinitive.size() - 2);
    const bool takesY =
        infinitive.endsWith(u"uir") && !infinitive.endsWith(u"guir") && !infinitive.endsWith(u"quir");
    const bool endsInVowel = takesY || infinitive.endsWith(u"eer");
    const QString strong = takesY ? stem + u'y' : withLastVowel(stem, stressed);
    const bool weakens = infinitive.endsWith(u"ir") && (stressed == u"i" || stressed == u"ie");
    const QString weak = (weakens ? withLastVowel(stem, QStringLiteral("i")) : stem) + (inAr          ? ""
                                                                                        : endsInVowel ? "y"
                                                                                                      : "i");

    const QString present = strong + (inAr ? u'a' : u'e');
    const QString subjunctive = respelt(strong, inAr) + (inAr ? u'e' : u'a');
    QString participle = stem + (inAr ? "ado" : infinitive.endsWith(u"eer") ? "ído" : "ido");
    for (const char *row : irregularParticiples) {
        const QStringList pair = QString::fromUtf8(row).split(u' ');
        if (infinitive.endsWith(pair[0]))
            participle = infinitive.chopped(pair[0].size()) + pair[1];
    }
    return {{present, plural(present)},
            {subjunctive, plural(subjunctive)},
            participle,
            weak + (inAr ? "ando" : "endo"),
            infinitive + u'á',
            weak + u'ó',
            weak + (inAr ? u'a' : u'e')};
}

std::pair<QString, QString> splitPronoun(const QString &word)
{
    static const QRegularExpression infinitive(QStringLiteral("^(\\w*[aeií]r)(se|l[aeo]s?)?$"),
                                               QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch found = infinitive.match(word);
    return {found.captured(1), found.captured(2)};
}

} // namespace fl
