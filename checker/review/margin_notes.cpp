// A margin is narrow, so a story is told once, beside the first passage, and each part of it in one line.

#include "checker/review/margin_notes.h"

#include "checker/checks/stories/storyteller.h"
#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/results/verdict.h"
#include "model/prose/sources.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

class MarginWriter
{
public:
    MarginWriter(const Report &report, const Cancellation &cancelled)
        : m_theory(*report.theory), m_regulation(*m_theory.regulation), m_text(legalTextOf(m_regulation)),
          m_teller(m_theory, cancelled)
    {
    }

    void add(const Finding &finding, bool withStory)
    {
        const Explanation explanation = explain(m_theory, finding);
        const std::vector<TextPassage> passages = passagesToMark(finding);
        const QStringList story = withStory ? storyOf(finding) : QStringList();
        for (const TextPassage &passage : passages) {
            QStringList lines{explanation.title, explanation.message + u' ' + explanation.agents};
            lines += explanation.assumes.join(u' ');
            lines += othersQuoted(passages, passage);
            lines += doubtsOnWording(finding);

            if (&passage == passages.data())
                lines += story;
            else if (!story.isEmpty())
                lines += Tr::tr("The comment on %1 tells how it happens.")
                             .arg(citeProvision(m_text, passages[0].provision));
            write(passage, lines);
        }
    }

    void add(const Remark &remark)
    {
        // Each of these has to be corrected wherever it stands. The others are mended in one place.
        const bool marksEach =
            remark.kind == RemarkKind::BrokenReference || remark.kind == RemarkKind::MisdirectedReference ||
            remark.kind == RemarkKind::WordsAndFigures || remark.kind == RemarkKind::VariantName;
        for (const TextPassage &passage : remark.passages) {
            if (&passage != remark.passages.data() &&
                !(marksEach && m_text.quote(passage.words) == m_text.quote(remark.passages[0].words)))
                continue;
            write(passage, {titleOf(remark.kind), remark.message + u' ' + describeCorrection(remark),
                            othersCited(remark.passages, passage)});
        }
    }

    std::vector<MarginNote> take() { return std::move(m_notes); }

private:
    void write(const TextPassage &passage, QStringList lines)
    {
        for (QString &line : lines)
            line = line.simplified();
        lines.removeAll(QString());
        const Span words = passage.words.length() > 0 ? passage.words
                           : passage.sentence != none ? m_text.sentences[passage.sentence].span
                                                      : headOf(m_text.provisions[passage.provision]);
        m_notes.push_back({words, lines});
    }

    Span headOf(const Provision &provision) const
    {
        return provision.isHeading && provision.heading != none
                   ? m_regulation.headings[provision.heading].line
                   : provision.head;
    }

    /// One for each clause: its sentence, or else all its article's text.
    std::vector<TextPassage> passagesToMark(const Finding &finding) const
    {
        std::map<std::pair<int, int>, TextPassage> passages;
        const auto addPassage = [&](int heading, int sentence) {
            const Range range = sentence != none  ? Range{sentence, sentence + 1}
                                : heading != none ? m_text.sentencesOfHeading[heading]
                                                  : Range();
            TextPassage &passage = passages[{heading, sentence}];
            passage.provision = sentence != none  ? m_text.sentences[sentence].provision
                                : heading != none ? m_text.provisionOfHeading[heading]
                                                  : 0;
            if (!range.isEmpty()) {
                passage.sentence = range.begin;
                passage.words = {m_text.sentences[range.begin].span.begin,
                                 m_text.sentences[range.end - 1].span.end};
            }
        };
        for (const int clause : finding.clauses)
            addPassage(m_regulation.clauses[clause].heading, sourcesOf(m_regulation).ofClause[clause]);
        if (finding.clauses.empty())
            addPassage(finding.action == none ? none : m_regulation.actions[finding.action].heading, none);
        std::vector<TextPassage> ordered;
        ordered.reserve(passages.size());
        for (const auto &[place, passage] : passages)
            ordered.push_back(passage);
        return ordered;
    }

    QStringList othersQuoted(const std::vector<TextPassage> &passages, const TextPassage &own) const
    {
        constexpr int mostQuoted = 2;
        constexpr int longest = 300;
        if (count(passages) > mostQuoted + 1)
            return {othersCited(passages, own)};
        QStringList lines;
        for (const TextPassage &other : passages) {
            if (&other == &own || other.sentence == none)
                continue;
            QString words = other.words == m_text.sentences[other.sentence].span ? wholeText(m_text, other)
                                                                                 : m_text.quote(other.words);
            if (count(words) > longest)
                words = words.left(longest).section(u' ', 0, -2) + u'…';
            lines += Tr::tr("%1 says: “%2”").arg(capitalized(citeProvision(m_text, other.provision)), words);
        }
        return lines;
    }

    QString othersCited(const std::vector<TextPassage> &passages, const TextPassage &own) const
    {
        constexpr int mostCited = 8;
        std::vector<int> provisions;
        provisions.reserve(passages.size());
        for (const TextPassage &other : passages)
            provisions.push_back(other.provision);
        sortUnique(provisions);
        std::erase(provisions, own.provision);
        const int more = count(provisions) - mostCited;
        provisions.resize(std::min(count(provisions), mostCited));
        if (provisions.empty())
            return {};
        return Tr::tr("See also %1.").arg(citeProvisions(m_text, provisions)) + u' ' +
               (more > 1    ? Tr::tr("And %1 more places.").arg(more)
                : more == 1 ? Tr::tr("And 1 more place.")
                            : QString());
    }

    QStringList doubtsOnWording(const Finding &finding) const
    {
        QStringList doubts;
        for (const Rewording &mark : m_regulation.rewordings) {
            if (mark.heading != none && std::ranges::any_of(finding.clauses, [&](int clause) {
                    return m_regulation.clauses[clause].heading == mark.heading;
                }))
                doubts += Tr::tr("This rests on an earlier wording of %1.")
                              .arg(citeProvision(m_text, m_text.provisionOfHeading[mark.heading]));
        }
        return doubts;
    }

    QStringList storyOf(const Finding &finding)
    {
        constexpr int mostStories = 40;
        constexpr int mostParts = 4;
        constexpr int toldAtEachEnd = 3;
        if (finding.evidence.empty() || ++m_stories > mostStories)
            return {};
        QStringList lines;
        for (const StoryPart &part : partsOf(m_theory, m_teller.tell(finding.evidence))) {
            QStringList events;
            for (const Event &event : part.events)
                events += event.text;
            if (count(events) > 2 * toldAtEachEnd + 1)
                events = events.first(toldAtEachEnd) + QStringList(QStringLiteral("[…]")) +
                         events.last(toldAtEachEnd);
            lines += part.heading + ": " + (events.isEmpty() ? part.closing : events.join(u' '));
        }
        return lines.mid(0, mostParts);
    }

    const Theory &m_theory;
    const Regulation &m_regulation;
    const LegalText &m_text;
    Storyteller m_teller;
    int m_stories = 0;
    std::vector<MarginNote> m_notes;
};

} // namespace

std::vector<MarginNote> marginNotesOf(const Report &report, const Cancellation &cancelled)
{
    MarginWriter writer(report, cancelled);
    for (const Finding &finding : report.findings) {
        if (!finding.accepted && !isBlank(*report.theory->regulation))
            writer.add(finding, true);
    }
    for (const Finding &note : report.notes) {
        if (note.isOfConflict() && !note.accepted)
            writer.add(note, false);
    }
    for (const Remark &remark : report.remarks) {
        if (!remark.accepted)
            writer.add(remark);
    }
    return writer.take();
}

} // namespace fl
