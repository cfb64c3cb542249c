// The start of the test program whose suites have widgets.

#include "tests/runner/suite.h"

#include <QApplication>

int main(int argc, char **argv)
{
    QApplication::setAttribute(Qt::AA_Use96Dpi);
    const QApplication application(argc, argv);
    return fl::test::runNamedSuite();
}
