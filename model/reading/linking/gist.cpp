// The subject of a passive, or one that is a thing, is part of what is done.

#include "model/reading/linking/gist.h"
#include "model/reading/cutting/cutter.h"
#include "model/reading/linking/noun_phrase.h"

namespace fl::reading {

namespace {

class GistMaker
{
public:
    GistMaker(const Tokens &tokens, const Norm &norm, const Doer &doer, const WordStock &stock)
        : m_in(tokens), m_norm(norm), m_doer(doer), m_stock(stock)
    {
    }

    Gist run()
    {
        const bool isSubjectThing = !m_doer.isSomebody() || m_norm.party != m_norm.subject;
        const Range named = wordsOfAct(m_in, m_norm);
        findDeed(named);
        addNew(m_gist.deed, {m_stock.rootAt(m_in, noticeIn(m_in, m_norm))});
        if (isSubjectThing && named != m_norm.subject) {
            addThings(m_norm.subject);
            addNew(m_gist.act, bagOf(m_norm.subject));
        }
        if (m_gist.things.empty() || !m_norm.isPassive)
            addThings(named);
        addNew(m_gist.act, bagOf(named));
        addNew(m_gist.act, bagOf(m_norm.object));
        if (m_norm.isPassive)
            m_gist.act = without(m_gist.act, m_doer.words);
        addSurroundings();
        return std::move(m_gist);
    }

private:
    Bag bagOf(Range range) const { return m_stock.bagOf(m_in, range); }

    void findDeed(Range named)
    {
        const Lexeme &head = m_in.lexeme(m_norm.head);
        const bool isLight = m_norm.head == none || m_in.hasLemma("light verbs", m_in.key(m_norm.head)) ||
                             m_in.hasLemma("light verbs", head.verb);
        if (!m_in.hasLemma("empty verbs", head.verb) || m_in.tag(m_norm.head).meaning != &head)
            addNew(m_gist.deed,
                   {m_stock.rootAt(m_in, m_norm.head, m_norm.copula == none || m_norm.isOfAct())});
        if (!isLight)
            return;
        const bool isOfSubject = m_norm.isPassive || (m_norm.copula != none && m_norm.isOfAct());
        for (const int noun : nounPhraseIn(m_in, isOfSubject ? m_norm.subject : named).heads)
            addNew(m_gist.deed, {m_stock.rootAt(m_in, noun)});
        // "the use of sawdust"
        for (int at = named.begin; at < named.end && (m_norm.head == none || !m_norm.isPassive); ++at) {
            if (!m_in.lexeme(at).verb.isEmpty() && m_in.hasLemma("light nouns", m_in.lexeme(at).lemma))
                addNew(m_gist.deed, {m_stock.rootAt(m_in, at, true)});
            if (m_in.tag(at).isPreposition && at > named.begin + int(m_in.tag(named.begin).isPreposition))
                return addThings({at, named.end});
        }
    }

    void addThings(Range range)
    {
        const NounPhrase phrase = nounPhraseIn(m_in, range);
        for (const int head : phrase.heads)
            addNew(m_gist.things, {m_stock.rootAt(m_in, head)});
        addNew(m_gist.core, bagOf({range.begin, phrase.end}));
    }

    void addSurroundings()
    {
        m_gist.whole = m_gist.deed;
        addNew(m_gist.whole, bagOf(m_norm.subject));
        addNew(m_gist.whole, bagOf(m_norm.object));
        for (const Adjunct &adjunct : m_norm.adjuncts)
            addNew(m_gist.whole, bagOf(adjunct.body));
        m_gist.sentence = m_gist.whole;
        addNew(m_gist.sentence, bagOf(m_in.all()));
        addNew(m_gist.sentence, m_stock.surroundingsOf(m_in));
    }

    const Tokens &m_in;
    const Norm &m_norm;
    const Doer &m_doer;
    const WordStock &m_stock;
    Gist m_gist;
};

} // namespace

Gist gistOf(const Tokens &tokens, const Norm &norm, const Doer &doer, const WordStock &stock)
{
    return GistMaker(tokens, norm, doer, stock).run();
}

} // namespace fl::reading
