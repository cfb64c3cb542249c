// The examples are built-in resources, named by their own headings. The recent files are read
// at each showing.

#include "app/workbench/start_page.h"

#include "app/workbench/preferences.h"
#include "model/language/interface_language.h"
#include "model/tr.h"
#include "views/common/icons.h"
#include "views/common/prompt.h"
#include "views/draft/sections.h"
#include "views/findings/entry_delegate.h"
#include "views/findings/findings_model.h"

#include <QAction>
#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>

namespace fl {

namespace {

constexpr int pathRole = Qt::UserRole;

QLabel *heading(const QString &text, double scale)
{
    QLabel *label = plainText(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QListWidget *makeList(const char *name, const QString &title,
                      const std::function<void(const QString &)> &choose)
{
    auto *list = new QListWidget;
    list->setObjectName(QLatin1String(name));
    list->setAccessibleName(title);
    list->setItemDelegate(new EntryDelegate(list));
    list->setFrameShape(QFrame::NoFrame);
    list->setSpacing(3);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    // Where one click also activates, the page is gone by the second signal.
    const auto chosen = [list, choose](const QListWidgetItem *item) {
        if (list->isVisible() && item->flags() & Qt::ItemIsEnabled)
            choose(item->data(pathRole).toString());
    };
    QObject::connect(list, &QListWidget::itemClicked, list, chosen);
    QObject::connect(list, &QListWidget::itemActivated, list, chosen);
    return list;
}

void addFile(QListWidget &list, const QString &title, const QString &detail, const QString &path)
{
    auto *item = new QListWidgetItem(iconNamed("report", Tone::Accent), title, &list);
    item->setData(FindingsModel::DetailRole, detail);
    item->setData(pathRole, path);
    item->setToolTip(plainTip(title + u'\n' + detail));
}

} // namespace

std::vector<Example> examples()
{
    std::vector<Example> all;
    for (const QFileInfo &entry :
         QDir(QStringLiteral(":/formalex/examples")).entryInfoList({"*.fl"}, QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
            continue;
        Sections sections;
        sections.reset(QString::fromUtf8(file.readAll()));
        Example example{entry.filePath(), entry.completeBaseName()};
        for (const Section &section : sections) {
            if (section.kind == SectionKind::Regulation && !section.title.isEmpty())
                example.title = section.title;
            example.articles += section.kind == SectionKind::Article ? 1 : 0;
        }
        all.push_back(example);
    }
    return all;
}

QString wordExample()
{
    return QLatin1String(":/formalex/examples/") +
           (interfaceLanguage() == Language::Spanish ? "contrato.docx" : "agreement.docx");
}

StartPage::StartPage(const QList<QAction *> &beginnings, QWidget *parent)
    : QWidget(parent), m_recent(makeList("recent", Tr::tr("Recent files"),
                                         [this](const QString &path) { emit fileChosen(path); }))
{
    // Hidden behind the editor, it would still keep the docks from taking their room.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    QListWidget *samples =
        makeList("examples", Tr::tr("Examples"), [this](const QString &path) { emit exampleChosen(path); });
    for (const Example &example : examples())
        addFile(*samples, example.title,
                example.articles == 1 ? Tr::tr("1 article") : Tr::tr("%1 articles").arg(example.articles),
                example.path);

    auto *buttons = new QVBoxLayout;
    for (QAction *action : beginnings) {
        auto *button = new QCommandLinkButton(action->iconText(), action->statusTip());
        button->setIcon(action->icon());
        button->setFixedHeight(3 * fontMetrics().height() + 20);
        connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
        if (!focusProxy())
            setFocusProxy(button);
    }
    buttons->addStretch();

    auto *logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(64));
    auto *banner = new QGridLayout;
    banner->setHorizontalSpacing(16);
    banner->setVerticalSpacing(0);
    banner->addWidget(logo, 0, 0, 2, 1);
    banner->addWidget(heading(QStringLiteral("FormaLex Workbench"), 2.2), 0, 1);
    banner->addWidget(
        plainText(
            Tr::tr("Open a contract or a regulation, or drop it here, and see where it contradicts itself.")),
        1, 1);
    banner->setColumnStretch(1, 1);

    auto *content = new QWidget;
    content->setMaximumSize(1080, 600);
    auto *grid = new QGridLayout(content);
    grid->setHorizontalSpacing(32);
    grid->addLayout(banner, 0, 0, 1, 3);
    grid->setRowMinimumHeight(1, 24);
    grid->addWidget(heading(Tr::tr("Begin"), 1.3), 2, 0);
    grid->addWidget(heading(Tr::tr("Encoded examples"), 1.3), 2, 2);
    grid->addWidget(heading(Tr::tr("Recent files"), 1.3), 2, 1);
    grid->addLayout(buttons, 3, 0);
    grid->addWidget(samples, 3, 2);
    grid->addWidget(m_recent, 3, 1);
    for (int column = 0; column < 3; ++column)
        grid->setColumnStretch(column, 1);
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(content);
}

void StartPage::showEvent(QShowEvent *)
{
    m_recent->clear();
    for (const QString &path : recentFiles())
        addFile(*m_recent, QFileInfo(path).fileName(), QDir::toNativeSeparators(QFileInfo(path).path()),
                path);
    if (m_recent->count() == 0)
        (new QListWidgetItem(Tr::tr("None yet"), m_recent))->setFlags({});
}

} // namespace fl
