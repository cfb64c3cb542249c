// Four things betray a citation whose number has gone stale: the caption beside it, "above" or "below", its
// pointing at itself, and a subject that the provision cited never mentions while its neighbour does.

#include "checker/proofing/misdirected_references.h"

#include "checker/proofing/pointing.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

class Misdirections
{
public:
    explicit Misdirections(const LegalText &text) : m_text(text), m_captions(text) {}

    std::vector<Remark> run()
    {
        std::vector<Remark> remarks;
        for (const Citation &citation : m_text.citations) {
            if (citation.outcome != Citation::Outcome::Found ||
                citation.steps.back().anchor != CitationStep::Anchor::Number ||
                m_text.provisions[from(citation)].amends)
                continue;
            for (const auto check : {&Misdirections::byCaption, &Misdirections::byDirection,
                                     &Misdirections::byThis, &Misdirections::bySubject}) {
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
        Remark remark = remarkOn(citation, Tr::tr("%1 cites “%2” as “%3”, which is not its heading."),
                                 citation.caption, captioned);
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

    std::optional<Remark> bySubject(const Citation &citation)
    {
        const Words subject = subjectOf(m_text, citation);
        const QSet<QString> said = stemsOf(m_text, subject);
        const Provision &target = m_text.provisions[citation.target];
        if (said.isEmpty() || target.kind != Provision::Kind::Article ||
            citation.span.end != citation.steps.back().number.end ||
            stemsIn(citation.target).intersects(said))
            return std::nullopt;
        // A word that is everywhere, such as "cases" or "obligations", is no subject.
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
    int m_articles = 0;
    QHash<QString, int> m_articlesWith;
};

} // namespace

std::vector<Remark> misdirectedReferences(const LegalText &text)
{
    return Misdirections(text).run();
}

} // namespace fl
