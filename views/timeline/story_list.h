// A story as a list: how it comes about, and then each of its endings.

#pragma once

#include "views/timeline/chart.h"

#include <QListWidget>

namespace fl {

class StoryList : public QListWidget
{
    Q_OBJECT

public:
    explicit StoryList(QWidget *parent = nullptr);

    void setStory(const Charts &endings);
    /// Emits nothing.
    void setPlace(int ending, int step);

signals:
    /// `ending` is `none` for an event that they all share.
    void picked(int ending, int step);
};

} // namespace fl
