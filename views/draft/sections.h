// The sections of a text. Unlike a Regulation they are up to date after every keystroke, since an edit
// rescans only the sections that it touches. There is always at least one.

#pragma once

#include "model/document/splice.h"
#include "model/ids.h"
#include "model/syntax/lexer.h"

#include <QHash>

namespace fl {

enum class SectionKind { Preamble, Regulation, Chapter, Article };

/// A heading and the text from it to the next one, or the text before the first heading.
struct Section {
    SectionKind kind = SectionKind::Preamble;
    QString number{};
    QString title{};
    Span extent{};
    /// Stays the same while the section is edited, so that its widgets can be kept.
    int id = none;
    /// Of an article, once the legal text has been read: "Section 5.5".
    QString cited{};

    /// Whether the title gives the number itself: "TITLE I General".
    bool isLabelled() const;
    /// "Article 1.a"
    QString name() const;
    /// "Article 1.a Who is a student"
    QString caption() const;
};

/// By the count of `regulation` lines above an article, and its number.
using ArticleNames = QHash<std::pair<int, QString>, QString>;

class Sections
{
public:
    void reset(const QString &text);
    /// `text` is the text after the edit. The line that holds `held` starts no new section: on the
    /// way to the label `article_5` a line spells `article`, and must not jump to a row of its own.
    void update(const QString &text, const Shift &shift, int held = none);

    /// Returns whether any name has changed.
    bool nameArticles(ArticleNames names);

    int size() const { return count(m_sections); }
    const Section &operator[](int index) const { return m_sections[index]; }
    auto begin() const { return m_sections.begin(); }
    auto end() const { return m_sections.end(); }

    int indexAt(int offset) const;
    int indexOf(int id) const;
    bool hasArticles() const;
    /// Grows whenever a heading comes, goes or changes.
    int generation() const { return m_generation; }

private:
    std::vector<Section> m_sections{Section{}};
    ArticleNames m_names;
    int m_nextId = 0;
    int m_generation = 0;
};

/// Whether a section holds any FL besides comments.
bool isEncoded(const QString &text, const Section &section);

/// `End` for a blank line.
TokenKind firstTokenOf(QStringView line);

} // namespace fl
