// Problems in the FL are never greyed, since they are about the present text even when the report is not.

#include "views/findings/entry_delegate.h"

#include "views/common/colours.h"
#include "views/findings/findings_model.h"

#include <QApplication>
#include <QPainter>

namespace fl {

namespace {

constexpr int padding = 3;

} // namespace

void EntryDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const
{
    option.widget->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, option.widget);
    const ListEntry::Kind kind = FindingsModel::entryAt(index).kind;
    const QModelIndex telling = kind == ListEntry::Kind::Group ? index.model()->index(0, 0, index) : index;
    const bool greyed = m_stale && FindingsModel::entryAt(telling).kind != ListEntry::Kind::Problem;
    const bool selected = option.state & QStyle::State_Selected;
    const int height = option.fontMetrics.height();
    QRect line(option.rect.x() + padding, option.rect.y() + padding, option.rect.width() - 2 * padding,
               height);

    const auto icon = index.data(Qt::DecorationRole).value<QIcon>();
    if (!icon.isNull()) {
        icon.paint(painter, QRect(line.topLeft(), QSize(height + 1, height + 1)), Qt::AlignCenter,
                   greyed ? QIcon::Disabled : QIcon::Normal);
        line.setLeft(line.left() + height + 7);
    }
    const auto draw = [&](const QString &text, bool bold, bool faint) {
        QFont font = option.font;
        font.setBold(bold);
        painter->setFont(font);
        painter->setPen(selected ? option.palette.color(QPalette::HighlightedText)
                        : faint  ? colours::muted(option.palette)
                                 : option.palette.color(QPalette::Text));
        painter->drawText(line, Qt::TextSingleLine,
                          QFontMetrics(font).elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, height);
    };
    painter->save();
    draw(index.data().toString(), kind == ListEntry::Kind::Group, greyed);
    draw(index.data(FindingsModel::DetailRole).toString(), false, true);
    painter->restore();
}

QSize EntryDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int lines = index.data(FindingsModel::DetailRole).toString().isEmpty() ? 1 : 2;
    return {100, lines * option.fontMetrics.height() + 2 * padding + 1};
}

} // namespace fl
