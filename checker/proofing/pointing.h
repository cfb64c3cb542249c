// What the kinds of remark share: how they point at a passage, and cite and quote it.

#pragma once

#include "checker/results/remark.h"

#include <QSet>

namespace fl {

TextPassage passageAt(const LegalText &text, int sentence, Span words);
/// Its number, and the sentence that it opens with.
TextPassage passageOfProvision(const LegalText &text, int provision);
/// To open a sentence: "Section 5.5(b)", "El artículo 4".
QString citedFirst(const LegalText &text, int provision);
/// "Section 5(c)" for that member of "Sections 5(a) and (c)".
QString citationAsWritten(const LegalText &text, const Citation &citation);

/// Of the words that say something of a subject.
QSet<QString> stemsOf(const LegalText &text, const Words &words);

/// Finds a provision by what it is about.
class CaptionIndex
{
public:
    explicit CaptionIndex(const LegalText &text);

    const QSet<QString> &stemsOfCaption(int provision) const { return m_stems[provision]; }
    /// The one provision whose caption has just these stems, or `none`.
    int captioned(const QSet<QString> &stems) const;

private:
    std::vector<QSet<QString>> m_stems;
    QHash<QString, int> m_byStems;
};

/// The words for what a citation is said to deal with: "deposit" in "the deposit provided for in Section 4".
Words subjectOf(const LegalText &text, const Citation &citation);
/// Says in the remark that this provision is probably meant, and gives its number as the correction.
void suggestTarget(const LegalText &text, const Citation &citation, int provision, Remark &remark);

} // namespace fl
