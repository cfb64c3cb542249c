// Each version is read by itself, as a review would read it. The reader makes a name from the first words of
// a phrase, so its names prove nothing: the earlier version takes a name of the later one only for the very
// same phrase, and a label only in the same sentence.

#include "model/reading/versions.h"

#include "model/prose/sources.h"
#include "model/reading/afresh.h"
#include "model/syntax/formula_resolver.h"
#include "model/syntax/reader.h"

#include <QSet>

#include <set>

namespace fl {

namespace {

using Symbol = std::pair<SymbolKind, int>;

/// What the clauses of each sentence declare or name, in order, each with what it must share with its twin.
class Namings
{
public:
    explicit Namings(const Regulation &regulation) : m_regulation(regulation)
    {
        for (int index = 0; index < count(regulation.clauses); ++index) {
            const Clause &clause = regulation.clauses[index];
            std::vector<Symbol> &own = ofSentence[sourcesOf(regulation).ofClause[index]];
            for (const Mention &mention : regulation.mentionsIn(clause.span))
                own.emplace_back(mention.kind, mention.target);
        }
        for (const Mention &mention : regulation.mentions) {
            if (mention.declares)
                names[{mention.kind, mention.target}] = regulation.source(mention.span);
        }
    }

    QString signatureOf(Symbol symbol) const
    {
        const auto [kind, index] = symbol;
        if (kind == SymbolKind::Label)
            return QString::number(static_cast<int>(m_regulation.clauses[index].kind));
        const QString rest = kind == SymbolKind::Action
                                 ? m_regulation.actions[index].party.text
                                 : QString::number(static_cast<int>(m_regulation.facts[index].kind));
        return folded(declarationOf(m_regulation, kind, index).name.phrase) + u'\n' + rest;
    }

    std::map<int, std::vector<Symbol>> ofSentence;
    std::map<Symbol, QString> names;

private:
    const Regulation &m_regulation;
};

QString withNamesOf(const Regulation &later, const Regulation &earlier,
                    const std::vector<SentencePair> &pairs)
{
    Namings old(earlier);
    Namings now(later);
    std::map<Symbol, QString> renamed;
    std::set<Symbol> taken;
    const auto match = [&](const std::vector<Symbol> &own, const std::vector<Symbol> &others) {
        std::multimap<QString, Symbol> waiting;
        for (const Symbol &other : others)
            waiting.emplace(now.signatureOf(other), other);
        for (const Symbol &symbol : own) {
            for (auto [each, end] = waiting.equal_range(old.signatureOf(symbol));
                 each != end && !renamed.contains(symbol); ++each) {
                if (taken.insert(each->second).second)
                    renamed[symbol] = now.names[each->second];
            }
        }
    };
    for (const SentencePair &pair : pairs) {
        if (pair.earlier != none && pair.later != none)
            match(old.ofSentence[pair.earlier], now.ofSentence[pair.later]);
    }
    const auto elementsOf = [](const Namings &namings) {
        std::vector<Symbol> elements;
        for (const auto &[symbol, name] : namings.names) {
            if (symbol.first != SymbolKind::Label)
                elements.push_back(symbol);
        }
        return elements;
    };
    match(elementsOf(old), elementsOf(now));

    QSet<QString> used;
    for (const auto &[symbol, name] : now.names)
        used += name;
    for (const auto &[symbol, name] : old.names) {
        const auto [own, isNew] = renamed.try_emplace(symbol, name);
        for (int number = 2; isNew && !addNew(used, own->second); ++number)
            own->second = name + u'_' + QString::number(number);
    }
    std::vector<Splice> splices;
    for (const Mention &mention : earlier.mentions) {
        if (const QString &name = renamed[{mention.kind, mention.target}];
            name != earlier.source(mention.span))
            splices.push_back({mention.span, name});
    }
    return spliced(earlier.text, lastFirst(splices));
}

} // namespace

Versions readVersions(const Regulation &earlier, const Regulation &later)
{
    QStringList answers;
    for (const Regulation *draft : {&earlier, &later}) {
        for (const AnswerDecl &answer : draft->answers)
            answers += draft->source(answer.span);
    }
    const Regulation old = readAfresh(earlier, answers);
    Versions versions{.later = std::make_shared<const Regulation>(readAfresh(later, answers))};
    versions.sentences = pairSentences(legalTextOf(old), legalTextOf(*versions.later));
    versions.earlier = std::make_shared<const Regulation>(
        readRegulation(withNamesOf(*versions.later, old, versions.sentences)));
    return versions;
}

} // namespace fl
