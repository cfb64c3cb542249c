// A name is a run of words with capitals. A sentence's first word has one anyway, and so has every word of a
// title.

#include "checker/proofing/capital_names.h"

#include "checker/proofing/pointing.h"
#include "model/language/word_lists.h"
#include "model/text/definitions.h"

namespace fl {

namespace {

bool hasCapital(const Word &word)
{
    return word.text[0].isUpper();
}

bool isTitle(const Words &words)
{
    const auto isLong = [](const Word &word) { return word.key.size() > 3 && word.key[0].isLetter(); };
    const auto all = std::ranges::count_if(words, isLong);
    const auto small =
        std::ranges::count_if(words, [&](const Word &word) { return isLong(word) && !hasCapital(word); });
    return 6 * small < all;
}

/// The "and Exchange Commission" after "Securities".
bool runsOnIntoName(const Words &words, int at)
{
    static const WordList &offices = wordList("offices");
    static const WordList &laws = wordList("laws");
    static const WordList &conjunctions = wordList("conjunctions");
    constexpr int longest = 7;
    for (int next = at; next < std::min(count(words), at + longest); ++next) {
        if (!hasCapital(words[next]) && !conjunctions.has(words[next].key) &&
            !QStringView(u"()’'&").contains(words[next].key))
            return false;
        if (hasCapital(words[next]) && (offices.has(words[next].key) || laws.has(words[next].key)))
            return true;
    }
    return false;
}

QString keyOfName(const Words &words, Range range)
{
    QString key;
    for (int at = range.begin; at < range.end; ++at)
        key += numberless(words[at].key) + u' ';
    return key;
}

class NameFinder
{
public:
    explicit NameFinder(const LegalText &text) : m_text(text), m_isTaken(text.text.size())
    {
        const auto take = [this](Span span) {
            std::fill(m_isTaken.begin() + span.begin, m_isTaken.begin() + span.end, true);
        };
        for (const DefinedTerm &term : text.terms) {
            const Words words = splitWords(term.name);
            m_terms += keyOfName(words, {0, count(words)});
            for (const Usage &use : term.uses)
                take(use.span);
        }
        for (const Definition &definition : text.definitions)
            take(definition.span);
        for (const Citation &citation : text.citations)
            take(citation.span);
        for (const Quantity &quantity : text.quantities)
            take(quantity.span);
    }

    std::vector<CapitalName> run()
    {
        for (const Provision &provision : m_text.provisions)
            introduce(splitWords(provision.caption));
        for (int at = 0; at < count(m_text.sentences); ++at) {
            const Words words = m_text.wordsOf(m_text.sentences[at].span);
            for (const Word &word : words) {
                if (word.text[0].isLower())
                    m_inLowerCase += numberless(word.key);
            }
            if (isTitle(words))
                introduce(words);
            else if (!m_text.sentences[at].isContents)
                read(words, at);
        }
        for (CapitalName &name : m_names) {
            name.isIntroduced =
                name.isIntroduced || m_introduced.contains(keyOfName(name.words, {0, count(name.words)}));
            name.isAlsoPlain =
                name.words.size() == 1 && m_inLowerCase.contains(numberless(name.words[0].key));
        }
        return std::move(m_names);
    }

private:
    /// Every short run of the words of a title.
    void introduce(const Words &words, int shortest = 1)
    {
        constexpr int longest = 5;
        constexpr int longestTitle = 20;
        for (int begin = 0; begin < count(words) && count(words) <= longestTitle; ++begin) {
            for (int end = begin + shortest; end <= std::min(count(words), begin + longest); ++end)
                m_introduced += keyOfName(words, {begin, end});
        }
    }

    void read(const Words &words, int sentence)
    {
        static const WordList &openers = wordList("openers");
        static const WordList &links = wordList("links");
        static const WordList &of = wordList("of");
        for (int at = 0; at < count(words); ++at) {
            Range run{at, at};
            // Spanish builds its terms with "de": "Período de Garantía".
            const auto joins = [&](int word) {
                return m_text.language == Language::Spanish && word > at && word + 1 < count(words) &&
                       of.has(words, word) && hasCapital(words[word + 1]);
            };
            while (run.end < count(words) && (hasCapital(words[run.end]) || joins(run.end)) &&
                   (run.end == at || words[run.end].text != u"The"))
                ++run.end;
            const bool isQuoted = at > 0 && QStringView(u"\"“‘«(").contains(words[at - 1].key);
            // A caption in capitals may run into its text.
            const bool isShouted =
                run.size() > 1 && words[run.begin].text.isUpper() && words[run.begin + 1].text.isUpper();
            if ((isQuoted || isShouted) && !run.isEmpty())
                introduce({words.begin() + run.begin, words.begin() + run.end}, isQuoted ? 1 : 2);
            at = run.end;
            while (!run.isEmpty() && (openers.has(words, run.begin) || links.has(words, run.begin)))
                ++run.begin;
            const auto isTaken = [this](const Word &word) {
                return m_isTaken[word.span.begin] || !hasCapital(word);
            };
            const bool isCompound = std::all_of(words.begin() + run.begin, words.begin() + run.end, isTaken);
            if (!run.isEmpty() &&
                (!isCompound || (run.size() > 2 && !m_terms.contains(keyOfName(words, run)))))
                add(words, run, sentence, isCompound);
        }
    }

    void add(const Words &words, Range run, int sentence, bool isCompound)
    {
        static const WordList &determiners = wordList("determiners");
        static const WordList &modals = wordList("modals");
        static const WordList &of = wordList("of");
        static const WordList &abbreviations = wordList("abbreviations");
        static const WordList &explains = wordList("explains");
        const auto isMark = [&words](int at, QStringView marks) {
            return at >= 0 && at < count(words) && marks.contains(words[at].key);
        };
        const bool acts = static_cast<bool>(modals.match(words, run.end));
        // The label of a field or a row has its meaning beside it, and so has either side of an equation.
        if ((run.begin == 0 && isMark(run.end, u":|")) || isMark(run.end, u"=") ||
            isMark(run.begin - 1, u"="))
            m_introduced += keyOfName(words, run);
        // The first word of a sentence has its capital anyway.
        if ((run.begin == 0 || isMark(run.begin - 1, u".:)|")) && !(acts && run.size() == 1))
            return;
        int &index = m_indices.emplace(keyOfName(words, run), count(m_names)).first->second;
        if (index == count(m_names))
            m_names.push_back({{words.begin() + run.begin, words.begin() + run.end}});
        CapitalName &name = m_names[index];
        name.uses.push_back(
            passageAt(m_text, sentence, {words[run.begin].span.begin, words[run.end - 1].span.end}));
        name.determined += determiners.has(words, run.begin - 1) || isMark(run.end, u"'s") ? 1 : 0;
        name.isCompound = isCompound;
        name.acting += acts ? 1 : 0;
        name.isIntroduced = name.isIntroduced ||
                            (isMark(run.end, u"(") && run.end + 2 < count(words) &&
                             m_isTaken[words[run.end + (words[run.end + 1].isMark() ? 2 : 1)].span.begin]) ||
                            explains.match(words, run.end + (isMark(run.end, u",") ? 1 : 0));
        const auto isCapital = [&words](int at) {
            return at >= 0 && at < count(words) && hasCapital(words[at]);
        };
        const auto joins = [&](int at) { return of.has(words, at) || isMark(at, u"&"); };
        name.isInProperName =
            name.isInProperName || (joins(run.end) && isCapital(run.end + 1)) ||
            (joins(run.begin - 1) && isCapital(run.begin - 2)) ||
            (isMark(run.end, u",") && abbreviations.has(words, run.end + 1) && isCapital(run.end + 1)) ||
            (abbreviations.has(words, run.end - 1) && !words[run.end - 1].text.isUpper()) ||
            runsOnIntoName(words, run.end) || (isMark(run.end, u"'s") && isCapital(run.end + 1)) ||
            isMark(run.begin - 1, u"/") || (run.end < count(words) && words[run.end].isFigure());
    }

    const LegalText &m_text;
    /// For each character: it is part of a defined term, a citation or a quantity.
    std::vector<bool> m_isTaken;
    std::vector<CapitalName> m_names;
    std::map<QString, int> m_indices;
    QSet<QString> m_terms;
    QSet<QString> m_introduced;
    QSet<QString> m_inLowerCase;
};

} // namespace

std::vector<CapitalName> capitalNamesOf(const LegalText &text)
{
    return NameFinder(text).run();
}

} // namespace fl
