// Quotation marks and the letters of inline items are dropped. An aside that opens as an exception does stays
// in the sentence, between commas.

#include "model/reading/cutting/tokens.h"

#include "model/language/idiom.h"

#include <unordered_map>

namespace fl::reading {

namespace {

bool isQuotationMark(const Word &word)
{
    return word.key.size() == 1 && QStringView(u"\"“”«»‘*_[]").contains(word.key[0]);
}

/// A whole sentence in brackets is no aside.
bool isInBrackets(const Words &words)
{
    return std::ranges::find(words, QStringLiteral(")"), &Word::key) >=
           words.end() - std::min(2, count(words));
}

Word commaAt(Span span)
{
    return {QStringLiteral(","), QStringLiteral(","), span, true};
}

} // namespace

Tokens::Tokens(const LegalText &text, int sentence, Language language, bool alone) : language(language)
{
    constexpr int deepest = 4;
    std::vector<int> leadIns;
    for (int above = text.sentences[sentence].leadIn; !alone && above != none && count(leadIns) < deepest;
         above = text.sentences[above].leadIn)
        leadIns.insert(leadIns.begin(), above);
    for (const int leadIn : leadIns)
        add(text, leadIn);
    ownBegin = size();
    add(text, sentence);
    joinPhrases();
    const int provision = text.sentences[sentence].provision;
    for (int at = 0; at < size(); ++at) {
        const DocumentMention *mention = text.mentionAt(words[at].span.begin);
        m_tags[at].namesOtherDocument = mention != nullptr && mention->document != text.documentOf(provision);
    }
    for (const int each : {provision, text.articleAround(provision)})
        addSurroundings(idiomOf(language).words(text.provisions[each].caption, 0));
}

void Tokens::joinPhrases()
{
    for (int at = 0; at < size(); ++at) {
        const QString own =
            std::exchange(words[at].key, lexeme(at).verb.isEmpty() ? key(at) : folded(lexeme(at).verb));
        const WordList::Match phrase = match("phrases", at);
        words[at].key = own;
        for (int part = 0; part < phrase.length; ++part)
            m_tags[at + part].meaning = part == 0 ? &lexemeOf(phrase.value, language) : nullptr;
    }
}

void Tokens::addSurroundings(std::span<const Word> others)
{
    for (const Word &word : others) {
        addWord(word, true);
        if (isContent(size() - 1))
            surroundings.push_back(m_tags.back().lexeme);
        words.pop_back();
        m_tags.pop_back();
    }
}

const WordList &Tokens::listNamed(const char *name) const
{
    // The names are literals, so their addresses tell them apart.
    thread_local std::array<std::unordered_map<const char *, const WordList *>, 2> known;
    const WordList *&list = known[static_cast<int>(language)][name];
    return *(list = list != nullptr ? list : &wordList(name, language));
}

const QString &Tokens::key(int at) const
{
    static const QString nothing;
    return at >= 0 && at < size() ? words[at].key : nothing;
}

const Tag &Tokens::tag(int at) const
{
    static const Tag nothing{&lexemeOf({}, Language::English)};
    return at >= 0 && at < size() ? m_tags[at] : nothing;
}

bool Tokens::isContent(int at) const
{
    return tag(at).isContent;
}

bool Tokens::carriesMeaning(int at) const
{
    const Tag &own = tag(at);
    return key(at).size() > 1 && (key(at)[0].isLetter() || own.isName) && !key(at).endsWith(u'_') &&
           !own.isDeterminer && !own.isPreposition && !own.isCoordinator && !own.isPronoun &&
           !listNamed("auxiliaries").has(key(at)) && key(at) != u"be" && key(at) != u"have" &&
           !listNamed("modal verbs").has(key(at)) && !listNamed("relatives").has(key(at)) &&
           !listNamed("negations").has(key(at)) && !listNamed("subordinators").has(key(at)) &&
           !listNamed("fillers").has(key(at));
}

QString Tokens::keyOf(const Word &word, const Lexeme &lexeme) const
{
    if (language == Language::English)
        return listNamed("auxiliaries").valueOf(word.key).value_or(word.key);
    if (lexeme.is(Lexeme::Participle))
        return word.key.left(word.key.size() - (word.key.endsWith(u's') ? 2 : 1)) + u'o';
    // "El poder" and "el deber" are nouns.
    const bool isNoun = lexeme.is(Lexeme::Base) && tag(size() - 1).isDeterminer;
    if (lexeme.forms == 0 || isNoun ||
        (lexeme.isNoun && !listNamed("irregular forms").has(word.key) &&
         !listNamed("auxiliaries").has(lexeme.verb)))
        return word.key;
    return listNamed("auxiliaries").valueOf(folded(lexeme.verb)).value_or(folded(lexeme.verb));
}

void Tokens::addWord(Word word, bool opensSentence)
{
    // Only their accents tell these verbs from small words, and this conjunction from a pronoun.
    const bool isOtherWord =
        isAmong(word.text.toLower(), {u"está", u"están", u"esté", u"estén", u"dé", u"si"});
    const auto isIn = [&](const char *list) { return !isOtherWord && listNamed(list).has(word.key); };
    Tag own{.isDeterminer = isIn("articles and such") && word.text.toLower() != u"él",
            .isPreposition = isIn("prepositions"),
            .isCoordinator = isIn("coordinators"),
            .isPronoun =
                isIn("pronouns") && (!isIn("articles and such") || folded(word.text) != word.text.toLower())};
    const bool isSmallWord =
        own.isDeterminer || own.isPreposition || own.isCoordinator || own.isPronoun || isIn("relatives");
    own.lexeme = &lexemeOf(isSmallWord ? QString() : word.text.toLower(), language);
    // "3M" and "7UP" too.
    const bool hasCapital = word.text[0].isUpper() || (word.text[0].isDigit() && word.text.back().isUpper());
    own.isName = hasCapital && !isSmallWord && (!opensSentence || !own.lexeme->isKnown);
    word.key = keyOf(word, *own.lexeme);
    words.push_back(std::move(word));
    m_tags.push_back(std::move(own));
    m_tags.back().meaning = carriesMeaning(size() - 1) ? m_tags.back().lexeme : nullptr;
    m_tags.back().isContent = m_tags.back().meaning != nullptr;
}

/// After its closing bracket. It notes an aside that may matter.
int Tokens::endOfAside(const Words &all, int open)
{
    int end = open + 1;
    for (int depth = 1; end < count(all) && depth > 0; ++end)
        depth += all[end].key == u'(' ? 1 : all[end].key == u')' ? -1 : 0;
    const Range inside{open + 1, end - 1};
    const auto matters = [&](const Word &word) {
        Range rest{static_cast<int>(&word - all.data()), inside.end};
        return word.isFigure() || takeQuantity(all, rest, language) ||
               listNamed("denying subjects").has(word.key) || listNamed("negations").has(word.key) ||
               listNamed("condition openers").valueOf(word.key) == u"unless";
    };
    addSurroundings(std::span(all).subspan(open, end - open));
    if (inside.size() > 1 && std::any_of(all.begin() + inside.begin, all.begin() + inside.end, matters))
        asides.push_back({all[open].span.begin, all[end - 1].span.end});
    return end;
}

void Tokens::add(const LegalText &text, int sentence)
{
    const Span span = text.sentences[sentence].span;
    const Words all =
        idiomOf(language).words(QStringView(text.text).sliced(span.begin, span.length()), span.begin);
    const std::span<const Citation> citations = inSentence(text.citations, sentence);
    auto cited = citations.begin();
    const auto addWhole = [&](Range range, const char *key, Tag own) {
        own.lexeme = tag(none).lexeme;
        words.push_back({idiomOf(language).polished(joinWords(all, range)),
                         QLatin1String(key),
                         {all[range.begin].span.begin, all[range.end - 1].span.end},
                         all[range.begin].glued});
        m_tags.push_back(std::move(own));
    };
    const int first = size();
    for (int at = 0, bracketsOpen = 0; at < count(all);) {
        while (cited != citations.end() && cited->span.end <= all[at].span.begin)
            ++cited;
        Range rest{at, count(all)};
        if (cited != citations.end() && cited->span.begin <= all[at].span.begin) {
            const int index = static_cast<int>(&*cited - text.citations.data());
            const auto last = std::find_if(cited, citations.end(), [&](const Citation &other) {
                return other.span.begin >= cited->span.end;
            });
            while (rest.begin < rest.end && all[rest.begin].span.begin < cited->span.end)
                ++rest.begin;
            addWhole({at, rest.begin}, "citation_",
                     {.citations = {index, index + static_cast<int>(last - cited)}});
        } else if (std::optional<Quantity> quantity = takeQuantity(all, rest, language)) {
            const bool isAge =
                quantity->kind == Quantity::Kind::Term && quantity->unit == Unit::Year &&
                (matchBefore("before ages", size()) || listNamed("after ages").match(all, rest) ||
                 (key(size() - 1) == u"de" && lexeme(size() - 2).isPerson));
            addWhole({at, rest.begin},
                     isAge                                    ? "age_"
                     : quantity->kind == Quantity::Kind::Term ? "term_"
                                                              : "sum_",
                     {.quantity = quantity});
        } else if (all[at].key == u'(' &&
                   isAmong(listNamed("condition openers").match(all, at + 1).value, {u"if", u"unless"})) {
            addWord(commaAt(all[rest.begin++].span), false);
            ++bracketsOpen;
        } else if (at == 0 && all[at].isMark() && (all[at].key != u'(' || isInBrackets(all))) {
            while (rest.begin < rest.end && all[rest.begin].isMark())
                ++rest.begin;
        } else if (all[at].key == u'(') {
            rest.begin = endOfAside(all, at);
        } else if (++rest.begin; all[at].key == u')' && bracketsOpen > 0) {
            addWord(commaAt(all[at].span), false);
            --bracketsOpen;
        } else if (!isQuotationMark(all[at]) && all[at].key != u')') {
            Word word = all[at];
            // "esta obligado" has lost its accent.
            if (word.text == u"esta" && at + 1 < count(all) && all[at + 1].key.endsWith(u"do"))
                word.text = QStringLiteral("está");
            word.glued = word.glued && size() > first && (word.isMark() || !isQuotationMark(all[at - 1]));
            addWord(std::move(word), size() == first);
        }
        at = rest.begin;
    }
    while (size() > first && words.back().isMark()) {
        words.pop_back();
        m_tags.pop_back();
    }
}

Range Tokens::trimmed(Range range) const
{
    const auto isSpare = [this](int at) { return words[at].isMark() || tag(at).isCoordinator; };
    while (!range.isEmpty() && isSpare(range.begin))
        ++range.begin;
    while (!range.isEmpty() && isSpare(range.end - 1))
        --range.end;
    return range.isEmpty() ? Range{range.begin, range.begin} : range;
}

QString Tokens::text(Range range) const
{
    return idiomOf(language).polished(joinWords(words, range));
}

} // namespace fl::reading
