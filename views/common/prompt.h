// A small dialog that asks for a line or two, and stays open while the answer is refused.

#pragma once

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;

namespace fl {

class Prompt : public QDialog
{
    Q_OBJECT

public:
    /// It deletes itself once it is closed.
    Prompt(const QString &title, const QString &explanation, QWidget *parent);

    QLineEdit *addField(const QString &label, const QString &text = {});
    /// Opens the dialog. On OK, `submit` acts on the answer, or returns why it will not.
    void ask(std::function<QString()> submit);

    void accept() override;

private:
    QFormLayout *m_form;
    QLabel *m_refusal;
    std::function<QString()> m_submit;
};

/// A label that wraps, and that never takes its text for markup.
QLabel *plainText(const QString &text = {});

} // namespace fl
