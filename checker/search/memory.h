// What earlier checks found, kept by content so that a check after an edit asks only what is new.

#pragma once

#include "checker/backends/backend.h"
#include "model/behaviour/behaviour.h"

#include <mutex>
#include <unordered_map>

namespace fl {

/// An answer in terms of names and content, so that it outlives the indices of one theory. A
/// behaviour is replayed each time, and a proof counts only
/// if all that it used is in force.
struct Recollection {
    /// With the names of its actions and of its facts, in order.
    std::shared_ptr<const Behaviour> behaviour{};
    std::vector<Digest> actions{};
    std::vector<Digest> facts{};
    /// With no behaviour: the digests of the nodes that make the goal impossible.
    std::vector<Digest> proof{};
    /// It is cheap to find again, so only the latest such is kept.
    bool isSimulated = false;
};

class Memory
{
public:
    /// Forgets everything if the engine is another.
    void beginCheck(const BackendOptions &options);
    /// After a complete check: forgets what has long gone unused. One that was stopped says little about
    /// that.
    void age();

    /// By the digest of a goal. Oldest first, so that a question gets the answer that it got last time
    /// and an edit changes no more than it must. Many threads may read while none calls `remember`.
    const std::vector<Recollection> &recall(Digest goal) const;
    void remember(Digest goal, std::optional<Recollection> recollection);

    /// Replies of the engine, by the content of the system that it was given. Safe on any thread.
    std::shared_ptr<const Reply> reply(const SystemDigest &key);
    void keep(const SystemDigest &key, const std::shared_ptr<const Reply> &reply);

private:
    template <typename Value>
    struct Dated {
        Value value{};
        int lastUse = 0;
    };

    std::unordered_map<Digest, Dated<std::vector<Recollection>>> m_goals;
    std::map<SystemDigest, Dated<std::shared_ptr<const Reply>>> m_replies;
    std::mutex m_repliesMutex;
    std::pair<Engine, QString> m_engine;
    int m_checks = 0;
};

} // namespace fl
