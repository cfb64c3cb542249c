// The lists are compiled into the program, and each is parsed when it is first asked for.

#include "model/language/word_lists.h"

#include <QFile>

#include <mutex>

namespace fl {

namespace {

QString textOfLists(Language language)
{
    QString text;
    for (const char *part : {"", "-norms", "-senses"}) {
        QFile file(QStringLiteral(":/formalex/words/%1%2.txt")
                       .arg(QLatin1String(language == Language::English ? "english" : "spanish"),
                            QLatin1String(part)));
        text += file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }
    return text;
}

/// "is|are not? bound" stands for four phrases.
QStringList spellingsOf(const QString &entry)
{
    QStringList spellings{QString()};
    for (const QString &word : entry.split(u' ', Qt::SkipEmptyParts)) {
        const bool isOptional = word.size() > 1 && word.endsWith(u'?');
        QStringList longer = isOptional ? spellings : QStringList();
        for (const QString &choice : word.chopped(isOptional ? 1 : 0).split(u'|', Qt::SkipEmptyParts)) {
            for (const QString &start : std::as_const(spellings))
                longer += start + u' ' + choice;
        }
        spellings = longer;
    }
    return spellings;
}

} // namespace

QStringList linesOfList(const char *name, Language language)
{
    static const std::array texts{textOfLists(Language::English), textOfLists(Language::Spanish)};
    const QString &text = texts[language == Language::English ? 0 : 1];
    const qsizetype begin = text.indexOf(QStringLiteral("\n[%1]\n").arg(QLatin1String(name)));
    if (begin < 0)
        qFatal("There is no word list [%s]", name);
    const qsizetype end = text.indexOf(QLatin1String("\n["), begin + 1);
    QStringList lines = text.mid(begin, end < 0 ? end : end - begin).split(u'\n', Qt::SkipEmptyParts).mid(1);
    lines.removeIf([](const QString &line) { return line.startsWith(u'#'); });
    return lines;
}

void WordList::add(const QString &entry)
{
    for (const QString &spelling : spellingsOf(entry.section(u'=', 0, 0))) {
        Entry added{{}, entry.section(u'=', 1).trimmed()};
        for (const Word &word : splitWords(spelling))
            added.keys += word.key;
        m_longest = std::max(m_longest, count(added.keys));
        std::vector<Entry> &alike = m_entries[added.keys.at(0)];
        alike.insert(std::ranges::find_if(
                         alike, [&](const Entry &one) { return one.keys.size() < added.keys.size(); }),
                     added);
    }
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
        if (!isNew || language.value_or(each) != each)
            continue;
        for (const QString &line : linesOfList(name, each)) {
            // "duty: must, shall" gives each entry of its line that value.
            const qsizetype colon = line.indexOf(u": ");
            for (const QString &entry : line.mid(colon + 1).split(u',', Qt::SkipEmptyParts))
                list->second.add(colon < 0 ? entry : entry + u'=' + line.left(colon));
        }
    }
    return list->second;
}

} // namespace fl
