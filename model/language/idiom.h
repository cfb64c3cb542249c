// What reading and writing prose needs to know of a language. Its tables are in the language's own folder.

#pragma once

#include "model/document/splice.h"
#include "model/language/cues.h"
#include "model/language/frames.h"
#include "model/language/interface_language.h"
#include "model/syntax/calendar.h"

#include <optional>

namespace fl {

/// Something that can be said to happen or to hold.
struct Predicate {
    enum class Kind : std::uint8_t {
        Personal, ///< "pay the rent": the subject is the person concerned
        Clause,   ///< "the month ends"
        Noun      ///< "the tenancy": it is all subject
    };
    Kind kind = Kind::Personal;
    QString subject{};
    /// In the infinitive.
    QString verb{};
    QString rest{};
    bool plural = false;
};

enum class Tense : std::uint8_t {
    Base,
    Present,
    Perfect,
    Past,
    Progressive,
    Gerund,
    HavingDone,
    Must,
    MustHave,
    May
};

struct Inflection {
    Tense tense = Tense::Present;
    bool negated = false;
    /// After "unless" and the like, where Spanish has the subjunctive.
    bool supposed = false;
};

/// "has not paid"
struct VerbGroup {
    int length = 0;
    QString verb{};
    bool plural = false;
    bool negated = false;
    bool past = false;
    /// It has an auxiliary, so it cannot be a noun.
    bool certain = false;
};

enum class Determiner : std::uint8_t { The, A, Some, No };

struct Lexicon {
    Language language;
    const Frames &frames;
    std::vector<CueTable::Row> cues;
    /// Parted by spaces, each with what the language's rules need to know of it.
    const char *verbs;
    /// `noun=verb`, for nouns whose stem is not their verb's, and `verb=verb` for verbs that mean the same.
    const char *derivations;
};

class Idiom
{
public:
    virtual ~Idiom() = default;

    Language language() const { return m_language; }
    const Frames &frames() const { return m_frames; }
    const CueTable &cues() const { return m_cues; }

    /// With each word's use as a verb, if the lexicon or `more` knows one.
    Words words(QStringView text, int offset = 0, const VerbForms &more = {}) const;
    /// Equal for "approve", "approves" and "approval".
    QString stem(const QString &word) const;

    /// The verb and the rest, with no subject.
    virtual QString inflect(const Predicate &predicate, Inflection inflection) const = 0;
    virtual void addForms(const QString &verb, VerbForms &forms) const = 0;
    /// The word as one of these forms, by its ending if the verb is not known.
    virtual std::optional<VerbUse> asVerb(const Word &word, unsigned forms) const = 0;
    /// With `sure`, a verb is expected there, so an unknown word may be one.
    virtual std::optional<VerbGroup> verbGroup(const Words &words, Range range, bool sure) const = 0;
    /// The infinitive of a word that gives an order by its tense alone: "pagará".
    virtual QString commandedVerb(const Word &) const { return {}; }
    virtual bool dropsSubjects() const { return false; }

    /// `noun` may have an article, which then gives its gender.
    virtual QString determined(const QString &noun, Determiner determiner) const = 0;
    virtual bool isPlural(const QString &word) const = 0;
    virtual QString singular(const QString &noun) const = 0;
    virtual bool hasPersonEnding(const QString &key) const = 0;
    /// Which word of a noun phrase with no determiner or preposition is its head.
    virtual int headOf(Range range) const = 0;

    enum class Junction : std::uint8_t { And, Or, Nor };
    /// "a, b and c"
    QString joined(QStringList items, Junction junction) const;
    /// With the contractions that the language insists on.
    virtual QString polished(QString text) const { return text; }
    /// `figure` puts a term or an amount in the place of another in `text`. It is widened to the words around
    /// it that have to agree.
    virtual Splice withAgreement(const QString &text, Splice figure) const = 0;
    /// "2,400", "30 days"
    QString number(std::int64_t value) const;
    QString number(Decimal value) const;
    QString term(const Duration &term) const;

protected:
    Idiom(const Lexicon &lexicon, Words (*split)(QStringView, int));
    /// For the constructor of a language, once it can conjugate.
    void learn(const QStringList &verbs);
    virtual QString conjunction(Junction junction, const QString &next) const = 0;

private:
    QString plainStem(const QString &key) const;

    Language m_language;
    const Frames &m_frames;
    Words (*m_split)(QStringView, int);
    CueTable m_cues;
    VerbForms m_verbs;
    QHash<QString, QString> m_derivations;
};

const Idiom &idiomOf(Language language);
/// By its commonest words. Nothing if there are too few to tell.
std::optional<Language> languageOfText(QStringView text);

} // namespace fl
