// The actions and facts that a reading declares. Each is of one sentence, and only a link joins it to another
// sentence's, so that a finding can say all that it assumes.

#pragma once

#include "model/language/idiom.h"
#include "model/syntax/regulation.h"

#include <QSet>

namespace fl::reading {

struct Declared {
    enum class Sort : std::uint8_t { Action, Fact, Measure };

    Sort sort = Sort::Action;
    /// What two things with one name have in common.
    QString key{};
    QString phrase{};
    /// Whose act it is, in the text's words.
    QString party{};
    bool hasAmount = false;
    /// Of a measure.
    int places = 0;
    /// It is declared under this heading.
    int heading = none;
    int sentence = none;
    /// Empty if its article has FL already, and nothing there stands for it.
    QString name{};
    /// The draft has it already.
    bool isOld = false;
};

class Names
{
public:
    /// Only under `headings`, which are sorted, can anything be declared.
    Names(const Regulation &regulation, const Idiom &idiom, std::vector<int> headings);

    bool isOpen(int heading) const { return std::ranges::binary_search(m_headings, heading); }
    /// Those that the draft has for a sentence.
    QList<int> oldClausesOf(int sentence) const { return m_oldClauses.values(sentence); }

    /// The index of the first with its sort and key.
    int add(Declared declared);
    const Declared &operator[](int index) const { return m_all[index]; }
    /// For a clause.
    QString freeName(QString name);
    /// "A member" and "Members" have one. Empty if it is nobody's.
    QString partyNameOf(const Declared &declared) const;
    /// One line for each that is new under the heading.
    QStringList declarationsUnder(int heading) const;

private:
    QString nameFor(const QString &phrase, bool hasCapital) const;
    QString declarationOf(const Declared &declared) const;
    QString nearestOldName(const Declared &declared) const;

    const Regulation &m_regulation;
    const Idiom &m_idiom;
    std::vector<int> m_headings;
    QMultiHash<int, int> m_oldClauses;
    std::vector<Declared> m_all;
    QHash<QString, int> m_byKey;
    QMultiHash<int, int> m_byHeading;
    /// The draft's own, by sort, party and phrase, but for those that were read from a sentence.
    QHash<QString, QString> m_old;
    QSet<QString> m_taken;
};

} // namespace fl::reading
