// An import must give an error or a draft that parses, opening and saving a text must change no byte, and
// an update must lose no line of FL.

#include "tests/fuzz/import_targets.h"

#include "model/document/line_ends.h"
#include "model/document/text_encoding.h"
#include "model/import/importer.h"
#include "model/import/pdf/overprints.h"
#include "model/import/pdf/page_layout.h"
#include "model/import/running_heads.h"
#include "model/import/update/update.h"
#include "model/redline/redline.h"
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

/// A zip file's checksums would turn nearly every mutation away at the door. So unless the input is a
/// zip file already, it is the parts of one, with form feeds between them.
QByteArray asPackage(const QByteArray &input, const QByteArrayList &names)
{
    if (input.startsWith("PK"))
        return input;
    const QByteArrayList parts = input.split('\f');
    ZipMembers members;
    for (qsizetype index = 0; index < std::min(names.size(), parts.size()); ++index)
        members[names[index]] = parts[index];
    return zipped(members, ZIP_CM_STORE);
}

} // namespace

void text(const QByteArray &input)
{
    requireRoundTrip(input);
    requireDraft(importBytes(input));
}

void docx(const QByteArray &input)
{
    const QByteArray file =
        asPackage(input, {"word/document.xml", "word/numbering.xml", "word/styles.xml", "word/footnotes.xml",
                          "word/header1.xml", "word/_rels/document.xml.rels"});
    const Import import = importBytes(file);
    requireDraft(import);
    if (!import.error.isEmpty())
        return;
    const Regulation draft =
        readRegulation(QString(import.source).replace(" the ", " one ").replace(".\n> ", ".\n> New.\n> "));
    std::vector<MarginNote> notes;
    notes.reserve(draft.legalLines.size());
    for (const Span line : draft.legalLines)
        notes.push_back({line, {"Note"}});
    const Redline redline = redlineOf(draft, {file, import.source}, notes);
    require(!redline.error.isEmpty() || importBytes(redline.bytes).error.isEmpty(),
            "a marked file can be imported");
}

void odt(const QByteArray &input)
{
    requireDraft(importBytes(asPackage(input, {"content.xml", "styles.xml", "Object/content.xml"})));
}

// The reader refuses a group that is left open, and most mutations would leave one.
void rtf(const QByteArray &input)
{
    const qsizetype open = std::max<qsizetype>(input.count('{') - input.count('}'), 0);
    requireDraft(importBytes("{\\rtf1 " + input + QByteArray(open + 1, '}')));
}

// The line in front of each makes the importer choose that reader, whatever follows.
void markdown(const QByteArray &input)
{
    requireDraft(importBytes("# Law\n" + input));
}

void html(const QByteArray &input)
{
    requireDraft(importBytes("<html>" + input));
}

void akomaNtoso(const QByteArray &input)
{
    requireDraft(importBytes("<akomaNtoso>" + input + "</akomaNtoso>"));
}

// Poppler reads a PDF, and what is ours starts from its words. So unless the input is a PDF, each of its
// lines is a word, after four bytes for its box, and form feeds part the pages.
void pdf(const QByteArray &input)
{
    if (input.startsWith("%PDF-")) {
        requireDraft(importBytes(input));
        return;
    }
    constexpr int boxBytes = 4;
    PageLayout layout;
    std::vector<Lines> pages;
    for (const QByteArray &page : input.split('\f')) {
        std::vector<PlacedWord> words;
        qsizetype letters = 0;
        for (const QByteArray &line : page.split('\n')) {
            if (line.size() <= boxBytes)
                continue;
            const auto at = [&line](int index) { return double(quint8(line[index])) - ' '; };
            words.push_back(
                {QString::fromUtf8(line.mid(boxBytes)), {6 * at(0), 6 * at(1), 6 * at(2), at(3)}});
            letters += words.back().text.count(u'x');
        }
        Passages overprints;
        qsizetype kept = 0;
        for (const PlacedWord &word : withoutOverprints({words}, overprints))
            kept += word.text.count(u'x');
        require(kept == letters || !overprints.isEmpty(), "what is taken for a watermark is named");
        pages.push_back(layout.textOf(words).lines);
        for (const Paragraph &line : pages.back())
            letters -= line.text.count(u'x');
        require(letters == 0, "each word of a page is in one line");
    }
    withoutRunningHeads(pages);
}

// A draft, a form feed, and the new text.
void update(const QByteArray &input)
{
    const QString both = withLineFeeds(QString::fromUtf8(input));
    const Regulation draft = readRegulation(both.section(u'\f', 0, 0));
    if (hasErrors(draft.diagnostics))
        return;
    const Import imported = importText(both.section(u'\f', 1));
    if (!objectionToUpdate(imported).isEmpty())
        return;
    const TextUpdate updated = updateText(draft, imported.source);
    const QString text = updated.text.simplified();
    for (const ActionDecl &action : draft.actions)
        require(text.contains(action.name.text), "an update drops no declaration");
    for (const Clause &clause : draft.clauses)
        require(!clause.hasOwnLabel() || text.contains(clause.label.text), "an update drops no clause");
}

} // namespace fl::fuzz
