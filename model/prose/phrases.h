// The words by which readings name a draft's actions, intervals and so on: the phrase declared for each, or
// else its name split into words.

#pragma once

#include "model/language/idiom.h"
#include "model/syntax/regulation.h"

namespace fl {

class Phrases
{
public:
    /// In the language of the draft's actions, or else of its text, or else of the program.
    explicit Phrases(const Regulation &regulation);
    Phrases(const Regulation &regulation, const Idiom &idiom)
        : regulation(regulation), idiom(idiom), frames(idiom.frames())
    {
    }

    /// An act `by` a party has that party as its subject.
    Predicate action(int declaration) const;
    /// The same without it.
    Predicate anyonesAction(int declaration) const;
    /// A person does it, whether or not its words say who.
    bool isDeed(int declaration) const;
    /// Of an interval, a fact or a macro.
    Predicate state(SymbolKind kind, int declaration) const;
    /// Of a counter, or a fact with values: "the number of books on loan".
    Predicate measure(SymbolKind kind, int declaration) const;
    /// For a row or a list: "pay the rent", "the tenancy".
    QString label(SymbolKind kind, int declaration) const;
    QString quotedLabel(SymbolKind kind, int declaration) const;
    /// Unless they are in quotation marks already.
    QString inQuotes(const QString &words) const;
    /// Its phrase, or else its name spelt out.
    QString wordsOf(SymbolKind kind, int declaration) const;
    /// Of a result or of a scale, in quotation marks.
    QString value(const Name &name) const;

    /// `role` may be `none`.
    QString role(int role, Determiner determiner) const;
    /// "the landlord", for `by landlord`.
    QString party(const Name &name) const;
    /// "the tenant", by the roles that say most. `agent` may be `none`.
    QString agent(int agent) const;
    /// With `owner` as the subject, if it needs one.
    QString say(const Predicate &predicate, const QString &owner, Inflection inflection) const;
    /// A noun, made to say that it happens or that it is in effect.
    Predicate happening(const Predicate &predicate) const;
    Predicate lasting(const Predicate &predicate) const;

    const Regulation &regulation;
    const Idiom &idiom;
    const Frames &frames;
    /// Where the words are to stand in one of several documents: that one, which its citations need not name.
    int document = none;

private:
    const Name &nameOf(SymbolKind kind, int declaration) const;
    Predicate quotedNoun(const Name &name) const;
};

/// A phrase in quotation marks has a legal text's own words, whose grammar is not known.
bool isQuotation(const QString &phrase);
/// What a phrase quotes, in all or in a part. Empty if it quotes nothing.
QString quotationIn(const QString &phrase);

/// Nothing if the draft has too few words to tell.
std::optional<Language> languageOf(const Regulation &regulation);

} // namespace fl
