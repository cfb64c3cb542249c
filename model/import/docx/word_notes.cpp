// A section's properties stand at its end, so they are read in a pass of their own, before its notes.

#include "model/import/docx/word_notes.h"

#include "model/import/docx/list_definitions.h"
#include "model/import/xml_walker.h"
#include "model/limits.h"

namespace fl {

namespace {

void readNoteNumbering(XmlWalker &xml, NoteNumbering &numbering)
{
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (xml.starts(u"numFmt"))
            numbering.numerals = numeralsNamed(xml.value());
        else if (xml.starts(u"numStart"))
            numbering.start = std::clamp(xml.value().toInt(), 0, ListDefinitions::largestStart);
        else if (xml.starts(u"numRestart"))
            numbering.restart = xml.value() == u"eachSect"   ? NoteNumbering::Restart::EachSection
                                : xml.value() == u"eachPage" ? NoteNumbering::Restart::EachPage
                                                             : NoteNumbering::Restart::Never;
    }
}

} // namespace

QString NoteCounter::nextMark(bool isEndnote, const NoteNumberings &numberings, Omissions &omissions)
{
    const NoteNumbering &numbering = numberings[isEndnote];
    const int before =
        (numbering.restart == NoteNumbering::Restart::EachSection ? m_inSection : m_inDocument)[isEndnote];
    ++m_inSection[isEndnote];
    ++m_inDocument[isEndnote];
    omissions.notesByPage |= numbering.restart == NoteNumbering::Restart::EachPage && before > 0;
    return numeralOf(numbering.start + before, numbering.numerals, omissions);
}

std::vector<NoteNumberings> readNoteNumberings(XmlWalker &xml, const NoteNumberings &usual)
{
    std::vector<NoteNumberings> sections{usual};
    while (xml.next() && sections.size() <= limits::importedLines) {
        if (xml.starts(u"sectPrChange") || xml.starts(u"pPrChange"))
            xml.skip();
        else if (xml.starts(u"footnotePr") || xml.starts(u"endnotePr"))
            readNoteNumbering(xml, sections.back()[xml.starts(u"endnotePr")]);
        else if (xml.ends(u"sectPr"))
            sections.push_back(usual);
    }
    return sections;
}

} // namespace fl
