// Builds the tree of provisions. A draft's headings are a flat list, so which holds which is told from their
// words and numbers.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// As a citation has it: "section" for "SECTION" and "Sec".
QString wordOf(const Provision &provision);

/// Each provision is added below the latest one, or beside one of those around it.
class ProvisionTree
{
public:
    ProvisionTree(const Regulation &regulation, LegalText &text);

    int addHeading(int heading);
    /// One that the text of an article numbers in full, as in "6.3 Late Payment". With `isItem` it
    /// belongs to `current` whatever its number says.
    int addNumbered(Provision provision, int current, bool isItem);
    /// Its `parent` and its `label` are set.
    int addItem(Provision item);
    /// Once all provisions and sentences are there.
    void finish();

    /// The latest provision of the count of articles, or `none`.
    int latestArticle() const { return m_article; }

private:
    int add(Provision provision);
    void placeChapter(Provision &chapter) const;
    void placeArticle(Provision &article) const;
    bool countsWith(const Provision &article, int chapter) const;

    const Regulation &m_regulation;
    LegalText &m_text;
    std::vector<Provision> &m_all;
    int m_latestHeading = 0;
    int m_article = none;
};

} // namespace fl
