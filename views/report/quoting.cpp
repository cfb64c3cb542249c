// Only the words "Article" and "Chapter" are translated. The rest stays as the drafter wrote it.

#include "views/report/quoting.h"

#include "model/tr.h"

namespace fl::memorandum {

QString headingOf(const Heading &heading)
{
    if (heading.kind == HeadingKind::Regulation)
        return heading.title;
    const QString name = (heading.kind == HeadingKind::Chapter ? Tr::tr("Chapter %1") : Tr::tr("Article %1"))
                             .arg(heading.number);
    return heading.title.isEmpty() ? name : QString("%1. %2").arg(name, heading.title);
}

QString sourceOf(const Regulation &regulation, Span span)
{
    QStringList lines = regulation.source(span).replace('\r', '\n').split('\n');
    lines.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
    return lines.join('\n');
}

} // namespace fl::memorandum
