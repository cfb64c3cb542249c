// The little of CSS that changes what a page says: what is hidden, struck through or raised, how lists are
// numbered, and what words a style adds.

#pragma once

#include "model/import/markup/css_selector.h"
#include "model/import/omissions.h"
#include "model/limits.h"

#include <QHash>

#include <array>

namespace fl {

/// The values that hold for an element, by property. All but strings and names are in lower case.
using CssStyle = QHash<QString, QString>;

class StyleSheet
{
public:
    /// `media` is what the style sheet is for, if it says.
    void read(const QString &css, const QString &media = {});

    /// By `CssPart`.
    std::array<CssStyle, 4> stylesOf(const GumboNode &element);

    /// Matching has taken more steps than `limits::styleSteps`.
    bool isExhausted() const { return m_steps <= 0; }

    /// Rules that could change the words, but whose selectors or values are not understood.
    Passages unknown{};
    bool importsOthers = false;

private:
    struct Declaration {
        QString property{};
        QString value{};
        bool isImportant = false;
    };

    struct Rule {
        CssSelector selector;
        /// Among `m_blocks`, which are in the order of the page.
        size_t block = 0;
    };

    static std::vector<Declaration> declarationsIn(const QString &block);
    void readRules(QStringView css, int depth);
    void addRule(const QString &selectors, const QString &block);

    std::vector<std::vector<Declaration>> m_blocks;
    QHash<QByteArray, std::vector<Rule>> m_rules;
    qint64 m_steps = limits::styleSteps;
};

} // namespace fl
