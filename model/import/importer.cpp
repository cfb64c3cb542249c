// Picks the reader for a format, has its paragraphs outlined, and writes the outline as headings and `>`
// lines.

#include "model/import/importer.h"

#include "model/document/file_kind.h"
#include "model/document/text_encoding.h"
#include "model/document/text_file.h"
#include "model/import/converters/old_word.h"
#include "model/import/docx/docx_reader.h"
#include "model/import/doubts.h"
#include "model/import/markup/akoma_ntoso.h"
#include "model/import/markup/html_reader.h"
#include "model/import/markup/markdown_reader.h"
#include "model/import/odt/odt_reader.h"
#include "model/import/omissions.h"
#include "model/import/pdf/pdf_reader.h"
#include "model/import/plain/filing_marks.h"
#include "model/import/plain/text_reader.h"
#include "model/import/rtf/rtf_reader.h"
#include "model/import/wrapping.h"
#include "model/language/word_lists.h"
#include "model/limits.h"
#include "model/syntax/lexer.h"
#include "model/tr.h"

#include <QHash>

#include <algorithm>

namespace fl {

namespace {

/// What most articles' own labels call them, as FL says it. Empty for "article", which goes without saying.
QString wordForArticles(const Outline &outline)
{
    std::map<QString, int> counts;
    for (const Division &division : outline.divisions) {
        const NumberLabel &label = division.label;
        const QString word = stepNamed(folded(label.word)).value_or(CitationStep()).word;
        const bool isEnglish = wordList("articles", Language::English).has(word);
        if (!division.isChapter && label.series.isEmpty())
            ++counts[label.isCounted ? QStringLiteral("by title")
                     : word.isEmpty() || word.startsWith(u"art")
                         ? QString()
                         : quoted(isEnglish ? capitalized(word) : word)];
    }
    return counts.empty()
               ? QString()
               : std::ranges::max_element(counts, {}, &std::pair<const QString, int>::second)->first;
}

class SourceWriter
{
public:
    Import write(const Outline &outline, ImportAs as)
    {
        if (!outline.title.isEmpty())
            writeHeading(QStringLiteral("regulation"), outline.title);
        writeText(outline.preamble);
        if (const QString word = wordForArticles(outline); !word.isEmpty() && as == ImportAs::Draft)
            m_import.source += QLatin1String("provisions are called ") + word + u'\n';
        for (const Division &division : outline.divisions) {
            ++(division.isChapter ? m_import.chapters : m_import.articles);
            const QString &number = division.label.number;
            writeHeading(division.isChapter ? QStringLiteral("chapter %1").arg(number).trimmed()
                                            : QLatin1String("article ") + uniqueNumber(number),
                         division.title);
            writeText(division.text);
        }
        return m_import;
    }

private:
    /// Findings name articles by number.
    QString uniqueNumber(const QString &number)
    {
        const int use = ++m_uses[number];
        return use == 1 ? number : QStringLiteral("%1 (%2)").arg(number, QString::number(use));
    }

    void writeHeading(const QString &start, const QString &title)
    {
        if (!m_import.source.isEmpty())
            m_import.source += u'\n';
        m_import.source += title.isEmpty() ? start : start + u' ' + quoted(title.simplified());
        m_import.source += u'\n';
    }

    void writeText(const Lines &text)
    {
        bool hasText = false;
        bool isParted = false;
        for (const Paragraph &line : splitIntoLines(text)) {
            if (line.text.isEmpty()) {
                isParted = hasText;
            } else if (line.role == ParagraphRole::Remark) {
                m_import.source += QLatin1String("// ") + line.text + u'\n';
            } else {
                m_import.source +=
                    QLatin1String(std::exchange(isParted, false) ? ">\n> " : "> ") + line.text + u'\n';
                hasText = true;
            }
        }
    }

    Import m_import;
    QHash<QString, int> m_uses;
};

Import importOutline(const Outline &outline, ImportAs as, Original original)
{
    if (!outline.error.isEmpty())
        return {{}, outline.error};
    Import result = SourceWriter().write(outline, as);
    if (result.source.isEmpty())
        return {{}, (QStringList(Tr::tr("There is no text to import.")) + outline.notices).join(u' ')};
    if (result.source.toUtf8().size() > limits::fileBytes)
        return {{}, refusal::tooLarge()};
    result.notices = doubtsAbout(outline) + outline.notices;
    result.original = std::move(original);
    return result;
}

Import importParagraphs(const ReadText &read, ImportAs as)
{
    if (!read.error.isEmpty())
        return {{}, read.error};
    Lines lines = splitIntoLines(read.paragraphs);
    if (lines.size() > limits::importedLines)
        return {{}, refusal::tooManyLines()};
    if (std::ranges::none_of(lines, &Paragraph::isFull))
        markFullLines(lines);
    Outline outline = outlineOf(std::move(lines), as == ImportAs::Draft);
    outline.notices = read.notices + outline.notices;
    return importOutline(outline, as,
                         read.stored.empty() ? Original{Original::Unit::Line, read.paragraphs}
                                             : Original{Original::Unit::Paragraph, read.stored});
}

Import importAkomaNtoso(const QString &text, ImportAs as)
{
    const Outline outline = readAkomaNtoso(text, as == ImportAs::Draft);
    Original original{Original::Unit::Line, outline.preamble};
    for (const Division &division : outline.divisions)
        append(original.paragraphs, division.text);
    return importOutline(outline, as, std::move(original));
}

} // namespace

Import importFile(const QString &path, ImportAs as)
{
    const FileBytes file = readFileBytes(path);
    return file.error.isEmpty() ? importBytes(file.bytes, as) : Import{{}, file.error};
}

Import importBytes(const QByteArray &bytes, ImportAs as)
{
    const FileKind kind = kindOf(bytes);
    switch (kind) {
    case FileKind::Docx:
        return importParagraphs(readDocx(bytes), as);
    case FileKind::OldWord:
        return importParagraphs(readOldWord(bytes), as);
    case FileKind::OpenDocument:
        return importParagraphs(readOdt(bytes), as);
    case FileKind::RichText:
        return importParagraphs(readRtf(bytes), as);
    case FileKind::Pdf:
        return importParagraphs(readPdf(bytes), as);
    default:
        break;
    }
    // A page need not open with its doctype, and may still name its encoding.
    const bool isMarkup = kind == FileKind::Markup ||
                          (kind == FileKind::Unknown && isHtml(QString::fromLatin1(bytes.left(100000))));
    const DecodedText decoded = isMarkup ? decodeMarkup(bytes) : decodeText(bytes);
    return decoded.error.isEmpty() ? importText(decoded.text, as) : Import{{}, decoded.error};
}

Import importText(const QString &text, ImportAs as)
{
    if (text.size() > limits::fileBytes)
        return {{}, refusal::tooLarge()};
    if (isAkomaNtoso(text))
        return importAkomaNtoso(text, as);
    if (isFiling(text))
        return importParagraphs(readPlainText(text), as);
    if (isMarkdown(text))
        return importParagraphs(readMarkdown(text), as);
    if (isHtml(text))
        return importParagraphs(readHtml(text), as);
    if (QStringView(text).trimmed().startsWith(u"<?xml"))
        return {{}, Tr::tr("This is an XML file, but not Akoma Ntoso. Copy its text and paste that.")};
    return importParagraphs(readPlainText(text), as);
}

QString sourceUnderHeading(const Import &import)
{
    const bool hasHeading = import.articles + import.chapters > 0 || import.source.startsWith(u"regulation");
    return (hasHeading ? "" : "regulation\n") + import.source;
}

} // namespace fl
