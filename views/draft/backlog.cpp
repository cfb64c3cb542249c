// An entry leaves the queue before it is carried out, since it may add others or open a dialog.

#include "views/draft/backlog.h"

#include "model/syntax/reader.h"
#include "views/draft/draft.h"

namespace fl {

Backlog::Backlog(Draft &draft) : m_draft(draft)
{
    // The views take in a reading first.
    connect(&draft, &Draft::read, this, &Backlog::proceed, Qt::QueuedConnection);
    connect(&draft, &Draft::loaded, this, [this] {
        m_job.cancel();
        m_entries.clear();
    });
}

void Backlog::whenRead(QObject *owner, Span place, std::function<void(Span)> command)
{
    add({owner, place, m_draft.revision(), std::move(command)});
}

void Backlog::whenRead(QObject *owner, const std::function<void()> &command)
{
    whenRead(owner, {}, [command](Span) { command(); });
}

void Backlog::workOut(QObject *owner, Span place, Work work)
{
    add({owner, place, m_draft.revision(), {}, std::move(work)});
}

void Backlog::add(Entry entry)
{
    m_entries.push_back(std::move(entry));
    proceed();
}

void Backlog::proceed()
{
    while (!m_entries.empty() && !m_job.isPending()) {
        const Entry entry = m_entries.front();
        if (entry.owner && m_draft.isLong()) {
            if (entry.work)
                return startWork(entry);
            if (!m_draft.isRead())
                return m_draft.readSoon();
        }
        m_entries.pop_front();
        carryOut(entry);
    }
}

void Backlog::carryOut(const Entry &entry)
{
    if (!entry.owner)
        return;
    const std::shared_ptr<const Regulation> regulation = m_draft.readNow();
    const Span place = m_draft.follow(entry.place, entry.revision);
    if (entry.work)
        entry.work(*regulation, place)();
    else
        entry.command(place);
}

void Backlog::startWork(const Entry &entry)
{
    // The draft's own reading is not used, since the window would have to wait for what is derived from it.
    m_job.start([this, work = entry.work, text = m_draft.text(),
                 place = m_draft.follow(entry.place, entry.revision)](const Cancellation &) {
        return [this, text, delivery = work(readRegulation(text), place)] {
            if (text == m_draft.text()) {
                const bool isWanted = m_entries.front().owner != nullptr;
                m_entries.pop_front();
                if (isWanted)
                    delivery();
            }
            proceed();
        };
    });
}

void Backlog::finishWork()
{
    m_job.cancel();
    const auto hasWork = [](const Entry &entry) { return entry.work != nullptr; };
    for (auto next = std::ranges::find_if(m_entries, hasWork); next != m_entries.end();
         next = std::ranges::find_if(m_entries, hasWork)) {
        const Entry entry = *next;
        m_entries.erase(next);
        carryOut(entry);
    }
    QMetaObject::invokeMethod(this, &Backlog::proceed, Qt::QueuedConnection);
}

} // namespace fl
