// Keeps a hash of the bytes last read or written, to tell a change made outside. The encoding gives way
// only when it cannot hold the text.

#include "model/document/draft_file.h"

#include "model/document/file_writing.h"
#include "model/document/fingerprint.h"
#include "model/document/line_ends.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QFileInfo>

namespace fl {

namespace {

struct Encoded {
    QByteArray bytes{};
    TextFormat format{};
};

/// In `wanted` if that holds the text, or else in the plainest format that does.
Encoded encodeWithoutLoss(const QString &text, TextFormat wanted)
{
    for (const TextFormat format : {wanted, {Encoding::Utf8, false}, {Encoding::Utf8, true}}) {
        if (const auto bytes = encodeText(text, format))
            return {*bytes, format};
    }
    // This one holds any string at all, even half a surrogate pair.
    constexpr TextFormat verbatim{Encoding::Utf16BE, true};
    return {encodeText(text, verbatim).value(), verbatim};
}

QString noticeOf(const Encoded &written, TextFormat wanted)
{
    if (written.bytes.size() > limits::fileBytes) {
        return Tr::tr("The draft was saved, but it is larger than the limit of %1 MB and cannot be opened "
                      "again until it is shortened.")
            .arg(limits::fileBytes / (1024 * 1024));
    }
    if (written.format.encoding == wanted.encoding)
        return {};
    return Tr::tr("The draft has characters that %1 cannot hold, so it was saved as %2.")
        .arg(encodingName(wanted.encoding), encodingName(written.format.encoding));
}

} // namespace

FileText DraftFile::open(const QString &path)
{
    // Reading a pipe could block the window for ever, and there would be nowhere to save.
    const QFileInfo info(path);
    if (info.exists() && !info.isFile() && !info.isDir())
        return {{}, Tr::tr("This is a device or a pipe, not a file.")};
    const FileBytes file = readFileBytes(path);
    if (!file.error.isEmpty())
        return {{}, file.error};
    const DecodedText decoded = decodeText(file.bytes);
    if (!decoded.error.isEmpty())
        return {{}, decoded.error};

    m_path = info.absoluteFilePath();
    m_format = decoded.format;
    m_stored = decoded.text;
    m_fingerprint = fingerprintOf(file.bytes);
    return {withLineFeeds(m_stored), {}};
}

SaveResult DraftFile::save(const QString &text)
{
    if (m_path.isEmpty())
        return {Tr::tr("The draft has no file name yet.")};
    SaveResult result = saveAs(m_path, text, m_fingerprint);
    result.changedOutside = !result.saved() && outsideChange() == OutsideChange::Modified;
    return result;
}

SaveResult DraftFile::saveAs(const QString &path, const QString &text,
                             const std::optional<QByteArray> &expected)
{
    const QString stored = withLineEndsOf(m_stored, withLineFeeds(text));
    const Encoded encoded = encodeWithoutLoss(stored, m_format);
    if (const QString error = writeFileAtomically(path, encoded.bytes, expected); !error.isEmpty()) {
        // A save that the disk did not confirm is in place all the same, and is no other program's.
        if (const QByteArray now = fingerprintOnDisk(m_path); now == fingerprintOf(encoded.bytes))
            m_fingerprint = now;
        return {error};
    }

    const QString notice = noticeOf(encoded, m_format);
    m_path = QFileInfo(path).absoluteFilePath();
    m_format = encoded.format;
    m_stored = stored;
    m_fingerprint = fingerprintOf(encoded.bytes);
    return {{}, false, notice};
}

OutsideChange DraftFile::outsideChange() const
{
    const QByteArray now = fingerprintOnDisk(m_path);
    if (now == m_fingerprint)
        return OutsideChange::None;
    return now.isEmpty() ? OutsideChange::Removed : OutsideChange::Modified;
}

void DraftFile::acknowledgeOutsideChange()
{
    m_fingerprint = fingerprintOnDisk(m_path);
}

} // namespace fl
