// A name has a word for a kind of document in it, or is an acronym. It stands for the document that calls
// itself so, or else for the one whose title it is the largest part of.

#include "model/text/document_names.h"

#include "model/language/word_lists.h"
#include "model/text/definitions.h"

namespace fl {

namespace {

bool isKindOfDocument(const Word &word)
{
    static const WordList &documents = wordList("documents");
    static const WordList &others = wordList("other documents");
    return documents.has(word.key) || others.has(word.key);
}

bool isSmall(const Word &word)
{
    static const WordList &links = wordList("links");
    static const WordList &determiners = wordList("determiners");
    static const WordList &signs = wordList("number signs");
    static const WordList &own = wordList("this");
    return word.isMark() || links.has(word.key) || determiners.has(word.key) || signs.has(word.key) ||
           own.has(word.key);
}

bool isQuotationMark(const Word &word)
{
    return QStringView(u"\"“”«»").contains(word.key);
}

bool isAcronym(const Word &word)
{
    constexpr int longest = 6;
    return word.text.size() > 1 && word.text.size() <= longest && word.text.isUpper() &&
           word.text[0].isLetter() && !isKindOfDocument(word) && !isSmall(word);
}

QStringList keysOf(const Words &words, Range range)
{
    QStringList keys;
    for (int at = range.begin; at < range.end; ++at) {
        if (!isSmall(words[at]))
            keys += numberless(QString(words[at].key).remove(u'-').remove(u'.'));
    }
    return keys;
}

/// Nothing if it cannot be the name of a document.
QStringList keysOfName(const Words &words, Range range)
{
    if (range.size() == 1 && isAcronym(words[range.begin]))
        return {words[range.begin].key};
    return std::any_of(words.begin() + range.begin, words.begin() + range.end, isKindOfDocument)
               ? keysOf(words, range)
               : QStringList();
}

/// Words with capitals, and a number after them. "contrato marco" has none, and so may be one word or two.
Range nameAt(const Words &words, int begin)
{
    static const WordList &of = wordList("of");
    static const WordList &signs = wordList("number signs");
    constexpr int longest = 10;
    const auto isCapital = [&words](int at) {
        return at < count(words) && words[at].text[0].isUpper() && !isSmall(words[at]);
    };
    if (!isCapital(begin))
        return {begin, isKindOfDocument(words[begin]) ? begin + 1 : begin};
    int end = begin + 1;
    while (
        end < begin + longest &&
        (isCapital(end) || (of.has(words, end) && isKindOfDocument(words[end - 1]) && isCapital(end + 1))) &&
        (isKindOfDocument(words[end]) || !stepNamed(words[end].key)))
        ++end;
    int figure = end + (signs.has(words, end) ? 1 : 0);
    while (figure > end && figure < count(words) && QStringView(u".°º").contains(words[figure].key))
        ++figure;
    return {begin, figure < count(words) && words[figure].isFigure() ? figure + 1 : end};
}

bool isPartOf(const QStringList &name, const QStringList &title)
{
    qsizetype at = -1;
    return std::ranges::all_of(name,
                               [&](const QString &key) { return (at = title.indexOf(key, at + 1)) >= 0; });
}

bool hasInitials(const QStringList &title, const QString &acronym)
{
    QString initials;
    for (const QString &key : title)
        initials += key[0];
    return initials.contains(acronym);
}

class DocumentNames
{
public:
    explicit DocumentNames(const LegalText &text);

    /// `from` is the document that the words stand in.
    std::vector<DocumentMention> mentionsIn(const Words &words, int from) const;

private:
    /// The keys of the words of each.
    struct Names {
        std::vector<QStringList> titles{};
        /// What it calls itself after "this".
        std::vector<QStringList> own{};
        /// What its definitions make a name stand for: a document, or `none` for some other law.
        std::map<QStringList, int> defined{};
    };

    void findOwnNames();
    void followDefinition(const Definition &definition, int document);
    int documentCalled(const QStringList &name, bool isAcronym, int from) const;

    const LegalText &m_text;
    std::vector<Names> m_names;
};

DocumentNames::DocumentNames(const LegalText &text) : m_text(text), m_names(text.documents.size())
{
    for (int document = 0; document < count(m_names); ++document) {
        const DocumentText &own = text.documents[document];
        for (QString title : {own.name, text.provisions[own.firstProvision].caption}) {
            const Words words = splitWords(title.replace(u'_', u' '));
            m_names[document].titles.push_back(keysOf(words, {0, count(words)}));
        }
    }
    findOwnNames();
    for (int document = 0; document < count(m_names); ++document) {
        for (const Definition &definition : text.documents[document].alone->definitions)
            followDefinition(definition, document);
    }
}

void DocumentNames::findOwnNames()
{
    static const WordList &own = wordList("this");
    for (const Sentence &sentence : m_text.sentences) {
        Words words = m_text.wordsOf(sentence.span);
        std::erase_if(words, isQuotationMark);
        std::vector<QStringList> &names = m_names[m_text.documentOf(sentence.provision)].own;
        for (int at = 1; at < count(words); ++at) {
            const Range name = own.matchBefore(words, at) ? nameAt(words, at) : Range();
            if (const QStringList keys = keysOfName(words, name); !keys.isEmpty() && !contains(names, keys))
                names.push_back(keys);
        }
    }
}

/// “Agreement” means the Master Services Agreement; the Housing Act 2004 (the “Act”).
void DocumentNames::followDefinition(const Definition &definition, int document)
{
    const Words term = m_text.wordsOf(definition.span);
    const QStringList keys = keysOfName(term, {0, count(term)});
    if (keys.isEmpty())
        return;
    const Span sentence = m_text.documents[document].alone->sentences[definition.sentence].span;
    constexpr int reach = 120;
    const bool isAfter = definition.form == Definition::Form::Stated;
    const Words words = m_text.wordsOf(
        isAfter ? Span{definition.span.end, std::min(sentence.end, definition.span.end + reach)}
                : Span{std::max(sentence.begin, definition.span.begin - reach), definition.span.begin});
    const std::vector<DocumentMention> mentions = mentionsIn(words, document);
    const bool namesLaw = std::ranges::any_of(
        words, [](const Word &word) { return word.text[0].isUpper() && wordList("laws").has(word.key); });
    if (mentions.empty()) {
        if (namesLaw && wordList("laws").occursIn(term))
            m_names[document].defined[keys] = none;
        return;
    }
    // “Order Form” means an order that refers to this Agreement.
    const DocumentMention &nearest = isAfter ? mentions.front() : mentions.back();
    constexpr int farthestAfter = 25;
    const Words own = m_text.wordsOf(nearest.span);
    const QStringList named = keysOf(own, {0, count(own)});
    if ((!isAfter || nearest.span.begin <= definition.span.end + farthestAfter) &&
        (isPartOf(keys, named) || hasInitials(named, term[0].key)))
        m_names[document].defined[keys] = nearest.document;
}

int DocumentNames::documentCalled(const QStringList &name, bool isAcronym, int from) const
{
    if (const auto defined = m_names[from].defined.find(name); defined != m_names[from].defined.end())
        return defined->second;
    int found = none;
    double best = 0;
    for (int document = 0; document < count(m_names); ++document) {
        double score = !contains(m_names[document].own, name) ? 0 : document == from ? 3 : 2;
        for (const QStringList &title : m_names[document].titles) {
            if (isPartOf(name, title))
                score = std::max(score, double(name.size()) / double(title.size()));
            else if (isAcronym && hasInitials(title, name[0]))
                score = std::max(score, 0.5);
        }
        found = score > best ? document : score == best ? none : found;
        best = std::max(best, score);
    }
    return found;
}

std::vector<DocumentMention> DocumentNames::mentionsIn(const Words &words, int from) const
{
    static const WordList &own = wordList("this");
    std::vector<DocumentMention> mentions;
    for (int at = 0; at < count(words); ++at) {
        Range name = nameAt(words, at);
        // "See MSA": the first word of a sentence has a capital anyway.
        if (at == 0 && name.size() == 2 && isAcronym(words[1]))
            continue;
        if (const QStringList keys = keysOfName(words, name); !keys.isEmpty()) {
            int document = own.matchBefore(words, at) ? from : none;
            if (document == none && words[at].text[0].isLower() && at + 1 < count(words) &&
                !isSmall(words[at + 1])) {
                document = documentCalled(keysOf(words, {at, at + 2}), false, from);
                name.end += document == none ? 0 : 1;
            }
            if (document == none)
                document = documentCalled(keys, name.size() == 1 && isAcronym(words[at]), from);
            if (document != none)
                mentions.push_back({{words[at].span.begin, words[name.end - 1].span.end}, document});
        }
        at = std::max(at, name.end - 1);
    }
    return mentions;
}

/// The words between a citation and the name after it: "(Fees) of the", "to the", ", second paragraph, of
/// the".
bool leadsToName(Words words, const Citation &citation)
{
    if (!words.empty() && isQuotationMark(words.back()))
        words.pop_back();
    static const WordList &of = wordList("of");
    constexpr int longestAside = 7;
    int lead = count(words) - 1;
    lead -= lead > 0 && !of.has(words, lead) && wordList("determiners").has(words, lead) ? 1 : 0;
    const bool isAside = lead > 1 && lead <= longestAside && words[0].isMark() && words[lead - 1].isMark();
    return (of.has(words, lead) && (lead == 0 || isAside)) ||
           (lead == 0 && citation.steps[0].level == CitationStep::Level::Annex);
}

} // namespace

std::vector<DocumentMention> mentionsOfDocuments(const LegalText &text)
{
    const DocumentNames names(text);
    std::vector<DocumentMention> mentions;
    for (int at = 0; at < count(text.sentences); ++at) {
        const Sentence &sentence = text.sentences[at];
        for (const DocumentMention &mention :
             names.mentionsIn(text.wordsOf(sentence.span), text.documentOf(sentence.provision)))
            mentions.push_back({mention.span, mention.document, at});
    }
    return mentions;
}

int documentCitedBy(const LegalText &text, const Citation &citation)
{
    constexpr int reach = 100;
    int document = none;
    for (const DocumentMention &mention : inSentence(text.mentions, citation.sentence)) {
        const Span after{citation.span.end, mention.span.begin};
        const Span before{mention.span.end, citation.span.begin};
        // "MSA Section 5", "Ley 24.240, art. 5"
        const bool isBefore = before.length() >= 0 && before.length() <= 2 &&
                              (text.quote(before).isEmpty() ||
                               (text.quote(before) == u"," && text.text[before.begin - 1].isDigit()));
        if (isBefore ||
            (after.length() > 0 && after.length() <= reach && leadsToName(text.wordsOf(after), citation)))
            document = mention.document;
    }
    const bool isOwn = citation.document == Citation::Document::Own ||
                       document == text.documentOf(text.sentences[citation.sentence].provision);
    return isOwn ? none : document;
}

} // namespace fl
