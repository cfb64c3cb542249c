// A copy is a `.draft` file with a QLockFile beside it. A copy whose lock can be taken is abandoned.

#include "model/document/recovery.h"

#include "model/document/file_writing.h"
#include "model/tr.h"

#include <QDataStream>
#include <QDir>
#include <QLockFile>
#include <QStandardPaths>
#include <QUuid>

#include <algorithm>
#include <optional>

namespace fl {

namespace {

constexpr quint32 signature = 0x464C5231;
constexpr auto streamVersion = QDataStream::Qt_6_4;

QByteArray serialized(const RecoveredDraft &draft)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(streamVersion);
    stream << signature << draft.path << draft.time << draft.text << draft.fingerprint;
    return bytes;
}

std::optional<RecoveredDraft> readCopy(const QFileInfo &copy)
{
    QFile file(copy.filePath());
    if (!file.open(QIODevice::ReadOnly))
        return {};
    QDataStream stream(&file);
    stream.setVersion(streamVersion);
    quint32 found = 0;
    stream >> found;
    if (found != signature)
        return {};
    RecoveredDraft draft{copy.completeBaseName()};
    stream >> draft.path >> draft.time >> draft.text;
    if (!stream.atEnd())
        stream >> draft.fingerprint;
    if (stream.status() != QDataStream::Ok)
        return {};
    return draft;
}

} // namespace

bool RecoveredDraft::fileIsNewer() const
{
    const QFileInfo file(path);
    return file.exists() && file.lastModified() > time;
}

Recovery::Recovery(QString folder)
    : m_folder(std::move(folder)), m_id(QUuid::createUuid().toString(QUuid::WithoutBraces))
{
}

Recovery::~Recovery() = default;

QString Recovery::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QLatin1String("/formalex/recovery");
}

QString Recovery::keep(const QString &path, const QString &text, const QByteArray &fingerprint)
{
    // Drafts of laws are often confidential.
    if (!QFileInfo::exists(m_folder) && QDir().mkpath(m_folder))
        QFile::setPermissions(m_folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    if (!claim(m_id))
        return Tr::tr("No recovery copy can be kept in %1.").arg(QDir::toNativeSeparators(m_folder));
    const QString error = writeFileAtomically(
        copyPath(m_id), serialized({m_id, path, text, QDateTime::currentDateTime(), fingerprint}));
    if (error.isEmpty())
        return {};
    return Tr::tr("No recovery copy can be kept in %1. %2").arg(QDir::toNativeSeparators(m_folder), error);
}

void Recovery::discard()
{
    remove(m_id);
}

std::vector<RecoveredDraft> Recovery::abandoned()
{
    std::vector<RecoveredDraft> drafts;
    const QFileInfoList copies = QDir(m_folder).entryInfoList({QStringLiteral("*.draft")}, QDir::Files);
    for (const QFileInfo &copy : copies) {
        const QString id = copy.completeBaseName();
        if (id == m_id || !claim(id))
            continue;
        if (const auto draft = readCopy(copy))
            drafts.push_back(*draft);
        else
            m_locks.erase(id);
    }
    std::sort(drafts.begin(), drafts.end(),
              [](const RecoveredDraft &a, const RecoveredDraft &b) { return a.time > b.time; });
    return drafts;
}

void Recovery::forget(const RecoveredDraft &draft)
{
    remove(draft.id);
}

void Recovery::release(const RecoveredDraft &draft)
{
    m_locks.erase(draft.id);
}

QString Recovery::copyPath(const QString &id) const
{
    return QDir(m_folder).filePath(id + QLatin1String(".draft"));
}

bool Recovery::claim(const QString &id)
{
    if (m_locks.contains(id))
        return true;
    auto lock = std::make_unique<QLockFile>(copyPath(id) + QLatin1String(".lock"));
    // A window may stay open for weeks: only the death of its process frees its lock.
    lock->setStaleLockTime(0);
    if (!lock->tryLock(0))
        return false;
    m_locks.emplace(id, std::move(lock));
    return true;
}

void Recovery::remove(const QString &id)
{
    if (!m_locks.contains(id))
        return;
    QFile::remove(copyPath(id));
    m_locks.erase(id);
}

} // namespace fl
