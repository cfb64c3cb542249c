// The manual, from the copy of docs/ that is built into the program.

#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace fl {

class HelpWindow : public QWidget
{
    Q_OBJECT

public:
    explicit HelpWindow(QWidget *parent = nullptr);

    /// `page` is a file of docs/, such as "tutorial.md".
    void showPage(const QString &page);

private:
    void follow(const QUrl &link);

    QListWidget *m_contents;
    QTextBrowser *m_browser;
};

} // namespace fl
