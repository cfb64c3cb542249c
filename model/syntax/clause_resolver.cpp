// An article stands for its own clauses and those of its parts, so `article 4` takes in 4.a and 4(2).

#include "model/syntax/clause_resolver.h"

#include "model/syntax/documents.h"
#include "model/syntax/the_rest.h"
#include "model/tr.h"

namespace fl {

bool isPartOf(const QString &number, const QString &whole)
{
    return number.size() > whole.size() && number.startsWith(whole, Qt::CaseInsensitive) &&
           (number[whole.size()] == u'.' ||
            QStringView(number).sliced(whole.size()).trimmed().startsWith(u'('));
}

namespace {

class ClauseResolver
{
public:
    ClauseResolver(Regulation &regulation, Symbols &symbols, const QSet<QString> &brokenLabels)
        : m_regulation(regulation), m_symbols(symbols), m_brokenLabels(brokenLabels),
          m_under(regulation.headings.size())
    {
        for (int i = 0; i < count(regulation.headings); ++i)
            m_chapters.push_back(regulation.headings[i].kind != HeadingKind::Article ? i
                                 : i == 0                                            ? none
                                                                                     : m_chapters.back());
        for (int i = 0; i < count(regulation.clauses); ++i) {
            if (regulation.clauses[i].heading != none && regulation.clauses[i].kind != ClauseKind::Question)
                m_under[regulation.clauses[i].heading].push_back(i);
        }
    }

    void run()
    {
        for (ClauseList &list : m_regulation.exceptions)
            exception(list);
        for (ExemptionDecl &exemption : m_regulation.exemptions) {
            for (const int clause : resolve(exemption.exempted))
                m_regulation.clauses[clause].exemptions.push_back(exemption.condition);
        }
        for (PriorityDecl &declared : m_regulation.priorities)
            priority(declared);
        for (Clause &clause : m_regulation.clauses)
            sortUnique(clause.yieldsTo);
        rankAgainstTheRest(m_regulation);
        order();
        for (const DocumentOrder &declared : m_regulation.documentOrders) {
            QSet<int> seen;
            for (const Name &name : declared.names) {
                if (const int document = documentOf(name); document != none && !addNew(seen, document))
                    m_symbols.report(name.span, Tr::tr("A document cannot prevail over itself."));
            }
        }
        rankByDocuments(m_regulation);
    }

private:
    int headingAt(int offset) const
    {
        const std::vector<Heading> &headings = m_regulation.headings;
        const auto later =
            std::partition_point(headings.begin(), headings.end(),
                                 [offset](const Heading &heading) { return heading.line.begin <= offset; });
        return static_cast<int>(later - headings.begin()) - 1;
    }

    int documentOf(const Name &name)
    {
        const int document = documentNamed(m_regulation, name.text);
        if (document == none)
            m_symbols.report(name.span, Tr::tr("No document is called “%1”.").arg(name.text));
        return document;
    }

    /// A number is one of the same document. Where chapters each number their articles afresh, the chapter of
    /// the reference is meant.
    std::vector<int> headingsOf(const ClauseReference &reference)
    {
        const Name &name = reference.name;
        const bool isArticle = reference.heading == HeadingKind::Article;
        std::vector<int> found;
        int exact = 0;
        const auto isExact = [&](int i) {
            return m_regulation.headings[i].number.compare(name.text, Qt::CaseInsensitive) == 0;
        };
        const int own = headingAt(name.span.begin);
        for (auto [i, end] = headingsOfDocument(m_regulation, m_regulation.documentOf(own)); i < end; ++i) {
            if (m_regulation.headings[i].kind == reference.heading &&
                (isExact(i) || isPartOf(m_regulation.headings[i].number, name.text))) {
                found.push_back(i);
                exact += isExact(i) ? 1 : 0;
            }
        }
        if (exact > 1)
            std::erase_if(found,
                          [&](int i) { return m_chapters[i] != (own == none ? none : m_chapters[own]); });
        if (exact > 1 && std::ranges::count_if(found, isExact) != 1)
            m_symbols.report(
                name.span,
                Tr::tr("Several headings have the number %1. Give the clauses labels, and name those.")
                    .arg(name.text));
        else if (found.empty())
            m_symbols.report(
                name.span, (isArticle ? Tr::tr("There is no article %1.") : Tr::tr("There is no chapter %1."))
                               .arg(name.text));
        return found;
    }

    void resolveHeading(ClauseReference &reference)
    {
        const std::vector<int> headings = headingsOf(reference);
        for (const int heading : headings) {
            append(reference.clauses, m_under[heading]);
            for (int i = heading + 1; i < count(m_chapters) && m_chapters[i] == heading; ++i)
                append(reference.clauses, m_under[i]);
        }
        sortUnique(reference.clauses);
        if (!headings.empty() && reference.clauses.empty() && m_brokenLabels.isEmpty())
            m_symbols.report(reference.name.span,
                             Tr::tr("Nothing is encoded there yet, so this reference has no effect."), {},
                             Severity::Warning);
    }

    void resolveDocument(ClauseReference &reference)
    {
        if (const int document = documentOf(reference.name); document != none) {
            for (auto [heading, end] = headingsOfDocument(m_regulation, document); heading < end; ++heading)
                append(reference.clauses, m_under[heading]);
        }
    }

    void resolveLabel(ClauseReference &reference)
    {
        Reference label{{}, reference.name};
        if (m_brokenLabels.contains(label.name.text) || !m_symbols.resolve(SymbolKind::Label, label, {}))
            return;
        if (m_regulation.clauses[label.target].kind == ClauseKind::Question)
            m_symbols.report(label.name.span,
                             Tr::tr("“%1” is a question, not a rule or a permission.").arg(label.name.text));
        else
            reference.clauses = {label.target};
    }

    std::vector<int> resolve(ClauseList &list)
    {
        std::vector<int> clauses;
        for (ClauseReference &reference : list) {
            if (reference.isTheRest)
                m_symbols.report(reference.name.span,
                                 Tr::tr("“the rest” stands alone, on one side of “prevails over”."));
            else if (reference.heading == HeadingKind::Regulation)
                resolveDocument(reference);
            else if (reference.heading)
                resolveHeading(reference);
            else
                resolveLabel(reference);
            append(clauses, reference.clauses);
        }
        sortUnique(clauses);
        return clauses;
    }

    /// Leaves the rules. False if there were only permissions.
    bool keepRules(std::vector<int> &clauses) const
    {
        const auto dropped = std::erase_if(
            clauses, [this](int clause) { return m_regulation.clauses[clause].kind != ClauseKind::Rule; });
        return dropped == 0 || !clauses.empty();
    }

    void exception(ClauseList &list)
    {
        resolve(list);
        for (ClauseReference &reference : list) {
            if (!keepRules(reference.clauses))
                m_symbols.report(
                    reference.name.span,
                    Tr::tr("“%1” is not an obligation or a prohibition, so it has no exceptions.")
                        .arg(reference.name.text));
        }
    }

    void priority(PriorityDecl &declared)
    {
        if (!isTheRest(declared.prevailing))
            resolve(declared.prevailing);
        if (!isTheRest(declared.yielding) || isTheRest(declared.prevailing))
            resolve(declared.yielding);
        for (const ClauseReference &yielding : declared.yielding) {
            for (const ClauseReference &prevailing : declared.prevailing)
                prevail(prevailing.clauses, yielding);
        }
    }

    /// An article may prevail over its own chapter, or the other way round: that means the rest of it.
    void prevail(std::vector<int> winners, const ClauseReference &yielding)
    {
        std::vector<int> losers = yielding.clauses;
        if (!winners.empty() && winners == losers) {
            m_symbols.report(yielding.name.span, Tr::tr("A clause cannot prevail over itself."));
            return;
        }
        const bool fewerWin = winners.size() < losers.size();
        const std::vector<int> &narrower = fewerWin ? winners : losers;
        std::erase_if(fewerWin ? losers : winners,
                      [&narrower](int clause) { return std::ranges::binary_search(narrower, clause); });
        for (const int loser : losers)
            append(m_regulation.clauses[loser].yieldsTo, winners);
    }

    /// Depth first, with its own stack, as a chain of priorities can be long.
    void order()
    {
        enum State : std::uint8_t { New, Entered, Done };
        std::vector<State> states(m_regulation.clauses.size(), New);
        for (int start = 0; start < count(states); ++start) {
            std::vector<std::pair<int, int>> path;
            if (states[start] == New)
                path.emplace_back(start, 0);
            while (!path.empty()) {
                const int clause = path.back().first;
                const std::vector<int> &winners = m_regulation.clauses[clause].yieldsTo;
                states[clause] = Entered;
                if (path.back().second == count(winners)) {
                    states[clause] = Done;
                    m_regulation.precedence.push_back(clause);
                    path.pop_back();
                } else if (const int winner = winners[path.back().second++]; states[winner] == New) {
                    path.emplace_back(winner, 0);
                } else if (states[winner] == Entered) {
                    reportCircle(winner, path);
                }
            }
        }
    }

    void reportCircle(int winner, const std::vector<std::pair<int, int>> &path)
    {
        constexpr int mostNamed = 12;
        const auto nameOf = [this](int index) {
            const Clause &clause = m_regulation.clauses[index];
            const Heading *article = m_regulation.articleOf(clause);
            const std::vector<ArticleWord> &words = m_regulation.articleWords;
            return article == nullptr || clause.hasOwnLabel() ? clause.label.text
                   : words.size() == 1 && !words[0].word.isEmpty()
                       ? words[0].word + u' ' + article->number
                       : Tr::tr("article %1").arg(article->number);
        };
        QStringList circle{nameOf(winner)};
        for (auto step = path.rbegin(); step->first != winner && circle.size() < mostNamed; ++step)
            circle.append(nameOf(step->first));
        circle.append(nameOf(winner));
        const auto names = [](const ClauseList &list, int clause) {
            return std::ranges::any_of(list, [clause](const ClauseReference &reference) {
                return contains(reference.clauses, clause);
            });
        };
        const auto closing = std::ranges::find_if(m_regulation.priorities, [&](const PriorityDecl &declared) {
            return names(declared.prevailing, winner) && names(declared.yielding, path.back().first);
        });
        if (closing == m_regulation.priorities.end())
            return;
        m_symbols.report(closing->span,
                         Tr::tr("These priorities go round in a circle, each prevailing over the next: %1.")
                             .arg(circle.join(u", ")));
    }

    Regulation &m_regulation;
    Symbols &m_symbols;
    const QSet<QString> &m_brokenLabels;
    /// For each heading: the rules and permissions right under it, and the chapter that it is or is in.
    std::vector<std::vector<int>> m_under;
    std::vector<int> m_chapters;
};

} // namespace

void resolveClauseLists(Regulation &regulation, Symbols &symbols, const QSet<QString> &brokenLabels)
{
    ClauseResolver(regulation, symbols, brokenLabels).run();
}

} // namespace fl
