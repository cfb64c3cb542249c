// Follows the caret through the legal text, with the page of the sentence that it is in.

#pragma once

#include "model/reading/linking/related.h"
#include "views/findings/checking.h"

#include <QTextBrowser>

namespace fl {

class SentencePanel : public QTextBrowser
{
    Q_OBJECT

public:
    explicit SentencePanel(Checking &checking, QWidget *parent = nullptr);

    void follow(int offset);
    /// Sentences are related only while the panel is in sight.
    void setWanted(bool wanted);

signals:
    void jumped(fl::Span span);
    /// An empty span is a place in an article that lacks a sentence.
    void correctionWanted(fl::Span statement);

protected:
    void changeEvent(QEvent *event) override;

private:
    void relate();
    void present();
    void followLink(const QUrl &link);

    Checking &m_checking;
    Draft &m_draft;
    BackgroundJob m_job;
    /// The reading that is shown, its revision, and what is related to each of its sentences.
    std::shared_ptr<const Regulation> m_regulation;
    int m_revision = 0;
    std::vector<std::vector<reading::Related>> m_related;
    Span m_caret;
    int m_caretRevision = 0;
    int m_sentence = none;
    int m_chosen = none;
    QString m_page;
    bool m_wanted = false;
};

} // namespace fl
