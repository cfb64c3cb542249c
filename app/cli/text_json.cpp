// A lead-in is not listed among the sentences, since the text of each of its items begins with it.

#include "app/cli/text_json.h"

#include "checker/explain/passages.h"
#include "model/reading/coverage.h"
#include "model/reading/cutting/cutter.h"
#include "model/reading/text_reading.h"
#include "model/syntax/documents.h"
#include "model/text/naming.h"
#include "model/text/provision_names.h"

namespace fl::cli {

namespace {

QJsonObject pointJson(const OriginalPoint &point, Original::Unit unit)
{
    QJsonObject object{{unit == Original::Unit::Line ? "line" : "paragraph", point.paragraph.number},
                       {"offset", point.offset}};
    if (point.paragraph.page > 0)
        object[u"page"] = point.paragraph.page;
    if (!point.paragraph.note.isEmpty())
        object[u"note"] = point.paragraph.note;
    return object;
}

QJsonObject normJson(const reading::Tokens &tokens, const reading::Norm &norm)
{
    using Kind = reading::Adjunct::Kind;
    constexpr std::array forces{"duty", "ban", "right", "release", "status", "not-status"};
    std::vector<Range> ranges{norm.subject, norm.object};
    QJsonArray conditions;
    for (const reading::Adjunct &adjunct : norm.adjuncts) {
        ranges.push_back(adjunct.range);
        if (adjunct.kind != Kind::Wider)
            conditions.append(tokens.text(adjunct.range));
    }
    QJsonArray figures;
    for (const Range range : ranges) {
        for (int at = range.begin; at < range.end; ++at) {
            if (const std::optional<Quantity> &quantity = tokens.tag(at).quantity)
                figures.append(quantity->value);
        }
    }
    return {{"force", forces[static_cast<int>(norm.force)]},
            {"party", tokens.text(norm.party)},
            {"act", reading::actOf(tokens, norm)},
            {"conditions", conditions},
            {"figures", figures}};
}

} // namespace

TextJson::TextJson(const Regulation &regulation, const std::vector<InputDocument> &documents)
    : m_regulation(regulation), m_text(legalTextOf(regulation)), m_documents(documents)
{
    for (int index = 0; index < count(documents); ++index) {
        const LegalText &own = m_text.documents.empty() ? m_text : *m_text.documents[index].alone;
        if (const std::optional<Original> &original = documents[index].original)
            append(m_places, placesInOriginal(own, *original));
        else
            m_places.resize(m_places.size() + own.sentences.size());
    }
}

QJsonObject TextJson::placeOf(const TextPassage &passage) const
{
    const int heading = m_text.provisions[passage.provision].heading;
    const bool isInArticle = heading != none && m_regulation.headings[heading].kind == HeadingKind::Article;
    const QString number = nameOf(m_text, passage.provision).number;
    const std::optional<OriginalPlace> place =
        passage.sentence == none ? std::nullopt : m_places[passage.sentence];
    const InputDocument &document = m_documents[m_text.documentOf(passage.provision)];
    const Original::Unit unit = document.original ? document.original->unit : Original::Unit::Line;
    return {{"document", document.path},
            {"article", isInArticle ? m_regulation.headings[heading].number : QJsonValue()},
            {"provision", number.isEmpty() ? QJsonValue() : number},
            {"citation", standingAlone(citeProvision(m_text, passage.provision))},
            {"text", wholeText(m_text, passage)},
            {"origin",
             place ? QJsonObject{{"from", pointJson(place->begin, unit)}, {"to", pointJson(place->end, unit)}}
                   : QJsonValue()}};
}

QJsonArray TextJson::passages(const std::vector<TextPassage> &passages) const
{
    QJsonArray array;
    for (const TextPassage &passage : passages) {
        QJsonObject object = placeOf(passage);
        object[u"words"] = m_text.quote(passage.words);
        array.append(object);
    }
    return array;
}

QJsonArray TextJson::remarks(const std::vector<Remark> &remarks) const
{
    QJsonArray array;
    for (const Remark &remark : remarks)
        array.append(
            QJsonObject{{"kind", kindName(remark.kind)},
                        {"title", titleOf(remark.kind)},
                        {"subject", remark.subject},
                        {"message", remark.message},
                        {"correction", remark.correction.isEmpty() ? QJsonValue() : remark.correction},
                        {"accepted", remark.accepted ? *remark.accepted : QJsonValue()},
                        {"passages", passages(remark.passages)}});
    return array;
}

QJsonObject TextJson::coverage() const
{
    const Coverage &coverage = coverageOf(m_regulation);
    return {{"norms", coverage.norms},
            {"read", coverage.read},
            {"unreviewed", coverage.unreviewed},
            {"whole", coverage.isWhole()}};
}

QJsonArray TextJson::documents() const
{
    const DocumentRanks ranks(m_regulation);
    QJsonArray array;
    for (int index = 0; index < count(m_regulation.documents); ++index) {
        QJsonArray below;
        for (int other = 0; other < count(m_regulation.documents); ++other) {
            if (ranks.prevails(index, other))
                below.append(m_regulation.documents[other].name.text);
        }
        array.append(QJsonObject{{"name", m_regulation.documents[index].name.text},
                                 {"file", m_documents[index].path},
                                 {"prevailsOver", below}});
    }
    return array;
}

QJsonArray TextJson::sentences() const
{
    constexpr int mostRelated = 10;
    constexpr std::array statuses{"no-norm", "unread", "partly-read", "read"};
    const reading::TextReading &read = reading::readingOf(m_regulation);
    std::vector<int> listedAt(read.sentences.size(), none);
    for (int at = 0, listed = 0; at < count(listedAt); ++at)
        listedAt[at] = m_text.sentences[at].isLeadIn ? none : listed++;
    QJsonArray array;
    for (int at = 0; at < count(listedAt); ++at) {
        if (listedAt[at] == none)
            continue;
        const reading::CutSentence &cut = read.sentences[at];
        QJsonArray others;
        for (const reading::Related &other :
             std::span(read.related[at]).first(std::min(mostRelated, count(read.related[at]))))
            others.append(listedAt[other.sentence]);
        QJsonArray norms;
        for (const reading::Norm &norm : cut.norms)
            norms.append(normJson(*cut.tokens, norm));
        QJsonArray notRead;
        for (const Span span : cut.notRead)
            notRead.append(m_text.quote(span));
        QJsonObject object = placeOf({m_text.sentences[at].provision, at});
        object[u"status"] = statuses[static_cast<int>(cut.status)];
        object[u"related"] = others;
        object[u"norms"] = norms;
        object[u"notRead"] = notRead;
        array.append(object);
    }
    return array;
}

} // namespace fl::cli
