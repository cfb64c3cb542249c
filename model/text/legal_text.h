// The legal text of a draft as a lawyer sees it: provisions down to the list item, their sentences, and the
// citations, defined terms and quantities in those. Every span is a place in the draft's own text.

#pragma once

#include "model/syntax/regulation.h"
#include "model/text/citations.h"
#include "model/text/number_label.h"
#include "model/text/quantities.h"

#include <span>

namespace fl {

/// Anything that can be cited: an annex, a chapter, an article, a paragraph or an item of a list.
struct Provision {
    enum class Kind : std::uint8_t { Whole, Annex, Chapter, Article, Item };

    Kind kind = Kind::Whole;
    int parent = none;
    /// The heading of the draft that it is, or stands under. `none` above the first.
    int heading = none;
    /// The draft has a heading for it. Any other was found in the text of one.
    bool isHeading = false;
    /// What its own label calls it, as in "Exhibit". Empty if that is only a number.
    QString word{};
    /// Its own number, as written, and that number's place in its count.
    NumberLabel label{};
    /// What a citation of it comes to: {"5", "5", "b"} for 5.5(b).
    QStringList path{};
    QString caption{};
    /// Its number and caption, which are in no sentence.
    Span head{};
    /// The one before it in the same count.
    int previous = none;
    /// It holds the provisions after it and before this one.
    int end = 0;
    /// Its sentences, those of the provisions in it too.
    Range sentences{};
    /// How many paragraphs it has that bear no number.
    int paragraphs = 0;
    /// An item that a sentence runs through: "must (a) pay and (b) leave".
    bool isInline = false;
    /// It amends another text, so its numbers and its citations may be of that other text.
    bool amends = false;
};

struct Sentence {
    Span span{};
    int provision = none;
    /// For an item of a list: the sentence that opens the list, and the item's number or bullet.
    int leadIn = none;
    Span mark{};
    /// It opens a list, and so is part of each item's sentence.
    bool isLeadIn = false;
    /// A line of a table of contents.
    bool isContents = false;
};

struct Definition {
    enum class Form : std::uint8_t {
        Stated,  ///< “Fees” means…
        Aside,   ///< …the ground floor (the “Premises”)
        Pointer, ///< “Fees” has the meaning given in…
        Acronym  ///< the Steering Committee (SC)
    };
    int term = none;
    Form form = Form::Stated;
    /// Of the term's own words.
    Span span{};
    int sentence = none;
};

struct Usage {
    Span span{};
    int sentence = none;
    /// With the capitals that the definition has.
    bool isExact = true;
};

struct DefinedTerm {
    QString name{};
    std::vector<int> definitions{};
    std::vector<Usage> uses{};
};

/// How the document cites its own provisions.
struct CitingStyle {
    /// "Section", "cláusula". Empty if nothing shows.
    QString article{};
    /// The same for one with a number such as 3.1, which may be a "Section" of an "Article".
    QString decimal{};
    /// "Section 1.4" for paragraph 4 of section 1, rather than "Section 1(4)".
    bool dotsParagraphs = false;
    /// "inciso", for "artículo 10, inciso a)": for an item with a letter, and for one with a number.
    QString letter{};
    QString figure{};
    /// The numbers of the articles are the draft's own, and the document has only their titles.
    bool isByTitle = false;
};

struct LegalText;

/// One of several documents in a draft.
struct DocumentText {
    /// Empty for one of two drafts that are compared.
    QString name{};
    /// As it is by itself, with the spans of the whole draft.
    std::shared_ptr<const LegalText> alone{};
    /// Where its provisions and its sentences begin among those of all.
    int firstProvision = 0;
    int firstSentence = 0;
};

/// Words that speak of one of them: "this Order Form", "the MSA".
struct DocumentMention {
    Span span{};
    int document = none;
    int sentence = none;
};

struct LegalText {
    /// As long as the draft, and blank but for its legal text and its titles.
    QString text{};
    /// The nearer of English and Spanish. Nothing if it is too short to tell.
    std::optional<Language> language{};
    /// It is long enough to tell that it is in neither.
    bool isForeign = false;
    /// These are in text order. The first provision of each document is the whole of it.
    std::vector<Provision> provisions{};
    std::vector<Sentence> sentences{};
    std::vector<Citation> citations{};
    std::vector<Quantity> quantities{};
    std::vector<Definition> definitions{};
    std::vector<DefinedTerm> terms{};
    /// Where something was blacked out.
    std::vector<int> redactions{};
    /// For each heading of the draft: its provision, and the sentences up to the next heading.
    std::vector<int> provisionOfHeading{};
    std::vector<Range> sentencesOfHeading{};
    /// By their paths, joined by dots.
    QHash<QString, std::vector<int>> provisionsByPath{};
    /// That of the first document.
    CitingStyle style{};
    /// Empty if there is only one.
    std::vector<DocumentText> documents{};
    std::vector<DocumentMention> mentions{};

    /// With single spaces.
    QString quote(Span span) const;
    Words wordsOf(Span span) const;
    /// An item of a list begins with its lead-in.
    QString wholeSentence(int sentence) const;
    /// Something was blacked out there, as by "[***]", so what seems missing may not be.
    bool hasRedaction(Span span) const;
    /// The sentence that holds this place, or `none`.
    int sentenceAt(int offset) const;
    bool holds(int outer, int inner) const { return outer <= inner && inner < provisions[outer].end; }
    /// The nearest provision around this one, or itself, that is no item.
    int articleAround(int provision) const;
    int documentOf(int provision) const;
    /// The one that begins at this place, or null.
    const DocumentMention *mentionAt(int offset) const;
    const CitingStyle &styleAt(int provision) const
    {
        return documents.empty() ? style : documents[documentOf(provision)].alone->style;
    }
    /// For each provision: it is no part of a preamble, which binds nobody. A text with hardly any articles
    /// has none.
    std::vector<bool> enacted() const;
};

/// The citations, quantities or definitions of one sentence.
template <typename Item>
std::span<const Item> inSentence(const std::vector<Item> &items, int sentence)
{
    return {std::ranges::lower_bound(items, sentence, {}, &Item::sentence),
            std::ranges::upper_bound(items, sentence, {}, &Item::sentence)};
}

/// It is worked out when first asked for, and lasts as long as the regulation.
const LegalText &legalTextOf(const Regulation &regulation);

} // namespace fl
