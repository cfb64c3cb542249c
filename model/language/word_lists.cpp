// The lists are compiled into the program, and each is parsed when it is first asked for.

#include "model/language/word_lists.h"

#include <QFile>

#include <mutex>

namespace fl {

namespace {

QStringList entriesOf(const char *name, Language language)
{
    QFile file(language == Language::English ? QStringLiteral(":/formalex/words/english.txt")
                                             : QStringLiteral(":/formalex/words/spanish.txt"));
    const QString text = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const qsizetype begin = text.indexOf(QStringLiteral("\n[%1]\n").arg(QLatin1String(name)));
    if (begin < 0)
        qFatal("There is no word list [%s]", name);
    QStringList entries;
    const QString list = text.mid(begin + 1).section(QLatin1String("\n["), 0, 0);
    for (const QString &line : list.split(u'\n').mid(1)) {
        if (!line.startsWith(u'#'))
            entries += line.split(u',', Qt::SkipEmptyParts);
    }
    return entries;
}

} // namespace

void WordList::add(const QString &entry)
{
    Entry added{{}, entry.section(u'=', 1).trimmed()};
    for (const Word &word : splitWords(entry.section(u'=', 0, 0)))
        added.keys += word.key;
    m_longest = std::max(m_longest, count(added.keys));
    std::vector<Entry> &alike = m_entries[added.keys.at(0)];
    alike.insert(
        std::ranges::find_if(alike, [&](const Entry &one) { return one.keys.size() < added.keys.size(); }),
        added);
}

WordList::Match WordList::match(const Words &words, Range range) const
{
    const auto found =
        range.begin < 0 || range.isEmpty() ? m_entries.cend() : m_entries.constFind(words[range.begin].key);
    if (found == m_entries.cend())
        return {};
    for (const Entry &entry : *found) {
        if (count(entry.keys) <= range.size() &&
            std::equal(entry.keys.begin(), entry.keys.end(), words.begin() + range.begin,
                       [](const QString &key, const Word &word) { return key == word.key; }))
            return {count(entry.keys), entry.value};
    }
    return {};
}

WordList::Match WordList::matchBefore(const Words &words, int end) const
{
    for (int begin = std::max(end - m_longest, 0); begin < end; ++begin) {
        if (Match found = match(words, {begin, end}); found.length == end - begin)
            return found;
    }
    return {};
}

bool WordList::occursIn(const Words &words, Range range) const
{
    for (int at = std::max(range.begin, 0); at < range.end; ++at) {
        if (match(words, {at, range.end}))
            return true;
    }
    return false;
}

std::optional<QString> WordList::valueOf(const QString &key) const
{
    const auto found = m_entries.constFind(key);
    return found == m_entries.cend() || found->back().keys.size() > 1 ? std::nullopt
                                                                      : std::optional(found->back().value);
}

const WordList &wordList(const char *name, std::optional<Language> language)
{
    static std::mutex mutex;
    static std::map<std::pair<QByteArray, std::optional<Language>>, WordList> lists;
    const std::scoped_lock lock(mutex);
    const auto [list, isNew] = lists.try_emplace({name, language});
    for (const Language each : {Language::English, Language::Spanish}) {
        for (const QString &entry :
             isNew &&language.value_or(each) == each ? entriesOf(name, each) : QStringList())
            list->second.add(entry);
    }
    return list->second;
}

} // namespace fl
