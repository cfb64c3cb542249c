// With many findings the writing turns terse: a clause is quoted once, and only the first
// timelines are drawn.

#include "views/report/finding_pages.h"

#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/tr.h"
#include "views/report/quoting.h"
#include "views/report/story_pages.h"
#include <span>

namespace fl::memorandum {
namespace {

// What keeps the report on a large law to a length that someone will read. Each cut is stated where it is
// made.
/// Up to this many findings, each stands alone, with all its quotations and timelines.
constexpr int fewFindings = 8;
constexpr int mostTimelines = 12;
constexpr int mostTimelinesOfAFinding = 4;
constexpr int mostQuotations = 120;

/// Of those that one mend clears, the first stands for all.
std::span<const NumberedFinding> shownOf(const Group &group)
{
    return std::span(group).first(group.front().finding->commonMend ? 1 : group.size());
}

class FindingWriter
{
public:
    FindingWriter(Typesetter &out, const Report &report, const Mends &mends, Storyteller &teller, bool terse)
        : m_out(out), m_report(report), m_regulation(*report.theory->regulation), m_mends(mends),
          m_teller(teller), m_terse(terse)
    {
    }

    void write(const Group &group, const Cancellation &cancelled)
    {
        const NumberedFinding &first = group.front();
        if (group.size() > 1) {
            const Ink ink = first.ink();
            const QString heading =
                Tr::tr("Findings %1 to %2 have one cause")
                    .arg(QString::number(first.number), QString::number(group.back().number));
            m_out.add({.cells = {{{{heading, Face::Heading, ink}, {first.explanation.cause}}}},
                       .gap = 16,
                       .frame = TextBlock::Frame::Box,
                       .ink = ink,
                       .keepWithNext = true});
        }
        for (const NumberedFinding &entry : shownOf(group)) {
            if (cancelled.isRequested())
                return;
            const bool leads = &entry == &first;
            const auto mends = m_mends.find(static_cast<int>(entry.finding - m_report.findings.data()));
            const bool isMended = mends != m_mends.end() && !mends->second.empty();
            explainEntry(entry, !isMended && (leads || entry.explanation.hint != first.explanation.hint));
            quote(entry);
            if (leads || !m_terse)
                showEvidence(*entry.finding);
            if (isMended)
                listMends(mends->second);
        }
        if (!first.finding->commonMend)
            return;
        std::vector<std::pair<int, const Finding *>> numbered;
        for (const NumberedFinding &entry : group)
            numbered.emplace_back(entry.number, entry.finding);
        m_out.paragraph({describeFolded(m_regulation, numbered)}, 10);
    }

private:
    void explainEntry(const NumberedFinding &entry, bool withHint)
    {
        const Explanation &words = entry.explanation;
        const QString heading = Tr::tr("Finding %1. %2").arg(QString::number(entry.number), words.title);
        m_out.add(
            {.cells = {{{{heading, Face::Heading}}}, {{{entry.standing(), Face::Heading, entry.ink()}}, 90}},
             .gap = 16,
             .keepWithNext = true,
             .anchor = entry.number});
        m_out.paragraph({words.message}, 3);
        m_out.paragraph({words.assumes.join(u' ')}, 3);
        if (withHint)
            m_out.paragraph({words.hint}, 3);
        m_out.paragraph({words.agents}, 3);
        if (!entry.finding->minimal)
            m_out.paragraph(
                {Tr::tr("A check was undecided, so fewer rules than those named may be to blame."),
                 Face::Remark},
                3);
        if (!m_report.secondEngine.isEmpty())
            m_out.paragraph(
                {entry.finding->confirmedBy.isEmpty()
                     ? Tr::tr("Found by %1, and not confirmed by %2.")
                           .arg(m_report.engine, m_report.secondEngine)
                     : Tr::tr("%1 and %2 agree on this.").arg(m_report.engine, entry.finding->confirmedBy),
                 Face::Remark},
                3);
    }

    void quote(const NumberedFinding &entry)
    {
        if (entry.finding->action != none && entry.finding->clauses.empty()) {
            const ActionDecl &action = m_regulation.actions[entry.finding->action];
            const Heading *article = m_regulation.articleOf(action);
            quotation(action, capitalized(wordsOf(action.name)), article ? article->legalText : QString(), {},
                      true);
        }
        std::map<int, std::vector<int>> quotedUnder;
        std::pair<int, QString> previous{none, {}};
        for (const int index : entry.finding->clauses) {
            const Clause &clause = m_regulation.clauses[index];
            if (m_terse && (m_quoted.contains(index) || count(m_quoted) >= mostQuotations)) {
                quotedUnder[m_quoted.contains(index) ? m_quoted[index] : none].push_back(index);
                continue;
            }
            m_quoted[index] = entry.number;
            const std::pair quoted{clause.heading, legalTextOfClause(m_regulation, index)};
            quotation(clause, citeAlone(m_regulation, {index}), quoted.second,
                      readClause(m_regulation, clause),
                      quoted != std::exchange(previous, quoted) || !m_regulation.articleOf(clause));
        }
        QStringList pointers;
        for (const auto &[number, clauses] : quotedUnder) {
            if (number != none)
                pointers << Tr::tr("For the text of %1, see finding %2.")
                                .arg(cite(m_regulation, clauses), QString::number(number));
        }
        m_out.paragraph({pointers.join(' '), Face::Remark, Ink::Grey}, 3);
    }

    void quotation(const Statement &statement, const QString &name, const QString &legalText,
                   const QString &reading, bool withArticle)
    {
        TextCell cell;
        if (const Heading *article = m_regulation.articleOf(statement); withArticle) {
            cell.passages.push_back(
                {article ? headingOf(m_regulation, statement.heading) : name, Face::SmallStrong});
            cell.passages.push_back({legalText, Face::Quote, Ink::Black, 1});
        }

        if (!reading.isEmpty())
            cell.passages.push_back({Tr::tr("Read as: %1").arg(reading), Face::Small, Ink::Blue, 3});
        m_out.add(
            {.cells = {cell}, .gap = withArticle ? 7.0 : 3.0, .indent = 12, .frame = TextBlock::Frame::Bar});
    }

    void showEvidence(const Finding &finding)
    {
        if (!finding.evidence.empty() && (!m_terse || m_timelines < mostTimelines))
            m_timelines +=
                writeStory(m_out, m_teller, finding.evidence, m_terse ? 2 : mostTimelinesOfAFinding);
    }

    void listMends(const std::vector<Mend> &mends)
    {
        m_out.paragraph({Tr::tr("Ways to mend it"), Face::SmallStrong, Ink::Green}, 10, true);
        m_out.paragraph(
            {Tr::tr("Each was checked: it removes this finding and adds none."), Face::Remark, Ink::Grey}, 1,
            true);
        for (int i = 0; i < count(mends); ++i) {
            const QString wording =
                mends[i].wording.isEmpty() ? QString() : Tr::tr("“%1”").arg(mends[i].wording);
            m_out.add({.cells = {{{{QString("%1)").arg(QChar(u'a' + i)), Face::Small}}, 14},
                                 {{{mends[i].change, Face::Small}, {wording, Face::Quote, Ink::Black, 1}}}},
                       .gap = 3,
                       .indent = 2});
        }
    }

    Typesetter &m_out;
    const Report &m_report;
    const Regulation &m_regulation;
    const Mends &m_mends;
    Storyteller &m_teller;
    bool m_terse;
    /// For each clause, the finding under which it is quoted.
    std::map<int, int> m_quoted;
    int m_timelines = 0;
};

} // namespace

void writeFindings(Typesetter &out, const Report &report, const std::vector<Group> &groups,
                   const Mends &mends, Storyteller &teller, const Cancellation &cancelled)
{
    if (groups.empty()) {
        if (report.example && report.theory->regulation->unreviewed.empty()) {
            out.section(Tr::tr("An example of legal behaviour"));
            writeStory(out, teller, {*report.example});
        }
        return;
    }
    int shown = 0;
    for (const Group &group : groups)
        shown += count(shownOf(group));
    const bool terse = shown > fewFindings;
    out.section(Tr::tr("Findings"));
    if (terse)
        out.paragraph(
            {Tr::tr(
                 "To keep this report short, a clause is quoted only under the first finding that names it, "
                 "and no more than %1 are quoted. Timelines and mends are given for the first findings. "
                 "The workbench shows them all.")
                 .arg(mostQuotations),
             Face::Remark, Ink::Grey},
            6, true);
    FindingWriter writer(out, report, mends, teller, terse);
    for (const Group &group : groups)
        writer.write(group, cancelled);
}

} // namespace fl::memorandum
