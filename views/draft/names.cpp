// Works from the regulation's mentions. A renaming is tried on a copy, and refused if the copy
// reads otherwise.

#include "views/draft/names.h"

#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <set>

namespace fl {

namespace {

/// Nobody reads a longer list; the next letter narrows it.
constexpr int mostCompletions = 100;

bool namesSame(const Regulation &regulation, const Mention &a, const Mention &b)
{
    return a.kind == b.kind && a.target == b.target &&
           (!a.isValue() || regulation.source(a.span) == regulation.source(b.span));
}

int errorsIn(const Regulation &regulation)
{
    return static_cast<int>(std::count_if(regulation.diagnostics.begin(), regulation.diagnostics.end(),
                                          [](const Diagnostic &d) { return d.severity == Severity::Error; }));
}

/// Whether every name still refers to what it did. `true` or `is_ban` would be read another way.
bool keepsMeaning(const Regulation &before, const std::vector<Splice> &splices)
{
    const Regulation after = readRegulation(spliced(before.text, splices));
    if (errorsIn(before) > 0)
        return errorsIn(after) <= errorsIn(before);
    return errorsIn(after) == 0 &&
           std::equal(
               before.mentions.begin(), before.mentions.end(), after.mentions.begin(), after.mentions.end(),
               [](const Mention &a, const Mention &b) { return a.kind == b.kind && a.target == b.target; });
}

} // namespace

const Mention *mentionAt(const Regulation &regulation, int offset)
{
    const Span prefix{offset - 2, offset};
    for (const Mention &mention : regulation.mentions) {
        const int isPrefix = mention.span.begin - 3;
        if (mention.span.covers(offset) || (mention.kind == SymbolKind::Interval && prefix.covers(isPrefix) &&
                                            isPrefix >= 0 && regulation.text.mid(isPrefix, 3) == u"is_"))
            return &mention;
    }
    return nullptr;
}

std::vector<Mention> mentionsOf(const Regulation &regulation, const Mention &mention)
{
    std::vector<Mention> found;
    for (const Mention &other : regulation.mentions) {
        if (namesSame(regulation, mention, other) && (found.empty() || found.back().span != other.span))
            found.push_back(other);
    }
    return found;
}

Span definitionOf(const Regulation &regulation, const Mention &mention)
{
    const std::vector<Mention> all = mentionsOf(regulation, mention);
    const auto declaring = std::find_if(all.begin(), all.end(), [](const Mention &m) { return m.declares; });
    if (declaring != all.end())
        return declaring->span;
    if (mention.kind == SymbolKind::Action)
        return regulation.actions[mention.target].name.span;
    return mention.kind == SymbolKind::Label ? regulation.clauses[mention.target].span : mention.span;
}

Renaming renameEverywhere(const Regulation &regulation, const Mention &mention, const QString &name)
{
    if (name == regulation.source(mention.span))
        return {};
    if (!isName(name))
        return {{}, Tr::tr("A name is one word of letters, digits and “_”.")};
    for (const Mention &other : regulation.mentions) {
        const bool rival = other.kind == mention.kind && (!other.isValue() || other.target == mention.target);
        if (rival && slice(regulation.text, other.span) == name)
            return {{}, Tr::tr("The name “%1” is already in use.").arg(name)};
    }
    Renaming renaming;
    for (const Mention &use : mentionsOf(regulation, mention))
        renaming.splices.push_back({use.span, name});
    std::reverse(renaming.splices.begin(), renaming.splices.end());
    if (!keepsMeaning(regulation, renaming.splices))
        return {{}, Tr::tr("“%1” already means something else here. Choose another name.").arg(name)};
    return renaming;
}

QStringList completionsFor(const Regulation &regulation, const QString &prefix)
{
    // This runs at each keystroke over every mention, so only the matches are copied.
    const QLatin1String is("is_");
    const bool mayBeOpen = is.startsWith(QStringView(prefix).left(is.size()), Qt::CaseInsensitive);
    const QStringView afterIs = QStringView(prefix).mid(std::min(is.size(), prefix.size()));
    std::set<QStringView> names;
    std::set<QStringView> intervals;
    for (const Mention &mention : regulation.mentions) {
        const QStringView name = slice(regulation.text, mention.span);
        if (count(names) < mostCompletions && name.startsWith(prefix, Qt::CaseInsensitive))
            names.insert(name);
        if (mayBeOpen && mention.kind == SymbolKind::Interval && count(intervals) < mostCompletions &&
            name.startsWith(afterIs, Qt::CaseInsensitive))
            intervals.insert(name);
    }
    QStringList words;
    for (const QStringView name : names)
        words += name.toString();
    for (const QStringView name : intervals)
        words += is + name.toString();
    words.sort(Qt::CaseInsensitive);
    for (const QString &keyword : keywords()) {
        if (keyword.startsWith(prefix, Qt::CaseInsensitive))
            words += keyword;
    }
    words.removeDuplicates();
    return words;
}

std::optional<QString> namePrefixAt(QStringView line, int column)
{
    for (const Token &token : tokenize(line)) {
        if (token.span.begin >= column)
            break;
        if (token.kind == TokenKind::LegalText || token.kind == TokenKind::Comment ||
            token.kind == TokenKind::Heading)
            return {};
        if (token.span.end < column)
            continue;
        if (token.kind == TokenKind::String)
            return {};
        if (token.kind == TokenKind::Word)
            return slice(line, {token.span.begin, column}).toString();
    }
    return QString();
}

} // namespace fl
