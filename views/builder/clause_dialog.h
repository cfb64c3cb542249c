// Builds a clause from lists, with its plain reading as the preview. It deletes itself once closed.

#pragma once

#include "views/builder/clause_form.h"
#include "views/draft/draft.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace fl {

class ClauseDialog : public QDialog
{
    Q_OBJECT

public:
    ClauseDialog(Draft &draft, int caret, QWidget *parent = nullptr);

    void accept() override;

signals:
    void inserted(int end);

private:
    QComboBox *addList(const char *name, const QString &label, const QStringList &items);
    QComboBox *addActionList(const char *name, const QString &label);
    void addFields();
    void showShape();
    void followInterval();
    ClauseForm form() const;
    void preview();

    Draft &m_draft;
    int m_caret;
    std::shared_ptr<const Regulation> m_regulation;
    std::vector<Circumstance> m_circumstances;
    QTimer m_pause;

    QListWidget *m_shapes;
    QLabel *m_example;
    QFormLayout *m_form;
    QComboBox *m_asked = nullptr, *m_role = nullptr, *m_action = nullptr, *m_trigger = nullptr,
              *m_interval = nullptr, *m_deadline = nullptr, *m_penalty = nullptr, *m_penaltyTime = nullptr,
              *m_rule = nullptr, *m_circumstance = nullptr;
    QLineEdit *m_label;
    QTextBrowser *m_preview;
    QDialogButtonBox *m_buttons;
};

} // namespace fl
