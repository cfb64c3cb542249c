// The comments and identifiers of an exported model, from the regulation's own names.

#pragma once

#include "checker/backends/printing/model_notes.h"
#include "checker/encoding/encoder.h"

namespace fl {

/// Hands out identifiers that are all different and hold only ASCII letters, digits and `_`.
class Identifiers
{
public:
    /// The prefix keeps it from being a keyword.
    QByteArray make(const QByteArray &prefix, const QString &name);

private:
    QHash<QByteArray, int> m_uses;
};

/// The heading, variables and rules of a model whose rule groups are `theory.instances`, with the clocks that
/// `withCountedTimers` will add.
ModelNotes notesOn(const Theory &theory, const EncodedSlice &encoding);

/// "Article 1.b, discipline: F(CommitFault)"
QString quoteClause(const Regulation &regulation, int clause);

} // namespace fl
