// Helpers for the tests that draw regulations at random and compare two ways of finding their defects.

#pragma once

#include "checker/explain/timeline.h"
#include "tests/support/fixtures.h"

namespace fl::test {

inline bool allEvidenceReplays(const Report &report)
{
    std::vector<Evidence> shown;
    for (const Finding &finding : report.findings)
        append(shown, finding.evidence);
    for (const std::vector<ClauseAnswer> *answers : {&report.permissions, &report.queries}) {
        for (const ClauseAnswer &answer : *answers) {
            if (answer.evidence)
                shown.push_back(*answer.evidence);
        }
    }
    if (report.example)
        shown.push_back(*report.example);
    return std::all_of(shown.begin(), shown.end(), [&](const Evidence &evidence) {
        return bearsOut(*report.theory, evidence, makeTimeline(*report.theory, evidence).behaviour);
    });
}

/// Each shortcut is on three times in four, since some work only beside others. Those in `kept` always are.
inline Switches drawnSwitches(unsigned seed, const std::vector<Shortcut> &kept = {})
{
    Switches switches = Switches::allOn();
    for (int i = 0; i < count(shortcutNames); ++i) {
        if (mix(mix(0, seed), i) % 4 == 0 && !contains(kept, Shortcut(i)))
            switches = switches.without(Shortcut(i));
    }
    return switches;
}

/// For the message of a failure.
inline QString describeSwitches(Switches switches)
{
    QString text = "--- shortcuts off:";
    for (int i = 0; i < count(shortcutNames); ++i)
        text += switches.has(Shortcut(i)) ? QString() : QString(" ") + shortcutNames[i];
    return text + '\n';
}

/// The sanitizers make a search some seven times slower. They get the first quarter of each row.
inline int sanitizedShare(int draws)
{
#ifdef __SANITIZE_ADDRESS__
    return (draws + 3) / 4;
#else
    return draws;
#endif
}

inline QByteArray context(unsigned seed, const QString &text, const QString &actual, const QString &expected)
{
    return QStringLiteral("seed %1\n%2--- got\n%3--- expected\n%4")
        .arg(QString::number(seed), text, actual, expected)
        .toUtf8();
}

} // namespace fl::test
