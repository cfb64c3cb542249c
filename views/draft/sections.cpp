// Finds headings line by line with the lexer alone, so errors in the FL do not disturb the sections.

#include "views/draft/sections.h"

#include "model/text/captions.h"
#include "model/tr.h"

namespace fl {

namespace {

std::optional<Section> readHeading(QStringView line)
{
    const auto starts = [word = line.trimmed()](const char *keyword) {
        return word.startsWith(QLatin1String(keyword), Qt::CaseInsensitive);
    };
    Section section;
    if (starts("article"))
        section.kind = SectionKind::Article;
    else if (starts("chapter"))
        section.kind = SectionKind::Chapter;
    else if (starts("regulation"))
        section.kind = SectionKind::Regulation;
    else
        return {};

    const std::vector<Token> tokens = tokenize(line);
    if (tokens.empty() || tokens[0].kind != TokenKind::Heading)
        return {};
    const QStringView words = slice(line, tokens[0].span).trimmed();
    const auto *const gap = std::find_if(words.begin(), words.end(), [](QChar c) { return !c.isLetter(); });
    section.number = QStringView(gap, words.end()).trimmed().toString();
    if (tokens.size() > 1 && tokens[1].kind == TokenKind::String)
        section.title = unquoted(slice(line, tokens[1].span));
    return section;
}

std::vector<Section> scan(const QString &text, Span range, int held)
{
    std::vector<Section> found;
    for (int at = range.begin; at < range.end;) {
        const Span line = lineAround(text, at);
        std::optional<Section> heading;
        if (at == range.begin || !line.covers(held))
            heading = readHeading(slice(text, line));
        if (heading || found.empty()) {
            found.push_back(heading.value_or(Section{}));
            found.back().extent.begin = at;
        }
        at = std::min(line.end + 1, range.end);
        found.back().extent.end = at;
    }
    return found;
}

bool sameHeading(const Section &a, const Section &b)
{
    return a.kind == b.kind && a.number == b.number && a.title == b.title;
}

} // namespace

bool Section::isLabelled() const
{
    return kind == SectionKind::Chapter && startsWithLabel(title, number.section(u' ', 0, 0));
}

QString Section::name() const
{
    switch (kind) {
    case SectionKind::Preamble:
        return Tr::tr("Start of the file");
    case SectionKind::Regulation:
        return title.isEmpty() ? Tr::tr("Untitled regulation") : QString();
    case SectionKind::Chapter:
        return Tr::tr("Chapter %1").arg(number).trimmed();
    case SectionKind::Article:
        break;
    }
    return cited.isEmpty() ? Tr::tr("Article %1").arg(number).trimmed() : cited;
}

QString Section::caption() const
{
    return isLabelled() ? title : QString(name() + QLatin1String("  ") + title).trimmed();
}

void Sections::reset(const QString &text)
{
    m_names.clear();
    m_sections = scan(text, {0, count(text)}, none);
    if (m_sections.empty())
        m_sections.emplace_back();
    for (Section &section : m_sections)
        section.id = m_nextId++;
    ++m_generation;
}

void Sections::update(const QString &text, const Shift &shift, int held)
{
    // A damaged heading hands its text to the section before, so that one is rescanned too.
    const int first = std::max(indexAt(shift.removed.begin) - 1, 0);
    const int last = indexAt(shift.removed.end);
    const Span range{m_sections[first].extent.begin, m_sections[last].extent.end + shift.growth()};
    std::vector<Section> fresh = scan(text, range, held);
    if (fresh.empty() && text.isEmpty())
        fresh.emplace_back();

    const auto old = m_sections.begin() + first;
    const int replaced = last - first + 1;
    if (!std::equal(fresh.begin(), fresh.end(), old, old + replaced, sameHeading))
        ++m_generation;
    int titles = static_cast<int>(
        std::ranges::count(m_sections.begin(), old, SectionKind::Regulation, &Section::kind));
    for (int i = 0; i < count(fresh); ++i) {
        titles += fresh[i].kind == SectionKind::Regulation ? 1 : 0;
        fresh[i].id = i < replaced ? old[i].id : m_nextId++;
        fresh[i].cited = m_names.value({titles, fresh[i].number});
    }
    for (auto later = old + replaced; later != m_sections.end(); ++later)
        later->extent = {later->extent.begin + shift.growth(), later->extent.end + shift.growth()};

    if (count(fresh) == replaced)
        std::move(fresh.begin(), fresh.end(), old);
    else
        m_sections.insert(m_sections.erase(old, old + replaced), fresh.begin(), fresh.end());
}

bool Sections::nameArticles(ArticleNames names)
{
    m_names = std::move(names);
    bool hasChanged = false;
    int titles = 0;
    for (Section &section : m_sections) {
        const QString before = section.name();
        titles += section.kind == SectionKind::Regulation ? 1 : 0;
        section.cited = m_names.value({titles, section.number});
        hasChanged = hasChanged || section.name() != before;
    }
    m_generation += hasChanged ? 1 : 0;
    return hasChanged;
}

int Sections::indexAt(int offset) const
{
    const auto after = std::partition_point(
        begin(), end(), [offset](const Section &section) { return section.extent.begin <= offset; });
    return std::max(static_cast<int>(after - begin()) - 1, 0);
}

int Sections::indexOf(int id) const
{
    const auto found =
        std::find_if(begin(), end(), [id](const Section &section) { return section.id == id; });
    return found == end() ? none : static_cast<int>(found - begin());
}

bool Sections::hasArticles() const
{
    return std::any_of(begin(), end(), [](const Section &s) { return s.kind == SectionKind::Article; });
}

bool isEncoded(const QString &text, const Section &section)
{
    int at = section.extent.begin;
    if (section.kind != SectionKind::Preamble)
        at = lineAround(text, at).end + 1;
    return at < section.extent.end && holdsStatement(slice(text, {at, section.extent.end}));
}

TokenKind firstTokenOf(QStringView line)
{
    const std::vector<Token> tokens = tokenize(line);
    return tokens.empty() ? TokenKind::End : tokens[0].kind;
}

} // namespace fl
