// A selector is matched from its last compound back to its first. The page is taken as it is first shown,
// with nothing hovered over or clicked.

#include "model/import/markup/css_selector.h"

#include "model/import/markup/html_tree.h"
#include "model/import/name_set.h"

#include <QRegularExpression>

namespace fl {

namespace {

constexpr int weightOfClass = 1000;
constexpr int weightOfId = 1000000;

bool comparesTo(QByteArrayView actual, char comparison, const QByteArray &value)
{
    switch (comparison) {
    case '=':
        return actual == value;
    case '~':
        return actual.contains(value) && actual.toByteArray().simplified().split(' ').contains(value);
    case '|':
        return actual == value || actual.startsWith(value + '-');
    case '^':
        return !value.isEmpty() && actual.startsWith(value);
    case '$':
        return !value.isEmpty() && actual.endsWith(value);
    default:
        return comparison == 0 || (!value.isEmpty() && actual.contains(value));
    }
}

const GumboNode *parentElement(const GumboNode &node)
{
    return node.parent && node.parent->type == GUMBO_NODE_ELEMENT ? node.parent : nullptr;
}

const GumboNode *siblingElement(const GumboNode &node, bool isLater, qint64 &steps)
{
    if (!parentElement(node))
        return nullptr;
    const GumboVector &all = node.parent->v.element.children;
    // Before the first, the index wraps round.
    for (size_t index = node.index_within_parent;
         (isLater ? ++index : --index) < all.length && --steps > 0;) {
        if (const auto *sibling = static_cast<const GumboNode *>(all.data[index]);
            sibling->type == GUMBO_NODE_ELEMENT)
            return sibling;
    }
    return nullptr;
}

} // namespace

std::optional<CssSelector> CssSelector::read(const QString &text, int depth)
{
    static const QRegularExpression part(
        QStringLiteral(
            R"x(\s*(?<combinator>[>+~])\s*|\s+|\*|(?<sign>[.#]?)(?<name>(?:[\w-]|\\[^0-9a-f])+))x"
            R"x(|\[\s*(?<attribute>[\w-]+)\s*(?:(?<comparison>[~|^$*]?=)\s*(?|"(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[\w-]+))\s*)?\])x"
            R"x(|::?(?<pseudo>[\w-]+)(?<brackets>\((?:[^()]++|(?&brackets))*\))?)x"),
        QRegularExpression::UseUnicodePropertiesOption);
    constexpr int longestSelector = 1000;
    constexpr int deepestSelector = 4;
    if (text.isEmpty() || text.size() > longestSelector || depth > deepestSelector)
        return {};
    CssSelector selector;
    for (qsizetype at = 0; at < text.size();) {
        const QRegularExpressionMatch match = part.match(text, at, QRegularExpression::NormalMatch,
                                                         QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            return {};
        at = match.capturedEnd();
        const QByteArray name = match.captured(u"name").remove(u'\\').toUtf8();
        const QString sign = match.captured(u"sign");
        std::vector<Test> &tests = selector.m_compounds.back().tests;
        if (!name.isEmpty()) {
            tests.push_back(sign == u"."   ? Test{Test::Kind::Attribute, "class", '~', name}
                            : sign == u"#" ? Test{Test::Kind::Attribute, "id", '=', name}
                                           : Test{Test::Kind::Tag, name.toLower()});
            selector.m_specificity += sign == u"." ? weightOfClass : sign == u"#" ? weightOfId : 1;
        } else if (match.hasCaptured(u"attribute")) {
            tests.push_back({Test::Kind::Attribute, match.captured(u"attribute").toUtf8(),
                             match.captured(u"comparison").toLatin1().constData()[0],
                             match.captured(u"value").toUtf8()});
            selector.m_specificity += weightOfClass;
        } else if (match.hasCaptured(u"pseudo")) {
            const QString brackets = match.captured(u"brackets");
            if (!selector.addPseudo(match.captured(u"pseudo").toLower(), brackets.mid(1, brackets.size() - 2),
                                    depth))
                return {};
        } else if (match.captured() != u"*") {
            selector.m_compounds.push_back({(match.captured(u"combinator") + u' ').at(0).toLatin1()});
        }
    }
    return selector;
}

bool CssSelector::addPseudo(const QString &name, const QString &argument, int depth)
{
    static const NameSet never(
        "active backdrop first-letter first-line focus focus-visible focus-within hover "
        "invalid placeholder selection target visited");
    std::vector<Test> &tests = m_compounds.back().tests;
    if (name == u"before" || name == u"after" || name == u"marker") {
        m_part = name == u"before" ? CssPart::Before : name == u"after" ? CssPart::After : CssPart::Marker;
        return true;
    }
    if (name == u"not" || name == u"is" || name == u"where") {
        Test test{name == u"not" ? Test::Kind::NoneOf : Test::Kind::AnyOf};
        int most = 0;
        for (const QString &text : splitCss(argument, u',')) {
            std::optional<CssSelector> inner = read(text, depth + 1);
            if (!inner)
                return false;
            most = std::max(most, inner->m_specificity);
            test.selectors.push_back(std::move(*inner));
        }
        m_specificity += name == u"where" ? 0 : most;
        tests.push_back(std::move(test));
        return true;
    }
    m_specificity += weightOfClass;
    if (never.has(name) || name.startsWith(u'-'))
        tests.push_back({Test::Kind::AnyOf});
    else if (name == u"root")
        tests.push_back({Test::Kind::Tag, "html"});
    else if (name == u"empty")
        tests.push_back({Test::Kind::Empty});
    else if (name == u"link" || name == u"checked" || name == u"disabled")
        tests.push_back({Test::Kind::Attribute, name == u"link" ? "href" : name.toLatin1()});
    else
        return addPosition(name, argument);
    return true;
}

bool CssSelector::addPosition(const QString &name, const QString &argument)
{
    static const QRegularExpression kind(
        QStringLiteral(R"(^(first|last|only|nth|nth-last)-(child|of-type)$)"));
    static const QRegularExpression series(QStringLiteral(R"(^(?:([+-]?\d{0,6})n)?([+-]?\d{1,6})?$)"));
    const QString written = argument.toLower().remove(u' ').replace("odd", "2n+1").replace("even", "2n");
    const QRegularExpressionMatch named = kind.match(name);
    const QRegularExpressionMatch counted = series.match(written);
    if (!named.hasMatch() || !counted.hasMatch())
        return false;
    Test test{.kind = Test::Kind::Position,
              .isFromEnd = name.contains(u"last"),
              .isOfType = name.endsWith(u"type")};
    if (name.startsWith(u"nth")) {
        const QString stride = counted.captured(1);
        const bool hasFigure = !stride.isEmpty() && stride.back().isDigit();
        test.stride = written.contains(u'n') ? (hasFigure ? stride : stride + u'1').toInt() : 0;
        test.offset = counted.captured(2).toInt();
    }
    m_compounds.back().tests.push_back(test);
    test.isFromEnd = true;
    if (name.startsWith(u"only"))
        m_compounds.back().tests.push_back(test);
    return true;
}

QByteArray CssSelector::key() const
{
    QByteArray key = "*";
    for (const Test &test : m_compounds.back().tests) {
        if (test.kind == Test::Kind::Tag)
            key = test.name;
        else if (test.name == "id" && test.comparison == '=')
            return '#' + test.value;
        else if (test.name == "class" && test.comparison == '~')
            return '.' + test.value;
    }
    return key;
}

bool CssSelector::passes(const Test &test, const GumboNode &element, qint64 &steps)
{
    --steps;
    switch (test.kind) {
    case Test::Kind::Tag:
        return tagOf(element) == test.name;
    case Test::Kind::Attribute: {
        const GumboAttribute *found =
            gumbo_get_attribute(&element.v.element.attributes, test.name.constData());
        const QByteArrayView actual = found ? found->value : "";
        steps -= actual.size() / 16;
        return found && comparesTo(actual, test.comparison, test.value);
    }
    case Test::Kind::Empty:
        return element.v.element.children.length == 0;
    case Test::Kind::Position:
        break;
    default:
        return std::ranges::any_of(test.selectors, [&](const CssSelector &one) {
                   return one.picks(element, steps);
               }) == (test.kind == Test::Kind::AnyOf);
    }
    int position = 1;
    for (const GumboNode *other = &element; (test.stride > 0 || position <= test.offset) &&
                                            (other = siblingElement(*other, test.isFromEnd, steps));)
        position += !test.isOfType || other->v.element.tag == element.v.element.tag ? 1 : 0;
    const int beyond = position - test.offset;
    return test.stride == 0 ? beyond == 0 : beyond % test.stride == 0 && beyond / test.stride >= 0;
}

bool CssSelector::picks(const GumboNode &element, qint64 &steps) const
{
    return picks(m_compounds.size() - 1, element, steps);
}

bool CssSelector::picks(size_t compound, const GumboNode &element, qint64 &steps) const
{
    const Compound &own = m_compounds[compound];
    if (--steps <= 0 ||
        !std::ranges::all_of(own.tests, [&](const Test &test) { return passes(test, element, steps); }))
        return false;
    if (compound == 0)
        return true;
    const bool goesUp = own.combinator == ' ' || own.combinator == '>';
    for (const GumboNode *other = &element;
         (other = goesUp ? parentElement(*other) : siblingElement(*other, false, steps));) {
        if (picks(compound - 1, *other, steps))
            return true;
        if (own.combinator == '>' || own.combinator == '+')
            break;
    }
    return false;
}

QStringList splitCss(const QString &text, QChar separator)
{
    QStringList parts;
    QChar quote;
    int depth = 0;
    qsizetype start = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar character = text[at];
        if (character == u'\\') {
            ++at;
        } else if (!quote.isNull()) {
            quote = character == quote ? QChar() : quote;
        } else if (character == u'"' || character == u'\'') {
            quote = character;
        } else if (character == separator && depth == 0) {
            parts += text.sliced(start, at - start).trimmed();
            start = at + 1;
        } else {
            depth = std::max(
                depth + QStringView(u"([{").contains(character) - QStringView(u")]}").contains(character), 0);
        }
    }
    return parts << text.sliced(start).trimmed();
}

} // namespace fl
