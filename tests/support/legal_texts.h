// Legal texts for tests, from their plain words.

#pragma once

#include "model/import/importer.h"
#include "model/syntax/reader.h"
#include "model/text/legal_text.h"

namespace fl::test {

inline Regulation imported(const QString &plainText)
{
    return readRegulation(importText(plainText).source);
}

/// "One || Two" is a draft of two articles.
inline Regulation articlesOf(const QString &texts)
{
    QString source;
    int number = 0;
    for (QString text : texts.split(" || "))
        source += QString("article %1\n> %2\n").arg(QString::number(++number), text.replace('\n', "\n> "));
    return readRegulation(source);
}

/// The first letter or digit that lies in no sentence, heading or mark of an item, or in two. `none` if all
/// is well.
inline int misplacedCharacter(const LegalText &text)
{
    std::vector<int> holders(text.text.size());
    const auto hold = [&holders](Span span) {
        for (int at = span.begin; at < span.end; ++at)
            ++holders.at(at);
    };
    for (const Sentence &sentence : text.sentences)
        hold(sentence.span);
    for (const Provision &provision : text.provisions)
        hold(provision.isInline ? Span() : provision.head);
    for (int at = 0; at < count(holders); ++at) {
        if (text.text[at].isLetterOrNumber() && holders[at] != 1)
            return at;
    }
    return none;
}

} // namespace fl::test
