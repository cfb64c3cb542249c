// Word's fields, in a `.docx` or in RTF. Most store the words that they show. For the others, such as a check
// box or a SYMBOL, the words are worked out here, and a field that cannot be is named in a notice.

#pragma once

#include "model/import/docx/word_numbering.h"

namespace fl {

/// The settings of a field in a form.
struct FormField {
    /// The entry that is picked, or 1 for a box that is ticked.
    std::optional<int> choice{};
    int usualChoice = 0;
    QStringList entries{};
    QString usualText{};
};

class WordFields
{
public:
    WordFields(WordNumbering &numbering, Omissions &omissions)
        : m_numbering(numbering), m_omissions(omissions)
    {
    }

    void begin();
    /// These are about the innermost field.
    void addInstruction(const QString &text);
    void setForm(FormField form);
    void startResult();
    /// What it shows besides its stored result. `paragraph` counts the paragraph that it stands in.
    QString end(const std::function<ParagraphForm()> &paragraph);

    /// Takes note of some text, and tells whether it is seen. Inside an instruction it is part of that.
    bool shows(const QString &text);
    /// An instruction that is never closed must not swallow the rest of the document.
    void endParagraph();

private:
    struct Field {
        QString instruction{};
        FormField form{};
        bool isAtResult = false;
        /// Word works it out afresh, whatever result is stored.
        bool isLive = false;
        bool hasResult = false;
    };

    QString workedOut(const Field &field, const FieldCode &code);

    WordNumbering &m_numbering;
    Omissions &m_omissions;
    std::vector<Field> m_open;
    /// How many have begun beyond the deepest that is kept.
    int m_beyond = 0;
};

} // namespace fl
