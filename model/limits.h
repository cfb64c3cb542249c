// Bounds on input, set well above real use. Passing one is an input error that names it.

#pragma once

namespace fl::limits {

constexpr int fileBytes = 20 * 1024 * 1024;
/// Of the parts of a `.docx` or an `.odt` that hold its text, styles and numbering, taken together.
constexpr int unpackedBytes = 100 * 1024 * 1024;
constexpr int docxParts = 10000;
/// Lines or paragraphs of a text to import.
constexpr int importedLines = 1000000;
/// Of matching a web page's style rules against its elements.
constexpr int styleSteps = 100000000;
constexpr int pdfPages = 10000;
/// For the process that reads a PDF.
constexpr int pdfMegabytes = 1024;
/// Pages of one PDF whose words must be recognized.
constexpr int scannedPages = 500;
/// For LibreOffice to convert a document, for Tesseract to recognize a page, or for one of a PDF to be read.
constexpr int converterSeconds = 120;
/// Of brackets and operators in one formula, of roles in roles, and of macros in macros.
constexpr int nesting = 1000;
/// Of a formula with its macros written out.
constexpr int expandedNesting = 4000;
constexpr int agents = 65536;
/// Of a name and another that it is a kind of, at any remove.
constexpr int kindPairs = 100000;
/// Between a counter's minimum and its maximum; also the largest `occurrences`.
constexpr int counterRange = 1000000;
/// Of any number that is written or worked out, with its decimal point left out.
constexpr int number = 1000000000;
constexpr int decimals = 4;
/// The number in `A more than 3 times in D`.
constexpr int times = 100;
constexpr int termYears = 1000;
constexpr int monthDays = 366;
/// Elements, clause instances and formula nodes, once roles are written out for every agent.
constexpr int expandedSize = 2000000;
/// Errors listed for one file.
constexpr int diagnostics = 500;

} // namespace fl::limits
