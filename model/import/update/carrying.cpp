// Each reference is rewritten to mean the same clauses as before. If no article number does that, it lists
// the clauses' labels.

#include "model/import/update/carrying.h"

#include "model/syntax/clause_resolver.h"
#include "model/syntax/declaration_resolver.h"
#include "model/syntax/documents.h"
#include "model/syntax/lexer.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace fl {

namespace {

bool takesIn(const QString &reference, const QString &number)
{
    return number.compare(reference, Qt::CaseInsensitive) == 0 || isPartOf(number, reference);
}

QString written(HeadingKind kind, const QString &number)
{
    static const QRegularExpression plain(QStringLiteral(R"(^[\dIVXLC][\w.]*(?: bis| ter)?$)"));
    if (kind == HeadingKind::Regulation)
        return "document " + quoted(number);
    return (kind == HeadingKind::Article ? "article " : "chapter ") +
           (plain.match(number).hasMatch() ? number : quoted(number));
}

class Carrier
{
public:
    Carrier(const Regulation &draft, const std::vector<Successor> &successors,
            const std::vector<bool> &isDeleted)
        : m_draft(draft), m_successors(successors), m_isDeleted(isDeleted),
          m_placeOf(draft.headings.size(), none)
    {
        for (int place = 0; place < count(successors); ++place) {
            for (const int source : successors[place].sources)
                m_placeOf[source] = place;
        }
    }

    CarriedFl run()
    {
        relabel();
        for (const PriorityDecl &priority : m_draft.priorities)
            carryLists(priority, {&priority.prevailing, &priority.yielding});
        for (const ExemptionDecl &exemption : m_draft.exemptions)
            carryLists(exemption, {&exemption.exempted});
        std::ranges::for_each(m_draft.exceptions, [this](const ClauseList &list) { carryException(list); });
        std::ranges::for_each(m_draft.acceptances, [this](const Acceptance &one) { carryAcceptance(one); });
        findStillUsed();
        return std::move(m_carried);
    }

private:
    bool isGone(const Statement &statement) const
    {
        return statement.heading != none && m_isDeleted[statement.heading];
    }

    /// Labels that were made up follow their article's number.
    void relabel()
    {
        std::vector<std::vector<int>> under(m_successors.size() + 1);
        for (int clause = 0; clause < count(m_draft.clauses); ++clause) {
            const int heading = m_draft.clauses[clause].heading;
            m_labels.insert(m_draft.clauses[clause].label.text, {});
            if (!isGone(m_draft.clauses[clause]))
                under[heading == none ? 0 : m_placeOf[heading] + 1].push_back(clause);
        }
        QHash<QString, int> positions;
        for (int place = none; place < count(m_successors); ++place) {
            const Heading *heading = place == none ? nullptr : &m_successors[place].heading;
            const QString stem =
                labelStemOf(heading && heading->kind == HeadingKind::Article ? heading : nullptr);
            for (const int index : under[place + 1]) {
                const Clause &clause = m_draft.clauses[index];
                const QString madeUp = stem + u'_' + QString::number(++positions[stem]);
                m_labels[clause.label.text] = clause.hasOwnLabel() ? clause.label.text : madeUp;
            }
        }
    }

    /// The draft's headings that `reference` takes in and that live on.
    std::vector<int> survivorsOf(const ClauseReference &reference) const
    {
        std::vector<int> headings;
        int exact = 0;
        for (int index = 0; index < count(m_draft.headings); ++index) {
            const Heading &heading = m_draft.headings[index];
            if (heading.kind != reference.heading ||
                !extentOfDocument(m_draft, m_draft.documentOf(index)).covers(reference.name.span.begin) ||
                !takesIn(reference.name.text, heading.number))
                continue;
            exact += heading.number.size() == reference.name.text.size();
            if (m_placeOf[index] != none)
                headings.push_back(index);
        }
        return exact > 1 ? std::vector<int>() : headings;
    }

    bool meansJust(HeadingKind kind, const QString &number, const std::vector<int> &headings) const
    {
        std::vector<int> meant;
        int exact = 0;
        for (const Successor &successor : m_successors) {
            if (successor.heading.kind == kind && takesIn(number, successor.heading.number)) {
                append(meant, successor.sources);
                exact += successor.heading.number.size() == number.size();
            }
        }
        sortUnique(meant);
        return exact <= 1 && !number.isEmpty() && meant == headings;
    }

    QStringList carried(const ClauseReference &reference) const
    {
        if (reference.isTheRest)
            return {reference.name.text};
        if (reference.heading == HeadingKind::Regulation)
            return {written(HeadingKind::Regulation, reference.name.text)};
        const std::vector<int> headings = reference.heading ? survivorsOf(reference) : std::vector<int>();
        if (!headings.empty()) {
            const QString &number = m_successors[m_placeOf[headings[0]]].heading.number;
            const bool isExact = m_draft.headings[headings[0]].number.size() == reference.name.text.size();
            const QString whole = number.left(number.lastIndexOf(u'.'));
            for (const QString &candidate : {isExact ? number : whole, number}) {
                if (meansJust(*reference.heading, candidate, headings))
                    return {written(*reference.heading, candidate)};
            }
        }
        QStringList labels;
        for (const int clause : reference.clauses)
            labels += m_labels[m_draft.clauses[clause].label.text];
        labels.removeAll(QString());
        return labels;
    }

    /// With the word before the first number.
    Span spanOf(const ClauseList &list) const
    {
        int begin = list[0].name.span.begin;
        if (list[0].heading) {
            while (m_draft.text[begin - 1].isSpace())
                --begin;
            while (begin > 0 && m_draft.text[begin - 1].isLetter())
                --begin;
        }
        return {begin, list.back().name.span.end};
    }

    struct Rewritten {
        std::optional<Splice> splice{};
        bool hasLost = false;

        bool isEmpty() const { return splice && splice->text.isEmpty(); }
    };

    Rewritten rewritten(const ClauseList &list) const
    {
        Rewritten result;
        QStringList entries;
        bool isChanged = false;
        for (const ClauseReference &reference : list) {
            const QStringList now = carried(reference);
            const QString &name = reference.name.text;
            isChanged |= now != QStringList(reference.heading ? written(*reference.heading, name) : name);
            result.hasLost |= now.isEmpty();
            entries += now;
        }
        if (isChanged)
            result.splice = {spanOf(list), entries.join(u", ")};
        return result;
    }

    void remove(const Statement &statement)
    {
        const auto mark = std::ranges::find(m_draft.unreviewed, statement.span, &Unreviewed::span);
        const int begin = mark == m_draft.unreviewed.end() ? statement.span.begin : mark->mark.begin;
        m_carried.splices.push_back(removalOfLines(m_draft.text, {begin, statement.span.end}));
    }

    void carryLists(const Statement &statement, const std::vector<const ClauseList *> &lists)
    {
        if (isGone(statement))
            return;
        std::vector<Rewritten> all;
        std::ranges::transform(lists, std::back_inserter(all),
                               [this](const ClauseList *list) { return rewritten(*list); });
        if (std::ranges::any_of(all, &Rewritten::hasLost))
            m_carried.dangling.push_back(statement);
        if (std::ranges::any_of(all, &Rewritten::isEmpty))
            return remove(statement);
        for (const Rewritten &one : all) {
            if (one.splice)
                m_carried.splices.push_back(*one.splice);
        }
    }

    /// A permission that was an exception to a rule that has gone stays a permission.
    void carryException(const ClauseList &list)
    {
        static const QRegularExpression phrase(QStringLiteral(R"(\s+is\s+exception\s+of\s+$)"),
                                               QRegularExpression::CaseInsensitiveOption);
        const auto clause = std::ranges::find_if(m_draft.clauses, [&](const Clause &one) {
            return !list.empty() && one.span.covers(list[0].name.span.begin);
        });
        if (clause == m_draft.clauses.end() || isGone(*clause))
            return;
        Rewritten result = rewritten(list);
        if (result.hasLost)
            m_carried.dangling.push_back(*clause);
        if (result.isEmpty()) {
            Span &span = result.splice->span;
            span.begin -=
                int(phrase.match(m_draft.source({clause->span.begin, span.begin})).capturedLength());
        }
        if (result.splice)
            m_carried.splices.push_back(*result.splice);
    }

    void carryAcceptance(const Acceptance &acceptance)
    {
        if (isGone(acceptance))
            return;
        std::vector<Splice> splices;
        for (const Name &name : acceptance.names) {
            const QString label = m_labels.value(name.text, name.text);
            if (label.isEmpty()) {
                m_carried.dangling.push_back(acceptance);
                return remove(acceptance);
            }
            splices.push_back({name.span, label});
        }
        append(m_carried.splices, splices);
    }

    void findStillUsed()
    {
        std::map<int, Span> leaving;
        const auto note = [&](const auto &...lists) {
            (std::ranges::for_each(lists,
                                   [&](const Statement &one) {
                                       if (isGone(one) && one.span.length() > 0)
                                           leaving[one.span.begin] = one.span;
                                   }),
             ...);
        };
        note(m_draft.actions, m_draft.intervals, m_draft.counters, m_draft.facts, m_draft.constants,
             m_draft.macros, m_draft.sequences);
        const auto holderOf = [&](const Mention &mention) {
            const auto after = leaving.upper_bound(mention.span.begin);
            return after != leaving.begin() && std::prev(after)->second.covers(mention.span.begin)
                       ? std::prev(after)->first
                       : none;
        };
        std::map<std::pair<SymbolKind, int>, int> declaredIn;
        std::multimap<int, const Mention *> usedIn;
        for (const Mention &mention : m_draft.mentions) {
            const int holder = holderOf(mention);
            if (mention.declares && !mention.isValue() && holder != none)
                declaredIn[{mention.kind, mention.target}] = holder;
            else if (holder != none || !isInDeleted(mention.span.begin))
                usedIn.emplace(holder, &mention);
        }
        std::set<int> kept;
        for (std::vector<int> waiting{none}; !waiting.empty();) {
            const auto [first, end] = usedIn.equal_range(waiting.back());
            waiting.pop_back();
            for (auto use = first; use != end; ++use) {
                const auto declared = declaredIn.find({use->second->kind, use->second->target});
                if (declared != declaredIn.end() && kept.insert(declared->second).second)
                    waiting.push_back(declared->second);
            }
        }
        std::erase_if(leaving, [&kept](const auto &entry) { return !kept.contains(entry.first); });
        // These speak of the whole regulation, wherever they stand.
        note(m_draft.roleLines);
        for (const std::optional<Statement> &statement : {m_draft.timing, m_draft.monthLength}) {
            if (statement)
                note(std::array{*statement});
        }
        for (const auto &[begin, span] : leaving)
            m_carried.stillUsed.push_back(span);
    }

    bool isInDeleted(int offset) const
    {
        const auto after = std::ranges::upper_bound(
            m_draft.headings, offset, {}, [](const Heading &heading) { return heading.extent.begin; });
        return after != m_draft.headings.begin() && m_isDeleted[after - m_draft.headings.begin() - 1];
    }

    const Regulation &m_draft;
    const std::vector<Successor> &m_successors;
    const std::vector<bool> &m_isDeleted;
    /// For each of the draft's headings, its successor.
    std::vector<int> m_placeOf;
    /// The new label for each old one, or nothing if its clause has gone.
    QHash<QString, QString> m_labels;
    CarriedFl m_carried;
};

} // namespace

CarriedFl carryFl(const Regulation &draft, const std::vector<Successor> &successors,
                  const std::vector<bool> &isDeleted)
{
    return Carrier(draft, successors, isDeleted).run();
}

} // namespace fl
