// Two names are compared only if they are the same but for one word. The rarer is then a variant if that word
// is akin to the other's, or if the other is a defined term of three words or more.

#include "checker/proofing/variant_names.h"

#include "checker/proofing/pointing.h"
#include "model/language/dictionary.h"
#include "model/language/word_lists.h"
#include "model/syntax/nearest.h"
#include "model/text/definitions.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

/// A name that others may be variants of.
struct Standard {
    Words words{};
    QString name{};
    TextPassage shown{};
    int uses = 0;
    bool isDefined = false;
};

/// "Operating" and "Operations", but not "Licensor" and "Licensee".
bool areAkin(const QString &one, const QString &other)
{
    const auto shared = std::ranges::mismatch(one, other).in1 - one.begin();
    const auto isOnOtherSide = [](const QString &key) {
        return key.endsWith(u"ee") || key.endsWith(u"ees") || key.endsWith(u"ario") || key.endsWith(u"aria");
    };
    return numberless(one) != numberless(other) && shared >= 4 &&
           3 * shared >= 2 * std::min(one.size(), other.size()) &&
           isOnOtherSide(one) == isOnOtherSide(other) && one.back().isLetter() && other.back().isLetter();
}

bool areInterchangeable(const QString &one, const QString &other)
{
    static const WordList &groups = wordList("interchangeable");
    return groups.has(one) && groups.valueOf(one) == groups.valueOf(other);
}

/// For two words that are akin: a misspelling, or "Operating" and "Operations". "Consejero" and "Consejo" are
/// two things, and so are "Chairman" and "Chairwoman".
bool isOneOffice(const Word &own, const Word &other, Language language)
{
    const bool isMisspelt = !isCommonWord(own.text, language).value_or(true) &&
                            isCommonWord(other.text, language).value_or(false) && !own.key.endsWith(u"man");
    const auto isGerund = [](const Word &word) { return word.key.endsWith(u"ing"); };
    return isMisspelt ||
           (language == Language::English &&
            (isGerund(own) || isGerund(other) || own.key.endsWith(u"al") || other.key.endsWith(u"al")));
}

/// The words, with a gap for one unless that is `none`.
QString patternOf(const Words &words, Range range, int gap)
{
    QString pattern;
    for (int at = range.begin; at < range.end; ++at)
        pattern += (at == range.begin + gap ? QString() : numberless(words[at].key)) + u'|';
    return pattern;
}

class VariantFinder
{
public:
    VariantFinder(const LegalText &text, const std::vector<CapitalName> &names) : m_text(text), m_names(names)
    {
        for (const DefinedTerm &term : text.terms) {
            const Definition &definition = text.definitions[term.definitions[0]];
            if (definition.form != Definition::Form::Acronym)
                addStandard({splitWords(term.name), term.name,
                             passageAt(text, definition.sentence, definition.span), count(term.uses) + 1,
                             true});
        }
        for (const CapitalName &name : names) {
            if (name.words.size() > 1 && !name.isCompound)
                addStandard({name.words, name.text(), name.uses[0], count(name.uses)});
        }
    }

    std::vector<Remark> run()
    {
        for (const CapitalName &name : m_names) {
            if (const Standard *standard = standardFor(name))
                addRemark(name.text(), name.uses, *standard);
        }
        findInLowerCase();
        findInPlainPhrases();
        return std::move(m_remarks);
    }

private:
    void addStandard(Standard standard)
    {
        constexpr int mostAlike = 200;
        for (int gap = standard.isDefined ? none : 0; gap < count(standard.words); ++gap) {
            std::vector<int> &alike = m_byPattern[patternOf(standard.words, {0, count(standard.words)}, gap)];
            if (count(alike) < mostAlike)
                alike.push_back(count(m_standards));
        }
        m_standards.push_back(std::move(standard));
    }

    const Standard *standardFor(const CapitalName &name) const
    {
        static const WordList &persons = wordList("persons");
        const Words &words = name.words;
        const bool isOfPerson = words.size() == 2 && persons.has(words[1].key);
        for (const int index : isOfPerson ? m_byPattern.value(QStringLiteral("|")) : std::vector<int>()) {
            const QString &key = m_standards[index].words[0].key;
            if (areAkin(words[0].key, key) && words[0].key.endsWith(u"ing") &&
                (key.endsWith(u"er") || key.endsWith(u"or") || key.endsWith(u"nt")))
                return &m_standards[index];
        }
        for (int gap = 0; gap < count(words); ++gap) {
            for (const int index : m_byPattern.value(patternOf(words, {0, count(words)}, gap))) {
                if (isVariant(name, gap, m_standards[index]))
                    return &m_standards[index];
            }
        }
        return nullptr;
    }

    bool isVariant(const CapitalName &name, int gap, const Standard &standard) const
    {
        const Word &own = name.words[gap];
        const Word &other = standard.words[gap];
        const int uses = count(name.uses);
        const bool isRarer = standard.isDefined
                                 ? uses <= std::max(standard.uses, 3)
                                 : uses < standard.uses || (uses == standard.uses &&
                                                            standard.shown.sentence < name.uses[0].sentence);
        if (!isRarer || numberless(own.key) == numberless(other.key) || !other.text[0].isUpper() ||
            own.text.isUpper() || own.key.contains(u'-'))
            return false;
        const Language language = m_text.language.value_or(Language::English);
        // A single word is a variant only as a misspelling.
        if (name.words.size() == 1)
            return own.key.size() > 5 && uses == 1 && !nearest(own.key, {other.key}).isEmpty() &&
                   !own.key.startsWith(other.key) && !isCommonWord(own.text, language).value_or(true);
        if (areInterchangeable(own.key, other.key) && (standard.isDefined || language == Language::Spanish) &&
            uses <= 2 && standard.uses >= 3 * uses && !name.isIntroduced && !name.isCompound)
            return true;
        if (!standard.isDefined)
            return areAkin(own.key, other.key) && isOneOffice(own, other, language);
        // "Unpaid Service Fees" only says something of the defined "Service Fees".
        const bool qualifiesTerm =
            gap == 0 && m_byPattern.contains(patternOf(name.words, {1, count(name.words)}, none));
        // Another last word mostly names another thing, so it counts only beside a term that is well in use.
        const bool isInPlace =
            gap + 1 == count(name.words)
                ? name.isCompound || (standard.uses > 3 * uses && !wordList("documents").has(own.key))
                : !name.isCompound;
        return areAkin(own.key, other.key) || (name.words.size() > 2 && uses <= 2 && !qualifiesTerm &&
                                               !name.isIntroduced && !name.isInProperName && isInPlace);
    }

    /// "residence parking permit" for the defined "resident parking permit".
    void findInLowerCase()
    {
        QSet<QString> openings;
        QSet<int> sizes;
        for (const Standard &standard : m_standards) {
            if (standard.isDefined && standard.words.size() > 2 && standard.name[0].isLower()) {
                openings += standard.words[0].key.left(4);
                sizes += count(standard.words);
            }
        }
        std::map<std::pair<int, QString>, std::vector<TextPassage>> found;
        for (int sentence = 0; sentence < count(m_text.sentences) && !sizes.isEmpty(); ++sentence) {
            const Words words = m_text.wordsOf(m_text.sentences[sentence].span);
            for (int at = 0; at < count(words); ++at) {
                for (const int size : openings.contains(words[at].key.left(4)) ? sizes : QSet<int>()) {
                    const Range range{at, at + size};
                    if (const int standard =
                            range.end <= count(words) ? lowerCaseStandard(words, range) : none;
                        standard != none)
                        found[{standard, joinWords(words, range).toLower()}].push_back(passageAt(
                            m_text, sentence, {words[at].span.begin, words[range.end - 1].span.end}));
                }
            }
        }
        for (const auto &[variant, uses] : found) {
            if (count(uses) <= std::max(m_standards[variant.first].uses, 3))
                addRemark(variant.second, uses, m_standards[variant.first]);
        }
    }

    /// "concerning" for "concerned"
    bool isInflected(const QString &one, const QString &other) const
    {
        const Language language = m_text.language.value_or(Language::English);
        return idiomOf(language).stem(one) == idiomOf(language).stem(other) &&
               isCommonWord(one, language).value_or(true);
    }

    /// The same where neither is defined: three plain words, used three times or more in each of two
    /// spellings.
    void findInPlainPhrases()
    {
        static const WordList &links = wordList("links");
        // By the last two words, and then by the first.
        std::map<QString, std::map<QString, std::vector<TextPassage>>> phrases;
        for (int sentence = 0; sentence < count(m_text.sentences); ++sentence) {
            const Words words = m_text.wordsOf(m_text.sentences[sentence].span);
            for (int at = 0, plain = 0; at < count(words); ++at) {
                plain = words[at].text[0].isLower() && words[at].key.size() > 2 && !links.has(words[at].key)
                            ? plain + 1
                            : 0;
                if (plain >= 3)
                    phrases[words[at - 1].key + u' ' + words[at].key][words[at - 2].key].push_back(
                        passageAt(m_text, sentence, {words[at - 2].span.begin, words[at].span.end}));
            }
        }
        for (auto &[end, byFirst] : phrases) {
            std::erase_if(byFirst, [](const auto &entry) { return entry.second.size() < 3; });
            for (auto one = byFirst.begin(); one != byFirst.end() && std::next(one) != byFirst.end(); ++one) {
                const auto other = std::next(one);
                if (!areAkin(one->first, other->first) || isInflected(one->first, other->first) ||
                    other->first.startsWith(one->first))
                    continue;
                const auto &[rarer, commoner] = std::minmax(
                    one, other, [](auto a, auto b) { return a->second.size() < b->second.size(); });
                const QString name = m_text.quote(rarer->second[0].words);
                if (std::ranges::count(m_remarks, name, &Remark::subject) == 0)
                    addRemark(name, rarer->second,
                              {{}, m_text.quote(commoner->second[0].words), commoner->second[0]});
            }
        }
    }

    int lowerCaseStandard(const Words &words, Range range) const
    {
        int found = none;
        for (int gap = 0; gap < range.size(); ++gap) {
            for (const int index : m_byPattern.value(patternOf(words, range, gap))) {
                const Standard &standard = m_standards[index];
                const QString &own = words[range.begin + gap].key;
                if (standard.isDefined && numberless(own) == numberless(standard.words[gap].key))
                    return none;
                const QString &other = standard.words[gap].key;
                found = standard.isDefined && standard.name[0].isLower() && areAkin(own, other) &&
                                !isInflected(own, other)
                            ? index
                            : found;
            }
        }
        return found;
    }

    void addRemark(const QString &name, std::vector<TextPassage> uses, const Standard &standard)
    {
        const bool isOfOne = uses[0].provision == standard.shown.provision;
        const QString message = isOfOne ? Tr::tr("%1 says both “%2” and “%3”.")
                                : standard.isDefined
                                    ? Tr::tr("%1 says “%2”, but the term that %4 defines is “%3”.")
                                    : Tr::tr("%1 says “%2”, but %4 says “%3”.");
        const QString citing = citedFirst(m_text, uses[0].provision);
        uses.insert(uses.begin() + 1, standard.shown);
        m_remarks.push_back({RemarkKind::VariantName, name,
                             isOfOne ? message.arg(citing, name, standard.name)
                                     : message.arg(citing, name, standard.name,
                                                   citeProvision(m_text, standard.shown.provision)),
                             std::move(uses), standard.name});
    }

    const LegalText &m_text;
    const std::vector<CapitalName> &m_names;
    std::vector<Standard> m_standards;
    QHash<QString, std::vector<int>> m_byPattern;
    std::vector<Remark> m_remarks;
};

} // namespace

std::vector<Remark> variantNames(const LegalText &text, const std::vector<CapitalName> &names)
{
    return VariantFinder(text, names).run();
}

} // namespace fl
