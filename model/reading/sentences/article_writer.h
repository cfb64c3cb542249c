// Writes the FL for the sentences of one article, one statement on each line.

#pragma once

#include "model/reading/sentences/encoder.h"

namespace fl {

struct ArticleFl {
    /// What is new comes first.
    QStringList declarations{};
    QStringList statements{};
};

/// Goes on past a statement that cannot be written if `failed` returns, which is told why. `label` is for the
/// first clause.
ArticleFl writeArticle(const Regulation &regulation, Vocabulary &vocabulary, Encoder &encoder,
                       const Meaning &meaning, int heading, const QString &label,
                       const std::function<void(Span, const Misunderstanding &)> &failed);

} // namespace fl
