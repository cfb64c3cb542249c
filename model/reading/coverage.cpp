// A sentence holds a norm if the reader finds one in it, or if some FL encodes it. A statement whose
// words are those of no sentence is taken to encode one sentence of its article, and never more.

#include "model/reading/coverage.h"

#include "model/prose/sources.h"
#include "model/reading/text_reading.h"

namespace fl {

namespace {

using Status = Coverage::Status;

Coverage covered(const Regulation &regulation)
{
    const LegalText &text = legalTextOf(regulation);
    if (text.sentences.empty())
        return {};
    const Sources &sources = sourcesOf(regulation);
    const std::vector<reading::CutSentence> &cut = reading::cutSentencesOf(regulation);
    std::vector<int> unplaced = sources.unplaced;
    Coverage coverage{.isForeign = text.isForeign};
    if (text.language && !text.isForeign)
        coverage.missingPackages = missingDictionaries(*text.language);
    for (int at = 0; at < count(text.sentences); ++at) {
        const int heading = text.provisions[text.sentences[at].provision].heading;
        Status status = sources.encodings[at] == Sources::Encoding::Reviewed     ? Status::Reviewed
                        : sources.encodings[at] == Sources::Encoding::Unreviewed ? Status::Unreviewed
                        : cut[at].status != reading::CutSentence::Status::NoNorm ? Status::Unread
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
