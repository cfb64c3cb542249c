// Looking for a near name costs a pass over all names, so it stops once there are too many errors.

#include "model/syntax/symbols.h"

#include "model/limits.h"
#include "model/syntax/nearest.h"
#include "model/tr.h"

namespace fl {
namespace {

/// Whether a formula could not tell `later` from `earlier` if they had one name.
bool areWrittenAlike(SymbolKind later, SymbolKind earlier)
{
    return later == SymbolKind::Fact || later == SymbolKind::Constant ||
           (later == SymbolKind::Macro && earlier != SymbolKind::Counter);
}

QString unknown(SymbolKind kind)
{
    switch (kind) {
    case SymbolKind::Interval:
        return Tr::tr("No interval is called “%1”.");
    case SymbolKind::Counter:
        return Tr::tr("No counter is called “%1”.");
    case SymbolKind::Role:
        return Tr::tr("No role is called “%1”.");
    case SymbolKind::Label:
        return Tr::tr("No clause has the label “%1”.");
    default:
        return Tr::tr("No action is called “%1”.");
    }
}

} // namespace

bool Symbols::declare(SymbolKind kind, const Name &name, int target)
{
    const auto isTaken = [&](SymbolKind other) {
        return areWrittenAlike(kind, other) && find(other, name.text) != none;
    };
    if (find(kind, name.text) != none || isTaken(SymbolKind::Action) || isTaken(SymbolKind::Counter) ||
        isTaken(SymbolKind::Fact) || isTaken(SymbolKind::Macro)) {
        report(name.span, kind == SymbolKind::Label
                              ? Tr::tr("Another clause has the label “%1” already.").arg(name.text)
                              : Tr::tr("“%1” is declared twice.").arg(name.text));
        return false;
    }
    m_tables[static_cast<int>(kind)].insert(name.text, target);
    m_names[static_cast<int>(kind)].append(name.text);
    if (name.span.length() > 0)
        m_regulation.mentions.push_back({kind, target, name.span, true});
    return true;
}

void Symbols::mention(SymbolKind kind, int target, Span span)
{
    m_regulation.mentions.push_back({kind, target, span, false});
}

bool Symbols::resolve(SymbolKind kind, Reference &reference, Span statement, Severity severity)
{
    reference.target = find(kind, reference.name.text);
    if (reference.target != none) {
        mention(kind, reference.target, reference.name.span);
        return true;
    }
    std::vector<Fix> fixes;
    if (kind == SymbolKind::Action && !m_regulation.dialect)
        fixes.push_back(declaring(kind, reference.name, statement));
    reportUnknown(reference.name, unknown(kind).arg(reference.name.text), names(kind), std::move(fixes),
                  severity);
    return false;
}

void Symbols::reportUnknownAtom(const Name &name, Span statement)
{
    if (find(SymbolKind::Interval, name.text) != none) {
        const QString test = QStringLiteral("is_") + name.text;
        report(name.span,
               Tr::tr("“%1” is an interval. Write “%2” to say that it is open.").arg(name.text, test),
               {useInstead(name.span, test)});
        return;
    }
    if (find(SymbolKind::Counter, name.text) != none) {
        report(name.span,
               Tr::tr("“%1” is a counter. Compare it with a number, as in “%1 > 0”.").arg(name.text));
        return;
    }
    if (count(m_regulation.diagnostics) > limits::diagnostics)
        return;
    QStringList candidates = names(SymbolKind::Action) + names(SymbolKind::Macro) + names(SymbolKind::Fact);
    for (const QString &interval : names(SymbolKind::Interval))
        candidates.append(QStringLiteral("is_") + interval);
    std::vector<Fix> fixes;
    if (!m_regulation.dialect && !name.text.startsWith(u"is_"))
        fixes = {declaring(SymbolKind::Action, name, statement),
                 declaring(SymbolKind::Fact, name, statement)};
    reportUnknown(name, Tr::tr("“%1” is not declared.").arg(name.text), candidates, std::move(fixes));
}

void Symbols::report(Span span, const QString &message, std::vector<Fix> fixes, Severity severity)
{
    // Warnings must not crowd out the error that would stop a check.
    if (count(m_regulation.diagnostics) <= limits::diagnostics / (severity == Severity::Error ? 1 : 2))
        m_regulation.diagnostics.push_back({severity, span, message, std::move(fixes)});
}

void Symbols::reportUnknown(const Name &name, QString message, const QStringList &candidates,
                            std::vector<Fix> fixes, Severity severity)
{
    if (count(m_regulation.diagnostics) > limits::diagnostics)
        return;
    if (const QString meant = nearest(name.text, candidates); !meant.isEmpty()) {
        message += u' ' + Tr::tr("Did you mean “%1”?").arg(meant);
        fixes.insert(fixes.begin(), useInstead(name.span, meant));
    }
    report(name.span, message, std::move(fixes), severity);
}

void Symbols::reportUnknownLinked(const Name &name)
{
    reportUnknown(name, Tr::tr("No action, fact, interval or role is called “%1”.").arg(name.text),
                  names(SymbolKind::Action) + names(SymbolKind::Fact) + names(SymbolKind::Interval) +
                      names(SymbolKind::Role));
}

void Symbols::reportUnknownQuantity(const Name &name)
{
    if (find(SymbolKind::Action, name.text) != none)
        report(name.span,
               Tr::tr("“%1” is an action. To compare its amount, write “%1.amount”.").arg(name.text));
    else
        reportUnknown(name, Tr::tr("No counter or fact is called “%1”.").arg(name.text),
                      names(SymbolKind::Counter) + names(SymbolKind::Fact));
}

Fix Symbols::declaring(SymbolKind kind, const Name &name, Span statement) const
{
    const int margin = m_regulation.lines.lineSpan(statement.begin).begin;
    const bool isFact = kind == SymbolKind::Fact;
    return {(isFact ? Tr::tr("Declare the fact “%1”") : Tr::tr("Declare the action “%1”")).arg(name.text),
            {margin, statement.begin},
            QStringLiteral("%1 %2\n").arg(QLatin1String(isFact ? "fact" : "action"), name.text)};
}

} // namespace fl
