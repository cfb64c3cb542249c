// A set of a format's names for its elements, written as one string.

#pragma once

#include <QStringList>

#include <algorithm>

namespace fl {

class NameSet
{
public:
    /// Spaces part the names.
    explicit NameSet(const char *names) : m_names(QString::fromLatin1(names).split(u' ')) { m_names.sort(); }

    /// Takes any of Qt's strings and views.
    template <typename Name>
    bool has(const Name &name) const
    {
        return std::binary_search(m_names.begin(), m_names.end(), name, std::less());
    }

private:
    QStringList m_names;
};

} // namespace fl
