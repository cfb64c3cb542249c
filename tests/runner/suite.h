// Lets many suites share one program, which spares a compilation of Qt's headers and a link for each.
// A suite is named after its file: `model_tests docx_test [QtTest's arguments]`.

#pragma once

#include <QTest>

namespace fl::test {

/// `arguments` opens with the suite's name.
using SuiteMain = int (*)(const QStringList &arguments);

template <typename Test>
int runSuite(const QStringList &arguments)
{
    Test test;
    return QTest::qExec(&test, arguments);
}

/// A constant of this type, in the suite's file, makes it known to the program.
struct Suite {
    Suite(const char *file, SuiteMain main);
};

/// Once the application object exists.
int runNamedSuite();

} // namespace fl::test
