// The files are sorted by their first field, so they are mapped into memory and searched by halves. Nothing
// is loaded beforehand.

#include "model/language/wordnet.h"

#include "model/ids.h"
#include "model/system/locations.h"

#include <QFile>

#include <array>

namespace fl {

namespace {

class SortedFile
{
public:
    explicit SortedFile(const QString &name) : m_file(locateData("wordnet/" + name))
    {
        if (const uchar *bytes = !m_file.fileName().isEmpty() && m_file.open(QIODevice::ReadOnly)
                                     ? m_file.map(0, m_file.size())
                                     : nullptr)
            m_bytes = {reinterpret_cast<const char *>(bytes), static_cast<size_t>(m_file.size())};
    }

    bool isEmpty() const { return m_bytes.empty(); }

    /// The fields of each line that opens with the prefix.
    std::vector<QByteArrayList> linesOpening(const QByteArray &prefix) const
    {
        const std::string_view wanted(prefix.constData(), prefix.size());
        size_t low = 0;
        for (size_t high = m_bytes.size(); low < high;) {
            const size_t middle = low + (high - low) / 2;
            const size_t begin = middle == 0 ? 0 : m_bytes.rfind('\n', middle - 1) + 1;
            if (lineAt(begin) < wanted)
                low = begin + lineAt(begin).size() + 1;
            else
                high = begin;
        }
        std::vector<QByteArrayList> lines;
        for (; lineAt(low).starts_with(wanted); low += lineAt(low).size() + 1)
            lines.push_back(fieldsAt(low));
        return lines;
    }

    QByteArrayList fieldsAt(size_t begin) const
    {
        const std::string_view line = lineAt(begin).substr(0, lineAt(begin).find('|'));
        return QByteArray(line.data(), count(line)).trimmed().split(' ');
    }

private:
    std::string_view lineAt(size_t begin) const
    {
        return begin >= m_bytes.size() ? std::string_view()
                                       : m_bytes.substr(begin, m_bytes.find('\n', begin) - begin);
    }

    QFile m_file;
    std::string_view m_bytes;
};

struct ClassFiles {
    explicit ClassFiles(const QString &name)
        : index("index." + name), data("data." + name), exceptions(name + ".exc")
    {
    }

    SortedFile index;
    SortedFile data;
    SortedFile exceptions;
};

const ClassFiles &filesOf(WordClass wordClass)
{
    static const std::array<ClassFiles, 4> files{ClassFiles("noun"), ClassFiles("verb"), ClassFiles("adj"),
                                                 ClassFiles("adv")};
    return files[static_cast<int>(wordClass)];
}

QByteArrayList indexEntryOf(const QString &lemma, WordClass wordClass)
{
    const std::vector<QByteArrayList> lines = filesOf(wordClass).index.linesOpening(lemma.toUtf8() + ' ');
    return lemma.isEmpty() || lines.empty() ? QByteArrayList() : lines[0];
}

} // namespace

bool hasWordNet()
{
    return !filesOf(WordClass::Verb).index.isEmpty();
}

QString wordNetLemma(const QString &word, WordClass wordClass)
{
    using Ending = std::pair<QString, QString>;
    static const std::array<std::vector<Ending>, 4> endings{
        {{{"ies", "y"}, {"s", ""}, {"es", ""}, {"men", "man"}},
         {{"ies", "y"}, {"s", ""}, {"es", ""}, {"ed", "e"}, {"ed", ""}, {"ing", "e"}, {"ing", ""}}}};
    QStringList tries;
    for (const QByteArrayList &line : filesOf(wordClass).exceptions.linesOpening(word.toUtf8() + ' '))
        tries += QString::fromUtf8(line.value(1));
    for (const auto &[ending, replacement] : endings[static_cast<int>(wordClass)]) {
        if (word.endsWith(ending) && word.size() > ending.size() + 1 && !word.endsWith(u"ss"))
            tries += word.chopped(ending.size()) + replacement;
    }
    tries += word;
    // "Premises" and "found" are lemmas too, so the commoner reading wins.
    QString best;
    for (const QString &lemma : tries) {
        if (!indexEntryOf(lemma, wordClass).isEmpty() &&
            (best.isEmpty() || wordNetUses(lemma, wordClass) > wordNetUses(best, wordClass)))
            best = lemma;
    }
    return best;
}

int wordNetUses(const QString &lemma, WordClass wordClass)
{
    static const SortedFile counts(QStringLiteral("cntlist.rev"));
    int uses = 0;
    for (const QByteArrayList &line : counts.linesOpening(lemma.toUtf8() + '%')) {
        // 5 is an adjective that is filed under another.
        const int type = line[0].mid(line[0].indexOf('%') + 1, 1).toInt();
        uses += (type == 5 ? 3 : type) == static_cast<int>(wordClass) + 1 ? line.value(2).toInt() : 0;
    }
    return uses;
}

std::vector<Synset> wordNetSenses(const QString &lemma, WordClass wordClass, int most)
{
    const QByteArrayList entry = indexEntryOf(lemma, wordClass);
    const int senses = std::min(entry.value(2).toInt(), count(entry));
    std::vector<Synset> found;
    found.reserve(std::max(std::min(senses, most), 0));
    for (int sense = 0; sense < std::min(senses, most); ++sense)
        found.push_back(wordNetSynset(wordClass, entry[count(entry) - senses + sense].toInt()));
    return found;
}

Synset wordNetSynset(WordClass wordClass, int offset)
{
    const QByteArrayList fields = filesOf(wordClass).data.fieldsAt(offset);
    Synset synset{fields.value(1).toInt()};
    int at = 4;
    for (int left = fields.value(3).toInt(nullptr, 16); left > 0; --left, at += 2)
        synset.words += QString::fromUtf8(fields.value(at)).section(u'(', 0, 0).toLower();
    for (int left = fields.value(at++).toInt(); left > 0 && at + 3 < count(fields); --left, at += 4) {
        const auto letter = QByteArray("nvars").indexOf(fields[at + 2]);
        synset.pointers.push_back({fields[at], static_cast<WordClass>(letter < 0 || letter > 3 ? 2 : letter),
                                   fields[at + 1].toInt(), fields[at + 3].left(2).toInt(nullptr, 16),
                                   fields[at + 3].mid(2).toInt(nullptr, 16)});
    }
    return synset;
}

} // namespace fl
