// A definition is known by its form: a name before "means", in quotation marks in brackets, or after
// "hereinafter". A use is the longest term that the words spell, in the singular or the plural.

#include "model/text/definitions.h"

#include "model/language/word_lists.h"

namespace fl {

namespace {

using DefinitionForm = Definition::Form;

constexpr int longestTerm = 9;

struct FoundDefinition {
    Range words;
    DefinitionForm form;
};

class DefinitionFinder
{
public:
    DefinitionFinder(const Words &words, Language language, bool isAmongDefinitions)
        : m_words(words), m_language(language), m_isAmongDefinitions(isAmongDefinitions)
    {
    }

    std::vector<FoundDefinition> run()
    {
        int depth = 0;
        for (int at = 0; at < count(m_words); ++at) {
            depth = std::max(depth + (is(at, u"(") ? 1 : is(at, u")") ? -1 : 0), 0);
            if (const Range quoted = quotationAt(at); !quoted.isEmpty())
                at = takeQuoted(at, depth > 0) - 1;
            else
                takeUnquoted(at);
        }
        return std::move(m_found);
    }

private:
    bool is(int at, QStringView key) const
    {
        return at >= 0 && at < count(m_words) && m_words[at].key == key;
    }
    bool isOneOf(int at, QStringView marks) const
    {
        return at >= 0 && at < count(m_words) && m_words[at].key.size() == 1 &&
               marks.contains(m_words[at].key[0]);
    }

    /// The words inside the quotation marks that open here, if they are few enough for a name.
    Range quotationAt(int at) const
    {
        if (!isOneOf(at, u"\"'“‘«") || at + 2 >= count(m_words) || m_words[at + 1].isMark() ||
            (isOneOf(at, u"\"'") && m_words[at].glued && !isOneOf(at - 1, u"([")))
            return {};
        const QStringView closing = isOneOf(at, u"'‘") ? QStringView(u"'’") : QStringView(u"\"”»“");
        for (int end = at + 2; end < std::min(count(m_words), at + 2 * longestTerm); ++end) {
            // The apostrophe of "‘Owners’ Agent’" has a word with a capital after it.
            const bool isApostrophe = closing.size() == 2 && m_words[end - 1].key.endsWith(u's') &&
                                      end + 1 < count(m_words) && m_words[end + 1].text[0].isUpper();
            if (isOneOf(end, closing) && !isApostrophe)
                return {at + 1, end};
        }
        return {};
    }

    /// “Fee” or “Fees”, and what is said of them. Returns the word after the last quotation.
    int takeQuoted(int begin, bool isInBrackets)
    {
        static const WordList &conjunctions = wordList("conjunctions");
        std::vector<Range> names;
        int end = begin;
        for (int at = begin; true;) {
            Range name = quotationAt(at);
            if (name.isEmpty())
                break;
            at = end = name.end + 1;
            name.end -= isOneOf(name.end - 1, u",;") ||
                                (is(name.end - 1, u".") && m_words[name.end - 2].key.size() > 1)
                            ? 1
                            : 0;
            // “Fee(s)”
            name.end -= name.size() > 3 && is(name.end - 3, u"(") && is(name.end - 1, u")") ? 3 : 0;
            if (!wordList("this").has(m_words, name.begin))
                names.push_back(name);
            at += is(at, u",") ? 1 : 0;
            at += conjunctions.has(m_words, at) ? 1 : 0;
        }
        const std::optional<DefinitionForm> form = formOfQuoted({begin, end}, isInBrackets);
        for (const Range name : form ? names : std::vector<Range>()) {
            if (name.size() <= longestTerm)
                m_found.push_back({name, *form});
        }
        return end;
    }

    std::optional<DefinitionForm> formOfQuoted(Range range, bool isInBrackets) const
    {
        static const WordList &includes = wordList("includes");
        static const WordList &determiners = wordList("determiners");
        static const WordList &byMeans = wordList("by means");
        if (const std::optional<DefinitionForm> stated = verbAt(range.end))
            return stated;
        const int before = range.begin - (determiners.has(m_words, range.begin - 1) ? 1 : 0);
        const bool opens = before == 0 || (before == 2 && is(1, u"term"));
        if (byMeans.matchBefore(m_words, before) ||
            (opens && (isOneOf(range.end, u":–—-") || m_isAmongDefinitions)))
            return DefinitionForm::Stated;
        // “Fees” includes taxes: this adds to a meaning that may be given elsewhere.
        if (opens && includes.match(m_words, range.end))
            return DefinitionForm::Pointer;
        const bool closes = isOneOf(range.end, u"),;") || is(range.end, u"and") || is(range.end, u"or") ||
                            is(range.end, u"y");
        const bool isIntroduced = isOneOf(before - 1, u"(,;") || before < range.begin ||
                                  is(before - 1, u"collectively") || is(before - 1, u"or") ||
                                  is(before - 1, u"and");
        const bool isCapital = m_words[range.begin + 1].text[0].isUpper();
        // “…a building called “Riverside”” only says what its name is.
        if (wordList("named").matchBefore(m_words, before) && !isInBrackets &&
            !wordList("called").occursIn(m_words, {before - 4, before - 1}))
            return DefinitionForm::Pointer;
        if (isCalled(before) ||
            (isInBrackets && closes && isIntroduced && (isCapital || is(before - 1, u"("))))
            return DefinitionForm::Aside;
        // “…is a “Business Day”.”
        return isCapital && before < range.begin ? std::optional(DefinitionForm::Pointer) : std::nullopt;
    }

    bool isCalled(int before) const
    {
        static const WordList &called = wordList("called");
        return called.matchBefore(m_words, before - (is(before - 1, u",") ? 1 : 0)) ||
               (is(before - 1, u"as") && called.occursIn(m_words, {before - 6, before}));
    }

    /// "means", perhaps after an aside such as ", in relation to a building,".
    std::optional<DefinitionForm> verbAt(int at) const
    {
        static const WordList &means = wordList("means");
        static const WordList &pointer = wordList("has the meaning");
        static const WordList &provided = wordList("provided in");
        constexpr int longestAside = 14;
        const bool hasAside = isOneOf(at, u",(");
        for (int verb = at; verb < std::min(count(m_words), at + (hasAside ? longestAside : 1)); ++verb) {
            if (verb > at && !isOneOf(verb - 1, u",)"))
                continue;
            if (pointer.match(m_words, verb))
                return DefinitionForm::Pointer;
            if (const int length = means.match(m_words, verb).length; length > 0) {
                const Range next{verb + length, std::min(verb + length + 8, count(m_words))};
                return provided.occursIn(m_words, next) ? DefinitionForm::Pointer : DefinitionForm::Stated;
            }
        }
        return std::nullopt;
    }

    /// The words from here on that have capitals, with the small ones between them.
    Range nameAt(int begin) const
    {
        static const WordList &of = wordList("of");
        int end = begin;
        for (int at = begin; at < std::min(count(m_words), begin + longestTerm); ++at) {
            const bool isInitial = at > begin && is(at, u".") && m_words[at - 1].key.size() == 1;
            if (m_words[at].text[0].isUpper() || isInitial)
                end = at + 1;
            else if (at == begin || !of.has(m_words[at].key))
                break;
        }
        return {begin, end};
    }

    void takeUnquoted(int at)
    {
        static const WordList &determiners = wordList("determiners");
        static const WordList &byMeans = wordList("by means");
        static const WordList &called = wordList("called");
        const auto pastDeterminer = [&](int index) {
            return index + (determiners.has(m_words, index) && m_words[index].text[0].isLower() ? 1 : 0);
        };
        if (at == 0)
            takeOpening();
        if (const int length = byMeans.match(m_words, at).length; length > 0) {
            // "Se entiende por consumidor la persona…"
            Range name{at + length, at + length};
            while (name.end < count(m_words) && name.size() <= 4 && !m_words[name.end].isMark() &&
                   (name.isEmpty() || is(name.end, u"del") ||
                    !(determiners.has(m_words, name.end) || is(name.end, u"a") ||
                      m_words[name.end].key.startsWith(u"aquel"))))
                ++name.end;
            if (!name.isEmpty() && name.size() <= 4 && !determiners.has(m_words, name.begin))
                m_found.push_back({name, DefinitionForm::Pointer});
        } else if (const int call = called.match(m_words, at).length;
                   call > 0 && (is(at - 1, u"(") || is(at - 1, u","))) {
            const int next = at + call + called.match(m_words, at + call).length;
            const Range name = nameAt(pastDeterminer(next + (is(next, u",") ? 1 : 0)));
            if (!name.isEmpty() && isOneOf(name.end, u"),"))
                m_found.push_back({name, DefinitionForm::Aside});
        } else if (is(at, u"(") && at > 0 && m_words[at - 1].text[0].isUpper()) {
            const Range name = nameAt(pastDeterminer(at + 1));
            if (name.size() == 1 && is(name.end, u")") && m_words[name.begin].key.size() > 1 &&
                m_words[name.begin].text.isUpper())
                m_found.push_back({name, DefinitionForm::Acronym});
        }
    }

    /// "Business Day means…", and among definitions "Datos personales: …"
    void takeOpening()
    {
        static const WordList &openers = wordList("openers");
        const int begin = is(0, u"the") || is(0, u"a") || is(0, u"an") ? 1 : 0;
        Range name = nameAt(begin);
        if (name.isEmpty() || openers.has(m_words, begin))
            return;
        if (const std::optional<DefinitionForm> form = verbAt(name.end); form && !isOneOf(name.end, u",(")) {
            m_found.push_back({name, *form});
            return;
        }
        // Spanish gives only a term's first word a capital.
        while (m_language == Language::Spanish && name.end < count(m_words) && name.size() < longestTerm &&
               !m_words[name.end].isMark())
            ++name.end;
        if (m_isAmongDefinitions && begin == 0 && is(name.end, u":") && name.end + 1 < count(m_words) &&
            name.size() <= 5)
            m_found.push_back({name, DefinitionForm::Stated});
    }

    const Words &m_words;
    Language m_language;
    bool m_isAmongDefinitions;
    std::vector<FoundDefinition> m_found;
};

class TermIndex
{
public:
    explicit TermIndex(LegalText &text) : m_text(text) {}

    void define(const Words &words, const FoundDefinition &found, int sentence)
    {
        static const WordList &determiners = wordList("determiners");
        Range range = found.words;
        range.begin += range.size() > 1 && determiners.has(words, range.begin) ? 1 : 0;
        Entry entry{count(m_text.terms), {words.begin() + range.begin, words.begin() + range.end}};
        QString key;
        for (Word &word : entry.words)
            key += (word.key = numberless(word.key)) + u' ';
        if (!m_byKey.contains(key)) {
            m_byKey[key] = entry.term;
            m_text.terms.push_back({joinWords(words, range)});
            std::vector<Entry> &alike = m_byFirstWord[entry.words[0].key];
            // A text of nothing but definitions that begin alike would make each use slow to find.
            constexpr int mostAlike = 200;
            if (count(alike) < mostAlike)
                alike.push_back(std::move(entry));
        }
        m_text.terms[m_byKey[key]].definitions.push_back(count(m_text.definitions));
        m_text.definitions.push_back({m_byKey[key],
                                      found.form,
                                      {words[range.begin].span.begin, words[range.end - 1].span.end},
                                      sentence});
    }

    void findUses(const Words &words, int sentence)
    {
        for (int at = 0; at < count(words); ++at) {
            const auto alike = m_byFirstWord.constFind(numberless(words[at].key));
            if (alike == m_byFirstWord.cend())
                continue;
            const Entry *best = nullptr;
            for (const Entry &entry : *alike) {
                const auto isSame = [](const Word &own, const Word &used) {
                    return own.key == numberless(used.key);
                };
                if (at + count(entry.words) <= count(words) &&
                    (best == nullptr || entry.words.size() > best->words.size()) &&
                    std::equal(entry.words.begin(), entry.words.end(), words.begin() + at, isSame))
                    best = &entry;
            }
            if (best == nullptr)
                continue;
            const Span span{words[at].span.begin, words[at + count(best->words) - 1].span.end};
            const auto definition = std::ranges::lower_bound(
                m_text.definitions, span.begin, {}, [](const Definition &one) { return one.span.begin; });
            const bool isExact =
                std::equal(best->words.begin(), best->words.end(), words.begin() + at,
                           [](const Word &own, const Word &used) {
                               return !own.text[0].isUpper() || used.text[0].isUpper() || own.key.size() <= 3;
                           }) &&
                (!best->words[0].text[0].isUpper() || words[at].text[0].isUpper());
            if (definition == m_text.definitions.end() || definition->span.begin != span.begin)
                m_text.terms[best->term].uses.push_back({span, sentence, isExact});
            at += count(best->words) - 1;
        }
    }

private:
    struct Entry {
        int term;
        Words words;
    };

    LegalText &m_text;
    QHash<QString, int> m_byKey;
    QHash<QString, std::vector<Entry>> m_byFirstWord;
};

} // namespace

void findTerms(LegalText &text)
{
    static const WordList &definitions = wordList("definitions");
    static const WordList &byMeans = wordList("by means");
    std::vector<bool> isOfDefinitions;
    for (const Provision &provision : text.provisions)
        isOfDefinitions.push_back((provision.parent != none && isOfDefinitions[provision.parent]) ||
                                  definitions.occursIn(splitWords(provision.caption)));
    TermIndex index(text);
    int defining = none;
    for (int at = 0; at < count(text.sentences); ++at) {
        const Sentence &sentence = text.sentences[at];
        const Words words = sentence.isContents ? Words() : text.wordsOf(sentence.span);
        const bool isAmong =
            isOfDefinitions[sentence.provision] || (sentence.leadIn != none && sentence.leadIn == defining);
        std::vector<FoundDefinition> found =
            DefinitionFinder(words, text.language.value_or(Language::English), isAmong).run();
        std::ranges::sort(found, {}, [](const FoundDefinition &one) { return one.words.begin; });
        const auto citations = inSentence(text.citations, at);
        for (const FoundDefinition &one : found) {
            // Section 9 (“Warranties”)
            if (std::ranges::none_of(citations, [&](const Citation &cited) {
                    return cited.span.covers(words[one.words.begin].span.begin);
                }))
                index.define(words, one, at);
        }
        defining = sentence.isLeadIn && byMeans.occursIn(words) ? at : defining;
    }
    for (int at = 0; at < count(text.sentences) && !text.terms.empty(); ++at) {
        if (!text.sentences[at].isContents)
            index.findUses(text.wordsOf(text.sentences[at].span), at);
    }
}

QString numberless(const QString &key)
{
    // Both "party" and "parties" give "parti", and both "fee" and "fees" give "fe".
    qsizetype size = key.size();
    if (size <= 2)
        return key;
    size -= key[size - 1] == u's' && key[size - 2] != u's' ? 1 : 0;
    size -= size > 2 && key[size - 1] == u'e' ? 1 : 0;
    // "virus" and "viruses"
    size -= size > 2 && key[size - 1] == u's' && key[size - 2] != u's' ? 1 : 0;
    return key[size - 1] == u'y' ? key.first(size - 1) + u'i' : size == key.size() ? key : key.first(size);
}

} // namespace fl
