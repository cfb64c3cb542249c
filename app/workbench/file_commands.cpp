// Only choosing a file, approving an outline and giving up unsaved work open a dialog. Every other matter is
// a notice.

#include "app/workbench/file_commands.h"

#include "app/workbench/document_loading.h"
#include "app/workbench/notice_bar.h"
#include "app/workbench/preferences.h"
#include "model/import/draft_or_document.h"
#include "model/redline/provenance.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/common/save_dialog.h"
#include "views/import/outline_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMessageBox>
#include <QStandardPaths>

namespace fl {

namespace {

using Topic = NoticeBar::Topic;

QString nameOf(const QString &path)
{
    return QFileInfo(path).fileName();
}

QString documentFilter(bool withDrafts = false)
{
    return Tr::tr("Documents (%1);;All files (*)")
        .arg("*.docx *.doc *.odt *.fodt *.rtf *.pdf *.txt *.md *.html *.htm *.xhtml *.xml *.akn" +
             QString(withDrafts ? " *.fl" : ""));
}

QString draftNameFor(const QString &document)
{
    return QFileInfo(document).completeBaseName() + QLatin1String(".fl");
}

} // namespace

FileCommands::FileCommands(DraftStore &store, NoticeBar &notices, QWidget *window)
    : m_store(store), m_notices(notices), m_window(window)
{
    connect(&store, &DraftStore::changedOutside, this, &FileCommands::tellOutsideChange);
    connect(&store, &DraftStore::recoveryFailed, this, [this](const QString &reason) {
        m_notices.post(Topic::RecoveryFailure, Tone::Warning,
                       Tr::tr("No recovery copy can be kept, so save often. %1").arg(reason));
    });
}

QString FileCommands::folder() const
{
    const QString last = m_store.path().isEmpty() ? recentFiles().value(0) : m_store.path();
    return last.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                          : QFileInfo(last).absolutePath();
}

void FileCommands::fail(const QString &text)
{
    m_notices.post(Topic::File, Tone::Error, text);
}

bool FileCommands::mayDiscard()
{
    m_store.gather();
    if (m_store.isModified()) {
        QMessageBox question(QMessageBox::Warning, Tr::tr("Unsaved Changes"),
                             Tr::tr("Do you want to save the changes to “%1”?").arg(m_store.name()),
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
        question.setTextFormat(Qt::PlainText);
        question.setDefaultButton(QMessageBox::Save);
        const int answer = question.exec();
        if (answer != QMessageBox::Discard && (answer != QMessageBox::Save || !save()))
            return false;
    }
    stopImporting();
    m_notices.withdraw(Topic::File);
    m_notices.withdraw(Topic::Outside);
    return true;
}

void FileCommands::newDraft()
{
    if (!mayDiscard())
        return;
    emit draftingBegun();
    m_store.start(QStringLiteral("regulation\n\narticle 1\n"), Tr::tr("Untitled.fl"), false);
}

void FileCommands::open(const QString &path)
{
    if (isDraftFile(path))
        openDraft(path);
    else
        importInBackground(path, [this, path](const Import &import) { review(path, import); });
}

void FileCommands::openAll(const QStringList &paths)
{
    if (paths.size() == 1)
        open(paths[0]);
    else if (!paths.isEmpty())
        loadInBackground(
            paths[0], [paths] { return loadTogether({}, paths); },
            [this, path = paths[0]](const Import &all) { review(path, all); });
}

void FileCommands::add(const QStringList &paths)
{
    m_store.gather();
    const std::shared_ptr<const Regulation> draft = m_store.draft().readNow();
    if (hasErrors(draft->diagnostics))
        return fail(Tr::tr("Mend the errors in the FL first."));
    loadInBackground(
        paths[0],
        [paths, own = DraftToJoin{draft->text, m_store.name()}] { return loadTogether(own, paths); },
        [this, draft](const Import &all) {
            if (draft->text != m_store.draft().text())
                return fail(Tr::tr("The text has changed meanwhile. Try again."));
            m_store.replaceText(all.source, Tr::tr("Add a Document"));
            emit reviewWanted();
            tellNotices(all.notices);
        });
}

void FileCommands::chooseToAdd()
{
    const QStringList paths =
        QFileDialog::getOpenFileNames(m_window, Tr::tr("Add a Document"), folder(), documentFilter(true));
    if (!paths.isEmpty())
        add(paths);
}

void FileCommands::openDraft(const QString &path)
{
    if (!mayDiscard())
        return;
    if (const QString error = m_store.open(path); !error.isEmpty())
        fail(Tr::tr("“%1” cannot be opened. %2").arg(nameOf(path), error));
    else
        rememberFile(m_store.path());
}

void FileCommands::openExample(const QString &path)
{
    if (!isDraftFile(path))
        return open(path);
    QFile example(path);
    if (!example.open(QIODevice::ReadOnly | QIODevice::Text) || !mayDiscard())
        return;
    emit draftingBegun();
    m_store.start(QString::fromUtf8(example.readAll()), nameOf(path), false);
}

void FileCommands::loadInBackground(const QString &path, const std::function<Import()> &load,
                                    const std::function<void(const Import &)> &use)
{
    m_notices.postProgress(Topic::Opening, Tr::tr("Opening “%1”…").arg(nameOf(path)),
                           [this] { stopImporting(); });
    m_importing.start([this, load, use](const Cancellation &) {
        return [this, use, import = load()] {
            m_notices.withdraw(Topic::Opening);
            if (import.error.isEmpty())
                use(import);
            else
                fail(import.error);
        };
    });
}

void FileCommands::importInBackground(const QString &path, const std::function<void(const Import &)> &use)
{
    loadInBackground(
        path, [path] { return loadDocument(path); }, use);
}

void FileCommands::stopImporting()
{
    m_importing.cancel();
    m_notices.withdraw(Topic::Opening);
}

/// The document is still there, so nothing is lost until the draft is changed.
void FileCommands::review(const QString &path, const Import &import)
{
    if (!mayDiscard())
        return;
    emit reviewComing();
    m_store.start(sourceUnderHeading(import), draftNameFor(path), false);
    emit reviewWanted();
    if (!path.startsWith(u':'))
        rememberFile(QFileInfo(path).absoluteFilePath());
    tellNotices(import.notices);
}

void FileCommands::tellNotices(const QStringList &notices)
{
    if (notices.isEmpty())
        return;
    const auto showAll = [this, notices] {
        auto *box = new QMessageBox(QMessageBox::Information, Tr::tr("Notes on the Import"),
                                    notices.join(u"\n\n"), QMessageBox::Close, m_window);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    };
    if (notices.size() == 1)
        m_notices.post(Topic::File, Tone::Warning, notices[0]);
    else
        m_notices.post(Topic::File, Tone::Warning,
                       Tr::tr("There are %1 notes on how the document was taken in.").arg(notices.size()),
                       {{Tr::tr("S&how Them"), showAll}});
}

void FileCommands::import(const QString &path)
{
    importInBackground(path, [this, path](const Import &import) {
        offerImport(nameOf(path), draftNameFor(path), import, false);
    });
}

void FileCommands::importClipboard()
{
    const QString text = QApplication::clipboard()->text();
    const Import import = importText(text);
    if (text.trimmed().isEmpty())
        m_notices.post(Topic::File, Tone::Accent,
                       Tr::tr("First copy the legal text in your word processor or browser."));
    else if (import.error.isEmpty())
        offerImport(Tr::tr("Copied text"), Tr::tr("Untitled.fl"), import, true);
    else
        fail(import.error);
}

void FileCommands::offerImport(const QString &document, const QString &name, const Import &import,
                               bool reviews)
{
    auto *dialog = new OutlineDialog(document, import, m_window);
    connect(dialog, &QDialog::accepted, this,
            [this, name, import, reviews] { importWith(name, import, reviews); });
    dialog->open();
}

void FileCommands::updateText(const QString &path)
{
    importInBackground(path, [this, path](const Import &import) { offerUpdate(path, import); });
}

void FileCommands::offerUpdate(const QString &path, const Import &import)
{
    m_store.gather();
    const std::shared_ptr<const Regulation> draft = m_store.draft().readNow();
    if (hasErrors(draft->diagnostics))
        return fail(
            Tr::tr("Mend the errors in the FL first, so that its references can follow the new numbers."));
    if (const QString error = objectionToUpdate(import); !error.isEmpty())
        return fail(Tr::tr("“%1” cannot be imported. %2").arg(nameOf(path), error));

    TextUpdate update = fl::updateText(*draft, import.source);
    update.text =
        withProvenance(update.text, QFileInfo(path).absoluteFilePath(), import.source, update.document);
    auto *dialog = new OutlineDialog(nameOf(path), import, update, m_window);
    connect(dialog, &QDialog::accepted, this, [this, draft, update] {
        if (draft->text != m_store.draft().text())
            return fail(Tr::tr("The draft has changed meanwhile, so its text was not updated."));
        m_store.replaceText(update.text, Tr::tr("Update the Text"));
        if (!draft->unreviewed.empty())
            emit reviewWanted();
        m_notices.post(
            Topic::File, update.notices.isEmpty() ? Tone::Accent : Tone::Warning,
            (QStringList{Tr::tr("The text was updated."), summaryOf(update)} + update.notices.mid(0, 3))
                .join(u' '));
    });
    dialog->open();
}

void FileCommands::chooseNewText()
{
    const QString path =
        QFileDialog::getOpenFileName(m_window, Tr::tr("Update the Text"), folder(), documentFilter());
    if (!path.isEmpty())
        updateText(path);
}

void FileCommands::importWith(const QString &name, const Import &import, bool reviews)
{
    if (!mayDiscard())
        return;
    if (reviews) {
        emit reviewComing();
        m_store.start(sourceUnderHeading(import), name, true);
        emit reviewWanted();
        return;
    }
    emit draftingBegun();
    m_store.start(import.source, name, true);
    const QString found = import.articles == 1
                              ? Tr::tr("The text was imported as 1 article.")
                              : Tr::tr("The text was imported as %1 articles.").arg(import.articles);
    const QString next = Tr::tr("Suggest Encoding proposes sentences for it.");
    m_notices.post(Topic::File, Tone::Accent, found + u' ' + next);
}

void FileCommands::chooseToOpen()
{
    openAll(
        QFileDialog::getOpenFileNames(m_window, Tr::tr("Open a Document"), folder(), documentFilter(true)));
}

void FileCommands::chooseToImport()
{
    const QString path =
        QFileDialog::getOpenFileName(m_window, Tr::tr("Import a Legal Text"), folder(), documentFilter());
    if (!path.isEmpty())
        import(path);
}

bool FileCommands::close()
{
    if (!mayDiscard())
        return false;
    m_store.close();
    return true;
}

bool FileCommands::save()
{
    return m_store.path().isEmpty() ? chooseToSave() : report(m_store.save(), m_store.path());
}

bool FileCommands::saveAs(const QString &path)
{
    return report(m_store.saveAs(path), path);
}

bool FileCommands::chooseToSave()
{
    QString name = m_store.name();
    name.chop(name.endsWith(u".fl", Qt::CaseInsensitive) ? 3 : 0);
    const QString path = askWhereToSave(m_window, QDir(folder()).filePath(name), {FileType::Draft});
    return !path.isEmpty() && saveAs(path);
}

bool FileCommands::report(const SaveResult &result, const QString &path)
{
    m_notices.withdraw(Topic::File);
    m_notices.withdraw(Topic::Outside);
    const NoticeBar::Choice elsewhere{Tr::tr("Save &As…"), [this] { chooseToSave(); }};
    if (result.changedOutside) {
        m_notices.post(Topic::Outside, Tone::Error,
                       Tr::tr("Not saved: another program has changed “%1”, and saving would overwrite that.")
                           .arg(nameOf(path)),
                       {elsewhere,
                        {Tr::tr("Over&write"), [this, path] { saveAs(path); }},
                        {Tr::tr("&Load Its Version"), [this] { reload(); }}});
    } else if (!result.saved()) {
        m_notices.post(
            Topic::File, Tone::Error,
            Tr::tr("“%1” was not saved. %2 Your work is still here.").arg(nameOf(path), result.error),
            {elsewhere});
    } else {
        rememberFile(m_store.path());
        if (!result.notice.isEmpty())
            m_notices.post(Topic::File, Tone::Accent, result.notice);
        emit message(Tr::tr("Saved “%1”.").arg(nameOf(path)));
    }
    return result.saved();
}

void FileCommands::reload()
{
    if (const QString error = m_store.reload(); !error.isEmpty())
        m_notices.post(Topic::Outside, Tone::Error,
                       Tr::tr("“%1” cannot be opened. %2").arg(m_store.name(), error));
    else
        m_notices.post(
            Topic::Outside, Tone::Accent,
            Tr::tr("“%1” was changed by another program, and is shown as it is now. Undo brings back "
                   "what you had.")
                .arg(m_store.name()));
}

void FileCommands::tellOutsideChange(OutsideChange change)
{
    if (change == OutsideChange::Removed) {
        m_store.keepOwnVersion();
        m_notices.post(Topic::Outside, Tone::Warning,
                       Tr::tr("“%1” was moved or deleted. Save to write it again.").arg(m_store.name()));
    } else if (m_store.isModified()) {
        m_notices.post(
            Topic::Outside, Tone::Warning,
            Tr::tr("Another program has changed “%1”, and you have unsaved changes too.").arg(m_store.name()),
            {{Tr::tr("&Keep Mine"), [this] { m_store.keepOwnVersion(); }},
             {Tr::tr("&Load Its Version"), [this] { reload(); }}});
    } else {
        reload();
    }
}

QString FileCommands::chooseOther()
{
    return QFileDialog::getOpenFileName(m_window, Tr::tr("Compare with Another Version"), folder(),
                                        documentFilter(true));
}

void FileCommands::readOther(const QString &path,
                             const std::function<void(const std::shared_ptr<const Regulation> &, bool)> &use)
{
    loadInBackground(
        path, [path] { return loadDraftOrDocument(path); },
        [use](const Import &other) {
            use(std::make_shared<const Regulation>(readRegulation(other.source)),
                !other.original.paragraphs.empty());
        });
}

void FileCommands::offerRecovery()
{
    offer(m_store.recovery().abandoned());
}

void FileCommands::offer(std::vector<RecoveredDraft> drafts)
{
    if (drafts.empty())
        return;
    const RecoveredDraft draft = drafts.front();
    const std::vector<RecoveredDraft> rest(drafts.begin() + 1, drafts.end());
    const QString time = QLocale().toString(draft.time.toLocalTime(), QLocale::ShortFormat);
    QString text = draft.path.isEmpty()
                       ? Tr::tr("A draft that was never saved was recovered, as it stood on %1.").arg(time)
                       : Tr::tr("Unsaved changes to “%1” were recovered, as they stood on %2.")
                             .arg(nameOf(draft.path), time);
    if (draft.fileIsNewer())
        text += u' ' + Tr::tr("The file has been saved since then.");
    const auto restore = [this, drafts, draft, rest] {
        const bool agreed = mayDiscard();
        if (agreed)
            m_store.restore(draft);
        offer(agreed ? rest : drafts);
    };
    const auto discard = [this, draft, rest] {
        m_store.recovery().forget(draft);
        offer(rest);
    };
    m_notices.post(Topic::Recovery, Tone::Warning, text,
                   {{Tr::tr("&Restore"), restore}, {Tr::tr("&Discard"), discard}});
}

} // namespace fl
