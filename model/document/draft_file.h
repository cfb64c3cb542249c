// A draft's file on disk. Text goes in and out with '\n' line ends; the encoding, the byte-order mark and
// each line's end stay as the file has them, so an edit changes only its own lines.

#pragma once

#include "model/document/text_encoding.h"
#include "model/document/text_file.h"

namespace fl {

struct SaveResult {
    /// Why the draft is not safe on disk. The file is then as it was, unless this says otherwise.
    QString error{};
    /// The save was refused because it would overwrite a change made by another program.
    bool changedOutside = false;
    /// Something to tell the user about a save that succeeded, such as a change of encoding.
    QString notice{};

    bool saved() const { return error.isEmpty(); }
};

enum class OutsideChange { None, Modified, Removed };

/// For example:
///
///     DraftFile file;
///     const FileText opened = file.open(path);
///     SaveResult result = file.save(edited);
///     if (result.changedOutside && userInsists())
///         result = file.saveAs(file.path(), edited);
class DraftFile
{
public:
    /// Also reloads. After an error this object is as it was.
    FileText open(const QString &path);

    /// Atomic. Refuses to overwrite a change made outside that has not been acknowledged.
    [[nodiscard]] SaveResult save(const QString &text);
    /// Atomic, and overwrites whatever is there, or only a file with the `expected` fingerprint. On success
    /// the draft lives at `path`.
    [[nodiscard]] SaveResult saveAs(const QString &path, const QString &text,
                                    const std::optional<QByteArray> &expected = {});

    /// Compares contents, so this object's own saves and a mere new time stamp are no change.
    OutsideChange outsideChange() const;
    /// The user keeps their version: what is on disk now no longer counts as a change.
    void acknowledgeOutsideChange();

    /// Stands for what the file held when it was last read or written.
    const QByteArray &fingerprint() const { return m_fingerprint; }
    /// For a text that was made from an earlier state of the file, which had this fingerprint.
    void expect(const QByteArray &fingerprint) { m_fingerprint = fingerprint; }

    /// Absolute. Empty for a draft that has never been saved.
    const QString &path() const { return m_path; }
    TextFormat format() const { return m_format; }

private:
    QString m_path;
    TextFormat m_format;
    /// As last read or written, with its own line ends.
    QString m_stored;
    /// Empty if the file is known to be gone.
    QByteArray m_fingerprint;
};

} // namespace fl
