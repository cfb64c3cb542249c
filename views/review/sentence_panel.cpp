// It shows the latest reading whose sentences have been related, and carries places between that and the
// present text.

#include "views/review/sentence_panel.h"

#include "model/reading/rereading.h"
#include "model/reading/text_reading.h"
#include "model/tr.h"
#include "views/draft/text_links.h"
#include "views/review/sentence_page.h"

namespace fl {

namespace {

bool haveSameSentences(const LegalText &one, const LegalText &other)
{
    return std::ranges::equal(one.sentences, other.sentences, [&](const Sentence &own, const Sentence &its) {
        return slice(one.text, own.span) == slice(other.text, its.span);
    });
}

Checking::Revision sameActRevision(const Regulation &regulation, const std::array<QString, 2> &words,
                                   const std::array<int, 2> &sentences)
{
    if (hasErrors(regulation.diagnostics))
        return {{}, Tr::tr("Mend the errors in the FL first.")};
    const LegalText &text = legalTextOf(regulation);
    for (const int side : {0, 1}) {
        if (sentences[side] >= count(text.sentences) || text.wholeSentence(sentences[side]) != words[side])
            return {{}, Tr::tr("The text has changed meanwhile. Try again.")};
    }
    std::vector<Splice> splices = editForSameAct(regulation, sentences[0], sentences[1]);
    if (splices.empty())
        return {{}, Tr::tr("No act was read in one of the two sentences. Say what it means first.")};
    return {std::move(splices), Tr::tr("The two sentences are now checked as being about the same act.")};
}

} // namespace

SentencePanel::SentencePanel(Checking &checking, QWidget *parent)
    : QTextBrowser(parent), m_checking(checking), m_draft(checking.draft())
{
    setAccessibleName(Tr::tr("This Sentence"));
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    document()->setDocumentMargin(8);
    connect(&m_draft, &Draft::read, this, &SentencePanel::relate);
    connect(&m_draft, &Draft::loaded, this, [this] {
        m_job.cancel();
        m_regulation.reset();
        m_chosen = none;
        present();
    });
    // Queued, because following a link replaces the page that is still handling the click.
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl &link) {
        QMetaObject::invokeMethod(
            this,
            [this, link, shown = m_regulation] {
                if (shown && shown == m_regulation)
                    followLink(link);
            },
            Qt::QueuedConnection);
    });
}

void SentencePanel::setWanted(bool wanted)
{
    m_wanted = wanted;
    relate();
    present();
}

void SentencePanel::follow(int offset)
{
    m_caret = {offset, offset};
    m_caretRevision = m_draft.revision();
    present();
}

void SentencePanel::relate()
{
    if (!m_wanted || !m_draft.isRead() || m_regulation == m_draft.regulation() ||
        hasErrors(m_draft.regulation()->diagnostics))
        return;
    m_job.start([this, regulation = m_draft.regulation(), revision = m_draft.revision(),
                 earlier = m_regulation](const Cancellation &) {
        constexpr int mostRelated = 6;
        const LegalText &text = legalTextOf(*regulation);
        const std::vector<reading::CutSentence> &cut = reading::cutSentencesOf(*regulation);
        std::optional<std::vector<std::vector<reading::Related>>> related;
        // `readingOf` would keep the window from the regulation for as long as this takes.
        if (!earlier || !haveSameSentences(legalTextOf(*earlier), text))
            related = relatedSentences(cut, reading::WordStock(text, cut), mostRelated);
        return [this, regulation, revision, related] {
            m_regulation = regulation;
            m_revision = revision;
            if (related) {
                m_related = *related;
                m_chosen = none;
            }
            present();
        };
    });
}

void SentencePanel::present()
{
    if (!m_wanted)
        return;
    m_sentence = none;
    if (m_regulation) {
        const std::vector<Sentence> &sentences = legalTextOf(*m_regulation).sentences;
        const int caret = m_draft.follow(m_caret, m_caretRevision).begin;
        const auto placed = [this](const Sentence &each) { return m_draft.follow(each.span, m_revision); };
        const auto found = std::ranges::partition_point(
            sentences, [&](const Sentence &each) { return placed(each).end < caret; });
        if (found != sentences.end() && placed(*found).covers(caret))
            m_sentence = static_cast<int>(found - sentences.begin());
    }
    const QString page = sentencePage(
        m_regulation ? *m_regulation : *m_draft.regulation(), m_sentence,
        m_sentence == none ? std::vector<reading::Related>() : m_related[m_sentence], m_chosen, palette());
    if (std::exchange(m_page, page) != page)
        setHtml(page);
}

void SentencePanel::followLink(const QUrl &link)
{
    const QString command = link.scheme();
    const int number = link.path().toInt();
    const LegalText &text = legalTextOf(*m_regulation);
    if (command == u"go") {
        emit jumped(m_draft.follow(text.sentences[number].span, m_revision));
    } else if (command == u"place") {
        emit jumped(m_draft.follow(placeOfProvision(text, number), m_revision));
    } else if (command == u"correct") {
        emit correctionWanted(number == none
                                  ? m_draft.follow(m_caret, m_caretRevision)
                                  : m_draft.follow(m_regulation->clauses[number].span, m_revision));
    } else if (command == u"same" && m_sentence != none) {
        m_checking.revise(Tr::tr("Same Act"),
                          [words = std::array{text.wholeSentence(m_sentence), text.wholeSentence(number)},
                           sentences = std::array{m_sentence, number}](const Regulation &regulation) {
                              return sameActRevision(regulation, words, sentences);
                          });
    }
    if (command == u"choose" || command == u"forget" || command == u"same") {
        m_chosen = command == u"choose" ? number : none;
        present();
    }
}

void SentencePanel::changeEvent(QEvent *event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        present();
}

} // namespace fl
