// Cuts a Rich Text document into braces, control words and text. The text comes decoded, whatever its font's
// code page, and the control words that stand for a character come as text too.

#pragma once

#include <QHash>
#include <QString>

#include <optional>
#include <vector>

namespace fl {

class RtfScanner
{
public:
    enum class Token { Open, Close, Word, Text };

    /// `bytes` must outlive it.
    explicit RtfScanner(QByteArrayView bytes) : m_bytes(bytes) {}

    /// False once the document's own group has closed, or at a fault.
    bool next();
    /// The same, but also false once the group at `depth` has closed.
    bool nextIn(int depth) { return next() && this->depth() >= depth; }
    /// These two move to the end of the group that is open.
    void skipGroup();
    QString groupText();

    Token token() const { return m_token; }
    /// Empty unless the token is a control word.
    QLatin1String word() const { return m_word; }
    bool is(const char *word) const { return m_word == QLatin1String(word); }
    int number(int otherwise = 0) const { return m_number.value_or(otherwise); }
    /// For a word that is a switch: `\strike`, but not `\strike0`.
    bool isOn() const { return number(1) != 0; }
    /// The word opens its group after `\*`, so a reader that does not know it is to pass over the group.
    bool isOptional() const { return m_isOptional; }
    const QString &text() const { return m_text; }
    QString font() const { return m_fonts.value(m_groups.back().font.value_or(m_usualFont)).name; }
    int depth() const { return int(m_groups.size()) - 1; }

    /// Why the document could not be read to its end.
    const QString &error() const { return m_error; }

private:
    struct Font {
        QString name{};
        std::optional<int> codePage{};
    };

    struct Group {
        std::optional<int> font{};
        /// How many characters follow each `\u`, for readers that do not know it.
        int substitutes = 1;
    };

    bool readBrace();
    bool readBytes();
    std::optional<char> takeByte();
    void readWord();
    /// False for a word that leaves nothing to report.
    bool obeyWord();
    void readFonts();
    QString decoded(const QByteArray &bytes);

    QByteArrayView m_bytes;
    qsizetype m_at = 0;
    std::vector<Group> m_groups{1};
    Token m_token = Token::Open;
    QLatin1String m_word;
    std::optional<int> m_number;
    bool m_isOptional = false;
    QString m_text;
    int m_toSkip = 0;
    QHash<int, Font> m_fonts;
    int m_usualFont = 0;
    int m_codePage = 1252;
    bool m_isInFonts = false;
    bool m_hasEnded = false;
    QString m_error;
};

} // namespace fl
