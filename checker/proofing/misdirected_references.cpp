// Five things betray a citation whose number has gone stale: the caption beside it, "above" or "below", its
// pointing at itself, a definition that is elsewhere, and a subject that the provision cited never mentions
// while its neighbour does.

#include "checker/proofing/misdirected_references.h"

#include "checker/proofing/pointing.h"
#include "model/language/word_lists.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

class Misdirections
{
public:
    explicit Misdirections(const LegalText &text) : m_text(text), m_captions(text)
    {
        for (int term = 0; term < count(text.terms); ++term) {
            for (const Usage &use : text.terms[term].uses)
                m_termEndingAt[use.span.end] = term;
        }
    }

    std::vector<Remark> run()
    {
        std::vector<Remark> remarks;
        for (const Citation &citation : m_text.citations) {
            if (citation.outcome != Citation::Outcome::Found || m_text.style.isByTitle ||
                citation.steps.back().anchor != CitationStep::Anchor::Number ||
                m_text.provisions[from(citation)].amends)
                continue;
            for (const auto check :
                 {&Misdirections::byCaption, &Misdirections::byDirection, &Misdirections::byThis,
                  &Misdirections::byDefinition, &Misdirections::bySubject}) {
                if (std::optional<Remark> remark = (this->*check)(citation)) {
                    remarks.push_back(std::move(*remark));
                    break;
                }
            }
        }
        return remarks;
    }

private:
    int from(const Citation &citation) const { return m_text.sentences[citation.sentence].provision; }

    /// `message` takes the provision that cites, and the citation.
    Remark remarkOn(const Citation &citation, const QString &message, const QString &more = {},
                    int meant = none) const
    {
        const QString written = citationAsWritten(m_text, citation);
        const QString citing = citedFirst(m_text, from(citation));
        Remark remark{RemarkKind::MisdirectedReference,
                      written,
                      more.isEmpty() ? message.arg(citing, written) : message.arg(citing, written, more),
                      {passageAt(m_text, citation.sentence, citation.steps.back().number)}};
        if (meant != none)
            suggestTarget(m_text, citation, meant, remark);
        return remark;
    }

    std::optional<Remark> byCaption(const Citation &citation)
    {
        const QSet<QString> said = stemsOf(m_text, splitWords(citation.caption));
        const Provision &target = m_text.provisions[citation.target];
        const int captioned = m_captions.captioned(said);
        if (said.isEmpty() || target.caption.isEmpty() ||
            (captioned != none &&
             (m_text.holds(captioned, citation.target) || m_text.holds(citation.target, captioned))))
            return std::nullopt;
        // A caption may be given loosely, as long as it is not exactly another's.
        const QSet<QString> &own = m_captions.stemsOfCaption(citation.target);
        if (captioned == none ? own.intersects(said) || stemsIn(citation.target).intersects(said)
                              : own.contains(said))
            return std::nullopt;
        Remark remark = remarkOn(
            citation, Tr::tr("%1 cites “%2” as “%3”, which is not its heading."),
            QString(citation.caption).remove(QRegularExpression(QStringLiteral("[\"“”]"))), captioned);
        remark.passages.push_back({citation.target, none, target.head});
        return remark;
    }

    std::optional<Remark> byDirection(const Citation &citation)
    {
        const Provision &target = m_text.provisions[citation.target];
        const int citing = from(citation);
        if (citation.direction == Citation::Direction::Unsaid || citation.steps.back().isOrdinal ||
            (m_text.holds(citation.target, citing) && citation.target != citing))
            return std::nullopt;
        if (citation.target == citing)
            return target.end > citing + 1 ? std::nullopt : std::optional(itself(citation));
        const bool isBelow = target.isHeading ? target.sentences.begin > citation.sentence
                                              : target.head.begin > citation.span.begin;
        if (isBelow == (citation.direction == Citation::Direction::Below))
            return std::nullopt;
        return remarkOn(citation, isBelow ? Tr::tr("%1 cites “%2” as above, but it stands below.")
                                          : Tr::tr("%1 cites “%2” as below, but it stands above."));
    }

    Remark itself(const Citation &citation) const
    {
        return remarkOn(citation, Tr::tr("%1 cites “%2”, which is itself, as if it were another provision."));
    }

    /// "This Section 9" must be the one that it stands in, and a plain "Section 9" must not.
    std::optional<Remark> byThis(const Citation &citation)
    {
        const int citing = from(citation);
        const CitationStep &first = citation.steps[0];
        const Provision &target = m_text.provisions[citation.target];
        if (citation.saysThis && citation.steps.size() == 1 && first.level == CitationStep::Level::Article &&
            !first.isRelative) {
            const int article = m_text.articleAround(citing);
            const bool isOwn = m_text.holds(m_text.articleAround(citation.target), citing) ||
                               m_text.provisions[article].path.mid(0, first.path.size()) == first.path;
            return isOwn || m_text.provisions[article].kind != Provision::Kind::Article
                       ? std::nullopt
                       : std::optional(
                             remarkOn(citation, Tr::tr("%1 calls itself “%2”."), {},
                                      target.kind == Provision::Kind::Article &&
                                              target.path.size() == m_text.provisions[article].path.size()
                                          ? article
                                          : none));
        }
        const bool isAlone = citation.span.end == citation.steps.back().number.end && !citation.isOfList;
        if (citation.target == citing && !citation.saysThis && isAlone && target.end == citing + 1 &&
            target.paragraphs <= 2 && first.level == CitationStep::Level::Article &&
            !first.written.isUpper() && citation.span.begin > m_text.sentences[citation.sentence].span.begin)
            return itself(citation);
        return std::nullopt;
    }

    /// "Fees (as defined in Section 2)", and “Fees” has the meaning given in Section 2.
    std::optional<Remark> byDefinition(const Citation &citation)
    {
        static const WordList &defines = wordList("defined in");
        const Span sentence = m_text.sentences[citation.sentence].span;
        const Words before =
            m_text.wordsOf({std::max(sentence.begin, citation.span.begin - 160), citation.span.begin});
        const int end = count(before) - (wordList("determiners").has(before, count(before) - 1) ? 1 : 0);
        const int length = defines.matchBefore(before, end).length;
        const int term =
            length == 0 || citation.isOfList ? none : termBefore(citation, before[end - length].span.begin);
        if (term == none)
            return std::nullopt;
        int meant = none;
        for (const int index : m_text.terms[term].definitions) {
            const Definition &definition = m_text.definitions[index];
            const int provision = m_text.sentences[definition.sentence].provision;
            if (definition.sentence != citation.sentence &&
                m_text.holds(m_text.articleAround(citation.target), provision))
                return std::nullopt;
            meant = definition.form <= Definition::Form::Aside && definition.sentence != citation.sentence
                        ? provision
                        : meant;
        }
        if (meant == none || m_text.provisions[meant].path.isEmpty() ||
            stemsIn(citation.target).contains(stemsOf(m_text, splitWords(m_text.terms[term].name))))
            return std::nullopt;
        return remarkOn(citation, Tr::tr("%1 cites “%2” for the definition of “%3”, which is not there."),
                        m_text.terms[term].name, meant);
    }

    /// The term that the citation's sentence defines, or else uses just before this place.
    int termBefore(const Citation &citation, int offset) const
    {
        const auto defined = inSentence(m_text.definitions, citation.sentence);
        if (defined.size() == 1 && defined[0].form == Definition::Form::Pointer &&
            defined[0].span.end < offset && offset - defined[0].span.end < 40)
            return defined[0].term;
        constexpr int between = 7;
        const auto found = m_termEndingAt.lower_bound(offset - between);
        return found != m_termEndingAt.end() && found->first <= offset ? found->second : none;
    }

    std::optional<Remark> bySubject(const Citation &citation)
    {
        const Words subject = subjectOf(m_text, citation);
        const QSet<QString> said = stemsOf(m_text, subject);
        const Provision &target = m_text.provisions[citation.target];
        if (said.isEmpty() || target.kind != Provision::Kind::Article ||
            citation.span.end != citation.steps.back().number.end ||
            stemsIn(citation.target).intersects(said))
            return std::nullopt;
        int meant = none;
        for (const int neighbour :
             {target.previous, target.end < count(m_text.provisions) ? target.end : none}) {
            if (neighbour != none && !m_text.holds(neighbour, from(citation)) &&
                stemsIn(neighbour).contains(said))
                meant = meant == none ? neighbour : citation.target;
        }
        if (meant == none || meant == citation.target || !isRare(said))
            return std::nullopt;
        return remarkOn(citation, Tr::tr("%1 cites “%2” for “%3”, of which that provision says nothing."),
                        joinWords(subject, {0, count(subject)}), meant);
    }

    /// A word that is everywhere, such as "cases" or "obligations", is no subject.
    bool isRare(const QSet<QString> &stems)
    {
        if (m_articles == 0) {
            for (int at = 0; at < count(m_text.provisions); ++at) {
                if (m_text.provisions[at].kind != Provision::Kind::Article)
                    continue;
                ++m_articles;
                for (const QString &stem : stemsIn(at))
                    ++m_articlesWith[stem];
            }
        }
        return std::ranges::any_of(stems, [this](const QString &stem) {
            return m_articlesWith.value(stem) <= std::max(4, m_articles / 6);
        });
    }

    const QSet<QString> &stemsIn(int provision)
    {
        const auto [known, isNew] = m_stemsIn.try_emplace(provision, m_captions.stemsOfCaption(provision));
        const Range sentences = m_text.provisions[provision].sentences;
        for (int at = sentences.begin; isNew && at < sentences.end; ++at)
            known->second += stemsOf(m_text, m_text.wordsOf(m_text.sentences[at].span));
        return known->second;
    }

    const LegalText &m_text;
    CaptionIndex m_captions;
    std::map<int, QSet<QString>> m_stemsIn;
    std::map<int, int> m_termEndingAt;
    int m_articles = 0;
    QHash<QString, int> m_articlesWith;
};

} // namespace

std::vector<Remark> misdirectedReferences(const LegalText &text)
{
    return Misdirections(text).run();
}

} // namespace fl
