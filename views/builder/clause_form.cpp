// A clause is put into a copy of the text and read there. That gives its reading, and any error it would add.

#include "views/builder/clause_form.h"

#include "model/prose/reading.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/draft/article_edits.h"

#include <QRegularExpression>

namespace fl {

namespace {

template <typename Declaration>
const Declaration *named(const std::vector<Declaration> &declarations, const QString &name,
                         Qt::CaseSensitivity sensitivity = Qt::CaseSensitive)
{
    const auto found = std::find_if(declarations.begin(), declarations.end(), [&](const Declaration &d) {
        return d.name.text.compare(name, sensitivity) == 0;
    });
    return found == declarations.end() ? nullptr : &*found;
}

QString conjunction(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(QLatin1String(" & "));
}

class Composer
{
public:
    Composer(const Regulation &regulation, const ClauseForm &form) : m_regulation(regulation), m_form(form) {}

    Composition compose()
    {
        m_result.missing = missing();
        if (!m_result.missing.isEmpty())
            return m_result;
        QString text = formula();
        if (!m_form.role.isEmpty())
            text = QStringLiteral("FORALL(i:%1; %2)").arg(m_form.role, text);
        else if (m_personal)
            text = QStringLiteral("FORALL(i; %1)").arg(text);
        if (m_form.shape == Shape::Exception)
            text += QLatin1String(" is exception of ") + m_form.rule;
        if (m_form.shape == Shape::Question) {
            if (m_form.asked == Asked::CanHappen && text.startsWith(u"FORALL"))
                text.replace(0, 6, QStringLiteral("EXISTS"));
            text.prepend(QLatin1String("? "));
        }
        m_result.label = m_form.label.isEmpty() ? unused(suggestedLabel()) : m_form.label;
        m_result.clause = (m_regulation.dialect ? QStringLiteral("tag: %1 %2") : QStringLiteral("%1: %2"))
                              .arg(m_result.label, text);
        return m_result;
    }

private:
    QString missing() const
    {
        const auto lacks = [](const QString &words) { return nameFromWords(words).isEmpty(); };
        if (lacks(m_form.action))
            return Tr::tr("Pick the action that the clause is about, or type a new one.");
        if (m_form.shape == Shape::Deadline && lacks(m_form.trigger))
            return Tr::tr("Say after which event the duty arises.");
        if (m_form.shape == Shape::Deadline && m_form.interval.isEmpty() && lacks(m_form.deadline))
            return Tr::tr("Say which event ends the time allowed.");
        if (m_form.shape == Shape::Penalty && lacks(m_form.penalty))
            return Tr::tr("Say what the penalty is.");
        if (m_form.shape == Shape::Exception && m_form.rule.isEmpty())
            return Tr::tr("An exception needs a rule that has a label. Insert the rule first.");
        if (!m_form.label.isEmpty() && !isName(m_form.label))
            return Tr::tr("A label is one word of letters, digits and “_”.");
        return {};
    }

    QString actionName(const QString &words) const
    {
        const QString name = nameFromWords(words);
        if (named(m_regulation.actions, words.trimmed()))
            return words.trimmed();
        const ActionDecl *similar = named(m_regulation.actions, name, Qt::CaseInsensitive);
        return similar ? similar->name.text : name;
    }

    QString reference(const QString &name, bool perAgent)
    {
        m_personal |= perAgent;
        return perAgent ? QLatin1String("i.") + name : name;
    }

    QString action(const QString &words)
    {
        const QString name = actionName(words);
        if (name.isEmpty())
            return {};
        const ActionDecl *known = named(m_regulation.actions, name);
        const QString declaration = QLatin1String("action ") + name;
        if (!known && !m_result.declarations.contains(declaration))
            m_result.declarations += declaration;
        return reference(name, known ? known->perAgent : m_regulation.hasRoles());
    }

    QString interval(const QString &name)
    {
        const IntervalDecl *known = named(m_regulation.intervals, name);
        return reference(name, known && known->perAgent);
    }

    QString isOpen(const QString &name)
    {
        const QString written = interval(name);
        return written == name ? QLatin1String("is_") + name : QStringLiteral("inside(%1)").arg(written);
    }

    QString circumstance()
    {
        const QString &name = m_form.circumstance.name;
        switch (m_form.circumstance.kind) {
        case Circumstance::Kind::During:
            return isOpen(name);
        case Circumstance::Kind::Outside:
            return u'!' + isOpen(name);
        case Circumstance::Kind::After:
            return QLatin1String("occurred ") + action(name);
        case Circumstance::Kind::Before:
            return QLatin1String("!occurred ") + action(name);
        case Circumstance::Kind::Macro:
            return name;
        case Circumstance::Kind::Always:
            break;
        }
        return {};
    }

    QString withinDeadline(const QString &trigger)
    {
        QString window = interval(m_form.interval);
        if (window.isEmpty()) {
            const bool perAgent = action(m_form.deadline).contains(u'.') || trigger.contains(u'.');
            const QString name = unused(Tr::tr("time_to_%1").arg(actionName(m_form.action)));
            const QLatin1String sharing(perAgent ? "local " : m_regulation.hasRoles() ? "global " : "");
            m_result.declarations +=
                QStringLiteral("%1interval %2 delimited by actions %3-%4")
                    .arg(sharing, name, actionName(m_form.trigger), actionName(m_form.deadline));
            window = reference(name, perAgent);
        }
        return (window.contains(u'.') ? QStringLiteral("<>_{%1}") : QStringLiteral("<>_%1")).arg(window);
    }

    QString formula()
    {
        const QString deed = action(m_form.action);
        const QString condition = circumstance();
        switch (m_form.shape) {
        case Shape::Duty: {
            const QString trigger = conjunction({condition, action(m_form.trigger)});
            return trigger.isEmpty() ? QStringLiteral("OE(%1)").arg(deed)
                                     : QStringLiteral("O(%1 -> <> %2)").arg(trigger, deed);
        }
        case Shape::Deadline: {
            const QString trigger = action(m_form.trigger);
            return QStringLiteral("O(%1 -> %2 %3)")
                .arg(conjunction({condition, trigger}), withinDeadline(trigger), deed);
        }
        case Shape::Prohibition:
            return QStringLiteral("F(%1)").arg(conjunction({condition, deed}));
        case Shape::Penalty:
            return (m_form.penaltyAtOnce ? QStringLiteral("F(%1) repaired by %2")
                                         : QStringLiteral("F(%1) repaired by <> %2"))
                .arg(conjunction({condition, deed}), action(m_form.penalty));
        case Shape::Permission:
        case Shape::Exception:
            return condition.isEmpty() ? QStringLiteral("P(%1)").arg(deed)
                                       : QStringLiteral("P(%1 given that %2)").arg(deed, condition);
        case Shape::Question:
            break;
        }
        constexpr std::array modalities{"P", "OE", "F"};
        return QStringLiteral("%1(%2)").arg(QLatin1String(modalities[static_cast<int>(m_form.asked)]),
                                            conjunction({condition, deed}));
    }

    QString suggestedLabel() const
    {
        const QString name = actionName(m_form.action);
        if (m_form.shape <= Shape::Deadline)
            return Tr::tr("must_%1").arg(name);
        if (m_form.shape <= Shape::Penalty)
            return Tr::tr("no_%1").arg(name);
        return m_form.shape == Shape::Question ? Tr::tr("ask_%1").arg(name) : Tr::tr("may_%1").arg(name);
    }

    QString unused(const QString &stem) const
    {
        QSet<QString> used;
        for (const Mention &mention : m_regulation.mentions)
            used += m_regulation.source(mention.span);
        QString name = stem;
        for (int n = 2; used.contains(name); ++n)
            name = stem + u'_' + QString::number(n);
        return name;
    }

    const Regulation &m_regulation;
    const ClauseForm &m_form;
    Composition m_result;
    bool m_personal = false;
};

/// Where the authors' dialect has its `#Clauses` line, before which all declarations go.
int clausesMark(const QString &text)
{
    for (const Token &token : tokenize(text)) {
        if (token.kind == TokenKind::Section &&
            slice(text, token.span).contains(u"clauses", Qt::CaseInsensitive))
            return token.span.begin;
    }
    return 0;
}

} // namespace

QString Circumstance::description() const
{
    switch (kind) {
    case Kind::During:
        return Tr::tr("during %1").arg(name);
    case Kind::Outside:
        return Tr::tr("outside %1").arg(name);
    case Kind::After:
        return Tr::tr("once %1 has occurred").arg(name);
    case Kind::Before:
        return Tr::tr("until %1 has occurred").arg(name);
    case Kind::Macro:
        return Tr::tr("when %1 holds").arg(name);
    case Kind::Always:
        break;
    }
    return Tr::tr("at all times");
}

std::vector<Circumstance> circumstancesOf(const Regulation &regulation)
{
    using Kind = Circumstance::Kind;
    std::vector<Circumstance> all(1);
    for (const Kind kind : {Kind::During, Kind::Outside}) {
        for (const IntervalDecl &interval : regulation.intervals)
            all.push_back({kind, interval.name.text});
    }
    for (const MacroDecl &macro : regulation.macros)
        all.push_back({Kind::Macro, macro.name.text});
    for (const Kind kind : {Kind::After, Kind::Before}) {
        for (const ActionDecl &action : regulation.actions)
            all.push_back({kind, action.name.text});
    }
    return all;
}

QString nameFromWords(const QString &words)
{
    static const QRegularExpression gaps(QStringLiteral("[^\\p{L}\\p{M}\\p{N}_]+"));
    QString name;
    for (const QString &word : words.split(gaps, Qt::SkipEmptyParts))
        name += word.left(1).toUpper() + word.mid(1);
    return name;
}

Composition compose(const Regulation &regulation, const ClauseForm &form)
{
    return Composer(regulation, form).compose();
}

Insertion planInsertion(const Regulation &regulation, const Composition &composition, int caret)
{
    Insertion insertion;
    insertion.error = composition.missing;
    if (!insertion.error.isEmpty())
        return insertion;

    Sections sections;
    sections.reset(regulation.text);
    Section place = sections[sections.indexAt(caret)];
    for (const Clause &clause : regulation.clauses) {
        if (place.kind == SectionKind::Preamble && clause.span.covers(caret))
            place.extent.end = clause.span.end;
    }
    const QStringList beside = regulation.dialect ? QStringList() : composition.declarations;
    Splice clause = appendTo(regulation.text, place, (beside + QStringList{composition.clause}).join(u'\n'));
    insertion.end = clause.end() - (clause.text.endsWith(u'\n') ? 1 : 0);
    insertion.splices.push_back(std::move(clause));
    if (regulation.dialect && !composition.declarations.isEmpty()) {
        const int at = clausesMark(regulation.text);
        insertion.splices.push_back({{at, at}, composition.declarations.join(u'\n') + u'\n'});
        insertion.end += count(insertion.splices.back().text);
    }

    QString text = regulation.text;
    for (const Splice &splice : insertion.splices)
        text.replace(splice.span.begin, splice.span.length(), splice.text);
    const Regulation after = readRegulation(text);
    QSet<QString> known;
    for (const Diagnostic &diagnostic : regulation.diagnostics)
        known += diagnostic.message;
    const Span written{insertion.end - count(composition.clause), insertion.end};
    for (const Diagnostic &diagnostic : after.diagnostics) {
        if (diagnostic.severity == Severity::Error &&
            (written.covers(diagnostic.span.begin) || !known.contains(diagnostic.message))) {
            insertion.error = diagnostic.message;
            return insertion;
        }
    }
    for (const Clause &read : after.clauses) {
        if (written.covers(read.span.begin))
            insertion.reading = readClause(after, read);
    }
    if (insertion.reading.isEmpty())
        insertion.error = Tr::tr("Mend the error in this article first.");
    return insertion;
}

} // namespace fl
