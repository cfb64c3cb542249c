#pragma once

#include "checker/analysis/wording.h"
#include "views/report/memorandum.h"
#include "views/report/typesetter.h"

/// The parts of the memorandum, in the order in which they are printed.
namespace fl::memorandum {

struct Entry {
    const Finding *finding = nullptr;
    Explanation explanation{};
    /// From 1, in the order of printing. It is also the finding's anchor.
    int number = 0;
};

/// Findings with one cause, or a single finding.
using Group = std::vector<Entry>;

/// The findings that are not accepted, errors first.
std::vector<Group> groupFindings(const Report &report);

Ink inkOf(Severity severity);
QString titleOfReport(const Report &report, const MemorandumOptions &options);

void writeFirstPage(Typesetter &out, const Report &report, const MemorandumOptions &options,
                    const std::vector<Group> &groups);
void writeFindings(Typesetter &out, const Report &report, const std::vector<Group> &groups,
                   const Cancellation &cancelled);
/// A caption, the drawing and the list of events.
void writeTimeline(Typesetter &out, const Theory &theory, const Evidence &evidence);
void writeAnswers(Typesetter &out, const Report &report, const Cancellation &cancelled);
void writeAccepted(Typesetter &out, const Report &report);
void writeUndecided(Typesetter &out, const Report &report);
void writeScope(Typesetter &out, const Report &report);
void writeAssumptions(Typesetter &out, const Report &report);
void writeAppendix(Typesetter &out, const Regulation &regulation);

/// As many undecided checks as the first page lists. Any more get a section.
constexpr int undecidedOnFirstPage = 4;

/// "Article 1.b. Discipline"
QString headingOf(const Heading &heading);
/// The clause as it is written, without blank lines.
QString sourceOf(const Regulation &regulation, Span span);

} // namespace fl::memorandum
