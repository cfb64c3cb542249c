// Words the notices on what an import left out, such as deleted text or pictures, alike for every format.

#pragma once

#include <QStringList>

namespace fl {

/// Passages of one kind that were left out. A notice quotes the first few.
class Passages
{
public:
    /// Carries on the latest passage, unless that has ended.
    void add(QStringView text);
    void end() { m_isOpen = false; }

    bool isEmpty() const { return m_count == 0; }
    /// “may”, “30” and 4 more
    QString quoted() const;

private:
    QStringList m_first;
    int m_count = 0;
    bool m_isOpen = false;
};

struct Omissions {
    Passages hidden{};
    Passages struck{};
    bool pictures = false;
    bool embedded = false;

    void endPassages();
    QStringList notices() const;
};

namespace refusal {

QString tooLarge();
QString tooManyLines();
QString tooDeep();

} // namespace refusal

} // namespace fl
