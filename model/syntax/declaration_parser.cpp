// A declaration is a name and then options in any order, each given at most once.

#include "model/syntax/declaration_parser.h"

#include "model/limits.h"
#include "model/syntax/clause_lists.h"
#include "model/syntax/documents.h"
#include "model/syntax/formula_parser.h"
#include "model/syntax/numbers.h"
#include "model/syntax/steps.h"
#include "model/tr.h"

#include <QScopeGuard>

namespace fl {
namespace {

class DeclarationParser
{
public:
    DeclarationParser(TokenCursor &cursor, Regulation &regulation, int heading)
        : m_in(cursor), m_regulation(regulation), m_begin(cursor.peek().span.begin), m_heading(heading)
    {
    }

    void parse()
    {
        bool fixed = m_in.accept("fixed");
        Sharing sharing = Sharing::Unstated;
        if (m_in.accept("impersonal") || m_in.accept("global"))
            sharing = Sharing::Shared;
        else if (m_in.accept("local"))
            sharing = Sharing::PerAgent;

        fixed = fixed || m_in.accept("fixed");
        if (m_in.accept("fact") || m_in.accept("facts"))
            facts(sharing, fixed);

        else if (m_in.accept("constant"))
            constant();
        else if (m_in.accept("a month lasts"))
            month();
        else if (m_in.accept("provisions are called"))
            articleWord();
        else if (m_in.accept("this document is called"))
            documentName();
        else if (m_in.accept("order of precedence"))
            documentOrder();
        else if (m_in.accept("action") || m_in.accept("actions"))
            actions(sharing);
        else if (m_in.accept("interval"))
            interval(sharing);
        else if (m_in.accept("counter"))
            counter(sharing);
        else if (m_in.accept("temporal actions") || m_in.accept("temporal action") || m_in.accept("timer"))
            sequence();
        else if (m_in.accept("macro"))
            macro();
        else if (m_in.accept("roles"))
            roles();
        else if (m_in.at("accept assumption") || m_in.at("reject assumption"))
            answer();
        else if (m_in.accept("accept"))
            acceptance();
        else
            timing();
    }

private:
    /// Adds `declaration` to `list` on leaving the scope, error or not.
    template <typename Declaration>
    auto keep(Declaration &declaration, std::vector<Declaration> &list)
    {
        return qScopeGuard([this, &declaration, &list] {
            static_cast<Statement &>(declaration) = statement();
            list.push_back(std::move(declaration));
        });
    }

    /// The same for a declaration of several names.
    template <typename Declaration>
    auto keepEach(Declaration &declaration, const std::vector<Reference> &names,
                  std::vector<Declaration> &list)
    {
        return qScopeGuard([this, &declaration, &names, &list] {
            static_cast<Statement &>(declaration) = statement();
            for (const Reference &reference : names) {
                declaration.name = reference.name;
                list.push_back(declaration);
            }
        });
    }

    Statement statement() const { return {m_in.since(m_begin), m_heading}; }

    void names(std::vector<Reference> &list, QString (*what)())
    {
        do
            list.push_back({{}, m_in.name(what)});
        while (m_in.accept(TokenKind::Comma));
    }

    void declaredNames(std::vector<Reference> &list, QString (*what)())
    {
        do
            list.push_back({{}, m_in.phrased(m_in.name(what))});
        while (m_in.accept(TokenKind::Comma));
    }

    /// Accepts an option that a declaration may have only once.
    bool option(std::initializer_list<std::string_view> spellings)
    {
        const int begin = m_in.peek().span.begin;
        const auto accepted = [this](std::string_view spelling) { return m_in.accept(spelling); };
        if (std::none_of(spellings.begin(), spellings.end(), accepted))
            return false;
        if (contains(m_options, *spellings.begin()))
            TokenCursor::fail(m_in.since(begin), Tr::tr("This option is given twice."));
        m_options.push_back(*spellings.begin());
        return true;
    }

    bool scopeOrLimit(Reference &scope, std::optional<int> &occurrences)
    {
        if (option({"only occurs in scope", "occurs only in scope", "occurs only inside",
                    "only occurs inside"})) {
            scope.name = m_in.name(wanted::interval);
            return true;
        }
        if (!option({"occurrences"}))
            return false;
        const int limit = amount();
        if (limit > 0 || !m_regulation.dialect)
            occurrences = limit;
        return true;
    }

    int amount()
    {
        const int begin = m_in.peek().span.begin;
        const int value = parseWholeNumber(m_in, m_regulation);
        if (value < 0 || value > limits::counterRange)
            TokenCursor::fail(
                m_in.since(begin),
                Tr::tr("This number must be from 0 to the limit of %1.").arg(limits::counterRange));
        return value;
    }

    void actions(Sharing sharing)
    {
        std::vector<Reference> declared;
        ActionDecl action;
        action.sharing = sharing;
        const auto kept = keepEach(action, declared, m_regulation.actions);
        declaredNames(declared, wanted::action);
        while (actionOption(action)) {
        }
    }

    bool actionOption(ActionDecl &action)
    {
        if (option({"output values"})) {
            m_in.expect(TokenKind::OpenBrace, "{");
            do
                action.outputs.push_back(m_in.phrased(m_in.valueName()));
            while (m_in.accept(TokenKind::Comma));
            m_in.expect(TokenKind::CloseBrace, "}");
        } else if (option({"with amount"})) {
            action.hasAmount = true;
        } else if (option({"requires that"})) {
            action.requirement = parseFormula(m_in, m_regulation);
        } else if (option({"only performable by"})) {
            names(action.performers, wanted::role);
        } else if (option({"by"})) {
            action.party = m_in.phrased(m_in.name([] { return Tr::tr("the name of a party"); }));
        } else if (option({"synchronizes with"})) {
            action.partner.name = m_in.name(wanted::action);
            action.autosync = m_in.accept("allow autosync");
            if (!action.autosync && !m_in.accept("disallow autosync") && m_regulation.dialect)
                m_in.expected(Tr::tr("“allow autosync” or “disallow autosync”"));
        } else {
            return scopeOrLimit(action.scope, action.occurrences);
        }
        return true;
    }

    bool acceptInfinity(TokenKind sign)
    {
        const bool hasSign = m_in.accept(sign);
        if (m_in.accept(TokenKind::Infinity) || m_in.accept("infinite") || (hasSign && m_in.accept("inf")))
            return true;
        if (hasSign)
            m_in.expect("inf");
        return false;
    }

    void interval(Sharing sharing)
    {
        IntervalDecl interval;
        interval.name = m_in.phrased(m_in.name(wanted::interval));
        interval.sharing = sharing;
        const auto kept = keep(interval, m_regulation.intervals);
        if (!m_in.accept("defined by"))
            m_in.expect("delimited by");
        if (!m_in.accept("action"))
            m_in.expect("actions");
        if (!acceptInfinity(TokenKind::Minus))
            names(interval.openers, wanted::action);
        m_in.expect(TokenKind::Minus, "-");
        if (!acceptInfinity(TokenKind::Plus))
            names(interval.closers, wanted::action);
        for (;;) {
            if (option({"repeatedly"}))
                interval.repeatedly = true;
            else if (m_in.at("lasts"))
                length(interval);
            else if (!scopeOrLimit(interval.scope, interval.occurrences))
                break;
        }
    }

    void length(Lasting &lasting)
    {
        const Span lasts = m_in.take().span;
        const bool least = m_in.accept("at least");
        const bool most = !least && m_in.accept("at most");
        if ((!most && lasting.atLeast) || (!least && lasting.atMost))
            TokenCursor::fail(m_in.since(lasts.begin), Tr::tr("This option is given twice."));
        const Duration term = parseTerm(m_in, m_regulation);
        if (!most)
            lasting.atLeast = term;
        if (!least)
            lasting.atMost = term;
    }

    void facts(Sharing sharing, bool fixed)
    {
        std::vector<Reference> declared;
        FactDecl fact;
        fact.sharing = sharing;
        fact.fixed = fixed;
        const auto kept = keepEach(fact, declared, m_regulation.facts);
        declaredNames(declared, wanted::anyName);
        if (m_in.accept("one of")) {
            fact.kind = FactKind::Scale;
            do
                fact.values.push_back(m_in.phrased(m_in.name([] { return Tr::tr("the name of a value"); })));
            while (m_in.accept(TokenKind::Comma));
            fact.maximum = count(fact.values) - 1;
        } else if (m_in.accept("from")) {
            range(fact);
        }
        while (m_in.at("lasts")) {
            if (fact.kind != FactKind::YesOrNo || fixed)
                TokenCursor::fail(m_in.peek().span,
                                  Tr::tr("Only a yes-or-no fact that is not fixed can last for a time."));
            length(fact);
        }
    }

    void range(FactDecl &fact)
    {
        const int begin = m_in.peek().span.begin;
        fact.kind = FactKind::Number;
        fact.minimum = -limits::number;
        fact.maximum = limits::number;
        const Decimal lowest = parseNumber(m_in, m_regulation);
        m_in.expect("to");
        const Decimal highest = parseNumber(m_in, m_regulation);
        const int places = std::max(lowest.places, highest.places);
        const std::int64_t minimum = lowest.inPlaces(places);
        const std::int64_t maximum = highest.inPlaces(places);
        if (minimum > maximum)
            TokenCursor::fail(m_in.since(begin),
                              Tr::tr("This range is empty. Write the lower number first."));
        if (std::max(-minimum, maximum) > limits::number)
            TokenCursor::fail(m_in.since(begin), describeTooManySteps());
        fact.minimum = static_cast<int>(minimum);
        fact.maximum = static_cast<int>(maximum);
        fact.places = places;
    }

    /// `findConstants` has its value already. This finds the errors.
    void constant()
    {
        const Name name = m_in.phrased(m_in.name(wanted::anyName));
        const int index = m_regulation.constantNamed.value(name.text, none);
        m_in.expect(TokenKind::Equal, "=");
        if (index == none)
            TokenCursor::fail(name.span, Tr::tr("A constant is declared on a line of its own."));
        if (m_regulation.constants[index].name.span != name.span)
            TokenCursor::fail(name.span, Tr::tr("“%1” is declared twice.").arg(name.text));
        m_regulation.constants[index].name = name;
        const auto kept =
            qScopeGuard([&] { static_cast<Statement &>(m_regulation.constants[index]) = statement(); });
        parseNumber(m_in, m_regulation);
    }

    void month()
    {
        const Duration term = parseTerm(m_in, m_regulation);
        if (term.unit != Unit::Day || term.places > 0 || term.number > limits::monthDays)
            TokenCursor::fail(term.span,
                              Tr::tr("A month lasts a number of days, from 1 to %1.").arg(limits::monthDays));
        if (m_regulation.monthLength)
            TokenCursor::fail(statement().span, Tr::tr("The length of a month is given twice."));
        m_regulation.calendar.monthDays = term.number;
        m_regulation.monthLength = statement();
    }

    void counter(Sharing sharing)
    {
        CounterDecl counter;
        counter.name = m_in.phrased(m_in.name(wanted::anyName));
        counter.sharing = sharing;
        const auto kept = keep(counter, m_regulation.counters);
        do
            m_in.accept(TokenKind::Comma);
        while (counterOption(counter));

        if (!contains(m_options, "max value")) {
            counter.maximum = std::max(counter.maximum, counter.initial);
            for (const EffectDecl &effect : counter.effects) {
                if (effect.kind == EffectKind::Set)
                    counter.maximum = std::max(counter.maximum, effect.amount);
            }
        }
        if (counter.initial < counter.minimum || counter.initial > counter.maximum) {
            TokenCursor::fail(counter.name.span,
                              Tr::tr("The initial value %1 is outside the range from %2 to %3.")
                                  .arg(counter.initial)
                                  .arg(counter.minimum)
                                  .arg(counter.maximum));
        }
        if (qint64{counter.maximum} - counter.minimum > limits::counterRange)
            TokenCursor::fail(
                counter.name.span,
                Tr::tr("The range of this counter is too wide: the limit is %1.").arg(limits::counterRange));
    }

    bool counterOption(CounterDecl &counter)
    {
        if (option({"init value"}))
            counter.initial = parseWholeNumber(m_in, m_regulation);
        else if (option({"min value"}))
            counter.minimum = parseWholeNumber(m_in, m_regulation);
        else if (option({"max value"}))
            counter.maximum = parseWholeNumber(m_in, m_regulation);
        else if (option({"reaching min impedes actions"}))
            counter.minimumImpedes = true;
        else if (option({"reaching max impedes actions"}))
            counter.maximumImpedes = true;
        else if (m_in.accept("increases"))
            effect(counter, EffectKind::Increase);
        else if (m_in.accept("decreases"))
            effect(counter, EffectKind::Decrease);
        else if (m_in.accept("resets"))
            effect(counter, EffectKind::Reset);
        else if (m_in.accept("sets"))
            effect(counter, EffectKind::Set);
        else
            return false;
        return true;
    }

    void effect(CounterDecl &counter, EffectKind kind)
    {
        m_in.expect("with action");
        counter.effects.push_back({kind, {{}, m_in.name(wanted::action)}});
        EffectDecl &effect = counter.effects.back();
        if (kind == EffectKind::Set) {
            m_in.expect("to value");
            effect.amount = parseWholeNumber(m_in, m_regulation);
        } else if (kind != EffectKind::Reset && m_in.accept("by")) {
            effect.amount = amount();
        }
        if (m_in.accept("provided that")) {
            const bool fenced = m_in.accept(TokenKind::Percent);
            effect.guard = parseFormula(m_in, m_regulation);
            if (fenced)
                m_in.expect(TokenKind::Percent, "%");
        }
    }

    void sequence()
    {
        SequenceDecl sequence;
        const auto kept = keep(sequence, m_regulation.sequences);
        names(sequence.actions, wanted::action);
    }

    void macro()
    {
        MacroDecl macro;
        macro.name = m_in.phrased(m_in.name(wanted::anyName));
        const auto kept = qScopeGuard([&] {
            if (macro.body == none) {
                macro.body = count(m_regulation.exprs);
                m_regulation.exprs.push_back({ExprKind::Unresolved, macro.name.span});
            }
            static_cast<Statement &>(macro) = statement();
            m_regulation.macros.push_back(macro);
        });
        m_in.expect(TokenKind::Equal, "=");
        macro.body = parseFormula(m_in, m_regulation);
    }

    void roles()
    {
        // The authors' tool reads `roles a b` as two lines.
        do {
            RolesDecl line;
            const auto kept = keep(line, m_regulation.roleLines);
            roleList(line.list, 0);
        } while (m_regulation.dialect && m_in.at(TokenKind::Word) && !atDeclaration(m_in));
    }

    void roleList(RoleList &list, int depth)
    {
        if (depth > limits::nesting)
            TokenCursor::fail(
                m_in.peek().span,
                Tr::tr("These roles are nested too deeply: the limit is %1 levels.").arg(limits::nesting));
        do {
            list.members.push_back({{{}, m_in.phrased(m_in.name(wanted::role))}});
            if (m_in.accept(TokenKind::OpenBrace)) {
                roleList(list.members.back().subroles, depth + 1);
                if (!m_in.accept(TokenKind::CloseBrace) && !m_regulation.dialect)
                    m_in.expect(TokenKind::CloseBrace, "}");
            }
        } while (m_in.accept(TokenKind::Comma));
        list.disjoint = m_in.accept("disjoint");
        list.cover = m_in.accept("cover");
        list.disjoint = list.disjoint || m_in.accept("disjoint");
    }

    void acceptance()
    {
        Acceptance acceptance;
        const auto kindOfFinding = [] { return Tr::tr("a kind of warning, such as “situational-conflict”"); };
        acceptance.kind = m_in.name(kindOfFinding).text.toLower();
        while (m_in.accept(TokenKind::Minus))
            acceptance.kind += u'-' + m_in.name(kindOfFinding).text.toLower();
        if (contains(remarkKinds, acceptance.kind)) {
            acceptance.subject = m_in.string();
        } else {
            do
                acceptance.names.push_back(m_in.name(wanted::label));
            while (m_in.accept(TokenKind::Comma));
        }
        m_in.expect("because");
        acceptance.reason = m_in.string();
        static_cast<Statement &>(acceptance) = statement();
        m_regulation.acceptances.push_back(std::move(acceptance));
    }

    void answer()
    {
        AnswerDecl answer;
        answer.isYes = m_in.accept("accept assumption");
        if (!answer.isYes)
            m_in.expect("reject assumption");
        for (AnswerDecl::Side &side : answer.sides) {
            if (&side != answer.sides.data())
                m_in.expect("and");
            side.phrase = m_in.string();
            m_in.expect("in");
            side.sentence = m_in.string();
        }
        static_cast<Statement &>(answer) = statement();
        m_regulation.answers.push_back(std::move(answer));
    }

    void articleWord()
    {
        if (m_in.accept("by title")) {
            m_regulation.articleWords.push_back({statement()});
            return;
        }
        const Span quotation = m_in.peek().span;
        const QString word = m_in.string().simplified();
        if (word.isEmpty() || word.contains(u' '))
            TokenCursor::fail(quotation, Tr::tr("Give one word here, such as “Section”."));
        m_regulation.articleWords.push_back({statement(), word});
    }

    void documentName()
    {
        const Name name = parseDocumentName(m_in);
        std::vector<DocumentDecl> &all = m_regulation.documents;
        if (m_heading == none || m_regulation.headings[m_heading].kind != HeadingKind::Regulation)
            TokenCursor::fail(statement().span,
                              Tr::tr("This belongs under the “regulation” line that begins the document."));
        if (all.empty() && m_heading > 0)
            TokenCursor::fail(statement().span, Tr::tr("The document above this one needs a name too."));
        if (!all.empty() && all.back().heading == m_heading)
            TokenCursor::fail(statement().span, Tr::tr("This document has a name already."));
        if (documentNamed(m_regulation, name.text) != none)
            TokenCursor::fail(name.span, Tr::tr("Another document is called “%1”.").arg(name.text));
        all.push_back({statement(), name});
    }

    void documentOrder()
    {
        m_in.expect(TokenKind::Colon, ":");
        std::vector<Name> names;
        for (bool goesOn = !m_in.accept("none"); goesOn; goesOn = m_in.accept(TokenKind::Comma))
            names.push_back(parseDocumentName(m_in));
        m_regulation.documentOrders.push_back({statement(), names});
    }

    void timing()
    {
        m_in.expect("timing");
        m_in.expect("one at a time");
        m_regulation.oneAtATime = true;
        m_regulation.timing = statement();
    }

    TokenCursor &m_in;
    Regulation &m_regulation;
    int m_begin;
    int m_heading;
    std::vector<std::string_view> m_options;
};

} // namespace

bool atDeclaration(const TokenCursor &cursor)
{
    for (const char *phrase :
         {"action", "actions", "impersonal action", "impersonal actions", "interval", "local interval",
          "global interval", "counter", "local counter", "global counter", "temporal actions",
          "temporal action", "timer", "macro", "roles", "accept", "timing"}) {
        if (cursor.at(phrase))
            return !cursor.at(TokenKind::Colon, 1);
    }
    const int first = cursor.at("fixed") ? 1 : 0;
    int ahead = first + (cursor.at("local", first) || cursor.at("global", first) ? 1 : 0);
    ahead += first == 0 && cursor.at("fixed", ahead) ? 1 : 0;
    const bool declaresFact = cursor.at("fact", ahead) || cursor.at("facts", ahead);
    return ((declaresFact || cursor.at("constant")) && cursor.at(TokenKind::Word, ahead + 1)) ||
           cursor.at("a month lasts") || cursor.at("provisions are called") ||
           cursor.at("this document is called") || cursor.at("order of precedence") ||
           (cursor.at("reject assumption") && cursor.at(TokenKind::String, 2));
}

void parseDeclaration(TokenCursor &cursor, Regulation &regulation, int heading)
{
    DeclarationParser(cursor, regulation, heading).parse();
}

} // namespace fl
