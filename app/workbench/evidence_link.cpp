// The timeline may show an older report than the latest, and then its clauses are not marked in the editor.

#include "app/workbench/evidence_link.h"

#include "views/automaton/automaton_panel.h"
#include "views/editor/editor.h"
#include "views/findings/findings_panel.h"
#include "views/timeline/timeline_panel.h"

#include <QApplication>

namespace fl {

EvidenceLink::EvidenceLink(Checking &checking, FindingsPanel &findings, TimelinePanel &timeline,
                           AutomatonPanel &automaton, Editor &editor)
    : m_checking(checking), m_findings(findings), m_timeline(timeline), m_automaton(automaton),
      m_editor(editor)
{
    connect(&findings, &FindingsPanel::picked, this, &EvidenceLink::refresh);
    connect(&timeline, &TimelinePanel::clausesLit, this, &EvidenceLink::light);
    connect(&timeline, &TimelinePanel::timelineShown, &automaton, &AutomatonPanel::showTimeline);
    connect(&timeline, &TimelinePanel::momentChanged, &automaton, &AutomatonPanel::setMoment);
    connect(&automaton, &AutomatonPanel::declarationActivated, this, [this](Span span) {
        if (m_report && m_report == m_checking.report())
            m_editor.select(m_checking.place(span), false);
    });
}

void EvidenceLink::setWanted(bool wanted)
{
    m_wanted = wanted;
    m_checking.mark(Layer::Lit, wanted && m_report == m_checking.report() ? m_lit : std::vector<int>(),
                    Tone::Accent);
    refresh();
}

void EvidenceLink::refresh()
{
    const bool sameLine = m_key == m_findings.pickedKey();
    // Each partial report would start the same timeline over.
    const bool arriving = m_report && m_checking.report() && m_checking.isRunning();
    if (!m_wanted || (sameLine && (m_report == m_checking.report() || arriving)))
        return;
    m_report = m_checking.report();
    m_key = m_findings.pickedKey();
    light({});
    m_automaton.setTheory(m_report ? m_report->theory : nullptr);
    m_timeline.setBackend(m_checking.options().backend);
    const Finding *finding = m_findings.finding();
    m_automaton.showConcern(m_findings.clauses(), finding != nullptr ? finding->action : none);
    if (const std::vector<Evidence> evidence = m_findings.evidence(); evidence.empty() && finding == nullptr)
        m_timeline.clear();
    else
        m_timeline.showEvidence(*m_report, evidence);
}

void EvidenceLink::light(const std::vector<int> &clauses)
{
    m_lit = m_report == m_checking.report() ? clauses : std::vector<int>();
    m_checking.mark(Layer::Lit, m_wanted ? m_lit : std::vector<int>(), Tone::Accent);
    // The text must never scroll away from under someone who is typing.
    const std::vector<TextMark> &marks = m_checking.draft().annotations().marks(Layer::Lit);
    if (!marks.empty() && m_timeline.isAncestorOf(QApplication::focusWidget()))
        m_editor.scrollTo(marks.front().span.begin);
}

} // namespace fl
