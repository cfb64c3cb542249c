// The last cue word that was typed, such as "within", decides what kind of thing can follow. The letters
// typed since then narrow the offers.

#include "model/reading/sentences/completion.h"

#include "model/prose/linked_names.h"
#include "model/prose/predicates.h"
#include "model/reading/sentences/modals.h"
#include "model/reading/sentences/parties.h"
#include "model/text/provision_names.h"

namespace fl {

namespace {

constexpr int mostOffers = 40;

class Offers
{
public:
    Offers(const Regulation &regulation, const Vocabulary &vocabulary)
        : m_phrases(regulation, vocabulary.idiom()), m_vocabulary(vocabulary), m_idiom(vocabulary.idiom())
    {
    }

    QStringList cues(std::initializer_list<Cue> wanted) const
    {
        QStringList texts;
        for (const Cue cue : wanted)
            texts += m_idiom.cues().usual(cue);
        return texts;
    }

    /// The cue as readings put it, taken from its frame.
    static QString spoken(const char *frame)
    {
        return filled(frame, QString(), QString()).remove(u',').simplified();
    }

    QStringList parties() const
    {
        QStringList texts;
        for (const KnownParty &party : m_vocabulary.parties)
            texts += m_idiom.determined(party.noun, Determiner::The);
        return texts << QString::fromUtf8(m_phrases.frames.aPerson);
    }

    QStringList acts(const Party &party, Tense tense) const
    {
        const int known = party.kind == Party::Kind::Named ? m_vocabulary.findParty(party.noun) : none;
        QStringList own;
        QStringList others;
        for (const Entry &entry : m_vocabulary.entries) {
            if (const QString by = partyOf(entry);
                !by.isEmpty() && (party.kind != Party::Kind::Named || m_vocabulary.findParty(by) == known))
                own += m_idiom.inflect(m_phrases.anyonesAction(entry.declaration), {tense});
            else if (entry.predicate.kind == Predicate::Kind::Personal &&
                     (entry.kind == SymbolKind::Action || tense == Tense::Present))
                (entry.open || contains(entry.performers, known) ? own : others) +=
                    m_idiom.inflect(entry.predicate, {tense});
        }
        return own + others;
    }

    /// Those that need no party.
    QStringList things(bool asNouns, bool events) const
    {
        QStringList texts;
        for (const Entry &entry : m_vocabulary.entries) {
            const bool isNoun = entry.predicate.kind == Predicate::Kind::Noun;
            const bool isEvent = entry.kind == SymbolKind::Action;
            if (entry.predicate.kind == Predicate::Kind::Personal || entry.isMeasure ||
                (asNouns && (isEvent != events || (!isNoun && !events))))
                continue;
            texts += asNouns ? phraseOf(m_idiom, entry.predicate)
                             : m_phrases.say(isEvent ? entry.predicate : m_phrases.lasting(entry.predicate),
                                             {}, {});
        }
        return texts;
    }

    QStringList units(int number) const
    {
        QStringList texts;
        for (const Unit unit : {Unit::Day, Unit::WorkingDay, Unit::Week, Unit::Month, Unit::Year, Unit::Hour})
            texts += m_idiom.term({number, unit}).section(u' ', 1);
        return texts;
    }

    QStringList articles() const
    {
        QStringList texts;
        const LegalText &text = legalTextOf(m_phrases.regulation);
        for (const int provision : text.provisionOfHeading) {
            if (text.provisions[provision].kind == Provision::Kind::Article &&
                !text.provisions[provision].path.isEmpty())
                texts += citeProvision(text, provision, m_phrases.idiom);
        }
        return texts;
    }

    QStringList modals() const
    {
        QStringList texts;
        for (const Inflection inflection :
             {Inflection{Tense::Must}, {Tense::Must, true}, {Tense::May}, {Tense::May, true}})
            texts += m_idiom.inflect({.verb = m_idiom.dropsSubjects() ? "ir" : "go"}, inflection)
                         .section(u' ', 0, -2);
        return texts;
    }

    QStringList adjuncts() const
    {
        const Frames &frames = m_phrases.frames;
        return {spoken(frames.within),
                m_idiom.cues().usual(Cue::AtOnce),
                spoken(frames.during),
                spoken(frames.provided),
                spoken(frames.unless),
                m_idiom.cues().usual(Cue::Or),
                m_idiom.cues().usual(Cue::InEveryCase)};
    }

    QStringList openings() const
    {
        const Frames &frames = m_phrases.frames;
        QStringList texts = parties() << spoken(frames.when) << spoken(frames.lasting)
                                      << cues({Cue::Otherwise, Cue::PartiesAre})
                                      << filled(frames.thisPrevails, QString()).chopped(1).trimmed()
                                      << filled(frames.thisIsSubject, QString()).chopped(1).trimmed();
        for (QString &text : texts)
            text = capitalized(text);
        return texts;
    }

private:
    /// Of an act `by` a party.
    QString partyOf(const Entry &entry) const
    {
        const bool isAct = entry.kind == SymbolKind::Action && entry.declaration != none;
        const Name by = isAct ? partyOfAction(m_phrases.regulation, entry.declaration) : Name();
        return by.isEmpty() ? QString() : m_phrases.party(by);
    }

    Phrases m_phrases;
    const Vocabulary &m_vocabulary;
    const Idiom &m_idiom;
};

/// What can follow the words before `at`. Empty if they do not say.
QStringList offersAt(Passage &in, const Offers &offers, int at)
{
    if (at == 0)
        return offers.openings();
    const auto endsWith = [&](Cue cue) {
        for (int begin = std::max(at - 6, 0); begin < at; ++begin) {
            if (in.isAll(cue, {begin, at}))
                return true;
        }
        return false;
    };
    const std::optional<Modal> modal = findModal(in, {0, at}, false);
    if (Range number{at - 1, at}; in.words[at - 1].isFigure() && !in.is(Cue::Article, at - 2))
        return offers.units(in.takeNumber(number).value_or(2));
    if (endsWith(Cue::Prevails) || endsWith(Cue::IsSubjectTo) || endsWith(Cue::Notwithstanding))
        return offers.articles() << QString::fromUtf8(in.idiom.frames().theRest);
    if (endsWith(Cue::IsExceptionTo))
        return offers.articles();
    if (endsWith(Cue::IsSameAs) || endsWith(Cue::IsKindOf) || endsWith(Cue::IsOppositeOf))
        return offers.acts({}, Tense::Gerund);
    if (endsWith(Cue::If) || endsWith(Cue::Unless))
        return offers.parties() + offers.things(false, true);
    if (endsWith(Cue::During) || endsWith(Cue::Outside) || endsWith(Cue::ByEndOf))
        return offers.things(true, false);
    if (endsWith(Cue::Upon) || endsWith(Cue::RunsFrom))
        return offers.parties() + offers.things(true, true);
    if (!modal && (in.isMark(at - 1, u',') || endsWith(Cue::Otherwise)))
        return offers.parties();
    const int subjectEnd = modal && (modal->range.end == at || endsWith(Cue::Or) || endsWith(Cue::And))
                               ? modal->range.begin
                               : at;
    for (int begin = std::max(subjectEnd - 5, 0); begin < subjectEnd; ++begin) {
        const bool inCondition =
            begin > 0 && (in.is(Cue::If, begin - 1) || in.is(Cue::Unless, begin - 1) ||
                          in.is(Cue::Upon, begin - 1) || in.is(Cue::Relative, begin - 1));
        const bool opensClause =
            begin == 0 || inCondition || in.isMark(begin - 1, u',') || in.is(Cue::Otherwise, begin - 1);
        const std::optional<Subject> subject =
            opensClause && partyLength(in, {begin, subjectEnd}) == subjectEnd - begin
                ? parseParty(in, {begin, subjectEnd}, false)
                : std::nullopt;
        if (subject && subjectEnd < at)
            return offers.acts(subject->party, Tense::Base);
        if (subject)
            return inCondition ? offers.acts(subject->party, Tense::Present) +
                                     offers.acts(subject->party, Tense::Perfect)
                               : offers.modals();
    }
    if (modal && modal->range.end == at)
        return offers.acts({}, Tense::Base);
    return modal && !in.is(Cue::Determiner, at - 1) && !in.is(Cue::Preposition, at - 1) ? offers.adjuncts()
                                                                                        : QStringList();
}

} // namespace

Completions completeSentence(const Regulation &regulation, const Vocabulary &vocabulary, const QString &text)
{
    constexpr int longestOffer = 8;
    Words words = vocabulary.words(text);
    const auto stop = std::find_if(words.rbegin(), words.rend(),
                                   [](const Word &word) { return word.key == "." || word.key == "?"; });
    words.erase(words.begin(), stop.base());
    Passage passage(vocabulary, words);
    const Offers offers(regulation, vocabulary);
    const int last = count(words) - (words.empty() || words.back().span.end < count(text) ? 0 : 1);
    // An offer that goes on with more of what is typed comes first.
    for (int at = std::max(last - longestOffer, 0); at <= last; ++at) {
        const int begin = at < count(words) ? words[at].span.begin : count(text);
        const QString typed = folded(QStringView(text).sliced(begin));
        QStringList texts = offersAt(passage, offers, at);
        texts.removeIf([&typed](const QString &offer) {
            return !folded(offer).startsWith(typed) || folded(offer) == typed;
        });
        texts.removeDuplicates();
        if (!texts.isEmpty())
            return {begin, texts.mid(0, mostOffers)};
    }
    return {};
}

} // namespace fl
