// Everything a check has to say, in groups, the gravest first. Findings with one cause are together.

#pragma once

#include "checker/results/report.h"
#include "views/draft/annotations.h"

#include <QStandardItemModel>

namespace fl {

/// One row of the list, by its place in the report.
struct ListEntry {
    enum class Kind {
        Nothing,
        Group,
        Cause,
        Problem,
        Undecided,
        Finding,
        Remark,
        Note,
        Permission,
        Question,
        SwitchedOff,
        Example
    };

    Kind kind = Kind::Nothing;
    int index = none;

    bool operator==(const ListEntry &) const = default;
};

class FindingsModel : public QStandardItemModel
{
    Q_OBJECT

public:
    enum Role {
        /// A second line: where it is, or its answer.
        DetailRole = Qt::UserRole + 1,
        /// All that a filter should look through.
        SearchRole,
        /// Names the same thing from one check to the next.
        KeyRole,
        /// True of a note on two provisions that disagree.
        ConflictRole,
        KindRole,
        IndexRole
    };

    /// Whether a finding waits for an answer, or has had a no since its check.
    enum class Footing { Firm, Guessed, Denied };
    using Footings = std::function<Footing(const Finding &)>;

    using QStandardItemModel::QStandardItemModel;

    /// `places` says where each of `problems` is.
    void show(
        const Report *report, const std::vector<Diagnostic> &problems, const QStringList &places,
        const Footings &footingOf = [](const Finding &) { return Footing::Firm; });

    static ListEntry entryAt(const QModelIndex &index);
    QModelIndex indexOf(const ListEntry &entry) const;
    QModelIndex indexOfKey(const QString &key) const;

private:
    void addGroup(const QString &title, const QList<QStandardItem *> &items, int size = none);
    /// With no tone, those that wait for an answer.
    void addFindings(const Report &report, const Footings &footingOf, const QString &title,
                     std::optional<Tone> wanted);
    void addRemarks(const Report &report, const QString &title, bool accepted);
    void addNotes(const Report &report, const Footings &footingOf, const QString &title, bool ofGivingWay);
    void addAnswers(const Report &report, const QString &title, ListEntry::Kind kind);
};

} // namespace fl
