// Where the words that a Word document shows stand in its XML. The reader itself reports them, so what is
// marked in the file is what was read from it.

#pragma once

#include "model/ids.h"

#include <QHash>
#include <QStringList>

namespace fl {

/// Signs the comments and tracked changes that FormaLex adds. Those comments are never imported.
constexpr QStringView ownAuthor = u"FormaLex";

/// What one element shows.
struct WordPiece {
    QString text{};
    /// As `XmlWalker::element` counts. `none` for words that are worked out, as an equation's are.
    int element = none;
    /// The note that it refers to, as in "footnote2".
    QString note{};
};

struct WordParagraph {
    QString part{};
    int element = none;
    bool isNumbered = false;
    /// The note that it stands in, or nothing.
    QString note{};
    std::vector<WordPiece> pieces{};
};

struct WordTrace {
    /// Of the body and the notes, in the order of the import.
    std::vector<WordParagraph> paragraphs{};
    QString mainPart{};
    /// The parts that the main one refers to, by their kind, such as "comments".
    QHash<QString, QStringList> parts{};
    QString error{};
};

/// It is told of each note, and then of the body.
class WordTracer
{
public:
    void startParagraph(int element);
    void add(const WordPiece &piece);
    void endParagraph(bool isNumbered);
    void endNote(const QString &part, const QString &name);
    void endBody(const QString &part, const QHash<QString, QStringList> &parts);

    WordTrace take() { return std::move(m_trace); }

private:
    std::vector<WordParagraph> takeParagraphs(const QString &part);

    WordTrace m_trace;
    std::vector<WordParagraph> m_paragraphs;
    std::vector<int> m_open;
    QHash<QString, std::vector<WordParagraph>> m_notes;
};

} // namespace fl
