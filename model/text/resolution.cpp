// A number is looked for near the citation first, since each chapter or schedule may count anew. One that is
// not found is called missing only if nothing suggests another law, or numbers that the import has lost.

#include "model/text/resolution.h"

#include "model/language/word_lists.h"
#include "model/text/cited_document.h"

#include <QSet>

namespace fl {

namespace {

using StepLevel = CitationStep::Level;
using Outcome = Citation::Outcome;

/// "section" for "SECTION" and "Sec".
QString wordOf(const Provision &provision)
{
    return provision.word.isEmpty() ? QString()
                                    : stepNamed(folded(provision.word)).value_or(CitationStep()).word;
}

class Resolver
{
public:
    Resolver(const LegalText &text, const Citation &citation, int from)
        : m_text(text), m_all(text.provisions), m_citation(citation), m_from(from)
    {
    }

    Resolution run() const
    {
        Resolution found{none, true};
        const CitationStep &first = m_citation.steps[0];
        // "This paragraph" may be any of the items around the citation.
        if (m_citation.steps.size() == 2 && first.anchor == CitationStep::Anchor::This &&
            first.level >= StepLevel::Article && !m_citation.steps[1].path.isEmpty()) {
            const int near = nearby(m_citation.steps[1]);
            if (near != none &&
                (first.level == StepLevel::Paragraph || m_citation.steps[1].level == StepLevel::Paragraph))
                return {near, true};
        }
        for (const CitationStep &step : m_citation.steps) {
            const int scope = found.target;
            found = step.anchor != CitationStep::Anchor::Number ? anchored(step)
                    : scope == none                             ? outermost(step)
                                                                : inside(step, scope);
            if (!found.isFound)
                return {found.target == none ? scope : found.target, false};
        }
        return found;
    }

private:
    /// With `exactly`, by its word; otherwise by what such a word may also be used for.
    bool fits(const CitationStep &step, int index, bool exactly) const
    {
        const Provision &provision = m_all[index];
        const QString word = wordOf(provision);
        if (step.level == StepLevel::Annex || provision.kind == Provision::Kind::Annex)
            return provision.kind == Provision::Kind::Annex && word == step.word;
        if (step.level == StepLevel::Division)
            return word == step.word || (word.isEmpty() && provision.kind == Provision::Kind::Chapter);
        if (exactly)
            return word == step.word ||
                   (word.isEmpty() && provision.kind == Provision::Kind::Article && !isWordOfChapters(step));
        const bool isDivision = provision.kind == Provision::Kind::Chapter &&
                                (index + 1 == provision.end || m_all[index + 1].path.size() < 2);
        return !isDivision && (provision.kind != Provision::Kind::Item || step.path.size() > 1 ||
                               step.level == StepLevel::Paragraph || m_all[provision.parent].path.isEmpty());
    }

    bool isWordOfChapters(const CitationStep &step) const
    {
        const auto found = m_text.provisionsByPath.constFind(step.path[0]);
        constexpr int tried = 50;
        return found != m_text.provisionsByPath.cend() && step.path.size() == 1 &&
               std::any_of(found->begin(), found->begin() + std::min(count(*found), tried), [&](int index) {
                   return m_all[index].isHeading && wordOf(m_all[index]) == step.word;
               });
    }

    template <typename Test>
    int firstIn(int scope, const QStringList &path, Test test) const
    {
        constexpr int tried = 50;
        const auto found = m_text.provisionsByPath.constFind(path.join(u'.'));
        if (found == m_text.provisionsByPath.cend())
            return none;
        auto at = std::ranges::lower_bound(*found, scope);
        for (int left = tried; left > 0 && at != found->end() && *at < m_all[scope].end; ++at, --left) {
            if (test(*at))
                return *at;
        }
        return none;
    }

    /// The provision with this whole number in `scope`, or without one, in the nearest provision around the
    /// citation.
    int byNumber(const CitationStep &step, int scope) const
    {
        for (const bool exactly : {true, false}) {
            for (int around = scope == none ? m_from : scope; around != none;
                 around = scope == none ? m_all[around].parent : none) {
                const int found = firstIn(around, step.path, [&](int index) {
                    return index != scope && fits(step, index, exactly);
                });
                if (found != none)
                    return found;
            }
        }
        return none;
    }

    /// An item of `scope`. "6(a)" may leave out the paragraph of 6(1)(a).
    int itemIn(int scope, const QStringList &path, bool atAnyDepth) const
    {
        const QStringList base =
            m_all[scope].kind == Provision::Kind::Annex ? QStringList() : m_all[scope].path;
        const int found = firstIn(scope, base + path, [](int) { return true; });
        constexpr int farthest = 500;
        for (int at = scope + 1;
             found == none && atAnyDepth && at < std::min(m_all[scope].end, scope + farthest); ++at) {
            if (m_all[at].path.size() >= path.size() && m_all[at].path.last(path.size()) == path)
                return at;
        }
        return found;
    }

    Resolution whole(const CitationStep &step, int scope) const
    {
        if (const int found = byNumber(step, scope); found != none)
            return {found, true};
        // "article 4" stands for 4.a and 4.b, and "Section 2" for 2.1 and 2.2.
        CitationStep other = step;
        for (const char *first : {"1", "a", "2"}) {
            other.path = step.path + QStringList(QLatin1String(first));
            if (const int found = step.level >= StepLevel::Article ? byNumber(other, scope) : none;
                found != none && m_all[found].kind == Provision::Kind::Article)
                return {found, true};
        }
        for (other.path = step.path; other.path.size() > 1;) {
            other.path.removeLast();
            if (const int outer = byNumber(other, scope); outer != none) {
                const QStringList rest = step.path.mid(other.path.size());
                const int found = itemIn(
                    outer, rest, m_all[outer].kind < Provision::Kind::Article || !rest[0][0].isDigit());
                return {found == none ? outer : found, found != none};
            }
        }
        return {};
    }

    Resolution inside(const CitationStep &step, int scope) const
    {
        const int item = itemIn(scope, step.path, false);
        const Resolution found = item != none ? Resolution{item, true} : whole(step, scope);
        const int deeper = found.isFound || !step.isRelative ? none : itemIn(scope, step.path, true);
        return deeper != none                     ? Resolution{deeper, true}
               : !found.isFound && step.isOrdinal ? Resolution{scope, true}
                                                  : found;
    }

    Resolution outermost(const CitationStep &step) const
    {
        const bool isNearFirst = step.isRelative || (step.level == StepLevel::Paragraph &&
                                                     !m_text.quote(step.number).contains(u'.'));
        if (const int near = isNearFirst ? nearby(step) : none; near != none)
            return {near, true};
        const int article = m_text.articleAround(m_from);
        if (step.isRelative)
            return {article, false};
        if (step.isOrdinal && step.level == StepLevel::Paragraph)
            return {article, true};
        const Resolution found = whole(step, none);
        const int near =
            found.isFound || step.level < StepLevel::Article || (!isNearFirst && step.path.size() == 1)
                ? none
                : nearby(step);
        return near != none ? Resolution{near, true} : found;
    }

    /// An item of the provisions around the citation, up to its article. It lies in the direction given, if
    /// any does.
    int nearby(const CitationStep &step) const
    {
        int fallback = none;
        for (const bool atAnyDepth : {false, true}) {
            for (int around = m_from; around != none; around = m_all[around].parent) {
                const int found = itemIn(around, step.path, atAnyDepth);
                const bool isOpposite = m_citation.direction == (found > m_from ? Citation::Direction::Above
                                                                                : Citation::Direction::Below);
                if (found != none && !isOpposite)
                    return found;
                fallback = fallback == none ? found : fallback;
                if (m_all[around].kind < Provision::Kind::Item &&
                    (m_all[around].parent == none ||
                     m_all[m_all[around].parent].kind < Provision::Kind::Article))
                    break;
            }
        }
        return fallback;
    }

    Resolution anchored(const CitationStep &step) const
    {
        int own = m_from;
        while (own != none && wordOf(m_all[own]) != step.word)
            own = m_all[own].parent;
        own = own == none ? m_from : own;
        const auto isMeant = [&](const Provision &provision) {
            return step.level == StepLevel::Paragraph || wordOf(provision) == step.word ||
                   (step.level == StepLevel::Article
                        ? provision.kind == Provision::Kind::Article && provision.word.isEmpty()
                        : provision.kind == Provision::Kind::Chapter && provision.word.isEmpty() &&
                              !provision.path.isEmpty());
        };
        while (own != none && !isMeant(m_all[own]))
            own = m_all[own].parent;
        if (own == none)
            own = step.level == StepLevel::Article ? m_text.articleAround(m_from) : none;
        if (own == none || step.anchor == CitationStep::Anchor::This)
            return {own, own != none};
        // The paragraph before or after one that has no number is in the same provision.
        if (step.level == StepLevel::Paragraph && m_all[own].kind != Provision::Kind::Item)
            return {own, true};
        const int next =
            m_all[own].end < count(m_all) && m_all[m_all[own].end].previous == own ? m_all[own].end : none;
        const int found = step.anchor == CitationStep::Anchor::Previous ? m_all[own].previous : next;
        return {found, found != none};
    }

    const LegalText &m_text;
    const std::vector<Provision> &m_all;
    const Citation &m_citation;
    int m_from;
};

/// Decides about the citations that were not found.
class Doubts
{
public:
    Doubts(const Regulation &regulation, const LegalText &text) : m_text(text)
    {
        if (regulation.articleWord)
            m_ownWords += stepNamed(folded(regulation.articleWord->word)).value_or(CitationStep()).word;
        for (const Provision &provision : text.provisions) {
            m_ownWords += provision.isHeading ? wordOf(provision) : QString();
            if (provision.kind == Provision::Kind::Article &&
                !(regulation.articleWord && regulation.articleWord->word.isEmpty()))
                m_longestNumber = std::max(m_longestNumber, count(QString::number(provision.label.value())));
        }
        for (const Citation &citation : text.citations) {
            const CitationStep &first = citation.steps[0];
            if (citation.outcome == Outcome::Found &&
                (first.anchor == CitationStep::Anchor::Number || first.level == StepLevel::Article))
                m_ownWords += first.word;
            else if (citation.outcome == Outcome::Elsewhere && !first.path.isEmpty())
                m_foreignNumbers += first.word + first.path[0];
            else if (citation.outcome == Outcome::Unknown && isLikeHeading(citation))
                m_missedHeadings += first.path.join(u'.');
        }
        m_hasOwnWord = std::ranges::any_of(m_ownWords, [](const QString &word) {
            return stepNamed(folded(word)).value_or(CitationStep{StepLevel::Annex}).level ==
                   StepLevel::Article;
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
        if (isThereInParts(citation))
            return false;
        if (citation.document == Citation::Document::Own ||
            citation.direction != Citation::Direction::Unsaid || citation.saysThis)
            return first.level != StepLevel::Annex || m_ownWords.contains(first.word);
        const bool isUsualWord =
            m_ownWords.contains(first.word) || (first.isRelative && !weak.has(folded(first.word))) ||
            (!m_hasOwnWord && first.level == StepLevel::Article && !documents.has(first.word));
        const QString top = first.path.value(0);
        // The import knows no articles that go by a letter, as in "Article F.1".
        const bool isLettered = first.level == StepLevel::Article && top.size() == 1 && top[0].isLetter();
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

    /// "Part 11" where there is only 11.1, and "Section 17" where there is only 17a.
    bool isThereInParts(const Citation &citation) const
    {
        const QString path = citation.steps.back().path.join(u'.');
        // Where such numbers come again in each chapter, the import may have missed where one begins.
        if (citation.steps.size() > 1 && citation.steps.back().path.size() > 1 &&
            m_text.provisionsByPath.value(path).size() > 1)
            return true;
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

Resolution resolve(const LegalText &text, const Citation &citation, int from)
{
    return Resolver(text, citation, from).run();
}

void resolveCitations(const Regulation &regulation, LegalText &text)
{
    QHash<QString, bool> isOwnName;
    const auto callsItself = [&](const QString &word) {
        static const WordList &own = wordList("this");
        if (!isOwnName.contains(word)) {
            bool found = false;
            for (qsizetype at = 0;
                 !found && (at = text.text.indexOf(word.left(4), at + 1, Qt::CaseInsensitive)) > 0;) {
                const Words around = text.wordsOf(
                    {std::max(int(at) - 14, 0), std::min(int(at + word.size()), count(text.text))});
                found = around.back().key == word && own.matchBefore(around, count(around) - 1);
            }
            isOwnName[word] = found;
        }
        return isOwnName[word];
    };
    for (Citation &citation : text.citations) {
        const Citation *earlier = &citation == text.citations.data() ? nullptr : &citation - 1;
        if (!citation.documentWord.isEmpty())
            citation.document =
                callsItself(citation.documentWord) ? Citation::Document::Own : Citation::Document::Other;
        if (citation.document == Citation::Document::Other) {
            citation.outcome = Outcome::Elsewhere;
            continue;
        }
        Resolution found = resolve(text, citation, text.sentences[citation.sentence].provision);
        // In "article 45.1, except for letters a) and b)" the letters are of the article just cited.
        if (!found.isFound && citation.steps.size() == 1 && citation.steps[0].level == StepLevel::Paragraph &&
            earlier != nullptr && earlier->sentence == citation.sentence) {
            if (earlier->outcome == Outcome::Elsewhere) {
                citation.outcome = Outcome::Elsewhere;
                continue;
            }
            const Resolution there =
                earlier->outcome == Outcome::Found ? resolve(text, citation, earlier->target) : Resolution();
            found = there.isFound ? there : found;
        }
        citation.target = found.target;
        citation.outcome = found.isFound ? Outcome::Found : Outcome::Unknown;
    }
    const Doubts doubts(regulation, text);
    for (Citation &citation : text.citations) {
        if (citation.outcome == Outcome::Unknown && doubts.isMissing(citation))
            citation.outcome = Outcome::Missing;
    }
}

} // namespace fl
