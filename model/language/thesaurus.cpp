// The file names its encoding on its first line. Each entry is a line `word|N`, and then N lines of senses.

#include "model/language/thesaurus.h"

#include "model/ids.h"
#include "model/system/locations.h"

#include <QFile>
#include <QHash>

namespace fl {

namespace {

struct ThesaurusFile {
    ThesaurusFile()
    {
        const QString path = locateData("mythes/th_es_ES_v2.dat");
        if (QFile file(path); !path.isEmpty() && file.open(QIODevice::ReadOnly)) {
            const QByteArray bytes = file.readAll();
            text = bytes.startsWith("UTF-8") ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
        }
        QStringView word;
        int left = 0;
        for (const QStringView line : QStringView(text).tokenize(u'\n')) {
            const qsizetype bar = line.indexOf(u'|');
            if (left-- > 0) {
                senses.insert(word, line.sliced(bar + 1));
            } else if (bar > 0) {
                word = line.first(bar);
                left = line.sliced(bar + 1).toInt();
            }
        }
    }

    QString text;
    QMultiHash<QStringView, QStringView> senses;
};

const ThesaurusFile &thesaurusFile()
{
    static const ThesaurusFile file;
    return file;
}

} // namespace

bool hasSpanishThesaurus()
{
    return !thesaurusFile().text.isEmpty();
}

QStringList spanishSynonyms(const QString &lemma)
{
    QStringList synonyms;
    for (const QStringView sense : thesaurusFile().senses.values(lemma)) {
        for (const QStringView word : sense.tokenize(u'|')) {
            if (!word.contains(u' '))
                synonyms += word.trimmed().toString();
        }
    }
    return synonyms;
}

} // namespace fl
