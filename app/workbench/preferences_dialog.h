// The Preferences dialog. It saves its pages when it is accepted, and deletes itself once it is closed.

#pragma once

#include <QDialog>

namespace fl {

class PreferencesDialog : public QDialog
{
    Q_OBJECT

public:
    explicit PreferencesDialog(QWidget *parent = nullptr);

signals:
    void saved();
};

} // namespace fl
