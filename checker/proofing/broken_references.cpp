// The text model has told which citations are missing. What is left is to guess what each one meant: by its
// caption or its subject, or else by the one provision whose number is a single step away.

#include "checker/proofing/broken_references.h"

#include "checker/proofing/pointing.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

/// 15.6 for 14.6, after an article was put in. A last number that is too high suggests nothing.
int oneStepAway(const LegalText &text, const Citation &citation)
{
    QStringList path;
    for (const CitationStep &step : citation.steps)
        path += step.path;
    std::vector<int> found;
    for (int part = 0; part + 1 < count(path); ++part) {
        for (const int step : {-1, 1}) {
            QStringList near = path;
            near[part] = QString::number(path[part].toInt() + step);
            if (path[part].toInt() > 0)
                append(found, text.provisionsByPath.value(near.join(u'.')));
        }
    }
    return found.size() == 1 ? found[0] : none;
}

} // namespace

std::vector<Remark> brokenReferences(const LegalText &text)
{
    std::vector<Remark> remarks;
    std::optional<CaptionIndex> captions;
    QHash<QString, int> remarkOn;
    for (const Citation &citation : text.citations) {
        if (citation.outcome != Citation::Outcome::Missing)
            continue;
        const QString written = citationAsWritten(text, citation);
        const TextPassage passage = passageAt(text, citation.sentence, citation.steps.back().number);
        // "Paragraph (c)" is another provision in each article.
        const QString key = written.toLower() + QString::number(citation.target);
        if (remarkOn.contains(key)) {
            remarks[remarkOn[key]].passages.push_back(passage);
            continue;
        }
        remarkOn[key] = count(remarks);
        Remark remark{RemarkKind::BrokenReference, written, {}, {passage}};
        remark.message = citation.target == none
                             ? Tr::tr("%1 cites “%2”, but the document has no such provision.")
                                   .arg(citedFirst(text, passage.provision), written)
                             : Tr::tr("%1 cites “%2”, but %3 has no such part.")
                                   .arg(citedFirst(text, passage.provision), written,
                                        citeProvision(text, citation.target));
        if (!captions)
            captions.emplace(text);
        const int captioned = captions->captioned(stemsOf(
            text, citation.caption.isEmpty() ? subjectOf(text, citation) : splitWords(citation.caption)));
        if (const int meant = captioned != none ? captioned : oneStepAway(text, citation);
            meant != none && !text.holds(meant, passage.provision))
            suggestTarget(text, citation, meant, remark);
        remarks.push_back(std::move(remark));
    }
    return remarks;
}

std::vector<Remark> brokenReferencesAcross(const LegalText &all)
{
    std::vector<Remark> remarks;
    for (const Citation &citation : all.citations) {
        const TextPassage passage = passageAt(all, citation.sentence, citation.steps.back().number);
        if (citation.outcome != Citation::Outcome::Missing || citation.target == none ||
            all.documentOf(citation.target) == all.documentOf(passage.provision))
            continue;
        const QString written = citationAsWritten(all, citation);
        remarks.push_back({RemarkKind::BrokenReference,
                           written,
                           Tr::tr("%1 cites “%2”, but “%3” has no such provision.")
                               .arg(citedFirst(all, passage.provision), written,
                                    all.documents[all.documentOf(citation.target)].name),
                           {passage}});
    }
    return remarks;
}

} // namespace fl
