#include "views/report/memorandum.h"

#include "model/tr.h"
#include "views/report/sections.h"

#include <QFileInfo>
#include <QLocale>

namespace fl {
namespace memorandum {

std::vector<Group> groupFindings(const Report &report)
{
    std::vector<Group> groups;
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        QHash<QString, int> byCause;
        for (const Finding &finding : report.findings) {
            if (finding.accepted || severityOf(finding.kind) != severity)
                continue;
            Entry entry{&finding, explain(*report.theory, finding)};
            const QString cause = entry.explanation.cause;
            if (cause.isEmpty() || !byCause.contains(cause)) {
                byCause[cause] = count(groups);
                groups.emplace_back();
            }
            groups[byCause[cause]].push_back(std::move(entry));
        }
    }
    int number = 0;
    for (Group &group : groups) {
        for (Entry &entry : group)
            entry.number = ++number;
    }
    return groups;
}

Ink inkOf(Severity severity)
{
    return severity == Severity::Error ? Ink::Red : Ink::Amber;
}

QString titleOfReport(const Report &report, const MemorandumOptions &options)
{
    for (const QString &title :
         {report.theory->regulation->title(), QFileInfo(options.fileName).fileName()}) {
        if (!title.isEmpty())
            return title;
    }
    return Tr::tr("Untitled regulation");
}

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

} // namespace memorandum

QPageSize::PageSizeId usualPaper()
{
    const QLocale region = QLocale::system();
    const bool letter =
        contains(std::array{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico, QLocale::Chile,
                            QLocale::Colombia, QLocale::Venezuela, QLocale::Philippines},
                 region.territory());
    return letter ? QPageSize::Letter : QPageSize::A4;
}

Pages typesetMemorandum(const Report &report, const MemorandumOptions &options, const Cancellation &cancelled)
{
    using namespace memorandum;
    Typesetter out(options.paper);
    const std::vector<Group> groups = groupFindings(report);
    writeFirstPage(out, report, options, groups);
    writeFindings(out, report, groups, cancelled);
    writeAnswers(out, report, cancelled);
    writeAccepted(out, report);
    writeUndecided(out, report);
    writeScope(out, report);
    writeAssumptions(out, report);
    if (options.appendix && !cancelled.isRequested())
        writeAppendix(out, *report.theory->regulation);

    // A page handed on by itself must not pass for part of a finished, current report.
    const QString head = options.stale      ? Tr::tr("Coherence report on an earlier text")
                         : !report.complete ? Tr::tr("Coherence report (incomplete)")
                                            : Tr::tr("Coherence report");
    const QString foot =
        Tr::tr("%1 · text %2")
            .arg(QLocale().toString(options.date, QLocale::LongFormat), report.textHash.left(12));
    return out.finish(titleOfReport(report, options), head, foot);
}

} // namespace fl
