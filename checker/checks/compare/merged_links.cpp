// A thing of the earlier draft lives on in the later one if any of its names does.

#include "checker/checks/compare/merged_links.h"

#include "model/prose/linked_names.h"

namespace fl {

namespace {

template <typename Declaration>
class LinkMerger
{
public:
    LinkMerger(SymbolKind sort, const std::vector<Declaration> &earlier, const Matching &matching,
               std::vector<Declaration> &all)
        : m_sort(sort), m_earlier(earlier), m_matching(matching), m_all(all), m_firstNames(earlier.size()),
          m_livesOn(earlier.size())
    {
    }

    void run(const std::vector<LinkDecl> &earlierLinks, std::vector<LinkDecl> &links)
    {
        for (int index = 0; index < count(m_earlier); ++index) {
            if (m_earlier[index].firstName == none)
                joinNames(index);
        }
        for (int kind = 0; kind < count(m_earlier); ++kind) {
            for (const int wider : m_earlier[kind].wider) {
                if (!m_livesOn[kind] || !m_livesOn[wider])
                    addKind(kind, wider);
            }
        }
        for (ElementDecl &declared : m_all) {
            sortUnique(declared.kinds);
            sortUnique(declared.wider);
        }
        for (LinkDecl link : earlierLinks) {
            if (link.sort != m_sort || !isCarried(link))
                continue;
            link.left.target = m_matching.placeOf(m_sort, link.left.target);
            link.right.target = m_matching.placeOf(m_sort, link.right.target);
            links.push_back(std::move(link));
        }
    }

private:
    bool isShared(int index) const { return m_matching.isShared(m_sort, index); }

    bool isCarried(const LinkDecl &link) const
    {
        return link.kind == LinkKind::Same ? !isShared(link.left.target) || !isShared(link.right.target)
                                           : !m_livesOn[link.left.target] || !m_livesOn[link.right.target];
    }

    void joinNames(int earlierFirst)
    {
        std::vector<int> names{earlierFirst};
        append(names, m_earlier[earlierFirst].otherNames);
        const auto shared = std::ranges::find_if(names, [this](int name) { return isShared(name); });
        int first = m_matching.placeOf(m_sort, shared == names.end() ? earlierFirst : *shared);
        if (m_all[first].firstName != none)
            first = m_all[first].firstName;
        for (const int name : names) {
            m_firstNames[name] = first;
            m_livesOn[name] = shared != names.end();
            if (const int place = m_matching.placeOf(m_sort, name); !isShared(name) && place != first) {
                m_all[place].firstName = first;
                m_all[first].otherNames.push_back(place);
            }
        }
    }

    /// What lives on brings along what the later draft says of it.
    void addKind(int earlierKind, int earlierWider)
    {
        std::vector<int> kinds{m_firstNames[earlierKind]};
        std::vector<int> wider{m_firstNames[earlierWider]};
        if (m_livesOn[earlierKind])
            append(kinds, m_all[kinds[0]].kinds);
        if (m_livesOn[earlierWider])
            append(wider, m_all[wider[0]].wider);
        for (const int kind : kinds) {
            for (const int whole : wider) {
                if (kind != whole && !contains(m_all[kind].wider, whole)) {
                    m_all[kind].wider.push_back(whole);
                    m_all[whole].kinds.push_back(kind);
                }
            }
        }
    }

    SymbolKind m_sort;
    const std::vector<Declaration> &m_earlier;
    const Matching &m_matching;
    std::vector<Declaration> &m_all;
    /// For each earlier declaration: the one in `m_all` that stands for it, and whether that is the later
    /// draft's.
    std::vector<int> m_firstNames;
    std::vector<bool> m_livesOn;
};

/// An amount that either draft reads must be there under each name, and in each kind.
void shareAmounts(Regulation &all)
{
    for (int action = 0; action < count(all.actions); ++action) {
        const std::vector<int> names = namesCovering(all, SymbolKind::Action, action);
        all.actions[action].hasAmount =
            std::ranges::any_of(names, [&all](int name) { return all.actions[name].hasAmount; });
    }
}

} // namespace

void mergeLinks(const Regulation &earlier, const Matching &matching, Regulation &all)
{
    LinkMerger(SymbolKind::Action, earlier.actions, matching, all.actions).run(earlier.links, all.links);
    LinkMerger(SymbolKind::Fact, earlier.facts, matching, all.facts).run(earlier.links, all.links);
    LinkMerger(SymbolKind::Interval, earlier.intervals, matching, all.intervals)
        .run(earlier.links, all.links);
    shareAmounts(all);
}

} // namespace fl
