// A dictionary takes a twentieth of a second to load, so each is loaded when it is first needed, and kept.

#include "model/language/dictionary.h"

#include "model/system/locations.h"

#include <QFile>

#include <hunspell.hxx>

#include <mutex>

namespace fl {

namespace {

std::mutex dictionaryMutex;
std::map<Language, std::unique_ptr<Hunspell>> dictionaries;

std::unique_ptr<Hunspell> loadedDictionary(Language language)
{
    const QString name = QLatin1String(language == Language::English ? "hunspell/en_US" : "hunspell/es_ES");
    const QString words = locateData(name + ".dic");
    const QString affixes = words.chopped(std::min<qsizetype>(words.size(), 3)) + "aff";
    if (words.isEmpty() || !QFile::exists(affixes))
        return nullptr;
    return std::make_unique<Hunspell>(QFile::encodeName(affixes).constData(),
                                      QFile::encodeName(words).constData());
}

/// `look` gets the dictionary, and the word in its encoding.
template <typename Look>
auto lookUp(const QString &word, Language language, Look look)
    -> std::optional<std::invoke_result_t<Look, Hunspell &, const std::string &>>
{
    const std::scoped_lock lock(dictionaryMutex);
    if (!dictionaries.contains(language))
        dictionaries[language] = loadedDictionary(language);
    Hunspell *dictionary = dictionaries[language].get();
    if (dictionary == nullptr)
        return std::nullopt;
    const QString lower = word.toLower();
    return look(
        *dictionary,
        (dictionary->get_dict_encoding() == "UTF-8" ? lower.toUtf8() : lower.toLatin1()).toStdString());
}

} // namespace

std::optional<bool> isCommonWord(const QString &word, Language language)
{
    return lookUp(word, language,
                  [](Hunspell &dictionary, const std::string &bytes) { return dictionary.spell(bytes); });
}

QStringList dictionaryStems(const QString &word, Language language)
{
    const auto stemsOf = [](Hunspell &dictionary, const std::string &bytes) {
        QStringList stems;
        for (const std::string &stem : dictionary.stem(bytes))
            stems += dictionary.get_dict_encoding() == "UTF-8" ? QString::fromStdString(stem)
                                                               : QString::fromLatin1(stem.c_str());
        return stems;
    };
    return lookUp(word, language, stemsOf).value_or(QStringList());
}

} // namespace fl
