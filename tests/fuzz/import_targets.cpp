// An import must give an error or a draft that parses, and opening and saving a text must change no byte.

#include "tests/fuzz/import_targets.h"

#include "model/document/line_ends.h"
#include "model/document/text_encoding.h"
#include "model/import/importer.h"
#include "model/syntax/reader.h"
#include "tests/fuzz/require.h"
#include "tests/model/import/zip_writer.h"

namespace fl::fuzz {

namespace {

void requireDraft(const Import &imported)
{
    require(imported.error.isEmpty() != imported.source.isEmpty(), "an import gives a draft or an error");
    const Regulation regulation = readRegulation(imported.source);
    require(!hasErrors(regulation.diagnostics), "an imported draft has no errors");
    require(regulation.clauses.empty() && regulation.actions.empty(), "imported text is never taken for FL");
    int divisions = 0;
    for (const Heading &heading : regulation.headings)
        divisions += heading.kind != HeadingKind::Regulation;
    require(divisions == imported.chapters + imported.articles, "the parser sees the imported headings");
}

void requireRoundTrip(const QByteArray &input)
{
    const DecodedText decoded = decodeText(input);
    if (!decoded.error.isEmpty())
        return;
    const QString edited = withLineFeeds(decoded.text);
    require(encodeText(withLineEndsOf(decoded.text, edited), decoded.format) == input,
            "opening and saving changes no byte");
    const QString shuffled = edited.mid(edited.size() / 2) + edited.left(edited.size() / 3);
    require(withLineFeeds(withLineEndsOf(decoded.text, shuffled)) == shuffled, "an edit is saved as it is");
}

} // namespace

void text(const QByteArray &input)
{
    requireRoundTrip(input);
    requireDraft(importBytes(input));
}

// A zip file's checksums would turn nearly every mutation away at the door. So unless the input is a
// zip file already, it is the parts of one, with form feeds between them.
void docx(const QByteArray &input)
{
    if (input.startsWith("PK")) {
        requireDraft(importBytes(input));
        return;
    }
    const QByteArrayList names = {"word/document.xml",  "word/numbering.xml", "word/styles.xml",
                                  "word/footnotes.xml", "word/header1.xml",   "word/_rels/document.xml.rels"};
    const QByteArrayList parts = input.split('\f');
    ZipMembers members;
    for (qsizetype index = 0; index < std::min(names.size(), parts.size()); ++index)
        members[names[index]] = parts[index];
    requireDraft(importBytes(zipped(members, ZIP_CM_STORE)));
}

} // namespace fl::fuzz
