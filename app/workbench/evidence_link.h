// Keeps the timeline on the picked finding, and the editor and the automaton on the timeline's cursor.

#pragma once

#include "views/findings/checking.h"

namespace fl {

class AutomatonPanel;
class Editor;
class FindingsPanel;
class TimelinePanel;

class EvidenceLink : public QObject
{
    Q_OBJECT

public:
    EvidenceLink(Checking &checking, FindingsPanel &findings, TimelinePanel &timeline,
                 AutomatonPanel &automaton, Editor &editor);

    /// A timeline takes some work, which is not done while nothing shows it.
    void setWanted(bool wanted);

private:
    void refresh();
    void light(const std::vector<int> &clauses);

    Checking &m_checking;
    FindingsPanel &m_findings;
    TimelinePanel &m_timeline;
    AutomatonPanel &m_automaton;
    Editor &m_editor;
    /// What the timeline shows.
    std::shared_ptr<const Report> m_report;
    QString m_key;
    std::vector<int> m_lit;
    bool m_wanted = false;
};

} // namespace fl
