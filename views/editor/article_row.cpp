// The heading is painted, not edited. The two panes are placed by hand, both as tall as the taller needs.

#include "views/editor/article_row.h"

#include "model/tr.h"
#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/editor/sentence_list.h"

#include <QMouseEvent>
#include <QPainter>

namespace fl {

namespace {

int heightOf(const QString &text, const QFont &font, int width)
{
    return text.isEmpty() ? 0
                          : QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
}

} // namespace

ArticleRow::ArticleRow(PaneContext &context, QWidget *parent) : QWidget(parent), m_context(context) {}

void ArticleRow::openPanes()
{
    if (m_legal)
        return;
    m_legal = new Pane(m_context, Side::Legal, this);
    m_legal->setPlaceholderText(Tr::tr("Write or paste the legal text."));
    m_encoding = new Pane(m_context, Side::Encoding, this);
    m_encoding->setPlaceholderText(Tr::tr("Not yet encoded. Use Suggest Encoding or Insert Clause."));
    m_legal->show();
}

QString ArticleRow::headingProblems() const
{
    QStringList problems;
    if (m_section.kind != SectionKind::Preamble) {
        const Draft &draft = m_context.draft;
        for (const TextMark *mark :
             draft.annotations().notesUnder(lineAround(draft.text(), m_section.extent.begin))) {
            if (!mark->fix)
                problems += mark->note;
        }
    }
    return problems.join(u'\n');
}

int ArticleRow::present(int index, int width)
{
    const Draft &draft = m_context.draft;
    m_index = index;
    m_section = draft.sections()[index];
    const bool article = m_section.kind == SectionKind::Article;
    const Span body{lineAround(draft.text(), m_section.extent.begin).end, m_section.extent.end};
    if (article || m_section.kind == SectionKind::Preamble || !slice(draft.text(), body).trimmed().isEmpty())
        openPanes();

    const int inset = margin + 4;
    const QString caption = m_section.caption();
    m_heading = {inset, article ? 8 : 14, width - 2 * inset, 0};
    m_heading.setHeight(heightOf(caption, m_context.headingFont(m_section.kind), m_heading.width()));
    m_problems = m_heading.translated(0, m_heading.height());
    m_problems.setHeight(heightOf(headingProblems(), m_context.noteFont(), m_problems.width()));
    setAccessibleName(caption);
    update();
    const int top = m_problems.y() + m_problems.height();
    if (!m_legal)
        return top + 10;

    m_legal->setAccessibleName(Tr::tr("Legal text of %1").arg(caption));
    m_encoding->setAccessibleName(Tr::tr("FL of %1").arg(caption));
    const int middle = m_context.showsTextAlone ? width : divide(width);
    m_legal->setGeometry(margin, top, middle - 2 * margin, m_legal->height());
    m_legal->sync(m_section);
    const int height = std::max(m_legal->fullHeight(),
                                presentRightSide({middle + margin / 2, top, width - middle - margin, 0}));
    m_legal->resize(m_legal->width(), height);
    m_encoding->resize(m_encoding->width(), height);
    return top + height + 1;
}

int ArticleRow::presentRightSide(const QRect &place)
{
    const bool hasSentences = m_context.hidesFl && !m_context.showsTextAlone;
    if (hasSentences && m_sentences == nullptr) {
        m_sentences = new SentenceList(m_context, this);
        connect(m_sentences, &SentenceList::entered, this, [this](Span span, const QRect &rect) {
            emit m_context.sentenceEntered(m_legal, span, rect.translated(m_sentences->pos()));
        });
    }
    m_encoding->setVisible(!m_context.hidesFl);
    if (m_sentences != nullptr)
        m_sentences->setVisible(hasSentences);
    if (m_context.showsTextAlone)
        return 0;
    if (hasSentences) {
        m_sentences->setGeometry(place.x(), place.y(), place.width(),
                                 m_sentences->present(m_section, place.width()));
        return m_sentences->height();
    }
    m_encoding->setGeometry(place.x(), place.y(), place.width(), m_encoding->height());
    m_encoding->sync(m_section);
    return m_encoding->fullHeight();
}

void ArticleRow::focus(Side side)
{
    if (side == Side::Encoding && m_sentences != nullptr && !m_sentences->isHidden()) {
        m_sentences->focusFirst();
    } else {
        pane(side)->setFocus();
        emit m_context.caretMoved(pane(side));
    }
}

void ArticleRow::focusSentence(Span statement)
{
    if (m_sentences != nullptr)
        m_sentences->focusOn(statement);
}

void ArticleRow::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    const Annotations &annotations = m_context.draft.annotations();
    const std::optional<Tone> lit = annotations.toneIn(Layer::Lit, m_section.extent);
    const std::optional<Tone> guilty = annotations.toneIn(Layer::Guilty, m_section.extent);
    const QColor ink = palette().color(QPalette::Text);
    if (lit || guilty) {
        const QColor colour = colourOf(lit ? *lit : *guilty, palette());
        if (!m_context.showsTextAlone)
            painter.fillRect(rect(), colours::wash(colour, palette(), 0.07F));
        painter.fillRect(0, 0, 4, height(), colourOf(guilty ? *guilty : *lit, palette()));
    } else if (m_section.kind == SectionKind::Chapter) {
        painter.fillRect(rect(), colours::wash(ink, palette(), 0.04F));
    }
    const QColor rule = colours::wash(ink, palette(), 0.13F);
    painter.fillRect(0, height() - 1, width(), 1, rule);
    if (m_legal && !m_context.showsTextAlone)
        painter.fillRect(divide(width()), m_legal->y() + 4, 1, m_legal->height() - 10, rule);
    paintHeading(painter);
}

void ArticleRow::paintHeading(QPainter &painter) const
{
    const Draft &draft = m_context.draft;
    painter.setFont(m_context.headingFont(m_section.kind));
    const QString caption = m_section.caption();
    if (m_section.kind != SectionKind::Preamble) {
        const Span line = lineAround(draft.text(), m_section.extent.begin);
        if (const std::optional<Tone> match = draft.annotations().toneIn(Layer::Match, line))
            painter.fillRect(painter.boundingRect(m_heading, Qt::TextWordWrap, caption),
                             colours::wash(colourOf(*match, palette()), palette(), 0.28F));
    }
    painter.setPen(m_section.kind == SectionKind::Article ? colours::accent(palette())
                                                          : palette().color(QPalette::Text));
    painter.drawText(m_heading, Qt::TextWordWrap, caption);
    painter.setFont(m_context.noteFont());
    painter.setPen(colourOf(Tone::Error, palette()));
    painter.drawText(m_problems, Qt::TextWordWrap, headingProblems());
}

void ArticleRow::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (event->position().y() <= m_heading.bottom() + 4)
        emit m_context.headingActivated(m_index);
}

} // namespace fl
