// LibreOffice works on a copy in a private folder, with a profile of its own there. So it does not meet a
// window that the user has open, runs no macro and follows no link.

#include "model/import/converters/old_word.h"

#include "model/document/file_writing.h"
#include "model/document/text_file.h"
#include "model/import/converters/outside_program.h"
#include "model/import/docx/docx_reader.h"
#include "model/limits.h"
#include "model/system/locations.h"
#include "model/tr.h"

#include <QFileInfo>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QUrl>

namespace fl {

namespace {

QString writeProfile(const QDir &profile)
{
    QByteArray settings = R"(<oor:items xmlns:oor="http://openoffice.org/2001/registry">)"
                          R"(<item oor:path="/org.openoffice.Office.Common/Security/Scripting">)";
    for (const QByteArray name : {"DisableMacrosExecution", "BlockUntrustedRefererLinks"})
        settings += "<prop oor:name=\"" + name + "\"><value>true</value></prop>";
    profile.mkpath(QStringLiteral("user"));
    return writeFileAtomically(profile.filePath(QStringLiteral("user/registrymodifications.xcu")),
                               settings + "</item></oor:items>");
}

ReadText notConverted(const QString &cause)
{
    return {
        {},
        {},
        Tr::tr(
            "LibreOffice could not convert this old Word document (.doc): %1. It may be damaged, or have a "
            "password. Save it as .docx with no password and import that.")
            .arg(cause.endsWith(u'.') ? cause.chopped(1) : cause)};
}

} // namespace

ReadText readOldWord(const QByteArray &bytes)
{
    QString program = outsideProgram(QStringLiteral("soffice"), QStringLiteral("LibreOffice/program"));
    if (program.isEmpty())
        program = QStandardPaths::findExecutable(QStringLiteral("libreoffice"));
    if (program.isEmpty()) {
        return {{},
                {},
                Tr::tr("This is an old Word document (.doc), which is read through LibreOffice. Install "
                       "LibreOffice Writer, or save the document as .docx and import that.")};
    }
    const QTemporaryDir folder;
    if (!folder.isValid())
        return {{}, {}, Tr::tr("No temporary copy can be made. %1").arg(folder.errorString())};
    const QString profile = folder.filePath(QStringLiteral("profile"));
    const QString copy = folder.filePath(QStringLiteral("text.doc"));
    for (const QString &error : {writeFileAtomically(copy, bytes), writeProfile(profile)}) {
        if (!error.isEmpty())
            return {{}, {}, Tr::tr("No temporary copy can be made. %1").arg(error)};
    }

    const ProgramRun run = runProgram(
        program,
        {"-env:UserInstallation=" + QUrl::fromLocalFile(profile).toString(QUrl::FullyEncoded), "--headless",
         "--norestore", "--convert-to", "docx:MS Word 2007 XML", "--outdir", folder.path(), copy},
        limits::converterSeconds);
    // It ends with status 0 even if it could not open the file.
    const QString converted = copy + u'x';
    if (run.outcome != ProgramRun::Outcome::Done || !QFileInfo::exists(converted))
        return notConverted(run.complaint);
    const FileBytes file = readFileBytes(converted);
    ReadText read = file.error.isEmpty() ? readDocx(file.bytes) : ReadText{{}, {}, file.error};
    if (read.error.isEmpty())
        read.notices.append(Tr::tr("The old Word document (.doc) was read through LibreOffice, which may "
                                   "drop some fields and equations."));
    return read;
}

} // namespace fl
