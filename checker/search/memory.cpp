// What has gone unused for some checks is forgotten.

#include "checker/search/memory.h"

namespace fl {

void Memory::beginCheck(const BackendOptions &options)
{
    const std::pair engine{options.engine, options.program};
    if (std::exchange(m_engine, engine) == engine)
        return;
    m_goals.clear();
    m_replies.clear();
}

void Memory::age()
{
    constexpr int checksKept = 16;
    if (++m_checks % checksKept != 0)
        return;
    const auto isStale = [this](const auto &entry) { return entry.second.lastUse < m_checks - checksKept; };
    std::erase_if(m_goals, isStale);
    std::erase_if(m_replies, isStale);
}

const std::vector<Recollection> &Memory::recall(Digest goal) const
{
    static const std::vector<Recollection> nothing;
    const auto found = m_goals.find(goal);
    return found == m_goals.end() ? nothing : found->second.value;
}

void Memory::remember(Digest goal, std::optional<Recollection> recollection)
{
    constexpr int keptForOneGoal = 24;
    auto &[known, lastUse] = m_goals[goal];
    lastUse = m_checks;
    if (!recollection)
        return;
    if (recollection->isSimulated)
        std::erase_if(known, [](const Recollection &each) { return each.isSimulated; });
    if (count(known) == keptForOneGoal)
        known.erase(known.begin());
    known.push_back(std::move(*recollection));
}

std::shared_ptr<const Reply> Memory::reply(const SystemDigest &key)
{
    const std::lock_guard lock(m_repliesMutex);
    const auto found = m_replies.find(key);
    if (found == m_replies.end())
        return nullptr;
    found->second.lastUse = m_checks;
    return found->second.value;
}

void Memory::keep(const SystemDigest &key, const std::shared_ptr<const Reply> &reply)
{
    const std::lock_guard lock(m_repliesMutex);
    m_replies[key] = {reply, m_checks};
}

} // namespace fl
