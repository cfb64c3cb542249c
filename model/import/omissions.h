// Words the notices on what an import left out or rewrote, such as deleted text or equations, alike for every
// format.

#pragma once

#include <QStringList>

namespace fl {

/// Passages of one kind that were left out. A notice quotes the first few.
class Passages
{
public:
    /// Carries on the latest passage, unless that has ended.
    void add(QStringView text);
    /// A passage by itself, which is told once however often it comes.
    void addWhole(QStringView text);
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
    /// Elements, fields and text that the reader does not know how to show.
    Passages unknown{};
    bool pictures = false;
    bool embedded = false;
    bool trackedChanges = false;
    bool equations = false;
    bool unknownSymbols = false;
    bool otherNumerals = false;
    bool notesByPage = false;

    void endPassages();
    QStringList notices() const;
};

namespace refusal {

QString damaged();
QString tooLarge();
QString tooLargeUnpacked();
QString tooManyLines();
QString tooDeep();

} // namespace refusal

} // namespace fl
