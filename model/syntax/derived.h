// Keeps what a higher layer works out from a regulation, such as the structure of its legal text, so that it
// is worked out once and only if somebody asks.

#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

namespace fl {

/// A copy starts empty, since whoever copies a regulation may go on to change it.
class Derived
{
public:
    Derived() = default;
    Derived(const Derived &) {}
    Derived &operator=(const Derived &other)
    {
        if (this != &other)
            m_values.clear();
        return *this;
    }

    /// One value of each type. Any thread may ask, and `make` may ask for another type.
    template <typename Value, typename Make>
    const Value &get(Make make) const
    {
        const std::scoped_lock lock(m_mutex);
        std::shared_ptr<const void> &value = m_values[typeid(Value)];
        if (!value)
            value = std::make_shared<const Value>(make());
        return *static_cast<const Value *>(value.get());
    }

private:
    mutable std::recursive_mutex m_mutex;
    mutable std::map<std::type_index, std::shared_ptr<const void>> m_values;
};

} // namespace fl
