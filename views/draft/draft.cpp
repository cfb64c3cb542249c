// Every edit is logged as a shift of positions. That maps the spans of an earlier revision onto the present
// text, so a reading that finishes after further typing is still of use.

#include "views/draft/draft.h"

#include "model/reading/coverage.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/draft/own_vocabulary.h"
#include "views/draft/reading_marks.h"

namespace fl {

namespace {

constexpr int pauseMs = 350;
/// Formulas are read recursively, and some systems give other threads only half a megabyte.
constexpr int readerStackBytes = 32 * 1024 * 1024;

/// Freeing a long text with all that was derived from it takes tens of milliseconds.
void freeElsewhere(const Regulation *regulation)
{
    if (QThreadPool *pool = QThreadPool::globalInstance())
        pool->start([regulation] { delete regulation; });
    else
        delete regulation;
}

} // namespace

struct Draft::Reading {
    Reading(const QString &text, int revision)
        : revision(revision), regulation(new Regulation(readRegulation(text)), &freeElsewhere),
          marks(*regulation)
    {
    }

    int revision;
    std::shared_ptr<const Regulation> regulation;
    ReadingMarks marks;
};

/// Holds the splices that lead to the other side of its step, whichever side the text is on.
class Draft::Command : public QUndoCommand
{
public:
    Command(Draft &draft, const QString &title, std::vector<Splice> splices, bool typed, int held)
        : QUndoCommand(title), m_draft(draft), m_splices(std::move(splices)), m_typed(typed), m_held(held)
    {
    }

    void undo() override { redo(); }

    void redo() override
    {
        const int end = m_splices.back().end();
        m_splices = m_draft.apply(m_splices, std::exchange(m_held, none));
        if (std::exchange(m_done, true))
            emit m_draft.travelled(end);
    }

    int id() const override { return m_typed && m_splices.size() == 1 ? 1 : -1; }

    bool mergeWith(const QUndoCommand *command) override
    {
        Splice &mine = m_splices[0];
        const Splice &next = static_cast<const Command *>(command)->m_splices[0];
        const bool typesOn = next.text.isEmpty() && next.span.length() == 1 && mine.span.length() > 0 &&
                             next.span.begin == mine.span.end;
        if (typesOn && !m_draft.text()[next.span.begin].isSpace()) {
            mine.span.end = next.span.end;
            return true;
        }
        const bool erasesOn = mine.span.length() == 0 && next.span.length() == 0 && next.text.size() == 1;
        if (erasesOn && next.span.begin + 1 == mine.span.begin) {
            mine = {next.span, next.text + mine.text};
            return true;
        }
        return false;
    }

private:
    Draft &m_draft;
    std::vector<Splice> m_splices;
    bool m_typed;
    int m_held;
    bool m_done = false;
};

Draft::Draft(QObject *parent) : QObject(parent)
{
    m_sections.reset(m_text);
    m_reader.setMaxThreadCount(1);
    m_reader.setStackSize(readerStackBytes);
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMs);
    connect(&m_pause, &QTimer::timeout, this, &Draft::readInBackground);
}

Draft::~Draft()
{
    // The stack announces that it is being cleared as it goes, to listeners that may be half gone.
    m_undoStack.blockSignals(true);
    m_reader.clear();
    m_reader.waitForDone();
}

void Draft::load(const QString &text)
{
    m_loadedAt = revision() + 1;
    m_journal.clear();
    m_text = text;
    m_held = none;
    m_sections.reset(m_text);
    m_annotations.clear();
    m_regulation = std::make_shared<Regulation>();
    m_undoStack.clear();
    readInBackground();
    emit loaded();
}

void Draft::edit(const QString &title, std::vector<Splice> splices)
{
    std::erase_if(splices, [](const Splice &splice) { return splice.isNothing(); });
    if (!splices.empty())
        m_undoStack.push(new Command(*this, title, std::move(splices), false, none));
}

void Draft::type(std::vector<Splice> splices, int held)
{
    if (!splices.empty())
        m_undoStack.push(new Command(*this, Tr::tr("Typing"), std::move(splices), true, held));
}

void Draft::release()
{
    const int held = std::exchange(m_held, none);
    if (held == none)
        return;
    const int generation = m_sections.generation();
    m_sections.update(m_text, {{held, held}, 0});
    if (m_sections.generation() != generation)
        emit changed();
}

std::vector<Splice> Draft::apply(const std::vector<Splice> &splices, int held)
{
    std::vector<Splice> inverse;
    for (const Splice &splice : splices) {
        inverse.push_back({{splice.span.begin, splice.end()}, slice(m_text, splice.span).toString()});
        m_text.replace(splice.span.begin, splice.span.length(), splice.text);
        const Shift shift{splice.span, count(splice.text)};
        m_journal.push_back(shift);
        m_sections.update(m_text, shift, held);
        m_annotations.shift(shift);
        if (m_held != none)
            m_held = shift({m_held, m_held}).end;
    }
    if (m_held != none)
        m_sections.update(m_text, {{m_held, m_held}, 0}, held);
    m_held = held;
    std::reverse(inverse.begin(), inverse.end());
    m_pause.start();
    emit changed();
    return inverse;
}

Span Draft::follow(Span span, int revision) const
{
    if (revision < m_loadedAt)
        return {};
    for (int i = revision - m_loadedAt; i < count(m_journal); ++i)
        span = m_journal[i](span);
    return span;
}

std::shared_ptr<const Regulation> Draft::readNow()
{
    if (!isRead()) {
        m_pause.stop();
        adopt({m_text, revision()});
    }
    return m_regulation;
}

void Draft::readSoon()
{
    if (!isRead() && m_requestedRevision != revision())
        readInBackground();
}

bool Draft::isLong() const
{
    constexpr int longestReadAtOnce = 30000;
    return m_text.size() > longestReadAtOnce;
}

void Draft::readAgain()
{
    if (isLong())
        readSoon();
    else
        readNow();
}

void Draft::readInBackground()
{
    m_requestedRevision = revision();
    m_pause.stop();
    m_reader.clear();
    m_reader.start([this, text = m_text, revision = revision()] {
        const auto reading = std::make_shared<Reading>(text, revision);
        // Whichever thread first asks for these keeps all others from the regulation meanwhile.
        if (!hasErrors(reading->regulation->diagnostics))
            coverageOf(*reading->regulation);
        vocabularyOf(*reading->regulation);
        QMetaObject::invokeMethod(this, [this, reading] { adopt(std::move(*reading)); });
    });
}

void Draft::adopt(Reading reading)
{
    if (reading.revision < m_loadedAt || reading.revision <= m_readRevision)
        return;
    for (int i = reading.revision - m_loadedAt; i < count(m_journal); ++i) {
        shiftMarks(reading.marks.readings, m_journal[i]);
        shiftMarks(reading.marks.problems, m_journal[i]);
        shiftMarks(reading.marks.links, m_journal[i]);
    }
    m_regulation = std::move(reading.regulation);
    m_readRevision = reading.revision;
    m_annotations.set(Layer::Reading, std::move(reading.marks.readings));
    m_annotations.set(Layer::Problem, std::move(reading.marks.problems));
    m_annotations.set(Layer::Link, std::move(reading.marks.links));
    if (m_sections.nameArticles(std::move(reading.marks.articleNames)))
        emit renamed();
    emit read();
}

} // namespace fl
