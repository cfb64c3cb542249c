// The draft's chapters with their articles under them, each with an icon for its errors or findings.

#pragma once

#include "views/draft/draft.h"

#include <QAbstractItemModel>

namespace fl {

class OutlineModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    enum class Standing { Fine, NotEncoded, Noted, Warning, Defect, Reworded, Error };
    static constexpr int standingRole = Qt::UserRole;

    explicit OutlineModel(Draft &draft, QObject *parent = nullptr);

    QModelIndex indexOf(int section) const;
    static int sectionOf(const QModelIndex &index) { return static_cast<int>(index.internalId()); }

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex & = {}) const override { return 1; }
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QModelIndexList &indexes) const override;
    bool dropMimeData(const QMimeData *data, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override;

signals:
    /// A section was dragged, and now starts at `offset`.
    void moved(int offset);

private:
    struct Node {
        int parent = none;
        int row = 0;
        std::vector<int> children{};
    };

    void follow();
    void refreshMarks();
    const std::vector<int> &childrenOf(const QModelIndex &parent) const;
    Standing standingOf(int section) const;

    Draft &m_draft;
    /// One for each section.
    std::vector<Node> m_nodes;
    std::vector<int> m_top;
    int m_generation = none;
};

} // namespace fl
