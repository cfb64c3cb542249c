// The marks that Word gives its footnotes and endnotes, which the text may cite.

#pragma once

#include "model/import/list_numbers.h"

#include <array>
#include <vector>

namespace fl {

class XmlWalker;

struct NoteNumbering {
    enum class Restart { Never, EachSection, EachPage };

    Numerals numerals = Numerals::Decimal;
    int start = 1;
    Restart restart = Restart::Never;
};

/// Of footnotes, and then of endnotes.
using NoteNumberings = std::array<NoteNumbering, 2>;
constexpr NoteNumberings usualNoteNumberings{{{Numerals::Decimal}, {Numerals::LowerRoman}}};

class NoteCounter
{
public:
    QString nextMark(bool isEndnote, const NoteNumberings &numberings, Omissions &omissions);
    void endSection() { m_inSection = {}; }

private:
    std::array<int, 2> m_inDocument{};
    std::array<int, 2> m_inSection{};
};

/// Reads the settings of a `.docx`, or its body. Gives an entry for each section that ends there, and a last
/// one for what stands outside them.
std::vector<NoteNumberings> readNoteNumberings(XmlWalker &xml, const NoteNumberings &usual);

} // namespace fl
