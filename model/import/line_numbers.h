// Tells the numbers that count a bill's lines, every one or every fifth, from the numbers of its text.

#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace fl {

/// A line of a page, seen from one margin.
struct MarginLine {
    /// The number that stands apart at that end of it, or 0.
    int number = 0;
    /// Where that number stands, in heights of a line.
    double place = 0;
    QString rest{};
};

class LineNumbers
{
public:
    /// Only on a page does a number's place show that it is in the margin.
    enum class Source { Page, PlainText };

    explicit LineNumbers(Source source) : m_source(source) {}

    /// For each line of the next page, whether its number only counts it.
    std::vector<bool> find(const std::vector<MarginLine> &lines);

    static QString notice();

private:
    Source m_source;
    /// Where an earlier page had them. A last page may have too few to tell by itself.
    std::optional<double> m_place;
};

} // namespace fl
