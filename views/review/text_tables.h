// Lists of what a legal text holds, as plain values.

#pragma once

#include "model/syntax/regulation.h"

#include <QVariant>

namespace fl {

struct TextTable {
    enum class Kind { Figures, Terms, Norms, Unread };

    struct Cell {
        QString text{};
        /// What it is sorted by, if that is not its text.
        std::optional<double> rank{};
        /// The text is that number.
        bool isNumber = false;
    };

    struct Row {
        std::vector<Cell> cells{};
        Span place{};
    };

    QStringList titles{};
    std::vector<Row> rows{};
};

QString titleOf(TextTable::Kind kind);
TextTable tableOf(const Regulation &regulation, TextTable::Kind kind);

} // namespace fl
