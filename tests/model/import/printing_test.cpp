// A seeded property: a statute that is printed in any numbering style and format, with quotations, citations,
// lists and a table of contents, is imported back to the same articles.

#include "model/import/importer.h"
#include "model/language/spelt_numbers.h"
#include "model/syntax/reader.h"
#include "tests/model/import/pdf_writer.h"
#include "tests/model/import/zip_writer.h"
#include "tests/runner/suite.h"

#include <QRandomGenerator>

namespace fl::test::printing_test {

namespace {

struct Style {
    const char *name;
    /// %1 is the number, and %2 the title.
    QString heading;
    /// Whether the first sentence follows on the heading's line.
    bool runsOn = false;
    enum { Digits, Decimal, Roman, Ordinal } count = Digits;
};

const std::vector<Style> styles{{"Article", "Article %1\n%2"},
                                {"Article with a title", "Article %1. %2"},
                                {"Artículo", "ARTÍCULO %1º.- %2.", true},
                                {"Art.", "Art. %1", true},
                                {"sign", "§ %1 %2"},
                                {"Section", "Section %1. %2.", true},
                                {"figures", "%1. %2"},
                                {"captions above", "%2\n%1.", true},
                                {"decimals", "%1 %2", false, Style::Decimal},
                                {"Roman", "ARTICLE %1 - %2", false, Style::Roman},
                                {"ordinals", "%1.- %2.", true, Style::Ordinal}};

struct Block {
    enum { Text, Heading, Entry } kind = Text;
    QString text{};
};

struct Article {
    QString number{};
    QString title{};
    QStringList paragraphs{};
    /// The heading of a chapter that starts here.
    QString chapter{};
};

class Statute
{
public:
    Statute(const Style &style, quint32 seed) : m_style(style), m_random(seed)
    {
        const int size = m_random.bounded(3, 13);
        const bool hasChapters = style.count == Style::Decimal || chance(2);
        for (int index = 0, chapter = 0, within = 0; index < size; ++index) {
            const bool opens = hasChapters && (index == 0 || chance(4));
            within = opens ? 1 : within + 1;
            chapter += opens;
            Article article{style.count == Style::Decimal ? QString("%1.%2").arg(chapter).arg(within)
                                                          : numberOf(index + 1),
                            style.heading.contains("%2") ? title() : QString()};
            if (opens)
                article.chapter = style.count == Style::Decimal
                                      ? QString("%1. %2").arg(chapter).arg(title())
                                      : "CHAPTER " + romanNumeral(chapter) + '\n' + title();
            article.paragraphs = paragraphs(index + 1 == size);
            articles.push_back(article);
        }
        m_hasContents = style.heading.contains("%2") && chance(2);
        m_hasLeaders = chance(2);
    }

    std::vector<Block> blocks() const
    {
        std::vector<Block> all{{Block::Heading, "The River Club Act"}};
        for (const Article &article : m_hasContents ? articles : std::vector<Article>()) {
            const QString entry = m_style.heading.startsWith("%2") ? article.number + ". " + article.title
                                                                   : headingOf(article).replace('\n', ' ');
            all.push_back({Block::Entry, entry + (m_hasLeaders ? " ........ 7" : "")});
        }
        all.push_back({Block::Text, "The assembly, having heard the members, enacts as follows:"});
        for (const Article &article : articles) {
            for (const QString &line : article.chapter.split('\n', Qt::SkipEmptyParts))
                all.push_back({Block::Heading, line});
            for (const QString &line : headingOf(article).split('\n'))
                all.push_back({Block::Heading, line});
            if (m_style.runsOn)
                all.back() = {Block::Text, all.back().text + ' ' + article.paragraphs[0]};
            for (const QString &paragraph : article.paragraphs.mid(m_style.runsOn))
                all.push_back({Block::Text, paragraph});
        }
        return all;
    }

    std::vector<Article> articles;

private:
    bool chance(int inverse) { return m_random.bounded(inverse) == 0; }
    QString pick(const QString &choices)
    {
        return choices.split('|').at(m_random.bounded(int(choices.count('|')) + 1));
    }
    QString headingOf(const Article &article) const
    {
        return QString(m_style.heading).replace("%1", article.number).replace("%2", article.title);
    }

    QString numberOf(int value) const
    {
        const QStringList ordinals =
            QString("PRIMERA SEGUNDA TERCERA CUARTA QUINTA SEXTA SÉPTIMA OCTAVA NOVENA DÉCIMA "
                    "UNDÉCIMA DUODÉCIMA DECIMOTERCERA")
                .split(' ');
        return m_style.count == Style::Roman     ? romanNumeral(value)
               : m_style.count == Style::Ordinal ? ordinals[(value - 1) % 13]
               : m_style.count == Style::Decimal ? QString("%1.%2").arg(value % 3 + 1).arg(value)
                                                 : QString::number(value);
    }

    QString title()
    {
        return pick("Fees|Records|Boats|Guests|Notices|Meetings|Appeals") +
               pick("| of Members| and Fines| in Winter");
    }

    QString sentence()
    {
        QString text =
            pick("A member|The treasurer|Every guest|The captain of a boat") + pick(" must| may| must not") +
            pick(" pay the fee| keep a record of every payment| moor at the landing stage| sign the book") +
            QString(" within %1 days").arg(m_random.bounded(2, 900));
        if (chance(2))
            text += pick(" as laid down in| subject to| and the rest under") +
                    pick(" Article | Section | § | article | rule ") +
                    QString::number(m_random.bounded(1, 14));
        return text + '.';
    }

    QStringList paragraphs(bool isLast)
    {
        QStringList all;
        for (int left = m_random.bounded(1, 3); left > 0; --left)
            all += chance(2) ? sentence() : sentence() + ' ' + sentence() + ' ' + sentence();
        if (chance(3)) {
            all += "These are the duties of a member:";
            // In the last article nothing could tell "3." in a list from the next article of the same look.
            const bool isNumbered = chance(2) && !isLast;
            for (int item = 0, items = m_random.bounded(2, 7); item < items; ++item)
                all +=
                    (isNumbered ? QString("%1. ").arg(item + 1) : QString("(%1) ").arg(QChar('a' + item))) +
                    sentence();
        }
        if (chance(4)) {
            all += "The following is added to the Harbour Act:";
            const int first = m_random.bounded(1, 12);
            QStringList quoted;
            for (int number = first, end = first + m_random.bounded(1, 4); number < end; ++number)
                quoted += headingOf({numberOf(number), title()}).split('\n') + QStringList(sentence());
            quoted.first().prepend("“");
            quoted.last().append("”");
            all += quoted;
        }
        return all;
    }

    Style m_style;
    QRandomGenerator m_random;
    bool m_hasContents = false;
    bool m_hasLeaders = false;
};

QStringList wrapped(const QString &text, int width)
{
    QStringList lines{{}};
    for (const QString &word : text.split(' ')) {
        if (!lines.last().isEmpty() && lines.last().size() + 1 + word.size() > width)
            lines += QString();
        lines.last() += lines.last().isEmpty() ? word : ' ' + word;
    }
    return lines;
}

QByteArray asText(const Statute &statute, int width, const QString &between)
{
    QString text;
    for (const Block &block : statute.blocks())
        text += wrapped(block.text, width).join('\n') + between;
    return text.toUtf8();
}

QByteArray asMarkup(const Statute &statute, const QString &heading, const QString &paragraph,
                    int width = 10000)
{
    QString text;
    for (const Block &block : statute.blocks())
        text +=
            (block.kind == Block::Heading ? heading : paragraph).arg(wrapped(block.text, width).join('\n'));
    return text.toUtf8();
}

QByteArray asWord(const Statute &statute)
{
    const QString paragraph = "<w:r><w:t>%1</w:t></w:r></w:p>";
    return zipped({{"word/document.xml",
                    "<w:document xmlns:w='urn:w'>" +
                        asMarkup(statute, "<w:p><w:pPr><w:pStyle w:val='Heading2'/></w:pPr>" + paragraph,
                                 "<w:p>" + paragraph) +
                        "</w:document>"}});
}

QByteArray asOpenDocument(const Statute &statute)
{
    return zipped({{"content.xml", "<office:body><office:text>" +
                                       asMarkup(statute, "<text:h text:outline-level='2'>%1</text:h>",
                                                "<text:p>%1</text:p>", 40) +
                                       "</office:text></office:body>"}});
}

QByteArray asRichText(const Statute &statute)
{
    QByteArray bytes = R"({\rtf1\ansi{\stylesheet{\s2 heading 2;}})";
    for (const QChar character : QString(asMarkup(statute, "\\pard\\s2 %1\\par\n", "\\pard %1\\par\n")))
        bytes += character.unicode() < 0x80 ? QByteArray(1, character.toLatin1())
                                            : "\\u" + QByteArray::number(character.unicode()) + '?';
    return bytes + '}';
}

QByteArray asPages(const Statute &statute, int width)
{
    std::vector<PrintedPage> pages;
    int y = 1000;
    for (const Block &block : statute.blocks()) {
        for (const QString &line : wrapped(block.text, width)) {
            if ((y += 12) > 500) {
                pages.push_back({{200, 40, "Official Gazette of the River"},
                                 {280, 800, QString("Page %1").arg(pages.size() + 1)}});
                y = 80;
            }
            pages.back().push_back({60, y, line});
        }
        y += 8;
    }
    // One page alone cannot show what is repeated.
    if (pages.size() == 1)
        pages[0].erase(pages[0].begin(), pages[0].begin() + 2);
    return asPdf(pages);
}

QByteArray asAkomaNtoso(const Statute &statute, const Style &style)
{
    QString xml = "<?xml version='1.0'?><akomaNtoso><act><body><chapter>";
    for (const Article &article : statute.articles) {
        const QString label =
            style.heading.section("%2", style.heading.startsWith("%2"), style.heading.startsWith("%2"))
                .trimmed();
        xml +=
            "<article><num>" + label.arg(article.number) + "</num><heading>" + article.title + "</heading>";
        for (const QString &paragraph : article.paragraphs)
            xml += "<paragraph><content><p>" + paragraph + "</p></content></paragraph>";
        xml += "</article>";
    }
    return (xml + "</chapter></body></act></akomaNtoso>").toUtf8();
}

QByteArray printed(const Statute &statute, const Style &style, const QString &format, int width)
{
    if (format == "text")
        return asText(statute, 10000, "\n");
    if (format == "wrapped text")
        return asText(statute, width, "\n\n");
    if (format == "Markdown")
        return asMarkup(statute, "## %1\n\n", "%1\n\n", width);
    if (format == "HTML")
        return "<!DOCTYPE html>" + asMarkup(statute, "<h2>%1</h2>", "<p>%1", width);
    if (format == "OpenDocument")
        return asOpenDocument(statute);
    if (format == "RTF")
        return asRichText(statute);
    return format == "Word"  ? asWord(statute)
           : format == "PDF" ? asPages(statute, width)
                             : asAkomaNtoso(statute, style);
}

QString summary(const QString &number, QString title, const QString &text)
{
    return number + " | " + title.remove('.') + " | " + text.simplified();
}

} // namespace

class PrintingTest : public QObject
{
    Q_OBJECT

private slots:
    void aPrintedStatuteComesBack_data()
    {
        QTest::addColumn<int>("styleIndex");
        QTest::addColumn<QString>("format");
        for (int index = 0; index < int(styles.size()); ++index) {
            for (const char *format : {"text", "wrapped text", "Markdown", "HTML", "Word", "OpenDocument",
                                       "RTF", "PDF", "Akoma Ntoso"})
                QTest::addRow("%s as %s", styles[index].name, format) << index << format;
        }
    }

    void aPrintedStatuteComesBack()
    {
        QFETCH(int, styleIndex);
        QFETCH(QString, format);
        const int rounds = qEnvironmentVariableIsSet("FORMALEX_RANDOM")
                               ? qEnvironmentVariableIntValue("FORMALEX_RANDOM")
                               : 30;
        for (int seed = 1; seed <= rounds; ++seed) {
            const Statute statute(styles[styleIndex], seed);
            const QByteArray bytes = printed(statute, styles[styleIndex], format, 60 + seed % 20);
            const Import imported = importBytes(bytes);
            QStringList expected;
            for (const Article &article : statute.articles)
                expected += summary(article.number, article.title, article.paragraphs.join(' '));
            QStringList found;
            for (const Heading &heading : readRegulation(imported.source).headings) {
                if (heading.kind == HeadingKind::Article)
                    found += summary(heading.number, heading.title, heading.legalText);
            }
            const auto [got, wanted] = std::ranges::mismatch(found, expected);
            QVERIFY2(found == expected, qPrintable(QString("seed %1 %2\n   got %3\nwanted %4")
                                                       .arg(QString::number(seed), imported.error,
                                                            got == found.end() ? "" : *got,
                                                            wanted == expected.end() ? "" : *wanted)));
        }
    }
};

const Suite suite(__FILE__, runSuite<PrintingTest>);

} // namespace fl::test::printing_test

#include "printing_test.moc"
