// Reads citations, such as "Sections 8.1 and 8.2", "point (a) of Article 6(1)" or "el apartado anterior",
// from the words of a legal text or of a typed sentence. resolution.h finds the provisions that they point
// to.

#pragma once

#include "model/language/words.h"

#include <optional>

namespace fl {

/// One word for a provision, with its number: "Article 6(1)", "this Section".
struct CitationStep {
    enum class Level : std::uint8_t { Annex, Division, Article, Paragraph };
    enum class Anchor : std::uint8_t { Number, This, Previous, Next };

    Level level = Level::Article;
    Anchor anchor = Anchor::Number;
    /// In the singular and in lower case; and as it stands.
    QString word{};
    QString written{};
    QStringList path{};
    Span number{};
    /// Its number is only that of an item, as in "clause (b)".
    bool isRelative = false;
    /// "párrafo segundo", which may count paragraphs that bear no number.
    bool isOrdinal = false;
};

struct Citation {
    enum class Direction : std::uint8_t { Unsaid, Above, Below };
    enum class Document : std::uint8_t { Unsaid, Own, Other };
    enum class Outcome : std::uint8_t {
        Found,
        Missing,   ///< It points into this document, which has no such provision.
        Elsewhere, ///< It points into another law.
        Unknown
    };

    /// The outermost first.
    std::vector<CitationStep> steps{};
    /// With all that it shares with the others of its list; and the same in words, up to what names the
    /// document.
    Span span{};
    Range words{};
    Direction direction = Direction::Unsaid;
    Document document = Document::Unsaid;
    /// "agreement", for "of the Agreement": this document if that is what it calls itself.
    QString documentWord{};
    /// "Section 10 (Confidentiality)"
    QString caption{};
    /// "this Section 9"
    bool saysThis = false;
    bool isOfList = false;
    /// It is the end of a range that the citation before it begins.
    bool endsRange = false;
    /// From 1, for "article 3 (sentence 2, part 1)".
    int ofSentence = 0;
    int ofPart = 0;

    /// What follows is known only of a citation in a legal text.
    int sentence = none;
    Outcome outcome = Outcome::Unknown;
    /// If it is missing, the nearest provision around it that there is, or `none`.
    int target = none;
};

/// In text order, one for each number of a list.
std::vector<Citation> readCitations(const Words &words, Range range);

/// "section" for "Secs". Nothing for a word that names no provision.
std::optional<CitationStep> stepNamed(const QString &key);

} // namespace fl
