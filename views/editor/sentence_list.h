// One section with its FL hidden: a field for each sentence, the notes under it, and a field for a new one.

#pragma once

#include "views/editor/pane_context.h"

#include <QWidget>
#include <deque>

class QLabel;

namespace fl {

class SentenceField;
struct SentenceTrial;

class SentenceList : public QWidget
{
    Q_OBJECT

public:
    SentenceList(PaneContext &context, QWidget *parent);

    /// Shows the section at this width, and returns the height that it needs.
    int present(const Section &section, int width);
    void focusFirst();
    void focusOn(Span statement);

signals:
    /// A field has the keyboard. `span` is its statement, and `rect` its place in the list.
    void entered(fl::Span span, const QRect &rect);

private:
    struct Item {
        SentenceField *field = nullptr;
        QLabel *notes = nullptr;
        /// Of `revision`. Empty for the new sentence.
        Span span{};
        int revision = 0;
        std::vector<TextMark> marks{};
        QString error{};
        /// The words that a second Enter would have read as a suggestion.
        QString offered{};
    };

    Item &itemAt(int index);
    int place(Item &item, int top, int width);
    QString notesOf(const Item &item) const;
    /// `leaving` keeps what is not understood, for the field is about to show something else.
    void submit(Item &item, bool leaving);
    void conclude(Item &item, const SentenceTrial &trial, Span span);

    PaneContext &m_context;
    /// The first is the new sentence. They are reused and never deleted, as one may be handling an event.
    std::deque<Item> m_items;
    bool m_presenting = false;
};

} // namespace fl
