// Each suite is the application for as long as it runs, so that no two share their settings.

#include "tests/runner/suite.h"

#include <QFileInfo>

#include <map>

namespace fl::test {

namespace {

std::map<QString, SuiteMain> &suites()
{
    static std::map<QString, SuiteMain> named;
    return named;
}

} // namespace

Suite::Suite(const char *file, SuiteMain main)
{
    suites()[QFileInfo(QString::fromUtf8(file)).baseName()] = main;
}

int runNamedSuite()
{
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    if (const auto found = suites().find(arguments.value(0)); found != suites().end()) {
        QCoreApplication::setApplicationName(found->first);
        return found->second(arguments);
    }
    std::fputs("Name one of these suites:\n", stderr);
    for (const auto &suite : suites())
        std::fprintf(stderr, "  %s\n", qPrintable(suite.first));
    return 2;
}

} // namespace fl::test
