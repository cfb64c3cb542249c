// The text is proofread before it is checked, since that is quick, and its remarks can be shown meanwhile.

#include "checker/review/review.h"

#include "checker/checks/mends/folding.h"
#include "checker/proofing/proofreading.h"
#include "checker/results/verdict.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl {

namespace {

std::vector<int> termsIn(const Proviso &proviso)
{
    std::vector<int> terms;
    for (const std::vector<Circumstance> &circumstances : proviso) {
        for (const Circumstance &circumstance : circumstances) {
            if (circumstance.term.number > 0)
                terms.push_back(circumstance.term.number);
        }
    }
    return terms;
}

void addNorms(const Norm &norm, const QStringList &conditions, std::vector<ReadNorm> &norms)
{
    for (const Deed &deed : norm.kind == Norm::Kind::Question ? std::vector<Deed>() : norm.deeds) {
        ReadNorm read{norm.kind, deed.party.noun,
                      QString(deed.predicate.verb + u' ' + deed.predicate.rest).simplified(), conditions};
        if (norm.timing == Timing::Within || norm.timing == Timing::For)
            read.figures.push_back(norm.term.number);
        if (deed.amount)
            read.figures.push_back(deed.amount->number.digits);
        for (const std::vector<Proviso> *provisos : {&norm.when, &norm.unless}) {
            for (const Proviso &proviso : *provisos)
                append(read.figures, termsIn(proviso));
        }
        norms.push_back(std::move(read));
    }
    for (const Norm &penalty : norm.otherwise)
        addNorms(penalty, conditions, norms);
}

/// `draft` is the text that the suggestion was made for.
std::vector<ReadSentence> sentencesOf(const Suggestion &suggestion, const LegalText &draft,
                                      const Coverage &coverage)
{
    using Status = ReadSentence::Status;
    std::vector<ReadSentence> sentences;
    sentences.reserve(coverage.statuses.size());
    for (const Coverage::Status status : coverage.statuses)
        sentences.push_back({status == Coverage::Status::NoNorm   ? Status::NoNorm
                             : status == Coverage::Status::Unread ? Status::Unread
                                                                  : Status::Read});
    for (const ArticleOutcome &article : suggestion.articles) {
        for (const SentenceOutcome &part : article.sentences) {
            ReadSentence &sentence = sentences[part.source];
            if (sentence.status < Status::PartlyRead)
                continue;
            QStringList conditions;
            for (const Piece &piece : part.pieces) {
                if (piece.role == Piece::Role::Condition)
                    conditions += draft.quote(piece.span);
                else if (piece.role == Piece::Role::LeftOut)
                    sentence.status = Status::PartlyRead;
            }
            for (const Norm &norm : part.norms)
                addNorms(norm, conditions, sentence.norms);
        }
    }
    return sentences;
}

} // namespace

CheckResult checkAndProofread(const std::shared_ptr<const Regulation> &regulation,
                              const CheckOptions &options, const CheckObserver &observer,
                              const Cancellation &cancelled, const std::shared_ptr<Memory> &memory)
{
    if (hasErrors(regulation->diagnostics))
        return {regulation->diagnostics};
    if (observer.progress && !regulation->legalLines.empty())
        observer.progress({Tr::tr("Proofreading the text")});
    const std::vector<Remark> remarks = proofread(*regulation);
    // Whoever shows the verdict will ask for this, perhaps on a thread that must not wait.
    coverageOf(*regulation);
    CheckObserver watching = observer;
    if (observer.partial) {
        watching.partial = [&](Report report) {
            report.remarks = remarks;
            observer.partial(report);
        };
    }
    const std::shared_ptr<Memory> used = memory ? memory : makeMemory();
    CheckResult result = check(regulation, options, watching, cancelled, used);
    if (!result.report)
        return result;
    result.report->remarks = remarks;
    if (options.folds && result.report->complete)
        foldFindings(*result.report, options, used, cancelled);
    return result;
}

Review review(const Regulation &draft, const CheckOptions &options, const CheckObserver &observer,
              const Cancellation &cancelled, const std::shared_ptr<Memory> &memory)
{
    if (observer.progress)
        observer.progress({Tr::tr("Reading the text")});
    const Suggestion suggestion = suggestEncoding(draft);
    const auto read =
        std::make_shared<const Regulation>(readRegulation(spliced(draft.text, suggestion.splices)));
    Review done{checkAndProofread(read, options, observer, cancelled, memory),
                sentencesOf(suggestion, legalTextOf(draft), coverageOf(*read))};
    // That nothing can happen is no defect of a document that sets no norm.
    if (done.result.report && isBlank(*read) && coverageOf(*read).norms == 0)
        done.result.report->findings.clear();
    return done;
}

} // namespace fl
