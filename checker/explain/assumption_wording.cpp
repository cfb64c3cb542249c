// Acts go into the sentence as they are only if the draft is in the language of the program. Anything else is
// quoted.

#include "checker/explain/assumption_wording.h"

#include "model/prose/citation.h"
#include "model/prose/phrases.h"
#include "model/prose/reading.h"
#include "model/tr.h"

namespace fl {

namespace {

class AssumedWording
{
public:
    AssumedWording(const Regulation &regulation, const Assumed &assumed)
        : m_regulation(regulation), m_assumed(assumed), m_link(regulation.links[assumed.links[0]]),
          m_phrases(regulation)
    {
    }

    QString condition() const
    {
        QStringList parts{ofLink()};
        const QString one = partyOf(m_link.left);
        const QString other = partyOf(m_link.right);
        if (!one.isEmpty() && !other.isEmpty() &&
            m_regulation.actions[m_link.left.target].party.text !=
                m_regulation.actions[m_link.right.target].party.text)
            parts += Tr::tr("“%1” can be “%2”").arg(one, other);
        const auto joinsEvents = [this](int index) {
            return index != m_assumed.links[0] && m_regulation.links[index].sort == SymbolKind::Action &&
                   m_regulation.links[index].kind == LinkKind::Same;
        };
        if (!m_regulation.calendar.units.empty() && std::ranges::any_of(m_assumed.links, joinsEvents))
            parts += Tr::tr("both are counted from the same moment");
        return joinWithAnd(parts);
    }

private:
    QString partyOf(const Reference &side) const
    {
        const bool hasOne =
            m_link.sort == SymbolKind::Action && !m_regulation.actions[side.target].party.isEmpty();
        return hasOne ? m_phrases.party(m_regulation.actions[side.target].party) : QString();
    }

    QString quotationOf(const Reference &side) const
    {
        const QString label = m_phrases.label(m_link.sort, side.target);
        return Tr::tr("“%1”").arg(quotationIn(label).isEmpty() ? label : quotationIn(label));
    }

    /// Without its articles.
    QStringList keyOf(const QString &phrase) const
    {
        QStringList keys;
        for (const Word &word : splitWords(phrase)) {
            if (!m_phrases.idiom.cues().has(Cue::Determiner, word))
                keys += word.key;
        }
        return keys;
    }

    QString ofLink() const
    {
        const bool ofDeeds = m_link.sort == SymbolKind::Action && m_phrases.isDeed(m_link.left.target) &&
                             m_phrases.isDeed(m_link.right.target) &&
                             m_phrases.idiom.language() == interfaceLanguage();
        const auto words = [&](const Reference &side) {
            return ofDeeds ? m_phrases.idiom.inflect(m_phrases.anyonesAction(side.target), {Tense::Gerund})
                           : quotationOf(side);
        };
        const QString one = words(m_link.left);
        const QString other = words(m_link.right);
        if (keyOf(one) == keyOf(other) && m_link.kind != LinkKind::Opposite &&
            !contains(m_assumed.clauses, none))
            return Tr::tr("%1 means the same in %2 and in %3")
                .arg(quotationOf(m_link.left), cite(m_regulation, std::ranges::min(m_assumed.clauses)),
                     cite(m_regulation, std::ranges::max(m_assumed.clauses)));
        return (m_link.kind == LinkKind::Opposite ? Tr::tr("%1 rules out %2")
                : m_link.kind == LinkKind::Same
                    ? (ofDeeds ? Tr::tr("%1 is the same as %2") : Tr::tr("%1 and %2 speak of the same thing"))
                : ofDeeds ? Tr::tr("%1 is a way of %2")
                          : Tr::tr("%1 is a case of %2"))
            .arg(one, other);
    }

    const Regulation &m_regulation;
    const Assumed &m_assumed;
    const LinkDecl &m_link;
    Phrases m_phrases;
};

} // namespace

QString describeAssumed(const Regulation &regulation, const Assumed &assumed)
{
    return (assumed.isConfirmed ? Tr::tr("You have confirmed that %1.") : Tr::tr("This is a conflict if %1."))
        .arg(AssumedWording(regulation, assumed).condition());
}

} // namespace fl
