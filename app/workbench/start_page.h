// What the window shows while no draft is open: ways to begin, the examples and the recent files.

#pragma once

#include <QWidget>

class QListWidget;

namespace fl {

class StartPage : public QWidget
{
    Q_OBJECT

public:
    /// Each of `beginnings` becomes a button, explained by its status tip.
    explicit StartPage(const QList<QAction *> &beginnings, QWidget *parent = nullptr);

signals:
    void exampleChosen(const QString &path);
    void fileChosen(const QString &path);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QListWidget *m_recent;
};

struct Example {
    QString path{};
    QString title{};
    int articles = 0;
};

/// The regulations that come with the program.
std::vector<Example> examples();
/// A contract to review, in the language of the interface.
QString wordExample();

} // namespace fl
