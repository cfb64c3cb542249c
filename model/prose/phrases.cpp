// A name with no verb in it is put in quotation marks, so that the sentence around it stays grammatical.

#include "model/prose/phrases.h"

#include "model/prose/linked_names.h"
#include "model/prose/predicates.h"

namespace fl {

namespace {

int leadOfEnglish(const Name &name)
{
    const QString words = name.phrase.isEmpty() ? speltOut(name.text) : name.phrase;
    const auto opensWithVerb = [&words](Language language) {
        const Words first = idiomOf(language).words(words.section(u' ', 0, 0));
        return !first.empty() && first[0].verb.is(VerbUse::Infinitive);
    };
    if (const std::optional<Language> language = languageOfText(words))
        return language == Language::English ? 1 : -1;
    return int(opensWithVerb(Language::English)) - int(opensWithVerb(Language::Spanish));
}

bool hasSubroleAmong(const RoleList &list, int role, const AgentRoles &roles, bool inside = false)
{
    return std::ranges::any_of(list.members, [&](const RoleNode &node) {
        return (inside && contains(roles, node.role.target)) ||
               hasSubroleAmong(node.subroles, role, roles, inside || node.role.target == role);
    });
}

} // namespace

bool isQuotation(const QString &phrase)
{
    return (phrase.startsWith(u'“') && phrase.endsWith(u'”')) ||
           (phrase.startsWith(u'«') && phrase.endsWith(u'»'));
}

QString quotationIn(const QString &phrase)
{
    for (const auto &[open, close] : {std::pair(u'“', u'”'), std::pair(u'«', u'»')}) {
        const qsizetype begin = phrase.indexOf(open) + 1;
        if (const qsizetype end = phrase.lastIndexOf(close); begin > 0 && end > begin)
            return phrase.mid(begin, end - begin);
    }
    return {};
}

std::optional<Language> languageOf(const Regulation &regulation)
{
    constexpr int sample = 12;
    constexpr int clearLead = 2;
    int lead = 0;
    for (int i = 0; i < std::min(sample, count(regulation.actions)) && std::abs(lead) < clearLead; ++i)
        lead += leadOfEnglish(regulation.actions[i].name);
    if (lead != 0)
        return lead > 0 ? Language::English : Language::Spanish;
    for (int i = 0; i < std::min(sample, count(regulation.headings)); ++i) {
        if (const std::optional<Language> language = languageOfText(regulation.headings[i].legalText))
            return language;
    }
    return std::nullopt;
}

Phrases::Phrases(const Regulation &regulation)
    : Phrases(regulation, idiomOf(languageOf(regulation).value_or(interfaceLanguage())))
{
}

const Name &Phrases::nameOf(SymbolKind kind, int declaration) const
{
    return kind == SymbolKind::Action     ? regulation.actions[declaration].name
           : kind == SymbolKind::Interval ? regulation.intervals[declaration].name
           : kind == SymbolKind::Counter  ? regulation.counters[declaration].name
           : kind == SymbolKind::Fact     ? regulation.facts[declaration].name
           : kind == SymbolKind::Macro    ? regulation.macros[declaration].name
           : kind == SymbolKind::Role     ? regulation.roles[declaration]
                                          : regulation.constants[declaration].name;
}

QString Phrases::wordsOf(SymbolKind kind, int declaration) const
{
    const Name &name = nameOf(kind, declaration);
    return name.phrase.isEmpty() ? speltOut(name.text) : name.phrase;
}

Predicate Phrases::quotedNoun(const Name &name) const
{
    return {Predicate::Kind::Noun, filled(frames.quoted, speltOut(name.text))};
}

Predicate Phrases::action(int declaration) const
{
    Predicate predicate = anyonesAction(declaration);
    if (const Name &name = partyOfAction(regulation, declaration);
        !name.isEmpty() && predicate.kind == Predicate::Kind::Personal) {
        const Words noun = idiom.words(party(name));
        const Predicate subject = nounAt(idiom, noun, {0, count(noun)});
        predicate = {Predicate::Kind::Clause, subject.subject, predicate.verb, predicate.rest,
                     subject.plural};
    }
    return predicate;
}

bool Phrases::isDeed(int declaration) const
{
    return anyonesAction(declaration).kind == Predicate::Kind::Personal;
}

Predicate Phrases::anyonesAction(int declaration) const
{
    const ActionDecl &action = regulation.actions[declaration];
    if (!action.name.phrase.isEmpty())
        return predicateOfPhrase(idiom, action.name.phrase, true);
    const std::optional<Predicate> named = predicateOfName(idiom, action.name.text);
    const bool nobodyDoesIt =
        action.sharing == Sharing::Shared || (regulation.hasRoles() && !action.perAgent);
    return !named || (nobodyDoesIt && named->kind == Predicate::Kind::Personal) ? quotedNoun(action.name)
                                                                                : *named;
}

Predicate Phrases::state(SymbolKind kind, int declaration) const
{
    const Name &name = nameOf(kind, declaration);
    if (!name.phrase.isEmpty())
        return predicateOfPhrase(idiom, name.phrase, false);
    if (kind == SymbolKind::Interval) {
        const Words words = idiom.words(idiom.determined(speltOut(name.text), Determiner::The));
        return nounAt(idiom, words, {0, count(words)});
    }
    if (name.text.startsWith(u"is_") && name.text.size() > 3)
        return quotedNoun({name.text.mid(3)});
    return predicateOf(quotedNoun(name), QString::fromUtf8(frames.hold));
}

Predicate Phrases::measure(SymbolKind kind, int declaration) const
{
    const Name &name = nameOf(kind, declaration);
    const Words words = idiom.words(name.phrase);
    if (words.empty())
        return quotedNoun(name);
    Predicate noun = nounAt(idiom, words, {0, count(words)});
    if (idiom.cues().has(Cue::Determiner, words[0]))
        return noun;
    return {Predicate::Kind::Noun, noun.plural ? filled(frames.numberOf, noun.subject)
                                               : idiom.determined(noun.subject, Determiner::The)};
}

QString Phrases::label(SymbolKind kind, int declaration) const
{
    const Name &name = nameOf(kind, declaration);
    return name.phrase.isEmpty() ? speltOut(name.text) : name.phrase;
}

QString Phrases::quotedLabel(SymbolKind kind, int declaration) const
{
    return inQuotes(label(kind, declaration));
}

QString Phrases::inQuotes(const QString &words) const
{
    return isQuotation(words) ? words : filled(frames.quoted, words);
}

QString Phrases::value(const Name &name) const
{
    return filled(frames.quoted, name.phrase.isEmpty() ? speltOut(name.text) : name.phrase);
}

QString Phrases::role(int role, Determiner determiner) const
{
    if (role != none && regulation.roles[role].text == noAssignedRole)
        return QString::fromUtf8(frames.thirdParty);
    if (role != none)
        return idiom.determined(label(SymbolKind::Role, role), determiner);
    const std::array forms{frames.thePerson, frames.aPerson, frames.someone, frames.nobody};
    return QString::fromUtf8(forms[static_cast<int>(determiner)]);
}

QString Phrases::party(const Name &name) const
{
    // With a capital and no article it is a name.
    if (!name.phrase.isEmpty() && name.phrase[0].isUpper())
        return name.phrase;
    return idiom.determined(name.phrase.isEmpty() ? speltOut(name.text) : name.phrase, Determiner::The);
}

QString Phrases::agent(int agent) const
{
    if (agent == none || !regulation.hasRoles())
        return role(none, regulation.hasRoles() ? Determiner::Some : Determiner::The);
    const AgentRoles &roles = regulation.agents[agent];
    QStringList nouns;
    for (const int each : roles) {
        const auto saysMore = [&](const RolesDecl &line) { return hasSubroleAmong(line.list, each, roles); };
        const auto impliesIt = [&](const LinkDecl &link) {
            return link.sort == SymbolKind::Role && link.kind == LinkKind::Kind &&
                   link.right.target == each && contains(roles, link.left.target);
        };
        if (std::ranges::none_of(regulation.roleLines, saysMore) &&
            std::ranges::none_of(regulation.links, impliesIt))
            nouns +=
                nouns.isEmpty() ? role(each, Determiner::The) : role(each, Determiner::The).section(u' ', 1);
    }
    return nouns.isEmpty() ? QString::fromUtf8(frames.thirdParty) : idiom.joined(nouns, Idiom::Junction::And);
}

QString Phrases::say(const Predicate &predicate, const QString &owner, Inflection inflection) const
{
    const Predicate said = happening(predicate);
    return QString((said.kind == Predicate::Kind::Personal ? owner : said.subject) + u' ' +
                   idiom.inflect(said, inflection))
        .trimmed();
}

Predicate Phrases::happening(const Predicate &predicate) const
{
    return predicate.kind == Predicate::Kind::Noun ? predicateOf(predicate, QString::fromUtf8(frames.occur))
                                                   : predicate;
}

Predicate Phrases::lasting(const Predicate &predicate) const
{
    return predicate.kind == Predicate::Kind::Noun
               ? predicateOf(predicate, QString::fromUtf8(frames.beInEffect))
               : predicate;
}

} // namespace fl
