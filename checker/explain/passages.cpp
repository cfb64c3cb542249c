// A long sentence is cut at a space on each side of the words in question.

#include "checker/explain/passages.h"

#include "model/prose/sources.h"
#include "model/tr.h"

namespace fl {

std::vector<TextPassage> passagesOf(const Regulation &regulation, const Finding &finding)
{
    const LegalText &text = legalTextOf(regulation);
    std::vector<int> sentences;
    for (const int clause : finding.clauses) {
        const int own = sourcesOf(regulation).ofClause[clause];
        const int heading = regulation.clauses[clause].heading;
        const Range range = own != none       ? Range{own, own + 1}
                            : heading != none ? text.sentencesOfHeading[heading]
                                              : Range();
        for (int sentence = range.begin; sentence < range.end; ++sentence)
            sentences.push_back(sentence);
    }
    sortUnique(sentences);
    std::vector<TextPassage> passages;
    passages.reserve(sentences.size());
    for (const int sentence : sentences)
        passages.push_back({text.sentences[sentence].provision, sentence, text.sentences[sentence].span});
    return passages;
}

QString legalTextOfClause(const Regulation &regulation, int clause)
{
    // A short article is better read whole.
    constexpr int shortArticle = 400;
    const Heading *article = regulation.articleOf(regulation.clauses[clause]);
    const int sentence = article != nullptr && article->legalText.size() <= shortArticle
                             ? none
                             : sourcesOf(regulation).ofClause[clause];
    return sentence != none     ? legalTextOf(regulation).wholeSentence(sentence)
           : article != nullptr ? article->legalText
                                : QString();
}

bool isInOwnWords(const Regulation &regulation, const std::vector<int> &clauses)
{
    return std::ranges::any_of(
        clauses, [&regulation](int clause) { return quotesText(regulation, regulation.clauses[clause]); });
}

QString wholeText(const LegalText &text, const TextPassage &passage)
{
    if (passage.sentence == none)
        return text.quote(text.provisions[passage.provision].head);
    // A text with no full stop is one sentence, which each of its remarks would repeat.
    constexpr int longest = 20000;
    if (passage.words.length() == 0 || text.sentences[passage.sentence].span.length() <= longest)
        return text.wholeSentence(passage.sentence);
    const Quotation around = quotationOf(text, passage);
    return around.before + around.words + around.after;
}

Quotation quotationOf(const LegalText &text, const TextPassage &passage)
{
    constexpr int context = 110;
    Span whole = passage.sentence == none ? text.provisions[passage.provision].head
                                          : text.sentences[passage.sentence].span;
    const Span words = passage.words.length() > 0 ? passage.words : Span{whole.begin, whole.begin};
    whole = {std::min(whole.begin, words.begin), std::max(whole.end, words.end)};
    Span shown{std::max(whole.begin, words.begin - context), std::min(whole.end, words.end + context)};
    while (shown.begin > whole.begin && shown.begin < words.begin && !text.text[shown.begin - 1].isSpace())
        ++shown.begin;
    while (shown.end < whole.end && shown.end > words.end && !text.text[shown.end].isSpace())
        --shown.end;
    Quotation quotation{text.quote({shown.begin, words.begin}), text.quote(words),
                        text.quote({words.end, shown.end})};
    if (!quotation.before.isEmpty() && text.text[words.begin - 1].isSpace())
        quotation.before += u' ';
    if (!quotation.after.isEmpty() && text.text[words.end].isSpace())
        quotation.after.prepend(u' ');
    if (shown.begin > whole.begin)
        quotation.before.prepend(u'…');
    if (shown.end < whole.end)
        quotation.after += u'…';
    return quotation;
}

QString titleOf(RemarkKind kind)
{
    switch (kind) {
    case RemarkKind::BrokenReference:
        return Tr::tr("A reference to nothing");
    case RemarkKind::MisdirectedReference:
        return Tr::tr("A reference to the wrong place");
    case RemarkKind::WordsAndFigures:
        return Tr::tr("Words and figures differ");
    case RemarkKind::UndefinedTerm:
        return Tr::tr("A term with no definition");
    case RemarkKind::UnusedTerm:
        return Tr::tr("A definition that nothing uses");
    case RemarkKind::DuplicateDefinition:
        return Tr::tr("A term defined twice");
    case RemarkKind::VariantName:
        return Tr::tr("Two names for one thing");
    case RemarkKind::Numbering:
        return Tr::tr("A slip in the numbering");
    case RemarkKind::Placeholder:
        break;
    }
    return Tr::tr("A blank to fill in");
}

QString describeCorrection(const Remark &remark)
{
    return remark.correction.isEmpty() ? QString()
                                       : Tr::tr("Likely correction: “%1”.").arg(remark.correction);
}

QString describeUnshown(const Remark &remark, int shown)
{
    const int more = count(remark.passages) - shown;
    return more <= 0   ? QString()
           : more == 1 ? Tr::tr("And 1 more place.")
                       : Tr::tr("And %1 more places.").arg(more);
}

} // namespace fl
