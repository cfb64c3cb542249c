// Finds and replaces in the source, so in both sides at once.

#pragma once

#include "views/draft/draft.h"
#include "views/draft/search.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace fl {

class FindBar : public QWidget
{
    Q_OBJECT

public:
    explicit FindBar(Draft &draft, QWidget *parent = nullptr);

    /// Searches from `selection`, and for its text if that is a few words.
    void open(Span selection, bool replacing);
    /// The search goes on from here.
    void setOrigin(Span selection);
    void step(int direction);

signals:
    void found(fl::Span match);
    void closed();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    Search search() const;
    void showMatches();
    void restart();
    void replace();
    void replaceAll();
    void dismiss();

    Draft &m_draft;
    QLineEdit *m_text;
    QLineEdit *m_replacement;
    QComboBox *m_scope;
    QCheckBox *m_matchCase;
    QCheckBox *m_wholeWords;
    QLabel *m_tally;
    QWidget *m_replacing;
    Span m_current;
    bool m_revealing = false;
};

} // namespace fl
