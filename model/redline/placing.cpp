// Tokens leave spaces out, so each revision also settles those on both sides of it.

#include "model/redline/placing.h"

#include "model/redline/alignment.h"
#include "model/redline/part_marking.h"
#include "model/tr.h"

namespace fl {

namespace {

bool hasWordsIn(const TextTokens &tokens, Span span)
{
    return !std::all_of(tokens.begin() + span.begin, tokens.begin() + span.end,
                        std::mem_fn(&TextToken::startsLine));
}

bool isSpacedAt(const TextTokens &tokens, int index)
{
    return index < count(tokens) && tokens[index].isSpaced;
}

bool startsLineAt(const TextTokens &tokens, int index)
{
    return index >= count(tokens) || tokens[index].startsLine();
}

} // namespace

Placer::Placer(const TextTokens &draft, const TextTokens &imported, const ShownText &shown)
    : m_draft(draft), m_imported(imported), m_shown(shown), m_places(draft.size())
{
    const TextTokens words = tokensOfText(shown.text);
    for (const int partner : alignTokens(imported, words))
        m_spans.push_back(partner != none && shown.isEditable(words[partner].span) ? words[partner].span
                                                                                   : Span());

    int earlier = 0;
    int later = 0;
    const auto placeUpTo = [&](int end) {
        for (; later < end; ++earlier, ++later) {
            if (const Span span = m_spans[earlier]; span.length() > 0)
                m_places[later] = {{span.begin}, {span.end}, shown.noteAt(span.begin)};
        }
    };
    for (const TextEdit &edit : editsBetween(imported, draft)) {
        placeUpTo(edit.later.begin);
        std::tie(earlier, later) = std::pair(edit.earlier.end, edit.later.end);
        // Where a line breaks is no change of wording.
        if (!hasWordsIn(imported, edit.earlier) && !hasWordsIn(draft, edit.later))
            continue;
        if (const std::optional<Revision> revision = revisionFor(edit)) {
            m_revisions.push_back(*revision);
            placeInserted(edit);
        } else {
            m_untracked.push_back(edit);
        }
    }
    placeUpTo(count(draft));
}

std::optional<Revision> Placer::revisionFor(const TextEdit &edit) const
{
    const std::optional<Revision> revision =
        hasWordsIn(m_imported, edit.earlier) ? removalFor(edit) : insertionFor(edit);
    const bool isApart = revision && (m_revisions.empty() || revision->removed.length() == 0 ||
                                      m_revisions.back().removed.end <= revision->removed.begin);
    return isApart && m_shown.isEditable(revision->removed) && pieceBeside(m_shown, *revision) ? revision
                                                                                               : std::nullopt;
}

std::optional<Revision> Placer::insertionFor(const TextEdit &edit) const
{
    QString words = textOfTokens(m_draft, edit.later.begin, edit.later.end);
    const int before = edit.earlier.begin - 1;
    const int after = edit.earlier.end;
    const bool hadSpace = isSpacedAt(m_imported, after);
    const bool wantsBefore = isSpacedAt(m_draft, edit.later.begin);
    const bool wantsAfter = isSpacedAt(m_draft, edit.later.end);
    const bool canFollow = before >= 0 && m_spans[before].length() > 0;
    const bool canLead = after < count(m_spans) && m_spans[after].length() > 0;
    if (before >= 0 && words.startsWith(u'\n') && startsLineAt(m_imported, after)) {
        // New lines follow the paragraph of the last word that the file has, or that which cites its note.
        int last = before;
        while (last >= 0 && (m_spans[last].length() == 0 || !m_shown.noteAt(m_spans[last].begin).isEmpty()))
            --last;
        if (last < 0)
            return std::nullopt;
        const int end = int(m_shown.text.indexOf(u'\n', m_spans[last].end));
        return Revision{{end, end}, words};
    }
    if (canLead && (!canFollow || (hadSpace && !wantsAfter))) {
        const int at = m_spans[after].begin;
        return Revision{
            {at, at}, (wantsBefore && !hadSpace ? " " : "") + words + (wantsAfter ? " " : ""), true};
    }
    if (canFollow) {
        const int at = m_spans[before].end;
        return Revision{{at, at}, (wantsBefore ? " " : "") + words + (wantsAfter && !hadSpace ? " " : "")};
    }
    if (before >= 0 || !words.startsWith(u'\n') || count(m_spans) < 2 || m_spans[1].length() == 0)
        return std::nullopt;
    const int top = m_shown.paragraphs[m_shown.paragraphAt(m_spans[1].begin)].begin;
    return Revision{{top, top}, words.sliced(1) + u'\n', true};
}

std::optional<Revision> Placer::removalFor(const TextEdit &edit) const
{
    const auto [begin, end] = edit.earlier;
    const bool isWholeLines = m_imported[begin].startsLine() && startsLineAt(m_imported, end);
    // An automatic number goes with its paragraph, and in no other way.
    const bool takesNumbers = isWholeLines && edit.later.length() == 0;
    Revision revision{{none, none}, textOfTokens(m_draft, edit.later.begin, edit.later.end)};
    Span &removed = revision.removed;
    bool startsWithText = true;
    for (int index = begin; index < end; ++index) {
        if (const Span span = m_spans[index]; span.length() > 0)
            removed = {removed.begin == none ? span.begin : removed.begin, span.end};
        else if (!m_imported[index].startsLine() && removed.begin == none)
            startsWithText = false;
    }
    const int last = m_imported[end - 1].startsLine() ? end - 2 : end - 1;
    if (removed.begin == none || (!takesNumbers && (!startsWithText || m_spans[last].length() == 0)))
        return std::nullopt;
    if (m_imported[begin].startsLine() && revision.inserted.startsWith(u'\n'))
        revision.inserted.remove(0, 1);
    if (!takesNumbers) {
        settleSpaces(edit, revision);
        return revision;
    }
    const Span first = m_shown.paragraphs[m_shown.paragraphAt(removed.begin)];
    const Span final = m_shown.paragraphs[m_shown.paragraphAt(removed.end)];
    if (m_imported[begin + 1].kind == TextToken::Kind::Number ||
        slice(m_shown.text, {first.begin, removed.begin}).trimmed().isEmpty())
        removed.begin = first.begin;
    if (slice(m_shown.text, {removed.end, final.end}).trimmed().isEmpty())
        removed.end = final.end;
    // The paragraph that bears the automatic number of an article stays as long as the article does.
    revision.removesParagraphs = begin == 0 || m_imported[begin - 1].kind != TextToken::Kind::Number ||
                                 m_spans[begin - 1].length() > 0 ||
                                 !m_shown.trace.paragraphs[m_shown.paragraphAt(removed.begin)].isNumbered;
    return revision;
}

void Placer::settleSpaces(const TextEdit &edit, Revision &revision) const
{
    Span &removed = revision.removed;
    const auto isSpace = [this](int at) { return m_shown.text[at].isSpace() && m_shown.text[at] != u'\n'; };
    const auto takeSpaceBefore = [&] {
        while (removed.begin > 0 && isSpace(removed.begin - 1))
            --removed.begin;
    };
    const auto takeSpaceAfter = [&] {
        while (isSpace(removed.end))
            ++removed.end;
    };
    const bool hadBefore = isSpacedAt(m_imported, edit.earlier.begin);
    const bool hadAfter = isSpacedAt(m_imported, edit.earlier.end);
    const bool wantsBefore = isSpacedAt(m_draft, edit.later.begin);
    // With nothing inserted, one space serves both sides.
    const bool wantsAfter = edit.later.length() > 0 && isSpacedAt(m_draft, edit.later.end);
    const bool keepsAfter = wantsAfter || (edit.later.length() == 0 && wantsBefore && !hadBefore);
    if (hadBefore && !wantsBefore)
        takeSpaceBefore();
    if (hadAfter && !keepsAfter)
        takeSpaceAfter();
    if (wantsBefore && !hadBefore && (edit.later.length() > 0 || !hadAfter))
        revision.inserted.prepend(u' ');
    if (wantsAfter && !hadAfter)
        revision.inserted += u' ';
}

void Placer::placeInserted(const TextEdit &edit)
{
    const int index = count(m_revisions) - 1;
    const Revision &revision = m_revisions[index];
    for (int token = edit.later.begin, end = 0; token < edit.later.end; ++token) {
        if (m_draft[token].startsLine())
            continue;
        const int begin = int(revision.inserted.indexOf(m_draft[token].text, end));
        end = begin + count(m_draft[token].text);
        m_places[token] = {
            {begin, index}, {end, index}, m_shown.noteAt(pieceBeside(m_shown, revision)->span.begin)};
    }
}

std::optional<WordComment> Placer::commentOn(Span words) const
{
    const int first =
        int(std::ranges::partition_point(
                m_draft, [words](const TextToken &token) { return token.span.end <= words.begin; }) -
            m_draft.begin());
    std::optional<Place> whole;
    int end = first;
    for (; end < count(m_draft) && (!whole || m_draft[end].span.begin < words.end); ++end) {
        const std::optional<Place> &place = m_places[end];
        if (place && !whole)
            whole = place;
        else if (place && whole && place->note == whole->note)
            whole->end = place->end;
    }
    QStringList quoted;
    if (whole && !whole->note.isEmpty()) {
        quoted += Tr::tr("In the note: “%1”").arg(textOfTokens(m_draft, first, end).simplified());
        if (const Span mark = m_shown.noteMarks.value(whole->note); mark.length() > 0)
            return WordComment{{mark.begin}, {mark.end}, quoted};
    }
    for (int token = end - 1; token >= 0 && !(whole && whole->note.isEmpty()); --token)
        whole = m_places[token];
    return whole && whole->note.isEmpty() ? std::optional(WordComment{whole->begin, whole->end, quoted})
                                          : std::nullopt;
}

} // namespace fl
