// A verb group belongs to a main clause unless an "if" or a "which" before it is still waiting for its verb.
// A verb in the present tense counts only where nothing has a modal.

#include "model/reading/cutting/anchors.h"
#include "model/reading/cutting/lists.h"
#include "model/reading/cutting/undertakings.h"

namespace fl::reading {

namespace {

constexpr int longestParty = 12;

bool isNegationAt(const Tokens &tokens, int at)
{
    const int length = tokens.match("negations", at).length;
    return length > 0 && !tokens.match("bounds", at + length) && tokens.key(at + length) != u"than";
}

std::optional<Force> forceNamed(const QString &name)
{
    const qsizetype index = QStringList{"duty", "ban", "right", "release"}.indexOf(name);
    return index < 0 ? std::nullopt : std::optional(static_cast<Force>(index));
}

bool isAuxiliary(const Tokens &tokens, int at)
{
    return isAmong(tokens.key(at), {u"be", u"have", u"do", u"haber"});
}

/// Reads one verb group from left to right.
class GroupReader
{
public:
    GroupReader(const Tokens &tokens, Range range)
        : m_in(tokens), m_at(range.begin), m_end(range.end), m_isSpanish(tokens.language == Language::Spanish)
    {
        m_anchor.range = {range.begin, range.begin};
    }

    /// The range opens with a modal or a finite verb.
    Anchor run()
    {
        takePronouns();
        if (const WordList::Match modal = m_in.match("modal verbs", {m_at, m_end})) {
            m_modal = forceNamed(modal.value);
            m_isWill = m_in.key(m_at) == u"will" || m_in.key(m_at) == u"shall";
            m_anchor.isModal = true;
            m_at += modal.length;
            m_needsVerb = true;
        } else {
            m_anchor.isModal = m_isWill = m_in.lexeme(m_at).is(Lexeme::Future);
        }
        if (m_in.key(m_at) == u"do" && !m_anchor.isModal) {
            ++m_at;
            m_needsVerb = true;
        }
        takeVerb();
        m_anchor.range.end = std::max(m_at, m_anchor.range.begin + 1);
        settleForce();
        return std::move(m_anchor);
    }

private:
    /// "no se le", before a Spanish verb, and "no longer" or "en ningún caso" before any.
    void takePronouns()
    {
        for (int &begin = m_anchor.range.begin; m_isSpanish; --begin) {
            const QString &before = m_in.key(begin - 1);
            if (before == u"se")
                m_anchor.isPassive = true;
            else if (isNegationAt(m_in, begin - 1))
                m_negations = 1;
            else if (m_in.match("only", begin - 1))
                m_anchor.saysOnly = true;
            else if (!isAmong(before, {u"le", u"les", u"lo", u"la", u"los", u"las"}))
                break;
        }
        int &begin = m_anchor.range.begin;
        if (const int length = m_in.matchBefore("negations", begin).length;
            begin > length && (length > 1 || m_in.key(begin - 1) == u"never") &&
            !m_in.isComma(begin - length - 1)) {
            m_negations = 1;
            begin -= length;
        }
    }

    void skipFillers()
    {
        while (m_at < m_end) {
            if (m_in.key(m_at) == u"not" && m_in.key(m_at + 1) == u"only") {
                m_at += 2;
            } else if (isNegationAt(m_in, m_at)) {
                m_negations = m_isSpanish ? 1 : m_negations + 1;
                m_at += m_in.match("negations", m_at).length;
            } else if (m_in.match("only", m_at)) {
                m_anchor.saysOnly = true;
                ++m_at;
            } else if (const int length = m_in.match("fillers", m_at).length;
                       length > 0 && !(m_hasCopula && m_in.tag(m_at).isPreposition)) {
                m_at += length;
            } else if (m_in.lexeme(m_at).isAdverb && !m_in.match("negations", m_at) &&
                       !m_in.match("modal states", m_at)) {
                m_anchor.inserted.push_back({m_at, m_at + 1});
                ++m_at;
            } else {
                return;
            }
        }
    }

    bool isPlainVerb(int at) const
    {
        const Tag &before = m_in.tag(at - 1);
        if (!m_in.lexeme(at).is(Lexeme::Base) || before.isDeterminer ||
            (before.isPreposition && m_in.key(at - 1) != u"to") || m_in.tag(at).isName ||
            m_in.matchBefore("at once", at + 1).length > 1 ||
            (m_in.key(at - 1) == u"have" && m_in.lexeme(at - 1).is(Lexeme::Gerund)))
            return false;
        return m_isSpanish || m_in.lexeme(at).isMostlyVerb || m_in.isComma(at - 1) ||
               m_in.tag(at + 1).isDeterminer || m_in.tag(at + 1).isName;
    }

    /// Passes over "promptly and in writing", or over words between commas.
    bool reachVerb()
    {
        constexpr int reach = 45;
        skipFillers();
        if (const int length = m_in.match("but need not", m_at + int(m_in.isComma(m_at))).length;
            length > 0) {
            m_anchor.alsoReleases = true;
            m_at += int(m_in.isComma(m_at)) + length;
            m_at += int(m_in.isComma(m_at));
            skipFillers();
        }
        // An item of a list may open with "subject to Section 4,", which is no verb.
        const bool hasComma = m_in.isComma(m_at) || m_in.match("condition openers", m_at).value == u"under";
        if (!hasComma && m_in.lexeme(m_at).is(Lexeme::Base) && m_at < m_end)
            return true;
        for (const bool needsComma : {hasComma, false}) {
            for (int at = m_at + 1; at < std::min(m_end, m_at + reach); ++at) {
                const bool opensGroup =
                    isPlainVerb(at) ||
                    (m_in.isComma(at - 1) && (isNegationAt(m_in, at) || m_in.lexeme(at).isAdverb) &&
                     isPlainVerb(at + 1));
                if (!opensGroup || (needsComma && !m_in.isComma(at - 1) &&
                                    !(m_in.key(at - 1) == u"to" && m_in.isComma(at - 2))))
                    continue;
                m_anchor.inserted.push_back(m_in.trimmed({m_at, at}));
                m_at = at;
                skipFillers();
                return true;
            }
        }
        return false;
    }

    /// At once, or after a party.
    bool hasInfinitiveFrom(int begin) const
    {
        const int end = std::min(m_end, begin + (m_in.key(begin) == u"a" ? longestParty : 1));
        for (int at = begin; at < end; ++at) {
            if (m_in.lexeme(at).is(Lexeme::Base) && !m_in.tag(at - 1).isDeterminer &&
                !m_in.tag(at - 1).isPreposition)
                return true;
        }
        return false;
    }

    bool take(const char *list)
    {
        const WordList::Match phrase = m_in.match(list, {m_at, m_end});
        if (!phrase)
            return false;
        const Range words{m_at, m_at + phrase.length};
        // In "shall not be prohibited, dissolved or delayed", it is one verb among others.
        if (m_hasCopula && (m_in.isComma(words.end) || m_in.tag(words.end).isCoordinator) &&
            m_in.lexeme(m_at).is(Lexeme::Participle) && m_in.isContent(words.end + 1) && m_negations > 0 &&
            phrase.value == u"ban")
            return false;

        // "Se exigirá un quórum" sets a duty, while "el juez exigirá una fianza" tells what the duty is.
        if (m_in.match("modal before infinitives", m_at)
                ? !hasInfinitiveFrom(words.end)
                : m_isSpanish && phrase.length == 1 && !m_hasCopula && !m_anchor.isPassive &&
                      !m_in.lexeme(m_at).hasPronoun && m_in.key(m_at) != u"prohibir" &&
                      phrase.value != u"same")
            return false;
        // "No podrá exigir" forbids a demand, and lifts no duty.
        if ((m_in.match("modal before gerunds", m_at) && !m_in.lexeme(words.end).is(Lexeme::Gerund)) ||
            (m_modal == Force::Right && m_in.hasLemma("requiring verbs", m_in.lexeme(m_at).verb) &&
             !m_hasCopula))
            return false;
        const bool needsVerb = phrase.value == u"same" || phrase.value == u"deny" ||
                               m_in.match("promises", m_at) || m_in.key(m_at) == u"to";
        if (needsVerb && !m_in.lexeme(words.end).is(Lexeme::Base | Lexeme::Gerund) &&
            !m_in.lexeme(words.end).isAdverb && !m_in.isComma(words.end) && !isNegationAt(m_in, words.end))
            return false;
        // "Is not to" forbids, as "shall not" does.
        if (m_in.key(m_at) == u"to" && !m_modal) {
            m_modal = Force::Duty;
            m_anchor.isModal = true;
        } else if (const std::optional<Force> force = forceNamed(phrase.value)) {
            m_phrase = m_phrase ? m_phrase : force;
            m_negationsOfPhrase = std::exchange(m_negations, 0);
            m_anchor.isModal = true;
        }
        m_denies = m_denies != (phrase.value == u"deny");
        m_at = words.end;
        m_anchor.isPassive = m_hasCopula = false;
        return true;
    }

    /// "has 90 days from the sale to complain"
    bool takeTimeGiven()
    {
        constexpr int reach = 30;
        const int begin = m_at + m_in.match("time givers", {m_at, m_end}).length;
        int term = begin;
        while (term < begin + 6 && m_in.key(term) != u"term_")
            ++term;
        if (begin == m_at || m_in.key(term) != u"term_" ||
            m_in.match("words after figures", term + 1).value == u"lead")
            return false;
        for (int at = term + 1; at < std::min(m_end, term + reach); ++at) {
            if ((m_in.key(at) == u"to" || m_in.key(at) == u"para") && m_in.lexeme(at + 1).is(Lexeme::Base)) {
                m_anchor.timeGiven = m_in.trimmed({term, at});
                m_anchor.isModal = true;
                m_phrase = Force::Duty;
                m_at = at + 1;
                return true;
            }
        }
        return false;
    }

    /// What a modal phrase is about: a verb, perhaps after its party, or else a noun.
    bool reachComplement()
    {
        const bool namesParty = isAmong(m_in.key(m_at), {u"for", u"a", u"para", u"of", u"de"}) ||
                                isAmong(m_in.key(m_at - 1), {u"of", u"de"});
        const int begin = m_at + int(m_in.tag(m_at).isPreposition);
        if (m_in.key(m_at) == u"to" || m_in.key(m_at) == u"que")
            ++m_at;
        skipFillers();
        if (m_in.lexeme(m_at).is(Lexeme::Base | Lexeme::Gerund) &&
            (m_isSpanish || m_in.tag(m_at - 1).isPreposition || m_in.lexeme(m_at - 1).isAdverb ||
             m_at == m_in.ownBegin) &&
            !m_in.tag(m_at).isName)
            return m_at < m_end;
        for (int at = m_at + 1; namesParty && at < std::min(m_end, m_at + longestParty); ++at) {
            if (m_in.lexeme(at).is(Lexeme::Base) &&
                (m_isSpanish ? !m_in.tag(at - 1).isDeterminer : m_in.key(at - 1) == u"to")) {
                const int first = at - int(m_in.tag(at - 1).isPreposition);
                const bool isNegated = isNegationAt(m_in, first - 1);
                m_negations += int(isNegated);
                m_anchor.party = m_in.trimmed({begin, first - int(isNegated)});
                m_at = at;
                return true;
            }
        }
        return m_in.isComma(m_at) && m_in.tag(m_at - 1).isPreposition && reachVerb();
    }

    void takeVerb()
    {
        if (m_needsVerb && !reachVerb())
            return;
        takeTimeGiven();
        for (;;) {
            if (take("modal phrases")) {
                if (!reachComplement())
                    return;
            } else if (m_in.key(m_at) == u"be" && !m_hasCopula) {
                const int copula = m_at++;
                m_hasCopula = true;
                skipFillers();
                if (!take("modal states"))
                    return takePredicate(copula);
                if (!reachComplement())
                    return;
            } else {
                m_anchor.isPassive = m_anchor.isPassive ||
                                     (m_in.lexeme(m_at).hasPronoun && m_in.words[m_at].text.contains(u"se"));
                m_anchor.verb = m_at++;
                return;
            }
        }
    }

    void takePredicate(int copula)
    {
        const bool isEstar = m_in.lexeme(copula).verb == u"estar";
        m_anchor.isPassive =
            m_at < m_end && m_in.lexeme(m_at).is(Lexeme::Participle) && !(isEstar && !m_modal);
        m_anchor.isCopula = !m_anchor.isPassive;
        m_anchor.verb = m_anchor.isPassive ? m_at++ : copula;
    }

    bool statesHowThingsAre() const
    {
        const int verb = m_anchor.verb;
        return m_anchor.isCopula || (verb != none && (m_in.match("state verbs", verb) ||
                                                      m_in.hasLemma("state verbs", m_in.lexeme(verb).verb)));
    }

    void settleForce()
    {
        constexpr std::array denied{Force::Ban,  Force::Right,     Force::Ban,
                                    Force::Duty, Force::NotStatus, Force::Status};
        constexpr std::array deniedAsPhrase{Force::Release, Force::Right, Force::Ban, Force::Duty};
        constexpr std::array ofOmission{Force::Ban,   Force::Duty,      Force::Release,
                                        Force::Right, Force::NotStatus, Force::Status};
        Force &force = m_anchor.force;
        force = m_phrase.value_or(m_modal.value_or(m_anchor.isModal ? Force::Duty : Force::Status));
        if (!m_phrase && m_isWill && statesHowThingsAre())
            force = Force::Status;
        const auto turned = [&](Force given) {
            return m_phrase ? deniedAsPhrase[static_cast<int>(given)] : denied[static_cast<int>(given)];
        };
        const int outer = m_phrase ? m_negationsOfPhrase + int(m_modal == Force::Ban) : m_negations;
        m_anchor.isNegated = outer > 0;
        m_anchor.ifDenied = turned(force);
        if (outer > 0)
            force = turned(force);
        if (m_denies != (m_phrase && m_negations > 0)) {
            force = ofOmission[static_cast<int>(force)];
            m_anchor.ifDenied = ofOmission[static_cast<int>(m_anchor.ifDenied)];
        }
        m_anchor.isDoubtful = outer > 1 || (m_anchor.verb == none && !m_phrase);
    }

    const Tokens &m_in;
    int m_at;
    int m_end;
    bool m_isSpanish;
    Anchor m_anchor;
    std::optional<Force> m_modal;
    std::optional<Force> m_phrase;
    /// Its modal only tells the future, which may be a state of affairs.
    bool m_isWill = false;
    bool m_needsVerb = false;
    bool m_hasCopula = false;
    bool m_denies = false;
    int m_negations = 0;
    int m_negationsOfPhrase = 0;
};

bool opensModal(const Tokens &tokens, int at)
{
    const Lexeme &word = tokens.lexeme(at);
    if (tokens.language == Language::Spanish)
        return word.is(Lexeme::Future) ||
               (tokens.match("modal verbs", at) && word.is(Lexeme::Present | Lexeme::Gerund));
    // "at will", "May 1"
    const bool isNoun = tokens.tag(at - 1).isPreposition ||
                        (tokens.tag(at).isName && !tokens.words[at].text.isUpper()) ||
                        isAmong(tokens.key(at - 1), {u"the", u"a", u"his", u"her", u"its", u"their"});
    return tokens.match("modal verbs", at) && !isNoun;
}

/// "That" is as often a determiner, and "after" a preposition.
bool awaitsVerb(const Tokens &tokens, int at, bool followsMain)
{
    if (tokens.key(at) == u"that" && (at == 0 || tokens.tag(at - 1).isPreposition || tokens.isComma(at - 1)))
        return false;
    const bool isWeak =
        tokens.tag(at).isPreposition || tokens.key(at) == u"siempre" || tokens.key(at) == u"conforme";
    if (isWeak && followsMain && tokens.match("subordinators", at)) {
        int next = at + 1;
        while (next < tokens.size() && !tokens.words[next].isMark() && !tokens.tag(next).isCoordinator &&
               !tokens.match("relatives", next) && !isFiniteVerb(tokens, next))
            ++next;
        return isFiniteVerb(tokens, next);
    }
    if (isWeak)
        return opensModal(tokens, at + 1) || (tokens.tag(at + 1).isPronoun && isFiniteVerb(tokens, at + 2));
    return tokens.match("relatives", at) || (tokens.match("subordinators", at) && !tokens.tag(at).isPronoun);
}

/// In a sentence where nothing else is a main verb.
bool isLoneVerb(const Tokens &tokens, int at)
{
    const Lexeme &word = tokens.lexeme(at);
    const int before = at - 1 - int(tokens.key(at - 1) == u"no" || tokens.key(at - 1) == u"se");
    return isFiniteVerb(tokens, at) && word.is(Lexeme::Present | Lexeme::Base) &&
           !tokens.match("relatives", before) && !tokens.match("subordinators", before) &&
           !tokens.match("relatives", before - 1);
}

/// Where the finite verbs are that no subordinate clause has taken.
std::vector<int> freeVerbsIn(const Tokens &tokens, Range range)
{
    std::vector<int> found;
    int waiting = 0;
    bool wasTaken = false;
    for (int at = range.begin, opened = range.begin - 2; at < range.end; ++at) {
        if (const int joint = tokens.match("clause joints", at).length;
            joint > 1 || (joint == 1 && tokens.key(at + 1) == u',')) {
            at += joint - 1;
            waiting = 0;
        } else if (awaitsVerb(tokens, at, !found.empty())) {
            // "agrees that Buyer shall" only announces what follows.
            const bool announces = tokens.key(at) == u"that" && !found.empty() && at - found.back() <= 3 &&
                                   !opensModal(tokens, found.back());
            waiting = announces || (!found.empty() && opensAddedNorm(tokens, at))
                          ? 0
                          : waiting + int(at != opened + 1);
            opened = at;
        } else if (tokens.isComma(at)) {
            waiting =
                at == opened + 1 || (at < opened + 6 && continuesList(tokens, at, range.end)) ? waiting : 0;
            wasTaken = false;
        } else if (isFiniteVerb(tokens, at)) {
            const bool continues = wasTaken &&
                                   (tokens.tag(at - 1).isCoordinator || tokens.tag(at - 2).isCoordinator) &&
                                   !opensModal(tokens, at);
            // What is still waiting has no first verb that an "and shall" could go on from.
            if (opensModal(tokens, at) && tokens.tag(at - 1).isCoordinator && !found.empty())
                waiting = 0;
            wasTaken = waiting > 0 || continues;
            waiting = std::max(waiting - 1, 0);
            if (!wasTaken)
                found.push_back(at);
            // The rest of its group is no other verb.
            while (opensModal(tokens, at) &&
                   (isNegationAt(tokens, at + 1) || tokens.lexeme(at + 1).is(Lexeme::Base)))
                ++at;
        }
    }
    return found;
}

} // namespace

bool opensAddedNorm(const Tokens &tokens, int at)
{
    const int comma = at - 1 - int(tokens.tag(at - 1).isDeterminer);
    int verb = at + 1;
    while (verb < at + 3 && tokens.language == Language::Spanish &&
           (tokens.key(verb) == u"no" || tokens.tag(verb).isPronoun))
        ++verb;
    return tokens.isComma(comma) && tokens.match("relatives", at) &&
           (opensModal(tokens, verb) || (comma < at - 1 && isFiniteVerb(tokens, verb)));
}

bool isFiniteVerb(const Tokens &tokens, int at)
{
    const Lexeme &word = tokens.lexeme(at);
    const Tag &before = tokens.tag(at - 1);
    if (opensModal(tokens, at))
        return true;
    if (tokens.language == Language::Spanish) {
        const bool isSure = tokens.match("relatives", at - 1) ||
                            isAmong(tokens.key(at - 1), {u"no", u"se", u"le", u"les", u"si", u"cuando"});
        return word.is(Lexeme::Present | Lexeme::Past) && !tokens.tag(at).isName &&
               (isSure || (word.isMostlyVerb && !before.isPreposition) || isAuxiliary(tokens, at) ||
                (!before.isDeterminer && !before.isPreposition && !before.isCoordinator &&
                 tokens.tag(at + 1).isDeterminer && !tokens.isComma(at - 1)));
    }
    if (isAuxiliary(tokens, at))
        return !word.is(Lexeme::Gerund) && !isAmong(tokens.words[at].text.toLower(), {u"be", u"been"}) &&
               tokens.key(at - 1) != u"to";
    if (tokens.match("relatives", at - 1) || before.isPronoun)
        return word.is(Lexeme::Base | Lexeme::Present | Lexeme::Past) && !tokens.tag(at).isName &&
               (tokens.key(at - 1) != u"that" || !word.is(Lexeme::Base) || word.isMostlyVerb);
    if (before.isDeterminer || before.isPreposition || tokens.tag(at).isName || tokens.key(at - 1) == u"'s" ||
        at == 0 || isAuxiliary(tokens, at - 1))
        return false;
    const bool hasObject =
        tokens.tag(at + 1).isDeterminer || tokens.tag(at + 1).isName || tokens.tag(at + 1).quantity;
    const bool followsPlural = tokens.key(at - 1).endsWith(u's');
    if (word.is(Lexeme::Present))
        return !isAuxiliary(tokens, at + 1) &&
               (word.isMostlyVerb || hasObject || (tokens.lexeme(at - 1).isPerson && !followsPlural) ||
                (tokens.key(at + 1) == u"to" && tokens.tag(at + 2).quantity));
    if (tokens.match("state verbs", at).length > 1)
        return true;
    return word.is(Lexeme::Base) ? followsPlural && (word.isMostlyVerb || hasObject)
                                 : word.is(Lexeme::Past) && hasObject && tokens.tag(at + 1).isDeterminer;
}

std::vector<Anchor> mainAnchorsIn(const Tokens &tokens, Range range)
{
    std::vector<Anchor> anchors;
    const auto readAll = [&](const std::vector<int> &verbs) {
        for (const int at : verbs) {
            if (anchors.empty() || anchors.back().range.end <= at)
                anchors.push_back(GroupReader(tokens, {at, range.end}).run());
        }
    };
    readAll(freeVerbsIn(tokens, range));
    const bool hasSureVerb = std::ranges::any_of(
        anchors, [](const Anchor &anchor) { return anchor.isModal || anchor.isCopula || anchor.isPassive; });
    if (const std::optional<Anchor> undertaking = hasSureVerb ? std::nullopt : undertakingIn(tokens, range))
        return {*undertaking};
    const auto isPast = [&](const Anchor &anchor) {
        return !anchor.isModal && tokens.lexeme(anchor.verb).is(Lexeme::Past) &&
               (!anchor.isPassive || tokens.language == Language::Spanish);
    };
    std::erase_if(anchors, isPast);
    // Beside a modal, a plain verb has to be an "is" that follows an "and".
    const bool hasModal = std::ranges::any_of(anchors, &Anchor::isModal);
    const int first = anchors.empty() ? none : anchors[0].range.begin;
    std::erase_if(anchors, [&](const Anchor &anchor) {
        const bool isSure = anchor.isCopula || anchor.isPassive || anchor.isNegated;
        const bool isJoined = tokens.tag(anchor.range.begin - 1).isCoordinator;
        const auto isFollowedByJoint = [&] {
            for (int at = anchor.range.end; at < range.end && !opensModal(tokens, at); ++at) {
                if (tokens.tag(at).isCoordinator || tokens.match("clause joints", at))
                    return true;
            }
            return false;
        };
        if (anchor.isModal || (anchor.range.begin == first && !hasModal) ||
            opensAddedNorm(tokens, anchor.range.begin - 1))
            return false;
        return !(isSure &&
                 (isJoined || (anchor.range.begin == first && !tokens.match("subordinators", range.begin) &&
                               isFollowedByJoint())));
    });
    if (!anchors.empty())
        return anchors;
    // Some "if" had a verb that was not seen, so the last modal is the main one.
    for (int at = range.end - 1; at >= range.begin && anchors.empty(); --at) {
        if (opensModal(tokens, at) && !tokens.match("relatives", at - 1))
            readAll({at});
    }
    for (int at = range.end - 1; at > range.begin && anchors.empty(); --at) {
        if (isLoneVerb(tokens, at))
            readAll({at});
    }
    return anchors;
}

} // namespace fl::reading
