// The tables of the text, one at a time. A row leads to its words.

#pragma once

#include "views/common/background_job.h"
#include "views/draft/draft.h"
#include "views/review/table_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableView;

namespace fl {

class TablesPanel : public QWidget
{
    Q_OBJECT

public:
    explicit TablesPanel(Draft &draft, QWidget *parent = nullptr);

    void showTable(TextTable::Kind kind);
    /// A table is made only while it is in sight.
    void setWanted(bool wanted);
    bool isBusy() const { return m_job.isPending(); }

signals:
    void picked(fl::Span words);
    void message(const QString &text);

private:
    void refresh();
    void present(TextTable table, TextTable::Kind kind, int revision);
    void copy();

    Draft &m_draft;
    TableModel m_model;
    QComboBox *m_kinds;
    QLabel *m_count;
    QTableView *m_view;
    BackgroundJob m_job;
    /// Of the table in the model.
    std::optional<TextTable::Kind> m_kind;
    int m_revision = 0;
    bool m_wanted = false;
};

} // namespace fl
