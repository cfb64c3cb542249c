// The preview is the reading of the FL that would be written, so it shows any misunderstanding.

#include "views/builder/sentence_dialog.h"

#include "model/prose/statement_reading.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/builder/sentence_field.h"
#include "views/common/colours.h"
#include "views/common/prompt.h"
#include "views/draft/sentence_edits.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace fl {

namespace {

constexpr int pauseMs = 400;

/// In the order of `Frames::shapes`.
QStringList shapeTitles()
{
    return {Tr::tr("A duty"),
            Tr::tr("A duty with a deadline"),
            Tr::tr("A duty with a penalty"),
            Tr::tr("A choice of duties"),
            Tr::tr("A duty to act at once"),
            Tr::tr("A prohibition"),
            Tr::tr("A prohibition with an exception"),
            Tr::tr("A wait"),
            Tr::tr("A notice period"),
            Tr::tr("A cap on an amount"),
            Tr::tr("A limit on how often"),
            Tr::tr("A permission"),
            Tr::tr("A release from a duty"),
            Tr::tr("How things are"),
            Tr::tr("A kind of an act"),
            Tr::tr("A priority"),
            Tr::tr("Subject to the rest"),
            Tr::tr("An exemption"),
            Tr::tr("A period"),
            Tr::tr("A question to the draft"),
            Tr::tr("The parties")};
}

QString understandingOf(const Regulation &regulation, const SentenceEdit &edit)
{
    QStringList said;
    QStringList added;
    for (const StatementReading &statement :
         readStatements(readRegulation(spliced(regulation.text, edit.splices)))) {
        if (statement.span.begin >= edit.written.begin && statement.span.end <= edit.written.end)
            (statement.minor ? added : said) += statement.text;
    }
    const QString understood =
        said.isEmpty() ? QString() : Tr::tr("Understood as:") + u'\n' + said.join(u'\n');
    return added.isEmpty() ? understood
                           : understood + "\n\n" + Tr::tr("New in the draft:") + u'\n' + added.join(u'\n');
}

} // namespace

SentenceDialog::SentenceDialog(Draft &draft, Span span, const QString &text, QWidget *parent)
    : QDialog(parent), m_draft(draft), m_span(span), m_revision(draft.revision()),
      m_field(new SentenceField(draft)), m_preview(plainText())
{
    const bool adds = span.length() == 0;
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(adds ? Tr::tr("Insert Clause") : Tr::tr("Edit Sentence"));
    auto *shapes = new QListWidget;
    shapes->setAccessibleName(Tr::tr("Kinds of clause"));
    shapes->addItems(shapeTitles());
    shapes->setFixedWidth(shapes->sizeHintForColumn(0) + 30);
    m_field->setAccessibleName(Tr::tr("Sentence"));
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.25);
    m_field->setFont(large);
    m_preview->setObjectName("preview");
    m_preview->setAlignment(Qt::AlignTop);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(adds ? Tr::tr("&Insert") : Tr::tr("&Replace"));

    auto *right = new QVBoxLayout;
    right->addWidget(plainText(Tr::tr("Pick a kind of clause and type over the parts in square brackets, or "
                                      "write your own sentence. Tab goes to the next part.")));
    right->addWidget(m_field, 2);
    right->addWidget(m_preview, 3);
    right->addWidget(buttons);
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(shapes);
    layout->addLayout(right, 1);
    resize(820, 420);

    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &SentenceDialog::preview);
    connect(m_field, &QPlainTextEdit::textChanged, this, [this] { m_pause.start(pauseMs); });
    connect(m_field, &SentenceField::submitted, this, &SentenceDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &SentenceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(shapes, &QListWidget::currentRowChanged, this, [this](int row) {
        m_draft.backlog().whenRead(this, [this, row] {
            m_field->setPlainText(
                QString::fromUtf8(idiomFor(*m_draft.regulation(), {}).frames().shapes.at(std::max(row, 0))));
            m_field->selectNextBlank();
        });
    });
    connect(shapes, &QListWidget::itemClicked, m_field, qOverload<>(&QWidget::setFocus));
    m_field->present(text);
    m_field->setFocus();
}

void SentenceDialog::complain(const QString &message, bool grave)
{
    QPalette ink = palette();
    if (grave)
        ink.setColor(QPalette::WindowText, colours::of(Severity::Error, ink));
    m_preview->setPalette(ink);
    m_preview->setText(message);
}

void SentenceDialog::tryOut(const Use &use, bool isFinal)
{
    // A blank that is not filled in is an example, and is read as it stands.
    const QString typed = m_field->toPlainText();
    const QString text = isFinal ? typed : QString(typed).replace(u'[', u' ').replace(u']', u' ');
    m_draft.backlog().workOut(
        this, span(), [this, use, isFinal, typed, text](const Regulation &regulation, Span place) {
            const SentenceEdit edit = editOf(regulation, text, place);
            return [this, isFinal, typed, error = edit.error,
                    delivery = edit.error ? BackgroundJob::Delivery() : use(regulation, edit)] {
                if (isHidden() || m_field->toPlainText() != typed)
                    return;
                if (!error)
                    return delivery();
                m_field->showError(error->span);
                complain(error->message, isFinal);
            };
        });
}

void SentenceDialog::preview()
{
    tryOut(
        [this](const Regulation &regulation, const SentenceEdit &edit) {
            return [this, understood = understandingOf(regulation, edit)] { complain(understood, false); };
        },
        false);
}

void SentenceDialog::accept()
{
    m_pause.stop();
    if (m_field->selectNextBlank()) {
        m_field->setFocus();
        complain(Tr::tr("Type over the parts in square brackets first."), true);
        return;
    }
    const auto close = [this](int end) {
        QDialog::accept();
        emit written(end);
    };
    if (m_span.length() > 0 && !m_field->isChanged())
        return close(span().end);
    tryOut(
        [this, close](const Regulation &, const SentenceEdit &edit) {
            return [this, close, edit] {
                enterSentences(m_draft, edit, span());
                close(edit.written.end);
            };
        },
        true);
}

} // namespace fl
