#pragma once

#include <QByteArray>
#include <QMap>

/// Each target feeds any bytes to one reader, and stops the program if a promise of that reader is broken.
namespace fl::fuzz {

using Target = void (*)(const QByteArray &input);

void parser(const QByteArray &input);
void text(const QByteArray &input);
void docx(const QByteArray &input);
void spin(const QByteArray &input);
void nusmv(const QByteArray &input);
void divine(const QByteArray &input);
void builtin(const QByteArray &input);

/// By the name of each one's folder in `inputs/`.
inline const QMap<QByteArray, Target> targets = {{"parser", parser},  {"text", text},   {"docx", docx},
                                                 {"spin", spin},      {"nusmv", nusmv}, {"divine", divine},
                                                 {"builtin", builtin}};

inline void require(bool holds, const char *promise)
{
    if (!holds)
        qFatal("Broken promise: %s", promise);
}

} // namespace fl::fuzz
