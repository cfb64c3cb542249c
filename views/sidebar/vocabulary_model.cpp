// A row holds the index of a mention, whose span is carried to the present text when it is asked for.

#include "views/sidebar/vocabulary_model.h"

#include "model/prose/citation.h"
#include "model/text/provision_names.h"
#include "model/tr.h"
#include "views/common/icons.h"
#include "views/draft/names.h"

namespace fl {

namespace {

constexpr int mentionRole = Qt::UserRole + 2;

QString placeName(const Regulation &regulation, const Mention &mention)
{
    const auto after =
        std::partition_point(regulation.headings.begin(), regulation.headings.end(),
                             [&mention](const Heading &h) { return h.extent.begin <= mention.span.begin; });
    const bool numbered = after != regulation.headings.begin() && after[-1].kind == HeadingKind::Article &&
                          !after[-1].number.isEmpty();
    const auto link = std::ranges::partition_point(
        regulation.links, [&mention](const LinkDecl &each) { return each.span.end <= mention.span.begin; });
    const bool links = link != regulation.links.end() && link->span.covers(mention.span.begin);
    if (numbered)
        return (mention.declares ? Tr::tr("Declared in %1")
                : links          ? Tr::tr("Linked in %1")
                                 : Tr::tr("Used in %1"))
            .arg(citeProvision(
                legalTextOf(regulation),
                legalTextOf(regulation).provisionOfHeading[after - 1 - regulation.headings.begin()]));
    return (mention.declares ? Tr::tr("Declared on line %1")
            : links          ? Tr::tr("Linked on line %1")
                             : Tr::tr("Used on line %1"))
        .arg(regulation.lines.line(mention.span.begin));
}

QString wordsFor(const Regulation &regulation, const Mention &mention)
{
    const bool hasWords = mention.target != none && !mention.isValue() && mention.kind != SymbolKind::Label;
    return hasWords ? wordsOf(regulation, mention.kind, mention.target) : regulation.source(mention.span);
}

QStandardItem *makeItem(const QString &text, const QString &name, int mention)
{
    auto *item = new QStandardItem(text);
    item->setEditable(false);
    item->setData(name, VocabularyModel::nameRole);
    item->setData(mention, mentionRole);
    return item;
}

} // namespace

bool VocabularyModel::show(const Draft &draft)
{
    if (m_regulation == draft.regulation())
        return false;
    m_regulation = draft.regulation();
    m_revision = draft.readRevision();
    const std::vector<Mention> &mentions = m_regulation->mentions;

    QStringList listing;
    std::map<SymbolKind, std::map<std::pair<QString, QString>, std::vector<int>>> uses;
    for (int i = 0; i < count(mentions); ++i) {
        const QString name = m_regulation->source(mentions[i].span);
        listing << wordsFor(*m_regulation, mentions[i]) << placeName(*m_regulation, mentions[i])
                << QString::number(static_cast<int>(mentions[i].kind));
        uses[mentions[i].kind][{name.toLower(), name}].push_back(i);
    }
    if (listing == m_listing)
        return false;
    m_listing = listing;

    clear();
    const std::pair<SymbolKind, QString> kinds[] = {
        {SymbolKind::Role, Tr::tr("Roles (%1)")},         {SymbolKind::Action, Tr::tr("Actions (%1)")},
        {SymbolKind::Interval, Tr::tr("Intervals (%1)")}, {SymbolKind::Counter, Tr::tr("Counters (%1)")},
        {SymbolKind::Fact, Tr::tr("Facts (%1)")},         {SymbolKind::Constant, Tr::tr("Constants (%1)")},
        {SymbolKind::Macro, Tr::tr("Macros (%1)")}};
    for (const auto &kind : kinds) {
        if (uses[kind.first].empty())
            continue;
        QStandardItem *group = makeItem(kind.second.arg(uses[kind.first].size()), {}, none);
        QFont bold;
        bold.setBold(true);
        group->setFont(bold);
        for (const auto &entry : uses[kind.first]) {
            const QString &name = entry.first.second;
            QStandardItem *item =
                makeItem(m_listing[3 * entry.second.front()],
                         name + u' ' + m_listing[3 * entry.second.front()], entry.second.front());
            item->setToolTip(plainTip(name));
            for (const int use : entry.second)
                item->appendRow(makeItem(m_listing[3 * use + 1], item->data(nameRole).toString(), use));
            group->appendRow(item);
        }
        appendRow(group);
    }
    return true;
}

std::optional<Span> VocabularyModel::placeOf(const QModelIndex &index, const Draft &draft) const
{
    if (!index.parent().isValid())
        return {};
    const Mention &mention = m_regulation->mentions[index.data(mentionRole).toInt()];
    return draft.follow(hasChildren(index) ? definitionOf(*m_regulation, mention) : mention.span, m_revision);
}

} // namespace fl
