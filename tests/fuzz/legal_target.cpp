// Whatever the text, each of its words must lie in one sentence or heading, every index and span must be in
// range, and every provision must have a name.

#include "tests/fuzz/legal_target.h"

#include "checker/proofing/proofreading.h"
#include "model/reading/coverage.h"

#include "model/text/provision_names.h"
#include "tests/fuzz/require.h"
#include "tests/support/legal_texts.h"

namespace fl::fuzz {

void legal(const QByteArray &input)
{
    const Import import = importText(QString::fromUtf8(input));
    const Regulation regulation = readRegulation(import.source);
    const LegalText &text = legalTextOf(regulation);
    const auto requireInText = [&text](Span span) {
        require(0 <= span.begin && span.begin <= span.end && span.end <= count(text.text),
                "a span lies in the text");
    };
    const auto requireNamed = [&text](int provision) {
        require(0 <= provision && provision < count(text.provisions) &&
                    !citeProvision(text, provision).isEmpty(),
                "a provision has a name");
    };
    require(test::misplacedCharacter(text) == none, "each word lies in exactly one sentence or heading");
    for (int at = 0; at < count(text.sentences); ++at) {
        requireInText(text.sentences[at].span);
        requireNamed(text.sentences[at].provision);
        require(text.sentences[at].leadIn < at, "a lead-in comes before its items");
    }
    for (const Citation &citation : text.citations) {
        if (citation.outcome == Citation::Outcome::Found)
            requireNamed(citation.target);
    }
    for (const Remark &remark : proofread(regulation)) {
        require(!remark.message.isEmpty() && !remark.passages.empty(), "a remark says what and where");
        for (const TextPassage &passage : remark.passages) {
            requireInText(passage.words);
            requireNamed(passage.provision);
        }
    }
    require(coverageOf(regulation).read == 0, "a text with no FL is unread");
    require(placesInOriginal(text, import.original).size() == text.sentences.size(),
            "each sentence is traced");
}

} // namespace fl::fuzz
