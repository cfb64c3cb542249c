// An instruction is a name and then words, quoted strings and switches of one character.

#include "model/import/docx/field_code.h"

#include <QRegularExpression>

namespace fl {

FieldCode::FieldCode(const QString &instruction)
{
    static const QRegularExpression opening(QStringLiteral(R"(^\s*(=|[^\s\\"]*))"));
    static const QRegularExpression part(QStringLiteral(R"x(\\(\S)|"([^"]*)"?|([^\s\\"]+))x"));
    const QRegularExpressionMatch first = opening.match(instruction);
    name = first.captured(1).toUpper();
    rest = instruction.sliced(std::max<qsizetype>(first.capturedEnd(), 0)).trimmed();
    constexpr int longestRead = 2000;
    for (const QRegularExpressionMatch &match : part.globalMatch(rest.left(longestRead))) {
        const QString word = match.captured(2) + match.captured(3);
        if (match.hasCaptured(1))
            switches.emplace_back(match.captured(1).at(0).toLower(), QString());
        else if (switches.empty())
            arguments += word;
        else if (switches.back().second.isEmpty())
            switches.back().second = word;
    }
}

std::optional<QString> FieldCode::option(QChar letter) const
{
    const auto found = std::ranges::find(switches, letter, &std::pair<QChar, QString>::first);
    return found == switches.end() ? std::nullopt : std::optional(found->second);
}

Numerals FieldCode::numerals(Numerals otherwise) const
{
    for (const auto &[letter, word] : switches) {
        const QString format = letter == u'*' ? word.toLower() : QString();
        if (format == u"roman")
            return word[0].isLower() ? Numerals::LowerRoman : Numerals::UpperRoman;
        if (format == u"alphabetic")
            return word[0].isLower() ? Numerals::LowerLetter : Numerals::UpperLetter;
        if (format == u"arabic")
            return Numerals::Decimal;
        if (format == u"ordinal" || format.endsWith(u"text"))
            return Numerals::Other;
    }
    return otherwise;
}

} // namespace fl
