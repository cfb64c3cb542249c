// The related provisions come right after the reading, since they are what one looks here for.

#include "views/review/sentence_page.h"

#include "model/prose/reading.h"
#include "model/prose/sources.h"
#include "model/reading/coverage.h"
#include "model/reading/linking/answers.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/common/rich_text.h"
#include "views/draft/text_links.h"

namespace fl {

namespace {

constexpr int longestExcerpt = 220;

QString nameOfSentence(const LegalText &text, int sentence)
{
    return standingAlone(citeProvision(text, text.sentences[sentence].provision));
}

void addReading(RichText &page, const Regulation &regulation, int sentence)
{
    bool isRead = false;
    for (int clause = 0; clause < count(regulation.clauses); ++clause) {
        if (sourcesOf(regulation).ofClause[clause] != sentence)
            continue;
        page.add(
            (std::exchange(isRead, true) ? QString() : "<i>" + Tr::tr("Read as:").toHtmlEscaped() + "</i> ") +
                abridged(readClause(regulation, regulation.clauses[clause]), longestExcerpt).toHtmlEscaped() +
                u' ' + page.link("correct", clause, Tr::tr("Correct it")),
            3);
    }
    const Coverage::Status status = coverageOf(regulation).statuses[sentence];
    if (isRead || status > Coverage::Status::Unread)
        return;
    if (legalTextOf(regulation).sentences[sentence].isLeadIn)
        return page.text(Tr::tr("It is read with each item of its list."), Tone::Quiet, 3);
    if (status == Coverage::Status::Unread)
        page.text(Tr::tr("This sentence was not read, so it is not checked."), Tone::Warning, 3);
    else
        page.text(Tr::tr("No norm was found in this sentence."), Tone::Quiet, 3);
    page.add(page.link("correct", none, Tr::tr("Say what it means")), 1);
}

void addRelated(RichText &page, const Regulation &regulation, int sentence,
                std::span<const reading::Related> related)
{
    const LegalText &text = legalTextOf(regulation);
    const reading::Answers &answers = reading::answersOf(regulation);
    if (!related.empty())
        page.heading(Tr::tr("Related provisions"));
    for (const reading::Related &other : related) {
        const auto answer = answers.find(std::minmax(sentence, other.sentence));
        page.add("<b>" + page.link("go", other.sentence, nameOfSentence(text, other.sentence)) +
                 "</b> &middot; " +
                 (answer != answers.end() && answer->second
                      ? Tr::tr("about the same act").toHtmlEscaped()
                      : page.link("same", other.sentence, Tr::tr("Same act?"), Tone::Quiet)));
        page.text(abridged(text.quote(text.sentences[other.sentence].span), longestExcerpt), {}, 0);
    }
}

void addCited(RichText &page, const LegalText &text, int sentence)
{
    QStringList links;
    for (const Citation &citation : inSentence(text.citations, sentence)) {
        if (citation.outcome == Citation::Outcome::Found && citation.target != none)
            links += page.link("place", citation.target, standingAlone(citeProvision(text, citation.target)));
    }
    links.removeDuplicates();
    if (!links.isEmpty())
        page.add(Tr::tr("It cites: %1").toHtmlEscaped().arg(links.join(u", ")));
}

void addTerms(RichText &page, const LegalText &text, int sentence)
{
    bool hasHeading = false;
    for (const DefinedTerm &term : text.terms) {
        const int defining = term.definitions.empty() ? none : text.definitions[term.definitions[0]].sentence;
        if (defining == none || defining == sentence ||
            std::ranges::count(term.uses, sentence, &Usage::sentence) == 0)
            continue;
        if (!std::exchange(hasHeading, true))
            page.heading(Tr::tr("Defined terms"));
        page.add("<b>" + page.link("go", defining, term.name) + "</b>");
        page.text(abridged(text.quote(text.sentences[defining].span), longestExcerpt), {}, 0);
    }
}

} // namespace

QString sentencePage(const Regulation &regulation, int sentence, std::span<const reading::Related> related,
                     int chosen, const QPalette &palette)
{
    RichText page(palette);
    if (sentence == none) {
        page.text(Tr::tr("Click a sentence to see how it was read, and the provisions that bear on it."),
                  Tone::Quiet, 0);
        return page.html;
    }
    const LegalText &text = legalTextOf(regulation);
    page.heading(nameOfSentence(text, sentence), 0);
    if (chosen == sentence)
        page.text(Tr::tr("Now click the other sentence."), Tone::Accent);
    else if (chosen != none)
        page.add("<b>" +
                 page.link("same", chosen,
                           Tr::tr("This is about the same act as the sentence in %1")
                               .arg(citeProvision(text, text.sentences[chosen].provision))) +
                 "</b>");
    if (chosen != none)
        page.add(page.link("forget", 0, Tr::tr("Cancel"), Tone::Quiet), 1);
    addReading(page, regulation, sentence);
    addCited(page, text, sentence);
    addRelated(page, regulation, sentence, related);
    if (chosen == none)
        page.add(page.link("choose", sentence, Tr::tr("Another sentence is about the same act…")));
    addTerms(page, text, sentence);
    return page.html;
}

} // namespace fl
