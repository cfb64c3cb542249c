// A term may be used thousands of times, so its uses share one note.

#include "views/draft/text_links.h"

#include "model/text/provision_names.h"

namespace fl {

namespace {

constexpr int longestNote = 500;

QString noteOn(const LegalText &text, int provision, Range sentences)
{
    QString words;
    for (int at = sentences.begin; at < sentences.end && words.size() < longestNote; ++at)
        words += text.quote(text.sentences[at].span) + u' ';
    return (standingAlone(citeProvision(text, provision)) + u' ' + text.provisions[provision].caption)
               .trimmed() +
           u'\n' + abridged(words.trimmed(), longestNote);
}

bool leadsSomewhere(const Citation &citation)
{
    return citation.outcome == Citation::Outcome::Found && citation.target != none;
}

} // namespace

QString abridged(const QString &words, int longest)
{
    if (words.size() <= longest)
        return words;
    const qsizetype space = words.lastIndexOf(u' ', longest);
    return words.left(space > 0 ? space : longest) + u'…';
}

Span placeOfProvision(const LegalText &text, int provision)
{
    const Provision &own = text.provisions[provision];
    return own.sentences.isEmpty() ? own.head : text.sentences[own.sentences.begin].span;
}

std::vector<TextMark> linkMarks(const LegalText &text)
{
    std::vector<TextMark> marks;
    for (const Citation &citation : text.citations) {
        if (leadsSomewhere(citation))
            marks.push_back({Layer::Link, citation.span, Tone::Accent,
                             noteOn(text, citation.target, text.provisions[citation.target].sentences)});
    }
    for (const DefinedTerm &term : text.terms) {
        const int sentence = term.definitions.empty() ? none : text.definitions[term.definitions[0]].sentence;
        if (sentence == none)
            continue;
        const QString note = noteOn(text, text.sentences[sentence].provision, {sentence, sentence + 1});
        for (const Usage &use : term.uses)
            marks.push_back({Layer::Link, use.span, Tone::Quiet, note});
    }
    return marks;
}

std::optional<Span> targetOfLink(const LegalText &text, int offset)
{
    // The citations of one list share their opening words, so each is told by its own number.
    const Citation *cited = nullptr;
    for (const Citation &citation : text.citations) {
        const auto hasIt = [offset](const CitationStep &step) { return step.number.covers(offset); };
        if (leadsSomewhere(citation) && citation.span.covers(offset) &&
            (!cited || std::ranges::any_of(citation.steps, hasIt)))
            cited = &citation;
    }
    if (cited)
        return placeOfProvision(text, cited->target);
    for (const DefinedTerm &term : text.terms) {
        if (!term.definitions.empty() &&
            std::ranges::any_of(term.uses, [offset](const Usage &use) { return use.span.covers(offset); }))
            return text.definitions[term.definitions[0]].span;
    }
    return {};
}

} // namespace fl
