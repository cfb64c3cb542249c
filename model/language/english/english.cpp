// Verbs follow the spelling rules, unless the lexicon says otherwise.

#include "model/language/english/english.h"

#include "model/language/english/english_agreement.h"
#include "model/language/english/english_lexicon.h"

namespace fl {

namespace {

bool isVowel(QChar c)
{
    return QStringView(u"aeiou").contains(c);
}

bool isAmong(const QString &key, std::initializer_list<const char *> keys)
{
    return std::ranges::any_of(keys, [&key](const char *each) { return key == QLatin1String(each); });
}

bool endsInAny(const QString &key, std::initializer_list<const char *> endings)
{
    return std::ranges::any_of(endings,
                               [&key](const char *each) { return key.endsWith(QLatin1String(each)); });
}

bool endsInConsonantY(const QString &word)
{
    return word.size() > 1 && word.endsWith(u'y') && !isVowel(word[word.size() - 2]);
}

QString withS(const QString &verb)
{
    if (verb == u"be" || verb == u"have")
        return verb == u"be" ? QStringLiteral("is") : QStringLiteral("has");
    if (endsInConsonantY(verb))
        return verb.chopped(1) + "ies";
    return verb + (endsInAny(verb, {"s", "x", "z", "ch", "sh", "o"}) ? "es" : "s");
}

QString withoutS(const QString &word)
{
    if (word.size() > 4 && word.endsWith(u"ies"))
        return word.chopped(3) + u'y';
    return word.chopped(endsInAny(word, {"sses", "xes", "ches", "shes"}) ? 2 : 1);
}

/// What is left of "authorised" or "vaping" may have lost an "e", or gained a consonant.
QString restored(const QString &stem)
{
    const qsizetype size = stem.size();
    if (stem[size - 1] == stem[size - 2] && !endsInAny(stem, {"ll", "ss", "ff", "zz"}))
        return stem.chopped(1);
    const bool silentE = endsInAny(stem, {"c", "v", "z", "g", "at", "is", "os", "ut", "ur", "ap", "ak", "id",
                                          "ud", "bl", "cl", "u"}) &&
                         !endsInAny(stem, {"ng", "eat", "eak", "our"});
    return silentE ? stem + u'e' : stem;
}

class English : public Idiom
{
public:
    explicit English(const Lexicon &lexicon) : Idiom(lexicon, splitWords)
    {
        QStringList verbs;
        for (const QString &entry : QString::fromUtf8(lexicon.verbs).split(u' ')) {
            const QStringList parts = entry.split(u':');
            verbs += QString(parts[0]).remove(u'+');
            if (entry != verbs.back())
                m_irregular.insert(verbs.back(), {parts[0].endsWith(u'+'), parts.value(1), parts.value(2)});
        }
        learn(verbs);
    }

    QString inflect(const Predicate &predicate, Inflection inflection) const override
    {
        return QString(group(predicate.verb, predicate.plural, inflection) + u' ' + predicate.rest).trimmed();
    }

    void addForms(const QString &verb, VerbForms &forms) const override
    {
        const auto add = [&](const QString &word, unsigned form) {
            VerbUse &use = forms[folded(word)];
            if (use.forms == 0 || (form == VerbUse::Infinitive && use.lemma != verb))
                use = {verb};
            use.forms |= use.lemma == verb ? form : 0;
        };
        add(verb, VerbUse::Infinitive);
        add(verb == u"be" ? QStringLiteral("are") : verb, VerbUse::Plural);
        add(withS(verb), VerbUse::Singular);
        add(past(verb), VerbUse::Past);
        add(participle(verb), VerbUse::Participle);
        add(gerund(verb), VerbUse::Gerund);
    }

    std::optional<VerbUse> asVerb(const Word &word, unsigned forms) const override
    {
        if (word.verb.forms != 0)
            return word.verb.is(forms) ? std::optional(word.verb) : std::nullopt;
        const QString &key = word.key;
        if (!key[0].isLetter() || key.size() < 2 || isFunctionWord(key))
            return std::nullopt;
        const QString text = word.text.toLower();
        VerbUse use{text, VerbUse::Infinitive | VerbUse::Plural};
        if (text.size() > 5 && text.endsWith(u"ing"))
            use = {restored(text.chopped(3)), VerbUse::Gerund};
        else if (text.size() > 4 && text.endsWith(u"ed") && !text.endsWith(u"eed"))
            use = {text.endsWith(u"ied") ? text.chopped(3) + u'y' : restored(text.chopped(2)),
                   VerbUse::Past | VerbUse::Participle};
        else if (isPlural(key))
            use = {withoutS(text), VerbUse::Singular};
        else if (key.endsWith(u"ly") && !key.endsWith(u"ply"))
            return std::nullopt;
        return use.is(forms) ? std::optional(use) : std::nullopt;
    }

    std::optional<VerbGroup> verbGroup(const Words &words, Range range, bool sure) const override
    {
        if (range.isEmpty())
            return std::nullopt;
        const Word &first = words[range.begin];
        VerbGroup group{.length = 1,
                        .plural = isAmong(first.key, {"are", "were", "have", "do"}),
                        .past = isAmong(first.key, {"was", "were", "did", "had"})};
        group.certain = group.plural || group.past || isAmong(first.key, {"is", "has", "does"});
        if (!group.certain) {
            const std::optional<VerbUse> use =
                asVerb(first, VerbUse::Singular | VerbUse::Plural | VerbUse::Past);
            if (!use || (!sure && first.verb.forms == 0))
                return std::nullopt;
            return VerbGroup{1, use->lemma, use->is(VerbUse::Plural), false, use->is(VerbUse::Past)};
        }
        const auto next = [&] {
            return group.length < range.size() ? &words[range.begin + group.length] : nullptr;
        };
        group.negated = next() != nullptr && isAmong(next()->key, {"not", "never"});
        group.length += group.negated ? 1 : 0;
        group.verb = first.key == u"were" ? QStringLiteral("be") : first.verb.lemma;
        while (next() != nullptr && !next()->literal &&
               isAmong(next()->key, {"yet", "already", "first", "previously", "duly", "expressly"}))
            ++group.length;
        if (next() == nullptr || group.verb == u"be" || (group.verb == u"do" && !group.negated))
            return group;
        const bool perfect = group.verb == u"have";
        if (const std::optional<VerbUse> main =
                asVerb(*next(), perfect ? VerbUse::Participle : VerbUse::Infinitive)) {
            group.verb = main->lemma;
            group.past = group.past || perfect;
            ++group.length;
        }
        return group;
    }

    QString determined(const QString &noun, Determiner determiner) const override
    {
        if (determiner == Determiner::The &&
            isAmong(noun.section(u' ', 0, 0), {"this", "these", "that", "those", "such", "its", "their",
                                               "each", "any", "all", "either", "both"}))
            return noun;
        const QString bare = noun.startsWith(u"the ", Qt::CaseInsensitive) ? noun.mid(4) : noun;
        const QString key = folded(bare);
        const bool vowel = !key.isEmpty() && ((isVowel(key[0]) && !key.startsWith(u"uni") &&
                                               !key.startsWith(u"us") && !key.startsWith(u"eu")) ||
                                              key.startsWith(u"heir"));
        constexpr std::array words{"the ", "a ", "some ", "no "};
        return QLatin1String(determiner == Determiner::A && vowel ? "an "
                                                                  : words[static_cast<int>(determiner)]) +
               bare;
    }

    Splice withAgreement(const QString &text, Splice figure) const override
    {
        return withEnglishAgreement(text, std::move(figure));
    }

    bool isPlural(const QString &word) const override
    {
        return (word.size() > 2 && word.endsWith(u's') && !endsInAny(word, {"ss", "us", "is", "'s"})) ||
               isAmong(word, {"people", "children"});
    }

    QString singular(const QString &noun) const override
    {
        if (noun.endsWith(u"children", Qt::CaseInsensitive))
            return noun.chopped(3);
        return noun.endsWith(u's') && isPlural(noun) ? withoutS(noun) : noun;
    }

    bool hasPersonEnding(const QString &key) const override
    {
        return key.size() > 4 && endsInAny(key, {"er", "or", "ee", "ant", "ist", "ian", "man"}) &&
               !isAmong(key,
                        {"water",    "weather",   "matter",   "number",  "letter",   "order",  "offer",
                         "transfer", "error",     "floor",    "power",   "boiler",   "meter",  "plant",
                         "grant",    "guarantee", "semester", "quarter", "winter",   "summer", "danger",
                         "register", "answer",    "computer", "server",  "elevator", "sensor", "disaster"});
    }

    int headOf(Range range) const override { return range.end - 1; }

private:
    struct Irregular {
        bool doubles = false;
        QString past{};
        QString participle{};
    };

    QString conjunction(Junction junction, const QString &) const override
    {
        return junction == Junction::And ? QStringLiteral("and") : QStringLiteral("or");
    }

    bool isFunctionWord(const QString &key) const
    {
        return std::ranges::any_of(std::array{Cue::Determiner, Cue::Preposition, Cue::Negation, Cue::And,
                                              Cue::Or, Cue::But, Cue::If, Cue::Relative, Cue::Pronoun,
                                              Cue::Must, Cue::May, Cue::Adverb, Cue::Filler, Cue::Someone,
                                              Cue::Anyone},
                                   [&](Cue cue) { return cues().has(cue, key); });
    }

    QString beforeVowel(const QString &verb) const
    {
        return m_irregular.value(verb).doubles ? verb + verb.back() : verb;
    }

    QString past(const QString &verb) const
    {
        if (QString irregular = m_irregular.value(verb).past; !irregular.isEmpty())
            return irregular;
        if (endsInConsonantY(verb))
            return verb.chopped(1) + "ied";
        return verb.endsWith(u'e') ? verb + u'd' : beforeVowel(verb) + "ed";
    }

    QString participle(const QString &verb) const
    {
        const QString irregular = m_irregular.value(verb).participle;
        return irregular.isEmpty() ? past(verb) : irregular;
    }

    QString gerund(const QString &verb) const
    {
        if (verb.endsWith(u"ie"))
            return verb.chopped(2) + "ying";
        const bool silentE = verb.size() > 2 && verb.endsWith(u'e') && !verb.endsWith(u"ee");
        return (silentE ? verb.chopped(1) : beforeVowel(verb)) + "ing";
    }

    QString group(const QString &verb, bool plural, Inflection inflection) const
    {
        const QString denial = inflection.negated ? QStringLiteral(" not ") : QStringLiteral(" ");
        const auto helped = [&](const char *singular, const char *several, const QString &form) {
            return QString(QLatin1String(plural ? several : singular) + denial + form).trimmed();
        };
        switch (inflection.tense) {
        case Tense::Base:
            return helped("", "", verb);
        case Tense::Present:
            if (verb == u"be")
                return helped("is", "are", {});
            return inflection.negated ? helped("does", "do", verb) : plural ? verb : withS(verb);
        case Tense::Perfect:
            return helped("has", "have", participle(verb));
        case Tense::Past:
            if (verb == u"be")
                return helped("was", "were", {});
            return inflection.negated ? helped("did", "did", verb) : past(verb);
        case Tense::Progressive:
            return helped("is", "are", gerund(verb));
        case Tense::Gerund:
            return helped("", "", gerund(verb));
        case Tense::HavingDone:
            return helped("having", "having", participle(verb));
        case Tense::Must:
            return helped("must", "must", verb);
        case Tense::MustHave:
            return helped("must", "must", "have " + participle(verb));
        case Tense::May:
            break;
        }
        return inflection.negated ? helped("need", "need", verb) : helped("may", "may", verb);
    }

    QHash<QString, Irregular> m_irregular;
};

} // namespace

const Idiom &english()
{
    static const English idiom(englishLexicon());
    return idiom;
}

} // namespace fl
