// A text that is too short to tell its language is read in that of the interface.

#include "model/reading/text_reading.h"

#include "model/reading/cutting/cutter.h"

namespace fl::reading {

const std::vector<CutSentence> &cutSentencesOf(const Regulation &regulation)
{
    return regulation.derived.get<std::vector<CutSentence>>([&regulation] {
        const LegalText &text = legalTextOf(regulation);
        return text.isForeign ? std::vector<CutSentence>(text.sentences.size())
                              : cutSentences(text, text.language.value_or(interfaceLanguage()));
    });
}

const TextReading &readingOf(const Regulation &regulation)
{
    return regulation.derived.get<TextReading>([&regulation] {
        constexpr int mostRelated = 12;
        const std::vector<CutSentence> &sentences = cutSentencesOf(regulation);
        WordStock stock(legalTextOf(regulation), sentences);
        std::vector<std::vector<Related>> related = relatedSentences(sentences, stock, mostRelated);
        return TextReading{sentences, std::move(stock), std::move(related)};
    });
}

} // namespace fl::reading
