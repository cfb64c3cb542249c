// Each word is worked out once. A word that the dictionaries lack is taken for a noun.

#include "model/language/lexemes.h"

#include "model/language/dictionary.h"
#include "model/language/thesaurus.h"
#include "model/language/word_lists.h"
#include "model/language/wordnet.h"

#include <QRegularExpression>

#include <mutex>
#include <unordered_map>

namespace fl {

namespace {

Lexeme englishLexeme(const QString &word)
{
    constexpr int fieldOfGroups = 14;
    constexpr int fieldOfPersons = 18;
    static const WordList &irregular = wordList("irregular forms", Language::English);
    const QString noun = wordNetLemma(word, WordClass::Noun);
    const QString adjective = wordNetLemma(word, WordClass::Adjective);
    Lexeme found{.verb = irregular.valueOf(word).value_or(wordNetLemma(word, WordClass::Verb)),
                 .isNoun = !noun.isEmpty(),
                 .isAdjective = !adjective.isEmpty()};
    // "resell", "pre-approve"
    if (static const QRegularExpression prefix("^(re|pre|sub|co|mis|un)-?");
        found.verb.isEmpty() && !found.isNoun && !found.isAdjective) {
        const QString start = prefix.match(word).captured();
        const QString rest = wordNetLemma(word.mid(start.size()), WordClass::Verb);
        found.verb = rest.isEmpty() ? rest : start + rest;
    }
    const auto usesAs = [](const QString &lemma, WordClass wordClass) {
        return lemma.isEmpty() ? -1 : wordNetUses(lemma, wordClass);
    };
    const int asNoun = usesAs(noun, WordClass::Noun);
    const int asAdjective = usesAs(adjective, WordClass::Adjective);
    const int asVerb = usesAs(found.verb, WordClass::Verb);
    found.isAdverb = usesAs(wordNetLemma(word, WordClass::Adverb), WordClass::Adverb) >
                         std::max({asNoun, asAdjective, asVerb}) ||
                     (word.endsWith(u"ly") && !found.isNoun && !found.isAdjective && found.verb.isEmpty());
    found.isMostlyVerb = asVerb > std::max(asNoun, asAdjective);
    found.isMostlyAdjective = asAdjective > std::max(asNoun, asVerb);
    found.isKnown = found.isNoun || found.isAdjective || found.isAdverb || asVerb >= 0;
    found.isNoun = found.isNoun || !found.isKnown;
    found.lemma = !noun.isEmpty() ? noun : asVerb >= 0 ? found.verb : word;
    if (asVerb >= 0) {
        static const WordList &unchanging = wordList("unchanging verbs", Language::English);
        found.forms =
            word == found.verb
                ? Lexeme::Base |
                      (unchanging.has(word.right(3)) || unchanging.has(word) ? Lexeme::Participle : 0)
            : word.endsWith(u"ing")                 ? Lexeme::Gerund
            : word.endsWith(u's') || word == u"are" ? Lexeme::Present
                                                    : Lexeme::Past | Lexeme::Participle;
    }
    for (const Synset &sense : wordNetSenses(noun, WordClass::Noun, 1))
        found.isPerson = sense.field == fieldOfPersons || sense.field == fieldOfGroups;
    return found;
}

/// "Lugar" ends as an infinitive does, but has no past.
bool isSpanishVerb(const QString &lemma)
{
    static const WordList &irregular = wordList("irregular forms", Language::Spanish);
    if (!lemma.endsWith(u"ar") && !lemma.endsWith(u"er") && !lemma.endsWith(u"ir") && !lemma.endsWith(u"ír"))
        return false;
    return irregular.has(folded(lemma)) ||
           isCommonWord(lemma.chopped(2) + (lemma.endsWith(u"ar") ? "aban" : "ían"), Language::Spanish) ==
               true;
}

/// The verb that it is a form of, or nothing.
QString spanishVerbOf(const QString &word)
{
    static const WordList &irregular = wordList("irregular forms", Language::Spanish);
    if (const std::optional<QString> listed = irregular.valueOf(folded(word));
        listed && word != u"esta" && word != u"este")
        return *listed;
    QStringList stems = dictionaryStems(word, Language::Spanish);
    // The dictionary lists some participles and futures by themselves.
    static const QRegularExpression participle("(?<=...)([ai])d[oa]s?$");
    static const QRegularExpression future("(?<=[aei]r)án?$");
    if (const QRegularExpressionMatch ending = participle.match(word); ending.hasMatch()) {
        const QString stem = word.left(ending.capturedStart());
        stems +=
            ending.captured(1) == u'a' ? QStringList{stem + "ar"} : QStringList{stem + "ir", stem + "er"};
    }
    stems += QString(word).remove(future);
    const auto verb = std::ranges::find_if(stems, isSpanishVerb);
    return verb == stems.end() ? QString() : *verb;
}

/// "restituir" for "restituírsele", and "prohíbe" for "prohíbese". Empty if no verb is left.
QString withoutPronouns(const QString &word)
{
    static const QRegularExpression pronouns("(?<=...)(se)?(se|l[oae]s?)$");
    const QString rest = QString(word).remove(pronouns);
    for (const QString &plain : rest == word ? QStringList() : QStringList{rest, folded(rest)}) {
        const bool takesOne =
            plain.endsWith(u'r') || plain.endsWith(u"ndo") || (word.endsWith(u"se") && rest != folded(rest));
        if (takesOne && !spanishVerbOf(plain).isEmpty())
            return plain;
    }
    return {};
}

unsigned spanishFormOf(const QString &word, const QString &verb)
{
    static const QRegularExpression participle("([aií]d|ch|[cselr]t|es)[oa]s?$");
    static const QRegularExpression other("(ó|ron|[aá]ban?|rían?|[ae]se|[ae]sen|ieran?|[ae]ren?)$");
    // The dictionary derives these from their verbs.
    static const QRegularExpression derived("(ión|iones|[aei]ble|[aei]dora|[aei]nte|ncia|tiva|toria|mente)$");
    const QString regular = verb.chopped(2);
    if (word.size() > regular.size() + 2 && word.contains(derived))
        return 0;
    if (folded(word) == folded(verb))
        return Lexeme::Base;
    if (word.endsWith(u"ndo"))
        return Lexeme::Gerund;
    if (word.endsWith(u"rá") || word.endsWith(u"rán"))
        return Lexeme::Future;
    if (word.size() > regular.size() + 2 && word.contains(other))
        return Lexeme::Past;
    static const WordList &strong = wordList("strong participles", Language::Spanish);
    if (word.contains(participle) &&
        (word.size() >= regular.size() + 3
             ? word.mid(regular.size(), 2).endsWith(u'd') || strong.has(folded(word))
             : strong.has(folded(word))))
        return Lexeme::Participle;
    // The first and second persons have no place in a law, so "pago" and "pagas" are nouns.
    if (word.endsWith(u'o') || (word.endsWith(u's') && word != u"es"))
        return 0;
    const QChar vowel = word[word.size() - (word.endsWith(u'n') ? 2 : 1)];
    const bool isSubjunctive = verb.endsWith(u"ar")
                                   ? vowel == u'e' || vowel == u'é'
                                   : vowel == u'a' && word.size() > 2 && word != u"han" && word != u"van";
    return isSubjunctive ? Lexeme::Past : Lexeme::Present;
}

Lexeme spanishLexeme(const QString &word)
{
    const QStringList stems = dictionaryStems(word, Language::Spanish);
    const auto noun = std::ranges::find_if_not(stems, isSpanishVerb);
    const QString bare = withoutPronouns(word);
    const QString form = bare.isEmpty() ? word : bare;
    Lexeme found{.verb = spanishVerbOf(form), .hasPronoun = !bare.isEmpty()};
    found.forms = found.verb.isEmpty() ? 0 : spanishFormOf(form, found.verb);
    if (found.forms == 0)
        found.verb.clear();
    found.isAdverb = word.endsWith(u"mente");
    found.isNoun = found.isAdjective =
        !found.isAdverb &&
        (found.forms == 0 ||
         (noun != stems.end() && found.is(Lexeme::Present | Lexeme::Past | Lexeme::Participle)));
    found.isMostlyVerb = !found.isNoun && found.forms != 0;
    found.isKnown = !stems.isEmpty() || found.forms != 0;
    static const QRegularExpression plural("((?<=[nrl])es|s)$");
    found.lemma = found.isNoun && noun != stems.end() ? *noun
                  : found.forms != 0                  ? found.verb
                  : found.isKnown                     ? QString(word).remove(plural)
                                                      : word;
    static const QRegularExpression ofAdjectives("(ble|iv[oa]|os[oa]|ic[oa])$");
    static const QRegularExpression ofPersons("(dora?|tora?|sora?|ista|[ai]nte|tari[oa])$");
    found.isMostlyAdjective = found.lemma.contains(ofAdjectives);
    found.isPerson = found.isNoun && found.lemma.contains(ofPersons);
    return found;
}

} // namespace

const Lexeme &lexemeOf(const QString &word, Language language)
{
    static std::mutex mutex;
    static std::array<std::unordered_map<QString, Lexeme>, 2> known;
    const std::scoped_lock lock(mutex);
    const bool isEnglish = language == Language::English;
    const auto [entry, isNew] = known[isEnglish ? 0 : 1].try_emplace(word);
    if (!isNew)
        return entry->second;
    constexpr int longest = 40;
    Lexeme &found = entry->second;
    if (word.isEmpty() || !word[0].isLetter() || word.size() > longest)
        return found = {word};
    found = isEnglish ? englishLexeme(word) : spanishLexeme(word);
    const QString key = folded(found.lemma);
    if (const std::optional<QString> listed = wordList("persons and things", language).valueOf(key))
        found.isPerson = *listed == u"person";
    return found;
}

Potential potentialOf(const QString &adjective, Language language)
{
    static const QRegularExpression parts("^(non-?|un|i[nmr])?(.{3,})([ai])bles?$");
    const QRegularExpressionMatch match = parts.match(adjective);
    const QString stem = match.captured(2);
    const QStringList endings = language == Language::English ? QStringList{"", "e", "ate"}
                                : match.captured(3) == u'a'   ? QStringList{"ar"}
                                                              : QStringList{"ir", "er"};
    for (const QString &prefix : match.hasMatch() ? QStringList{match.captured(1), {}} : QStringList()) {
        QStringList verbs{prefix + (stem.endsWith(u'c') ? stem.chopped(1) + "ke" : stem.chopped(1))};
        for (const QString &ending : endings)
            verbs.prepend(prefix + stem + ending);
        for (const QString &verb : verbs) {
            if (const Lexeme &word = lexemeOf(verb, language); word.is(Lexeme::Base) && prefix != u"un")
                return {verb, prefix != match.captured(1)};
        }
    }
    return {};
}

QStringList missingDictionaries(Language language)
{
    QStringList missing;
    if (language == Language::English && !hasWordNet())
        missing += QStringLiteral("wordnet-base");
    if (language == Language::Spanish && !isCommonWord(QStringLiteral("ley"), language))
        missing += QStringLiteral("hunspell-es");
    if (language == Language::Spanish && !hasSpanishThesaurus())
        missing += QStringLiteral("mythes-es");
    return missing;
}

} // namespace fl
