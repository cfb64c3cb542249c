// A guided way into sentences: pick a shape, fill in its blanks, and see how it is understood. It deletes
// itself once closed.

#pragma once

#include "views/draft/draft.h"

#include <QDialog>

class QLabel;

namespace fl {

class SentenceField;
struct SentenceEdit;

class SentenceDialog : public QDialog
{
    Q_OBJECT

public:
    /// With an empty `span` it adds to the section there. Otherwise it edits that statement, which reads
    /// `text`.
    SentenceDialog(Draft &draft, Span span, const QString &text, QWidget *parent = nullptr);

    void accept() override;

signals:
    void written(int end);

private:
    Span span() const { return m_draft.follow(m_span, m_revision); }
    /// Runs on any thread, with the edit that the sentence comes to.
    using Use = std::function<BackgroundJob::Delivery(const Regulation &, const SentenceEdit &)>;
    /// Tells why, if the sentence is not understood.
    void tryOut(const Use &use, bool isFinal);
    void preview();
    void complain(const QString &message, bool grave);

    Draft &m_draft;
    Span m_span;
    int m_revision;
    QTimer m_pause;
    SentenceField *m_field;
    QLabel *m_preview;
};

} // namespace fl
