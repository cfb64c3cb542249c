// Help > About: what the program is, and the notice of each library and dictionary that this copy has.

#pragma once

#include <QDialog>

namespace fl {

class AboutDialog : public QDialog
{
    Q_OBJECT

public:
    /// It deletes itself once it is closed.
    explicit AboutDialog(QWidget *parent);
};

} // namespace fl
