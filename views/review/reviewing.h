// Has the legal text read, and notices the articles whose wording has changed since.

#pragma once

#include "views/findings/checking.h"

namespace fl {

class Reviewing : public QObject
{
    Q_OBJECT

public:
    explicit Reviewing(Checking &checking, QObject *parent = nullptr);

    /// Reads a text that has just been opened or updated, and checks it.
    void review();
    /// The same on demand, for the section at `offset`, or with `none` for the whole draft.
    void suggest(int offset);
    void readNewWording();
    /// Writes into the draft which articles have been reworded since a machine read them.
    void markNewWording();
    /// Does that without holding the window, and then carries out the command on the text as read.
    void whenMarked(const std::function<void()> &command);
    /// Asks which of several documents prevails, and checks again.
    void choosePrecedence(QWidget *window);

signals:
    /// How the text cites the articles whose wording has changed while their reading has not. Empty once
    /// there are none.
    void rewordedChanged(const QStringList &articles);

private:
    struct Wording {
        QString legalText{};
        QString clauses{};
    };

    void compareWordings();

    Checking &m_checking;
    Draft &m_draft;
    /// By section id: the text as it was when its clauses, priorities or exemptions last changed.
    QHash<int, Wording> m_wordings;
    /// By heading: the earlier wording.
    std::map<int, QString> m_reworded;
};

} // namespace fl
