// One form serves every shape of clause, and hides the rows that a shape has no use for.

#include "views/builder/clause_dialog.h"

#include "model/tr.h"
#include "views/common/icons.h"
#include "views/common/prompt.h"
#include "views/draft/projection.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTextBrowser>

namespace fl {

namespace {

struct ShapeWords {
    QString name;
    QString example;
    QString actionLabel;
};

/// In the order of `Shape`.
std::vector<ShapeWords> shapeWords()
{
    const QString must = Tr::tr("&Must do:");
    const QString mustNot = Tr::tr("&Must not do:");
    const QString may = Tr::tr("&May do:");
    return {{Tr::tr("Duty"), Tr::tr("For example: “Whoever causes damage must repair it.”"), must},
            {Tr::tr("Duty with a deadline"),
             Tr::tr("For example: “An invoice must be paid before it falls due.”"), must},
            {Tr::tr("Prohibition"), Tr::tr("For example: “No one may smoke during working hours.”"), mustNot},
            {Tr::tr("Penalty"), Tr::tr("For example: “Parking is forbidden. Whoever parks pays a fine.”"),
             mustNot},
            {Tr::tr("Permission"),
             Tr::tr("For example: “Members may vote.” The check tells whether they really can."), may},
            {Tr::tr("Exception"),
             Tr::tr("For example: “Despite article 3, parking is allowed in an emergency.”"), may},
            {Tr::tr("Question"),
             Tr::tr("For example: “Can someone vote after resigning?” The check answers it."),
             Tr::tr("&Action:")}};
}

template <typename Declaration>
QStringList sortedNames(const std::vector<Declaration> &declarations)
{
    QStringList names;
    for (const Declaration &declaration : declarations)
        names += declaration.name.text;
    names.sort(Qt::CaseInsensitive);
    return names;
}

} // namespace

ClauseDialog::ClauseDialog(Draft &draft, int caret, QWidget *parent)
    : QDialog(parent), m_draft(draft), m_caret(caret), m_regulation(draft.readNow()),
      m_circumstances(circumstancesOf(*m_regulation)), m_shapes(new QListWidget), m_example(plainText()),
      m_form(new QFormLayout), m_label(new QLineEdit), m_preview(new QTextBrowser),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setAttribute(Qt::WA_DeleteOnClose);
    const Section &section = draft.sections()[draft.sections().indexAt(caret)];
    setWindowTitle(section.kind >= SectionKind::Chapter ? Tr::tr("Insert a Clause in %1").arg(section.name())
                                                        : Tr::tr("Insert a Clause"));
    m_shapes->setObjectName(QStringLiteral("shape"));
    m_shapes->setAccessibleName(Tr::tr("Kind of clause"));
    m_shapes->setSpacing(3);
    for (const ShapeWords &words : shapeWords())
        m_shapes->addItem(words.name);
    m_shapes->setFixedWidth(m_shapes->sizeHintForColumn(0) + 30);
    m_preview->setObjectName(QStringLiteral("preview"));
    m_preview->setAccessibleName(Tr::tr("How the clause reads"));
    m_buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Insert"));
    addFields();

    auto *layout = new QGridLayout(this);
    layout->setSpacing(10);
    const QString legalText = Projection(draft.text(), section, Side::Legal).text().simplified();
    if (!legalText.isEmpty()) {
        QLabel *quotation = plainText(
            Tr::tr("The text says: “%1”").arg(fontMetrics().elidedText(legalText, Qt::ElideRight, 1900)));
        layout->addWidget(quotation, 0, 0, 1, 2);
    }
    layout->addWidget(m_shapes, 1, 0, 3, 1);
    layout->addWidget(m_example, 1, 1);
    layout->addLayout(m_form, 2, 1);
    layout->addWidget(m_preview, 3, 1);
    layout->addWidget(m_buttons, 4, 0, 1, 2);
    layout->setRowStretch(3, 1);
    resize(760, 540);

    // The preview reads the whole draft, which is worth doing once for a burst of keys.
    m_pause.setSingleShot(true);
    m_pause.setInterval(80);
    connect(&m_pause, &QTimer::timeout, this, &ClauseDialog::preview);
    connect(m_label, &QLineEdit::textChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(m_shapes, &QListWidget::currentRowChanged, this, &ClauseDialog::showShape);
    connect(m_interval, &QComboBox::currentIndexChanged, this, &ClauseDialog::followInterval);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &ClauseDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &ClauseDialog::reject);
    m_shapes->setCurrentRow(0);
    m_shapes->setFocus();
}

QComboBox *ClauseDialog::addList(const char *name, const QString &label, const QStringList &items)
{
    auto *list = new QComboBox;
    list->setObjectName(QLatin1String(name));
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->addItems(items);
    m_form->addRow(label, list);
    connect(list, &QComboBox::currentTextChanged, &m_pause, qOverload<>(&QTimer::start));
    return list;
}

QComboBox *ClauseDialog::addActionList(const char *name, const QString &label)
{
    QComboBox *list = addList(name, label, sortedNames(m_regulation->actions));
    list->setEditable(true);
    list->setInsertPolicy(QComboBox::NoInsert);
    list->setCurrentIndex(-1);
    list->lineEdit()->setPlaceholderText(Tr::tr("Pick an action, or type a new one"));
    // Completing in place would turn a new `Pay` into the old `PayFine` unasked.
    list->completer()->setCompletionMode(QCompleter::PopupCompletion);
    list->completer()->setFilterMode(Qt::MatchContains);
    return list;
}

void ClauseDialog::addFields()
{
    QStringList roles{Tr::tr("anyone")};
    for (const Name &role : m_regulation->roles) {
        if (role.text != noAssignedRole)
            roles += role.text;
    }
    QStringList circumstances;
    for (const Circumstance &circumstance : m_circumstances)
        circumstances += circumstance.description();
    QStringList rules;
    for (const Clause &clause : m_regulation->clauses) {
        if (clause.kind == ClauseKind::Rule && clause.hasOwnLabel())
            rules += clause.label.text;
    }
    m_asked =
        addList("asked", Tr::tr("&Question:"),
                {Tr::tr("Can it lawfully happen?"), Tr::tr("Must it happen?"), Tr::tr("Is it ruled out?")});
    m_rule = addList("rule", Tr::tr("Despite the &rule:"), rules);
    m_role = addList("role", Tr::tr("&Who:"), roles);
    m_action = addActionList("action", Tr::tr("&Action:"));
    m_trigger = addActionList("trigger", Tr::tr("&Each time after:"));
    m_interval =
        addList("interval", Tr::tr("W&ithin:"),
                QStringList{Tr::tr("the time until another event")} + sortedNames(m_regulation->intervals));
    m_deadline = addActionList("deadline", Tr::tr("&No later than:"));
    m_circumstance = addList("circumstance", Tr::tr("A&pplies:"), circumstances);
    m_penalty = addActionList("penalty", Tr::tr("Pena&lty:"));
    m_penaltyTime = addList("penaltyTime", Tr::tr("It is &due:"),
                            {Tr::tr("then or later"), Tr::tr("at that very moment")});
    m_label->setObjectName(QStringLiteral("label"));
    m_form->addRow(Tr::tr("La&bel:"), m_label);
}

void ClauseDialog::showShape()
{
    const auto shape = static_cast<Shape>(m_shapes->currentRow());
    const ShapeWords words = shapeWords()[m_shapes->currentRow()];
    m_example->setText(words.example);
    static_cast<QLabel *>(m_form->labelForField(m_action))->setText(words.actionLabel);
    m_trigger->lineEdit()->setPlaceholderText(shape == Shape::Duty ? Tr::tr("Leave empty if once is enough")
                                                                   : m_action->lineEdit()->placeholderText());
    m_form->setRowVisible(m_asked, shape == Shape::Question);
    m_form->setRowVisible(m_rule, shape == Shape::Exception);
    m_form->setRowVisible(m_role, m_regulation->hasRoles());
    m_form->setRowVisible(m_trigger, shape <= Shape::Deadline);
    m_form->setRowVisible(m_interval, shape == Shape::Deadline && m_interval->count() > 1);
    m_form->setRowVisible(m_deadline, shape == Shape::Deadline && m_interval->currentIndex() == 0);
    m_form->setRowVisible(m_penalty, shape == Shape::Penalty);
    m_form->setRowVisible(m_penaltyTime, shape == Shape::Penalty);
    preview();
}

void ClauseDialog::followInterval()
{
    // A duty within an interval most often arises as the interval opens.
    for (const IntervalDecl &interval : m_regulation->intervals) {
        if (interval.name.text == form().interval && !interval.openers.empty() &&
            m_trigger->currentText().isEmpty())
            m_trigger->setCurrentText(interval.openers[0].name.text);
    }
    showShape();
}

ClauseForm ClauseDialog::form() const
{
    const auto chosen = [](const QComboBox *list) {
        return list->currentIndex() > 0 ? list->currentText() : QString();
    };
    return {.shape = static_cast<Shape>(m_shapes->currentRow()),
            .role = chosen(m_role),
            .action = m_action->currentText(),
            .trigger = m_trigger->currentText(),
            .circumstance = m_circumstances[m_circumstance->currentIndex()],
            .interval = chosen(m_interval),
            .deadline = m_deadline->currentText(),
            .penalty = m_penalty->currentText(),
            .penaltyAtOnce = m_penaltyTime->currentIndex() == 1,
            .rule = m_rule->currentText(),
            .asked = static_cast<Asked>(m_asked->currentIndex()),
            .label = m_label->text().trimmed()};
}

void ClauseDialog::preview()
{
    const Composition composition = compose(*m_regulation, form());
    const Insertion insertion = planInsertion(*m_regulation, composition, m_caret);
    const bool ready = insertion.error.isEmpty();
    const QColor colour =
        ready ? palette().color(QPalette::Text)
              : colourOf(composition.missing.isEmpty() ? Tone::Error : Tone::Quiet, palette());
    const QString written = (composition.declarations + QStringList{composition.clause}).join(u'\n');
    m_preview->setHtml(QStringLiteral("<p style='font-size:large; color:%1'>%2</p>"
                                      "<pre style='white-space:pre-wrap; color:%3'>%4</pre>")
                           .arg(colour.name(), (ready ? insertion.reading : insertion.error).toHtmlEscaped(),
                                colourOf(Tone::Quiet, palette()).name(), written.toHtmlEscaped()));
    m_label->setPlaceholderText(composition.label);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(ready);
}

void ClauseDialog::accept()
{
    m_regulation = m_draft.readNow();
    const Insertion insertion = planInsertion(*m_regulation, compose(*m_regulation, form()), m_caret);
    if (!insertion.error.isEmpty()) {
        preview();
        return;
    }
    m_draft.edit(Tr::tr("Insert Clause"), insertion.splices);
    m_draft.readNow();
    QDialog::accept();
    emit inserted(insertion.end);
}

} // namespace fl
