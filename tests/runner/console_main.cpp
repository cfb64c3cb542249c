// The start of a test program whose suites need no window.

#include "tests/runner/suite.h"

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    return fl::test::runNamedSuite();
}
