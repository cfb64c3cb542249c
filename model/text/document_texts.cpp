// A citation of another document is foreign to the one that it stands in, and is resolved only among all.

#include "model/text/document_texts.h"

#include "model/text/definitions.h"
#include "model/text/document_names.h"
#include "model/text/resolution.h"

namespace fl {

namespace {

struct Extent {
    QString name{};
    int begin = 0;
};

std::vector<Extent> extentsOf(const Regulation &regulation)
{
    std::map<int, QString> names{{0, {}}};
    if (regulation.earlierBegin != none)
        names[regulation.earlierBegin] = {};
    for (const DocumentDecl &document : regulation.documents) {
        const int draft = regulation.isOfEarlierDraft(document) ? regulation.earlierBegin : 0;
        names[names[draft].isEmpty() ? draft : regulation.headings[document.heading].line.begin] =
            document.name.text;
    }
    std::vector<Extent> extents;
    extents.reserve(names.size());
    for (const auto &[begin, name] : names)
        extents.push_back({name, begin});
    return extents;
}

/// With only what a legal text is made from.
Regulation partOf(const Regulation &regulation, Span extent)
{
    Regulation part{regulation.text};
    const auto take = [extent](const auto &all, auto &own, auto placeOf) {
        std::ranges::copy_if(all, std::back_inserter(own), [&](const auto &each) {
            return extent.begin <= placeOf(each).begin && placeOf(each).begin < extent.end;
        });
    };
    take(regulation.headings, part.headings, [](const Heading &heading) { return heading.line; });
    take(regulation.legalLines, part.legalLines, [](Span line) { return line; });
    take(regulation.articleWords, part.articleWords, [](const ArticleWord &word) { return word.span; });
    return part;
}

void addDocument(LegalText &all, const DocumentText &document, Span extent)
{
    const LegalText &own = *document.alone;
    const int firstHeading = count(all.provisionOfHeading);
    const auto moved = [](int index, int by) { return index == none ? none : index + by; };
    const auto movedRange = [&document](Range range) {
        return Range{range.begin + document.firstSentence, range.end + document.firstSentence};
    };
    all.text += QStringView(own.text).sliced(extent.begin, extent.length());
    for (Provision provision : own.provisions) {
        for (int *index : {&provision.parent, &provision.previous, &provision.end})
            *index = moved(*index, document.firstProvision);
        provision.heading = moved(provision.heading, firstHeading);
        provision.sentences = movedRange(provision.sentences);
        if (!provision.path.isEmpty())
            all.provisionsByPath[provision.path.join(u'.')].push_back(count(all.provisions));
        all.provisions.push_back(std::move(provision));
    }
    for (Sentence sentence : own.sentences) {
        sentence.provision += document.firstProvision;
        sentence.leadIn = moved(sentence.leadIn, document.firstSentence);
        all.sentences.push_back(sentence);
    }
    for (const Citation &each : own.citations) {
        Citation &citation = all.citations.emplace_back(each);
        citation.sentence += document.firstSentence;
        citation.target = moved(citation.target, document.firstProvision);
    }
    for (const Quantity &quantity : own.quantities)
        all.quantities.emplace_back(quantity).sentence += document.firstSentence;
    append(all.redactions, own.redactions);
    for (int heading = 0; heading < count(own.provisionOfHeading); ++heading) {
        all.provisionOfHeading.push_back(own.provisionOfHeading[heading] + document.firstProvision);
        all.sentencesOfHeading.push_back(movedRange(own.sentencesOfHeading[heading]));
    }
    // The sentences of all are read in one language.
    all.isForeign =
        all.isForeign || own.isForeign || (all.language && own.language && all.language != own.language);
    all.language = all.language ? all.language : own.language;
    all.documents.push_back(document);
}

/// Only where the document plainly has such provisions, and not this one.
bool isMissingIn(const LegalText &text, const Citation &citation, int nearest)
{
    const CitationStep &first = citation.steps[0];
    if (first.level != CitationStep::Level::Article || first.path.isEmpty() || text.style.isByTitle)
        return false;
    const Provision &around = text.provisions[nearest];
    const QStringList &last = citation.steps.back().path;
    const bool isFigure = nearest == 0 || last.isEmpty() || last.back()[0].isDigit();
    const auto hasLikeNumber = [&](const Provision &provision) {
        return provision.kind >= Provision::Kind::Article && !provision.path.isEmpty() &&
               provision.path.back()[0].isDigit() == isFigure;
    };
    return std::any_of(text.provisions.begin() + nearest + 1, text.provisions.begin() + around.end,
                       hasLikeNumber);
}

/// Returns the citations that point into another document.
std::vector<int> resolveAcross(LegalText &all)
{
    all.mentions = mentionsOfDocuments(all);
    std::vector<int> across;
    for (int index = 0; index < count(all.citations); ++index) {
        Citation &citation = all.citations[index];
        const int cited = documentCitedBy(all, citation);
        if (cited == none || citation.steps[0].anchor != CitationStep::Anchor::Number)
            continue;
        const DocumentText &document = all.documents[cited];
        const Resolution found = resolve(*document.alone, citation, 0);
        const int nearest = std::max(found.target, 0);
        citation.outcome = found.isFound                                     ? Citation::Outcome::Found
                           : isMissingIn(*document.alone, citation, nearest) ? Citation::Outcome::Missing
                                                                             : Citation::Outcome::Elsewhere;
        citation.target =
            citation.outcome == Citation::Outcome::Elsewhere ? none : nearest + document.firstProvision;
        across.push_back(index);
    }
    return across;
}

} // namespace

LegalText textOfDocuments(const Regulation &regulation, LegalText (*analyse)(const Regulation &))
{
    const std::vector<Extent> extents = extentsOf(regulation);
    LegalText all;
    std::vector<Citation *> ownCitations;
    for (int at = 0; at < count(extents); ++at) {
        const Span extent{extents[at].begin,
                          at + 1 < count(extents) ? extents[at + 1].begin : count(regulation.text)};
        const auto alone = std::make_shared<LegalText>(analyse(partOf(regulation, extent)));
        for (Citation &citation : alone->citations)
            ownCitations.push_back(&citation);
        addDocument(all, {extents[at].name, alone, count(all.provisions), count(all.sentences)}, extent);
    }
    all.style = all.documents[0].alone->style;
    findTerms(all);
    for (const int index : regulation.earlierBegin == none ? resolveAcross(all) : std::vector<int>())
        ownCitations[index]->outcome = Citation::Outcome::Elsewhere;
    return all;
}

} // namespace fl
