// A statement goes to the sentence of its article that has most of the stems of its phrases. Its kind of norm
// and its figures settle a tie, and then the order of the sentences does.

#include "model/prose/sources.h"

#include "model/language/word_lists.h"
#include "model/prose/phrases.h"
#include "model/syntax/formula_resolver.h"

#include <QSet>

namespace fl {

namespace {

using Encoding = Sources::Encoding;

/// What a sentence and a statement are compared by.
struct Traits {
    QSet<QString> stems{};
    QSet<int> figures{};
    bool permits = false;
    bool forbids = false;
    bool releases = false;
    bool ranks = false;
};

class SourceFinder
{
public:
    explicit SourceFinder(const Regulation &regulation)
        : m_regulation(regulation), m_text(legalTextOf(regulation)),
          m_phrases(regulation, idiomOf(m_text.language.value_or(Language::English))),
          m_sources{std::vector(regulation.clauses.size(), none),
                    std::vector(m_text.sentences.size(), Encoding::None),
                    std::vector(regulation.headings.size(), 0)}
    {
        for (const Unreviewed &mark : regulation.unreviewed)
            m_unreviewed += mark.span.begin;
        for (const Citation &citation : m_text.citations) {
            if (citation.outcome == Citation::Outcome::Found &&
                m_text.provisions[citation.target].heading != none)
                m_citing[m_text.provisions[citation.target].heading].push_back(citation.sentence);
        }
    }

    Sources run()
    {
        if (m_text.sentences.empty())
            return std::move(m_sources);
        for (int clause = 0; clause < count(m_regulation.clauses); ++clause)
            placeClause(clause);
        const auto placeEach = [this](const auto &statements, auto counts) {
            for (const auto &statement : statements) {
                if (counts(statement) &&
                    place(statement, traitsOf(statement.span), sentencesOf(statement)) == none &&
                    !hasClause(statement))
                    noteUnplaced(statement);
            }
        };
        const auto always = [](const Statement &) { return true; };
        placeEach(m_regulation.exemptions, always);
        placeEach(m_regulation.intervals, always);
        placeEach(m_regulation.counters, always);
        placeEach(m_regulation.sequences, always);
        placeEach(m_regulation.exclusions, always);
        placeEach(m_regulation.facts, [](const FactDecl &fact) { return fact.atLeast || fact.atMost; });
        // Most links say what the words mean anyway, and so encode no sentence.
        for (const LinkDecl &link : m_regulation.links) {
            std::vector<int> sentences = sentencesOf(link);
            std::erase_if(sentences, [this](int at) { return m_sources.encodings[at] != Encoding::None; });
            place(link, traitsOf(link.span), sentences);
        }
        placeEach(m_regulation.actions, [](const ActionDecl &action) {
            return action.requirement != none || !action.scope.isEmpty() || action.occurrences;
        });
        std::vector<Statement> ranking(m_regulation.priorities.begin(), m_regulation.priorities.end());
        append(ranking, m_regulation.documentOrders);
        for (const Statement &priority : ranking) {
            for (const int sentence : sentencesOf(priority)) {
                if (traitsOfSentence(sentence).ranks && m_sources.encodings[sentence] == Encoding::None) {
                    note(priority, sentence);
                    break;
                }
            }
        }
        return std::move(m_sources);
    }

private:
    bool hasClause(const Statement &statement) const
    {
        return std::ranges::binary_search(m_regulation.clauses, statement.heading, {}, &Clause::heading);
    }

    std::vector<int> sentencesOf(const Statement &statement) const
    {
        std::vector<int> sentences;
        const Range range =
            statement.heading == none ? Range() : m_text.sentencesOfHeading[statement.heading];
        for (int at = range.begin; at < range.end; ++at) {
            if (!m_text.sentences[at].isLeadIn || range.size() == 1)
                sentences.push_back(at);
        }
        return sentences;
    }

    void placeClause(int index)
    {
        const Clause &clause = m_regulation.clauses[index];
        std::vector<int> sentences = sentencesOf(clause);
        if (sentences.empty() || clause.kind == ClauseKind::Question)
            return;
        const std::vector<ExprId> parts = m_regulation.partsOf(clause.formula);
        const Expr first = parts.empty() ? Expr() : m_regulation.exprs[parts[0]];
        const ExprId reparation = first.isRule() ? first.rider() : none;
        const Span penalty =
            reparation == none ? Span{clause.span.end, clause.span.end} : m_regulation.exprs[reparation].span;
        const bool isInside = clause.span.covers(penalty.begin);
        Traits traits = traitsOf({clause.span.begin, isInside ? penalty.begin : clause.span.end});
        traits.permits = clause.kind == ClauseKind::Permission;
        traits.releases = clause.kind == ClauseKind::Release;
        traits.forbids = first.kind == ExprKind::Prohibition;
        m_sources.ofClause[index] =
            sentences.size() == 1 ? note(clause, sentences[0]) : place(clause, traits, sentences);
        if (m_sources.ofClause[index] == none)
            noteUnplaced(clause);
        // A penalty may stand in an article that cites this one.
        if (reparation != none) {
            append(sentences, m_citing.value(clause.heading));
            place(clause, traitsOf(penalty), sentences);
        }
    }

    int place(const Statement &statement, const Traits &traits, const std::vector<int> &sentences)
    {
        int best = none;
        int bestScore = 0;
        // So that an article of thousands of sentences does not cost their square, the search stays near the
        // last.
        constexpr int reach = 400;
        const int last = static_cast<int>(std::ranges::lower_bound(sentences, m_latest) - sentences.begin());
        for (int at = std::max(last - reach, 0); at < std::min(last + reach, count(sentences)); ++at) {
            const int sentence = sentences[at];
            const Traits &own = traitsOfSentence(sentence);
            const int shared = static_cast<int>(std::ranges::count_if(
                traits.stems, [&](const QString &stem) { return own.stems.contains(stem); }));
            const int figures = static_cast<int>(std::ranges::count_if(
                traits.figures, [&](int figure) { return own.figures.contains(figure); }));
            const int kind = int(own.permits == traits.permits) + int(own.forbids == traits.forbids) +
                             int(own.releases == traits.releases);
            const int score = 16 * shared + 8 * figures + 2 * kind + int(sentence > m_latest);
            if (2 * shared >= count(traits.stems) && shared > 0 && score > bestScore)
                std::tie(best, bestScore) = std::pair(sentence, score);
        }
        return best == none ? none : note(statement, best);
    }

    int note(const Statement &statement, int sentence)
    {
        Encoding &encoding = m_sources.encodings[sentence];
        encoding = m_unreviewed.contains(statement.span.begin) || encoding == Encoding::Unreviewed
                       ? Encoding::Unreviewed
                       : Encoding::Reviewed;
        m_latest = sentence;
        return sentence;
    }

    void noteUnplaced(const Statement &statement)
    {
        if (statement.heading != none && !m_unreviewed.contains(statement.span.begin))
            ++m_sources.unplaced[statement.heading];
    }

    void addStems(const Words &words, Traits &traits)
    {
        static const WordList &links = wordList("links");
        for (const Word &word : words) {
            if (word.isMark() || word.isFigure() || links.has(word.key))
                continue;
            auto known = m_stems.constFind(word.key);
            if (known == m_stems.cend())
                known = m_stems.insert(
                    word.key, m_phrases.idiom.stem(word.verb.lemma.isEmpty() ? word.text : word.verb.lemma));
            traits.stems += *known;
        }
    }

    Traits traitsOf(Span span)
    {
        Traits traits;
        for (const Mention &mention : m_regulation.mentionsIn(span)) {
            if (mention.kind > SymbolKind::Role || mention.target == none)
                continue;
            const QString phrase = m_phrases.wordsOf(mention.kind, mention.target);
            const QString quoted = quotationIn(phrase);
            addStems(m_phrases.idiom.words(quoted.isEmpty() ? phrase : quoted), traits);
        }
        for (const Word &word : splitWords(m_regulation.source(span))) {
            if (word.isFigure())
                traits.figures += word.key.section(u'.', 0, 0).toInt();
        }
        return traits;
    }

    const Traits &traitsOfSentence(int sentence)
    {
        if (const auto known = m_traits.find(sentence); known != m_traits.end())
            return known->second;
        const Sentence &own = m_text.sentences[sentence];
        Traits traits = own.leadIn == none ? Traits() : traitsOfSentence(own.leadIn);
        const Words words =
            m_phrases.idiom.words(QStringView(m_text.text).sliced(own.span.begin, own.span.length()));
        addStems(words, traits);
        for (int at = 0; at < count(words); ++at) {
            const auto has = [&](Cue cue) {
                return m_phrases.idiom.cues().match(cue, words, {at, count(words)}) > 0;
            };
            // "shall not be required to" opens as a ban does.
            const bool releases = has(Cue::NeedNot);
            const bool forbids = !releases && (has(Cue::MustNot) || has(Cue::ItIsProhibited) ||
                                               has(Cue::IsProhibited) || (at == 0 && has(Cue::Nobody)));
            traits.releases = traits.releases || releases;
            traits.permits = traits.permits || (!forbids && !traits.forbids && has(Cue::May));
            traits.forbids = traits.forbids || forbids;
            traits.ranks = traits.ranks || has(Cue::Prevails) || has(Cue::IsSubjectTo);
        }
        for (const Quantity &quantity : inSentence(m_text.quantities, sentence))
            traits.figures += static_cast<int>(std::min(quantity.value, 2e9));
        return m_traits[sentence] = std::move(traits);
    }

    const Regulation &m_regulation;
    const LegalText &m_text;
    Phrases m_phrases;
    Sources m_sources;
    /// Where they begin.
    QSet<int> m_unreviewed;
    /// For each heading, the sentences that cite it.
    QHash<int, std::vector<int>> m_citing;
    QHash<QString, QString> m_stems;
    std::map<int, Traits> m_traits;
    int m_latest = none;
};

} // namespace

bool quotesText(const Regulation &regulation, const Clause &clause)
{
    return std::ranges::any_of(regulation.mentionsIn(clause.span), [&regulation](const Mention &mention) {
        return (mention.kind == SymbolKind::Action || mention.kind == SymbolKind::Fact) &&
               mention.target != none &&
               !quotationIn(declarationOf(regulation, mention.kind, mention.target).name.phrase).isEmpty();
    });
}

const Sources &sourcesOf(const Regulation &regulation)
{
    return regulation.derived.get<Sources>([&regulation] { return SourceFinder(regulation).run(); });
}

} // namespace fl
