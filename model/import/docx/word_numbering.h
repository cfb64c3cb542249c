// Word's automatic numbering. The numbers are not in the file: they come from counting the paragraphs of each
// list in order, as Word does when it shows them. The body, the notes and the headers are each counted apart.

#pragma once

#include "model/import/docx/field_code.h"
#include "model/import/docx/list_definitions.h"
#include "model/import/docx/word_styles.h"
#include "model/import/office/paragraph_builder.h"

#include <array>
#include <set>

namespace fl {

class WordNumbering
{
public:
    WordNumbering(const ListDefinitions &definitions, Omissions &omissions)
        : m_definitions(definitions), m_omissions(omissions)
    {
    }

    Q_DISABLE_COPY_MOVE(WordNumbering)

    /// Counts a paragraph. Its label is what Word shows in front of it, such as "Article 5." or "(b)".
    ParagraphForm count(const WordProperties &paragraph);

    /// These count a field that stands in `paragraph`, which has been counted, and give its number.
    QString countAutonum(const FieldCode &code, const ParagraphForm &paragraph);
    QString countListnum(const FieldCode &code, const ParagraphForm &paragraph);
    QString countSequence(const FieldCode &code);

private:
    using List = ListDefinitions::List;
    using Counts = std::array<std::optional<int>, ListDefinitions::levels>;

    int levelOfStyle(const List &list, const QStringList &styles) const;
    QString advance(const List &list, int index, std::optional<int> start);

    const ListDefinitions &m_definitions;
    Omissions &m_omissions;
    /// By definition.
    std::map<int, Counts> m_counts;
    /// A level with a start of its own also starts when its list first reaches it.
    std::set<std::pair<int, int>> m_reached;
    /// What a LISTNUM field with no name carries on.
    const List *m_latest = nullptr;
    List m_named;
    std::array<int, ListDefinitions::levels> m_autonums{};
    QHash<QString, int> m_sequences;
};

} // namespace fl
