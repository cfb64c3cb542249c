// Identifiers are made of ASCII only, behind a prefix, so no name can be an engine's keyword.

#include "checker/backends/export/export_notes.h"

#include "model/prose/citation.h"
#include "model/prose/times.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {
namespace {

QString listOutputs(const Theory &theory, int action)
{
    QStringList values;
    for (int value = 0; value < theory.background.actions[action].outputs; ++value)
        values += QString::number(value + 1) + " = " + theory.outputName(action, value);
    return values.join(", ");
}

/// "0 = from 0, 1 = from 18"
QString listStretches(const std::vector<int> &stretches, int places, const std::vector<Name> &scale = {})
{
    QStringList values;
    for (const int lowest : stretches) {
        const QString name = scale.empty() ? Decimal{lowest, places}.text() : scale[lowest].text;
        values += Tr::tr("%1 = from %2 up").arg(QString::number(values.size()), name);
    }
    return values.join(", ");
}

ModelNotes::Name nameOf(const Theory &theory, const EncodedSlice &encoding, int variable,
                        Identifiers &identifiers)
{
    const VariableRole role = encoding.system.variables[variable].role;
    const int origin = encoding.origins[variable];
    const Background &background = theory.background;
    const auto named = [&](const char *prefix, const Element &element, const QString &name,
                           const QString &meaning) {
        if (element.agent == none)
            return ModelNotes::Name{identifiers.make(prefix, name), meaning};
        return ModelNotes::Name{identifiers.make(prefix, name),
                                Tr::tr("%1 This copy belongs to %2.")
                                    .arg(meaning, describeAgent(*theory.regulation, element.agent))};
    };
    const auto ofAction = [&](const char *prefix, const QString &meaning) {
        const QString &name = theory.actionName(origin);
        return named(prefix, background.actions[origin], name, meaning.arg(name));
    };
    const auto ofInterval = [&](const char *prefix, const QString &meaning) {
        const QString &name = theory.intervalName(origin);
        return named(prefix, background.intervals[origin], name, meaning.arg(name));
    };

    switch (role) {
    case VariableRole::Phase:
        return ofAction("phase_", Tr::tr("The action %1."));
    case VariableRole::Output:
        return named("output_", background.actions[origin], theory.actionName(origin),
                     Tr::tr("The latest output of %1: 0 = none yet, %2.")
                         .arg(theory.actionName(origin), listOutputs(theory, origin)));
    case VariableRole::Occurred:
        return ofAction("occurred_", Tr::tr("Whether %1 has ever finished."));
    case VariableRole::Starts:
        return ofAction("starts_", Tr::tr("How often %1 has started."));
    case VariableRole::Open:
        return ofInterval("open_", Tr::tr("Whether the interval %1 is open."));
    case VariableRole::Openings:
        return ofInterval("openings_", Tr::tr("How often the interval %1 has opened."));
    case VariableRole::Value:
        return named("counter_", background.counters[origin], theory.counterName(origin),
                     Tr::tr("The counter %1.").arg(theory.counterName(origin)));
    case VariableRole::Amount:
        return named(
            "amount_", background.actions[origin], theory.actionName(origin),
            Tr::tr("The amount with which %1 has just finished: %2.")
                .arg(theory.actionName(origin),
                     listStretches(
                         encoding.stretches.at(variable),
                         theory.regulation->actions[background.actions[origin].declaration].places)));
    case VariableRole::Fact: {
        const FactDecl &fact = theory.factDeclaration(origin);
        return named("fact_", background.facts[origin], fact.name.text,
                     fact.kind == FactKind::YesOrNo
                         ? Tr::tr("Whether %1 holds.").arg(fact.name.text)
                         : Tr::tr("The fact %1: %2.")
                               .arg(fact.name.text, listStretches(encoding.stretches.at(variable),
                                                                  fact.places, fact.values)));
    }
    case VariableRole::Tick:
        return {identifiers.make("tick", {}),
                Tr::tr("While it is 1, the next moment comes %1 later. Otherwise it comes at the same time.")
                    .arg(readTerm({1, theory.regulation->calendar.grain()}))};
    case VariableRole::Expired:
    case VariableRole::Clock:
        return {identifiers.make("expired", {}), Tr::tr("Whether a term has run out.")};
    case VariableRole::Past:
        return {identifiers.make("earlier", {}), Tr::tr("What a rule remembers of earlier moments.")};
    case VariableRole::Claim:
        return {identifiers.make("shown", {}), Tr::tr("If it is 1 at the first moment, the behaviour shows "
                                                      "what a permission or a question asks about.")};
    case VariableRole::Promise:
        break;
    }
    return {identifiers.make("promise", {}),
            Tr::tr("A promise: while it is 1, a temporal part of a rule must hold at the next moment too.")};
}

} // namespace

QByteArray Identifiers::make(const QByteArray &prefix, const QString &name)
{
    constexpr int longestName = 40;
    QByteArray stem = prefix;
    for (const QChar character : name.normalized(QString::NormalizationForm_KD).left(longestName)) {
        if (!character.isMark())
            stem += character.unicode() < 128 && character.isLetterOrNumber() ? character.toLatin1() : '_';
    }
    QByteArray identifier = stem;
    while (m_uses.contains(identifier))
        identifier = stem + '_' + QByteArray::number(++m_uses[stem]);
    m_uses.insert(identifier, 1);
    return identifier;
}

QString quoteClause(const Regulation &regulation, int clause)
{
    const Clause &written = regulation.clauses[clause];
    const Heading *article = regulation.articleOf(written);
    const QString line = QString::number(regulation.lineOf(written));
    const QString source = regulation.source(written.span);
    if (!article || article->number.isEmpty())
        return Tr::tr("Line %1: %2").arg(line, source);
    return Tr::tr("%1, line %2: %3")
        .arg(citeHeading(regulation, static_cast<int>(article - regulation.headings.data())), line, source);
}

ModelNotes notesOn(const Theory &theory, const EncodedSlice &encoding)
{
    const Regulation &regulation = *theory.regulation;
    ModelNotes notes;
    if (!regulation.title().isEmpty())
        notes.heading += regulation.title();
    notes.heading +=
        Tr::tr("Written by FormaLex %1. The runs of this model that go on for ever, and are fair, are "
               "the legal behaviours of the regulation: all its rules are built in as written, and "
               "none is set aside.")
            .arg(FORMALEX_VERSION);
    Identifiers identifiers;
    for (int i = 0; i < count(encoding.origins); ++i)
        notes.variables.push_back(nameOf(theory, encoding, i, identifiers));
    for (const Timer &timer : encoding.system.timers) {
        if (timer.length > 1)
            notes.variables.push_back(
                {identifiers.make("clock", {}),
                 Tr::tr("For how many steps of time the term of %1 has run.")
                     .arg(QString::fromLatin1(notes.variables[timer.expired].identifier))});
    }
    for (const RuleInstance &instance : theory.instances)
        notes.rules += quoteClause(regulation, instance.clause);
    return notes;
}

} // namespace fl
