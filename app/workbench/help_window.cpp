// Shows Markdown in a QTextBrowser. Links to other pages stay in the window, and web links go to the browser.

#include "app/workbench/help_window.h"

#include "model/language/interface_language.h"
#include "model/tr.h"
#include "views/common/colours.h"
#include "views/editor/editor_actions.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>

namespace fl {

namespace {

const QLatin1String folder(":/formalex/docs/");

QString firstPage()
{
    return interfaceLanguage() == Language::Spanish ? QStringLiteral("tutorial-es.md")
                                                    : QStringLiteral("tutorial.md");
}

/// The anchor that Markdown viewers give a heading.
QString anchorOf(const QString &heading)
{
    static const QRegularExpression punctuation(QStringLiteral("[^\\p{L}\\p{N}_ \\-]"));
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

QString titleOfPage(const QString &page)
{
    QFile file(folder + page);
    const QString line = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()) : QString();
    return line.startsWith(u"# ") ? line.mid(2).remove(u'`').trimmed() : page;
}

/// Qt reads Markdown, but gives headings no anchors, pictures no bounds and code no ground.
class ManualBrowser : public QTextBrowser
{
protected:
    QVariant loadResource(int type, const QUrl &name) override
    {
        const QVariant resource = QTextBrowser::loadResource(type, name);
        // What a sample gives on the command line is there for the tests.
        static const QRegularExpression brief(QStringLiteral("```brief\n[^`]*```\n"));
        if (type == QTextDocument::MarkdownResource)
            return QString::fromUtf8(resource.toByteArray()).remove(brief);
        const QImage picture =
            type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        const int room = std::max(viewport()->width() - 70, 300);
        return picture.width() > room ? picture.scaledToWidth(room, Qt::SmoothTransformation) : resource;
    }

    void doSetSource(const QUrl &name, QTextDocument::ResourceType type) override
    {
        QTextBrowser::doSetSource(name, type);
        dress();
        for (QTextBlock block = document()->begin(); name.hasFragment() && block.isValid();
             block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == name.fragment())
                verticalScrollBar()->setValue(
                    qRound(document()->documentLayout()->blockBoundingRect(block).top()));
        }
    }

private:
    void dress()
    {
        QTextCursor cursor(document());
        cursor.beginEditBlock();
        document()->setDocumentMargin(24);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() > 0) {
                format.setTopMargin(block.position() == 0 ? 0 : 18);
                format.setBottomMargin(6);
            } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
                format.setBackground(colours::wash(palette().color(QPalette::Text), palette(), 0.06F));
                format.setNonBreakableLines(false);
            }
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setCellSpacing(0);
                format.setBorder(0.5);
                format.setBorderBrush(colours::wash(palette().color(QPalette::Text), palette(), 0.25F));
                format.setCellPadding(5);
                format.setTopMargin(6);
                format.setBottomMargin(6);
                table->setFormat(format);
            }
        }
        cursor.endEditBlock();
    }
};

} // namespace

HelpWindow::HelpWindow(QWidget *parent)
    : QWidget(parent, Qt::Window), m_contents(new QListWidget), m_browser(new ManualBrowser)
{
    setWindowTitle(Tr::tr("Manual"));
    m_contents->setAccessibleName(Tr::tr("Pages of the manual"));
    m_contents->setWordWrap(true);
    m_contents->setSpacing(3);
    m_contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QStringList pages = QDir(folder).entryList({QStringLiteral("*.md")}, QDir::Files, QDir::Name);
    if (pages.removeOne(firstPage()))
        pages.prepend(firstPage());
    for (const QString &page : pages)
        (new QListWidgetItem(titleOfPage(page), m_contents))->setData(Qt::UserRole, page);
    m_browser->setAccessibleName(Tr::tr("Manual"));
    m_browser->setOpenLinks(false);
    QFont reading = font();
    reading.setPointSizeF(reading.pointSizeF() * 1.15);
    m_browser->setFont(reading);

    auto *tools = new QToolBar;
    QAction *back = makeAction(this, "back", Tr::tr("Back"), "back", {QKeySequence::Back},
                               [this] { m_browser->backward(); });
    QAction *forward = makeAction(this, "forward", Tr::tr("Forward"), "forward", {QKeySequence::Forward},
                                  [this] { m_browser->forward(); });
    tools->addActions({back, forward, makeAction(this, "home", Tr::tr("First Page"), "home", {}, [this] {
                           showPage(firstPage());
                       })});
    addAction(makeAction(this, "closeManual", Tr::tr("Close"), nullptr,
                         {QKeySequence::Close, QKeySequence::Cancel}, [this] { close(); }));
    back->setEnabled(false);
    forward->setEnabled(false);
    connect(m_browser, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    connect(m_browser, &QTextBrowser::forwardAvailable, forward, &QAction::setEnabled);

    auto *splitter = new QSplitter;
    splitter->addWidget(m_contents);
    splitter->addWidget(m_browser);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({210, 790});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tools);
    layout->addWidget(splitter, 1);
    resize(1000, 680);

    connect(m_browser, &QTextBrowser::anchorClicked, this, &HelpWindow::follow);
    connect(m_browser, &QTextBrowser::sourceChanged, this, [this, pages](const QUrl &source) {
        m_contents->setCurrentRow(static_cast<int>(pages.indexOf(source.fileName())));
    });
    connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *item) {
        if (item && item->data(Qt::UserRole) != m_browser->source().fileName())
            follow(item->data(Qt::UserRole).toString());
    });
}

void HelpWindow::showPage(const QString &page)
{
    show();
    raise();
    activateWindow();
    const bool exists = !page.isEmpty() && QFile::exists(folder + page);
    follow(exists ? page : m_contents->item(0)->data(Qt::UserRole).toString());
}

void HelpWindow::follow(const QUrl &link)
{
    const QUrl base =
        m_browser->source().isEmpty() ? QUrl(QLatin1String("qrc") + folder) : m_browser->source();
    const QUrl target = base.resolved(link);
    if (target.scheme() == u"https" || target.scheme() == u"http")
        QDesktopServices::openUrl(target);
    else if (target.path().endsWith(u".md") && QFile::exists(u':' + target.path()))
        m_browser->setSource(target);
}

} // namespace fl
