// Each step builds on those before it: the headings, then the items and sentences under them, then what the
// sentences cite, count and define.

#include "model/text/legal_text.h"

#include "model/language/idiom.h"
#include "model/language/word_lists.h"
#include "model/text/cutting.h"
#include "model/text/definitions.h"
#include "model/text/document_texts.h"
#include "model/text/missing_citations.h"
#include "model/text/naming.h"
#include "model/text/redactions.h"
#include "model/text/resolution.h"

#include <QSet>

namespace fl {

namespace {

QString legalWordsOf(const Regulation &regulation)
{
    QString text(regulation.text.size(), u' ');
    const auto keep = [&](Span span) {
        std::copy_n(regulation.text.cbegin() + span.begin, span.length(), text.begin() + span.begin);
    };
    std::ranges::for_each(regulation.legalLines, keep);
    for (const Heading &heading : regulation.headings)
        keep(heading.titleSpan);
    return text;
}

/// By lines from all over the text, since its first ones are often names and addresses. Portuguese and French
/// share many small words with Spanish, but not these.
void findLanguage(const std::vector<Span> &lines, LegalText &text)
{
    static const WordList &telling = wordList("telling words");
    constexpr int sampledLines = 60;
    constexpr int sampledLength = 400;
    int lead = 0;
    int words = 0;
    int told = 0;
    std::vector<Span> filled;
    std::ranges::copy_if(lines, std::back_inserter(filled), [](Span line) { return line.length() > 1; });
    for (int line = 0; line < count(filled); line += count(filled) / sampledLines + 1) {
        const QStringView start =
            QStringView(text.text).sliced(filled[line].begin, std::min(filled[line].length(), sampledLength));
        if (const std::optional<Language> language = languageOfText(start))
            lead += language == Language::English ? 1 : -1;
        for (const Word &word : splitWords(start)) {
            words += word.key[0].isLetter() ? 1 : 0;
            told += telling.has(word.key) ? 1 : 0;
        }
    }
    text.language =
        lead == 0 ? std::nullopt : std::optional(lead > 0 ? Language::English : Language::Spanish);
    text.isForeign = words >= 40 && 40 * told < words;
}

void markAmendments(LegalText &text)
{
    static const WordList &amends = wordList("amends");
    QSet<int> headings;
    for (const Sentence &sentence : text.sentences) {
        const Words words = text.wordsOf(sentence.span);
        for (int at = 0; at < count(words); ++at) {
            // "unless this Agreement is amended" amends nothing.
            const int length = amends.match(words, at).length;
            const auto isCondition = [](const Word &word) {
                return QStringList{"if", "unless", "until", "when", "as", "this", "these"}.contains(word.key);
            };
            if (length > 0 &&
                std::none_of(words.begin() + std::max(at - 5, 0), words.begin() + at, isCondition))
                headings += text.provisions[sentence.provision].heading;
        }
    }
    for (Provision &provision : text.provisions)
        provision.amends =
            (provision.heading != none && headings.contains(provision.heading)) ||
            wordList("history").occursIn(splitWords(provision.caption)) ||
            (provision.parent != none && text.provisions[provision.parent].kind == Provision::Kind::Annex &&
             text.provisions[provision.parent].amends);
}

LegalText analysed(const Regulation &regulation)
{
    LegalText text{legalWordsOf(regulation)};
    findLanguage(regulation.legalLines, text);
    cutIntoSentences(regulation, text);
    markAmendments(text);
    text.redactions = redactionsIn(text);
    resolveCitations(text);
    markMissingCitations(regulation, text);
    text.style = styleOf(regulation, text);
    findTerms(text);
    return text;
}

} // namespace

QString LegalText::quote(Span span) const
{
    return text.mid(span.begin, span.length()).simplified();
}

Words LegalText::wordsOf(Span span) const
{
    return splitWords(QStringView(text).sliced(span.begin, span.length()), span.begin);
}

QString LegalText::wholeSentence(int sentence) const
{
    // Each item repeats its lead-in, so one of any length would make the text grow as its square.
    constexpr int longestLeadIn = 2000;
    QStringList parts;
    for (int at = sentence; at != none; at = sentences[at].leadIn) {
        const Sentence &one = sentences[at];
        const bool isCut = at != sentence && one.span.length() > longestLeadIn;
        parts.prepend(isCut ? u'…' + quote({one.span.end - longestLeadIn, one.span.end}) : quote(one.span));
        if (one.leadIn != none && one.mark.length() > 0)
            parts.prepend(quote(one.mark));
    }
    return parts.join(u' ');
}

bool LegalText::hasRedaction(Span span) const
{
    const auto first = std::ranges::lower_bound(redactions, span.begin);
    return first != redactions.end() && *first < span.end;
}

int LegalText::sentenceAt(int offset) const
{
    const auto found =
        std::ranges::upper_bound(sentences, offset, {}, [](const Sentence &one) { return one.span.end; });
    return found != sentences.end() && found->span.begin <= offset
               ? static_cast<int>(found - sentences.begin())
               : none;
}

int LegalText::articleAround(int provision) const
{
    while (provisions[provision].kind == Provision::Kind::Item)
        provision = provisions[provision].parent;
    return provision;
}

int LegalText::documentOf(int provision) const
{
    const auto next = std::ranges::upper_bound(documents, provision, {}, &DocumentText::firstProvision);
    return std::max(static_cast<int>(next - documents.begin()) - 1, 0);
}

const DocumentMention *LegalText::mentionAt(int offset) const
{
    const auto found = std::ranges::lower_bound(mentions, offset, {},
                                                [](const DocumentMention &one) { return one.span.begin; });
    return found != mentions.end() && found->span.begin == offset ? &*found : nullptr;
}

std::vector<bool> LegalText::enacted() const
{
    constexpr int leastArticles = 3;
    std::vector<bool> isEnacted(provisions.size(), true);
    for (int whole = 0; whole < count(provisions); whole = provisions[whole].end) {
        const auto own = std::span(provisions).subspan(whole, provisions[whole].end - whole);
        if (std::ranges::count(own, Provision::Kind::Article, &Provision::kind) >= leastArticles)
            std::fill_n(isEnacted.begin() + whole,
                        std::ranges::find(own, Provision::Kind::Article, &Provision::kind) - own.begin(),
                        false);
    }
    return isEnacted;
}

const LegalText &legalTextOf(const Regulation &regulation)
{
    return regulation.derived.get<LegalText>([&regulation] {
        return regulation.documents.size() > 1 || regulation.earlierBegin != none
                   ? textOfDocuments(regulation, analysed)
                   : analysed(regulation);
    });
}

} // namespace fl
