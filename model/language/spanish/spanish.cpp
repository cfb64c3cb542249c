// "del" and "al" are two words each while a sentence is read or put together.

#include "model/language/spanish/spanish.h"

#include "model/language/spanish/conjugation.h"
#include "model/language/spanish/spanish_agreement.h"
#include "model/language/spanish/spanish_lexicon.h"

#include <QRegularExpression>

namespace fl {

namespace {

bool isAmong(const QString &key, const char *keys)
{
    return QString::fromUtf8(keys).split(u' ').contains(key);
}

bool endsInAny(const QString &key, std::initializer_list<QStringView> endings)
{
    return std::ranges::any_of(endings, [&key](QStringView each) { return key.endsWith(each); });
}

Words split(QStringView text, int offset)
{
    Words words;
    for (Word &word : splitWords(text, offset)) {
        if (word.key != u"del" && word.key != u"al") {
            words.push_back(std::move(word));
            continue;
        }
        const int last = word.span.end - 1;
        words.push_back({word.text.chopped(1), word.key.chopped(1), {word.span.begin, last}, word.glued});
        words.push_back({QStringLiteral("el"), QStringLiteral("el"), {last, word.span.end}});
    }
    return words;
}

class Spanish : public Idiom
{
public:
    explicit Spanish(const Lexicon &lexicon) : Idiom(lexicon, split)
    {
        QStringList verbs;
        for (const QString &entry : QString::fromUtf8(lexicon.verbs).split(u' ')) {
            verbs += entry.section(u':', 0, 0);
            m_stressed.insert(verbs.back(), entry.section(u':', 1));
        }
        learn(verbs);
    }

    QString inflect(const Predicate &predicate, Inflection inflection) const override
    {
        const QString words = (inflection.negated ? "no " : "") + group(predicate, inflection);
        return QString(words + u' ' + predicate.rest).simplified();
    }

    void addForms(const QString &written, VerbForms &forms) const override
    {
        const QString verb = splitPronoun(written).first;
        if (verb.isEmpty())
            return;
        const auto add = [&](const QString &word, unsigned form) {
            VerbUse &use = forms[folded(word)];
            if (use.forms == 0)
                use.lemma = verb;
            use.forms |= use.lemma == verb ? form : 0;
        };
        const Conjugation all = conjugate(verb, m_stressed.value(verb));
        add(verb, VerbUse::Infinitive);
        for (const QString &singular :
             {all.present[0], all.subjunctive[0], all.future, all.pastStem + "re", all.pastStem + "ra"})
            add(singular, VerbUse::Singular);
        for (const QString &several : {all.present[1], all.subjunctive[1], all.future + u'n',
                                       all.pastStem + "ren", all.pastStem + "ran"})
            add(several, VerbUse::Plural);
        add(all.past, VerbUse::Past);
        add(all.pastStem + "ron", VerbUse::Past | VerbUse::Plural);
        for (const char *ending : {"o", "a", "os", "as"})
            add(all.participle.chopped(1) + QLatin1String(ending), VerbUse::Participle);
    }

    std::optional<VerbUse> asVerb(const Word &word, unsigned forms) const override
    {
        const QString text = word.text.toLower();
        // The infinitive is what Spanish has where English has the gerund.
        if ((forms & (VerbUse::Infinitive | VerbUse::Gerund)) != 0 && !splitPronoun(text).first.isEmpty() &&
            !isAmong(word.key, "cualquier alquiler lugar titular primer tercer mujer taller hogar particular "
                               "similar auxiliar militar familiar escolar"))
            return VerbUse{text, VerbUse::Infinitive | VerbUse::Gerund};
        // "pago" is a noun, and only "pagó" a verb.
        const bool lacksAccent = word.verb.forms == VerbUse::Past && text.endsWith(u'o') &&
                                 !endsInAny(text, {u"tuvo", u"puso", u"hizo", u"jo", u"dio", u"hubo"});
        if (word.verb.forms != 0)
            return word.verb.is(forms) && !lacksAccent ? std::optional(word.verb) : std::nullopt;
        static const QRegularExpression ending(QStringLiteral("^(\\w{3,}?)(?:([ai])d[oa]s?|([ae])(n?))$"),
                                               QRegularExpression::UseUnicodePropertiesOption);
        const QRegularExpressionMatch found = ending.match(text);
        if (!found.hasMatch() || cues().has(Cue::Preposition, word) || cues().has(Cue::Determiner, word))
            return std::nullopt;
        // Nearly every verb that the lexicon lacks ends in -ar.
        const VerbUse use{found.captured(1) + (found.captured(2) == u"i" ? "ir" : "ar"),
                          found.hasCaptured(2)          ? VerbUse::Participle
                          : found.captured(4).isEmpty() ? VerbUse::Singular
                                                        : VerbUse::Plural};
        return use.is(forms) ? std::optional(use) : std::nullopt;
    }

    std::optional<VerbGroup> verbGroup(const Words &words, Range range, bool sure) const override
    {
        VerbGroup group;
        const auto take = [&](const char *keys) {
            const bool found =
                group.length + 1 < range.size() && isAmong(words[range.begin + group.length].key, keys);
            return found ? words[range.begin + group.length++].key : QString();
        };
        group.negated = !take("no").isEmpty();
        const QString pronoun = take("se le les");
        const int beforeHelper = group.length;
        const QString helper = take("ha han haya hayan hubiere hubieren hubiera hubieran hubiese habia");
        if (group.length >= range.size())
            return std::nullopt;
        std::optional<VerbUse> use =
            helper.isEmpty() ? std::nullopt : asVerb(words[range.begin + group.length], VerbUse::Participle);
        group.past = use.has_value();
        if (!use) {
            group.length = beforeHelper;
            const Word &word = words[range.begin + group.length];
            const bool isNoVerb =
                (word.key == u"de" || word.key == u"esta" || word.key == u"este" || word.key == u"entre") &&
                (word.key == word.text.toLower() || word.text.startsWith(u'é')) &&
                !(sure && word.key == u"entre");
            if (isNoVerb || (word.verb.forms == 0 && !sure && group.length == 0))
                return std::nullopt;
            use = asVerb(word, VerbUse::Singular | VerbUse::Plural | VerbUse::Past);
        }
        if (!use)
            return std::nullopt;
        group.certain = group.length > 0 || isAmong(use->lemma, "ser estar haber");
        group.plural =
            group.past ? helper.endsWith(u'n') : use->is(VerbUse::Plural) && !use->is(VerbUse::Singular);
        group.past =
            group.past || use->forms == VerbUse::Past || use->forms == (VerbUse::Past | VerbUse::Plural);
        group.verb = use->lemma + pronoun;
        ++group.length;
        return group;
    }

    QString commandedVerb(const Word &word) const override
    {
        const QString text = word.text.toLower();
        if (!endsInAny(text, {u"rá", u"rán"}) || text.size() < 4)
            return {};
        return word.verb.forms != 0 ? word.verb.lemma : splitPronoun(text.left(text.lastIndexOf(u'á'))).first;
    }

    bool dropsSubjects() const override { return true; }

    QString determined(const QString &noun, Determiner determiner) const override
    {
        const QString first = folded(noun.section(u' ', 0, 0));
        if (determiner == Determiner::The &&
            isAmong(first, "este esta estos estas ese esa esos esas dicho dicha dichos dichas tal tales su "
                           "sus cada cualquier ambos ambas"))
            return noun;
        const bool hasArticle = isAmong(first, "el la los las") && noun.contains(u' ');
        const bool several = hasArticle ? first.endsWith(u's') : isPlural(first);
        const QString head = several ? singular(first) : first;
        const bool feminine = hasArticle
                                  ? first.startsWith(u"la")
                                  : (endsInAny(head, {u"a", u"cion", u"sion", u"dad", u"tud", u"umbre"}) &&
                                     !endsInAny(head, {u"ista", u"ema", u"grama"}) && head != u"dia") ||
                                        isAmong(head, "parte noche ley calle clase red");
        constexpr std::array<std::array<const char *, 4>, 4> words{
            {{"el", "la", "los", "las"},
             {"un", "una", "unos", "unas"},
             {"algún", "alguna", "algunos", "algunas"},
             {"ningún", "ninguna", "ningunos", "ningunas"}}};
        return QString::fromUtf8(
                   words[static_cast<int>(determiner)][(several ? 2 : 0) + (feminine ? 1 : 0)]) +
               u' ' + (hasArticle ? noun.section(u' ', 1) : noun);
    }

    Splice withAgreement(const QString &text, Splice figure) const override
    {
        return withSpanishAgreement(text, std::move(figure));
    }

    bool isPlural(const QString &word) const override
    {
        return word.size() > 3 && endsInAny(word, {u"os", u"as", u"es"}) && !isAmong(word, "interes");
    }

    QString singular(const QString &noun) const override
    {
        if (!isPlural(folded(noun)))
            return noun;
        if (noun.endsWith(u"ones"))
            return noun.chopped(4) + "ón";
        if (noun.endsWith(u"ces"))
            return noun.chopped(3) + u'z';
        return noun.chopped(
            endsInAny(noun, {u"ores", u"ares", u"eres", u"ales", u"ades", u"edes", u"eyes"}) ? 2 : 1);
    }

    bool hasPersonEnding(const QString &key) const override
    {
        return key.size() > 5 && !key.endsWith(u"mente") &&
               endsInAny(key, {u"dor", u"dora", u"tor", u"sor", u"ero", u"ario", u"ante", u"ista", u"ente",
                               u"ino", u"ado"}) &&
               !isAmong(
                   key,
                   "camino destino termino mercado certificado resultado llamado traslado comunicado listado "
                   "horario salario inventario formulario calendario dinero numero accidente incidente "
                   "expediente ambiente comprobante motor sector ascensor contenedor medidor");
    }

    int headOf(Range range) const override { return range.begin; }

    QString polished(QString text) const override
    {
        static const QRegularExpression article(QStringLiteral("(*UCP)\\b([Dd]e|[Aa]) el\\b"));
        return text.contains(u" el") ? text.replace(article, QStringLiteral("\\1l")) : text;
    }

private:
    QString conjunction(Junction junction, const QString &next) const override
    {
        static const QRegularExpression soundsI(QStringLiteral("^[«“]?h?i(?![aeou])"));
        static const QRegularExpression soundsO(QStringLiteral("^[«“]?(h?o|8|11(?!\\d))"));
        if (junction == Junction::Nor)
            return QStringLiteral("ni");
        if (junction == Junction::And)
            return next.contains(soundsI) ? QStringLiteral("e") : QStringLiteral("y");
        return next.contains(soundsO) ? QStringLiteral("u") : QStringLiteral("o");
    }

    QString group(const Predicate &predicate, Inflection inflection) const
    {
        const auto [verb, pronoun] = splitPronoun(predicate.verb);
        if (verb.isEmpty())
            return predicate.verb;
        const Conjugation all = conjugate(verb, m_stressed.value(verb));
        const int number = predicate.plural ? 1 : 0;
        const auto helper = [&](const char *usual, const char *supposed) {
            return QString::fromUtf8(inflection.supposed ? supposed : usual) +
                   (predicate.plural ? "n " : " ");
        };
        const QString havingDone = "haber" + pronoun + u' ' + all.participle;
        switch (inflection.tense) {
        case Tense::Base:
        case Tense::Gerund:
            return predicate.verb;
        case Tense::Present:
            return pronoun + u' ' + (inflection.supposed ? all.subjunctive : all.present)[number];
        case Tense::Perfect:
        case Tense::Past:
            return pronoun + u' ' + helper("ha", "haya") + all.participle;
        case Tense::Progressive:
            return pronoun + u' ' + helper("está", "esté") + all.gerund;
        case Tense::HavingDone:
            return havingDone;
        case Tense::Must:
            return helper("debe", "debe") + predicate.verb;
        case Tense::MustHave:
            return helper("debe", "debe") + havingDone;
        case Tense::May:
            break;
        }
        if (!inflection.negated)
            return helper("puede", "puede") + predicate.verb;
        // "no está obligado" would need the subject's gender, and "no tiene que" may be taken for a ban.
        const bool ofPerson =
            predicate.kind == Predicate::Kind::Personal ||
            (!predicate.subject.isEmpty() && pronoun.isEmpty() && !isAmong(verb, "ser estar ocurrir"));
        return helper("tiene", "tiene") + (ofPerson ? "obligación de " : "por qué ") + predicate.verb;
    }

    QHash<QString, QString> m_stressed;
};

} // namespace

const Idiom &spanish()
{
    static const Spanish idiom(spanishLexicon());
    return idiom;
}

} // namespace fl
