// Messages above the editor. They stay until they are answered, and never stop the user's typing.

#pragma once

#include "views/draft/annotations.h"

#include <QWidget>

namespace fl {

class NoticeBar : public QWidget
{
    Q_OBJECT

public:
    /// A new notice takes the place of the one before it on the same topic.
    enum class Topic { File, Opening, Wording, Outside, Recovery, RecoveryFailure };

    struct Choice {
        QString label{};
        std::function<void()> act{};
    };

    explicit NoticeBar(QWidget *parent = nullptr);

    void post(Topic topic, Tone tone, const QString &text, const std::vector<Choice> &choices = {});
    /// For work that takes a while. Its one choice is to stop.
    void postProgress(Topic topic, const QString &text, const std::function<void()> &stop);
    void withdraw(Topic topic);
    /// Empty if there is no such notice.
    QString text(Topic topic) const;

private:
    std::map<Topic, QWidget *> m_notices;
};

} // namespace fl
