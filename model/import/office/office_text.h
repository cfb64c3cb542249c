// What the parts of a word processor's document (its body, notes, headers and comments) share while they are
// read, be it Word, OpenDocument or RTF.

#pragma once

#include "model/import/omissions.h"
#include "model/import/paragraph.h"

#include <QSet>

namespace fl {

class ParagraphBuilder;

class OfficeText
{
public:
    /// The words of a note, whose paragraphs are stored under `name`, such as "footnote2".
    QString takeNote(ParagraphBuilder &note, const QString &name);
    /// Keeps a header, a footer or a comment for the end. Every section may repeat the same one.
    void addRemark(ParagraphBuilder &part);
    void addRemark(const QString &text);

    bool isTooLarge() const;
    /// The whole document, or the limit that it has passed.
    ReadText finish(ParagraphBuilder &body);

    /// Read so far.
    qsizetype characters = 0;
    int paragraphs = 0;
    Omissions omissions{};

private:
    Lines m_storedNotes;
    Lines m_remarks;
    QSet<QString> m_remarked;
};

} // namespace fl
