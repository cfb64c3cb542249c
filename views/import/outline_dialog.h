// Shows what an import or an update has found, before anything is made or changed.

#pragma once

#include "model/import/update/update.h"

#include <QDialog>

class QTreeWidget;

namespace fl {

/// It deletes itself once it is closed.
class OutlineDialog : public QDialog
{
    Q_OBJECT

public:
    /// `name` is that of the document.
    OutlineDialog(const QString &name, const Import &imported, QWidget *parent);
    OutlineDialog(const QString &name, const Import &imported, const TextUpdate &update, QWidget *parent);

private:
    void layOut(const QString &summary, const QStringList &notices, const QString &thirdColumn,
                const QString &verb);

    QTreeWidget *m_outline = nullptr;
};

} // namespace fl
