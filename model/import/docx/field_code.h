// The instruction of a Word field, such as `SYMBOL 163 \f "Symbol"`, taken apart.

#pragma once

#include "model/import/list_numbers.h"

#include <optional>
#include <vector>

namespace fl {

struct FieldCode {
    explicit FieldCode(const QString &instruction);

    /// The word after a switch, which may be empty. Nothing if the field lacks that switch.
    std::optional<QString> option(QChar letter) const;
    /// What a switch such as `\* ROMAN` asks for.
    Numerals numerals(Numerals otherwise) const;

    /// In capitals.
    QString name{};
    /// All that follows the name.
    QString rest{};
    /// The words before the first switch, without their quotation marks.
    QStringList arguments{};
    std::vector<std::pair<QChar, QString>> switches{};
};

} // namespace fl
