// The list begins in the order that now counts, so that a lawyer who only wants to confirm it has one click.

#include "views/review/precedence_dialog.h"

#include "checker/explain/precedence_wording.h"
#include "model/syntax/documents.h"
#include "model/tr.h"
#include "views/common/prompt.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>

#include <numeric>

namespace fl {

PrecedenceDialog::PrecedenceDialog(const Regulation &regulation, QWidget *parent)
    : QDialog(parent), m_asStated(new QRadioButton(Tr::tr("As the documents &say"))),
      m_none(new QRadioButton(Tr::tr("&None prevails, so every conflict is a defect"))),
      m_asListed(new QRadioButton(Tr::tr("&Each prevails over those below it:"))), m_list(new QListWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Order of Precedence"));
    m_asListed->setObjectName(QStringLiteral("asListed"));
    m_list->setAccessibleName(Tr::tr("Documents"));
    const DocumentRanks ranks(regulation);
    std::vector<int> documents(regulation.documents.size());
    std::iota(documents.begin(), documents.end(), 0);
    std::ranges::stable_sort(documents, {}, [&ranks](int document) { return ranks.levelOf(document); });
    for (const int document : documents)
        (new QListWidgetItem(regulation.documents[document].name.text, m_list))
            ->setData(Qt::UserRole, document);
    m_list->setCurrentRow(0);
    const bool isSet = !ranks.orders().empty() && regulation.markOf(*ranks.orders()[0]) == nullptr;
    (!isSet ? m_asStated : ranks.isEmpty() ? m_none : m_asListed)->setChecked(true);

    auto *moves = new QVBoxLayout;
    for (const auto &[label, by] : {std::pair(Tr::tr("Move &Up"), -1), std::pair(Tr::tr("Move &Down"), 1)}) {
        auto *button = new QPushButton(label);
        button->setObjectName(QLatin1String(by < 0 ? "up" : "down"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, by = by] { shift(by); });
        moves->addWidget(button);
    }
    moves->addStretch();
    auto *listed = new QHBoxLayout;
    listed->addWidget(m_list);
    listed->addLayout(moves);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(plainText(describePrecedence(regulation).join(u' ')));
    for (QRadioButton *choice : {m_asStated, m_none, m_asListed})
        layout->addWidget(choice);
    layout->addLayout(listed);
    layout->addWidget(buttons);
    resize(520, 340);
}

void PrecedenceDialog::shift(int by)
{
    const int row = m_list->currentRow();
    m_asListed->setChecked(true);
    if (row < 0 || row + by < 0 || row + by >= m_list->count())
        return;
    m_list->insertItem(row + by, m_list->takeItem(row));
    m_list->setCurrentRow(row + by);
}

std::optional<std::vector<int>> PrecedenceDialog::order() const
{
    if (m_asStated->isChecked())
        return std::nullopt;
    std::vector<int> documents;
    for (int row = 0; row < m_list->count() && m_asListed->isChecked(); ++row)
        documents.push_back(m_list->item(row)->data(Qt::UserRole).toInt());
    return documents;
}

} // namespace fl
