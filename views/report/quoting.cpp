// A heading is named as the text cites it. Its title stays as the drafter wrote it.

#include "views/report/quoting.h"

#include "model/text/provision_names.h"

namespace fl::memorandum {

QString headingOf(const Regulation &regulation, int index)
{
    if (index == none)
        return {};
    const Heading &heading = regulation.headings[index];
    // The title of an annex or of any division but a chapter begins with its own label.
    const LegalText &text = legalTextOf(regulation);
    const Provision &provision = text.provisions[text.provisionOfHeading[index]];
    if (heading.kind == HeadingKind::Regulation)
        return heading.title;
    if (provision.caption != heading.title ||
        (!heading.title.isEmpty() &&
         (text.styleAt(text.provisionOfHeading[index]).isByTitle || heading.number.isEmpty())))
        return regulation.documents.empty() ? heading.title : citeHeading(regulation, index);
    const QString name = citeHeading(regulation, index);
    return heading.title.isEmpty() ? name : QString("%1. %2").arg(name, heading.title);
}

void writeQuotation(Typesetter &out, const LegalText &text, int provision, const QString &words)
{
    out.add({.cells = {{{{standingAlone(citeProvision(text, provision)), Face::SmallStrong}}, 96},
                       {{{words, Face::Quote}}}},
             .gap = 4,
             .indent = 12,
             .frame = TextBlock::Frame::Bar});
}

QString sourceOf(const Regulation &regulation, Span span)
{
    QStringList lines = regulation.source(span).replace('\r', '\n').split('\n');
    lines.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
    return lines.join('\n');
}

} // namespace fl::memorandum
