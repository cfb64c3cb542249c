// A mend changes the text and the clauses together, so it does not count as new wording.

#include "views/review/reviewing.h"

#include "model/reading/joining.h"
#include "model/reading/rereading.h"
#include "model/reading/suggestion.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/review/precedence_dialog.h"

namespace fl {

namespace {

QString describeSuggestion(const Suggestion &suggestion)
{
    if (suggestion.headings.empty())
        return Tr::tr("Suggestions are made only for articles that have a text and are not yet encoded.");
    if (suggestion.encoded == 0)
        return Tr::tr("No sentence there was read as a norm.");
    return Tr::tr("There are suggestions for %1 of %2 articles. Compare each with its text.")
        .arg(suggestion.encoded)
        .arg(suggestion.headings.size());
}

/// It has clauses, and nobody has reviewed any.
bool isReadByMachine(const Regulation &regulation, int heading)
{
    const auto first = std::ranges::lower_bound(regulation.clauses, heading, {}, &Clause::heading);
    const auto end = std::ranges::upper_bound(regulation.clauses, heading, {}, &Clause::heading);
    return first != end && std::all_of(first, end, [&regulation](const Clause &clause) {
               return regulation.markOf(clause) != nullptr;
           });
}

} // namespace

Reviewing::Reviewing(Checking &checking, QObject *parent)
    : QObject(parent), m_checking(checking), m_draft(checking.draft())
{
    connect(&m_draft, &Draft::read, this, &Reviewing::compareWordings);
    connect(&m_draft, &Draft::loaded, this, [this] {
        m_wordings.clear();
        m_reworded.clear();
        emit rewordedChanged({});
    });
}

void Reviewing::review()
{
    m_checking.revise({}, [](const Regulation &regulation) {
        return Checking::Revision{suggestEncoding(regulation).splices};
    });
}

void Reviewing::suggest(int offset)
{
    m_checking.revise(Tr::tr("Suggest Encoding"), [offset](const Regulation &regulation) {
        const int heading =
            offset == none ? none
                           : placeAfterLast(regulation, std::min(offset, count(regulation.text))).heading;
        const Suggestion suggestion =
            offset != none && heading == none ? Suggestion() : suggestEncoding(regulation, heading);
        return Checking::Revision{suggestion.splices, describeSuggestion(suggestion)};
    });
}

void Reviewing::readNewWording()
{
    m_checking.revise(
        Tr::tr("Read Again"), [earlier = m_reworded, headings = count(m_draft.regulation()->headings)](
                                  const Regulation &regulation) {
            if (count(regulation.headings) != headings)
                return Checking::Revision{{}, Tr::tr("The text has changed meanwhile. Try again.")};
            return Checking::Revision{editForNewWording(regulation, earlier)};
        });
}

void Reviewing::markNewWording()
{
    if (m_draft.regulation()->unreviewed.empty())
        return;
    const std::shared_ptr<const Regulation> regulation = m_draft.readNow();
    std::map<int, QString> earlier = m_reworded;
    std::erase_if(earlier,
                  [&regulation](const auto &entry) { return !isReadByMachine(*regulation, entry.first); });
    if (const std::vector<Splice> marks = marksOfNewWording(*regulation, earlier); !marks.empty())
        m_draft.edit(Tr::tr("Mark the New Wording"), marks);
}

void Reviewing::whenMarked(const std::function<void()> &command)
{
    emit m_draft.gathering();
    m_draft.backlog().whenRead(this, [this, command] {
        markNewWording();
        m_draft.backlog().whenRead(this, command);
    });
}

void Reviewing::choosePrecedence(QWidget *window)
{
    const std::shared_ptr<const Regulation> shown = m_draft.regulation();
    auto *dialog = new PrecedenceDialog(*shown, window);
    connect(dialog, &QDialog::accepted, this, [this, dialog, documents = shown->documents.size()] {
        m_checking.revise(Tr::tr("Order of Precedence"), [order = dialog->order(),
                                                          documents](const Regulation &regulation) {
            if (regulation.documents.size() != documents)
                return Checking::Revision{{}, Tr::tr("The text has changed meanwhile. Try again.")};
            return Checking::Revision{editForOrder(regulation, order)};
        });
    });
    dialog->open();
}

void Reviewing::compareWordings()
{
    if (!m_draft.isRead())
        return;
    const Regulation &regulation = *m_draft.regulation();
    std::map<int, QString> clauses;
    const auto note = [&](const auto &statements) {
        for (const Statement &statement : statements)
            clauses[statement.heading] += regulation.source(statement.span);
    };
    note(regulation.clauses);
    note(regulation.priorities);
    note(regulation.exemptions);
    std::map<int, QString> reworded;
    QStringList articles;
    for (int index = 0; index < count(regulation.headings); ++index) {
        const Heading &heading = regulation.headings[index];
        const int id = m_draft.sections()[m_draft.sections().indexAt(heading.line.begin)].id;
        const auto known = m_wordings.constFind(id);
        const auto mark = std::ranges::find(regulation.rewordings, index, &Rewording::heading);
        if (mark != regulation.rewordings.end() && isReadByMachine(regulation, index)) {
            m_wordings.remove(id);
            reworded[index] = mark->earlier;
            articles += citeHeading(regulation, index);
        } else if (known == m_wordings.constEnd() || known->clauses != clauses[index] ||
                   mark != regulation.rewordings.end()) {
            m_wordings[id] = {heading.legalText, clauses[index]};
        } else if (known->legalText != heading.legalText) {
            reworded[index] = known->legalText;
            articles += citeHeading(regulation, index);
        }
    }
    if (std::exchange(m_reworded, reworded) != reworded)
        emit rewordedChanged(articles);
}

} // namespace fl
