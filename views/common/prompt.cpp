// OK runs the caller's function, and a refusal shows under the fields.

#include "views/common/prompt.h"

#include "views/common/icons.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace fl {

QLabel *plainText(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

Prompt::Prompt(const QString &title, const QString &explanation, QWidget *parent)
    : QDialog(parent), m_form(new QFormLayout), m_refusal(plainText())
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(440);
    QPalette alarm = palette();
    alarm.setColor(QPalette::WindowText, colourOf(Tone::Error, alarm));
    m_refusal->setPalette(alarm);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &Prompt::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &Prompt::reject);
    auto *layout = new QVBoxLayout(this);
    if (!explanation.isEmpty())
        layout->addWidget(plainText(explanation));
    layout->addLayout(m_form);
    layout->addWidget(m_refusal);
    layout->addWidget(buttons);
}

QLineEdit *Prompt::addField(const QString &label, const QString &text)
{
    auto *edit = new QLineEdit(text);
    m_form->addRow(label, edit);
    if (m_form->rowCount() == 1)
        edit->setFocus();
    edit->selectAll();
    return edit;
}

void Prompt::ask(std::function<QString()> submit)
{
    m_submit = std::move(submit);
    open();
}

void Prompt::accept()
{
    m_refusal->setText(m_submit());
    if (m_refusal->text().isEmpty())
        QDialog::accept();
}

} // namespace fl
