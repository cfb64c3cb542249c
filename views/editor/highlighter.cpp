// The lexer's highlighter takes a line at a time. Keywords can be names, so it guesses from
// case and neighbours.

#include "views/editor/highlighter.h"

#include "model/document/splice.h"
#include "model/ids.h"
#include "model/syntax/lexer.h"
#include "views/common/colours.h"
#include "views/editor/kde/definition_highlighter.h"

#include <QPalette>
#include <QSyntaxHighlighter>

namespace fl {

namespace {

class LexerHighlighter : public QSyntaxHighlighter
{
public:
    LexerHighlighter(QTextDocument *document, const QPalette &palette) : QSyntaxHighlighter(document)
    {
        m_keyword.setForeground(colours::accent(palette));
        m_modality = m_keyword;
        m_modality.setFontWeight(QFont::Bold);
        m_label.setFontWeight(QFont::Bold);
        m_literal.setForeground(colours::good(palette));
        m_comment.setForeground(colours::muted(palette));
        m_comment.setFontItalic(true);
        m_legalText.setForeground(colours::muted(palette));
    }

protected:
    void highlightBlock(const QString &line) override
    {
        const std::vector<Token> tokens = tokenize(line);
        for (int i = 0; i < count(tokens); ++i) {
            const TokenKind next = i + 1 < count(tokens) ? tokens[i + 1].kind : TokenKind::End;
            const Span span = tokens[i].span;
            const QTextCharFormat *format = tokens[i].kind == TokenKind::Word
                                                ? formatOfWord(slice(line, span), i == 0, next)
                                                : formatOf(tokens[i].kind);
            if (format)
                setFormat(span.begin, span.length(), *format);
        }
    }

private:
    const QTextCharFormat *formatOfWord(QStringView word, bool first, TokenKind next) const
    {
        static const QSet<QString> known(keywords().begin(), keywords().end());
        static const QSet<QString> modalities{"o", "f",          "oe",        "p",        "pp",
                                              "n", "obligatory", "forbidden", "permitted"};
        if (first && next == TokenKind::Colon)
            return &m_label;
        const QString lower = word.toString().toLower();
        if (modalities.contains(lower))
            return next == TokenKind::OpenParen ? &m_modality : nullptr;
        // `Output` or `Value` is far more likely a name than a keyword written with a capital.
        const bool capitalized = word[0].isUpper() && word.back().isLower();
        return known.contains(lower) && !capitalized ? &m_keyword : nullptr;
    }

    const QTextCharFormat *formatOf(TokenKind kind) const
    {
        switch (kind) {
        case TokenKind::Number:
        case TokenKind::String:
            return &m_literal;
        case TokenKind::LegalText:
            return &m_legalText;
        case TokenKind::Comment:
            return &m_comment;
        case TokenKind::Heading:
        case TokenKind::Section:
        case TokenKind::Question:
        case TokenKind::Hash:
            return &m_modality;
        default:
            return kind >= TokenKind::Infinity && kind < TokenKind::Invalid ? &m_keyword : nullptr;
        }
    }

    QTextCharFormat m_keyword;
    QTextCharFormat m_modality;
    QTextCharFormat m_label;
    QTextCharFormat m_literal;
    QTextCharFormat m_comment;
    QTextCharFormat m_legalText;
};

} // namespace

QSyntaxHighlighter *highlight(QTextDocument *document, const QPalette &palette)
{
#ifdef FORMALEX_SYNTAX_HIGHLIGHTING
    if (auto *highlighter =
            highlightByDefinition(document, QStringLiteral(":/formalex"), colours::isDark(palette)))
        return highlighter;
#endif
    return new LexerHighlighter(document, palette);
}

} // namespace fl
