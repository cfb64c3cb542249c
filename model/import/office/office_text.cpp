// Puts the body, the notes and the remarks together.

#include "model/import/office/office_text.h"

#include "model/import/office/paragraph_builder.h"
#include "model/limits.h"
#include "model/tr.h"

namespace fl {

namespace {

QString wordsOfPart(ParagraphBuilder &part)
{
    QStringList texts;
    for (const Paragraph &paragraph : part.take())
        texts.append(paragraph.text.trimmed());
    return texts.join(u'\n').trimmed();
}

} // namespace

QString OfficeText::takeNote(ParagraphBuilder &note, const QString &name)
{
    for (Paragraph &paragraph : note.takeStored()) {
        paragraph.origin.note = name;
        m_storedNotes.push_back(std::move(paragraph));
    }
    return wordsOfPart(note);
}

void OfficeText::addRemark(ParagraphBuilder &part)
{
    addRemark(wordsOfPart(part));
}

void OfficeText::addRemark(const QString &text)
{
    if (text.isEmpty() || m_remarked.contains(text))
        return;
    m_remarked.insert(text);
    m_remarks.push_back({text, ParagraphRole::Remark});
}

bool OfficeText::isTooLarge() const
{
    return characters > limits::fileBytes || paragraphs > limits::importedLines;
}

ReadText OfficeText::finish(ParagraphBuilder &body)
{
    ReadText read{body.take(), omissions.notices(), {}, body.takeStored()};
    if (isTooLarge())
        return {{}, {}, paragraphs > limits::importedLines ? refusal::tooManyLines() : refusal::tooLarge()};
    read.paragraphs.insert(read.paragraphs.end(), m_remarks.begin(), m_remarks.end());
    read.stored.insert(read.stored.end(), m_storedNotes.begin(), m_storedNotes.end());
    if (!m_remarks.empty())
        read.notices.append(Tr::tr("Page headers, footers and comments were kept as remarks at the end."));
    return read;
}

} // namespace fl
