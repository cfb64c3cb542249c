// One table of the text, filtered and sorted.

#pragma once

#include "views/review/text_tables.h"

#include <QAbstractTableModel>

namespace fl {

class TableModel : public QAbstractTableModel
{
public:
    void setTable(TextTable table);
    /// Keeps the rows that have each of these words, whatever their case and accents.
    void setFilter(const QString &words);
    const TextTable::Row &rowAt(int row) const { return m_table.rows[m_shown[row]]; }
    const QStringList &titles() const { return m_table.titles; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void arrange();

    TextTable m_table;
    std::vector<int> m_shown;
    QStringList m_words;
    int m_column = 0;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace fl
