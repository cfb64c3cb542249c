// A long story is cut short, and the page says so at each cut.

#include "views/report/story_pages.h"

#include "model/tr.h"

namespace fl::memorandum {

namespace {

constexpr int mostStrips = 12;
constexpr int mostEvents = 150;

void writeEvents(Typesetter &out, const StoryPart &part)
{
    out.paragraph({part.heading, Face::SmallStrong}, 10, true);
    const int events = count(part.events);
    for (int i = 0; i < events; ++i) {
        // The end of a long story is where its point is.
        if (events > mostEvents && i == mostEvents / 2) {
            const int resumed = events - mostEvents / 2;
            out.paragraph({Tr::tr("Events %1 to %2 are left out.")
                               .arg(QString::number(part.firstNumber + i),
                                    QString::number(part.firstNumber + resumed - 1)),
                           Face::Remark, Ink::Grey},
                          2);
            i = resumed;
        }
        out.add({.cells = {{{{QString("%1.").arg(part.firstNumber + i), Face::Small}},
                            part.firstNumber + events <= 100 ? 14.0 : 26.0},
                           {{{part.events[i].text, Face::Small}}}},
                 .gap = i == 0 ? 3.0 : 1.0,
                 .indent = 2,
                 .keepWithNext = events <= 3 && !part.events[i].shared});
    }
    if (!part.closing.isEmpty())
        out.add({.cells = {{{{part.closing, Face::Remark}}}}, .gap = 2, .indent = 2});
}

void writeChart(Typesetter &out, const std::shared_ptr<const Chart> &chart)
{
    if (const int drawn = out.chart(chart, mostStrips); drawn < chart->length())
        out.paragraph({Tr::tr("The drawing stops after event %1. The workbench shows the rest.")
                           .arg(chart->stepAt(drawn - 1)),
                       Face::Remark, Ink::Grey});
}

} // namespace

int writeStory(Typesetter &out, Storyteller &teller, const std::vector<Evidence> &evidence, int mostEndings)
{
    Charts charts = makeCharts(teller.theory(), teller.tell(evidence));
    const int all = count(charts);
    charts.resize(std::min(all, mostEndings));
    for (const StoryPart &part : partsOf(charts)) {
        writeEvents(out, part);
        if (!part.events.empty() && !part.events.back().shared)
            writeChart(out, charts[part.ending]);
    }
    if (count(charts) < all)
        out.paragraph({Tr::tr("Endings shown: %1 of %2. The workbench shows them all.")
                           .arg(QString::number(charts.size()), QString::number(all)),
                       Face::Remark, Ink::Grey});
    return count(charts);
}

} // namespace fl::memorandum
