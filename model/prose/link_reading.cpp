// Acts and roles go into the sentence as they are. Anything else is quoted, since its words may be a whole
// clause.

#include "model/prose/link_reading.h"

namespace fl {

QString LinkReader::read(const LinkDecl &link) const
{
    const Frames &frames = m_phrases.frames;
    const bool ofRoles = link.sort == SymbolKind::Role;
    const bool ofDeeds = link.sort == SymbolKind::Action && m_phrases.isDeed(link.left.target) &&
                         m_phrases.isDeed(link.right.target);
    const auto words = [&](const Reference &side) {
        return ofRoles   ? m_phrases.role(side.target, Determiner::A)
               : ofDeeds ? m_phrases.idiom.inflect(m_phrases.anyonesAction(side.target), {Tense::Gerund})
                         : m_phrases.quotedLabel(link.sort, side.target);
    };
    if (link.kind != LinkKind::Kind)
        return filled(link.kind == LinkKind::Same ? frames.sameAs : frames.oppositeOf, words(link.left),
                      words(link.right));
    if (ofRoles)
        return filled(frames.kindOf, words(link.left), words(link.right).section(u' ', 1));
    return filled(ofDeeds ? frames.wayOf : frames.caseOf, words(link.left), words(link.right));
}

bool LinkReader::isUnambiguous(const LinkDecl &link)
{
    const Regulation &regulation = m_phrases.regulation;
    if (m_bearers.isEmpty()) {
        for (const auto &[sort, size] : {std::pair{SymbolKind::Action, count(regulation.actions)},
                                         {SymbolKind::Fact, count(regulation.facts)},
                                         {SymbolKind::Interval, count(regulation.intervals)},
                                         {SymbolKind::Role, count(regulation.roles)}}) {
            for (int index = 0; index < size; ++index)
                ++m_bearers[folded(m_phrases.wordsOf(sort, index))];
        }
    }
    return m_bearers.value(folded(m_phrases.wordsOf(link.sort, link.left.target))) == 1 &&
           m_bearers.value(folded(m_phrases.wordsOf(link.sort, link.right.target))) == 1;
}

} // namespace fl
