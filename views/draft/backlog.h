// Commands that need a reading of the present text. In a short draft they are carried out at once. In a long
// one they wait their turn while it is read on another thread, so that no key holds the window.

#pragma once

#include "model/syntax/regulation.h"
#include "views/common/background_job.h"

#include <QPointer>

#include <deque>

namespace fl {

class Draft;

class Backlog : public QObject
{
public:
    explicit Backlog(Draft &draft);

    /// Each command is given `place` as it then is. It is dropped with its owner, and when another text is
    /// loaded.
    void whenRead(QObject *owner, Span place, std::function<void(Span)> command);
    void whenRead(QObject *owner, const std::function<void()> &command);

    /// Runs on another thread, so it must own what it reads. What it returns is run only while the text is
    /// still the one that it was given; else it is asked again.
    using Work = std::function<BackgroundJob::Delivery(const Regulation &, Span place)>;
    void workOut(QObject *owner, Span place, Work work);
    /// Does all such work now, for whoever cannot wait for the text to be whole.
    void finishWork();

private:
    /// It has a command or work.
    struct Entry {
        QPointer<QObject> owner;
        Span place{};
        int revision = 0;
        std::function<void(Span)> command{};
        Work work{};
    };

    void add(Entry entry);
    void proceed();
    void carryOut(const Entry &entry);
    void startWork(const Entry &entry);

    Draft &m_draft;
    std::deque<Entry> m_entries;
    /// For the first entry.
    BackgroundJob m_job;
};

} // namespace fl
