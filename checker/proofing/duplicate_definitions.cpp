// A definition for one section, or in another annex, stands apart. One that only points to the other is no
// second one.

#include "checker/proofing/duplicate_definitions.h"

#include "checker/proofing/pointing.h"
#include "model/language/word_lists.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

/// The provision in which a definition holds.
int scopeOf(const LegalText &text, const Definition &definition)
{
    static const WordList &local = wordList("for this provision");
    const int own = text.sentences[definition.sentence].provision;
    const Words words = splitWords(text.wholeSentence(definition.sentence));
    for (int at = 0; at < count(words); ++at) {
        const int next = at + local.match(words, at).length;
        if (next > at && next < count(words) && stepNamed(words[next].key) &&
            !wordList("documents").has(words[next].key))
            return own;
    }
    int scope = own;
    while (text.provisions[scope].kind > Provision::Kind::Annex)
        scope = text.provisions[scope].parent;
    return scope;
}

} // namespace

std::vector<Remark> duplicateDefinitions(const LegalText &text)
{
    std::vector<Remark> remarks;
    for (const DefinedTerm &term : text.terms) {
        std::map<int, std::vector<TextPassage>> byScope;
        for (const int index : term.definitions.size() > 1 ? term.definitions : std::vector<int>()) {
            const Definition &definition = text.definitions[index];
            if (definition.form != Definition::Form::Stated ||
                text.text[definition.span.begin].isUpper() != term.name[0].isUpper())
                continue;
            std::vector<TextPassage> &passages = byScope[scopeOf(text, definition)];
            if (passages.empty() || passages.back().sentence != definition.sentence)
                passages.push_back(passageAt(text, definition.sentence, definition.span));
        }
        for (auto &[scope, passages] : byScope) {
            if (passages.size() < 2)
                continue;
            std::swap(passages[0], passages[1]);
            const QString message =
                passages[0].provision == passages[1].provision
                    ? Tr::tr("%1 defines “%2” twice.").arg(citedFirst(text, passages[0].provision), term.name)
                    : Tr::tr("%1 defines “%2”, which %3 has defined already.")
                          .arg(citedFirst(text, passages[0].provision), term.name,
                               citeProvision(text, passages[1].provision));
            remarks.push_back({RemarkKind::DuplicateDefinition, term.name, message, std::move(passages)});
        }
    }
    return remarks;
}

} // namespace fl
