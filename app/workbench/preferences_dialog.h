#pragma once

#include <QDialog>

namespace fl {

/// Saves its pages when it is accepted, and deletes itself once it is closed.
class PreferencesDialog : public QDialog
{
    Q_OBJECT

public:
    explicit PreferencesDialog(QWidget *parent = nullptr);

signals:
    void saved();
};

} // namespace fl
