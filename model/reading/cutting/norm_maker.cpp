// The force is settled before the adjuncts are, since "without consent" is an exception only to a ban.

#include "model/reading/cutting/norm_maker.h"

#include "model/reading/cutting/adjuncts.h"
#include "model/reading/cutting/implied_norms.h"
#include "model/reading/cutting/norm_figures.h"

#include <QRegularExpression>

namespace fl::reading {

namespace {

class NormMaker
{
public:
    NormMaker(const Tokens &tokens, const MainClause &clause)
        : m_in(tokens), m_clause(clause), m_anchor(clause.anchor)
    {
    }

    std::vector<Norm> run(const VerbPhrase &phrase)
    {
        m_norm = {.force = phrase.dropsNot ? Force::Duty : m_anchor.force,
                  .subject = m_clause.subject,
                  .isPassive = m_anchor.isPassive,
                  .head = phrase.verb,
                  .isProviso = m_clause.isProviso,
                  .modal = {m_anchor.range.begin,
                            std::max(m_anchor.range.begin,
                                     m_anchor.verb == none ? m_anchor.range.end : m_anchor.verb)}};
        m_saysOnly = m_anchor.saysOnly;
        Range rest = phrase.rest;
        if (m_anchor.isCopula)
            takePredicate(rest);
        takeSubject();
        const int end = endOfAct(m_in, rest);
        m_norm.object = m_in.trimmed({rest.begin, end});
        // The "con" of "con 15 días de antelación".
        for (int &last = m_norm.object.end;
             end < rest.end && !m_norm.object.isEmpty() &&
             (m_in.tag(last - 1).isPreposition || m_in.tag(last - 1).isDeterminer) && !m_in.isComma(last);)
            --last;
        for (const Range range : m_clause.front)
            append(m_norm.adjuncts, adjunctsIn(m_in, range));
        for (const Range range : m_anchor.inserted)
            append(m_norm.adjuncts,
                   range == m_clause.subject ? std::vector<Adjunct>() : adjunctsIn(m_in, range));
        if (!m_clause.joint.isEmpty())
            m_norm.adjuncts.push_back({Adjunct::Kind::Detail, m_clause.joint, m_clause.joint});
        append(m_norm.adjuncts, adjunctsIn(m_in, {end, rest.end}));
        takeLateObject(end);
        if (!takeDenial(phrase.isNegated))
            return {};
        takeParty();
        takeStatusOfEvent();
        takeRequirement();
        takeActOfStatus();
        for (Adjunct &adjunct : m_norm.adjuncts)
            refine(adjunct);
        takeFigures(m_in, m_anchor.timeGiven, m_norm);
        m_norm.inEveryCase =
            m_norm.inEveryCase || m_in.match("universals", m_norm.isPassive ? m_norm.subject : m_norm.object);
        const bool isForSubjectAlone = takeOnlyOfSubject();
        std::vector<Norm> norms = isForSubjectAlone ? withBanOnOthers(m_in, m_norm)
                                  : m_saysOnly      ? withBanOnOtherCases(m_in, m_norm)
                                                    : std::vector{m_norm};
        if (m_anchor.alsoReleases && m_norm.force == Force::Right)
            norms.emplace_back(m_norm).force = Force::Release;
        append(norms, normsImpliedBy(m_in, m_norm));
        return norms;
    }

private:
    /// "Only members may vote", "Sólo podrán votar los socios"
    bool takeOnlyOfSubject()
    {
        if (m_norm.force != Force::Right || m_norm.isPassive)
            return false;
        const auto only = std::ranges::find_if(m_norm.adjuncts, [this](const Adjunct &adjunct) {
            return m_in.match("only", adjunct.range) && adjunct.kind == Adjunct::Kind::Detail &&
                   adjunct.range.end <= m_norm.modal.begin &&
                   (m_norm.subject.isEmpty() || adjunct.range.end == m_norm.subject.begin) &&
                   !m_in.tag(adjunct.range.begin + 1).isPreposition;
        });
        if (only != m_norm.adjuncts.end()) {
            m_norm.party =
                m_norm.subject = {only->range.begin + 1, std::max(only->range.end, m_norm.subject.end)};
            m_norm.adjuncts.erase(only);
            return !m_norm.subject.isEmpty();
        }
        if (!m_anchor.saysOnly || m_in.language != Language::Spanish || m_norm.modal.begin != m_in.ownBegin)
            return false;
        Range &object = m_norm.object;
        for (int at = object.begin + 1; m_norm.subject.isEmpty() && at + 1 < object.end; ++at) {
            if (m_in.tag(at).isDeterminer && !m_in.tag(at - 1).isPreposition &&
                !m_in.tag(at - 1).isDeterminer && m_in.lexeme(at + 1).isPerson)
                m_norm.party = m_norm.subject = {at, std::exchange(object.end, at)};
        }
        return !m_norm.subject.isEmpty();
    }

    /// "liable", in "shall be fully liable".
    void takePredicate(Range &rest)
    {
        m_norm.copula = m_norm.head;
        if (!rest.isEmpty() && m_in.isContent(rest.begin) && !opensAdjunct(m_in, rest.begin))
            m_norm.head = rest.begin++;
    }

    /// What narrows the subject, such as "who smokes", is a circumstance.
    void takeSubject()
    {
        Range &subject = m_norm.subject;
        const int end = endOfAct(m_in, {std::min(subject.begin + 1, subject.end), subject.end});
        append(m_norm.adjuncts, adjunctsIn(m_in, {end, subject.end}));
        subject = m_in.trimmed({subject.begin, end});
    }

    /// In "shall pay within 5 days the rent", the object comes after a term.
    void takeLateObject(int end)
    {
        const auto late = std::ranges::find_if(m_norm.adjuncts, [&](const Adjunct &adjunct) {
            return adjunct.range.begin >= end && adjunct.kind == Adjunct::Kind::Detail &&
                   (m_in.tag(adjunct.range.begin).isDeterminer || m_in.tag(adjunct.range.begin).isName);
        });
        if (!m_norm.object.isEmpty() || late == m_norm.adjuncts.end() || m_anchor.isCopula)
            return;
        m_norm.object = {late->range.begin, std::max(late->range.begin, endOfAct(m_in, late->range))};
        late->range = late->body = m_in.trimmed({m_norm.object.end, late->range.end});
        std::erase_if(m_norm.adjuncts, [](const Adjunct &adjunct) { return adjunct.range.isEmpty(); });
    }

    /// "No tenant shall", "in no event shall", "shall make no change". False after two of them.
    bool takeDenial(bool isVerbNegated)
    {
        int denials = int(isVerbNegated && !m_anchor.isNegated) +
                      int(m_in.match("denying subjects", m_norm.subject) ||
                          (!m_norm.subject.isEmpty() && m_in.key(m_norm.subject.begin - 1) == u"ni"));
        for (int at = m_norm.object.begin;
             m_in.language == Language::English && at < std::min(m_norm.object.end, m_norm.object.begin + 2);
             ++at)
            denials += int(m_in.match("denying subjects", at) && !m_in.match("bounds", at + 1) &&
                           (at == m_norm.object.begin || m_in.tag(at - 1).isPreposition) &&
                           m_in.key(at - 1) != u"at");
        for (Adjunct &adjunct : m_norm.adjuncts) {
            // "En ningún año podrá"
            const bool hasNoCase =
                adjunct.kind == Adjunct::Kind::Detail && m_in.tag(adjunct.range.begin).isPreposition &&
                m_in.match("denying subjects", adjunct.range.begin + 1) && !m_in.isComma(adjunct.range.end);
            if (adjunct.range.begin < m_anchor.range.begin &&
                (hasNoCase || m_in.match("negations", adjunct.range).length > 1)) {
                ++denials;
                adjunct = {Adjunct::Kind::Wider, adjunct.range};
            }
        }
        if (denials > 0 && !m_anchor.isNegated)
            m_norm.force = m_anchor.ifDenied;
        return !m_anchor.isDoubtful &&
               (m_in.language == Language::Spanish || denials + int(m_anchor.isNegated) < 2);
    }

    Range agentIn(Range range) const
    {
        for (int at = range.begin; at + 1 < range.end; ++at) {
            if (!m_in.match("agent markers", at))
                continue;
            int end = at + 1;
            bool isSomebody =
                at == m_norm.head + 1 && m_in.tag(end).isDeterminer && m_in.language == Language::Spanish;
            for (; end < range.end && !m_in.isComma(end) &&
                   (!m_in.tag(end).isPreposition || isAmong(m_in.key(end), {u"of", u"de"}));
                 ++end)
                isSomebody = isSomebody || m_in.lexeme(end).isPerson || m_in.tag(end).isName;
            if (isSomebody)
                return {at + 1, end};
        }
        return {};
    }

    void takeParty()
    {
        const bool isDue = m_anchor.isCopula && m_in.match("due words", m_norm.head);
        // "Se reunirá" has a subject that acts.
        const bool isReflexive =
            m_in.language == Language::Spanish &&
            m_in.lexeme(m_norm.head).is(Lexeme::Future | Lexeme::Base | Lexeme::Present) &&
            namesSomebody(m_norm.subject);
        m_norm.isPassive = (m_norm.isPassive && !isReflexive) || isDue;
        m_norm.party = !m_anchor.party.isEmpty() ? m_anchor.party
                       : m_norm.isPassive        ? agentIn(m_norm.object)
                                                 : m_norm.subject;
        for (int index = 0; m_norm.isPassive && m_norm.party.isEmpty() && index < count(m_norm.adjuncts);
             ++index) {
            if (const Adjunct &adjunct = m_norm.adjuncts[index];
                adjunct.range.begin > m_norm.head &&
                (adjunct.kind == Adjunct::Kind::Detail || adjunct.kind >= Adjunct::Kind::Wider) &&
                !m_in.match("relatives", adjunct.range))
                m_norm.party = agentIn(adjunct.range);
        }
        takeLateSubject();
        // "Al juez corresponde fijar"
        for (const Adjunct &adjunct : m_in.match("modal before infinitives", m_norm.modal)
                                          ? m_norm.adjuncts
                                          : std::vector<Adjunct>()) {
            if (m_norm.party.isEmpty() && adjunct.range.end <= m_norm.modal.begin &&
                m_in.key(adjunct.range.begin) == u"a")
                m_norm.party = {adjunct.range.begin + 1, adjunct.range.end};
        }
        if (isDue)
            m_norm.force = m_norm.force == Force::Status      ? Force::Duty
                           : m_norm.force == Force::NotStatus ? Force::Release
                                                              : m_norm.force;
    }

    /// "Podrá recurrir el trabajador": a person who is the object would have "a" before them.
    void takeLateSubject()
    {
        Range &object = m_norm.object;
        if (m_in.language != Language::Spanish || !m_norm.subject.isEmpty() || m_norm.isPassive ||
            !m_in.tag(object.begin).isDeterminer || !namesSomebody(object))
            return;
        int end = object.begin;
        while (end < object.end && (!m_in.tag(end).isPreposition || m_in.key(end) == u"de"))
            ++end;
        m_norm.party = m_norm.subject = {std::exchange(object.begin, end), end};
    }

    bool namesSomebody(Range range) const
    {
        for (int at = range.begin; at < range.end && !m_in.tag(at).isPreposition; ++at) {
            if (m_in.lexeme(at).isPerson)
                return true;
        }
        return false;
    }

    /// An event does nothing that it could be bound to: "termination will end the licence".
    void takeStatusOfEvent()
    {
        static const QRegularExpression ofEvents("(tion|sion|ure|ance|ence|ción|sión|miento|ncia)$");
        int head = m_norm.subject.begin;
        while (head + 1 < m_norm.subject.end &&
               (!m_in.isContent(head) || (m_in.language == Language::English && m_in.isContent(head + 1))))
            ++head;
        const Lexeme &word = m_in.lexeme(head);
        const bool isFuture =
            m_in.match("future", m_anchor.range.begin) || m_in.lexeme(m_norm.head).is(Lexeme::Future);
        if (isFuture && m_norm.force <= Force::Ban && !m_anchor.isPassive && m_norm.modal.size() <= 2 &&
            !m_norm.subject.isEmpty() && !word.isPerson && (!m_in.tag(head).isName || head == 0) &&
            word.lemma.contains(ofEvents) &&
            !m_in.hasLemma("verbs of documents", m_in.lexeme(m_norm.head).verb))
            m_norm.force = m_norm.force == Force::Duty ? Force::Status : Force::NotStatus;
    }

    /// "The rent is paid monthly" and "the fee is not refundable" are about acts, though worded as states.
    void takeActOfStatus()
    {
        if (m_norm.force < Force::Status || m_norm.head == none)
            return;
        const bool holds = m_norm.force == Force::Status;
        const Lexeme &head = m_in.lexeme(m_norm.head);
        if (const Potential potential =
                m_anchor.isCopula ? potentialOf(m_in.words[m_norm.head].text.toLower(), m_in.language)
                                  : Potential();
            !potential.verb.isEmpty() && !m_in.match("states", m_norm.head))
            takePotential(holds != potential.isDenied);
        else if (!m_anchor.isCopula && !m_in.hasLemma("state verbs", head.verb) &&
                 !m_in.match("state verbs", m_norm.head))
            m_norm.forceOfAct = holds ? Force::Duty : Force::Ban;
    }

    void takePotential(bool isPossible)
    {
        m_norm.forceOfAct = isPossible ? Force::Right : Force::Ban;
        m_norm.isPassive = true;
        m_norm.party = agentIn(m_norm.object);
    }

    /// "A sale requires consent" sets a duty, and "shall not require" lifts one.
    void takeRequirement()
    {
        if (m_anchor.isPassive || m_norm.force == Force::Right ||
            !m_in.hasLemma("requiring verbs", m_in.lexeme(m_norm.head).verb) || namesSomebody(m_norm.subject))
            return;
        m_norm.force =
            m_norm.force == Force::Ban || m_norm.force == Force::NotStatus ? Force::Release : Force::Duty;
    }

    void refine(Adjunct &adjunct)
    {
        const Range range = adjunct.range;
        m_saysOnly = m_saysOnly || (m_in.match("only", range) && range.begin > m_norm.head);
        m_norm.atOnce = m_norm.atOnce || m_in.match("at once", range).length == range.size();
        m_norm.inEveryCase = m_norm.inEveryCase || m_in.match("every case", range);
        const bool restrains = m_norm.effect() == Force::Ban || m_norm.effect() == Force::NotStatus;
        const bool isBefore = m_in.match("condition openers", range).value == u"before";
        // What is forbidden "without consent" is free with it, while a right "without notice" has no
        // exception.
        const bool isWithout = isAmong(m_in.key(range.begin), {u"without", u"sin"}) ||
                               m_in.match("words before figures", range).value == u"until";
        if (adjunct.kind == Adjunct::Kind::Unless && isWithout && !restrains)
            adjunct = {Adjunct::Kind::Detail, range, range};
        else if (isBefore && adjunct.kind == Adjunct::Kind::Detail)
            adjunct = restrains ? Adjunct{Adjunct::Kind::Unless, range, adjunct.body}
                                : Adjunct{Adjunct::Kind::Detail, range, range};
        else if ((adjunct.kind == Adjunct::Kind::Over || adjunct.kind == Adjunct::Kind::Under) &&
                 !m_in.has("the rest", range) && !m_in.has("the foregoing", range) && !hasCitation(range) &&
                 !namesOtherDocument(range))
            adjunct.kind = adjunct.kind == Adjunct::Kind::Over || m_in.has("the whole", range)
                               ? Adjunct::Kind::Wider
                               : Adjunct::Kind::Detail;
        else if (adjunct.kind == Adjunct::Kind::Detail &&
                 (m_in.match("sentence adverbs", range).length == range.size() || isSpare(range)))

            adjunct.kind = Adjunct::Kind::Wider;
    }

    /// "reasonably", "the parties agree that", or a label before a colon.
    bool isSpare(Range range) const
    {
        constexpr int longestLabel = 6;
        return (range.size() == 1 && (m_in.lexeme(range.begin).isAdverb || !m_in.isContent(range.begin))) ||
               m_in.matchBefore("announcing", range.end) ||
               (range.begin == 0 && range.size() <= longestLabel && m_in.key(range.end) == u':' &&
                !m_in.tag(0).isPreposition);
    }

    bool namesOtherDocument(Range range) const
    {
        for (int at = range.begin; at < range.end; ++at) {
            if (m_in.tag(at).namesOtherDocument)
                return true;
        }
        return false;
    }

    bool hasCitation(Range range) const
    {
        return std::any_of(m_in.words.begin() + range.begin, m_in.words.begin() + range.end,
                           [](const Word &word) { return word.key == u"citation_"; });
    }

    const Tokens &m_in;
    const MainClause &m_clause;
    const Anchor &m_anchor;
    Norm m_norm;
    bool m_saysOnly = false;
};

} // namespace

std::vector<Norm> normsOf(const Tokens &tokens, const MainClause &clause, const VerbPhrase &phrase)
{
    return NormMaker(tokens, clause).run(phrase);
}

} // namespace fl::reading
