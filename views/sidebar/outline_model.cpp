// The tree is rebuilt only when a heading changes. Whether an article has errors or findings is read from the
// draft's marks on demand.

#include "views/sidebar/outline_model.h"

#include "model/tr.h"
#include "views/common/icons.h"
#include "views/draft/article_edits.h"

#include <QFontMetrics>
#include <QMimeData>

namespace fl {

namespace {

using Standing = OutlineModel::Standing;

const QLatin1String sectionType("application/x-formalex-section");

QString describe(Standing standing)
{
    switch (standing) {
    case Standing::NotEncoded:
        return Tr::tr("Not yet encoded");
    case Standing::Noted:
        return Tr::tr("It has a finding that is accepted or out of date");
    case Standing::Warning:
        return Tr::tr("The check has a warning about it");
    case Standing::Defect:
        return Tr::tr("The check found an error in it");
    case Standing::Reworded:
        return Tr::tr("Its new wording has not been reviewed");
    case Standing::Error:
        return Tr::tr("Its FL cannot be read");
    case Standing::Fine:
        break;
    }
    return {};
}

QIcon iconOf(Standing standing)
{
    switch (standing) {
    case Standing::NotEncoded:
        return iconNamed("unencoded");
    case Standing::Noted:
        return iconFor(Tone::Quiet);
    case Standing::Warning:
        return iconFor(Tone::Warning);
    case Standing::Defect:
        return iconFor(Tone::Error);
    case Standing::Reworded:
        return iconNamed("edit", Tone::Warning);
    case Standing::Error:
        return iconNamed("edit", Tone::Error);
    case Standing::Fine:
        break;
    }
    return iconNamed("article", Tone::Quiet);
}

} // namespace

OutlineModel::OutlineModel(Draft &draft, QObject *parent) : QAbstractItemModel(parent), m_draft(draft)
{
    connect(&draft, &Draft::loaded, this, &OutlineModel::follow);
    connect(&draft, &Draft::changed, this, &OutlineModel::follow);
    connect(&draft, &Draft::renamed, this, &OutlineModel::follow);
    connect(&draft, &Draft::read, this, &OutlineModel::refreshMarks);
    connect(&draft.annotations(), &Annotations::changed, this, [this](Layer layer) {
        if (layer == Layer::Result)
            refreshMarks();
    });
    follow();
}

void OutlineModel::follow()
{
    const Sections &sections = m_draft.sections();
    if (m_generation == sections.generation())
        return;
    beginResetModel();
    m_generation = sections.generation();
    m_nodes.assign(sections.size(), {});
    m_top.clear();
    int chapter = none;
    for (int i = 0; i < sections.size(); ++i) {
        const int parent = sections[i].kind == SectionKind::Article ? chapter : none;
        std::vector<int> &siblings = parent == none ? m_top : m_nodes[parent].children;
        m_nodes[i] = {parent, count(siblings)};
        siblings.push_back(i);
        if (sections[i].kind == SectionKind::Chapter)
            chapter = i;
    }
    endResetModel();
}

void OutlineModel::refreshMarks()
{
    // A range at the top level makes a view repaint all that it shows.
    emit dataChanged(indexOf(m_top.front()), indexOf(m_top.back()), {Qt::DecorationRole, standingRole});
}

QModelIndex OutlineModel::indexOf(int section) const
{
    return section >= 0 && section < count(m_nodes) ? createIndex(m_nodes[section].row, 0, section)
                                                    : QModelIndex();
}

const std::vector<int> &OutlineModel::childrenOf(const QModelIndex &parent) const
{
    return parent.isValid() ? m_nodes[sectionOf(parent)].children : m_top;
}

QModelIndex OutlineModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? indexOf(childrenOf(parent)[row]) : QModelIndex();
}

QModelIndex OutlineModel::parent(const QModelIndex &child) const
{
    return child.isValid() ? indexOf(m_nodes[sectionOf(child)].parent) : QModelIndex();
}

int OutlineModel::rowCount(const QModelIndex &parent) const
{
    return count(childrenOf(parent));
}

Standing OutlineModel::standingOf(int section) const
{
    const Section &own = m_draft.sections()[section];
    const Span extent = blockOf(m_draft.sections(), section);
    if (m_draft.annotations().toneIn(Layer::Problem, extent) == Tone::Error)
        return Standing::Error;
    const std::vector<const TextMark *> notes = m_draft.annotations().notesUnder(extent);
    if (std::ranges::count(notes, Command::Confirm, &TextMark::command) > 0)
        return Standing::Reworded;
    const std::optional<Tone> result = m_draft.annotations().toneIn(Layer::Result, extent);
    if (result >= Tone::Warning)
        return result == Tone::Error ? Standing::Defect : Standing::Warning;
    for (const TextMark *mark : notes) {
        if (mark->finding != none)
            return Standing::Noted;
    }
    return own.kind == SectionKind::Article && !isEncoded(m_draft.text(), own) ? Standing::NotEncoded
                                                                               : Standing::Fine;
}

QVariant OutlineModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || sectionOf(index) >= m_draft.sections().size())
        return {};
    const Section &section = m_draft.sections()[sectionOf(index)];
    const bool article = section.kind == SectionKind::Article;
    switch (role) {
    case Qt::DisplayRole:
        return section.title.isEmpty() || section.isLabelled()
                   ? section.caption()
                   : QString(section.number + u' ' + section.title).trimmed();
    case Qt::DecorationRole: {
        const Standing standing = standingOf(sectionOf(index));
        return article || standing != Standing::Fine ? iconOf(standing) : QVariant();
    }
    case Qt::FontRole: {
        QFont font;
        font.setBold(!article);
        return font;
    }
    case Qt::SizeHintRole:
        return QSize(0, QFontMetrics(QFont()).height() + 6);
    case Qt::ToolTipRole:
        return plainTip(
            QString(section.caption() + u'\n' + describe(standingOf(sectionOf(index)))).trimmed());
    case Qt::AccessibleDescriptionRole:
        return describe(standingOf(sectionOf(index)));
    case standingRole:
        return static_cast<int>(standingOf(sectionOf(index)));
    default:
        return {};
    }
}

Qt::ItemFlags OutlineModel::flags(const QModelIndex &index) const
{
    if (!index.isValid() || sectionOf(index) >= m_draft.sections().size())
        return Qt::ItemIsDropEnabled;
    const SectionKind kind = m_draft.sections()[sectionOf(index)].kind;
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    flags.setFlag(Qt::ItemIsDragEnabled, kind >= SectionKind::Chapter);
    flags.setFlag(Qt::ItemIsDropEnabled, kind == SectionKind::Chapter);
    return flags;
}

QStringList OutlineModel::mimeTypes() const
{
    return {sectionType};
}

QMimeData *OutlineModel::mimeData(const QModelIndexList &indexes) const
{
    auto *data = new QMimeData;
    data->setData(sectionType, QByteArray::number(m_draft.sections()[sectionOf(indexes.constFirst())].id));
    return data;
}

bool OutlineModel::dropMimeData(const QMimeData *data, Qt::DropAction, int row, int,
                                const QModelIndex &parent)
{
    const Sections &sections = m_draft.sections();
    const int dragged = sections.indexOf(data->data(sectionType).toInt());
    if (dragged == none)
        return false;
    const std::vector<int> &siblings = childrenOf(parent);
    const int end = parent.isValid() ? sectionOf(parent) + count(siblings) + 1 : sections.size();
    int before = row >= 0 && row < count(siblings) ? siblings[row] : end;
    // A chapter never lands inside another, and nothing lands above the regulation's title.
    const SectionKind highest = sections[dragged].kind;
    while (before < sections.size() &&
           (sections[before].kind < SectionKind::Chapter || sections[before].kind > highest))
        ++before;
    emit moved(moveSection(m_draft, dragged, before));
    return true;
}

} // namespace fl
