// A run's own tags are taken out, and written again around each stretch of its children. The children that
// are no text stay in place, so a text box in one can be edited too.

#include "model/redline/run_splitting.h"

#include <set>

namespace fl {

RunSplitter::Content &RunSplitter::contentOf(int element)
{
    const auto [entry, isNew] = m_contents.try_emplace(element);
    Content &content = entry->second;
    if (isNew) {
        content.text = m_part[element].name == u"t" ? m_part.characters(element) : QString();
        content.length = std::max(count(content.text), 1);
        content.isRemoved.resize(content.length);
    }
    return content;
}

int RunSplitter::lengthOf(int element)
{
    return contentOf(element).length;
}

void RunSplitter::remove(int element, Span span)
{
    std::fill_n(contentOf(element).isRemoved.begin() + span.begin, span.length(), true);
}

bool RunSplitter::isRemovedWhole(int element) const
{
    const auto found = m_contents.find(element);
    return found != m_contents.end() && !contains(found->second.isRemoved, false);
}

void RunSplitter::finish()
{
    std::set<int> runs;
    for (const auto &[element, content] : m_contents)
        runs.insert(m_part[element].parent);
    for (const int run : runs)
        split(run);
}

void RunSplitter::split(int run)
{
    const int look = m_part[run + 1].name == u"rPr" ? run + 1 : none;
    const Span opening{m_part[run].whole.begin,
                       look == none ? m_part[run].content.begin : m_part[look].whole.end};
    m_run = run;
    m_opening = m_part.source(opening);
    m_part.replace(opening, {});
    for (const int child : m_part.children(run)) {
        if (child == look)
            continue;
        const Span whole = m_part[child].whole;
        const auto found = m_contents.find(child);
        if (found == m_contents.end()) {
            m_part.insert(whole.begin, open(false));
        } else if (const Content &content = found->second; !content.text.isEmpty()) {
            splitText(child, content);
        } else {
            m_part.insert(whole.begin, marksAt(content, 0));
            m_part.insert(whole.begin, open(content.isRemoved[0]));
            if (content.isRemoved[0] && m_part[child].name == u"instrText")
                m_part.replace(whole, m_markup.text("delInstrText", m_part.characters(child)));
            m_part.insert(whole.end, marksAt(content, 1));
        }
    }
    m_part.replace({m_part[run].content.end, m_part[run].whole.end}, close());
}

void RunSplitter::splitText(int element, const Content &content)
{
    QString xml;
    for (int begin = 0, end = 1; begin < content.length; begin = end++) {
        const bool isRemoved = content.isRemoved[begin];
        while (end < content.length && content.isRemoved[end] == isRemoved && !content.cuts.contains(end))
            ++end;
        xml += marksAt(content, begin);
        xml += open(isRemoved);
        xml += m_markup.text(isRemoved ? "delText" : "t", content.text.mid(begin, end - begin));
    }
    m_part.replace(m_part[element].whole, xml + marksAt(content, content.length));
}

QString RunSplitter::marksAt(const Content &content, int offset)
{
    const auto found = content.cuts.find(offset);
    if (found == content.cuts.end())
        return {};
    const Cut &cut = found->second;
    QString xml = close() + cut.commentEnds;
    // One author's insertion cannot stand in another's, so that one is parted around it.
    const XmlElement &outer = m_part[m_part[m_run].parent];
    if (!cut.insertions.isEmpty() && (outer.name == u"ins" || outer.name == u"moveTo"))
        xml += m_part.source({outer.content.end, outer.whole.end}) + cut.insertions +
               m_signer.withNewIds(m_part.source({outer.whole.begin, outer.content.begin}));
    else
        xml += cut.insertions;
    return xml + cut.commentStarts;
}

QString RunSplitter::open(bool isDeleted)
{
    const Open wanted = isDeleted ? Open::DeletedRun : Open::Run;
    if (m_open == wanted)
        return {};
    QString xml = close();
    if (isDeleted)
        xml += m_markup.start("del", WordMarkup::signature(m_signer.nextId(), m_signer));
    m_open = wanted;
    // The properties may hold a tracked change of formatting, which has an id.
    return xml + std::exchange(m_opening, m_signer.withNewIds(m_opening));
}

QString RunSplitter::close()
{
    const Open was = std::exchange(m_open, Open::Nothing);
    if (was == Open::Nothing)
        return {};
    const QString end = m_part.source({m_part[m_run].content.end, m_part[m_run].whole.end});
    return was == Open::DeletedRun ? end + m_markup.end("del") : end;
}

} // namespace fl
