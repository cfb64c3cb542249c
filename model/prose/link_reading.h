// Reads a link aloud: "Selling the data is a way of disclosing the data."

#pragma once

#include "model/prose/phrases.h"

namespace fl {

class LinkReader
{
public:
    explicit LinkReader(const Phrases &phrases) : m_phrases(phrases) {}

    /// Both take a link that is resolved.
    QString read(const LinkDecl &link) const;
    /// Nothing else in the draft has the words of either side, so the reading can stand for the link.
    bool isUnambiguous(const LinkDecl &link);

private:
    const Phrases &m_phrases;
    QHash<QString, int> m_bearers;
};

} // namespace fl
