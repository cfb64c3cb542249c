// The declared names of a regulation, one table for each kind. It records every mention, and words the
// error for a name that is not there.

#pragma once

#include "model/syntax/regulation.h"

#include <QHash>

#include <array>

namespace fl {

class Symbols
{
public:
    explicit Symbols(Regulation &regulation) : m_regulation(regulation) {}

    int find(SymbolKind kind, const QString &name) const { return table(kind).value(name, none); }
    /// Reports a name that is taken, and then returns false.
    bool declare(SymbolKind kind, const Name &name, int target);
    void mention(SymbolKind kind, int target, Span span);
    /// Sets the reference's target, or reports it. `statement` is where a missing action can be declared.
    bool resolve(SymbolKind kind, Reference &reference, Span statement, Severity severity = Severity::Error);
    /// For a lone name in a formula, which might have meant an action, a fact, a macro or `is_` and an
    /// interval.
    void reportUnknownAtom(const Name &name, Span statement);

    /// For a name in a link.
    void reportUnknownLinked(const Name &name);
    /// For the left side of a comparison.
    void reportUnknownQuantity(const Name &name);
    void report(Span span, const QString &message, std::vector<Fix> fixes = {},
                Severity severity = Severity::Error);
    /// Adds "Did you mean…?" and its fix, if a candidate is near.
    void reportUnknown(const Name &name, QString message, const QStringList &candidates,
                       std::vector<Fix> fixes = {}, Severity severity = Severity::Error);

private:
    const QHash<QString, int> &table(SymbolKind kind) const { return m_tables[static_cast<int>(kind)]; }
    const QStringList &names(SymbolKind kind) const { return m_names[static_cast<int>(kind)]; }
    Fix declaring(SymbolKind kind, const Name &name, Span statement) const;

    Regulation &m_regulation;
    static constexpr int kinds = static_cast<int>(SymbolKind::OutputValue);
    std::array<QHash<QString, int>, kinds> m_tables;
    std::array<QStringList, kinds> m_names;
};

} // namespace fl
