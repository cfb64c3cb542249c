// Splits the text at its headings, takes a title from each block, and writes the rest as `>` lines.

#include "model/import/importer.h"

#include "model/document/file_kind.h"
#include "model/document/line_ends.h"
#include "model/document/text_encoding.h"
#include "model/document/text_file.h"
#include "model/import/docx/docx_reader.h"
#include "model/import/headings.h"
#include "model/limits.h"
#include "model/syntax/lexer.h"
#include "model/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

using Lines = std::vector<Paragraph>;

Import tooLarge()
{
    return {{}, Tr::tr("The text is larger than the limit of %1 MB.").arg(limits::fileBytes / (1024 * 1024))};
}

/// Besides the usual ones, Word's manual line break and a PDF's page break come through a paste.
bool endsLine(QChar character)
{
    return QStringView(u"\n\v\f\x85\u2028\u2029").contains(character);
}

/// Trimmed lines, with no two blank ones together. Nothing if there are too many.
std::optional<Lines> splitIntoLines(const std::vector<Paragraph> &paragraphs)
{
    Lines lines;
    for (const Paragraph &paragraph : paragraphs) {
        const QString text = withLineFeeds(paragraph.text);
        for (auto start = text.begin(), end = start;; start = end + 1) {
            end = std::find_if(start, text.end(), endsLine);
            const auto first =
                std::find_if(start, end, [](QChar c) { return !c.isSpace() && c != u'\uFEFF'; });
            Paragraph line = paragraph;
            line.text = QStringView(first, end).trimmed().toString();
            for (auto space = start; space != first && paragraph.mayContinue; ++space)
                line.indent += *space == u'\t' ? 4 : 1;
            if (!line.text.isEmpty() || (!lines.empty() && !lines.back().text.isEmpty()))
                lines.push_back(line);
            if (lines.size() > limits::importedLines)
                return {};
            if (end == text.end())
                break;
        }
    }
    return lines;
}

/// The text from one heading to the next.
struct Block {
    QString opening{};
    Lines::const_iterator begin{};
    Lines::const_iterator end{};

    Lines::const_iterator textFrom(Lines::const_iterator line) const
    {
        return std::find_if(line, end, [](const Paragraph &p) { return !p.text.isEmpty(); });
    }

    bool hasTextFrom(Lines::const_iterator line) const
    {
        return textFrom(line) != end && textFrom(line)->role != ParagraphRole::Remark;
    }

    /// A sentence that is wrapped can have a first line that looks like a caption.
    bool carriesOnAt(Lines::const_iterator line) const
    {
        static const QRegularExpression listItem(QStringLiteral(R"(^\p{Ll}{1,4}[.)]\s)"));
        return line != end && line->mayContinue && !line->text.isEmpty() && line->text[0].isLower() &&
               !listItem.match(line->text.left(8)).hasMatch();
    }
};

/// "Purpose. This law…" and "Objeto.- La presente…"
QString takeRunInCaption(QString &opening)
{
    static const QRegularExpression runIn(
        QStringLiteral(R"(^([^.:]*\p{L}{4}[)\]]?)(?:\.\s*[-–—]\s*|\.\s+)(?=[\p{Lu}(¿“"]))"));
    const QRegularExpressionMatch match = runIn.match(opening.left(80));
    if (!match.hasMatch() || !isCaption(match.captured(1) + u'.'))
        return {};
    opening.remove(0, match.capturedEnd());
    return match.captured(1);
}

/// Takes a block's title out of it. An article's only sentence is its text, however short.
QString takeTitle(Block &block, bool isStyled, bool needsText)
{
    const bool standsAlone = !block.opening.isEmpty();
    const auto first = block.textFrom(block.begin);
    if (!standsAlone && (!block.hasTextFrom(first) || first->role >= ParagraphRole::Row))
        return {};
    const QString candidate = standsAlone ? block.opening : first->text;
    const auto after = standsAlone ? block.begin : first + 1;
    const bool styled = standsAlone ? isStyled : first->role != ParagraphRole::Body;
    const bool onlySentence = needsText && !styled && !block.hasTextFrom(after);
    const bool caption = isCaption(candidate) || (styled && !candidate.endsWith(u'.'));
    if (!caption || onlySentence || block.carriesOnAt(after))
        return takeRunInCaption(block.opening);
    block.opening.clear();
    block.begin = after;
    return candidate;
}

class SourceWriter
{
public:
    explicit SourceWriter(const Lines &lines) : m_lines(lines) {}

    Import write(ImportAs as)
    {
        const std::vector<FoundHeading> headings = findHeadings(m_lines);
        const auto startOf = [&](size_t index) {
            return index < headings.size() ? m_lines.begin() + headings[index].line : m_lines.end();
        };
        writePreamble({{}, m_lines.begin(), startOf(0)}, as);
        for (size_t index = 0; index < headings.size(); ++index)
            writeDivision(headings[index],
                          {headings[index].label.rest, startOf(index) + 1, startOf(index + 1)});

        if (m_import.articles == 0) {
            m_import.notices.append(Tr::tr("No numbered articles were found, so the text was not split into "
                                           "any. Start each with a line such as “Article 1”."));
        }
        if (!m_firstRepeat.isEmpty()) {
            m_import.notices.append(
                Tr::tr("Some article numbers occur more than once. Each repeat is marked, as in “%1”.")
                    .arg(m_firstRepeat));
        }
        return m_import;
    }

private:
    void writePreamble(Block block, ImportAs as)
    {
        const bool titled = as == ImportAs::Draft && !readNumberLabel(m_lines.front().text);
        const QString title = titled ? takeTitle(block, false, block.end == m_lines.end()) : QString();
        if (!title.isEmpty())
            writeHeading(QStringLiteral("regulation"), title);
        writeText(block);
    }

    void writeDivision(const FoundHeading &heading, Block block)
    {
        const Paragraph &line = m_lines[heading.line];
        const NumberLabel &label = heading.label;
        QString title = takeTitle(block, line.role == ParagraphRole::Heading, !heading.isChapter);
        if (!heading.isChapter) {
            ++m_import.articles;
            writeHeading(QLatin1String("article ") + uniqueNumber(label.number), title);
        } else {
            // FL calls every division a chapter, so the title says what the text calls it.
            if (label.kind != LabelKind::Chapter && label.kind != LabelKind::Bare)
                title = (line.text.chopped(label.rest.size()).trimmed() + u' ' + title).trimmed();
            ++m_import.chapters;
            writeHeading(QStringLiteral("chapter %1").arg(label.number).trimmed(), title);
        }
        writeText(block);
    }

    /// Findings name articles by number.
    QString uniqueNumber(const QString &number)
    {
        const int use = ++m_uses[number];
        if (use == 1)
            return number;
        const QString marked = QStringLiteral("%1 (%2)").arg(number, QString::number(use));
        if (m_firstRepeat.isEmpty())
            m_firstRepeat = marked;
        return marked;
    }

    void writeHeading(const QString &start, const QString &title)
    {
        if (!m_import.source.isEmpty())
            m_import.source += u'\n';
        m_import.source += title.isEmpty() ? start : start + u' ' + quoted(title);
        m_import.source += u'\n';
    }

    void writeText(const Block &block)
    {
        QString &source = m_import.source;
        const qsizetype start = source.size();
        if (!block.opening.isEmpty())
            source += QLatin1String("> ") + block.opening + u'\n';
        for (auto line = block.begin; line != block.end; ++line) {
            if (line->text.isEmpty() && source.size() > start && block.hasTextFrom(line))
                source += QLatin1String(">\n");
            else if (!line->text.isEmpty())
                source +=
                    QLatin1String(line->role == ParagraphRole::Remark ? "// " : "> ") + line->text + u'\n';
        }
    }

    const Lines &m_lines;
    Import m_import;
    QHash<QString, int> m_uses;
    QString m_firstRepeat;
};

Import importParagraphs(const std::vector<Paragraph> &paragraphs, ImportAs as)
{
    const std::optional<Lines> lines = splitIntoLines(paragraphs);
    if (!lines)
        return {{}, Tr::tr("The text has more lines than the limit of %1.").arg(limits::importedLines)};
    if (lines->empty())
        return {{}, Tr::tr("There is no text to import.")};
    const Import result = SourceWriter(*lines).write(as);
    return result.source.toUtf8().size() > limits::fileBytes ? tooLarge() : result;
}

} // namespace

Import importFile(const QString &path, ImportAs as)
{
    const FileBytes file = readFileBytes(path);
    return file.error.isEmpty() ? importBytes(file.bytes, as) : Import{{}, file.error};
}

Import importBytes(const QByteArray &bytes, ImportAs as)
{
    if (kindOf(bytes) != FileKind::Docx) {
        const DecodedText decoded = decodeText(bytes);
        return decoded.error.isEmpty() ? importText(decoded.text, as) : Import{{}, decoded.error};
    }
    const DocxText docx = readDocx(bytes);
    if (!docx.error.isEmpty())
        return {{}, docx.error};
    Import result = importParagraphs(docx.paragraphs, as);
    result.notices += docx.notices;
    return result;
}

Import importText(const QString &text, ImportAs as)
{
    if (text.size() > limits::fileBytes)
        return tooLarge();
    return importParagraphs({{text, ParagraphRole::Body, 0, true}}, as);
}

} // namespace fl
