// Every spelling is written out once, and found by its first word.

#include "model/language/cues.h"

#include <QRegularExpression>

namespace fl {

namespace {

void writeOut(const QString &spelling, QStringList &all)
{
    static const QRegularExpression choice(QStringLiteral(R"(\(([^()]*)\)|\[([^\[\]]*)\])"));
    const QRegularExpressionMatch found = choice.match(spelling);
    if (!found.hasMatch()) {
        all += spelling.simplified();
        return;
    }
    const QStringList options = found.hasCaptured(1) ? found.captured(1).split(u'/')
                                                     : QStringList{QString()} + found.captured(2).split(u'/');
    for (const QString &option : options)
        writeOut(QString(spelling).replace(found.capturedStart(), found.capturedLength(), option), all);
}

} // namespace

CueTable::CueTable(const std::vector<Row> &rows, const std::function<Words(QStringView)> &split)
{
    for (const Row &row : rows) {
        QStringList all;
        for (const QString &spelling : QString::fromUtf8(row.spellings).split(u'|'))
            writeOut(spelling, all);
        m_usual.emplace(row.cue, all[0]);
        for (const QString &spelling : all) {
            QStringList keys;
            for (const Word &word : split(spelling))
                keys += word.key;
            if (keys.isEmpty())
                continue;
            m_spellings[keys[0]].push_back({row.cue, keys});
            m_opened[keys[0]].set(static_cast<int>(row.cue));
        }
    }
    for (std::vector<Spelling> &spellings : m_spellings)
        std::ranges::stable_sort(spellings, std::greater(),
                                 [](const Spelling &each) { return each.keys.size(); });
}

int CueTable::match(Cue cue, const Words &words, Range range) const
{
    if (range.isEmpty() || range.begin < 0 || words[range.begin].noCue[static_cast<int>(cue)])
        return 0;
    const auto found = m_spellings.constFind(words[range.begin].key);
    if (found == m_spellings.cend())
        return 0;
    const auto fits = [cue](const QString &key, const Word &word) {
        return word.key == key && (!word.literal || cue >= Cue::Determiner);
    };
    for (const Spelling &spelling : *found) {
        if (spelling.cue == cue && count(spelling.keys) <= range.size() &&
            std::equal(spelling.keys.begin(), spelling.keys.end(), words.begin() + range.begin, fits))
            return count(spelling.keys);
    }
    return 0;
}

bool CueTable::has(Cue cue, const QString &key) const
{
    const auto found = m_spellings.constFind(key);
    return found != m_spellings.cend() && std::ranges::any_of(*found, [cue](const Spelling &each) {
               return each.cue == cue && each.keys.size() == 1;
           });
}

void CueTable::annotate(Word &word) const
{
    word.noCue = ~m_opened.value(word.key);
}

} // namespace fl
