// The dialog has a summary, the warnings of the import, and a row for each heading.

#include "views/import/outline_dialog.h"

#include "model/syntax/reader.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/common/icons.h"
#include "views/common/prompt.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTreeWidget>

namespace fl {

namespace {

QTreeWidgetItem *outlineRow(const QStringList &cells)
{
    auto *row = new QTreeWidgetItem(cells);
    for (int column = 0; column < count(cells); ++column)
        row->setToolTip(column, QStringLiteral("<p>%1</p>").arg(cells[column].toHtmlEscaped()));
    return row;
}

QWidget *noticeList(const QStringList &notices, const QPalette &palette)
{
    constexpr int tallest = 130;
    QLabel *label = plainText(QStringLiteral("• ") + notices.join(u"\n• "));
    label->setObjectName("notices");
    label->setAlignment(Qt::AlignTop);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPalette warning = palette;
    warning.setColor(QPalette::WindowText, colourOf(Tone::Warning, palette));
    label->setPalette(warning);
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(label);
    area->setFixedHeight(std::min(label->heightForWidth(800) + 4, tallest));
    return area;
}

} // namespace

OutlineDialog::OutlineDialog(const QString &name, const Import &imported, QWidget *parent) : QDialog(parent)
{
    constexpr int openingLength = 300;
    setWindowTitle(Tr::tr("Import a Legal Text"));
    layOut(Tr::tr("This outline was found in “%1”. Articles: %2. Chapters: %3. You can split and join them "
                  "afterwards, "
                  "in the Article menu.")
               .arg(name, QString::number(imported.articles), QString::number(imported.chapters)),
           imported.notices, Tr::tr("Begins"), Tr::tr("&Import"));
    QTreeWidgetItem *chapter = m_outline->invisibleRootItem();
    const Regulation regulation = readRegulation(imported.source);
    for (int index = 0; index < count(regulation.headings); ++index) {
        const Heading &heading = regulation.headings[index];
        const bool isArticle = heading.kind == HeadingKind::Article;
        const QString label = heading.kind == HeadingKind::Regulation ? Tr::tr("Title")
                              : isArticle                             ? citeHeading(regulation, index)
                                          : Tr::tr("Chapter %1").arg(heading.number);
        QTreeWidgetItem *row =
            outlineRow({label, heading.title, heading.legalText.left(openingLength).simplified()});
        (isArticle ? chapter : m_outline->invisibleRootItem())->addChild(row);
        if (heading.kind == HeadingKind::Chapter)
            chapter = row;
        QFont font = m_outline->font();
        font.setBold(!isArticle);
        row->setFont(0, font);
        row->setFont(1, font);
    }
    m_outline->expandAll();
}

OutlineDialog::OutlineDialog(const QString &name, const Import &imported, const TextUpdate &update,
                             QWidget *parent)
    : QDialog(parent)
{
    setWindowTitle(Tr::tr("Update the Text"));
    layOut(Tr::tr("“%1” will take the place of the legal text, and the sentences stay with their articles.")
                   .arg(name) +
               u' ' + summaryOf(update),
           update.notices + imported.notices, Tr::tr("Change"), Tr::tr("&Update"));
    m_outline->setRootIsDecorated(false);
    m_outline->setWordWrap(true);
    m_outline->setUniformRowHeights(false);
    for (const ArticleChange &change : update.changes) {
        if (change.kind != ArticleChange::Kind::Same)
            m_outline->addTopLevelItem(outlineRow({change.name, change.title, describe(change)}));
    }
}

void OutlineDialog::layOut(const QString &summary, const QStringList &notices, const QString &thirdColumn,
                           const QString &verb)
{
    setAttribute(Qt::WA_DeleteOnClose);
    resize(880, 600);
    m_outline = new QTreeWidget;
    m_outline->setAccessibleName(Tr::tr("Outline"));
    m_outline->setHeaderLabels({Tr::tr("Heading"), Tr::tr("Title"), thirdColumn});
    m_outline->setUniformRowHeights(true);
    m_outline->setAlternatingRowColors(true);
    m_outline->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    m_outline->setColumnWidth(1, 260);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *approve = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(plainText(summary));
    if (!notices.isEmpty())
        layout->addWidget(noticeList(notices, palette()));
    layout->addWidget(m_outline, 1);
    layout->addWidget(buttons);
    approve->setDefault(true);
    approve->setFocus();
}

} // namespace fl
