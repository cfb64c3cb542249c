// Stems are Snowball's. They only ever match wordings: what a file means never depends on them.

#include "model/language/idiom.h"

#include "model/language/english/english.h"
#include "model/language/spanish/spanish.h"

#include <QLocale>
#include <QRegularExpression>
#include <libstemmer.h>

namespace fl {

namespace {

QStringList entries(const char *table)
{
    return QString::fromUtf8(table).split(u' ', Qt::SkipEmptyParts);
}

} // namespace

Idiom::Idiom(const Lexicon &lexicon, Words (*split)(QStringView, int))
    : m_language(lexicon.language), m_frames(lexicon.frames), m_split(split),
      m_cues(lexicon.cues, [split](QStringView text) { return split(text, 0); })
{
    for (const QString &entry : entries(lexicon.derivations))
        m_derivations.insert(plainStem(entry.section(u'=', 0, 0)), plainStem(entry.section(u'=', 1)));
}

void Idiom::learn(const QStringList &verbs)
{
    for (const QString &verb : verbs)
        addForms(verb, m_verbs);
}

Words Idiom::words(QStringView text, int offset, const VerbForms &more) const
{
    Words words = m_split(text, offset);
    for (Word &word : words) {
        m_cues.annotate(word);
        word.verb = m_verbs.value(word.key);
        if (word.verb.forms == 0)
            word.verb = more.value(word.key);
    }
    return words;
}

QString Idiom::plainStem(const QString &word) const
{
    using Stemmer = std::unique_ptr<sb_stemmer, void (*)(sb_stemmer *)>;
    thread_local const std::array<Stemmer, 2> stemmers{
        Stemmer(sb_stemmer_new("english", "UTF_8"), sb_stemmer_delete),
        Stemmer(sb_stemmer_new("spanish", "UTF_8"), sb_stemmer_delete)};
    sb_stemmer *stemmer = stemmers[static_cast<int>(m_language)].get();
    const QByteArray bytes = word.toLower().toUtf8();
    const sb_symbol *stem =
        stemmer == nullptr
            ? nullptr
            : sb_stemmer_stem(stemmer, reinterpret_cast<const sb_symbol *>(bytes.constData()), count(bytes));
    if (stem == nullptr)
        throw std::bad_alloc();
    return folded(QString::fromUtf8(reinterpret_cast<const char *>(stem), sb_stemmer_length(stemmer)));
}

QString Idiom::stem(const QString &word) const
{
    static const QRegularExpression british(QStringLiteral("(?<=...)is(?=(e|es|ed|ing|ations?)$)"));
    const bool respell = m_language == Language::English && word.contains(u"is");
    const QString plain = plainStem(respell ? QString(word).replace(british, QStringLiteral("iz")) : word);
    return m_derivations.value(plain, plain);
}

QString Idiom::joined(QStringList items, Junction junction) const
{
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    return items.join(u", ") + u' ' + conjunction(junction, folded(last)) + u' ' + last;
}

QString Idiom::number(std::int64_t value) const
{
    // Spanish groups no number of four digits. Qt 6.4's own locale makes "1000.000" of a million.
    QString grouped = QLocale(QLocale::English).toString(static_cast<qlonglong>(value));
    if (m_language == Language::English)
        return grouped;
    return std::abs(value) < 10000 ? grouped.remove(u',') : grouped.replace(u',', u'.');
}

QString Idiom::number(Decimal value) const
{
    const QString written = value.text();
    QString decimals = written.section(u'.', 1);
    // Much of the Spanish-speaking world reads "1,125" as a thousand and more.
    if (m_language == Language::Spanish && decimals.size() == 3)
        decimals += u'0';
    const QString whole = QLatin1String(value.digits < 0 ? "-" : "") +
                          number(std::abs(written.section(u'.', 0, 0).toLongLong()));
    return decimals.isEmpty() ? whole : whole + (m_language == Language::English ? u'.' : u',') + decimals;
}

QString Idiom::term(const Duration &term) const
{
    return number(term.figure()) + u' ' +
           QString::fromUtf8(
               m_frames.units[static_cast<int>(term.unit)][term.number == 1 && term.places == 0 ? 0 : 1]);
}

const Idiom &idiomOf(Language language)
{
    return language == Language::Spanish ? spanish() : english();
}

std::optional<Language> languageOfText(QStringView text)
{
    static const QSet<QString> english{"the", "of", "and", "shall", "must", "may", "to",
                                       "is",  "or", "not", "if",    "an",   "in",  "be"};
    static const QSet<QString> spanish{"el", "la",   "de",    "los", "las", "que", "del",    "y",    "se",
                                       "en", "debe", "puede", "un",  "una", "al",  "debera", "podra"};
    int lead = 0;
    for (const Word &word : splitWords(text.left(400)))
        lead += int(english.contains(word.key)) - int(spanish.contains(word.key));
    return lead == 0 ? std::nullopt : std::optional(lead > 0 ? Language::English : Language::Spanish);
}

} // namespace fl
