// The picked row is remembered by its key while the list is rebuilt. Clicks on the explanation's links are
// carried out here.

#include "views/findings/findings_panel.h"

#include "checker/checks/mends/applying.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/assumption_wording.h"
#include "model/reading/sentences/look_alikes.h"
#include "model/tr.h"
#include "views/common/failure_saver.h"
#include "views/common/prompt.h"
#include "views/findings/entries.h"
#include "views/findings/entry_delegate.h"
#include "views/findings/explanation_page.h"
#include "views/findings/question_bar.h"
#include "views/findings/verdict_banner.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBrowser>
#include <QTreeView>

namespace fl {

namespace {

using Kind = ListEntry::Kind;

QString placeName(const Draft &draft, Span span)
{
    const Section &section = draft.sections()[draft.sections().indexAt(span.begin)];
    if (section.kind >= SectionKind::Chapter)
        return section.caption();
    return Tr::tr("Line %1").arg(QStringView(draft.text()).left(span.begin).count(u'\n') + 1);
}

void collectDefects(const QAbstractItemModel &model, const QModelIndex &parent, QModelIndexList &found)
{
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QModelIndex index = model.index(row, 0, parent);
        const Kind kind = FindingsModel::entryAt(index).kind;
        if (kind == Kind::Problem || kind == Kind::Undecided || kind == Kind::Finding ||
            kind == Kind::Remark || index.data(FindingsModel::ConflictRole).toBool())
            found += index;
        collectDefects(model, index, found);
    }
}

} // namespace

FindingsPanel::FindingsPanel(Checking &checking, QWidget *parent)
    : QWidget(parent), m_checking(checking), m_filterText(new QLineEdit), m_list(new QTreeView),
      m_delegate(new EntryDelegate(this)), m_explanation(new QTextBrowser), m_question(new QuestionBar)
{
    m_filter.setSourceModel(&m_model);
    m_filter.setFilterRole(FindingsModel::SearchRole);
    m_filter.setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter.setRecursiveFilteringEnabled(true);
    m_filter.setAutoAcceptChildRows(true);
    m_filterText->setObjectName(QStringLiteral("findingsFilter"));
    m_filterText->setPlaceholderText(Tr::tr("Filter by article, name or word"));
    m_filterText->setAccessibleName(Tr::tr("Filter the findings"));
    m_filterText->setClearButtonEnabled(true);
    m_list->setObjectName(QStringLiteral("findings"));
    m_list->setAccessibleName(Tr::tr("Findings"));
    m_list->setModel(&m_filter);
    m_list->setItemDelegate(m_delegate);
    m_list->setHeaderHidden(true);
    m_list->setIndentation(12);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_explanation->setObjectName(QStringLiteral("explanation"));
    m_explanation->setAccessibleName(Tr::tr("Explanation"));
    m_explanation->setOpenLinks(false);
    m_explanation->setFrameShape(QFrame::NoFrame);
    m_explanation->document()->setDocumentMargin(10);
    setFocusProxy(m_list);

    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_list);
    splitter->addWidget(m_explanation);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({1500, 3500});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(new VerdictBanner(checking));
    layout->addWidget(m_filterText);
    layout->addWidget(splitter, 1);
    layout->addWidget(m_question);

    connect(&checking, &Checking::resultsChanged, this, &FindingsPanel::showResults);
    connect(&checking, &Checking::mendsArrived, this, &FindingsPanel::showExplanation);
    connect(m_question, &QuestionBar::answered, this, &FindingsPanel::answer);
    connect(&checking, &Checking::stateChanged, this, [this] {
        const std::pair staleness(m_checking.isStale(), m_checking.isOutOfDate());
        if (std::exchange(m_staleness, staleness) == staleness)
            return;
        m_delegate->setStale(m_checking.isOutOfDate());
        m_list->viewport()->update();
        showExplanation();
    });
    connect(m_filterText, &QLineEdit::textChanged, this, [this](const QString &text) {
        const QScopedValueRollback rebuilding(m_rebuilding, true);
        m_filter.setFilterFixedString(text);
        expand();
        m_list->setCurrentIndex(m_filter.mapFromSource(m_model.indexOfKey(m_pickedKey)));
        showPicked();
    });
    const auto follow = [this] {
        if (m_rebuilding)
            return;
        m_following.clear();
        const QString key = m_list->currentIndex().data(FindingsModel::KeyRole).toString();
        if (std::exchange(m_pickedKey, key) != key || current().kind == Kind::Problem) {
            showPicked();
            m_explanation->verticalScrollBar()->setValue(0);
        }
        if (!evidence().empty() || current().kind == Kind::Finding)
            emit timelineWanted(false);
        if (const std::optional<Span> place = placeOfPicked(); place && m_reveals)
            emit shown(place->begin);
    };
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, follow);
    connect(m_list, &QTreeView::clicked, this, follow);
    connect(m_list, &QTreeView::activated, this, [this] {
        if (const std::optional<Span> place = placeOfPicked())
            emit jumped({place->begin, place->begin});
    });
    // Queued, because following a link may replace the page that is still handling the click.
    connect(m_explanation, &QTextBrowser::anchorClicked, this, [this](const QUrl &link) {
        QMetaObject::invokeMethod(
            this,
            [this, link, page = m_page, report = m_report, entry = current(), stale = m_checking.isStale()] {
                // Mends may arrive in the meantime, which changes the page but not what its links mean.
                const bool isOfTheSame = entry.kind != Kind::Problem && entry.kind == current().kind &&
                                         entry.index == current().index && report == m_report &&
                                         stale == m_checking.isStale();
                if (page == m_page || isOfTheSame)
                    followLink(link);
            },
            Qt::QueuedConnection);
    });
}

ListEntry FindingsPanel::current() const
{
    return FindingsModel::entryAt(m_list->currentIndex());
}

std::vector<Evidence> FindingsPanel::evidence() const
{
    return m_report ? evidenceOf(*m_report, current()) : std::vector<Evidence>();
}

std::vector<int> FindingsPanel::clauses() const
{
    return m_report ? clausesOf(*m_report, current()) : std::vector<int>();
}

const Finding *FindingsPanel::finding() const
{
    return m_report && (current().kind == Kind::Finding || current().kind == Kind::Cause)
               ? &m_report->findings[current().index]
               : nullptr;
}

void FindingsPanel::expand()
{
    if (m_filterText->text().isEmpty())
        m_list->expandToDepth(0);
    else
        m_list->expandAll();
}

void FindingsPanel::showResults()
{
    const QScopedValueRollback rebuilding(m_rebuilding, true);
    const int scrolled = m_list->verticalScrollBar()->value();
    const std::vector<Diagnostic> problems = m_checking.problems();
    m_places.clear();
    for (const Diagnostic &problem : problems)
        m_places += placeName(m_checking.draft(), problem.span);
    m_report = m_checking.report();
    m_model.show(m_report.get(), problems, m_places, [this](const Finding &finding) {
        using enum FindingsModel::Footing;
        return m_checking.isDenied(finding)                ? Denied
               : m_checking.openQuestions(finding).empty() ? Firm
                                                           : Guessed;
    });
    expand();
    const QModelIndex again = m_filter.mapFromSource(m_model.indexOfKey(m_pickedKey));
    if (again.isValid())
        m_list->setCurrentIndex(again);
    else if (!m_checking.isRunning())
        m_pickedKey.clear();
    m_list->doItemsLayout();
    m_list->verticalScrollBar()->setValue(scrolled);
    showPicked();
}

void FindingsPanel::markPicked()
{
    if (!m_report)
        return;
    const ListEntry entry = current();
    const Tone tone = toneOf(*m_report, entry);
    std::vector<Span> spans = m_isBesideText ? sentencesOf(*m_report, entry) : std::vector<Span>();
    for (const int clause : clausesOf(*m_report, entry))
        spans.push_back(m_report->theory->regulation->clauses[clause].span);
    if (const std::optional<Span> words = wordsOf(*m_report, entry))
        spans = {*words};
    std::vector<TextMark> marks;
    for (const Span span : spans) {
        if (const Span placed = m_checking.place(span); placed.length() > 0)
            marks.push_back({Layer::Guilty, placed, tone});
    }
    m_checking.draft().annotations().set(Layer::Guilty, std::move(marks));
}

void FindingsPanel::setBesideText(bool isBeside)
{
    if (std::exchange(m_isBesideText, isBeside) == isBeside)
        return;
    showPicked();
}

void FindingsPanel::tellStory()
{
    const std::pair wanted(m_isBesideText && finding() ? m_report : nullptr, m_pickedKey);
    if (m_told == wanted)
        return;
    // The same finding of a newer report keeps its story until the new one is told.
    if (!wanted.first || m_told.second != wanted.second)
        m_story.clear();
    m_told = wanted;
    m_teller.cancel();
    if (!wanted.first || evidence().empty())
        return;
    m_teller.start([this, theory = m_report->theory, told = evidence()](const Cancellation &cancelled) {
        return [this, story = partsOf(*theory, Storyteller(*theory, cancelled).tell(told))] {
            m_story = story;
            showExplanation();
        };
    });
}

void FindingsPanel::showPicked()
{
    markPicked();
    if (finding())
        m_checking.wantMends(current().index);
    tellStory();
    showExplanation();
    emit picked();
}

void FindingsPanel::showExplanation()
{
    const ListEntry entry = current();
    const std::vector<Diagnostic> problems = m_checking.problems();
    QString page;
    if (entry.kind == Kind::Problem && entry.index < std::min(count(problems), count(m_places)))
        page = problemPage(problems[entry.index], m_places[entry.index], palette());
    else if (m_report)
        page = explanationPage(*m_report, entry, m_checking.mends(), m_checking.isStale(), palette(),
                               m_isBesideText ? &m_story : nullptr);
    if (m_report && m_checking.isOutOfDate() && entry.kind != Kind::Problem)
        page.prepend("<p><i>" +
                     Tr::tr("Out of date: this is about an earlier version of the draft.").toHtmlEscaped() +
                     "</i></p>");
    const int scrolled = m_explanation->verticalScrollBar()->value();
    if (std::exchange(m_page, page) != page) {
        m_explanation->setHtml(page);
        m_explanation->verticalScrollBar()->setValue(scrolled);
    }
    const std::vector<Assumed> open = openQuestions();
    m_question->ask(open.empty() ? QString() : describeAssumed(*m_report->theory->regulation, open.front()),
                    count(open) - 1);
}

void FindingsPanel::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        showExplanation();
    QWidget::changeEvent(event);
}

std::optional<Span> FindingsPanel::placeOfPicked() const
{
    const ListEntry entry = current();
    if (const std::vector<Diagnostic> problems = m_checking.problems();
        entry.kind == Kind::Problem && entry.index < count(problems))
        return problems[entry.index].span;
    if (!m_report)
        return {};
    if (const std::optional<Span> words = wordsOf(*m_report, entry))
        return m_checking.place(*words);
    if (const std::vector<Span> sentences = sentencesOf(*m_report, entry);
        m_isBesideText && !sentences.empty())
        return m_checking.place(sentences.front());
    const std::vector<int> clauses = clausesOf(*m_report, entry);
    if (clauses.empty())
        return {};
    return m_checking.place(m_report->theory->regulation->clauses[clauses.front()].span);
}

void FindingsPanel::pick(const QModelIndex &source)
{
    if (!m_filter.mapFromSource(source).isValid())
        m_filterText->clear();
    m_list->setCurrentIndex(m_filter.mapFromSource(source));
    m_list->scrollTo(m_list->currentIndex());
}

bool FindingsPanel::pickFirstOf(const QStringList &keys)
{
    for (const QString &key : keys) {
        if (const QModelIndex index = m_model.indexOfKey(key); index.isValid()) {
            pick(index);
            return true;
        }
    }
    return false;
}

void FindingsPanel::pickFinding(int finding, bool reveal)
{
    const QScopedValueRollback reveals(m_reveals, reveal);
    pick(m_model.indexOf({Kind::Finding, finding}));
}

void FindingsPanel::pickRemark(int remark, bool reveal)
{
    const QScopedValueRollback reveals(m_reveals, reveal);
    pick(m_model.indexOf({Kind::Remark, remark}));
}

void FindingsPanel::step(int direction)
{
    if (direction > 0 && pickFirstOf(std::exchange(m_following, {})))
        return;
    QModelIndexList defects;
    collectDefects(m_filter, {}, defects);
    if (defects.isEmpty())
        return;
    const int at = static_cast<int>(defects.indexOf(m_list->currentIndex()));
    const int next = at < 0 && direction < 0 ? -1 : at + direction;
    pick(m_filter.mapToSource(defects[(next + count(defects)) % count(defects)]));
}

void FindingsPanel::followLink(const QUrl &link)
{
    const QString command = link.scheme();
    const int number = link.path().toInt();
    Draft &draft = m_checking.draft();
    if (command == u"fix") {
        const std::vector<Diagnostic> &problems = draft.regulation()->diagnostics;
        const int index = current().index;
        if (draft.isRead() && index < count(problems) && number < count(problems[index].fixes)) {
            const Fix fix = problems[index].fixes[number];
            draft.edit(fix.title, {{fix.span, fix.replacement}});
        }
    } else if (command == u"pick") {
        pickFinding(number);
    } else if (command == u"remark") {
        pickRemark(number);
    } else if (command == u"sentence") {
        const int offset =
            m_checking.place(legalTextOf(*m_report->theory->regulation).sentences[number].span).begin;
        emit jumped({offset, offset});
        emit shown(offset);
    } else if (command == u"passage") {
        emit jumped(m_checking.place(
            spanOf(*m_report->theory->regulation, m_report->remarks[current().index].passages[number])));
    } else if (command == u"correct") {
        const Remark &remark = m_report->remarks[number];
        draft.edit(Tr::tr("Correct the Text"),
                   {{m_checking.place(remark.passages[0].words), remark.correction}});
        m_checking.checkSoon();
    } else if (command == u"clause") {
        const int offset = m_checking.place(m_report->theory->regulation->clauses[number].span).begin;
        emit jumped({offset, offset});
    } else if (command == u"switch") {
        m_checking.draft().backlog().whenRead(
            this, m_checking.place(m_report->theory->regulation->clauses[number].span),
            [this](Span place) { m_checking.toggleClauseAt(place); });
    } else if (command == u"mend" || command == u"reword") {
        applyMend(m_checking.mends().at(current().index).at(number), command == u"reword");
    } else if (command == u"accept") {
        askForReason(number);
    } else if (command == u"withdraw") {
        draft.edit(Tr::tr("Withdraw Acceptance"), current().kind == Kind::Remark
                                                      ? withdrawalOf(*m_report, m_report->remarks[number])
                                                      : withdrawalOf(*m_report, m_report->findings[number]));
        m_checking.checkSoon();
    } else if (command == u"merge") {
        const Finding &note = m_report->notes[number];
        const Merge merge = mergeActions(*m_report->theory->regulation, {note.action, note.otherAction});
        draft.edit(Tr::tr("Merge Two Acts"), merge.splices);
        if (merge.refusal.isEmpty())
            m_checking.checkSoon();
        else
            (new Prompt(Tr::tr("Merge Two Acts"), merge.refusal, this))->ask([] { return QString(); });
    } else if (command == u"apart") {
        draft.edit(Tr::tr("Keep Two Acts Apart"),
                   {acceptanceOf(*m_report, m_report->notes[number], Tr::tr("They are different acts"))});
        m_checking.checkSoon();
    } else if (command == u"record") {
        saveFailures(this, {m_report->undecided[number].failure});
    } else if (command == u"timeline") {
        emit timelineWanted(true);
    }
}

std::vector<Assumed> FindingsPanel::openQuestions() const
{
    const Finding *asking =
        m_report && current().kind == Kind::Note ? noteOf(*m_report, current()) : finding();
    return asking && !asking->accepted && !m_checking.isOutOfDate() ? m_checking.openQuestions(*asking)
                                                                    : std::vector<Assumed>();
}

/// After a no, the line that takes the finding's place is picked.
void FindingsPanel::answer(bool isYes)
{
    emit m_checking.draft().gathering();
    const std::vector<Assumed> open = openQuestions();
    if (open.empty())
        return;
    QModelIndexList defects;
    collectDefects(m_filter, {}, defects);
    QStringList following;
    for (const QModelIndex &index : defects.mid(defects.indexOf(m_list->currentIndex()) + 1) + defects)
        following += index.data(FindingsModel::KeyRole).toString();
    m_checking.answer(open.front(), isYes);
    if (m_list->currentIndex().isValid())
        m_following = following;
    else
        pickFirstOf(following);
    emit message(isYes
                     ? Tr::tr("Your yes is kept with the draft. Undo takes it back.")
                     : Tr::tr("The finding is gone, and you will not be asked again. Undo brings it back."));
}

void FindingsPanel::applyMend(const Mend &mend, bool withText)
{
    Draft &draft = m_checking.draft();
    const Mend chosen = mend;
    emit draft.gathering();
    if (m_checking.isStale())
        return;
    if (withText && chosen.ofText) {
        emit shown(chosen.ofText->span.begin);
        return m_checking.revise(Tr::tr("Mend"), [chosen, report = m_checking.report(),
                                                  finding = current().index](const Regulation &regulation) {
            return regulation.text == report->theory->regulation->text
                       ? Checking::Revision{editWithText(*report, finding, chosen), chosen.change}
                       : Checking::Revision{{}, Tr::tr("The text has changed meanwhile. Try again.")};
        });
    }
    draft.edit(Tr::tr("Mend"), chosen.edit);
    m_checking.checkSoon();
    emit shown(chosen.edit.back().span.begin);
    emit message(Tr::tr("%1 The legal text is as it was.").arg(chosen.change));
}

void FindingsPanel::askForReason(int index)
{
    const bool isRemark = current().kind == Kind::Remark;
    auto *prompt =
        isRemark
            ? new Prompt(Tr::tr("Accept This Remark"),
                         Tr::tr("Say why the text may stay as it is. The reason is saved in the file and "
                                "printed in the report."),
                         this)
            : new Prompt(
                  Tr::tr("Accept This Warning"),
                  Tr::tr("Say why the draft may stay as it is. The reason is saved in the file and printed "
                         "in the report, and the warning no longer counts as a defect."),
                  this);
    const QLineEdit *reason = prompt->addField(Tr::tr("&Reason:"));
    prompt->ask([this, reason, index, isRemark, report = m_report] {
        Draft &draft = m_checking.draft();
        if (reason->text().trimmed().isEmpty())
            return Tr::tr("A reason is needed.");
        if (report->theory->regulation->text != draft.text())
            return Tr::tr("The draft has changed meanwhile. Cancel, and try again.");
        const QString why = reason->text().trimmed();
        if (isRemark)
            draft.edit(Tr::tr("Accept Remark"), {acceptanceOf(*report, report->remarks[index], why)});
        else
            draft.edit(Tr::tr("Accept Warning"), {acceptanceOf(*report, report->findings[index], why)});
        m_checking.checkSoon();
        return QString();
    });
}

} // namespace fl
