// Rows that compare equal stay in the order of the text.

#include "views/review/table_model.h"

#include "model/language/words.h"
#include "views/common/icons.h"

namespace fl {

void TableModel::setTable(TextTable table)
{
    beginResetModel();
    m_table = std::move(table);
    arrange();
    endResetModel();
}

void TableModel::setFilter(const QString &words)
{
    beginResetModel();
    m_words = folded(words).split(u' ', Qt::SkipEmptyParts);
    arrange();
    endResetModel();
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_column = std::max(column, 0);
    m_order = order;
    arrange();
    endResetModel();
}

void TableModel::arrange()
{
    m_shown.clear();
    std::vector<std::pair<double, QString>> keys;
    for (const TextTable::Row &row : m_table.rows) {
        QString all;
        for (int column = 0; column < count(row.cells) && !m_words.isEmpty(); ++column)
            all += folded(row.cells[column].text) + u' ';
        if (std::ranges::all_of(m_words, [&all](const QString &word) { return all.contains(word); }))
            m_shown.push_back(count(keys));
        const TextTable::Cell &cell = row.cells[m_column < count(row.cells) ? m_column : 0];
        keys.emplace_back(cell.rank.value_or(0), cell.rank ? QString() : folded(cell.text));
    }
    std::ranges::stable_sort(m_shown, [&](int one, int other) {
        return m_order == Qt::AscendingOrder ? keys[one] < keys[other] : keys[other] < keys[one];
    });
}

int TableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : count(m_shown);
}

int TableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : count(m_table.titles);
}

QVariant TableModel::data(const QModelIndex &index, int role) const
{
    const TextTable::Cell &cell = rowAt(index.row()).cells[index.column()];
    if (role == Qt::TextAlignmentRole && cell.isNumber)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role == Qt::ToolTipRole && !cell.text.isEmpty())
        return plainTip(cell.text);
    return role == Qt::DisplayRole ? cell.text : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_table.titles.value(section)
                                                                    : QVariant();
}

} // namespace fl
