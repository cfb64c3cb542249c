// The project's own groups of legal synonyms count for more than a general dictionary's, which lists every
// sense of a word.

#include "model/language/senses.h"

#include "model/language/idiom.h"
#include "model/language/thesaurus.h"
#include "model/language/word_lists.h"
#include "model/language/wordnet.h"

#include <mutex>
#include <unordered_map>

namespace fl {

namespace {

constexpr double ofDerivation = 0.95;
constexpr double ofGroup = 0.85;
constexpr double ofFirstSense = 0.7;
constexpr double ofLaterSense = 0.5;
constexpr double ofWiderWord = 0.45;
constexpr double ofOneSided = 0.3;

/// By each root, the roots that share a line of a list with it.
class Groups
{
public:
    explicit Groups(Language language)
    {
        const auto rootsIn = [language](const QString &words) {
            QStringList roots;
            for (const QString &word : words.split(u' ', Qt::SkipEmptyParts))
                roots += idiomOf(language).stem(word);
            return roots;
        };
        const auto relate = [](QHash<QString, QStringList> &table, const QStringList &some,
                               const QStringList &others) {
            for (const QString &root : some)
                table[root] += others;
        };
        for (const QString &line : linesOfList("synonyms", language))
            relate(alike, rootsIn(line), rootsIn(line));
        for (const QString &line : linesOfList("kinds", language))
            relate(wider, rootsIn(line.section(u':', 1)), rootsIn(line.section(u':', 0, 0)));
        for (const QString &line : linesOfList("opposites", language)) {
            const QStringList one = rootsIn(line.section(u'/', 0, 0));
            const QStringList other = rootsIn(line.section(u'/', 1));
            relate(opposed, one, other);
            relate(opposed, other, one);
        }
    }

    QHash<QString, QStringList> alike;
    QHash<QString, QStringList> wider;
    QHash<QString, QStringList> opposed;
};

class SenseMaker
{
public:
    SenseMaker(const QString &lemma, Language language)
        : m_idiom(idiomOf(language)), m_sense{lemma, m_idiom.stem(lemma)}
    {
    }

    Sense run(bool asVerb)
    {
        static const std::array groups{Groups(Language::English), Groups(Language::Spanish)};
        const bool isEnglish = m_idiom.language() == Language::English;
        if (isEnglish && asVerb)
            addWordNet(WordClass::Verb);
        for (const WordClass wordClass : {WordClass::Noun, WordClass::Adjective}) {
            if (isEnglish && !asVerb)
                addWordNet(wordClass);
        }
        if (!isEnglish)
            addThesaurus();
        for (const QString &root : groups[isEnglish ? 0 : 1].alike.value(m_sense.root))
            addRoot(root, ofGroup);
        for (const QString &root : groups[isEnglish ? 0 : 1].wider.value(m_sense.root))
            addRoot(root, ofFirstSense);
        for (const QString &root : groups[isEnglish ? 0 : 1].opposed.value(m_sense.root))
            m_sense.opposites += root;
        for (const QString &prefix :
             linesOfList("denying prefixes", m_idiom.language()).join(u' ').split(u' ')) {
            if (m_sense.lemma.startsWith(prefix) && m_sense.lemma.size() > prefix.size() + 4 &&
                deniesByPrefix(prefix))
                m_sense.opposites += m_idiom.stem(m_sense.lemma.mid(prefix.size()));
        }
        return std::move(m_sense);
    }

private:
    /// "Inform" does not deny "form".
    bool deniesByPrefix(const QString &prefix) const
    {
        return !prefix.startsWith(u'i') || m_sense.lemma.endsWith(u"ble") || m_sense.lemma.endsWith(u"nte") ||
               m_sense.lemma.endsWith(u"ido");
    }

    void addRoot(const QString &root, double weight)
    {
        m_sense.kin[root] = std::max(m_sense.kin.value(root), weight);
    }

    void add(const QString &word, double weight)
    {
        if (!word.isEmpty() && !word.contains(u'_'))
            addRoot(m_idiom.stem(word), weight);
    }

    void addWordNet(WordClass wordClass)
    {
        constexpr int mostSenses = 3;
        double weight = ofFirstSense;
        for (const Synset &synset : wordNetSenses(m_sense.lemma, wordClass, mostSenses)) {
            for (const QString &word : synset.words)
                add(word, weight);
            for (const Synset::Pointer &pointer : synset.pointers) {
                if (pointer.word == 0 ? weight == ofFirstSense
                                      : synset.words.value(pointer.word - 1) == m_sense.lemma)
                    follow(pointer);
            }
            weight = ofLaterSense;
        }
    }

    void follow(const Synset::Pointer &pointer)
    {
        // Derived, derived from, opposite, wider, and similar.
        if (!QByteArrayList{"+", "\\", "!", "@", "&"}.contains(pointer.symbol))
            return;
        const QString word = wordNetSynset(pointer.targetClass, pointer.target)
                                 .words.value(std::max(pointer.targetWord - 1, 0));
        if (pointer.symbol == "!")
            m_sense.opposites += m_idiom.stem(word);
        else
            add(word, pointer.symbol == "+" || pointer.symbol == "\\" ? ofDerivation : ofWiderWord);
    }

    /// The thesaurus is generous, so a word counts for more if it names this one in turn.
    void addThesaurus()
    {
        for (const QString &word : spanishSynonyms(m_sense.lemma)) {
            add(word, spanishSynonyms(word).contains(m_sense.lemma) ? ofLaterSense : ofOneSided);
        }
    }

    const Idiom &m_idiom;
    Sense m_sense;
};

} // namespace

const Sense &senseOf(const QString &lemma, bool asVerb, Language language)
{
    static std::mutex mutex;
    static std::array<std::unordered_map<QString, Sense>, 4> known;
    const std::scoped_lock lock(mutex);
    const auto [entry, isNew] =
        known[2 * int(language == Language::English) + int(asVerb)].try_emplace(lemma);
    if (isNew)
        entry->second = SenseMaker(lemma, language).run(asVerb);
    return entry->second;
}

} // namespace fl
