// A sentence holds a norm if it has "shall", "may" or the like, or if some FL encodes it. A statement whose
// words are those of no sentence is taken to encode one sentence of its article, and never more.

#include "model/reading/coverage.h"

#include "model/prose/sources.h"
#include "model/reading/sentences/norms.h"

namespace fl {

namespace {

using Status = Coverage::Status;

std::vector<bool> modalSentences(const LegalText &text)
{
    const Vocabulary vocabulary({}, idiomOf(text.language.value_or(Language::English)));
    std::vector<bool> found;
    for (const Sentence &sentence : text.sentences) {
        const Passage passage(
            vocabulary,
            vocabulary.words(QStringView(text.text).sliced(sentence.span.begin, sentence.span.length())),
            Source::Legal);
        found.push_back(!sentence.isContents && ((sentence.leadIn != none && found[sentence.leadIn]) ||
                                                 hasModal(passage, passage.all())));
    }
    return found;
}

Coverage covered(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    if (text.sentences.empty())
        return {};
    const Sources &sources = sourcesOf(regulation);
    const std::vector<bool> hasModal = modalSentences(text);
    std::vector<int> unplaced = sources.unplaced;
    Coverage coverage{.isForeign = text.isForeign};
    for (int at = 0; at < count(text.sentences); ++at) {
        const int heading = text.provisions[text.sentences[at].provision].heading;
        Status status = sources.encodings[at] == Sources::Encoding::Reviewed     ? Status::Reviewed
                        : sources.encodings[at] == Sources::Encoding::Unreviewed ? Status::Unreviewed
                        : hasModal[at] && !text.sentences[at].isLeadIn           ? Status::Unread
                                                                                 : Status::NoNorm;
        if (status == Status::Unread && heading != none && unplaced[heading]-- > 0)
            status = Status::Reviewed;
        coverage.statuses.push_back(status);
        coverage.norms += status != Status::NoNorm;
        coverage.read += status > Status::Unread;
        coverage.unreviewed += status == Status::Unreviewed;
    }
    return coverage;
}

} // namespace

const Coverage &coverageOf(const Regulation &regulation)
{
    return regulation.derived.get<Coverage>([&regulation] { return covered(regulation); });
}

} // namespace fl
