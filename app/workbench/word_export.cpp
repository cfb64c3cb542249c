// Reading the original and marking it up take seconds for a long text, so both are done off the window's
// thread.

#include "app/workbench/word_export.h"

#include "app/workbench/draft_store.h"
#include "app/workbench/notice_bar.h"
#include "checker/review/margin_notes.h"
#include "model/document/file_writing.h"
#include "model/document/fingerprint.h"
#include "model/reading/suggestion.h"
#include "model/syntax/documents.h"
#include "model/tr.h"
#include "views/common/save_dialog.h"
#include "views/findings/checking.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QInputDialog>

namespace fl {

WordExport::WordExport(DraftStore &store, Checking &checking, NoticeBar &notices, QWidget *window)
    : QObject(window), m_store(store), m_checking(checking), m_notices(notices), m_window(window)
{
    connect(&checking, &Checking::stateChanged, this, &WordExport::markWhenChecked, Qt::QueuedConnection);
    connect(&store.draft(), &Draft::loaded, this, [this] { m_waiting.reset(); });
}

void WordExport::fail(const QString &text)
{
    m_notices.post(NoticeBar::Topic::File, Tone::Error, Tr::tr("No Word file was written.") + u' ' + text);
}

void WordExport::choose()
{
    QStringList names;
    for (const DocumentDecl &document : m_store.draft().readNow()->documents)
        names += document.name.text;
    bool isChosen = true;
    const QString name = names.size() < 2 ? QString()
                                          : QInputDialog::getItem(m_window, Tr::tr("Export to Word"),
                                                                  Tr::tr("The document to mark up:"), names,
                                                                  0, false, &isChosen);
    if (isChosen)
        chooseFor(std::max(static_cast<int>(names.indexOf(name)), 0));
}

void WordExport::chooseFor(int document)
{
    const QString draft = textOfDocument(*m_store.draft().readNow(), document);
    const QString original = findOriginal(draft, m_store.path());
    const QString remembered = rememberedOriginal(draft);
    if (!original.isEmpty())
        return chooseTarget(original, document);
    m_notices.post(
        NoticeBar::Topic::File, Tone::Warning,
        remembered.isEmpty()
            ? Tr::tr("If this draft was imported from a Word file, that file can be marked up.")
            : Tr::tr("The original, “%1”, was moved or deleted.").arg(QDir::toNativeSeparators(remembered)),
        {{Tr::tr("&Find the Original…"), [this, document] { chooseOriginal(document); }},
         {Tr::tr("Write a &Plain File…"), [this, document] { chooseTarget({}, document); }}});
}

void WordExport::chooseOriginal(int document)
{
    const QString original =
        QFileDialog::getOpenFileName(m_window, Tr::tr("Find the Original"), QFileInfo(m_store.path()).path());
    if (!original.isEmpty())
        chooseTarget(original, document);
}

void WordExport::chooseTarget(const QString &original, int document)
{
    // Nothing can be saved beside the example that is built in.
    const QFileInfo beside(original.startsWith(u':')  ? QFileInfo(original).fileName()
                           : !original.isEmpty()      ? QFileInfo(original).absoluteFilePath()
                           : m_store.path().isEmpty() ? m_store.name()
                                                      : m_store.path());
    const QString path = askWhereToSave(
        m_window, beside.dir().filePath(Tr::tr("%1 (reviewed)").arg(beside.completeBaseName())),
        {FileType::Word});
    if (!path.isEmpty())
        write(path, original, document);
}

void WordExport::write(const QString &path, const QString &original, int document)
{
    m_store.gather();
    const std::shared_ptr<const Regulation> draft = m_store.draft().readNow();
    if (m_working.isPending())
        return fail(Tr::tr("Another is still being written."));
    if (document >= countOfDocuments(*draft))
        return fail(Tr::tr("The draft has changed meanwhile. Export it again."));
    QStringList originals(original);
    for (int each = 0; each < countOfDocuments(*draft); ++each)
        originals += findOriginal(textOfDocument(*draft, each), m_store.path());
    for (const QString &kept : originals) {
        if (QFileInfo(path).isFile() && QFileInfo(path) == QFileInfo(kept))
            return fail(Tr::tr("%1 is the draft's original, which is never changed. Choose another name.")
                            .arg(QFileInfo(path).fileName()));
    }
    if (hasErrors(draft->diagnostics))
        return fail(Tr::tr("Mend the errors in the FL first."));
    m_notices.post(NoticeBar::Topic::File, Tone::Accent,
                   Tr::tr("The Word file is written as soon as the check is done."));
    m_working.start([this, draft, original,
                     job = Job{path, document, fingerprintOnDisk(path)}](const Cancellation &) mutable {
        job.original = original.isEmpty() ? FollowedOriginal{.draft = draft->text}
                                          : followOriginal(*draft, original, job.document);
        if (QString &error = job.original.error; !error.isEmpty())
            error = QStringLiteral("%1: %2").arg(QFileInfo(original).fileName(), error);
        return [this, job, draft] { follow(job, draft->text); };
    });
}

void WordExport::follow(Job job, const QString &draft)
{
    if (!job.original.error.isEmpty())
        return fail(job.original.error);
    if (draft != m_store.draft().text())
        return fail(Tr::tr("The draft has changed meanwhile. Export it again."));
    const bool hasChanged = job.original.draft != draft;
    const bool wasRead = !m_store.draft().regulation()->unreviewed.empty();
    if (hasChanged)
        m_store.replaceText(job.original.draft, Tr::tr("Update the Text"));
    m_waiting = std::move(job);
    const std::shared_ptr<const Report> &report = m_checking.report();
    if (hasChanged && wasRead)
        m_checking.revise(Tr::tr("Read Again"), [](const Regulation &regulation) {
            return Checking::Revision{suggestEncoding(regulation).splices};
        });
    else if (!m_checking.isRunning() && (!report || !report->complete || m_checking.isStale()))
        m_checking.checkSoon();
    markWhenChecked();
}

void WordExport::markWhenChecked()
{
    if (!m_waiting || m_checking.isRunning())
        return;
    const Job job = std::move(*m_waiting);
    m_waiting.reset();
    const std::shared_ptr<const Report> report = m_checking.report();
    if (!report || !report->complete || m_checking.isStale())
        return fail(Tr::tr("The check of the draft as it now stands was not finished. Export it again."));
    if (job.document >= countOfDocuments(*report->theory->regulation))
        return fail(Tr::tr("The draft has changed meanwhile. Export it again."));
    m_working.start([this, job, report](const Cancellation &cancelled) {
        const Redline redline = redlineOfDocument(*report->theory->regulation, job.document,
                                                  job.original.source, marginNotesOf(*report, cancelled));
        return [this, job, redline] { finish(job, redline); };
    });
}

void WordExport::finish(const Job &job, const Redline &redline)
{
    const QString error = redline.error.isEmpty()
                              ? writeFileAtomically(job.path, redline.bytes, job.fingerprint)
                              : redline.error;
    if (!error.isEmpty())
        return fail(error);
    const QStringList notices = job.original.notices + redline.notices;
    const QStringList written{
        Tr::tr("The Word file is saved as “%1”.").arg(QDir::toNativeSeparators(job.path)),
        summaryOf(redline)};
    m_notices.post(
        NoticeBar::Topic::File, notices.isEmpty() ? Tone::Accent : Tone::Warning,
        (written + notices).join(u' '),
        {{Tr::tr("&Open It"), [path = job.path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }}});
}

} // namespace fl
