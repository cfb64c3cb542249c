// Searches afresh at each step, and shows the matches as a layer of the draft's marks.

#include "views/editor/find_bar.h"

#include "model/tr.h"
#include "views/common/icons.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolButton>

namespace fl {

namespace {

/// Past this, the other matches are counted and visited but not tinted.
constexpr int mostTinted = 5000;

QLineEdit *field(const QString &name, const char *objectName)
{
    auto *edit = new QLineEdit;
    edit->setObjectName(QLatin1String(objectName));
    edit->setPlaceholderText(name);
    edit->setAccessibleName(name);
    edit->setMinimumWidth(110);
    return edit;
}

} // namespace

FindBar::FindBar(Draft &draft, QWidget *parent)
    : QWidget(parent), m_draft(draft), m_text(field(Tr::tr("Find"), "findText")),
      m_replacement(field(Tr::tr("Replace with"), "replacement")), m_scope(new QComboBox),
      m_matchCase(new QCheckBox(Tr::tr("Match case"))), m_wholeWords(new QCheckBox(Tr::tr("Whole words"))),
      m_tally(new QLabel), m_replacing(new QWidget)
{
    m_scope->addItems({Tr::tr("Both sides"), Tr::tr("Legal text"), Tr::tr("FL")});
    m_scope->setAccessibleName(Tr::tr("Where to search"));
    auto *finding = new QHBoxLayout;
    const auto addButton = [&](const char *icon, const QString &name, const std::function<void()> &act) {
        auto *button = new QToolButton;
        button->setIcon(iconNamed(icon));
        button->setAutoRaise(true);
        button->setToolTip(name);
        button->setAccessibleName(name);
        connect(button, &QToolButton::clicked, this, act);
        finding->addWidget(button);
    };
    finding->addWidget(m_text, 1);
    finding->addWidget(m_tally);
    addButton("up", Tr::tr("Previous match"), [this] { step(-1); });
    addButton("down", Tr::tr("Next match"), [this] { step(1); });
    finding->addWidget(m_scope);
    finding->addWidget(m_matchCase);
    finding->addWidget(m_wholeWords);
    addButton("close", Tr::tr("Close the search"), [this] { dismiss(); });

    auto *one = new QPushButton(Tr::tr("Replace"));
    auto *all = new QPushButton(Tr::tr("Replace All"));
    all->setObjectName(QStringLiteral("replaceAll"));
    auto *replacing = new QHBoxLayout(m_replacing);
    replacing->setContentsMargins({});
    replacing->addWidget(m_replacement, 1);
    replacing->addWidget(one);
    replacing->addWidget(all);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setSpacing(4);
    layout->addLayout(finding);
    layout->addWidget(m_replacing);
    setTabOrder(m_text, m_replacement);

    connect(m_text, &QLineEdit::textChanged, this, &FindBar::restart);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &FindBar::restart);
    connect(m_matchCase, &QCheckBox::toggled, this, &FindBar::restart);
    connect(m_wholeWords, &QCheckBox::toggled, this, &FindBar::restart);
    connect(one, &QPushButton::clicked, this, &FindBar::replace);
    connect(all, &QPushButton::clicked, this, &FindBar::replaceAll);
    connect(&draft, &Draft::read, this, &FindBar::showMatches);
    hide();
}

Search FindBar::search() const
{
    return {m_text->text(), m_matchCase->isChecked(), m_wholeWords->isChecked(), m_scope->currentIndex() != 2,
            m_scope->currentIndex() != 1};
}

void FindBar::open(Span selection, bool replacing)
{
    m_current = selection;
    m_replacing->setVisible(replacing);
    show();
    const QString selected = m_draft.text().mid(selection.begin, selection.length());
    if (!selected.isEmpty() && selected.size() < 100 && !selected.contains(u'\n'))
        m_text->setText(selected);
    showMatches();
    m_text->selectAll();
    m_text->setFocus();
}

void FindBar::setOrigin(Span selection)
{
    if (!m_revealing)
        m_current = selection;
}

void FindBar::showMatches()
{
    if (isHidden())
        return;
    const std::vector<Span> matches = findAll(m_draft.text(), search());
    std::vector<TextMark> marks;
    QString tally = matches.size() == 1 ? Tr::tr("1 match") : Tr::tr("%1 matches").arg(matches.size());
    for (int i = 0; i < count(matches); ++i) {
        const bool current = matches[i] == m_current;
        if (current)
            tally = Tr::tr("%1 of %2").arg(QString::number(i + 1), QString::number(matches.size()));
        if (current || i < mostTinted)
            marks.push_back({Layer::Match, matches[i], current ? Tone::Accent : Tone::Warning});
    }
    m_tally->setText(m_text->text().isEmpty() ? QString() : matches.empty() ? Tr::tr("No match") : tally);
    m_draft.annotations().set(Layer::Match, std::move(marks));
}

void FindBar::restart()
{
    m_current.end = m_current.begin;
    step(1);
}

void FindBar::step(int direction)
{
    const std::vector<Span> matches = findAll(m_draft.text(), search());
    if (!matches.empty()) {
        const int from = direction > 0 ? m_current.end : m_current.begin;
        const int after = static_cast<int>(
            std::partition_point(matches.begin(), matches.end(), [from](Span m) { return m.begin < from; }) -
            matches.begin());
        m_current = matches[(after + (direction > 0 ? 0 : count(matches) - 1)) % count(matches)];
        const QScopedValueRollback revealing(m_revealing, true);
        emit found(m_current);
    }
    showMatches();
}

void FindBar::replace()
{
    if (contains(findAll(m_draft.text(), search()), m_current)) {
        const Splice splice{m_current, m_replacement->text()};
        m_draft.edit(Tr::tr("Replace"), {splice});
        m_current = {splice.end(), splice.end()};
    }
    step(1);
}

void FindBar::replaceAll()
{
    std::vector<Splice> splices;
    for (const Span match : findAll(m_draft.text(), search()))
        splices.push_back({match, m_replacement->text()});
    std::reverse(splices.begin(), splices.end());
    const int replaced = count(splices);
    m_draft.edit(Tr::tr("Replace All"), std::move(splices));
    showMatches();
    m_tally->setText(replaced == 1 ? Tr::tr("1 match replaced")
                                   : Tr::tr("%1 matches replaced").arg(replaced));
}

void FindBar::dismiss()
{
    hide();
    m_draft.annotations().set(Layer::Match, {});
    emit closed();
}

void FindBar::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QWidget::keyPressEvent(event);
    else if (m_replacement->hasFocus())
        replace();
    else
        step(event->modifiers() & Qt::ShiftModifier ? -1 : 1);
}

} // namespace fl
