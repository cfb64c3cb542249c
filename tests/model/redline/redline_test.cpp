// Tests marking Word files: the marks are where they should be, and without them the file is what it was. The
// real documents are not in the project: FORMALEX_LAWS names their folders.

#include "model/document/own_output.h"
#include "model/document/splice.h"
#include "model/document/text_file.h"
#include "model/import/importer.h"
#include "model/redline/provenance.h"
#include "model/redline/text_tokens.h"
#include "model/syntax/reader.h"
#include "tests/model/redline/word_views.h"
#include "tests/runner/suite.h"
#include "tests/support/scratch.h"

#include <QRandomGenerator>
#include <QStringEncoder>

namespace fl::test::redline_test {

namespace {

SourceDocument sourceOf(const QByteArray &bytes)
{
    return {bytes, importBytes(bytes).source};
}

Redline marked(const SourceDocument &source, const QString &draft, const QStringList &passages = {})
{
    std::vector<MarginNote> notes;
    for (const QString &passage : passages) {
        const int at = int(draft.indexOf(passage));
        notes.push_back({{at, at + count(passage)}, {"Title", "On " + passage}});
    }
    return redlineOf(readRegulation(draft), source, notes);
}

QString wordingOf(const QString &draft)
{
    const TextTokens tokens = tokensOfDraft(readRegulation(draft));
    return textOfTokens(tokens, 0, count(tokens));
}

QString bodyOf(const Redline &redline)
{
    return unzipped(redline.bytes)["word/document.xml"];
}

/// "pay [-30-][+60+] days", with ¶ for the mark of a paragraph.
QString changesIn(const Redline &redline)
{
    return bodyOf(redline)
        .remove(QRegularExpression("<\\?.*\\?>\\s*"))
        .replace(QRegularExpression("<w:(ins|del) [^>]*/>"), "(\\1¶)")
        .replace(QRegularExpression("<w:ins [^>]*>"), "[+")
        .replace("</w:ins>", "+]")
        .replace(QRegularExpression("<w:del [^>]*>"), "[-")
        .replace("</w:del>", "-]")
        .replace("</w:p>", "¶")
        .remove(QRegularExpression("<[^>]*>"))
        .remove("-][-");
}

/// What is wrong with `after` as a marked copy of `before`, or nothing.
QString harmDone(const QByteArray &before, const QByteArray &after)
{
    static const QRegularExpression mayChange(R"((document\d*|main|notes|comments|Types\])\.xml(\.rels)?$)");
    const ZipMembers earlier = unzipped(before);
    const ZipMembers later = unzipped(after);
    for (const QByteArray &name : earlier.keys()) {
        if (earlier[name] == later[name])
            continue;
        if (!QString(name).contains(mayChange))
            return name + " was touched";
        const QString was = RejectedView(earlier).of(treeOf(earlier[name]));
        QString is = RejectedView(later).of(treeOf(later[name]));
        if (!was.contains("comments.xml"))
            is.remove(QRegularExpression("<(Override|Relationship)[^>]*comments\\.xml[^>]*></>"));
        if (const auto at = std::ranges::mismatch(was, is).in1 - was.begin(); was != is)
            return name + ": " + was.mid(at, 200) + " became " + is.mid(at, 200);
    }
    QSet<QString> ids;
    QString repeated;
    for (const char *name : {"word/document.xml", "word/footnotes.xml", "word/comments.xml"})
        treeOf(later[name]).visit([&](const XmlNode &node) {
            if (node.attributes.contains("author") && !addNew(ids, node.attributes["id"]))
                repeated = "two annotations have the id " + node.attributes["id"];
        });
    for (const SeenComment &comment : commentsIn(after)) {
        if (comment.author.isEmpty() || (comment.author == "FormaLex" && comment.marks != 3))
            return "a comment lacks one of its marks";
    }
    return repeated;
}

QString wordField(const QString &result)
{
    return "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText> REF x </w:instrText></w:r>"
           "<w:r><w:fldChar w:fldCharType='separate'/></w:r>" +
           result + "<w:r><w:fldChar w:fldCharType='end'/></w:r>";
}

/// Sentences whose runs are cut anywhere, and stand in all that can hold runs.
class DrawnDocument
{
public:
    explicit DrawnDocument(QRandomGenerator &random) : m_random(random) {}

    QByteArray bytes()
    {
        QString body;
        for (int article = 1; article <= 4; ++article) {
            body += wordParagraphs({QString("Article %1").arg(article), sentences(), sentences()});
            if (m_random.bounded(2) == 0)
                body += "<w:tbl><w:tr><w:tc>" + wordParagraphs({sentences()}) + "</w:tc><w:tc>" +
                        wordParagraphs({sentences()}) + "</w:tc></w:tr></w:tbl>";
        }
        return wordFile(body, {{"word/comments.xml", wordPart("comments", m_comments)},
                               {"word/media/logo.png", "\x89PNG"}});
    }

private:
    QString sentences()
    {
        static const QStringList words =
            QString(
                "the tenant owner shall pay keep rent garden año días “fees” R&D <5% 30 1,000.50 within of 𝒳")
                .split(' ');
        QString text;
        for (int sentence = m_random.bounded(1, 3); sentence > 0; --sentence) {
            text += "Each";
            for (int word = m_random.bounded(4, 12); word > 0; --word)
                text += ' ' + words[m_random.bounded(count(words))];
            text += sentence > 1 ? " too. " : " too.";
        }
        QString xml;
        for (int at = 0, length = 0; at < count(text); at += length) {
            length = std::min(m_random.bounded(1, 25), count(text) - at);
            length += text[at + length - 1].isHighSurrogate() ? 1 : 0;
            xml += piece(text.mid(at, length));
        }
        return xml;
    }

    QString piece(const QString &text)
    {
        const QString id = QString(" w:id='%1'").arg(++m_ids);
        const QString run =
            wordRun(text, QStringList{"", "<w:b/>", "<w:i/><w:sz w:val='20'/>"}[m_random.bounded(3)]);
        switch (m_random.bounded(16)) {
        case 0:
            return "<w:hyperlink w:anchor='a>b'>" + run + "</w:hyperlink>";
        case 1:
            return wordField(run);
        case 2:
            return "<w:fldSimple w:instr='REF y'>" + run + "</w:fldSimple>";
        case 3:
            return "<w:ins w:author='Ana'" + id + '>' + run + "</w:ins>";
        case 4:
            return "<w:del w:author='Ana'" + id + "><w:r><w:delText>rent</w:delText></w:r></w:del>" + run;
        case 5:
            m_comments += "<w:comment w:author='Ana'" + id + '>' + wordParagraphs({"Why?"}) + "</w:comment>";
            return "<w:commentRangeStart" + id + "/>" + run + "<w:commentRangeEnd" + id +
                   "/><w:r><w:commentReference" + id + "/></w:r>";
        case 6:
            return "<w:sdt><w:sdtContent>" + run + "</w:sdtContent></w:sdt>";
        case 7:
            return wordRun(text, "<w:b/><w:rPrChange w:author='Ana'" + id + "><w:rPr/></w:rPrChange>");
        case 8:
            return QString(run).replace("<w:t ", "\r\n <!-- <w:t> --><w:lastRenderedPageBreak/><w:t ");
        default:
            return run;
        }
    }

    QRandomGenerator &m_random;
    QString m_comments;
    int m_ids = 0;
};

/// The words of each line, or of a row's first cell, but the first two, which may be a number or a label.
std::vector<std::vector<Span>> wordsByLine(const QString &draft)
{
    static const QRegularExpression word("\\S+");
    std::vector<std::vector<Span>> lines;
    for (const Span line : readRegulation(draft).legalLines) {
        const QString cell = draft.mid(line.begin, line.length()).section(" | ", 0, 0);
        std::vector<Span> words;
        for (const QRegularExpressionMatch &match : word.globalMatch(cell))
            words.push_back({line.begin + int(match.capturedStart()), line.begin + int(match.capturedEnd())});
        // An edited entry of a table of contents, or a short line with no full stop, imports as a heading.
        if (count(words) > 3 && !cell.back().isDigit())
            lines.emplace_back(words.begin() + 2, words.end() - (cell.size() < 200 ? 1 : 0));
    }
    return lines;
}

Span drawnPassage(QRandomGenerator &random, const std::vector<Span> &words)
{
    const int first = random.bounded(count(words));
    return {words[first].begin, words[std::min(first + random.bounded(6), count(words) - 1)].end};
}

QString withDrawnEdits(QRandomGenerator &random, const QString &draft)
{
    std::vector<Splice> edits;
    for (const std::vector<Span> &words : wordsByLine(draft)) {
        const Span passage = drawnPassage(random, words);
        const std::vector<Splice> choices{{passage, "sixty <60> días"},
                                          {{passage.begin - 1, passage.end}, {}},
                                          {{passage.end, passage.end}, ", save in June,"},
                                          {{passage.begin, passage.begin}, "never "}};
        if (const int choice = random.bounded(8); choice < count(choices))
            edits.push_back(choices[choice]);
    }
    return spliced(draft, lastFirst(edits));
}

/// Edits at random can change what the import takes for a heading, and cannot change what a field works out.
enum class Accepted { MayDiffer, HasSameLetters, ReadsTheSame };

/// Marks passages of the draft at random. Gives what is wrong with the result, or nothing.
QString faultInMarking(QRandomGenerator &random, const SourceDocument &source, const QString &draft,
                       Accepted result)
{
    const bool isExact = result != Accepted::MayDiffer;
    const auto lettersOf = [](QString text) {
        return text.removeIf([](QChar c) { return !c.isLetterOrNumber(); });
    };
    const std::vector<std::vector<Span>> lines = wordsByLine(draft);
    std::vector<MarginNote> notes;
    for (int note = 0; note < 20 && !lines.empty(); ++note) {
        const Span passage = drawnPassage(random, lines[random.bounded(count(lines))]);
        notes.push_back({passage, {"Drawn", draft.mid(passage.begin, passage.length())}});
    }
    const Redline redline = redlineOf(readRegulation(draft), source, notes);
    if (const QString harm = redline.error.isEmpty() ? harmDone(source.bytes, redline.bytes) : redline.error;
        !harm.isEmpty())
        return harm;
    int seen = 0;
    for (const SeenComment &comment : commentsIn(redline.bytes)) {
        seen += comment.text.startsWith("Drawn\n") ? 1 : 0;
        if (isExact && comment.text.startsWith("Drawn\n") && !comment.text.contains("In the note:") &&
            lettersOf(comment.words) != lettersOf(comment.text.mid(6)))
            return "the comment on “" + comment.text.mid(6) + "” covers “" + comment.words + "”";
    }
    const auto compared = [&](const QString &text) {
        return result == Accepted::ReadsTheSame ? wordingOf(text).simplified() : lettersOf(wordingOf(text));
    };
    const QString accepted = compared(importBytes(redline.bytes).source);
    const QString wanted = compared(draft);
    if (const auto at = std::ranges::mismatch(accepted, wanted).in1 - accepted.begin();
        isExact && accepted != wanted)
        return "accepted, it reads “" + accepted.mid(at - 40, 80) + "” for “" + wanted.mid(at - 40, 80) + "”";
    return seen == count(notes) ? QString() : "a comment is missing";
}

const QStringList lease{"Article 1",
                        "The Tenant shall pay within 30 days. The Tenant may smoke. The Owner shall repair.",
                        "Article 2",
                        "The Owner may enter.",
                        "No pets are allowed.",
                        "Article 3",
                        "The lease ends in May."};

} // namespace

class RedlineTest : public QObject
{
    Q_OBJECT

private slots:
    void drawnMarksAreExactAndCanBeTakenBack()
    {
        const int first = qEnvironmentVariableIntValue("FORMALEX_SEED");
        for (int seed = first; seed < first + std::max(qEnvironmentVariableIntValue("FORMALEX_RANDOM"), 25);
             ++seed) {
            QRandomGenerator random(seed);
            const SourceDocument source = sourceOf(DrawnDocument(random).bytes());
            const QString fault = faultInMarking(random, source, withDrawnEdits(random, source.imported),
                                                 Accepted::ReadsTheSame);
            QVERIFY2(fault.isEmpty(), qPrintable(QString("Seed %1: %2").arg(seed).arg(fault)));
        }
    }

    void everySampleSurvives()
    {
        QRandomGenerator random(1);
        int samples = 0;
        for (const QString folder : {"small", "faults"}) {
            for (const QFileInfo &file :
                 QDir(FORMALEX_SOURCE_DIR "/tests/model/import/" + folder).entryInfoList({"*.docx"})) {
                const SourceDocument source = sourceOf(readFileBytes(file.filePath()).bytes);
                const QString fault = faultInMarking(random, source, withDrawnEdits(random, source.imported),
                                                     Accepted::MayDiffer);
                QVERIFY2(fault.isEmpty(), qPrintable(file.fileName() + ": " + fault));
                ++samples;
            }
        }
        QVERIFY(samples >= 20);
    }

    void everyRealDocumentSurvives_data()
    {
        const QStringList folders = qEnvironmentVariable("FORMALEX_LAWS").split(':', Qt::SkipEmptyParts);
        if (folders.isEmpty())
            QSKIP("skipped: FORMALEX_LAWS is not set");
        QTest::addColumn<QString>("path");
        for (const QString &folder : folders) {
            for (const QFileInfo &file : QDir(folder).entryInfoList({"*.docx"}))
                QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    void everyRealDocumentSurvives()
    {
        QFETCH(QString, path);
        QRandomGenerator random(qEnvironmentVariableIntValue("FORMALEX_SEED"));
        const SourceDocument source = sourceOf(readFileBytes(path).bytes);
        const QString fault =
            faultInMarking(random, source, withDrawnEdits(random, source.imported), Accepted::HasSameLetters);
        QVERIFY2(fault.isEmpty(), qPrintable(fault));
    }

    void editsAreTrackedAsAPersonWould_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("shown");
        QTest::newRow("a figure") << "30"
                                  << "60"
                                  << "within [-30-][+60+] days";
        QTest::newRow("a sentence among its likes") << "The Tenant may smoke."
                                                    << ""
                                                    << "days. [-The Tenant may smoke. -]The Owner";
        QTest::newRow("an opening") << "The Owner may"
                                    << "Despite Article 1, the Owner may"
                                    << "¶[-The-][+Despite Article 1, the+] Owner may";
        QTest::newRow("a new paragraph") << "allowed.\n"
                                         << "allowed.\n> No fish are allowed.\n"
                                         << "allowed.¶(ins¶)[+No fish are allowed.+]¶Article 3";
        QTest::newRow("a last line") << "May.\n"
                                     << "May.\n> It is renewed.\n"
                                     << "May.[+It is renewed.+]¶";
        QTest::newRow("a whole paragraph") << "The Owner may enter."
                                           << ""
                                           << "2¶(del¶)[-The Owner may enter.-]¶No pets";
        QTest::newRow("a whole article")
            << "article 2\n> The Owner may enter.\n> No pets are allowed.\n"
            << ""
            << "¶(del¶)[-Article 2-]¶(del¶)[-The Owner may enter.-]¶(del¶)[-No pets are allowed.-]¶Article 3";
    }

    void editsAreTrackedAsAPersonWould()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, shown);
        const SourceDocument source = sourceOf(wordFile(wordParagraphs(lease)));
        QVERIFY2(source.imported.contains(before), qPrintable(source.imported));
        const QString draft = QString(source.imported).replace(before, after);
        const Redline redline = marked(source, draft);
        QVERIFY2(changesIn(redline).contains(shown), qPrintable(changesIn(redline)));
        QCOMPARE(redline.changes, 1);
        QCOMPARE(harmDone(source.bytes, redline.bytes), "");
        QCOMPARE(wordingOf(importBytes(redline.bytes).source), wordingOf(draft));
    }

    void aFieldGoesWithItsResult()
    {
        const SourceDocument source = sourceOf(wordFile(wordParagraphs(
            {"Article 1", wordRun("See Article ") + wordField(wordRun("9")) + wordRun(" too.")})));
        const Redline redline = marked(source, QString(source.imported).replace('9', '1'));
        QCOMPARE(changesIn(redline), "Article 1¶See Article [- REF x 9-][+1+] too.¶");
        QVERIFY(bodyOf(redline).lastIndexOf("fldChar") < bodyOf(redline).indexOf("<w:ins "));
    }

    void automaticNumbersStay()
    {
        const QString numbered = "<w:pPr><w:numPr><w:ilvl w:val='0'/><w:numId w:val='1'/></w:numPr></w:pPr>";
        const SourceDocument source = sourceOf(
            wordFile(wordParagraphs({numbered + wordRun("The Tenant shall pay."),
                                     numbered + wordRun("The Tenant may smoke."),
                                     numbered + wordRun("The Owner shall repair.")}),
                     {{"word/numbering.xml",
                       wordPart("numbering",
                                "<w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:start "
                                "w:val='1'/><w:lvlText w:val='Article %1.'/></w:lvl></w:abstractNum><w:num "
                                "w:numId='1'><w:abstractNumId w:val='0'/></w:num>")}}));
        const QString draft = QString(source.imported)
                                  .replace("pay.", "pay.\n> This prevails over all.")
                                  .remove("The Tenant may smoke.");
        QCOMPARE(wordingOf(importBytes(marked(source, draft).bytes).source), wordingOf(draft));

        const Redline renumbered = marked(source, QString(source.imported).replace("article 3", "article 7"));
        QCOMPARE(renumbered.changes, 0);
        QCOMPARE(count(renumbered.notices), 1);
        QVERIFY(commentsIn(renumbered.bytes).first().text.contains("Replace “Article 3.” with “Article 7.”"));
    }

    void hiddenWordsAndNotesAreToldApart()
    {
        const SourceDocument source = sourceOf(wordFile(
            wordParagraphs({"Article 1",
                            wordRun("Pay in ") + wordRun("30 ", "<w:vanish/>") + wordRun("30 days.") +
                                "<w:r><w:footnoteReference w:id='2'/></w:r>",
                            "Article 2", "It ends."}),
            {{"word/footnotes.xml",
              wordPart("footnotes", "<w:footnote w:id='2'>" + wordParagraphs({"Only working days count."}) +
                                        "</w:footnote>")}}));
        const QString draft =
            QString(source.imported).replace("30", "60").replace("count.", "count.\n> Cash will do.");
        const Redline redline = marked(source, draft, {"working days"});
        QVERIFY2(changesIn(redline).contains("in 30 [-30-][+60+] days.¶(ins¶)[+Cash will do.+]¶"),
                 qPrintable(changesIn(redline)));
        QVERIFY(bodyOf(redline).contains(
            QRegularExpression("RangeStart [^>]*><w:r><w:footnoteReference [^>]*></w:r><w:commentRangeEnd")));
        QVERIFY(commentsIn(redline.bytes).first().text.endsWith("In the note: “working days”\n"));
        QCOMPARE(harmDone(source.bytes, redline.bytes), "");
    }

    void anyPrefixAndEncodingWillDo()
    {
        const QString xml = unzipped(wordFile(wordParagraphs(lease))).first();
        QStringEncoder wide(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom);
        for (const QByteArray &part :
             QByteArrayList{QString(xml).replace("w:", "x:").replace(":w=", ":x=").toUtf8(),
                            QString(xml).remove("w:").replace(":w=", "=").toUtf8(),
                            "\xEF\xBB\xBF" + xml.toUtf8(), wide(QString(xml).replace("UTF-8", "UTF-16"))}) {
            const SourceDocument source = sourceOf(zipped({{"word/document.xml", part}}));
            const Redline redline =
                marked(source, QString(source.imported).replace("30", "60"), {"within 60"});
            QCOMPARE(commentsIn(redline.bytes).first().words, "within 60");
            QCOMPARE(harmDone(source.bytes, redline.bytes), "");
        }
    }

    void aDamagedPartIsNamed()
    {
        const SourceDocument source =
            sourceOf(wordFile(wordParagraphs(lease), {{"[Content_Types].xml", "<Types>"}}));
        const Redline redline = marked(source, source.imported, {"30 days"});
        QVERIFY(redline.bytes.isEmpty());
        QVERIFY(redline.error.contains("[Content_Types].xml"));
    }

    void markingAgainReplacesOurComments()
    {
        const SourceDocument source = sourceOf(wordFile(wordParagraphs(lease)));
        const SourceDocument again = sourceOf(marked(source, source.imported, {"30 days", "No pets"}).bytes);
        QCOMPARE(again.imported, source.imported);
        const Redline redline = marked(again, again.imported, {"30 days"});
        QCOMPARE(count(commentsIn(redline.bytes)), 1);
        QCOMPARE(commentsIn(redline.bytes).first().words, "30 days");
        QCOMPARE(harmDone(source.bytes, redline.bytes), "");
    }

    void aCommentThatWasAnsweredStays()
    {
        const SourceDocument source = sourceOf(wordFile(wordParagraphs(lease)));
        ZipMembers members = unzipped(marked(source, source.imported, {"30 days", "No pets"}).bytes);
        members["word/comments.xml"] =
            QString(members["word/comments.xml"])
                .replace(QRegularExpression("<w:p>(<w:r><w:t [^>]*>On (..))"), R"(<w:p w:paraId="\2">\1)")
                .toUtf8();
        members["word/threads.xml"] =
            "<all><one paraId='30'/><one paraId='No'/><one paraId='X' paraIdParent='30'/></all>";
        members["word/_rels/document.xml.rels"].replace(
            "</Rel", "<Relationship Type='x/commentsExtended' Target='threads.xml'/></Rel");
        const SourceDocument again = sourceOf(zipped(members));
        const Redline redline = marked(again, again.imported, {"30 days"});
        QCOMPARE(commentsIn(redline.bytes).keys(), QList{commentsIn(again.bytes).firstKey()});
        QCOMPARE(unzipped(redline.bytes)["word/threads.xml"],
                 QByteArray(members["word/threads.xml"]).replace("<one paraId='No'/>", ""));
    }

    void anotherSourceGivesAPlainFileWithTheSameMarks()
    {
        const SourceDocument source = sourceOf("House Rules\n\nSection 1. Rent\nPay <all> & more within 30 "
                                               "days.\n\nSection 2. Pets\nNo pets are allowed.\n");
        const QString draft = QString(source.imported).replace("30", "60");
        const Redline redline = marked(source, draft, {"<all> &"});
        QCOMPARE(changesIn(redline), "House Rules¶Section 1. Rent¶Pay &lt;all&gt; &amp; more within "
                                     "[-30-][+60+] days.¶Section 2. Pets¶No pets are allowed.¶");
        QCOMPARE(commentsIn(redline.bytes).first().words, "<all> &");
        QCOMPARE(importBytes(redline.bytes).source, draft);
        QCOMPARE(changesIn(marked({}, "chapter I \"TÍTULO I General\"\narticle 1\n> El socio debe pagar la "
                                      "cuota de la sociedad.\n")),
                 "TÍTULO I General¶Artículo 1.¶El socio debe pagar la cuota de la sociedad.¶");
    }

    void onlyAnUnchangedCopyIsOurOwn()
    {
        const Scratch scratch;
        const SourceDocument source = sourceOf(wordFile(wordParagraphs(lease)));
        QByteArray bytes = marked(source, source.imported, {"30 days"}).bytes;
        QVERIFY(isOwnOutput(scratch.write(bytes)));
        QVERIFY(!isOwnOutput(scratch.write(source.bytes)));
        bytes[100] = char(~bytes[100]);
        QVERIFY(!isOwnOutput(scratch.write(bytes)));
    }

    void aChangedOriginalIsFollowedAndTheDraftKeepsItsEdits()
    {
        const Scratch scratch;
        const QString path = scratch.write(wordFile(wordParagraphs(lease)), "lease.docx");
        const QString imported = importFile(path).source;
        const QString draft = withProvenance(imported, "/moved/lease.docx", imported)
                                  .replace("within 30", "within 60")
                                  .replace("in May", "in June");
        QCOMPARE(findOriginal(draft, scratch.path()), path);
        QCOMPARE(followOriginal(readRegulation(draft), path).draft, draft);

        scratch.write(
            wordFile(wordParagraphs(
                QStringList(lease).replaceInStrings("pets", "dogs").replaceInStrings("in May", "in July"))),
            "lease.docx");
        const FollowedOriginal followed = followOriginal(readRegulation(draft), path);
        QCOMPARE(
            followed.notices.filter("own wording"),
            QStringList("The draft's own wording of article 3 was left out, in favour of the new version."));
        const Redline redline = marked(followed.source, followed.draft);
        QCOMPARE(redline.changes, 1);
        QVERIFY(changesIn(redline).contains("[-30-][+60+]"));
        QCOMPARE(followOriginal(readRegulation(followed.draft), path).notices, QStringList());

        scratch.write("Roses are red, violets are blue, and sugar is sweet", "lease.docx");
        QVERIFY(followOriginal(readRegulation(draft), path).error.contains("unlike"));
    }
};

const Suite suite(__FILE__, runSuite<RedlineTest>);

} // namespace fl::test::redline_test

#include "redline_test.moc"
