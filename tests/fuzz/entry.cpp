// The entry point for libFuzzer. One program serves every target, and FORMALEX_FUZZ_TARGET picks one.

#include "tests/fuzz/targets.h"

#include <cstdint>

#include <QCoreApplication>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, size_t size)
{
    // It tells where our own programs and data are.
    static int noArguments = 0;
    static const auto *application = new QCoreApplication(noArguments, nullptr);
    Q_UNUSED(application)
    static const fl::fuzz::Target target = fl::fuzz::targets.value(qgetenv("FORMALEX_FUZZ_TARGET"));
    if (!target)
        qFatal("Set FORMALEX_FUZZ_TARGET to the name of a folder in tests/fuzz/inputs.");
    target(QByteArray(reinterpret_cast<const char *>(data), qsizetype(size)));
    return 0;
}
