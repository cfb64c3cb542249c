// Puts several documents into one draft, to be checked together, and sets their order of precedence.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

namespace fl {

/// A draft with no errors, of one document or more.
struct DraftToJoin {
    QString text{};
    /// A document with no short title is called after its file.
    QString path{};
};

struct Joined {
    QString text{};
    /// Why the two cannot be checked together, in a sentence that names neither.
    QString error{};
};

/// What a machine has read of `added`, and nobody has reviewed, is left out, so that it can be read beside
/// `draft`.
Joined joinDrafts(const DraftToJoin &draft, const DraftToJoin &added);

/// `order of precedence: …`, or with no documents `… none`.
QString statementOfOrder(const Regulation &regulation, const std::vector<int> &documents);
/// Sets the lawyer's own order. With nothing it takes that away, so that what the text says counts again.
std::vector<Splice> editForOrder(const Regulation &regulation,
                                 const std::optional<std::vector<int>> &documents);

} // namespace fl
