// New words take the formatting of those that they replace or follow. A field whose whole result is deleted
// goes with it, or Word would bring the result back when it next updates its fields.

#include "model/redline/part_marking.h"

#include "model/redline/run_splitting.h"

namespace fl {

namespace {

using Piece = ShownText::Piece;
/// For each revision: the marks of comments, by their offsets in what it inserts.
using InnerMarks = std::vector<std::map<int, RunSplitter::Cut>>;

class PartMarker
{
public:
    PartMarker(XmlPart &part, const ShownText &shown, Signer &signer)
        : m_part(part), m_shown(shown), m_signer(signer), m_markup(part), m_runs(part, m_markup, signer)
    {
    }

    Q_DISABLE_COPY_MOVE(PartMarker)

    RunSplitter::Cut &cutAt(const Piece &piece, int offset)
    {
        return m_runs.cutAt(piece.element, within(piece, offset));
    }

    QString commentStart(int id) const
    {
        return m_markup.element("commentRangeStart", {}, {{"id", QString::number(id)}});
    }

    QString commentEnd(int id) const
    {
        const WordMarkup::Attributes attributes{{"id", QString::number(id)}};
        return m_markup.element("commentRangeEnd", {}, attributes) +
               m_markup.element("r", m_markup.element("commentReference", {}, attributes));
    }

    void remove(const Piece &piece, Span span)
    {
        m_runs.remove(piece.element, {within(piece, span.begin), within(piece, span.end)});
    }

    /// The last of a cell or a section has to stay.
    void removeParagraph(int paragraph)
    {
        if (!isBeforeParagraph(paragraph))
            return;
        const QString mark = tracked("del");
        const int properties = m_part.child(paragraph, u"pPr");
        const int look = m_part.child(properties, u"rPr");
        const int earlier = m_part.child(properties, u"pPrChange");
        if (properties == none)
            m_part.insert(m_part[paragraph].content.begin,
                          m_markup.element("pPr", m_markup.element("rPr", mark)));
        else if (look == none && earlier != none)
            m_part.insert(m_part[earlier].whole.begin, m_markup.element("rPr", mark));
        else if (look == none)
            m_part.appendTo(properties, m_markup.element("rPr", mark));
        else if (m_part.children(look).empty())
            m_part.appendTo(look, mark);
        else if (m_part.child(look, u"del") == none)
            m_part.insert(m_part[look + 1].name == u"ins" ? m_part[look + 1].whole.end
                                                          : m_part[look].content.begin,
                          mark);
    }

    /// Once all text is removed, and before any is inserted.
    void settleFields(const QString &name)
    {
        std::map<int, const Piece *> pieces;
        for (const Piece &piece : m_shown.pieces) {
            if (m_shown.partOf(piece) == name)
                pieces[piece.element] = &piece;
        }
        std::vector<int> open;
        for (int element = 0; element < count(m_part.elements()); ++element) {
            const QString type =
                isLive(element, u"fldChar") ? m_part.attribute(element, u"fldCharType") : QString();
            if (type == u"begin")
                open.push_back(element);
            if (type != u"end" || open.empty())
                continue;
            const auto first = pieces.lower_bound(open.back());
            if (const auto end = pieces.lower_bound(element); first != end) {
                const Field field{open.back(), element, std::all_of(first, end, [this](const auto &entry) {
                                      return m_runs.isRemovedWhole(entry.first);
                                  })};
                m_fieldFrom[first->second->span.begin] = m_fieldUpTo[std::prev(end)->second->span.end] =
                    field;
                if (field.isRemoved)
                    removeField(field);
            }
            open.pop_back();
        }
    }

    void insert(const Revision &revision, const std::map<int, RunSplitter::Cut> &marks)
    {
        const Piece &piece = *pieceBeside(m_shown, revision);
        const WordParagraph &paragraph = m_shown.trace.paragraphs[piece.paragraph];
        const Span whole = m_shown.paragraphs[piece.paragraph];
        const QString &words = revision.inserted;
        // Elsewhere a rejected paragraph would not go without trace, so a line break stands for it.
        const bool addsParagraphs =
            isBeforeParagraph(paragraph.element) &&
            slice(m_shown.text, {revision.removed.end, whole.end}).trimmed().isEmpty();
        const auto lineEnd = [&](int from) {
            const int at = int(words.indexOf(u'\n', from));
            return addsParagraphs && at >= 0 ? at : count(words);
        };
        const QString plain = lookOf(longestIn(whole, piece));
        const bool isLikeItsNeighbour = m_part[piece.element].name == u"t" && !words.startsWith(u'\n');
        const QString look = revision.removed.length() > 0 ? lookOf(longestIn(revision.removed, piece))
                             : isLikeItsNeighbour          ? lookOf(piece)
                                                           : plain;
        cutFor(revision, piece).insertions += insertion(words, {0, lineEnd(0)}, marks, look);
        for (int at = lineEnd(0); at < count(words); at = lineEnd(at + 1))
            m_part.insert(
                m_part[paragraph.element].whole.end,
                m_markup.element("p", propertiesAfter(paragraph) +
                                          insertion(words, {at + 1, lineEnd(at + 1)}, marks, plain)));
    }

    void finish() { m_runs.finish(); }

private:
    struct Field {
        int begin = none;
        int end = none;
        bool isRemoved = false;
    };

    /// What shows more or fewer characters than it holds, as a note's reference does, cannot be cut.
    int within(const Piece &piece, int offset)
    {
        const int length = m_runs.lengthOf(piece.element);
        const int shown = std::clamp(offset, piece.span.begin, piece.span.end) - piece.span.begin;
        return length == piece.span.length() || shown == 0 ? shown : length;
    }

    QString tracked(const char *name, const QString &content = {})
    {
        return m_markup.element(name, content, WordMarkup::signature(m_signer.nextId(), m_signer));
    }

    /// It stands in a run that no tracked change has deleted.
    bool isLive(int element, QStringView name) const
    {
        const int run = m_part[element].parent;
        if (m_part[element].name != name || run <= 0 || m_part[run].name != u"r")
            return false;
        const QString &outer = m_part[m_part[run].parent].name;
        return outer != u"del" && outer != u"moveFrom";
    }

    void removeField(const Field &field)
    {
        for (int element = field.begin; element <= field.end; ++element) {
            if (isLive(element, u"fldChar") || isLive(element, u"instrText"))
                m_runs.remove(element, {0, 1});
        }
    }

    bool isBeforeParagraph(int paragraph) const
    {
        const int parent = m_part[paragraph].parent;
        if (parent == none || m_part.child(m_part.child(paragraph, u"pPr"), u"sectPr") != none)
            return false;
        int next = m_part[paragraph].next;
        while (next < m_part[parent].next && m_part[next].name.startsWith(u"bookmark"))
            next = m_part[next].next;
        return next < m_part[parent].next && m_part[next].name == u"p";
    }

    /// Outside a field, unless it takes the place of a part of its result.
    RunSplitter::Cut &cutFor(const Revision &revision, const Piece &piece)
    {
        const std::map<int, Field> &fields = revision.leads ? m_fieldFrom : m_fieldUpTo;
        const auto field = fields.find(revision.removed.end);
        if (field == fields.end() || (revision.removed.length() > 0 && !field->second.isRemoved))
            return cutAt(piece, revision.removed.end);
        return revision.leads ? m_runs.cutAt(field->second.begin, 0) : m_runs.cutAt(field->second.end, 1);
    }

    const Piece &longestIn(Span span, const Piece &otherwise) const
    {
        const std::span<const Piece> pieces = m_shown.piecesIn(span);
        const Piece &longest = *std::ranges::max_element(pieces, {}, [&](const Piece &piece) {
            return piece.paragraph != otherwise.paragraph
                       ? -1
                       : std::min(piece.span.end, span.end) - std::max(piece.span.begin, span.begin);
        });
        return longest.paragraph == otherwise.paragraph ? longest : otherwise;
    }

    QString lookOf(const Piece &piece) const
    {
        QString look;
        for (const int property : m_part.children(m_part.child(m_part[piece.element].parent, u"rPr")))
            look += m_part[property].name == u"rPrChange" ? QString() : m_part.source(m_part[property].whole);
        return look;
    }

    /// A new paragraph looks like the one above it, but takes no number, since that would shift the others.
    QString propertiesAfter(const WordParagraph &above)
    {
        const auto copy = [&](QStringView name) {
            const int property = m_part.child(m_part.child(above.element, u"pPr"), name);
            return property == none ? QString() : m_part.source(m_part[property].whole);
        };
        const QString unnumbered = m_markup.element("numPr", m_markup.element("numId", {}, {{"val", "0"}}));
        return m_markup.element("pPr", copy(u"pStyle") + (above.isNumbered ? unnumbered : QString()) +
                                           copy(u"spacing") + (above.isNumbered ? QString() : copy(u"ind")) +
                                           copy(u"jc") + m_markup.element("rPr", tracked("ins")));
    }

    QString insertion(const QString &words, Span line, const std::map<int, RunSplitter::Cut> &marks,
                      const QString &look)
    {
        QString xml;
        const auto writeUpTo = [&](int end) {
            if (end > line.begin)
                xml += tracked("ins", m_markup.run(slice(words, {line.begin, end}).toString(), look));
            line.begin = end;
        };
        for (auto mark = marks.lower_bound(line.begin); mark != marks.end() && mark->first <= line.end;
             ++mark) {
            writeUpTo(mark->first);
            xml += mark->second.commentEnds + mark->second.commentStarts;
        }
        writeUpTo(line.end);
        return xml;
    }

    XmlPart &m_part;
    const ShownText &m_shown;
    Signer &m_signer;
    WordMarkup m_markup;
    RunSplitter m_runs;
    /// By where their results start and end in the shown text.
    std::map<int, Field> m_fieldFrom;
    std::map<int, Field> m_fieldUpTo;
};

class Marker
{
public:
    Marker(WordFile &file, const ShownText &shown, const std::vector<Revision> &revisions, Signer &signer)
        : m_file(file), m_shown(shown), m_revisions(revisions), m_signer(signer), m_inner(revisions.size())
    {
    }

    void run(const std::vector<WordComment> &comments)
    {
        for (const WordComment &comment : comments) {
            if (comment.id == none)
                continue;
            const Piece &first = pieceAt(comment.begin, comment.begin.offset);
            cutAt(comment.begin, first).commentStarts += markerOf(first).commentStart(comment.id);
            const Piece &last = pieceAt(comment.end, comment.end.offset - 1);
            cutAt(comment.end, last).commentEnds += markerOf(last).commentEnd(comment.id);
        }
        for (const Revision &revision : m_revisions) {
            remove(revision);
            markerOf(*pieceBeside(m_shown, revision));
        }
        for (auto &[name, marker] : m_markers)
            marker.settleFields(name);
        for (int index = 0; index < count(m_revisions); ++index) {
            if (const Revision &revision = m_revisions[index]; !revision.inserted.isEmpty())
                markerOf(*pieceBeside(m_shown, revision)).insert(revision, m_inner[index]);
        }
        for (auto &[name, marker] : m_markers)
            marker.finish();
    }

private:
    PartMarker &markerOf(const Piece &piece)
    {
        const QString &name = m_shown.partOf(piece);
        return m_markers.try_emplace(name, m_file.part(name), m_shown, m_signer).first->second;
    }

    const Piece &pieceAt(CommentAnchor anchor, int character) const
    {
        return anchor.revision == none ? m_shown.piecesIn({character, character + 1}).front()
                                       : *pieceBeside(m_shown, m_revisions[anchor.revision]);
    }

    RunSplitter::Cut &cutAt(CommentAnchor anchor, const Piece &piece)
    {
        return anchor.revision == none ? markerOf(piece).cutAt(piece, anchor.offset)
                                       : m_inner[anchor.revision][anchor.offset];
    }

    void remove(const Revision &revision)
    {
        const Span removed = revision.removed;
        int paragraph = none;
        for (const Piece &piece : m_shown.piecesIn(removed)) {
            markerOf(piece).remove(piece, removed);
            const Span whole = m_shown.paragraphs[piece.paragraph];
            if (std::exchange(paragraph, piece.paragraph) != piece.paragraph && revision.removesParagraphs &&
                removed.covers(whole.begin) && removed.covers(whole.end))
                markerOf(piece).removeParagraph(m_shown.trace.paragraphs[paragraph].element);
        }
    }

    WordFile &m_file;
    const ShownText &m_shown;
    const std::vector<Revision> &m_revisions;
    Signer &m_signer;
    InnerMarks m_inner;
    std::map<QString, PartMarker> m_markers;
};

} // namespace

void markParts(WordFile &file, const ShownText &shown, const std::vector<Revision> &revisions,
               const std::vector<WordComment> &comments, Signer &signer)
{
    Marker(file, shown, revisions, signer).run(comments);
}

const Piece *pieceBeside(const ShownText &shown, const Revision &revision)
{
    const int character = revision.removed.end - (revision.leads ? 0 : 1);
    const std::span<const Piece> pieces = shown.piecesIn({character, character + 1});
    return pieces.empty() ? nullptr : &pieces.front();
}

} // namespace fl
