// Numbers that are not written in digits: "XIV", "twenty-one", "vigesimoprimera".

#pragma once

#include <QString>

#include <optional>

namespace fl {

struct SpeltNumber {
    /// 0 for "único" and "preliminar", which stand outside the count.
    int value = 0;
    qsizetype length = 0;
    bool isOrdinal = false;
};

/// The number in words that `text` starts with, in English, Spanish, Portuguese or French.
std::optional<SpeltNumber> readSpeltNumber(QStringView text);

/// 0 unless `numeral` is a Roman numeral in capitals.
int romanValue(QStringView numeral);
QString romanNumeral(int number);

} // namespace fl
