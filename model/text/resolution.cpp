// A number is looked for near the citation first, since each chapter or schedule may count anew.

#include "model/text/resolution.h"

#include "model/language/word_lists.h"
#include "model/text/provisions.h"

#include <QSet>

namespace fl {

namespace {

using StepLevel = CitationStep::Level;
using Outcome = Citation::Outcome;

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

/// "lease", if the text says "this Lease".
QSet<QString> ownNamesOf(const LegalText &text)
{
    static const WordList &own = wordList("this");
    static const WordList &documents = wordList("documents");
    QSet<QString> names;
    for (const Sentence &sentence : text.sentences) {
        const Words words = text.wordsOf(sentence.span);
        for (int at = 1; at < count(words); ++at) {
            if (documents.has(words, at) && own.matchBefore(words, at))
                names += words[at].key;
        }
    }
    return names;
}

} // namespace

Resolution resolve(const LegalText &text, const Citation &citation, int from)
{
    return Resolver(text, citation, from).run();
}

void resolveCitations(LegalText &text)
{
    const bool needsNames = std::ranges::any_of(
        text.citations, [](const Citation &citation) { return !citation.documentWord.isEmpty(); });
    const QSet<QString> ownNames = needsNames ? ownNamesOf(text) : QSet<QString>();
    for (Citation &citation : text.citations) {
        const Citation *earlier = &citation == text.citations.data() ? nullptr : &citation - 1;
        if (!citation.documentWord.isEmpty())
            citation.document = ownNames.contains(citation.documentWord) ? Citation::Document::Own
                                                                         : Citation::Document::Other;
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
}

} // namespace fl
