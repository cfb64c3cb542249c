// What proofreading says of the legal text itself, as plain values.

#pragma once

#include "model/document/splice.h"
#include "model/text/legal_text.h"

namespace fl {

/// In the order of `remarkKinds`, which has their names.
enum class RemarkKind {
    BrokenReference,
    MisdirectedReference,
    WordsAndFigures,
    UndefinedTerm,
    UnusedTerm,
    DuplicateDefinition,
    VariantName,
    Numbering,
    Placeholder
};

inline QString kindName(RemarkKind kind)
{
    return QLatin1String(remarkKinds[static_cast<int>(kind)]);
}

/// A place in the legal text that a finding or a remark is about.
struct TextPassage {
    int provision = none;
    /// `none` for a provision that has only a heading.
    int sentence = none;
    /// The words in question.
    Span words{};
};

struct Remark {
    RemarkKind kind = RemarkKind::BrokenReference;
    /// What it is about, in the text's own words: "Section 3.3.5", "Common Areas". With its kind, this names
    /// it in an `accept` statement.
    QString subject{};
    QString message{};
    /// The first is faulty. The others are too, or show why.
    std::vector<TextPassage> passages{};
    /// What should probably stand in place of the first passage's words. Empty if that is not known.
    QString correction{};
    /// The reason in the `accept` statement that matches it.
    std::optional<QString> accepted{};
};

inline bool isAcceptedBy(const Remark &remark, const Acceptance &acceptance)
{
    return acceptance.kind == kindName(remark.kind) && acceptance.subject == remark.subject;
}

} // namespace fl
