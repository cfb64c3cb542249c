// Where the commands write, and what they refuse to write over. A command makes its output before it reads
// its input: a refusal then comes at once, and what another program saves from then on is not replaced.

#pragma once

#include <QCommandLineParser>

namespace fl::cli {

/// `-o` and `--force`
void addOutputOptions(QCommandLineParser &parser, const QString &description, const QString &valueName);
/// The same for a command that gives a draft.
void addDraftOutput(QCommandLineParser &parser);

/// A report, a model or a marked Word file.
class ResultOutput
{
public:
    /// Exits if the file is one of `inputs` or any other draft. Without `--force`, it also exits unless the
    /// file is empty or such an output, unchanged.
    ResultOutput(const QCommandLineParser &parser, const QStringList &inputs);
    /// For a file other than the one after `-o`.
    ResultOutput(const QCommandLineParser &parser, const QStringList &inputs, QString path);

    const QString &path() const { return m_path; }
    void write(const QByteArray &bytes) const;

private:
    QString m_path;
    QByteArray m_fingerprint;
};

class DraftOutput
{
public:
    /// Exits if the file has anything in it, unless `--force` is given or it is `origin`, the draft that the
    /// new one is made from.
    explicit DraftOutput(const QCommandLineParser &parser, QString origin = {});

    /// Writes the draft, with the encoding and line ends of its origin. With no `-o`, prints it and returns
    /// false.
    bool deliver(const QString &text) const;

private:
    bool m_isPrinted;
    QString m_path;
    QString m_origin;
    QByteArray m_fingerprint;
};

} // namespace fl::cli
