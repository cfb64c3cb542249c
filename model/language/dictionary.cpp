// A dictionary takes a twentieth of a second to load, so each is loaded when it is first needed, and kept.

#include "model/language/dictionary.h"

#include <QFile>
#include <QStandardPaths>

#include <hunspell.hxx>

#include <mutex>

namespace fl {

namespace {

std::unique_ptr<Hunspell> loadedDictionary(Language language)
{
    const QString name = QLatin1String(language == Language::English ? "hunspell/en_US" : "hunspell/es_ES");
    const QString words = QStandardPaths::locate(QStandardPaths::GenericDataLocation, name + ".dic");
    const QString affixes = words.chopped(std::min<qsizetype>(words.size(), 3)) + "aff";
    if (words.isEmpty() || !QFile::exists(affixes))
        return nullptr;
    return std::make_unique<Hunspell>(QFile::encodeName(affixes).constData(),
                                      QFile::encodeName(words).constData());
}

} // namespace

std::optional<bool> isCommonWord(const QString &word, Language language)
{
    static std::mutex mutex;
    static std::map<Language, std::unique_ptr<Hunspell>> dictionaries;
    const std::scoped_lock lock(mutex);
    if (!dictionaries.contains(language))
        dictionaries[language] = loadedDictionary(language);
    Hunspell *dictionary = dictionaries[language].get();
    if (dictionary == nullptr)
        return std::nullopt;
    const QString lower = word.toLower();
    return dictionary->spell(
        (dictionary->get_dict_encoding() == "UTF-8" ? lower.toUtf8() : lower.toLatin1()).toStdString());
}

} // namespace fl
