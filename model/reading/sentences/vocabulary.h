// Looks up a draft's parties, acts and circumstances by their words, in any inflection.

#pragma once

#include "model/prose/phrases.h"
#include "model/reading/sentences/meaning.h"

#include <QSet>

namespace fl {

/// What is left of a phrase without its grammar. "pays a late fee" and "payment of any late fee" have one.
struct WordKey {
    /// Sorted.
    QStringList stems{};
    /// The verb, where it tells two acts with the same stems apart.
    QString head{};
    /// The party to whom it is done, which may go unsaid.
    QString recipient{};

    bool fits(const WordKey &other) const;
};

struct KnownParty {
    QString name{};
    QString noun{};
    /// Into `Regulation::roles`. `none` while it is new, or if only `by` names it.
    int declaration = none;
};

struct Entry {
    SymbolKind kind = SymbolKind::Action;
    /// `none` while it is new.
    int declaration = none;
    QString name{};
    Predicate predicate{};
    bool perAgent = false;
    bool hasAmount = false;
    bool isMeasure = false;
    /// Parties. With `open`, anyone can do it.
    std::vector<int> performers{};
    bool open = false;
    WordKey key{};
    /// Of a new measure: the decimals that it is compared with.
    int places = 0;
};

class Vocabulary
{
public:
    Vocabulary(const Regulation &regulation, const Idiom &idiom);

    const Idiom &idiom() const { return *m_idiom; }
    /// With the draft's own verbs known.
    Words words(QStringView text, int offset = 0) const;
    /// Makes each declared phrase in `words` literal.
    void protect(Words &words) const;

    int findParty(const QString &noun) const;
    /// The draft has no roles, and says with `by` whose each act is.
    bool namesPartiesWithBy() const { return m_namesPartiesWithBy; }
    int addParty(const QString &noun);
    /// The entries that the words may mean, the best first.
    std::vector<int> find(const Deed &deed) const;
    /// The declared entries whose phrase, or else whose name spelt out, is just these words.
    std::vector<int> findLabelled(const QString &words) const;
    /// Gives it a name that is free.
    int add(Entry entry);
    WordKey keyOf(const Predicate &predicate) const;
    QString freeName(QString name);

    std::vector<KnownParty> parties;
    std::vector<Entry> entries;

private:
    void addDeclared(const Phrases &phrases);
    void addDeclaredParty(const Name &name, int declaration);
    void index(Entry entry);
    QString partyKey(const Words &words, Range range) const;
    int partyAt(const Words &words, int at) const;
    void addMatches(const Predicate &predicate, bool exactly, std::vector<int> &found) const;
    QString nameFor(const Entry &entry) const;

    const Idiom *m_idiom;
    VerbForms m_verbs;
    QHash<QString, int> m_parties;
    QHash<QString, std::vector<int>> m_byPhrase;
    QHash<QString, std::vector<int>> m_byStems;
    /// By their first word, a verb by its infinitive: the words that follow it.
    QMultiHash<QString, QStringList> m_runs;
    QHash<QString, std::vector<int>> m_byLabel;
    QSet<QString> m_names;
    bool m_namesPartiesWithBy = false;
};

} // namespace fl
