// A regulation keeps one value of each type, so each language has a type of its own.

#include "views/draft/own_vocabulary.h"

#include "model/reading/sentences/typing.h"

namespace fl {

namespace {

template <Language language>
const Vocabulary &vocabularyIn(const Regulation &regulation)
{
    struct Kept {
        Vocabulary vocabulary;
    };
    return regulation.derived
        .get<Kept>([&regulation] { return Kept{Vocabulary(regulation, idiomOf(language))}; })
        .vocabulary;
}

} // namespace

const Vocabulary &vocabularyOf(const Regulation &regulation, const QString &typed)
{
    return idiomFor(regulation, typed).language() == Language::Spanish
               ? vocabularyIn<Language::Spanish>(regulation)
               : vocabularyIn<Language::English>(regulation);
}

} // namespace fl
