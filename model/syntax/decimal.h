// A number that may have decimals, kept exactly: 12.50 is the digits 1250 and two places.

#pragma once

#include <QString>

#include <cstdint>

namespace fl {

struct Decimal {
    int digits = 0;
    int places = 0;

    /// How many units of the `finer` decimal place it is. That has at least its own places.
    std::int64_t inPlaces(int finer) const { return digits * powerOfTen(finer - places); }
    /// With no zero at the end of its decimals.
    Decimal trimmed() const
    {
        return places > 0 && digits % 10 == 0 ? Decimal{digits / 10, places - 1}.trimmed() : *this;
    }
    /// As FL writes it. Only a second decimal is ever a last zero, as in a sum of money.
    QString text() const
    {
        const int needed = trimmed().places;
        const int shown = needed == 1 && places > 1 ? 2 : needed;
        return QString::number(value(), 'f', shown);
    }
    double value() const { return digits / static_cast<double>(powerOfTen(places)); }

    static std::int64_t powerOfTen(int exponent) { return exponent > 0 ? 10 * powerOfTen(exponent - 1) : 1; }
};

} // namespace fl
