// The elements of a background, to pick one from or to tick several.

#pragma once

#include "views/automaton/part.h"

#include <QAbstractListModel>

namespace fl {

class PartList : public QAbstractListModel
{
    Q_OBJECT

public:
    enum class Use { PickDeclaration, TickDeclarations, TickCopies };

    using QAbstractListModel::QAbstractListModel;

    void reset(std::shared_ptr<const Theory> theory, Use use, std::vector<Part> parts,
               std::vector<Part> ticked);
    Part partAt(int row) const { return m_parts[row]; }
    /// In the order in which they were ticked.
    const std::vector<Part> &ticked() const { return m_ticked; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : count(m_parts);
    }
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

signals:
    void ticksChanged();

private:
    std::shared_ptr<const Theory> m_theory;
    Use m_use = Use::PickDeclaration;
    std::vector<Part> m_parts;
    std::vector<Part> m_ticked;
};

} // namespace fl
