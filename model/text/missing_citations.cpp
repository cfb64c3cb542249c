// A citation is called missing only if nothing suggests another law, or numbers that the import has lost.

#include "model/text/missing_citations.h"

#include "model/language/word_lists.h"
#include "model/text/cited_document.h"
#include "model/text/provisions.h"

#include <QSet>

namespace fl {

namespace {

class Doubts
{
public:
    Doubts(const Regulation &regulation, const LegalText &text) : m_text(text)
    {
        const std::vector<ArticleWord> &declared = regulation.articleWords;
        if (!declared.empty())
            m_ownWords += stepNamed(folded(declared.back().word)).value_or(CitationStep()).word;
        for (const Provision &provision : text.provisions) {
            m_ownWords += provision.isHeading ? wordOf(provision) : QString();
            if (provision.kind == Provision::Kind::Article &&
                (declared.empty() || !declared.back().word.isEmpty()))
                m_longestNumber = std::max(m_longestNumber, count(QString::number(provision.label.value())));
        }
        for (const Citation &citation : text.citations) {
            const CitationStep &first = citation.steps[0];
            if (citation.outcome == Citation::Outcome::Found &&
                (first.anchor == CitationStep::Anchor::Number || first.level == CitationStep::Level::Article))
                m_ownWords += first.word;
            else if (citation.outcome == Citation::Outcome::Elsewhere && !first.path.isEmpty())
                m_foreignNumbers += first.word + first.path[0];
            else if (citation.outcome == Citation::Outcome::Unknown && isLikeHeading(citation))
                m_missedHeadings += first.path.join(u'.');
        }
        m_hasOwnWord = std::ranges::any_of(m_ownWords, [](const QString &word) {
            return stepNamed(folded(word)).value_or(CitationStep{CitationStep::Level::Annex}).level ==
                   CitationStep::Level::Article;
        });
    }

    bool isMissing(const Citation &citation) const
    {
        static const WordList &weak = wordList("weak paragraphs");
        static const WordList &documents = wordList("documents");
        const CitationStep &first = citation.steps[0];
        const CitationStep &last = citation.steps.back();
        if (last.path.isEmpty() || m_longestNumber == 0 || last.path.join(QString()).contains(u'-'))
            return false;
        if (m_text.provisions[m_text.sentences[citation.sentence].provision].amends ||
            m_missedHeadings.contains(first.path.join(u'.')))
            return false;
        if (citation.target != none && (mayHaveLostNumbers(m_text.provisions[citation.target], last) ||
                                        hasMarkOf(m_text.provisions[citation.target], last)))
            return false;
        if (isThereInParts(citation) || isCountedAnew(citation))
            return false;
        if (citation.document == Citation::Document::Own ||
            citation.direction != Citation::Direction::Unsaid || citation.saysThis)
            return first.level != CitationStep::Level::Annex || m_ownWords.contains(first.word);
        const bool isUsualWord =
            m_ownWords.contains(first.word) || (first.isRelative && !weak.has(folded(first.word))) ||
            (!m_hasOwnWord && first.level == CitationStep::Level::Article && !documents.has(first.word));
        const QString top = first.path.value(0);
        // The import knows no articles that go by a letter, as in "Article F.1".
        const bool isLettered =
            first.level == CitationStep::Level::Article && top.size() == 1 && top[0].isLetter();
        const bool isUnlikeOwn =
            isLettered || (count(top) > std::max(m_longestNumber, 2) &&
                           (first.path.size() > 1 || top.back().isLetter() || count(top) > 3));
        const bool isForeignNumber =
            citation.target == none && m_foreignNumbers.contains(first.word + first.path.value(0));
        return isUsualWord && !isUnlikeOwn && !isForeignNumber && !speaksOfOtherLaw(citation);
    }

private:
    /// Its list may have had numbers that only a style sheet gave it.
    bool mayHaveLostNumbers(const Provision &provision, const CitationStep &step) const
    {
        const bool isOutside =
            provision.kind == Provision::Kind::Whole || provision.kind == Provision::Kind::Annex;
        const QString &key = step.path.back();
        const int wanted = key[0].isDigit() ? key.toInt() : key.size() == 1 ? key[0].unicode() - u'a' + 1 : 2;
        const Range own = provision.sentences;
        return isOutside || provision.paragraphs >= std::max(wanted, 2) ||
               (!own.isEmpty() && m_text.hasRedaction({m_text.sentences[own.begin].span.begin,
                                                       m_text.sentences[own.end - 1].span.end}));
    }

    /// Where a number such as 2.1 comes again in each chapter, the import may have missed where one begins.
    bool isCountedAnew(const Citation &citation) const
    {
        const QStringList &path = citation.steps.back().path;
        return citation.steps.size() > 1 && path.size() > 1 &&
               m_text.provisionsByPath.value(path.join(u'.')).size() > 1;
    }

    /// "Part 11" where there is only 11.1, and "Section 17" where there is only 17a.
    bool isThereInParts(const Citation &citation) const
    {
        const QString path = citation.steps.back().path.join(u'.');
        return path.back().isDigit() &&
               (m_text.provisionsByPath.contains(path + u'a') ||
                (citation.target == none && m_text.provisionsByPath.contains(path + ".1")));
    }

    /// An item that the cutting has missed, such as the first of a list that runs (x), (y), (z).
    bool hasMarkOf(const Provision &provision, const CitationStep &step) const
    {
        if (step.path.size() > 1 && !provision.path.endsWith(step.path.end()[-2]))
            return false;
        const QString mark = QStringLiteral(" (%1) ").arg(step.path.back());
        constexpr int farthest = 200;
        for (int at = provision.sentences.begin;
             at < std::min(provision.sentences.end, provision.sentences.begin + farthest); ++at) {
            const Span span = m_text.sentences[at].span;
            const qsizetype found = QStringView(m_text.text).sliced(span.begin, span.length()).indexOf(mark);
            const auto isAround = [&](const Citation &citation) {
                return citation.span.covers(span.begin + int(found) + 1);
            };
            if (found >= 0 && !step.path.back()[0].isDigit() &&
                std::ranges::none_of(inSentence(m_text.citations, at), isAround))
                return true;
        }
        return false;
    }

    /// "ARTICLE 7. Notices" in the middle of a text is a heading that the import has missed.
    bool isLikeHeading(const Citation &citation) const
    {
        const Span sentence = m_text.sentences[citation.sentence].span;
        const QString before =
            m_text.quote({std::max(sentence.begin, citation.span.begin - 8), citation.span.begin});
        const QString after = m_text.quote(
            {citation.span.end, std::min(citation.span.end + 8, std::max(sentence.end, citation.span.end))});
        const bool standsAlone =
            after.isEmpty() || after[0].isUpper() || QStringView(u".:-–—").contains(after[0]);
        return standsAlone && (citation.steps[0].written.size() > 1 && citation.steps[0].written.isUpper()
                                   ? before.isUpper() || !before.back().isLetter() || after.size() < 2
                                   : std::ranges::none_of(before, [](QChar c) { return c.isLetter(); }) &&
                                         citation.span.begin - 8 <= sentence.begin);
    }

    /// A law is named close by or in the same row of a table, or the citation stands in a text that an annex
    /// reprints.
    bool speaksOfOtherLaw(const Citation &citation) const
    {
        const Sentence &sentence = m_text.sentences[citation.sentence];
        const auto around = [&](int reach) {
            return Span{std::max(sentence.span.begin, citation.span.begin - reach),
                        std::min(sentence.span.end, citation.span.end + reach)};
        };
        const bool isRow = m_text.quote(around(400)).contains(u'|');
        Words words;
        if (sentence.leadIn != none) {
            const Span leadIn = m_text.sentences[sentence.leadIn].span;
            words = m_text.wordsOf({std::max(leadIn.begin, leadIn.end - 60), leadIn.end});
        }
        const int own = count(words);
        append(words, m_text.wordsOf(around(isRow ? 400 : 120)));
        for (int at = 0; at < count(words); ++at) {
            // "all Applicable Laws"
            const bool isGeneral =
                (words[at].key.endsWith(u's') && !isRow && at >= own &&
                 !(at + 1 < count(words) && words[at + 1].isFigure())) ||
                (at > 0 && QStringList{"applicable", "governing"}.contains(words[at - 1].key));
            if (namesLaw(words, at) && !isGeneral)
                return true;
        }
        int article = sentence.provision;
        while (!m_text.provisions[article].isHeading && m_text.provisions[article].parent != none)
            article = m_text.provisions[article].parent;
        return m_text.provisions[article].kind == Provision::Kind::Annex;
    }

    const LegalText &m_text;
    /// The words by which the document calls provisions of its own.
    QSet<QString> m_ownWords;
    bool m_hasOwnWord = false;
    QSet<QString> m_foreignNumbers;
    QSet<QString> m_missedHeadings;
    int m_longestNumber = 0;
};

} // namespace

void markMissingCitations(const Regulation &regulation, LegalText &text)
{
    const Doubts doubts(regulation, text);
    for (Citation &citation : text.citations) {
        if (citation.outcome == Citation::Outcome::Unknown && doubts.isMissing(citation))
            citation.outcome = Citation::Outcome::Missing;
    }
}

} // namespace fl
