// Draws the draft's marks on one block of a pane: a squiggle under a problem, and a tint behind the others.

#pragma once

class QPainter;
class QPalette;
class QTextBlock;

namespace fl {

class Annotations;

/// `start` is the block's offset in the source. The painter's origin is the block's top left corner.
void paintMarks(QPainter &painter, const QTextBlock &block, int start, const Annotations &annotations,
                const QPalette &palette);

} // namespace fl
