// Writes raised and lowered words in running text, so that 10² does not read as 102, nor 1.03ⁿ as 1.03n.

#pragma once

#include "model/import/formula_text.h"

namespace fl {

/// A format may cut one raised passage into many pieces, and only the whole tells how to write it.
class ShiftWriter
{
public:
    void append(QString &line, const QString &text, TextShift shift);

private:
    /// The latest passage as the document has it, and where it stands in the line.
    QString m_passage;
    TextShift m_shift = TextShift::None;
    qsizetype m_start = 0;
    qsizetype m_end = 0;
};

} // namespace fl
