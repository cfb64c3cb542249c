// In a draft with roles, what is read belongs to no agent, and its phrase says whose act it is.

#include "model/reading/writing/names.h"

#include "model/language/word_lists.h"
#include "model/prose/phrases.h"
#include "model/prose/sources.h"
#include "model/reading/linking/limits.h"
#include "model/syntax/lexer.h"

namespace fl::reading {

namespace {

QString signatureOf(Declared::Sort sort, const QString &party, const QString &phrase)
{
    return QString::number(static_cast<int>(sort)) + folded(party) + u'\n' + folded(phrase);
}

Declared::Sort sortOf(const FactDecl &fact)
{
    return fact.kind == FactKind::YesOrNo ? Declared::Sort::Fact : Declared::Sort::Measure;
}

QSet<QString> stemsOf(const Idiom &idiom, const QString &phrase)
{
    QSet<QString> stems;
    for (const Word &word : splitWords(phrase)) {
        if (!word.isMark() && !wordList("links").has(word.key))
            stems += idiom.stem(word.text);
    }
    return stems;
}

} // namespace

Names::Names(const Regulation &regulation, const Idiom &idiom, std::vector<int> headings)
    : m_regulation(regulation), m_idiom(idiom), m_headings(std::move(headings))
{
    for (const Mention &mention : regulation.mentions)
        m_taken += regulation.source(mention.span);
    QSet<QString> read;
    for (int index = 0; index < count(regulation.clauses); ++index) {
        const Clause &clause = regulation.clauses[index];
        m_taken += clause.label.text;
        m_oldClauses.insert(sourcesOf(regulation).ofClause[index], index);
        for (const Mention &mention : regulation.mentionsIn(regulation.markOf(clause) ? clause.span : Span()))
            read += regulation.source(mention.span);
    }
    for (const ActionDecl &action : regulation.actions) {
        if (!action.perAgent && !read.contains(action.name.text))
            m_old[signatureOf(Declared::Sort::Action, action.party.phrase, action.name.phrase)] =
                action.name.text;
    }
    for (const FactDecl &fact : regulation.facts) {
        if (!fact.perAgent && fact.kind != FactKind::Scale && !read.contains(fact.name.text))
            m_old[signatureOf(sortOf(fact), {}, fact.name.phrase)] = fact.name.text;
    }
}

/// Of those that the clauses of its sentence name. One that was written by hand has only some of the words.
QString Names::nearestOldName(const Declared &declared) const
{
    const QSet<QString> own = stemsOf(m_idiom, declared.phrase);
    const bool isMadeUp = !isQuotation(declared.phrase) && !quotationIn(declared.phrase).isEmpty();
    QString nearest;
    double best = 0;
    for (const int clause : oldClausesOf(declared.sentence)) {
        for (const Mention &mention : m_regulation.mentionsIn(m_regulation.clauses[clause].span)) {
            const bool isOfSort =
                mention.kind == SymbolKind::Fact && mention.target != none
                    ? sortOf(m_regulation.facts[mention.target]) == declared.sort
                    : mention.kind == SymbolKind::Action && declared.sort == Declared::Sort::Action;
            if (!isOfSort || mention.target == none)
                continue;
            const QString phrase = Phrases(m_regulation, m_idiom).wordsOf(mention.kind, mention.target);
            if (phrase == declared.phrase)
                return m_regulation.source(mention.span);
            const QSet<QString> stems = stemsOf(m_idiom, phrase);
            const double shared = count(stems & own) / (count(stems) + 0.1);
            if (!isMadeUp && quotationIn(phrase).isEmpty() && shared > std::max(best, 0.5))
                std::tie(nearest, best) = std::pair(m_regulation.source(mention.span), shared);
        }
    }
    return nearest;
}

QString Names::freeName(QString name)
{
    const QString stem = name;
    for (int number = 2; m_taken.contains(name) || keywords().contains(name.toLower()); ++number)
        name = stem + u'_' + QString::number(number);
    m_taken += name;
    return name;
}

QString Names::nameFor(const QString &phrase, bool hasCapital) const
{
    constexpr int mostWords = 4;
    constexpr int longestWord = 20;
    const WordList &small = wordList("links");
    QStringList parts;
    for (const Word &word : splitWords(phrase)) {
        QString letters = word.key.left(longestWord);
        letters.removeIf([](QChar c) { return !c.isLetter(); });
        if (letters.size() > 1 && !small.has(word.key) && parts.size() < mostWords)
            parts += parts.isEmpty() && !hasCapital ? letters : capitalized(letters);
    }
    return parts.isEmpty() ? QStringLiteral("X") : parts.join(QString());
}

QString Names::partyNameOf(const Declared &declared) const
{
    QStringList words = declared.party.toLower().split(u' ', Qt::SkipEmptyParts);
    for (QString &word : words)
        word = m_idiom.singular(word);
    return words.isEmpty() ? QString() : nameFor(words.join(u' '), false);
}

int Names::add(Declared declared)
{
    const QString key = signatureOf(declared.sort, {}, declared.key);
    if (const auto known = m_byKey.constFind(key); known != m_byKey.cend()) {
        Declared &first = m_all[*known];
        first.hasAmount = first.hasAmount || declared.hasAmount;
        first.places = std::max(first.places, declared.places);
        return *known;
    }
    if (m_regulation.hasRoles() && !declared.party.isEmpty())
        declared.phrase += QStringLiteral(" (%1)").arg(std::exchange(declared.party, {}));
    const QString old = !isOpen(declared.heading) ? nearestOldName(declared)
                        : declared.hasAmount
                            ? QString()
                            : m_old.take(signatureOf(declared.sort, declared.party, declared.phrase));
    declared.isOld = !old.isEmpty() || !isOpen(declared.heading);
    declared.name =
        declared.isOld ? old : freeName(nameFor(declared.phrase, declared.sort == Declared::Sort::Action));
    m_byHeading.insert(declared.heading, count(m_all));
    m_all.push_back(std::move(declared));
    return m_byKey[key] = count(m_all) - 1;
}

QString Names::declarationOf(const Declared &declared) const
{
    const QString named = declared.name + u' ' + quoted(declared.phrase);
    const bool hasRoles = m_regulation.hasRoles();
    if (declared.sort != Declared::Sort::Action)
        return QLatin1String(hasRoles ? "global fact " : "fact ") + named +
               (declared.sort == Declared::Sort::Measure ? QStringLiteral(" from 0 to %1").arg(largestMeasure)
                                                         : QString());
    return QLatin1String(hasRoles ? "impersonal action " : "action ") + named +
           QLatin1String(declared.hasAmount ? " with amount" : "") +
           (declared.party.isEmpty()
                ? QString()
                : QStringLiteral(" by %1 %2").arg(partyNameOf(declared), quoted(declared.party)));
}

QStringList Names::declarationsUnder(int heading) const
{
    QList<int> indices = m_byHeading.values(heading);
    std::ranges::sort(indices);
    QStringList lines;
    for (const int index : indices) {
        if (!m_all[index].isOld)
            lines += declarationOf(m_all[index]);
    }
    return lines;
}

} // namespace fl::reading
