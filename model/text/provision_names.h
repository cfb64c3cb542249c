// Cites a provision in a sentence of ours, by the document's own word and number for it.

#pragma once

#include "model/language/idiom.h"
#include "model/text/legal_text.h"

namespace fl {

/// For the middle of a sentence: "Section 5.5(b)", "la cláusula OCTAVA", "Section 3 of Article II", "the
/// preamble". Among several documents, its own is named too.
QString citeProvision(const LegalText &text, int provision,
                      const Idiom &idiom = idiomOf(interfaceLanguage()));
/// "Section 4 (sentence 2)", or with no `place` "Section 4". The document `own` is not named.
QString citeWithin(const LegalText &text, int provision, const QString &place, const Idiom &idiom, int own);
/// "Sections 4 and 9"
QString citeProvisions(const LegalText &text, const std::vector<int> &provisions,
                       const Idiom &idiom = idiomOf(interfaceLanguage()), int own = none);
/// For a number that no heading has, such as one that an article used to have.
QString citeNumber(const LegalText &text, const QString &number, bool isChapter = false,
                   const Idiom &idiom = idiomOf(interfaceLanguage()));
/// "this Section", "esta cláusula", for the article that a provision is or stands in.
QString thisArticle(const LegalText &text, int provision, const Idiom &idiom);

/// A citation to stand alone, as a heading or a label: "Article 3", and "Artículo 3" with no "El".
QString standingAlone(const QString &citation);
/// Of one of the draft's headings, standing alone.
QString citeHeading(const Regulation &regulation, int heading);
/// For where the heading itself stands, and its document need not be named.
QString citeHeadingInItsDocument(const Regulation &regulation, int heading);

} // namespace fl
