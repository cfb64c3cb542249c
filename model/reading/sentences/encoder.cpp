// The party that a norm binds is its variable `i`. Any other party is somebody with that role.

#include "model/reading/sentences/encoder.h"
#include "model/prose/citation.h"
#include "model/text/legal_text.h"

#include "model/prose/linked_names.h"
#include "model/prose/predicates.h"
#include "model/reading/sentences/declarations.h"
#include "model/syntax/lexer.h"
#include "model/syntax/link_parser.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

using Kind = Circumstance::Kind;
using Time = Circumstance::Time;

QString termOf(const Duration &term)
{
    return QStringLiteral("%1 %2%3").arg(term.figure().text(), QLatin1String(spellingOf(term.unit)),
                                         term.number == 1 && term.places == 0 ? "" : "s");
}

QString comparisonOf(Comparison comparison, const QString &value)
{
    constexpr std::array signs{" = ", " != ", " < ", " <= ", " > ", " >= "};
    return QLatin1String(signs[static_cast<int>(comparison)]) + value;
}

/// In brackets, unless it is one thing already.
QString operand(const QString &formula)
{
    int depth = 0;
    for (const QChar c : formula) {
        depth += int(c == u'(') - int(c == u')');
        if (depth == 0 && (c == u'&' || c == u'|'))
            return u'(' + formula + u')';
    }
    return formula;
}

} // namespace

/// Whom the clause being written is about.
struct Encoder::Scope {
    Party owner{};
    /// In an exemption, a personal thing with no variable is that of the person concerned.
    bool implicit = false;
    bool used = false;
};

Encoder::Encoder(const Regulation &regulation, Vocabulary &vocabulary)
    : m_regulation(regulation), m_vocabulary(vocabulary), m_hasParties(regulation.hasRoles())
{
}

bool Encoder::canPerform(const Entry &entry, int party) const
{
    if (entry.open || contains(entry.performers, party))
        return true;
    // A subrole has the acts of its role.
    const int role = m_vocabulary.parties[party].declaration;
    const auto lacksIt = [&](const AgentRoles &roles) {
        return contains(roles, role) && std::ranges::none_of(entry.performers, [&roles](int performer) {
                   return contains(roles, performer);
               });
    };
    return role != none && std::ranges::none_of(m_regulation.agents, lacksIt);
}

bool Encoder::suits(const Entry &entry, const Deed &deed, Kind kind) const
{
    if (entry.isMeasure != (kind == Kind::Measure) ||
        (((deed.amount && !entry.isMeasure) || deed.repetition) && entry.kind != SymbolKind::Action))
        return false;
    // The tenant's notice is not the landlord's.
    const Name *by = entry.kind == SymbolKind::Action && entry.declaration != none
                         ? &partyOfAction(m_regulation, entry.declaration)
                         : nullptr;
    return by == nullptr || by->isEmpty() || deed.party.kind != Party::Kind::Named ||
           m_vocabulary.findParty(deed.party.noun) == m_vocabulary.findParty(wordsOf(*by));
}

int Encoder::newEntry(const Deed &deed, Kind kind)
{
    Entry entry{kind == Kind::Event ? SymbolKind::Action : SymbolKind::Fact, none, {}, deed.predicate};
    const bool personal = deed.predicate.kind == Predicate::Kind::Personal;
    entry.perAgent = personal && kind == Kind::Event && m_hasParties;
    entry.isMeasure = kind == Kind::Measure;
    // With no agent to own it, the party is part of its words.
    if (personal && !entry.perAgent && (kind != Kind::Event || deed.party.kind == Party::Kind::Named)) {
        const Idiom &idiom = m_vocabulary.idiom();
        entry.predicate.kind = Predicate::Kind::Clause;
        entry.predicate.subject = deed.party.kind == Party::Kind::Named
                                      ? idiom.determined(deed.party.noun, Determiner::The)
                                      : QString::fromUtf8(idiom.frames().thePerson);
    }
    if (personal && kind == Kind::Event && deed.party.kind == Party::Kind::Named &&
        m_vocabulary.namesPartiesWithBy())
        entry.performers = {m_vocabulary.addParty(deed.party.noun)};
    entry.places = deed.amount ? deed.amount->number.places : 0;
    if (entry.isMeasure && deed.amount && !deed.amount->word.isEmpty())
        throw Misunderstanding{
            deed.span,
            Tr::tr("This is not declared as a scale, so it has no value “%1”.").arg(deed.amount->word)};
    return m_vocabulary.add(std::move(entry));
}

/// With `onlyActs`, a fact or a period with the same words will not do.
int Encoder::entryOf(const Deed &deed, Kind kind, bool onlyActs)
{
    std::vector<int> found = m_vocabulary.find(deed);
    std::erase_if(found, [&](int index) {
        const Entry &entry = m_vocabulary.entries[index];
        return !suits(entry, deed, kind) || (onlyActs && entry.kind != SymbolKind::Action);
    });
    // "during the works" means a period sooner than an event.
    std::stable_partition(found.begin(), found.end(), [&](int index) {
        return (m_vocabulary.entries[index].kind == SymbolKind::Action) == (kind == Kind::Event);
    });
    const bool onlyEvents = !found.empty() && kind == Kind::State &&
                            deed.predicate.kind == Predicate::Kind::Noun &&
                            m_vocabulary.entries[found[0]].kind == SymbolKind::Action;
    const int index = found.empty() || onlyEvents ? newEntry(deed, kind) : found[0];
    Entry &entry = m_vocabulary.entries[index];
    if (entry.kind != SymbolKind::Action) {
        if (entry.perAgent && deed.party.kind == Party::Kind::Named)
            m_vocabulary.addParty(deed.party.noun);
        return index;
    }
    bool amended = deed.amount && !std::exchange(entry.hasAmount, true);
    if (entry.perAgent && deed.party.kind == Party::Kind::Named) {
        const int party = m_vocabulary.addParty(deed.party.noun);
        if (!canPerform(entry, party) || (entry.declaration == none && !contains(entry.performers, party))) {
            entry.performers.push_back(party);
            amended = true;
        }
    } else if (entry.declaration == none && deed.party.kind == Party::Kind::Anyone && !deed.party.some) {
        entry.open = true;
    }
    if (amended && entry.declaration != none)
        m_amended.insert(index);
    return index;
}

int Encoder::entryOfFirstDeed(const Norm &norm)
{
    return entryOf(norm.deeds[0], norm.states.value_or(Kind::Event), !norm.states);
}

void Encoder::learn(const Proviso &condition, bool personal)
{
    for (const std::vector<Circumstance> &group : condition) {
        for (const Circumstance &each : group) {
            if ((each.deed.predicate.kind == Predicate::Kind::Personal) == personal &&
                each.kind != Kind::Measure)
                entryOf(each.deed, each.kind, false);
        }
    }
}

void Encoder::learn(const Norm &norm, bool personal)
{
    for (const Deed &deed : norm.deeds) {
        if ((deed.predicate.kind == Predicate::Kind::Personal) == personal && !norm.states)
            entryOf(deed, Kind::Event, true);
    }
    for (const std::vector<Proviso> *conditions : {&norm.when, &norm.unless}) {
        for (const Proviso &condition : *conditions)
            learn(condition, personal);
    }
    for (const Norm &penalty : norm.otherwise)
        learn(penalty, personal);
}

void Encoder::learn(const Meaning &meaning)
{
    // A draft that is encoded without parties stays so.
    const bool mayHaveParties =
        m_hasParties || (m_regulation.actions.empty() && m_regulation.clauses.empty());
    for (const Party &party : mayHaveParties ? partiesIn(meaning) : std::vector<Party>())
        m_vocabulary.addParty(party.noun);
    for (const Period &period : meaning.periods) {
        const std::vector<int> known = m_vocabulary.find(period.name);
        if (std::ranges::none_of(known, [this](int index) {
                return m_vocabulary.entries[index].kind == SymbolKind::Interval;
            }))
            m_vocabulary.add({SymbolKind::Interval, none, {}, period.name.predicate});
    }
    m_hasParties = mayHaveParties && !m_vocabulary.parties.empty();
    for (const bool personal : {true, false}) {
        for (const Norm &norm : meaning.norms)
            learn(norm, personal);
        for (const Relation &relation : meaning.relations)
            learn(relation.condition, personal);
        for (const Period &period : meaning.periods)
            learn({.deeds = period.from, .otherwise = {{.deeds = period.until}}}, personal);
    }
}

void Encoder::declare(int index)
{
    const Entry &entry = m_vocabulary.entries[index];
    if (entry.declaration == none && entry.kind != SymbolKind::Interval && m_written.insert(index).second)
        m_declarations += declarationOf(m_vocabulary, entry, m_hasParties);
}

/// An act that is not said to be anybody's is that of the one party who does it.
Party Encoder::partyOf(const Deed &deed, const Entry &entry) const
{
    if (deed.party.kind != Party::Kind::Unsaid)
        return deed.party;
    if (entry.performers.size() == 1 && !entry.open)
        return {Party::Kind::Named, m_vocabulary.parties[entry.performers[0]].noun};
    return {Party::Kind::Anyone, {}, entry.kind == SymbolKind::Action};
}

QString Encoder::atom(const Circumstance &circumstance, bool setsOff, Scope &scope)
{
    const Deed &deed = circumstance.deed;
    const int index = entryOf(deed, circumstance.kind,
                              circumstance.time == Time::ThatMoment && circumstance.kind == Kind::Event);
    declare(index);
    const Entry &entry = m_vocabulary.entries[index];
    const Party party = partyOf(deed, entry);
    const int role = party.kind == Party::Kind::Named ? m_vocabulary.findParty(party.noun) : none;
    const bool isState = entry.kind != SymbolKind::Action && deed.party.kind == Party::Kind::Unsaid;
    const bool isOwners =
        !party.some && (scope.owner.kind != Party::Kind::Unsaid || scope.implicit) &&
        (isState || (scope.owner.kind == Party::Kind::Named ? role == m_vocabulary.findParty(scope.owner.noun)
                                                            : role == none));
    const bool personal = entry.perAgent && !(entry.kind == SymbolKind::Macro && !isOwners);
    scope.used = scope.used || (personal && isOwners);

    QString text = (!personal || (isOwners && scope.implicit) ? ""
                    : isOwners                                ? "i."
                                                              : "j.") +
                   (entry.kind == SymbolKind::Interval ? "is_" + entry.name : entry.name);
    if (entry.isMeasure && deed.amount)
        text += comparisonOf(deed.amount->comparison,
                             valueOf(m_regulation, m_vocabulary.idiom(), entry, *deed.amount, deed.span));
    else if (deed.amount)
        text += ".amount" + comparisonOf(deed.amount->comparison, deed.amount->number.text());
    else if (deed.repetition)
        text += QStringLiteral(" more than %1 time%2 in %3")
                    .arg(QString::number(deed.repetition->times), deed.repetition->times == 1 ? "" : "s",
                         termOf(deed.repetition->term));
    const bool looksBack =
        circumstance.time == Time::Before || (circumstance.time == Time::Present && !setsOff);
    if (circumstance.time >= Time::Lately)
        text = QString(circumstance.time == Time::Ago ? "%1 at least %2 ago" : "%1 in the last %2")
                   .arg(text, termOf(circumstance.term));
    else if (entry.kind == SymbolKind::Action && looksBack && deed.amount)
        throw Misunderstanding{deed.span,
                               Tr::tr("An earlier amount needs a term, as in “in the last 30 days”.")};
    else if (looksBack && deed.repetition)
        throw Misunderstanding{
            deed.repetition->span,
            Tr::tr("Say when that count was reached, with “at that moment” or “in the last 30 days”.")};
    else if (entry.kind == SymbolKind::Action && looksBack)
        text.prepend("occurred ");
    if (personal && !isOwners)
        text = QStringLiteral("EXISTS(j%1; %2)")
                   .arg(role == none ? QString() : u':' + m_vocabulary.parties[role].name, text);
    return circumstance.negated ? u'!' + text : text;
}

QString Encoder::formula(const std::vector<Proviso> &conditions, bool setsOff, Scope &scope)
{
    QStringList all;
    for (const Proviso &condition : conditions) {
        QStringList any;
        for (const std::vector<Circumstance> &group : condition) {
            QStringList atoms;
            for (const Circumstance &each : group)
                atoms += atom(each, setsOff, scope);
            any += atoms.join(" & ");
        }
        all += any.size() > 1 && conditions.size() > 1 ? operand(any.join(" | ")) : any.join(" | ");
    }
    return all.join(" & ");
}

QString Encoder::acts(const std::vector<Deed> &deeds, Scope &scope)
{
    QStringList any;
    for (Deed deed : deeds) {
        if (deed.party.kind == Party::Kind::Unsaid && scope.owner.kind == Party::Kind::Anyone)
            deed.party = scope.owner;
        any += atom({deed, Kind::Event, Time::ThatMoment}, true, scope);
    }
    return any.join(" | ");
}

QString Encoder::demand(const Norm &norm, Scope &scope)
{
    const bool forbids = norm.kind == Norm::Kind::Prohibition;
    QString prefix = norm.timing == Timing::AtOnce ? "" : forbids ? "[] " : "<> ";
    if (norm.timing == Timing::Within || norm.timing == Timing::For) {
        prefix = (forbids ? "for " : "within ") + termOf(norm.term) + u' ';
    } else if (norm.timing == Timing::ByEnd || norm.timing == Timing::UntilEnd) {
        const std::vector<int> known = m_vocabulary.find(norm.period);
        const auto interval = std::ranges::find(
            known, SymbolKind::Interval, [this](int index) { return m_vocabulary.entries[index].kind; });
        if (interval == known.end())
            throw Misunderstanding{norm.period.span,
                                   Tr::tr("Say first when this period runs, as in “The tenancy runs from the "
                                          "signing of the lease until the return of the keys.”")};
        const Entry &entry = m_vocabulary.entries[*interval];
        scope.used = scope.used || entry.perAgent;
        prefix = (forbids ? "[]_" : "<>_") + (entry.perAgent ? "{i." + entry.name + u'}' : entry.name) + u' ';
    }
    if (!norm.each || forbids)
        return prefix + (forbids ? "!" : "") + operand(acts(norm.deeds, scope));
    QStringList all;
    for (const Deed &deed : norm.deeds)
        all += prefix + acts({deed}, scope);
    return all.join(" & ");
}

QString Encoder::stateOfAffairs(const Norm &norm, Scope &scope)
{
    const Deed &deed = norm.deeds[0];
    if (m_vocabulary.entries[entryOfFirstDeed(norm)].kind == SymbolKind::Action || !norm.otherwise.empty())
        throw Misunderstanding{deed.span,
                               Tr::tr("Say what kind of rule this is, with “must”, “must not” or “may”.")};
    const bool denies = norm.kind == Norm::Kind::Prohibition;
    const QString state = atom({deed, norm.states.value_or(Kind::State)}, false, scope);
    if (norm.when.empty())
        return (denies ? "F(" : "O(") + state + u')';
    return QStringLiteral("O(%1 -> %2%3)").arg(formula(norm.when, false, scope), denies ? "!" : "", state);
}

QString Encoder::form(const Norm &norm, Scope &scope)
{
    if (norm.states)
        return stateOfAffairs(norm, scope);
    const auto isPeriod = [](const Proviso &condition) {
        return condition.size() == 1 && condition[0].size() == 1 && condition[0][0].kind == Kind::State &&
               condition[0][0].deed.predicate.kind == Predicate::Kind::Noun;
    };
    const bool isDuty = norm.kind == Norm::Kind::Duty;
    const QString penalty =
        norm.otherwise.empty() ? QString() : " repaired by " + demand(norm.otherwise[0], scope);
    if (norm.timing != Timing::Unsaid ||
        (isDuty && !norm.when.empty() && !(norm.inPeriodOnly && std::ranges::all_of(norm.when, isPeriod)))) {
        const QString trigger = formula(norm.when, true, scope);
        return QStringLiteral("O(%1 -> %2)%3").arg(trigger, demand(norm, scope), penalty);
    }
    const QString condition = formula(norm.when, false, scope);
    const auto with = [&condition](const QString &act) {
        return condition.isEmpty()
                   ? act
                   : operand(act) + " & " + (condition.contains(u'|') ? operand(condition) : condition);
    };
    if (isDuty && norm.each) {
        QStringList parts;
        for (const Deed &deed : norm.deeds)
            parts += QString(penalty.isEmpty() ? "OE(%1)%2" : "(OE(%1)%2)")
                         .arg(with(acts({deed}, scope)), penalty);
        return parts.join(" & ");
    }
    const QString act = acts(norm.deeds, scope);
    if (norm.kind != Norm::Kind::Permission && norm.kind != Norm::Kind::Release)
        return QStringLiteral("%1(%2)%3")
            .arg(isDuty                              ? "OE"
                 : norm.kind == Norm::Kind::Question ? "P"
                                                     : "F",
                 with(act), penalty);
    return QStringLiteral("%1(%2)").arg(norm.kind == Norm::Kind::Release ? "N" : "P",
                                        condition.isEmpty() ? act : act + " given that " + condition);
}

QString Encoder::clause(const Norm &norm, int heading)
{
    const Entry &first = m_vocabulary.entries[entryOfFirstDeed(norm)];
    Scope scope{first.perAgent ? partyOf(norm.deeds[0], first) : Party{}};
    // "The deposit shall not be kept" binds whoever could keep it.
    if (norm.kind == Norm::Kind::Prohibition || norm.kind >= Norm::Kind::Release)
        scope.owner.some = false;
    if (scope.owner.some)
        scope.owner = {};
    Norm own = norm;
    for (Deed &deed : own.deeds)
        deed.party.some = deed.party.some && scope.owner.kind == Party::Kind::Unsaid;
    QString text = form(own, scope);
    if (norm.inEveryCase || std::ranges::any_of(norm.otherwise, &Norm::inEveryCase))
        text += " in every case";
    if (!norm.exceptionTo.empty())
        text += " is exception of " + references(norm.exceptionTo, heading);
    for (const Proviso &exemption : norm.unless)
        text += " unless " + formula({exemption}, false, scope);
    const bool asks = norm.kind == Norm::Kind::Question;
    if (scope.used) {
        const int role =
            scope.owner.kind == Party::Kind::Named ? m_vocabulary.findParty(scope.owner.noun) : none;
        text = QStringLiteral("%1(i%2; %3)")
                   .arg(asks ? "EXISTS" : "FORALL",
                        role == none ? QString() : u':' + m_vocabulary.parties[role].name, text);
    }
    return asks ? "? " + text : text;
}

QString Encoder::interval(const Period &period)
{
    const std::vector<int> known = m_vocabulary.find(period.name);
    const int own = *std::ranges::find(known, SymbolKind::Interval,
                                       [this](int index) { return m_vocabulary.entries[index].kind; });
    const auto names = [this](const std::vector<Deed> &events) {
        QStringList all;
        for (const Deed &event : events) {
            const int index = entryOf(event, Kind::Event, true);
            declare(index);
            all += m_vocabulary.entries[index].name;
        }
        return all.join(", ");
    };
    const QString from = names(period.from);
    const QString until = names(period.until);
    QString text = QStringLiteral("%1interval %2 %3 delimited by actions %4 - %5")
                       .arg(m_hasParties ? "global " : "", m_vocabulary.entries[own].name,
                            quoted(period.name.predicate.subject), from, until);
    const bool exact = period.atLeast && period.atMost && period.atLeast->span == period.atMost->span;
    if (period.atLeast)
        text += (exact ? " lasts " : " lasts at least ") + termOf(*period.atLeast);
    if (period.atMost && !exact)
        text += " lasts at most " + termOf(*period.atMost);
    return period.recurs ? text + " repeatedly" : text;
}

QString Encoder::link(const Link &link)
{
    QStringList names;
    for (const Link::Side &side : link.sides) {
        if (side.name.isEmpty()) {
            const int index = entryOf(side.deed, Kind::Event, true);
            declare(index);
            names += m_vocabulary.entries[index].name;
        } else {
            names += side.name;
        }
    }
    if (names[0] == names[1])
        throw Misunderstanding{
            link.sides[1].deed.span,
            Tr::tr("Both sides are taken for the same thing already, so there is nothing to link.")};
    return names.join(u' ' + QString::fromLatin1(spellingOf(link.kind)) + u' ');
}

QString Encoder::references(const CitedList &citations, int heading)
{
    QStringList names;
    const LegalText &text = legalTextOf(m_regulation);
    for (const CitedRules &cited : citations) {
        if (cited.kind == CitedRules::Kind::Rest) {
            names += QStringLiteral("the rest");
            continue;
        }
        int provision = provisionCited(m_regulation, cited, heading);
        const bool isNumbered = cited.kind == CitedRules::Kind::Provision;
        if (provision == none) {
            const bool isChapter =
                isNumbered && cited.citation.steps.back().level < CitationStep::Level::Article;
            throw Misunderstanding{cited.span, isChapter ? Tr::tr("There is no chapter %1.").arg(cited.number)
                                               : isNumbered
                                                   ? Tr::tr("There is no article %1.").arg(cited.number)
                                                   : Tr::tr("Name an article here, as in “article 3”.")};
        }
        const ClausePlace place{provision, cited.citation.ofSentence, cited.citation.ofPart};
        const bool isPart = place.sentence > 0 || place.part > 0;
        const std::vector<int> clauses = isPart || !text.provisions[provision].isHeading
                                             ? clausesAt(m_regulation, place)
                                             : std::vector<int>();
        if (isPart && clauses.empty())
            throw Misunderstanding{
                cited.span,
                Tr::tr("%1 has no such sentence.").arg(standingAlone(citeProvision(text, provision)))};
        for (const int clause : clauses) {
            m_labelled.insert(clause);
            names += m_regulation.clauses[clause].label.text;
        }
        if (!clauses.empty())
            continue;
        // "Section 5" is 5.1 and 5.2, and "article 4" is 4.a and 4.b.
        const int parts =
            isNumbered && cited.citation.steps.size() == 1 ? count(cited.citation.steps[0].path) : 0;
        if (text.provisions[provision].kind == Provision::Kind::Chapter &&
            provision + 1 < text.provisions[provision].end &&
            cited.citation.steps[0].level == CitationStep::Level::Article &&
            count(text.provisions[provision + 1].path) > parts && parts > 0)
            ++provision;
        names += referenceTo(m_regulation.headings[text.provisions[provision].heading], parts);
    }
    return names.join(", ");
}

QString Encoder::relation(const Relation &relation, int heading)
{
    const QString subjects = references(relation.subjects, heading);
    if (relation.condition.empty())
        return subjects + " prevails over " + references(relation.objects, heading);
    Scope scope{.implicit = true};
    return subjects + " does not apply if " + formula({relation.condition}, false, scope);
}

QStringList Encoder::takeDeclarations()
{
    return std::exchange(m_declarations, {});
}

QString Encoder::newParties() const
{
    return m_hasParties ? declarationOfNewParties(m_vocabulary) : QString();
}

QString Encoder::rolesLine() const
{
    return newParties().isEmpty() || m_regulation.hasRoles() ? QString()
                                                             : "roles " + newParties() + " disjoint";
}

std::vector<Splice> Encoder::amendments() const
{
    std::vector<Splice> splices = amendedActions(m_regulation, m_vocabulary, m_amended);
    if (m_regulation.hasRoles() && !newParties().isEmpty())
        append(splices, withMoreRoles(m_regulation.roleLines[0], newParties()));
    for (const int index : m_labelled) {
        if (const Clause &clause = m_regulation.clauses[index]; !clause.hasOwnLabel())
            splices.push_back({{clause.span.begin, clause.span.begin}, clause.label.text + ": "});
    }
    return splices;
}

} // namespace fl
