// A negation reaches to the next comma or conjunction. "Even if" and "including" tell of no case.

#include "model/reading/linking/cases.h"

#include "model/reading/cutting/anchors.h"

namespace fl::reading {

namespace {

class CaseReader
{
public:
    CaseReader(const Tokens &tokens, const WordStock &stock, const Root *deed)
        : m_in(tokens), m_stock(stock), m_deed(deed)
    {
    }

    void read(Range range, bool isException)
    {
        bool isDenied = false;
        for (int at = range.begin; at < range.end; ++at) {
            const WordList::Match lack = m_in.match("lacks", {at, range.end});
            if (m_in.isComma(at) || isAmong(m_in.key(at), {u"and", u"but", u"y", u"pero"}))
                isDenied = false;
            if (lack && m_in.key(at - 1) != u"or") {
                isDenied = true;
                cases.hasNegation = cases.hasNegation || (!isException && m_in.match("negations", at));
                at += lack.length - 1;
                continue;
            }
            if (const WordList::Match side = m_in.match("sides", {at, range.end}))
                m_sides |= (side.value == u"above") == (isDenied == isException) ? 1 : 2;
            // "Unless the tenant consents" denies the consent, and neither the tenant nor the act that it is
            // for.
            const Root *root = m_stock.rootAt(m_in, at);
            const bool staysSo =
                isException && root != nullptr && m_deed != nullptr && nearness(*root, {m_deed}) > 0.9;
            if (isDenied == isException ||
                !(staysSo || (isException && m_in.lexeme(at).isPerson && isFiniteVerb(m_in, at + 1))))
                addNew(isDenied == isException ? cases.affirmed : cases.denied, {root});
        }
        cases.side = m_sides == 1 ? 1 : m_sides == 2 ? -1 : 0;
    }

    Cases cases;

private:
    const Tokens &m_in;
    const WordStock &m_stock;
    const Root *m_deed;
    int m_sides = 0;
};

} // namespace

Cases casesOf(const Tokens &tokens, const Norm &norm, const WordStock &stock)
{
    CaseReader reader(tokens, stock, stock.rootAt(tokens, norm.head, true));
    // The "no" of "no tenant shall" has gone into the force.
    for (const Range range : {norm.subject, norm.object})
        reader.read({range.begin + tokens.match("denying subjects", range).length, range.end}, false);
    for (const Adjunct &adjunct : norm.adjuncts) {
        if (adjunct.kind > Adjunct::Kind::Detail)
            continue;
        // What something comes before is not so yet.
        reader.read(adjunct.body, adjunct.kind == Adjunct::Kind::Unless ||
                                      tokens.match("condition openers", adjunct.range).value == u"before");
        addNew(reader.cases.words, stock.bagOf(tokens, adjunct.body));
    }
    return std::move(reader.cases);
}

double weightOpposed(const Cases &one, const Cases &other)
{
    const auto ofDenial = [](const Cases &denying, const Cases &affirming) {
        return weightFound(without(without(denying.denied, denying.affirmed), affirming.denied),
                           affirming.affirmed);
    };
    return ofDenial(one, other) + ofDenial(other, one);
}

} // namespace fl::reading
