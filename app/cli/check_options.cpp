#include "app/cli/check_options.h"

#include "app/cli/command.h"
#include "model/tr.h"

namespace fl::cli {

void addCheckOptions(QCommandLineParser &parser)
{
    parser.addOption({QStringLiteral("timeout"),
                      Tr::tr("The time that an engine gets for one question. Default: 60."),
                      QStringLiteral("SECONDS"), QStringLiteral("60")});
}

CheckOptions checkOptionsFrom(const QCommandLineParser &parser)
{
    constexpr double longest = 2000000;
    CheckOptions options;
    const QString timeout = parser.value(QStringLiteral("timeout"));
    const double seconds = timeout.toDouble();
    if (!(seconds > 0 && seconds <= longest))
        fail(Tr::tr("--timeout takes a positive number of seconds, not “%1”.").arg(timeout));
    options.backend.timeoutMs = static_cast<int>(seconds * 1000);
    return options;
}

} // namespace fl::cli
