// Writes what sentences mean as FL, and declares what is new in them.

#pragma once

#include "model/document/splice.h"
#include "model/reading/sentences/vocabulary.h"

#include <set>

namespace fl {

/// Everything is learnt before anything is written, so that an act is declared as all its mentions need it.
class Encoder
{
public:
    Encoder(const Regulation &regulation, Vocabulary &vocabulary);

    /// First what says who does an act, and then the rest.
    void learn(const Meaning &meaning);

    /// Each of these throws Misunderstanding. `heading` is the one that the statement will stand under.
    QString clause(const Norm &norm, int heading);
    QString interval(const Period &period);
    QString relation(const Relation &relation, int heading);
    QString link(const Link &link);
    QString references(const CitedList &citations, int heading);

    /// The lines that declare what has been written since the last call, and was new.
    QStringList takeDeclarations();
    /// Changes to what was declared before: more parties, more performers, an amount, a label.
    std::vector<Splice> amendments() const;
    /// Empty unless parties are new, and no line that names parties could take them.
    QString rolesLine() const;

private:
    struct Scope;
    int entryOf(const Deed &deed, Circumstance::Kind kind, bool onlyActs);
    int entryOfFirstDeed(const Norm &norm);
    bool suits(const Entry &entry, const Deed &deed, Circumstance::Kind kind) const;
    bool canPerform(const Entry &entry, int party) const;

    int newEntry(const Deed &deed, Circumstance::Kind kind);
    void learn(const Norm &norm, bool personal);
    void learn(const Proviso &condition, bool personal);
    Party partyOf(const Deed &deed, const Entry &entry) const;
    QString atom(const Circumstance &circumstance, bool setsOff, Scope &scope);
    QString formula(const std::vector<Proviso> &conditions, bool setsOff, Scope &scope);
    QString acts(const std::vector<Deed> &deeds, Scope &scope);
    QString demand(const Norm &norm, Scope &scope);
    QString stateOfAffairs(const Norm &norm, Scope &scope);
    QString form(const Norm &norm, Scope &scope);
    void declare(int entry);
    QString newParties() const;

    const Regulation &m_regulation;
    Vocabulary &m_vocabulary;

    bool m_hasParties = false;
    std::set<int> m_written;
    std::set<int> m_amended;
    std::set<int> m_labelled;
    QStringList m_declarations;
};

} // namespace fl
