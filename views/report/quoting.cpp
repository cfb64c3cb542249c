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
    const Provision &provision =
        legalTextOf(regulation).provisions[legalTextOf(regulation).provisionOfHeading[index]];
    if (heading.kind == HeadingKind::Regulation || provision.caption != heading.title ||
        (legalTextOf(regulation).style.isByTitle && !heading.title.isEmpty()) ||
        (heading.number.isEmpty() && !heading.title.isEmpty()))
        return heading.title;
    const QString name = citeHeading(regulation, index);
    return heading.title.isEmpty() ? name : QString("%1. %2").arg(name, heading.title);
}

QString sourceOf(const Regulation &regulation, Span span)
{
    QStringList lines = regulation.source(span).replace('\r', '\n').split('\n');
    lines.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
    return lines.join('\n');
}

} // namespace fl::memorandum
