// Reading a whole text takes a while, so only the finding's own articles are read, if they show it by
// themselves. Where the drafter wrote the clauses, the reader may miss what a wording says, so there it only
// tells whether an old figure is left standing.

#include "checker/checks/mends/new_review.h"

#include "model/prose/sources.h"
#include "model/reading/afresh.h"
#include "model/syntax/reader.h"

namespace fl {

NewReview::NewReview(const Report &report, int finding, CheckOptions options, Cancellation cancelled)
    : m_regulation(*report.theory->regulation), m_options(std::move(options)),
      m_cancelled(std::move(cancelled))
{
    m_options.crossCheck.reset();
    m_options.notes = false;
    const LegalText &text = legalTextOf(m_regulation);
    for (const int clause : report.findings[finding].clauses) {
        const int heading = m_regulation.clauses[clause].heading;
        m_isRead = m_isRead || m_regulation.markOf(m_regulation.clauses[clause]) != nullptr;
        if (const int sentence = sourcesOf(m_regulation).ofClause[clause]; sentence != none) {
            m_sentences.emplace_back(heading, sentence - text.sentencesOfHeading[heading].begin);
            m_headings.push_back(heading);
        }
    }
}

bool NewReview::speaksAgainst(const Mend &mend)
{
    const bool isFigure = mend.kind == Mend::Kind::Term || mend.kind == Mend::Kind::Amount;
    if (!mend.ofText || mend.kind == Mend::Kind::Removal || m_sentences.empty() || !(m_isRead || isFigure))
        return false;
    if (!m_isInArticles)
        m_isInArticles = mayFindIn(m_regulation, m_headings);
    if (!*m_isInArticles && !m_isRead)
        return false;
    const Regulation mended = readRegulation(spliced(m_regulation.text, {*mend.ofText}));
    return (!isFigure && citesAmiss(mended, {mend.ofText->span.begin, mend.ofText->end()})) ||
           mayFindIn(mended, *m_isInArticles ? m_headings : std::vector<int>());
}

std::vector<int> NewReview::sentencesIn(const Regulation &draft) const
{
    const int added = count(draft.headings) - count(m_regulation.headings);
    std::vector<int> sentences;
    for (const auto &[heading, place] : m_sentences)
        sentences.push_back(legalTextOf(draft).sentencesOfHeading[heading + added].begin + place);
    return sentences;
}

bool NewReview::citesAmiss(const Regulation &mended, Span words) const
{
    const LegalText &text = legalTextOf(mended);
    const std::vector<int> sentences = sentencesIn(mended);
    bool cites = false;
    for (const Citation &citation : text.citations) {
        if (!words.covers(citation.span.begin))
            continue;
        cites = true;
        if (citation.target != none && std::ranges::any_of(sentences, [&](int sentence) {
                const Range held = text.provisions[citation.target].sentences;
                return held.begin <= sentence && sentence < held.end;
            }))
            return false;
    }
    return cites;
}

bool NewReview::mayFindIn(const Regulation &draft, const std::vector<int> &headings) const
{
    const auto read = std::make_shared<const Regulation>(readAfresh(draft, {}, headings));
    const std::vector<int> sentences = sentencesIn(*read);
    const std::vector<int> &sources = sourcesOf(*read).ofClause;
    CheckOptions options = m_options;
    options.switchedOff.clear();
    for (int clause = 0; clause < count(read->clauses); ++clause) {
        if (!contains(sentences, sources[clause]))
            options.switchedOff += read->clauses[clause].label.text;
    }
    const std::optional<Report> report = check(read, options, {}, m_cancelled, {}).report;
    const auto namesThemAll = [&](const Finding &finding) {
        return std::ranges::all_of(sentences, [&](int sentence) {
            return std::ranges::any_of(finding.clauses,
                                       [&](int clause) { return sources[clause] == sentence; });
        });
    };
    return !report || !report->complete || !report->undecided.empty() ||
           std::ranges::any_of(report->findings, namesThemAll);
}

} // namespace fl
