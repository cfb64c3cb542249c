// Actions are compared by the stems of their words. Those that the declarations tell apart are not alike.

#include "model/reading/sentences/look_alikes.h"

#include "model/prose/citation.h"
#include "model/prose/linked_names.h"
#include "model/reading/sentences/declarations.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl {

namespace {

enum Use : std::uint8_t { Forbidden = 1, Wanted = 2 };

void noteUses(const Regulation &regulation, ExprId id, bool forbidden, std::vector<int> &uses)
{
    const Expr &expr = regulation.exprs[id];
    if (expr.isAct() && expr.subject.target != none)
        uses[expr.subject.target] |= forbidden ? Forbidden : Wanted;
    for (int i = 0; i < count(expr.operands); ++i) {
        const bool isOccasion =
            (expr.kind == ExprKind::Implies && i == 0) ||
            ((expr.kind == ExprKind::Unless || expr.isPermission() || expr.isRelease()) && i > 0) ||
            expr.kind == ExprKind::Ago || expr.kind == ExprKind::Lately;
        if (!isOccasion)
            noteUses(regulation, expr.operands[i],
                     forbidden != (i == 0 && (expr.kind == ExprKind::Not ||
                                              expr.kind == ExprKind::Prohibition || expr.isRelease())),
                     uses);
    }
}

bool areLinked(const Regulation &regulation, ActionPair pair)
{
    const auto reaches = [&regulation](int one, int other) {
        const std::vector<int> names = namesCovering(regulation, SymbolKind::Action, other);
        return contains(names, one) ||
               std::ranges::any_of(oppositesOf(regulation, SymbolKind::Action, one),
                                   [&names](int opposite) { return contains(names, opposite); });
    };
    return reaches(pair.first, pair.second) || reaches(pair.second, pair.first);
}

/// A declaration that names both knows that they are two.
bool areToldApart(const Regulation &regulation, ActionPair pair)
{
    const auto namesBoth = [&](const Statement &statement) {
        const auto names = [&](int action) {
            return std::ranges::any_of(
                regulation.mentionsIn(statement.span), [action](const Mention &mention) {
                    return mention.kind == SymbolKind::Action && mention.target == action;
                });
        };
        return names(pair.first) && names(pair.second);
    };
    return std::ranges::any_of(regulation.intervals, namesBoth) ||
           std::ranges::any_of(regulation.counters, namesBoth) ||
           std::ranges::any_of(regulation.exclusions, namesBoth) ||
           std::ranges::any_of(regulation.sequences, namesBoth) ||
           std::ranges::any_of(regulation.acceptances, namesBoth) ||
           regulation.actions[pair.first].partner.target == pair.second ||
           regulation.actions[pair.second].partner.target == pair.first;
}

bool havePerformerInCommon(const Regulation &regulation, const Entry &one, const Entry &other)
{
    const auto can = [](const Entry &entry, const AgentRoles &roles) {
        return entry.open ||
               std::ranges::any_of(entry.performers, [&roles](int role) { return contains(roles, role); });
    };
    return std::ranges::any_of(regulation.agents,
                               [&](const AgentRoles &roles) { return can(one, roles) && can(other, roles); });
}

bool hasOptions(const ActionDecl &action)
{
    return !action.outputs.empty() || !action.scope.isEmpty() || action.requirement != none ||
           action.occurrences || !action.partner.isEmpty();
}

/// Takes one name out of its declaration.
Splice removalOf(const Regulation &regulation, int index)
{
    const ActionDecl &action = regulation.actions[index];
    const auto isFellow = [&](int other) {
        return other >= 0 && other < count(regulation.actions) &&
               regulation.actions[other].span == action.span;
    };
    if (isFellow(index + 1))
        return {{action.name.span.begin, regulation.actions[index + 1].name.span.begin}};
    return isFellow(index - 1) ? Splice{{regulation.actions[index - 1].name.end(), action.name.end()}}
                               : removalOfLines(regulation.text, action.span);
}

std::vector<Splice> takeOver(const Regulation &regulation, int kept, int gone)
{
    const ActionDecl &keeper = regulation.actions[kept];
    std::vector<Splice> splices;
    // An event that becomes somebody's act is that of anybody.
    const bool gainsAgent = keeper.perAgent && !regulation.actions[gone].perAgent;
    QSet<int> owned;
    for (const Expr &expr : regulation.exprs) {
        if (!gainsAgent || expr.kind < ExprKind::Finished || expr.kind > ExprKind::Output ||
            expr.subject.target != gone)
            continue;
        owned += expr.subject.name.span.begin;
        splices.push_back({{expr.span.begin, expr.span.begin}, QStringLiteral("EXISTS(someone; ")});
        splices.push_back({{expr.span.end, expr.span.end}, QStringLiteral(")")});
    }
    for (const Mention &mention : regulation.mentions) {
        if (mention.kind == SymbolKind::Action && mention.target == gone &&
            (!mention.declares || regulation.actions[gone].implicit))
            splices.push_back(
                {mention.span, (owned.contains(mention.span.begin) ? "someone." : "") + keeper.name.text});
    }
    if (!regulation.actions[gone].implicit)
        splices.push_back(removalOf(regulation, gone));
    return lastFirst(splices);
}

/// Gives the action that stays all that `gone` had.
std::vector<Splice> widening(const Regulation &after, const QString &name, const Entry &gone)
{
    Vocabulary vocabulary(after, Phrases(after).idiom);
    const auto kept = std::ranges::find(vocabulary.entries, name, &Entry::name);
    const Entry before = *kept;
    kept->hasAmount = kept->hasAmount || gone.hasAmount;
    for (int role = 0; gone.perAgent && !kept->open && role < count(vocabulary.parties); ++role) {
        if ((gone.open || contains(gone.performers, role)) && !contains(kept->performers, role))
            kept->performers.push_back(role);
    }
    const bool changed = kept->hasAmount != before.hasAmount || kept->performers != before.performers;
    return changed ? lastFirst(amendedActions(after, vocabulary, {kept->declaration}))
                   : std::vector<Splice>();
}

} // namespace

std::vector<ActionPair> findLookAlikes(const Regulation &regulation)
{
    constexpr int mostPairs = 200;
    constexpr int mostExtraWords = 2;
    const Vocabulary vocabulary(regulation, Phrases(regulation).idiom);
    std::vector<int> uses(regulation.actions.size());
    // Of an act that was only read, the reader has guessed what it could.
    std::vector<bool> isOnlyRead(regulation.actions.size());
    for (const Clause &clause : regulation.clauses) {
        if (clause.kind != ClauseKind::Question)
            noteUses(regulation, clause.formula, false, uses);
        for (const Mention &mention : regulation.mentionsIn(clause.span)) {
            if (mention.kind == SymbolKind::Action && mention.target != none)
                isOnlyRead[mention.target] = regulation.markOf(clause) != nullptr;
        }
    }
    QHash<QString, std::vector<int>> byStems;
    for (int action = 0; action < count(regulation.actions); ++action) {
        if (!isOnlyRead[action] && quotationIn(regulation.actions[action].name.phrase).isEmpty())
            byStems[vocabulary.entries[action].key.stems.join(u' ')].push_back(action);
    }
    byStems.remove({});

    std::vector<ActionPair> pairs;
    for (int action = 0; action < count(regulation.actions) && count(pairs) < mostPairs; ++action) {
        const Entry &entry = vocabulary.entries[action];
        const std::function<void(const QStringList &, int, int)> tryFewer = [&](const QStringList &stems,
                                                                                int first, int dropped) {
            for (const int other : byStems.value(stems.join(u' '))) {
                const Entry &rival = vocabulary.entries[other];
                const bool opposed = ((uses[action] & Forbidden) != 0 && (uses[other] & Wanted) != 0) ||
                                     ((uses[action] & Wanted) != 0 && (uses[other] & Forbidden) != 0);

                const bool alike =
                    dropped == 0 ? other < action && entry.key.fits(rival.key)
                                 : opposed && !entry.key.head.isEmpty() && entry.key.head == rival.key.head;
                const ActionPair pair = std::minmax(action, other);
                if (alike && havePerformerInCommon(regulation, entry, rival) &&
                    !areLinked(regulation, pair) && !areToldApart(regulation, pair))
                    pairs.push_back(pair);
            }
            for (int i = first; dropped < mostExtraWords && count(stems) <= 8 && i < count(stems); ++i)
                tryFewer(stems.mid(0, i) + stems.mid(i + 1), i, dropped + 1);
        };
        if (!isOnlyRead[action])
            tryFewer(entry.key.stems, 0, 0);
    }
    sortUnique(pairs);
    return pairs;
}

Merge mergeActions(const Regulation &regulation, ActionPair pair)
{
    auto [kept, gone] = pair;
    const auto weight = [&regulation](int index) {
        return std::tuple(regulation.actions[index].perAgent, hasOptions(regulation.actions[index]),
                          !regulation.actions[index].party.isEmpty(),
                          !regulation.actions[index].name.phrase.isEmpty());
    };
    if (weight(gone) > weight(kept))
        std::swap(kept, gone);
    if (const Name &party = regulation.actions[gone].party;
        hasOptions(regulation.actions[gone]) ||
        (!party.isEmpty() && party.text != regulation.actions[kept].party.text))
        return {{},
                Tr::tr("The declaration of %1 says more of it, which would be lost. Merge them in the FL.")
                    .arg(quotedWords(regulation, SymbolKind::Action, gone))};
    std::vector<Splice> splices = takeOver(regulation, kept, gone);
    const Entry lost = Vocabulary(regulation, Phrases(regulation).idiom).entries[gone];
    append(splices, widening(readRegulation(spliced(regulation.text, splices)),
                             regulation.actions[kept].name.text, lost));
    const Regulation merged = readRegulation(spliced(regulation.text, splices));
    for (const Diagnostic &diagnostic : merged.diagnostics) {
        if (diagnostic.severity == Severity::Error)
            return {{}, diagnostic.message};
    }
    return {splices};
}

} // namespace fl
