// The whole draft is read, even for one article, so that an act is declared as all its mentions need it.

#include "model/reading/suggestion.h"

#include "model/reading/legal_sentences.h"
#include "model/reading/sentences/article_writer.h"
#include "model/reading/sentences/declarations.h"
#include "model/reading/sentences/naming_parties.h"
#include "model/reading/sentences/norms.h"
#include "model/reading/sentences/sentence_parser.h"
#include "model/reading/sentences/typing.h"
#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include <QThread>

#include <future>

namespace fl {

namespace {

struct ReadArticle {
    ArticleOutcome outcome{};
    std::vector<LegalSentence> sentences{};
    Meaning meaning{};
};

const Idiom &idiomOfLegalText(const Regulation &regulation)
{
    return idiomOf(legalTextOf(regulation).language.value_or(interfaceLanguage()));
}

void read(const Vocabulary &vocabulary, ReadArticle &article)
{
    article.meaning = {};
    article.outcome.sentences.clear();
    // After a rule that was not understood, "otherwise" and "it" would be taken for another's.
    bool afterGap = false;
    for (const LegalSentence &sentence : article.sentences) {
        Passage passage(vocabulary, sentence.words, Source::Legal);
        SentenceOutcome outcome{
            sentence.source, passage.spanOf(passage.all()), {}, hasModal(passage, passage.all())};
        Meaning alone;
        try {
            if (sentence.dependsOnList)
                passage.fail(passage.all(), Tr::tr("Its meaning depends on a list."));
            Meaning &meaning = afterGap ? alone : article.meaning;
            const int known = count(meaning.norms);
            parseSentence(passage, sentence.paragraph, meaning);
            outcome.norms.assign(meaning.norms.begin() + std::min(known, count(meaning.norms)),
                                 meaning.norms.end());
            outcome.used = true;
            outcome.pieces = passage.pieces();
        } catch (const Misunderstanding &misunderstanding) {
            outcome.reason = outcome.isNorm ? misunderstanding.message : QString();
            outcome.pieces = {{outcome.span, Piece::Role::LeftOut}};
        }
        append(article.meaning.norms, alone.norms);
        append(article.meaning.periods, alone.periods);
        append(article.meaning.relations, alone.relations);
        append(article.meaning.penalties, alone.penalties);
        afterGap = outcome.used ? afterGap && alone.norms.empty() : afterGap || outcome.isNorm;
        article.outcome.sentences.push_back(std::move(outcome));
    }
}

/// Articles are read apart from each other, so each core takes its share.
void readEach(const Vocabulary &vocabulary, std::vector<ReadArticle> &articles)
{
    constexpr int fewestForAThread = 50;
    const int threads =
        std::clamp(count(articles) / fewestForAThread, 1, std::max(QThread::idealThreadCount(), 1));
    const auto share = [&](int first) {
        for (int index = first; index < count(articles); index += threads)
            read(vocabulary, articles[index]);
    };
    std::vector<std::future<void>> others;
    for (int first = 1; first < threads; ++first)
        others.push_back(std::async(std::launch::async, share, first));
    share(0);
    for (std::future<void> &other : others)
        other.get();
}

std::vector<ReadArticle> split(const Regulation &regulation, const Vocabulary &vocabulary,
                               const std::vector<int> &headings)
{
    std::vector<ReadArticle> articles;
    articles.reserve(headings.size());
    for (const int heading : headings)
        articles.push_back({{heading}, legalSentences(vocabulary, legalTextOf(regulation), heading)});
    return articles;
}

/// The articles, or in a text that has none, whatever has words.
std::vector<int> headingsWithoutFl(const Regulation &regulation)
{
    const bool hasArticles =
        std::ranges::count(regulation.headings, HeadingKind::Article, &Heading::kind) > 0;
    std::vector<int> headings;
    for (int index = 0; index < count(regulation.headings); ++index) {
        const Heading &heading = regulation.headings[index];
        if ((heading.kind == HeadingKind::Article || !hasArticles) && !heading.legalText.isEmpty() &&
            !holdsStatement(slice(regulation.text, {heading.line.end, heading.extent.end})))
            headings.push_back(index);
    }
    return headings;
}

void withdraw(ArticleOutcome &outcome, Span span, const QString &reason)
{
    for (SentenceOutcome &sentence : outcome.sentences) {
        if (span.length() > 0 && sentence.used && sentence.span.begin <= span.begin &&
            span.end <= sentence.span.end)
            sentence = {sentence.source, sentence.span, {{sentence.span, Piece::Role::LeftOut}}, true,
                        false,           reason};
    }
}

/// "Whoever breaches article 3 shall pay a fine" becomes the reparation of that article's rules.
void placePenalties(const Regulation &regulation, std::vector<ReadArticle> &articles, int only)
{
    for (ReadArticle &source : articles) {
        for (const auto &[citations, penalty] : source.meaning.penalties) {
            bool placed = false;
            for (const CitedRules &citation : citations) {
                const int heading = headingCited(regulation, citation, source.outcome.heading);
                const auto target = std::ranges::find(
                    articles, heading, [](const ReadArticle &each) { return each.outcome.heading; });
                if (target == articles.end())
                    continue;
                for (Norm &norm : target->meaning.norms) {
                    if (norm.kind > Norm::Kind::Prohibition || !norm.otherwise.empty())
                        continue;
                    norm.otherwise = {penalty};
                    for (Deed &deed : norm.otherwise[0].deeds)
                        deed.party = deed.party.kind == Party::Kind::Named ? deed.party : norm.deeds[0].party;
                    placed = placed || only == none || only == heading;
                }
            }
            if (!placed)
                withdraw(
                    source.outcome, penalty.span,
                    Tr::tr("It is the penalty of another article, and belongs after that article's rule."));
        }
    }
}

/// A statement that the draft as a whole cannot take, such as a priority that closes a circle, is dropped.
std::vector<Splice> withoutFaults(const Regulation &regulation, std::vector<Splice> splices)
{
    const Regulation after = readRegulation(spliced(regulation.text, splices));
    std::vector<Splice> removals;
    for (const Unreviewed &mark : after.unreviewed) {
        const auto isIn = [&mark](const Diagnostic &diagnostic) {
            return mark.span.covers(diagnostic.span.begin);
        };
        const bool isNew = mark.heading != none &&
                           std::ranges::count(regulation.unreviewed, mark.heading, &Unreviewed::heading) == 0;
        if (std::ranges::any_of(after.diagnostics, isIn) && isNew)
            removals.push_back(removalOfLines(after.text, mark.span));
    }
    append(splices, lastFirst(removals));
    return splices;
}

} // namespace

int Suggestion::statements() const
{
    int all = 0;
    for (const ArticleOutcome &article : articles)
        all += article.statements;
    return all;
}

Suggestion suggestEncoding(const Regulation &regulation, int only)
{
    Vocabulary vocabulary(regulation, idiomOfLegalText(regulation));
    std::vector<ReadArticle> articles = split(
        regulation, vocabulary, regulation.dialect ? std::vector<int>() : headingsWithoutFl(regulation));
    // A first reading finds the parties and their acts, by which the second knows them wherever they stand.
    Vocabulary surveyed = vocabulary;
    std::vector<const Meaning *> meanings;
    readEach(vocabulary, articles);
    meanings.reserve(articles.size());
    for (const ReadArticle &article : articles)
        meanings.push_back(&article.meaning);
    Encoder(regulation, surveyed, Encoder::Purpose::Suggesting).learn(meanings);
    readEach(surveyed, articles);
    placePenalties(regulation, articles, only);
    Encoder encoder(regulation, vocabulary, Encoder::Purpose::Suggesting);
    encoder.learn(meanings);

    Suggestion suggestion;
    std::vector<Splice> splices;
    for (ReadArticle &article : articles) {
        ArticleOutcome &outcome = article.outcome;
        if (only != none && outcome.heading != only)
            continue;
        ArticleFl written = writeArticle(regulation, vocabulary, encoder, article.meaning, outcome.heading,
                                         {}, [&outcome](Span span, const Misunderstanding &failure) {
                                             withdraw(outcome, span, failure.message);
                                         });
        outcome.statements = count(written.statements);
        for (const QString &statement : written.statements)
            written.declarations += "unreviewed " + statement;
        if (!written.declarations.isEmpty())
            splices.push_back(
                {placeAfterLast(regulation, regulation.headings[outcome.heading].line.begin).span,
                 u'\n' + written.declarations.join(u'\n')});
        suggestion.articles.push_back(std::move(outcome));
    }
    if (suggestion.statements() == 0)
        return suggestion;
    append(splices, encoder.amendments());
    if (const QString roles = encoder.rolesLine(); !roles.isEmpty()) {
        const int at = std::max(placeOfParties(regulation), 0);
        splices.push_back({{at, at}, roles + "\n\n"});
    }
    suggestion.splices = withoutFaults(regulation, lastFirst(splices));
    return suggestion;
}

std::vector<ArticleOutcome> wordsUsed(const Regulation &regulation, const std::vector<int> &headings)
{
    std::vector<ArticleOutcome> outcomes;
    if (headings.empty())
        return outcomes;
    const Vocabulary vocabulary(regulation, idiomOfLegalText(regulation));
    for (ReadArticle &article : split(regulation, vocabulary, headings)) {
        read(vocabulary, article);
        outcomes.push_back(std::move(article.outcome));
    }
    return outcomes;
}

} // namespace fl
