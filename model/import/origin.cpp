// The import changes spaces, hyphens and line ends, but no letter or digit, and keeps them in order. So each
// sentence is looked for by those alone, from where the one before it ended.

#include "model/import/origin.h"

namespace fl {

namespace {

bool isLetterOrDigit(QChar c)
{
    return c.isLetterOrNumber() || c.isSurrogate();
}

QString lettersOf(QString text)
{
    return text.removeIf(std::not_fn(isLetterOrDigit));
}

class Tracer
{
public:
    explicit Tracer(const Original &original) : m_paragraphs(original.paragraphs)
    {
        for (const Paragraph &paragraph : m_paragraphs) {
            m_starts.push_back(count(m_letters));
            m_letters += paragraph.role == ParagraphRole::Remark ? QString() : lettersOf(paragraph.text);
        }
    }

    std::optional<OriginalPlace> find(const QString &sentence)
    {
        constexpr int near = 20000;
        const QString letters = lettersOf(sentence);
        if (letters.isEmpty())
            return std::nullopt;
        qsizetype at = QStringView(m_letters).mid(m_next, near + letters.size()).indexOf(letters);
        at += at < 0 ? 0 : m_next;
        // A note stands elsewhere in the file than in the draft.
        const bool isInOrder = at >= 0;
        if (!isInOrder && (m_farSearches -= m_letters.size()) > 0)
            at = m_letters.indexOf(letters);
        if (at < 0)
            return std::nullopt;
        const int end = static_cast<int>(at + letters.size());
        m_next = isInOrder || m_wasFar ? end : m_next;
        m_wasFar = !isInOrder;
        OriginalPlace place{pointAt(static_cast<int>(at)), pointAt(end - 1)};
        ++place.end.offset;
        return place;
    }

private:
    OriginalPoint pointAt(int letter)
    {
        const int index = static_cast<int>(std::ranges::upper_bound(m_starts, letter) - m_starts.begin()) - 1;
        // Going on from the last point keeps a paragraph of many sentences from being counted again for each.
        if (index != m_paragraph || letter < m_letter)
            std::tie(m_paragraph, m_letter, m_offset) = std::tuple(index, m_starts[index], 0);
        const QString &text = m_paragraphs[index].text;
        for (; m_letter < letter || !isLetterOrDigit(text[m_offset]); ++m_offset)
            m_letter += isLetterOrDigit(text[m_offset]) ? 1 : 0;
        return {m_paragraphs[index].origin, m_offset};
    }

    const Lines &m_paragraphs;
    QString m_letters;
    /// For each paragraph, where its letters start.
    std::vector<int> m_starts;
    int m_next = 0;
    bool m_wasFar = false;
    /// How many more letters may be searched out of order.
    qsizetype m_farSearches = 1'000'000'000;
    int m_paragraph = none;
    int m_letter = 0;
    int m_offset = 0;
};

} // namespace

std::vector<std::optional<OriginalPlace>> placesInOriginal(const LegalText &text, const Original &original)
{
    Tracer tracer(original);
    std::vector<std::optional<OriginalPlace>> places;
    places.reserve(text.sentences.size());
    for (const Sentence &sentence : text.sentences)
        places.push_back(tracer.find(text.text.mid(sentence.span.begin, sentence.span.length())));
    return places;
}

} // namespace fl
