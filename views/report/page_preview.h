// Pages one under the other, as wide as the view. It draws only those in sight.

#pragma once

#include "views/report/pages.h"

#include <QAbstractScrollArea>

namespace fl {

class PagePreview : public QAbstractScrollArea
{
public:
    explicit PagePreview(QWidget *parent = nullptr);

    void setPages(std::shared_ptr<const Pages> pages);
    /// Null until there are some.
    const std::shared_ptr<const Pages> &pages() const { return m_pages; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    QSizeF sheetSize() const;
    void updateRange();

    std::shared_ptr<const Pages> m_pages;
};

} // namespace fl
