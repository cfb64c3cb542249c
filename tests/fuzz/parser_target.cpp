// Spans must lie in the text, errors must show their cause and place, and sound clauses must have a meaning.

#include "tests/fuzz/parser_target.h"

#include "model/logic/theory.h"
#include "model/prose/reading.h"
#include "model/prose/statement_reading.h"
#include "model/reading/sentences/look_alikes.h"
#include "model/syntax/reader.h"
#include "tests/fuzz/require.h"

namespace fl::fuzz {

namespace {

void requireWithin(Span span, const QString &source)
{
    require(0 <= span.begin && span.begin <= span.end && span.end <= source.size(),
            "a span lies in its text");
}

void requireUsable(const Diagnostic &diagnostic, const Regulation &regulation)
{
    requireWithin(diagnostic.span, regulation.text);
    for (const Fix &fix : diagnostic.fixes)
        requireWithin(fix.span, regulation.text);
    require(!diagnostic.message.isEmpty(), "a diagnostic gives its cause");
    require(formatDiagnostic({}, regulation.text, regulation.lines, diagnostic).contains(u'^'),
            "a diagnostic shows its place");
}

} // namespace

void parser(const QByteArray &input)
{
    const QString source = QString::fromUtf8(input);
    const auto regulation = std::make_shared<const Regulation>(readRegulation(source));
    for (const Diagnostic &diagnostic : regulation->diagnostics)
        requireUsable(diagnostic, *regulation);
    for (const Mention &mention : regulation->mentions)
        requireWithin(mention.span, source);
    for (const Heading &heading : regulation->headings)
        requireWithin(heading.extent, source);
    // The window reads what it can of a draft with errors too.
    for (const StatementReading &reading : readStatements(*regulation))
        requireWithin(reading.span, source);
    if (hasErrors(regulation->diagnostics))
        return;
    findLookAlikes(*regulation);

    for (const Clause &clause : regulation->clauses)
        require(!readClause(*regulation, clause).isEmpty(), "every clause has a plain reading");
    // A few lines of roles give thousands of agents, which would take all the time and show nothing new.
    if (regulation->agents.size() > 64)
        return;
    const Expansion expansion = expand(regulation);
    if (expansion.error)
        requireUsable(*expansion.error, *regulation);
    else
        require(expansion.theory->clauses.size() == regulation->clauses.size(), "every clause has a meaning");
}

} // namespace fl::fuzz
