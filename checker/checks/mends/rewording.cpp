// A document cites provisions, and never the sentences or parts by which findings tell clauses apart.

#include "checker/checks/mends/rewording.h"

#include "model/prose/sources.h"
#include "model/text/provision_names.h"

#include <QRegularExpression>

namespace fl {

namespace {

int sentenceOfClause(const Regulation &regulation, int clause)
{
    return clause == none ? none : sourcesOf(regulation).ofClause[clause];
}

/// A defined term, an acronym or a name keeps its capital inside a sentence.
bool keepsCapital(const LegalText &text, Span sentence)
{
    const QString word = text.quote(sentence).section(u' ', 0, 0);
    const bool isTerm = std::ranges::any_of(text.terms, [sentence](const DefinedTerm &term) {
        return std::ranges::any_of(term.uses, [sentence](const Usage &use) {
            return use.span.begin == sentence.begin && use.isExact;
        });
    });
    const QRegularExpression inside("\\p{Ll},? " + QRegularExpression::escape(word + u' '));
    return isTerm || (word.size() > 1 && word[1].isUpper()) ||
           (text.text.contains(inside) && !text.text.contains(u' ' + word.toLower() + u' '));
}

} // namespace

std::optional<Splice> withCitation(const Phrases &phrases, const Proposal &proposal, const char *frame)
{
    const LegalText &text = legalTextOf(phrases.regulation);
    const int own = sentenceOfClause(phrases.regulation, proposal.clause);
    if (own == none)
        return std::nullopt;
    const Sentence &sentence = text.sentences[own];
    std::vector<int> cited;
    for (const int other : proposal.others) {
        const int theirs = sentenceOfClause(phrases.regulation, other);
        const int heading = phrases.regulation.clauses[other].heading;
        cited.push_back(theirs != none    ? text.sentences[theirs].provision
                        : heading != none ? text.provisionOfHeading[heading]
                                          : 0);
        if (text.holds(cited.back(), sentence.provision))
            return std::nullopt;
    }
    sortUnique(cited);
    const QChar first = text.text[sentence.span.begin];
    const QString others = cited.empty() ? QString::fromUtf8(phrases.frames.anyOther)
                                         : citeProvisions(text, cited, phrases.idiom, phrases.document);
    QString opening = phrases.idiom.polished(
        filled(frame, others, QString(keepsCapital(text, sentence.span) ? first : first.toLower())));
    if (first.isLower())
        opening[0] = opening[0].toLower();
    return Splice{{sentence.span.begin, sentence.span.begin + 1}, opening};
}

} // namespace fl
