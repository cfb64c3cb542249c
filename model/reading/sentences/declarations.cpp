// To change one action of a declaration such as `actions A, B`, it first splits that into one declaration for
// each.

#include "model/reading/sentences/declarations.h"

#include "model/limits.h"
#include "model/prose/predicates.h"
#include "model/syntax/lexer.h"
#include "model/text/number_paths.h"
#include "model/text/resolution.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

QString performersOf(const Vocabulary &vocabulary, const Entry &entry, int first)
{
    QStringList names;
    for (int i = first; i < count(entry.performers); ++i)
        names += vocabulary.parties[entry.performers[i]].name;
    return names.join(", ");
}

/// The phrase has to be read back as what it is: "receipt of the request" alone would pass for a verb.
QString declaredPhrase(const Idiom &idiom, const Entry &entry)
{
    const QString phrase = phraseOf(idiom, entry.predicate);
    const auto readsBack = [&](const QString &words) {
        const Predicate read = predicateOfPhrase(idiom, words, entry.kind == SymbolKind::Action);
        return read.kind == entry.predicate.kind && read.verb == entry.predicate.verb;
    };
    if (entry.predicate.kind == Predicate::Kind::Personal || entry.isMeasure || readsBack(phrase))
        return phrase;
    const bool hasArticle = entry.predicate.subject.isEmpty() ||
                            idiom.cues().has(Cue::Determiner, folded(phrase.section(u' ', 0, 0)));
    const QString withArticle = hasArticle ? phrase : idiom.determined(phrase, Determiner::The);
    return readsBack(withArticle) ? withArticle : filled(idiom.frames().quoted, phrase);
}

QString rewritten(const Regulation &regulation, const Vocabulary &vocabulary, int index, int optionsBegin)
{
    // The vocabulary begins with the actions, in their order.
    const ActionDecl &action = regulation.actions[index];
    const Entry &entry = vocabulary.entries[index];
    QString options = action.implicit ? QString() : regulation.source({optionsBegin, action.span.end});
    if (const QString more = performersOf(vocabulary, entry, count(action.performers));
        !more.isEmpty() && !action.performers.empty())
        options.insert(action.performers.back().name.span.end - optionsBegin, ", " + more);
    const bool shared = action.sharing == Sharing::Shared || (regulation.hasRoles() && !action.perAgent);
    return (shared ? "impersonal action " : "action ") +
           regulation.source({action.name.span.begin, action.name.end()}) +
           (entry.hasAmount && !action.hasAmount ? " with amount" : "") + options;
}

void addParties(const Proviso &condition, std::vector<Party> &parties)
{
    for (const std::vector<Circumstance> &group : condition) {
        for (const Circumstance &each : group) {
            if (each.kind == Circumstance::Kind::Event)
                parties.push_back(each.deed.party);
        }
    }
}

void addParties(const Norm &norm, std::vector<Party> &parties)
{
    for (const Deed &deed : norm.states ? std::vector<Deed>() : norm.deeds)
        parties.push_back(deed.party);
    for (const std::vector<Proviso> *conditions : {&norm.when, &norm.unless}) {
        for (const Proviso &condition : *conditions)
            addParties(condition, parties);
    }
    for (const Norm &penalty : norm.otherwise)
        addParties(penalty, parties);
}

} // namespace

QString declarationOf(const Vocabulary &vocabulary, const Entry &entry, bool withParties)
{
    if (vocabulary.namesPartiesWithBy() && !entry.performers.empty())
        return QStringLiteral("action %1 %2%3 by %4")
            .arg(entry.name,
                 quoted(phraseOf(vocabulary.idiom(),
                                 {.verb = entry.predicate.verb, .rest = entry.predicate.rest})),
                 entry.hasAmount ? " with amount" : "",
                 declarationOf(vocabulary.idiom(), vocabulary.parties[entry.performers[0]]));
    const QString named = entry.name + u' ' + quoted(declaredPhrase(vocabulary.idiom(), entry));
    if (entry.kind == SymbolKind::Fact)
        return (withParties ? "global fact " : "fact ") + named +
               (entry.isMeasure
                    ? QStringLiteral(" from 0 to %1").arg(limits::number / Decimal::powerOfTen(entry.places))
                    : QString());
    const QString performers = entry.open ? QString() : performersOf(vocabulary, entry, 0);
    return (withParties && !entry.perAgent ? "impersonal action " : "action ") + named +
           (entry.hasAmount ? " with amount" : "") +
           (performers.isEmpty() ? QString() : " only performable by " + performers);
}

QString declarationOf(const Idiom &idiom, const KnownParty &party)
{
    const bool saysAll = idiom.determined(speltOut(party.name), Determiner::The) ==
                         idiom.determined(party.noun, Determiner::The);
    return saysAll ? party.name : party.name + u' ' + quoted(party.noun);
}

QString declarationOfNewParties(const Vocabulary &vocabulary)
{
    const std::vector<KnownParty> &parties = vocabulary.parties;
    const auto isKindOf = [&](const KnownParty &kind, const KnownParty &party) {
        const bool headFirst = vocabulary.idiom().dropsSubjects();
        return party.declaration == none &&
               (headFirst ? kind.name.startsWith(party.name + u'_')
                          : kind.name.endsWith(u'_' + party.name) && !kind.name.contains("_of_"));
    };
    const auto isOutermost = [&](const KnownParty &party) {
        return party.declaration == none &&
               std::ranges::none_of(parties, [&](const KnownParty &other) { return isKindOf(party, other); });
    };
    QStringList names;
    for (const KnownParty &party : parties) {
        if (!isOutermost(party))
            continue;
        QStringList kinds;
        for (const KnownParty &kind : parties) {
            if (kind.declaration == none && isKindOf(kind, party))
                kinds += declarationOf(vocabulary.idiom(), kind);
        }
        names += declarationOf(vocabulary.idiom(), party) +
                 (kinds.isEmpty() ? QString() : " {" + kinds.join(", ") + " disjoint}");
    }
    return names.join(", ");
}

std::vector<Splice> amendedActions(const Regulation &regulation, const Vocabulary &vocabulary,
                                   const std::set<int> &entries)
{
    std::vector<Splice> splices;
    std::set<int> done;
    for (const int index : entries) {
        const ActionDecl &action = regulation.actions[index];
        if (action.implicit) {
            const int line = lineAround(regulation.text, action.name.span.begin).begin;
            const int begin =
                action.span.length() > 0 ? lineAround(regulation.text, action.span.begin).begin : line;
            splices.push_back({{begin, begin}, rewritten(regulation, vocabulary, index, 0) + u'\n'});
        } else if (done.insert(action.span.begin).second) {
            std::vector<int> fellows;
            for (int other = 0; other < count(regulation.actions); ++other) {
                if (regulation.actions[other].span == action.span && !regulation.actions[other].implicit)
                    fellows.push_back(other);
            }
            QStringList lines;
            for (const int fellow : fellows)
                lines +=
                    rewritten(regulation, vocabulary, fellow, regulation.actions[fellows.back()].name.end());
            splices.push_back({action.span, lines.join(u'\n')});
        }
    }
    return splices;
}

std::vector<Splice> withMoreRoles(const RolesDecl &line, const QString &names)
{
    const RoleList &list = line.list;
    if (list.members.empty())
        return {};
    const bool atEnd = list.members.back().subroles.members.empty();
    const int at = atEnd ? list.members.back().role.name.end() : list.members.front().role.name.span.begin;
    std::vector<Splice> splices{{{at, at}, atEnd ? ", " + names : names + ", "}};
    if (list.members.size() == 1 && !list.disjoint)
        splices.push_back({{line.span.end, line.span.end}, QStringLiteral(" disjoint")});
    return splices;
}

std::vector<Party> partiesIn(const Meaning &meaning)
{
    std::vector<Party> parties = meaning.parties;
    for (const Norm &norm : meaning.norms)
        addParties(norm, parties);
    for (const Relation &relation : meaning.relations)
        addParties(relation.condition, parties);
    for (const Period &period : meaning.periods)
        addParties({.deeds = period.from, .otherwise = {{.deeds = period.until}}}, parties);
    std::erase_if(parties, [](const Party &party) { return party.kind != Party::Kind::Named; });
    return parties;
}

QString valueOf(const Regulation &regulation, const Idiom &idiom, const Entry &entry, const Bound &bound,
                Span span)
{
    if (bound.word.isEmpty())
        return bound.number.text();
    const Phrases phrases(regulation, idiom);
    for (const Name &value : entry.kind == SymbolKind::Fact && entry.declaration != none
                                 ? regulation.facts[entry.declaration].values
                                 : std::vector<Name>()) {
        if (folded(phrases.value(value)) == folded(filled(idiom.frames().quoted, bound.word)))
            return value.text;
    }
    throw Misunderstanding{
        span, Tr::tr("This is not declared as a scale, so it has no value “%1”.").arg(bound.word)};
}

int provisionCited(const Regulation &regulation, const CitedRules &cited, int own)
{
    const LegalText &text = legalTextOf(regulation);
    const int from = own == none ? 0 : text.provisionOfHeading[own];
    if (cited.kind != CitedRules::Kind::Provision) {
        const bool inArticle = own != none && regulation.headings[own].kind == HeadingKind::Article &&
                               !regulation.headings[own].number.isEmpty();
        return cited.kind == CitedRules::Kind::Own && inArticle ? from : none;
    }
    // What is said of a paragraph that the text does not number is taken for all of its article.
    const Resolution found = resolve(text, cited.citation, from);
    const bool isItem = cited.citation.steps.back().isRelative || cited.number.endsWith(u')');
    return found.target != none && (found.isFound || isItem) && text.provisions[found.target].heading != none
               ? found.target
               : none;
}

int headingCited(const Regulation &regulation, const CitedRules &cited, int own)
{
    const int provision = provisionCited(regulation, cited, own);
    return provision == none ? none : legalTextOf(regulation).provisions[provision].heading;
}

QString referenceTo(const Heading &heading, int parts)
{
    static const QRegularExpression plain(QStringLiteral(R"(^\w+(\.\w+)*$)"));
    static const QRegularExpression lastPart(QStringLiteral(R"(\s*(?:\.\w+|\(\w+\))$)"));
    QString number = heading.number;
    while (parts > 0 && count(pathOfNumber(number)) > parts && number.contains(lastPart))
        number.remove(lastPart);
    return (heading.kind == HeadingKind::Chapter ? "chapter " : "article ") +
           (number.contains(plain) ? number : quoted(number));
}

} // namespace fl
