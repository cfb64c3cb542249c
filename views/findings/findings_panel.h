// The verdict, the list of what the check found, and the explanation of the line that is picked.

#pragma once

#include "checker/explain/story.h"
#include "views/findings/checking.h"
#include "views/findings/findings_model.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QLineEdit;
class QTextBrowser;
class QTreeView;

namespace fl {

class EntryDelegate;
class QuestionBar;

class FindingsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit FindingsPanel(Checking &checking, QWidget *parent = nullptr);

    /// With `reveal`, the editor is asked to show its first clause.
    void pickFinding(int finding, bool reveal = true);
    void pickRemark(int remark, bool reveal = true);
    /// Beside the legal text alone it points to sentences and not to clauses, and tells the story itself.
    void setBesideText(bool isBeside);
    /// Picks the next (+1) or the previous (-1) error, warning or undecided check.
    void step(int direction);
    /// Names the picked line from one check to the next. Empty if none is picked.
    const QString &pickedKey() const { return m_pickedKey; }
    /// Of the picked line.
    std::vector<Evidence> evidence() const;
    std::vector<int> clauses() const;
    /// Null if the line is no finding.
    const Finding *finding() const;

signals:
    /// Another line is picked, or the same line of a new report.
    void picked();
    /// The user picked a finding or a line that has a timeline or, if `insists`, asked for that timeline.
    void timelineWanted(bool insists);
    /// Something of the picked line should be brought into view, or have the caret.
    void shown(int offset);
    void jumped(fl::Span span);
    void message(const QString &text);

protected:
    void changeEvent(QEvent *event) override;

private:
    ListEntry current() const;
    void pick(const QModelIndex &source);
    bool pickFirstOf(const QStringList &keys);
    void expand();
    void showResults();
    void showPicked();
    void showExplanation();
    std::optional<Span> placeOfPicked() const;
    void followLink(const QUrl &link);
    std::vector<Assumed> openQuestions() const;
    void answer(bool isYes);
    void markPicked();
    void tellStory();
    void applyMend(const Mend &mend, bool withText);
    void askForReason(int index);

    Checking &m_checking;
    /// What the list shows.
    std::shared_ptr<const Report> m_report;
    QStringList m_places;
    FindingsModel m_model;
    QSortFilterProxyModel m_filter;
    QLineEdit *m_filterText;
    QTreeView *m_list;
    EntryDelegate *m_delegate;
    QTextBrowser *m_explanation;
    QuestionBar *m_question;
    QString m_page;
    bool m_isBesideText = false;
    BackgroundJob m_teller;
    /// Of the line with this key in this report.
    std::vector<StoryPart> m_story;
    std::pair<std::shared_ptr<const Report>, QString> m_told;
    /// Kept while its line is missing from a report that is still arriving.
    QString m_pickedKey;
    /// Whether the report is stale, and whether it is out of date.
    std::pair<bool, bool> m_staleness;
    /// A yes moves its finding up the list. These are the keys of the lines that followed it before.
    QStringList m_following;
    bool m_rebuilding = false;
    bool m_reveals = true;
};

} // namespace fl
