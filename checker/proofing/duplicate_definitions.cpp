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
    // "In this Part" may open the sentence, its list or its article.
    std::vector<int> openings{text.provisions[text.articleAround(own)].sentences.begin};
    for (int at = definition.sentence; at != none; at = text.sentences[at].leadIn)
        openings.insert(openings.end() - 1, at);
    for (const int sentence : openings) {
        for (const Citation &citation : inSentence(text.citations, sentence)) {
            const Words before =
                text.wordsOf({std::max(text.sentences[sentence].span.begin, citation.span.begin - 40),
                              citation.span.begin});
            if (local.matchBefore(before, count(before)))
                return citation.outcome != Citation::Outcome::Found ? own
                       : citation.steps[0].level == CitationStep::Level::Paragraph
                           ? text.sentences[sentence].provision
                           : citation.target;
        }
    }
    int scope = own;
    while (text.provisions[scope].kind > Provision::Kind::Annex)
        scope = text.provisions[scope].parent;
    return scope;
}

/// For each provision, how often the articles before it have begun again from 1, as in a file of several
/// agreements.
std::vector<int> restartsBefore(const LegalText &text)
{
    std::vector<int> restarts;
    int seen = 0;
    for (const Provision &provision : text.provisions) {
        const bool hasPrevious = provision.kind == Provision::Kind::Article && provision.previous != none;
        seen += hasPrevious && succession(text.provisions[provision.previous].label, provision.label) ==
                                   Succession::Restart
                    ? 1
                    : 0;
        restarts.push_back(seen);
    }
    return restarts;
}

} // namespace

std::vector<Remark> duplicateDefinitions(const LegalText &text)
{
    const std::vector<int> restarts = restartsBefore(text);
    std::vector<Remark> remarks;
    for (const DefinedTerm &term : text.terms) {
        std::map<std::pair<int, int>, std::vector<TextPassage>> byScope;
        for (const int index : term.definitions.size() > 1 ? term.definitions : std::vector<int>()) {
            const Definition &definition = text.definitions[index];
            if (definition.form > Definition::Form::Aside ||
                text.text[definition.span.begin].isUpper() != term.name[0].isUpper())
                continue;
            const TextPassage own = passageAt(text, definition.sentence, definition.span);
            std::vector<TextPassage> &passages =
                byScope[{scopeOf(text, definition), restarts[own.provision]}];
            // A name in brackets is often defined in full later on, and that is no second meaning.
            if (passages.empty() ? definition.form == Definition::Form::Stated
                                 : passages.back().sentence != own.sentence)
                passages.push_back(own);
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
