// A document from end to end: its articles are read into FL, that is checked, and its text is proofread.

#pragma once

#include "checker/checks/check.h"
#include "model/reading/suggestion.h"

namespace fl {

/// As `check`, with the remarks on the legal text in each report, and the findings folded in the last.
CheckResult checkAndProofread(const std::shared_ptr<const Regulation> &regulation,
                              const CheckOptions &options, const CheckObserver &observer = {},
                              const Cancellation &cancelled = {}, const std::shared_ptr<Memory> &memory = {});

/// One norm, in the text's own words.
struct ReadNorm {
    Norm::Kind force = Norm::Kind::Duty;
    QString party{};
    QString act{};
    QStringList conditions{};
    /// Of its terms and amounts.
    std::vector<int> figures{};
};

struct ReadSentence {
    enum class Status : std::uint8_t { NoNorm, Unread, PartlyRead, Read };
    Status status = Status::NoNorm;
    /// None for a sentence whose article has FL of its own.
    std::vector<ReadNorm> norms{};
};

struct Review {
    /// Of the draft with what was read added to it, which is the report's regulation.
    CheckResult result{};
    /// One for each sentence of the legal text.
    std::vector<ReadSentence> sentences{};
};

/// Reads the articles that have no FL, and keeps those that have. `draft` has no errors.
Review review(const Regulation &draft, const CheckOptions &options, const CheckObserver &observer = {},
              const Cancellation &cancelled = {}, const std::shared_ptr<Memory> &memory = {});

} // namespace fl
