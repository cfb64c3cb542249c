// A lookup tries the exact words first, and then their stems.

#include "model/reading/sentences/vocabulary.h"

#include "model/prose/linked_names.h"
#include "model/prose/predicates.h"
#include "model/syntax/lexer.h"

namespace fl {

namespace {

constexpr int longestKnownParty = 5;

/// "inscribir" for "inscribirse".
QString bareVerb(const Idiom &idiom, const QString &verb)
{
    return idiom.dropsSubjects() ? verb.left(verb.lastIndexOf(u'r') + 1) : verb;
}

QStringList keysOf(const Words &words)
{
    QStringList keys;
    for (const Word &word : words)
        keys += word.key;
    return keys;
}

} // namespace

bool WordKey::fits(const WordKey &other) const
{
    const auto agree = [](const QString &one, const QString &another) {
        return one.isEmpty() || another.isEmpty() || one == another;
    };
    return stems == other.stems && agree(head, other.head) && agree(recipient, other.recipient);
}

Vocabulary::Vocabulary(const Regulation &regulation, const Idiom &idiom) : m_idiom(&idiom)
{
    for (const Mention &mention : regulation.mentions)
        m_names += regulation.source(mention.span);
    for (const Clause &clause : regulation.clauses)
        m_names += clause.label.text;
    const Phrases phrases(regulation, idiom);
    for (int role = 0; role < count(regulation.roles); ++role)
        addDeclaredParty(regulation.roles[role], role);
    for (const ActionDecl &action : regulation.actions) {
        if (action.party.isEmpty())
            continue;
        m_namesPartiesWithBy = true;
        if (findParty(phrases.party(action.party)) == none)
            addDeclaredParty(action.party, none);
    }
    addDeclared(phrases);
    for (int index = 0; index < count(entries); ++index)
        m_byLabel[folded(phrases.label(entries[index].kind, entries[index].declaration))].push_back(index);
    // "giving notice" is the act too, where its party goes unsaid.
    for (int action = 0; action < count(regulation.actions); ++action) {
        if (!partyOfAction(regulation, action).isEmpty())
            m_byPhrase[folded(phraseOf(idiom, phrases.anyonesAction(action)))].push_back(action);
    }
}

void Vocabulary::addDeclaredParty(const Name &name, int declaration)
{
    const QString noun = name.phrase.isEmpty() ? speltOut(name.text) : name.phrase;
    const Words words = m_idiom->words(noun);
    if (const QString key = partyKey(words, {0, count(words)});
        name.text != noAssignedRole && !m_parties.contains(key))
        m_parties.insert(key, count(parties));
    parties.push_back({name.text, noun, declaration});
}

void Vocabulary::addDeclared(const Phrases &phrases)
{
    const Regulation &regulation = phrases.regulation;
    for (int i = 0; i < count(regulation.actions); ++i) {
        const ActionDecl &action = regulation.actions[i];
        Entry entry{SymbolKind::Action, i, action.name.text, phrases.action(i), action.perAgent,
                    action.hasAmount};
        for (const Reference &performer : action.performers) {
            if (performer.target != none)
                entry.performers.push_back(performer.target);
        }
        entry.open = action.performers.empty();
        index(std::move(entry));
    }
    const auto addState = [&](SymbolKind kind, int i, const Name &name, bool perAgent, bool isMeasure) {
        index({kind,
               i,
               name.text,
               isMeasure ? phrases.measure(kind, i) : phrases.state(kind, i),
               perAgent,
               false,
               isMeasure,
               {},
               true});
    };
    for (int i = 0; i < count(regulation.intervals); ++i)
        addState(SymbolKind::Interval, i, regulation.intervals[i].name, regulation.intervals[i].perAgent,
                 false);
    for (int i = 0; i < count(regulation.facts); ++i)
        addState(SymbolKind::Fact, i, regulation.facts[i].name, regulation.facts[i].perAgent,
                 regulation.facts[i].kind != FactKind::YesOrNo);
    for (int i = 0; i < count(regulation.counters); ++i)
        addState(SymbolKind::Counter, i, regulation.counters[i].name, regulation.counters[i].perAgent, true);
    for (int i = 0; i < count(regulation.macros); ++i)
        addState(SymbolKind::Macro, i, regulation.macros[i].name, regulation.hasRoles(), false);
}

void Vocabulary::index(Entry entry)
{
    const Predicate &predicate = entry.predicate;
    const QString verb = bareVerb(*m_idiom, predicate.verb);
    if (!verb.isEmpty() && !m_verbs.contains(folded(verb)))
        m_idiom->addForms(verb, m_verbs);
    if (!verb.isEmpty())
        m_runs.insert(verb, keysOf(m_idiom->words(predicate.rest)));
    if (const QStringList subject = keysOf(m_idiom->words(predicate.subject)); subject.size() > 1)
        m_runs.insert(u' ' + subject[0], subject.mid(1));
    entry.key = keyOf(predicate);
    m_byPhrase[folded(phraseOf(*m_idiom, predicate))].push_back(count(entries));
    m_byStems[entry.key.stems.join(u' ')].push_back(count(entries));
    entries.push_back(std::move(entry));
}

Words Vocabulary::words(QStringView text, int offset) const
{
    return m_idiom->words(text, offset, m_verbs);
}

void Vocabulary::protect(Words &words) const
{
    for (int at = 0; at < count(words); ++at) {
        int longest = none;
        // In "by the end of the month", the end is no event.
        const CueTable &cues = m_idiom->cues();
        bool endsPeriod = false;
        for (int back = 1; back <= 3; ++back)
            endsPeriod = endsPeriod || cues.match(Cue::ByEndOf, words, {at - back, count(words)}) +
                                               cues.match(Cue::UntilEndOf, words, {at - back, count(words)}) >
                                           back;
        const bool isNoun = endsPeriod || cues.has(Cue::Preposition, words[at].text.toLower()) ||
                            (at > 0 && cues.has(Cue::Determiner, words[at - 1]));
        const QString verb =
            words[at].verb.forms != 0 ? words[at].verb.lemma : bareVerb(*m_idiom, words[at].text);
        for (const QString &opening :
             {isNoun ? QString() : verb, endsPeriod ? QString() : u' ' + words[at].key}) {
            for (auto [run, end] = m_runs.equal_range(opening); run != end; ++run) {
                if (at + count(*run) < count(words) &&
                    std::equal(run->begin(), run->end(), words.begin() + at + 1,
                               [](const QString &key, const Word &word) { return key == word.key; }))
                    longest = std::max(longest, count(*run));
            }
        }
        // An auxiliary may open a cue as well as a phrase.
        for (int i = m_idiom->cues().has(Cue::StateVerb, verb) && longest == 0 ? 1 : 0; i <= longest; ++i)
            words[at + i].literal = true;
    }
}

QString Vocabulary::partyKey(const Words &words, Range range) const
{
    QStringList keys;
    for (int at = range.begin; at < range.end; ++at) {
        if (!m_idiom->cues().has(Cue::Determiner, words[at]))
            keys += folded(m_idiom->singular(words[at].text.toLower()));
    }
    return keys.join(u' ');
}

int Vocabulary::findParty(const QString &noun) const
{
    const Words all = m_idiom->words(noun);
    return m_parties.value(partyKey(all, {0, count(all)}), none);
}

int Vocabulary::addParty(const QString &noun)
{
    const Words all = m_idiom->words(noun);
    const QString key = partyKey(all, {0, count(all)});
    if (const int known = m_parties.value(key, none); known != none)
        return known;
    QString name;
    for (const Word &word : all) {
        if (!word.isMark() && !m_idiom->cues().has(Cue::Determiner, word))
            name += (name.isEmpty() ? "" : "_") + word.text.toLower();
    }
    m_parties.insert(key, count(parties));
    parties.push_back({freeName(name), noun});
    return count(parties) - 1;
}

/// How many words from `at` on name a party.
int Vocabulary::partyAt(const Words &words, int at) const
{
    for (int length = m_parties.isEmpty() ? 0 : std::min(longestKnownParty, count(words) - at); length > 0;
         --length) {
        if (!m_idiom->cues().has(Cue::Determiner, words[at + length - 1]) &&
            m_parties.contains(partyKey(words, {at, at + length})))
            return length;
    }
    return 0;
}

WordKey Vocabulary::keyOf(const Predicate &predicate) const
{
    const CueTable &cues = m_idiom->cues();
    QString verb = bareVerb(*m_idiom, predicate.verb);
    Words all = words(predicate.rest);
    if (const std::optional<VerbUse> done = all.empty() || !cues.has(Cue::Filler, verb)
                                                ? std::nullopt
                                                : m_idiom->asVerb(all[0], VerbUse::Participle)) {
        verb = done->lemma;
        all.erase(all.begin());
    }
    append(all, words(predicate.subject));
    WordKey key;
    for (int at = 0; at < count(all); ++at) {
        const bool points = cues.has(Cue::To, all[at]) && !key.stems.isEmpty();
        const bool mayOwn = at + 1 < count(all) && all[at + 1].key == "'s";
        if (const int party = points ? partyAt(all, at + 1) : mayOwn ? partyAt(all, at) : 0; party > 0) {
            if (points)
                key.recipient = partyKey(all, {at + 1, at + 1 + party});
            at += party;
        } else if (!all[at].isMark() && !cues.has(Cue::Determiner, all[at]) &&
                   !(cues.has(Cue::Filler, all[at]) &&
                     (at + 1 < count(all) || !cues.has(Cue::Preposition, all[at])))) {
            key.stems += m_idiom->stem(all[at].text);
        }
    }
    const bool saysNothing =
        !key.stems.isEmpty() && (cues.has(Cue::EmptyVerb, verb) || cues.has(Cue::Filler, verb));
    if (!verb.isEmpty() && !saysNothing) {
        key.head = m_idiom->stem(verb);
        if (key.stems.isEmpty() || !cues.has(Cue::LightVerb, verb))
            key.stems += key.head;
    }
    key.stems.sort();
    key.stems.removeDuplicates();
    return key;
}

void Vocabulary::addMatches(const Predicate &predicate, bool exactly, std::vector<int> &found) const
{
    if (exactly) {
        append(found, m_byPhrase.value(folded(phraseOf(*m_idiom, predicate))));
        return;
    }
    const WordKey key = keyOf(predicate);
    for (const int index : key.stems.isEmpty() ? std::vector<int>() : m_byStems.value(key.stems.join(u' '))) {
        if (entries[index].key.fits(key))
            found.push_back(index);
    }
}

std::vector<int> Vocabulary::find(const Deed &deed) const
{
    Predicate withSubject = deed.predicate;
    withSubject.kind = Predicate::Kind::Clause;
    withSubject.subject = deed.party.kind == Party::Kind::Named
                              ? m_idiom->determined(deed.party.noun, Determiner::The)
                              : QString::fromUtf8(m_idiom->frames().thePerson);
    std::vector<int> found;
    for (const bool exactly : {true, false}) {
        addMatches(deed.predicate, exactly, found);
        std::vector<int> said;
        if (deed.predicate.kind == Predicate::Kind::Personal)
            addMatches(withSubject, exactly, said);
        std::ranges::copy_if(said, std::back_inserter(found), [this](int index) {
            return entries[index].predicate.kind != Predicate::Kind::Personal;
        });
    }
    return found;
}

std::vector<int> Vocabulary::findLabelled(const QString &words) const
{
    return m_byLabel.value(folded(words));
}

QString Vocabulary::nameFor(const Entry &entry) const
{
    constexpr int mostWords = 4;
    const bool isAction = entry.kind == SymbolKind::Action;
    QStringList kept;
    for (const Word &word : m_idiom->words(phraseOf(*m_idiom, entry.predicate))) {
        const bool isVerb = kept.isEmpty() && entry.predicate.kind == Predicate::Kind::Personal;
        const bool isGrammar = m_idiom->cues().has(Cue::Determiner, word) ||
                               m_idiom->cues().has(Cue::Filler, word) ||
                               (word.verb.forms != 0 && m_idiom->cues().has(Cue::Filler, word.verb.lemma));
        if (!word.isMark() && (isVerb || !isGrammar) && kept.size() < mostWords)
            kept += isAction ? capitalized(word.text) : word.text.toLower();
    }
    return kept.join(isAction ? "" : "_");
}

QString Vocabulary::freeName(QString name)
{
    name.removeIf([](QChar c) { return !c.isLetterOrNumber() && c != u'_'; });
    if (!isName(name) || name.startsWith(u"is_") || name.size() < 2)
        name.prepend("x_");
    static const QStringList operators =
        QStringLiteral("true false not and or iff implies until always eventually within throughout for "
                       "occurred unless inside given repaired is in at")
            .split(u' ');
    QString free = operators.contains(name.toLower()) ? name + u'_' : name;
    for (int number = 2; m_names.contains(free); ++number)
        free = name + QString::number(number);
    m_names += free;
    return free;
}

int Vocabulary::add(Entry entry)
{
    entry.name = freeName(nameFor(entry));
    index(std::move(entry));
    return count(entries) - 1;
}

} // namespace fl
