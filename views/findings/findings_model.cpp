// The rows are built afresh for each report. Their keys come from kinds and labels, not from positions.

#include "views/findings/findings_model.h"

#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "checker/results/verdict.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/common/icons.h"
#include "views/findings/result_marks.h"
#include "views/findings/verdict.h"

namespace fl {

namespace {

using Kind = ListEntry::Kind;

QStandardItem *makeItem(ListEntry entry, const QString &title, const QString &detail, const QString &key)
{
    auto *item = new QStandardItem(title);
    item->setEditable(false);
    item->setData(static_cast<int>(entry.kind), FindingsModel::KindRole);
    item->setData(entry.index, FindingsModel::IndexRole);
    item->setData(detail, FindingsModel::DetailRole);
    item->setData(detail, Qt::AccessibleDescriptionRole);
    item->setData(QString(title + u' ' + detail), FindingsModel::SearchRole);
    item->setData(QString(QString::number(static_cast<int>(entry.kind)) + key), FindingsModel::KeyRole);
    item->setToolTip(plainTip(QString(title + u'\n' + detail).trimmed()));
    return item;
}

QStandardItem *withIcon(QStandardItem *item, Tone tone)
{
    item->setIcon(iconFor(tone));
    return item;
}

/// Its articles, or else its acts.
QString whereOf(const Regulation &regulation, const Finding &finding)
{
    QStringList acts;
    for (const int action : {finding.action, finding.otherAction}) {
        if (action != none)
            acts += quotedWords(regulation, SymbolKind::Action, action);
    }
    return finding.clauses.empty() ? joinWithAnd(acts) : citeAlone(regulation, finding.clauses);
}

QModelIndex findIndex(const QStandardItem *parent, const std::function<bool(const QModelIndex &)> &wanted)
{
    for (int row = 0; row < parent->rowCount(); ++row) {
        const QStandardItem *child = parent->child(row);
        const QModelIndex found = wanted(child->index()) ? child->index() : findIndex(child, wanted);
        if (found.isValid())
            return found;
    }
    return {};
}

} // namespace

void FindingsModel::addGroup(const QString &title, const QList<QStandardItem *> &items, int size)
{
    if (items.isEmpty())
        return;
    QStandardItem *group = makeItem({Kind::Group}, title.arg(size == none ? count(items) : size), {}, title);
    for (QStandardItem *item : items)
        group->appendRow(item);
    appendRow(group);
}

void FindingsModel::addFindings(const Report &report, const Footings &footingOf, const QString &title,
                                std::optional<Tone> wanted)
{
    const Regulation &regulation = *report.theory->regulation;
    std::vector<std::pair<QString, QList<QStandardItem *>>> byCause;
    int size = 0;
    for (int index = 0; index < count(report.findings); ++index) {
        const Finding &finding = report.findings[index];
        const Tone tone = toneOf(finding);
        const Footing footing = footingOf(finding);
        const bool asks = !finding.accepted && footing == Footing::Guessed;
        if ((asks ? std::nullopt : std::optional(tone)) != wanted || isBlank(regulation) ||
            footing == Footing::Denied)
            continue;
        ++size;
        const Explanation words = explain(*report.theory, finding);
        const QString names = namesOf(regulation, finding).join(u' ');
        const QString where = whereOf(regulation, finding);
        QStandardItem *item =
            makeItem({Kind::Finding, index}, words.title, where, kindName(finding.kind) + names);
        item->setData(QStringList{words.title, where, names, words.message, words.agents}.join(u' '),
                      SearchRole);
        item->setToolTip(plainTip(words.message));
        auto same = std::find_if(byCause.begin(), byCause.end(), [&words](const auto &group) {
            return !words.cause.isEmpty() && group.first == words.cause;
        });
        if (same == byCause.end())
            same = byCause.insert(same, {words.cause, {}});
        same->second += withIcon(item, tone);
    }

    QList<QStandardItem *> items;
    for (const auto &group : byCause) {
        if (group.second.size() == 1) {
            items += group.second;
            continue;
        }
        const ListEntry first{Kind::Cause, group.second[0]->data(IndexRole).toInt()};
        items += withIcon(makeItem(first, Tr::tr("%1 findings with one cause").arg(group.second.size()),
                                   group.first, title + group.first),
                          toneOf(report.findings[first.index]));
        for (QStandardItem *item : group.second)
            items.back()->appendRow(item);
    }
    addGroup(title, items, size);
}

void FindingsModel::addRemarks(const Report &report, const QString &title, bool accepted)
{
    QList<QStandardItem *> items;
    for (int index = 0; index < count(report.remarks); ++index) {
        const Remark &remark = report.remarks[index];
        if (remark.accepted.has_value() != accepted)
            continue;
        const QString where = standingAlone(
            citeProvision(legalTextOf(*report.theory->regulation), remark.passages[0].provision));
        const QString detail =
            remark.kind == RemarkKind::Numbering ? where : Tr::tr("%1: %2").arg(where, remark.subject);
        items += withIcon(
            makeItem({Kind::Remark, index}, titleOf(remark.kind), detail, kindName(remark.kind) + detail),
            toneOf(remark));
        items.back()->setToolTip(plainTip(remark.message));
    }
    addGroup(title, items);
}

void FindingsModel::addNotes(const Report &report, const Footings &footingOf, const QString &title,
                             bool ofGivingWay)
{
    QList<QStandardItem *> items;
    for (int index = 0; index < count(report.notes); ++index) {
        const Finding &note = report.notes[index];
        if ((note.kind == FindingKind::GivesWay) != ofGivingWay || footingOf(note) == Footing::Denied)
            continue;
        const Regulation &regulation = *report.theory->regulation;
        items += withIcon(makeItem({Kind::Note, index}, titleOf(note.kind), whereOf(regulation, note),
                                   kindName(note.kind) + namesOf(regulation, note).join(u' ')),
                          Tone::Accent);
        items.back()->setData(note.isOfConflict(), ConflictRole);
    }
    addGroup(title, items);
}

void FindingsModel::addAnswers(const Report &report, const QString &title, Kind kind)
{
    const Regulation &regulation = *report.theory->regulation;
    const std::vector<ClauseAnswer> &answers = kind == Kind::Question ? report.queries : report.permissions;
    QList<QStandardItem *> items;
    for (int index = 0; index < count(answers); ++index) {
        const ClauseAnswer &answer = answers[index];
        // A real text has hundreds of rights, and nobody has asked about them.
        if (kind == Kind::Permission && regulation.markOf(regulation.clauses[answer.clause]) != nullptr)
            continue;
        items += withIcon(makeItem({kind, index}, citeAlone(regulation, {answer.clause}),
                                   describeAnswer(regulation, answer),
                                   regulation.clauses[answer.clause].label.text),
                          toneOf(regulation, answer));
    }
    addGroup(title, items);
}

void FindingsModel::show(const Report *report, const std::vector<Diagnostic> &problems,
                         const QStringList &places, const Footings &footingOf)
{
    clear();
    QList<QStandardItem *> items;
    for (int index = 0; index < count(problems); ++index)
        items += withIcon(
            makeItem({Kind::Problem, index}, problems[index].message, places[index], problems[index].message),
            toneOf(problems[index].severity));
    addGroup(Tr::tr("Problems in the FL (%1)"), items);
    if (!report)
        return;

    const Regulation &regulation = *report->theory->regulation;
    for (const bool fault : {true, false}) {
        items.clear();
        for (int index = 0; index < count(report->undecided); ++index) {
            const Undecided &open = report->undecided[index];
            const QString words = capitalized(describeSubject(regulation, open));
            if (open.failure.disagreement == fault)
                items += withIcon(makeItem({Kind::Undecided, index}, words, open.failure.reason, words),
                                  fault ? Tone::Error : Tone::Warning);
        }
        addGroup(fault ? Tr::tr("Faults of FormaLex itself (%1)") : Tr::tr("Undecided (%1)"), items);
    }
    addFindings(*report, footingOf, Tr::tr("Errors (%1)"), Tone::Error);
    addFindings(*report, footingOf, Tr::tr("Warnings (%1)"), Tone::Warning);
    addFindings(*report, footingOf, Tr::tr("Possible conflicts, to confirm (%1)"), {});
    addNotes(*report, footingOf, Tr::tr("Provisions that give way (%1)"), true);
    addRemarks(*report, Tr::tr("Remarks on the text (%1)"), false);
    addFindings(*report, footingOf, Tr::tr("Accepted warnings (%1)"), Tone::Quiet);
    addRemarks(*report, Tr::tr("Accepted remarks (%1)"), true);
    addNotes(*report, footingOf, Tr::tr("Notes, which are no defects (%1)"), false);

    items.clear();
    for (const int clause : report->switchedOff)
        items += withIcon(makeItem({Kind::SwitchedOff, clause}, citeAlone(regulation, {clause}), {},
                                   regulation.clauses[clause].label.text),
                          Tone::Quiet);
    addGroup(Tr::tr("Switched off (%1)"), items);
    addAnswers(*report, Tr::tr("Questions (%1)"), Kind::Question);
    addAnswers(*report, Tr::tr("Permissions (%1)"), Kind::Permission);
    if (report->example && !regulation.clauses.empty()) {
        QStandardItem *example = makeItem({Kind::Example}, Tr::tr("An example of a legal behaviour"), {}, {});
        example->setIcon(iconNamed("timeline"));
        appendRow(example);
    }
}

ListEntry FindingsModel::entryAt(const QModelIndex &index)
{
    if (!index.isValid())
        return {};
    return {static_cast<Kind>(index.data(KindRole).toInt()), index.data(IndexRole).toInt()};
}

QModelIndex FindingsModel::indexOf(const ListEntry &entry) const
{
    return findIndex(invisibleRootItem(),
                     [&entry](const QModelIndex &index) { return entryAt(index) == entry; });
}

QModelIndex FindingsModel::indexOfKey(const QString &key) const
{
    return findIndex(invisibleRootItem(),
                     [&key](const QModelIndex &index) { return index.data(KeyRole) == key; });
}

} // namespace fl
