// Statutes of any length with planted defects, for tests and benchmarks at scale.

#pragma once

#include <QStringList>

namespace fl::test {

/// A made-up statute whose defects are known.
struct Statute {
    QString text{};
    /// The lines that `--format brief` should print for its findings, sorted.
    QStringList planted{};
};

/// Chapters of twenty articles. Within a chapter the articles share its actions, intervals and
/// deadline; each chapter takes its cases from the one before, and all report on one calendar, so the
/// statute is one connected whole. Every hundred articles hold one defect of each kind that lets
/// checking go on. `edited` is an article whose rule gets one more condition; if `extended`, it also gets a
/// new action and a new rule.
Statute generateStatute(int articles, int edited = -1, bool extended = false);

} // namespace fl::test
