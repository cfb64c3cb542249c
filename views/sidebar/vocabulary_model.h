// The declared names by kind, and under each name the places that use it.

#pragma once

#include "views/draft/draft.h"

#include <QStandardItemModel>

namespace fl {

class VocabularyModel : public QStandardItemModel
{
    Q_OBJECT

public:
    /// A name's text, on its own row and on those of its uses.
    static constexpr int nameRole = Qt::UserRole + 1;

    using QStandardItemModel::QStandardItemModel;

    /// Does nothing if it already shows the draft's latest reading. True if the rows changed.
    bool show(const Draft &draft);
    /// Where a name is defined or a use is written, in the draft as it is now.
    std::optional<Span> placeOf(const QModelIndex &index, const Draft &draft) const;

private:
    std::shared_ptr<const Regulation> m_regulation;
    int m_revision = 0;
    /// The rows' texts. Most edits change none, and then the view keeps what is expanded.
    QStringList m_listing;
};

} // namespace fl
