// Asks which of several documents prevails.

#pragma once

#include "model/syntax/regulation.h"

#include <QDialog>

class QListWidget;
class QRadioButton;

namespace fl {

class PrecedenceDialog : public QDialog
{
    Q_OBJECT

public:
    /// The draft has several documents. It deletes itself once it is closed.
    PrecedenceDialog(const Regulation &regulation, QWidget *parent);

    /// As `editForOrder` takes it.
    std::optional<std::vector<int>> order() const;

private:
    void shift(int by);

    QRadioButton *m_asStated;
    QRadioButton *m_none;
    QRadioButton *m_asListed;
    QListWidget *m_list;
};

} // namespace fl
