// Everything that is drawn over the text. Marks follow the text as it is edited.

#pragma once

#include "model/document/splice.h"
#include "model/ids.h"

#include <QObject>

#include <array>
#include <optional>

namespace fl {

enum class Tone { Quiet, Good, Accent, Warning, Error };

/// Notes under one line come in this order.
enum class Layer {
    Reading, ///< A clause in plain language.
    Problem, ///< An error in the FL, or a way to mend it.
    Result,  ///< What the check says of a clause.
    Guilty,  ///< A clause of the picked finding.
    Lit,     ///< A clause that the timeline's current step is about.
    Match,   ///< What is being searched for.
    Passage, ///< Words of the legal text that a finding or a remark is about.
    Link,    ///< A citation, or a use of a defined term.
    Unread   ///< A sentence that was not read.
};

/// What a click on a note does, if it neither applies a fix nor picks a finding.
enum class Command : std::uint8_t { None, Edit, Accept, Convert, Confirm };

struct TextMark {
    Layer layer = Layer::Reading;
    Span span{};
    Tone tone = Tone::Quiet;
    /// Shown under the line on which the span ends. That of a passage or a link is a tooltip.
    QString note{};
    /// What a click on the note does: it applies a fix, or it picks a finding.
    std::optional<Fix> fix{};
    int finding = none;

    Command command = Command::None;
    /// For a reading: it is of the statement itself, and it is worth showing where the FL is hidden.
    bool isStatement = false;
    bool isMinor = false;
    /// For a passage of no finding.
    int remark = none;

    bool isLink() const { return fix || finding != none || command != Command::None; }
};

class Annotations : public QObject
{
    Q_OBJECT

public:
    const std::vector<TextMark> &marks(Layer layer) const { return m_layers[static_cast<int>(layer)]; }
    void set(Layer layer, std::vector<TextMark> marks);
    void clear();
    void shift(const Shift &shift);

    /// The marks with a note that belongs under `line`.
    std::vector<const TextMark *> notesUnder(Span line) const;
    /// The shortest mark of a layer that holds the character at `offset`, or null.
    const TextMark *markAt(Layer layer, int offset) const;
    /// The gravest tone among the marks of a layer that lie in `extent`.
    std::optional<Tone> toneIn(Layer layer, Span extent) const;

signals:
    void changed(fl::Layer layer);

private:
    /// Each sorted by the end of the span, an order that edits keep.
    std::array<std::vector<TextMark>, 9> m_layers;
};

/// Moves marks along with an edit, and drops those that no longer have a place.
void shiftMarks(std::vector<TextMark> &marks, const Shift &shift);

Tone toneOf(Severity severity);
std::vector<TextMark> problemMarks(const std::vector<Diagnostic> &diagnostics);

} // namespace fl
