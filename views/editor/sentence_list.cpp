// A sentence goes to the draft on Enter, or when its field is left. Until then only the field holds it.

#include "views/editor/sentence_list.h"

#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/builder/sentence_field.h"
#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/draft/sentence_edits.h"

#include <QLabel>
#include <QScopedValueRollback>

namespace fl {

namespace {

constexpr int inset = 4;

} // namespace

SentenceList::SentenceList(PaneContext &context, QWidget *parent) : QWidget(parent), m_context(context)
{
    itemAt(0).field->setObjectName("newSentence");
    connect(&context.draft, &Draft::gathering, this, [this] {
        for (int index = 0; index < count(m_items); ++index)
            submit(m_items[index], true);
    });
}

SentenceList::Item &SentenceList::itemAt(int index)
{
    if (index < count(m_items))
        return m_items[index];
    Item &item = m_items.emplace_back(Item{new SentenceField(m_context.draft, this), new QLabel(this)});
    item.field->setFrameShape(QFrame::NoFrame);
    item.field->viewport()->setAutoFillBackground(false);

    item.notes->setTextFormat(Qt::RichText);
    item.notes->setWordWrap(true);
    item.notes->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    if (index > 0) {
        if (index > 1)
            setTabOrder(m_items[index - 1].notes, item.field);
        setTabOrder(item.field, item.notes);
        setTabOrder(item.notes, m_items[0].field);
    }
    connect(item.field, &SentenceField::submitted, this, [this, &item] { submit(item, false); });
    connect(item.field, &SentenceField::left, this, [this, &item] { submit(item, true); });
    connect(item.field, &SentenceField::entered, this, [this, &item] {
        emit entered(m_context.draft.follow(item.span, item.revision), item.field->geometry());
    });
    connect(item.field, &QPlainTextEdit::textChanged, this, [this, &item] {
        const bool hadError = !std::exchange(item.error, {}).isEmpty();
        if (!m_presenting && (hadError || item.field->heightForText() != item.field->height()))
            emit m_context.sizesChanged();
    });
    connect(item.notes, &QLabel::linkActivated, this, [this, &item](const QString &link) {
        if (link.toInt() < count(item.marks))
            emit m_context.noteClicked(TextMark(item.marks[link.toInt()]));
    });
    return item;
}

QString SentenceList::notesOf(const Item &item) const
{
    const auto line = [this](const QString &text, Tone tone, int link) {
        const QString colour = colourOf(tone, palette()).name();
        return link == none
                   ? QStringLiteral("<span style='color:%1'>%2</span>").arg(colour, text.toHtmlEscaped())
                   : QStringLiteral("<a href='%1' style='color:%2'>%3</a>")
                         .arg(QString::number(link), colour, text.toHtmlEscaped());
    };
    QStringList lines;
    if (!item.error.isEmpty())
        lines += line(item.error, Tone::Error, none);
    for (int index = 0; index < count(item.marks); ++index)
        lines +=
            line(item.marks[index].note, item.marks[index].tone, item.marks[index].isLink() ? index : none);
    return lines.join("<br>");
}

int SentenceList::place(Item &item, int top, int width)
{
    QFont font = m_context.noteFont();
    item.notes->setFont(font);
    font.setPointSizeF(font.pointSizeF() * 1.14);
    item.field->setFont(font);
    item.field->show();
    item.field->setGeometry(0, top, width, item.field->height());
    item.field->resize(width, item.field->heightForText());
    top += item.field->height();
    item.notes->setText(notesOf(item));
    item.notes->setVisible(!item.notes->text().isEmpty());
    if (item.notes->text().isEmpty())
        return top;
    item.notes->setGeometry(inset, top - 2, width - inset, item.notes->heightForWidth(width - inset));
    return top + item.notes->height() + 2;
}

int SentenceList::present(const Section &section, int width)
{
    const QScopedValueRollback presenting(m_presenting, true);
    const Draft &draft = m_context.draft;
    const int body =
        section.kind == SectionKind::Preamble ? 0 : lineAround(draft.text(), section.extent.begin).end + 1;
    const bool isLast = section.extent.end == count(draft.text());
    const std::vector<const TextMark *> marks =
        draft.annotations().notesUnder({body, section.extent.end - (isLast ? 0 : 1)});
    int shown = 1;
    m_items[0].marks.clear();
    for (const TextMark *mark : marks) {
        if (mark->isStatement && !mark->isMinor) {
            Item &item = itemAt(shown++);
            item.marks.clear();
            if (item.field->isChanged())
                continue;
            item.span = mark->span;
            item.revision = draft.revision();
            item.field->setReadOnly(mark->command != Command::Edit);
            item.field->setAccessibleName(
                Tr::tr("Sentence %1 of %2").arg(QString::number(shown - 1), section.caption()));
            item.field->present(mark->note);
        }
    }
    for (const TextMark *mark : marks) {
        const auto owner = std::find_if(m_items.begin() + 1, m_items.begin() + shown, [&](const Item &item) {
            return draft.follow(item.span, item.revision).covers(mark->span.end);
        });
        if (!mark->isStatement)
            (owner == m_items.begin() + shown ? m_items[0] : *owner).marks.push_back(*mark);
    }
    int top = 0;
    for (int index = 1; index < count(m_items); ++index) {
        if (index < shown) {
            top = place(m_items[index], top, width);
        } else {
            m_items[index].field->revert();
            m_items[index].field->hide();
            m_items[index].notes->hide();
        }
    }
    Item &added = m_items[0];
    added.span = {section.extent.begin, section.extent.begin};
    added.revision = draft.revision();
    added.field->setAccessibleName(Tr::tr("New sentence in %1").arg(section.caption()));
    added.field->setPlaceholderText(shown > 1 ? Tr::tr("Add a sentence…")
                                              : Tr::tr("Type a sentence, or press Suggest Encoding."));
    return place(added, top, width);
}

void SentenceList::focusFirst()
{
    m_items[count(m_items) > 1 && !m_items[1].field->isHidden() ? 1 : 0].field->setFocus();
}

void SentenceList::focusOn(Span statement)
{
    const auto found = std::ranges::find_if(m_items, [&](const Item &item) {
        return !item.field->isHidden() &&
               m_context.draft.follow(item.span, item.revision).covers(statement.end);
    });
    (found == m_items.end() ? m_items[0] : *found).field->setFocus();
}

void SentenceList::submit(Item &item, bool leaving)
{
    if (m_presenting || !item.field->isChanged())
        return;
    Draft &draft = m_context.draft;
    const QString text = item.field->toPlainText();
    const Span span = draft.follow(item.span, item.revision);
    if (leaving) {
        // The field may be gone before a long draft has been read.
        item.field->revert();
        item.offered.clear();
        return draft.backlog().workOut(
            &draft, span, [&draft, text](const Regulation &regulation, Span place) {
                return [&draft, place, edit = trialOf(regulation, text, place, true).edit] {
                    enterSentences(draft, edit, place);
                };
            });
    }
    const bool keeps = item.offered == text;
    draft.backlog().workOut(this, span, [this, &item, text, keeps](const Regulation &regulation, Span place) {
        return [this, &item, text, place, trial = trialOf(regulation, text, place, keeps)] {
            if (item.field->isChanged() && item.field->toPlainText() == text)
                conclude(item, trial, place);
        };
    });
}

void SentenceList::conclude(Item &item, const SentenceTrial &trial, Span span)
{
    if (const std::optional<Misunderstanding> &error = trial.edit.error) {
        item.field->showError(error->span);
        item.offered = trial.canBeSuggested ? item.field->toPlainText() : QString();
        item.error = error->message;
        if (trial.canBeSuggested)
            item.error +=
                u' ' + Tr::tr("Or press Enter again to have it read as it stands, as a suggestion.");
        emit m_context.sizesChanged();
        return;
    }
    item.field->revert();
    item.offered.clear();
    enterSentences(m_context.draft, trial.edit, span);
}

} // namespace fl
