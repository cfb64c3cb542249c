// A row is named only when a view asks for it, since a background can have thousands of copies.

#include "views/automaton/part_list.h"

#include "model/tr.h"

namespace fl {
namespace {

QString wordingOf(Part::Kind kind)
{
    switch (kind) {
    case Part::Kind::Interval:
        return Tr::tr("%1 · interval");
    case Part::Kind::Counter:
        return Tr::tr("%1 · counter");
    case Part::Kind::Sequence:
        return Tr::tr("%1 · temporal actions");
    case Part::Kind::Action:
        break;
    }
    return Tr::tr("%1 · action");
}

} // namespace

void PartList::reset(std::shared_ptr<const Theory> theory, Use use, std::vector<Part> parts,
                     std::vector<Part> ticked)
{
    beginResetModel();
    m_theory = std::move(theory);
    m_use = use;
    m_parts = std::move(parts);
    m_ticked = std::move(ticked);
    endResetModel();
}

QVariant PartList::data(const QModelIndex &index, int role) const
{
    const Part part = m_parts[index.row()];
    if (role == Qt::DisplayRole)
        return wordingOf(part.kind).arg(m_use == Use::TickCopies
                                            ? nameOfCopy(*m_theory, part)
                                            : nameOfDeclared(*m_theory->regulation, part));
    if (role == Qt::ToolTipRole)
        return QString("<p>%1</p>").arg(data(index, Qt::DisplayRole).toString().toHtmlEscaped());
    if (role == Qt::CheckStateRole && m_use != Use::PickDeclaration)
        return contains(m_ticked, part) ? Qt::Checked : Qt::Unchecked;
    return {};
}

bool PartList::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole)
        return false;
    std::erase(m_ticked, m_parts[index.row()]);
    if (value.toInt() == Qt::Checked)
        m_ticked.push_back(m_parts[index.row()]);
    emit dataChanged(index, index, {role});
    emit ticksChanged();
    return true;
}

Qt::ItemFlags PartList::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsUserCheckable, m_use != Use::PickDeclaration);
}

} // namespace fl
