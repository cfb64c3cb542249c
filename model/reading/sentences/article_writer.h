// Writes the FL for the sentences of one article, one statement on each line.

#pragma once

#include "model/reading/sentences/encoder.h"

namespace fl {

struct ArticleFl {
    /// What is new comes first.
    QStringList declarations{};
    QStringList statements{};
};

/// Throws Misunderstanding. `label` is for the first clause.
ArticleFl writeArticle(const Regulation &regulation, Vocabulary &vocabulary, Encoder &encoder,
                       const Meaning &meaning, int heading, const QString &label);

} // namespace fl
