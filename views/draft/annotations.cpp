// An edit drops the problems and matches that it touches. Other marks last until their text is gone.

#include "views/draft/annotations.h"

#include "model/ids.h"

namespace fl {

namespace {

auto firstEndingFrom(const std::vector<TextMark> &marks, int offset)
{
    return std::partition_point(marks.begin(), marks.end(),
                                [offset](const TextMark &mark) { return mark.span.end < offset; });
}

} // namespace

void Annotations::set(Layer layer, std::vector<TextMark> marks)
{
    std::vector<TextMark> &kept = m_layers[static_cast<int>(layer)];
    if (marks.empty() && kept.empty())
        return;
    std::stable_sort(marks.begin(), marks.end(),
                     [](const TextMark &a, const TextMark &b) { return a.span.end < b.span.end; });
    kept = std::move(marks);
    emit changed(layer);
}

void Annotations::clear()
{
    for (std::vector<TextMark> &marks : m_layers)
        marks.clear();
}

void Annotations::shift(const Shift &shift)
{
    for (std::vector<TextMark> &marks : m_layers)
        shiftMarks(marks, shift);
}

std::vector<const TextMark *> Annotations::notesUnder(Span line) const
{
    std::vector<const TextMark *> notes;
    for (const Layer layer : {Layer::Reading, Layer::Problem, Layer::Result}) {
        const std::vector<TextMark> &all = marks(layer);
        for (auto mark = firstEndingFrom(all, line.begin); mark != all.end() && mark->span.end <= line.end;
             ++mark) {
            if (!mark->note.isEmpty())
                notes.push_back(&*mark);
        }
    }
    return notes;
}

const TextMark *Annotations::markAt(Layer layer, int offset) const
{
    const TextMark *found = nullptr;
    const std::vector<TextMark> &all = marks(layer);
    for (auto mark = firstEndingFrom(all, offset + 1); mark != all.end(); ++mark) {
        if (mark->span.begin <= offset && (!found || mark->span.length() < found->span.length()))
            found = &*mark;
    }
    return found;
}

std::optional<Tone> Annotations::toneIn(Layer layer, Span extent) const
{
    std::optional<Tone> gravest;
    const std::vector<TextMark> &all = marks(layer);
    for (auto mark = firstEndingFrom(all, extent.begin + 1);
         mark != all.end() && mark->span.end <= extent.end; ++mark)
        gravest = std::max(gravest.value_or(Tone::Quiet), mark->tone);
    return gravest;
}

void shiftMarks(std::vector<TextMark> &marks, const Shift &shift)
{
    std::erase_if(marks, [&shift](const TextMark &mark) {
        // A fix for text that has changed since would do harm.
        if (mark.layer == Layer::Problem || mark.layer == Layer::Match)
            return shift.touches(mark.span) || (mark.fix && shift.touches(mark.fix->span));
        return shift(mark.span).length() == 0;
    });
    for (TextMark &mark : marks) {
        mark.span = shift(mark.span);
        if (mark.fix)
            mark.fix->span = shift(mark.fix->span);
    }
}

Tone toneOf(Severity severity)
{
    return severity == Severity::Error ? Tone::Error : Tone::Warning;
}

std::vector<TextMark> problemMarks(const std::vector<Diagnostic> &diagnostics)
{
    std::vector<TextMark> marks;
    for (const Diagnostic &diagnostic : diagnostics) {
        marks.push_back({Layer::Problem, diagnostic.span, toneOf(diagnostic.severity), diagnostic.message});
        for (const Fix &fix : diagnostic.fixes)
            marks.push_back({Layer::Problem, diagnostic.span, Tone::Accent, fix.title, fix});
    }
    return marks;
}

} // namespace fl
