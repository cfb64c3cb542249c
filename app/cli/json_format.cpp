// Keys and kinds are the same in every language; only the sentences are translated.

#include "app/cli/json_format.h"

#include "app/cli/text_json.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/comparison_wording.h"
#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/wording.h"
#include "checker/results/verdict.h"
#include "model/prose/reading.h"
#include "model/prose/times.h"
#include "model/syntax/documents.h"
#include "model/text/provision_names.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fl::cli {
namespace {

template <typename Item, typename Convert>
QJsonArray arrayOf(const std::vector<Item> &items, Convert convert)
{
    QJsonArray array;
    for (const Item &item : items)
        array.append(convert(item));
    return array;
}

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

QString textOf(const QJsonObject &object)
{
    QString json = QString::fromUtf8(QJsonDocument(object).toJson());
    // JSON lets these control characters stand as they are, but a terminal must not get them.
    for (char16_t control = 0x7f; control < 0xa0; ++control)
        json.replace(QChar(control), QStringLiteral("\\u00%1").arg(int{control}, 2, 16));
    return json;
}

class JsonFormat
{
public:
    explicit JsonFormat(const Report &report)
        : m_report(report), m_theory(*report.theory), m_regulation(*m_theory.regulation)
    {
    }

    /// With `isReview`, it leaves out what is of no use on a real text.
    QJsonObject whole(const QString &path, const TextJson &text, bool isReview = false) const
    {
        const auto findings = [&](const std::vector<Finding> &list) {
            return arrayOf(list, [&](const Finding &each) { return finding(each, text); });
        };
        const Report::Verdict verdict = m_report.verdict();
        return {
            {"format", 1},
            {"file", path},
            {"sha256", m_report.textHash},
            {"engine", m_report.engine},
            {"secondEngine", textOrNull(m_report.secondEngine)},
            {"verdict", verdict == Report::Verdict::Coherent  ? "coherent"
                        : verdict == Report::Verdict::Defects ? "defects"
                                                              : "undecided"},
            {"agents", count(m_regulation.agents)},
            {"findings", isReview && isBlank(m_regulation) ? QJsonArray() : findings(m_report.findings)},
            {"permissions",
             arrayOf(m_report.permissions,
                     [&](const ClauseAnswer &each) { return answer(each, "possible", !isReview); })},
            {"queries", arrayOf(m_report.queries,
                                [this](const ClauseAnswer &each) { return answer(each, "holds", true); })},
            {"undecided",
             arrayOf(m_report.undecided, [this](const Undecided &each) { return undecided(each); })},
            {"notes", findings(m_report.notes)},
            {"undecidedNotes", clauses(m_report.undecidedNotes)},
            {"remarks", text.remarks(m_report.remarks)},
            {"coverage", text.coverage()},
            {"documents", text.documents()},
            {"unreviewed", count(m_regulation.unreviewed) + count(m_regulation.pending)},
            {"reworded", count(m_regulation.rewordings)},
            {"grainSeconds", m_theory.hasTerms()
                                 ? qint64{m_regulation.calendar.secondsIn({1, m_regulation.calendar.grain()})}
                                 : QJsonValue()},
            {"conversions", QJsonArray::fromStringList(describeConversions(m_regulation.calendar))},
            {"setAside", clauses(m_report.setAside)},
            {"example", m_report.example ? timelines({*m_report.example}).at(0) : QJsonValue()}};
    }

    QJsonObject briefly(const Finding &finding) const
    {
        const Explanation explanation = explain(m_theory, finding);
        return {{"kind", kindName(finding.kind)},
                {"message", explanation.message},
                {"assumes", QJsonArray::fromStringList(explanation.assumes)},
                {"clauses", clauses(finding.clauses)},
                {"action", actionName(finding.action)}};
    }

    QJsonArray timelines(const std::vector<Evidence> &evidence) const
    {
        if (!m_teller)
            m_teller = std::make_unique<Storyteller>(m_theory);
        return arrayOf(m_teller->tell(evidence).endings,
                       [this](const Timeline &each) { return timeline(each); });
    }

    QJsonObject clause(int index) const
    {
        const Clause &written = m_regulation.clauses[index];
        const Heading *article = m_regulation.articleOf(written);
        return {{"label", written.label.text},
                {"line", m_regulation.lineOf(written)},
                {"article", article != nullptr ? article->number : QJsonValue()}};
    }

private:
    QJsonArray clauses(const std::vector<int> &indices) const
    {
        return arrayOf(indices, [this](int index) { return clause(index); });
    }

    QJsonValue actionName(int declaration) const
    {
        return declaration == none ? QJsonValue() : m_regulation.actions[declaration].name.text;
    }

    QJsonValue rolesOf(int agent) const
    {
        return agent == none ? QJsonValue() : arrayOf(m_regulation.agents[agent], [this](int role) {
            return m_regulation.roles[role].text;
        });
    }

    QJsonObject finding(const Finding &finding, const TextJson &text) const
    {
        const Explanation explanation = explain(m_theory, finding);
        return {
            {"kind", kindName(finding.kind)},
            {"severity", finding.kind >= FindingKind::RedundantRule    ? "note"
                         : severityOf(finding.kind) == Severity::Error ? "error"
                                                                       : "warning"},
            {"title", explanation.title},
            {"message", QStringList({explanation.message, explanation.agents, explanation.hint})
                            .join(u' ')
                            .simplified()},
            {"hint", textOrNull(explanation.hint)},
            {"cause", textOrNull(explanation.cause)},
            {"clearedWith", arrayOf(finding.commonMend ? finding.commonMend->findings : std::vector<int>(),
                                    [](int index) { return index + 1; })},
            {"clauses", clauses(finding.clauses)},
            {"passages", text.passages(passagesOf(m_regulation, finding))},
            {"assumes", QJsonArray::fromStringList(explanation.assumes)},
            {"safety", finding.safety},
            {"givesWay", finding.kind == FindingKind::GivesWay ? clause(finding.subject) : QJsonValue()},
            {"impliedBy", clauses(finding.impliedBy)},
            {"action", actionName(finding.action)},
            {"otherAction", actionName(finding.otherAction)},
            {"agents", arrayOf(finding.agents, [this](int agent) { return rolesOf(agent); })},
            {"accepted", finding.accepted ? *finding.accepted : QJsonValue()},
            {"confirmedBy", textOrNull(finding.confirmedBy)},
            {"timelines", timelines(finding.evidence)}};
    }

    QJsonObject answer(const ClauseAnswer &answer, const char *key, bool isTold) const
    {
        QJsonObject object = clause(answer.clause);
        object[QLatin1String(key)] =
            answer.outcome == Outcome::Undecided ? QJsonValue() : answer.outcome == Outcome::Yes;
        if (m_regulation.clauses[answer.clause].kind == ClauseKind::Permission)
            object[u"arises"] = answer.arises;
        object[u"timelines"] = answer.evidence && isTold ? timelines({*answer.evidence}) : QJsonArray();
        return object;
    }

    QJsonObject undecided(const Undecided &undecided) const
    {
        return {{"check", undecided.check},
                {"clauses", clauses(undecided.clauses)},
                {"action", actionName(undecided.action)},
                {"reason", undecided.failure.reason},
                {"message", describeUndecided(m_regulation, undecided)},
                {"disagreement", undecided.failure.disagreement}};
    }

    QJsonObject track(int action, const Track &track) const
    {
        QString phases;
        const int places = m_regulation.actions[m_theory.background.actions[action].declaration].places;
        QJsonArray outputs;
        for (int moment = 0; moment < count(track.phases); ++moment) {
            phases += QLatin1Char(".HF"[static_cast<int>(track.phases[moment])]);
            if (!track.outputs.empty())
                outputs.append(track.outputs[moment] == none
                                   ? QJsonValue()
                                   : m_theory.outputName(action, track.outputs[moment]));
        }
        return {{"name", m_theory.actionName(action)},
                {"agent", rolesOf(m_theory.background.actions[action].agent)},
                {"phases", phases},
                {"outputs", outputs},
                {"amounts", arrayOf(track.amounts, [places](int amount) {
                     return Decimal{amount, places}.value();
                 })}};
    }

    QJsonObject fact(int index, const Behaviour &behaviour) const
    {
        const FactDecl &declared = m_theory.factDeclaration(index);
        const auto found = behaviour.facts.find(index);
        const auto valueOf = [&declared](int value) {
            return declared.kind == FactKind::YesOrNo ? QJsonValue(value != 0)
                   : declared.kind == FactKind::Scale ? QJsonValue(declared.values[value].text)
                                                      : QJsonValue(Decimal{value, declared.places}.value());
        };
        return {{"name", declared.name.text},
                {"agent", rolesOf(m_theory.background.facts[index].agent)},
                {"values",
                 arrayOf(found == behaviour.facts.end() ? std::vector(behaviour.length, declared.minimum)
                                                        : found->second,
                         valueOf)}};
    }

    QJsonObject timeline(const Timeline &shown) const
    {
        QJsonArray actions;
        for (const int action : shown.actions) {
            if (const auto found = shown.behaviour.tracks.find(action); found != shown.behaviour.tracks.end())
                actions.append(track(action, found->second));
        }
        const auto event = [](const Event &each) {
            return QJsonObject{{"moment", each.moment},
                               {"text", each.text},
                               {"repeats", each.repeats},
                               {"shared", each.shared}};
        };
        return {{"caption", shown.caption},
                {"length", shown.behaviour.length},
                {"loopStart", shown.behaviour.loopStart},
                {"actions", actions},
                {"facts", arrayOf(shown.facts, [&](int index) { return fact(index, shown.behaviour); })},
                {"times", m_theory.hasTerms()
                              ? arrayOf(shown.behaviour.times(), [](Grains time) { return qint64{time}; })
                              : QJsonValue()},
                {"events", arrayOf(narrate(m_theory, shown), event)}};
    }

    const Report &m_report;
    const Theory &m_theory;
    const Regulation &m_regulation;
    mutable std::unique_ptr<Storyteller> m_teller;
};

} // namespace

QString jsonOf(const Report &report, const QString &path)
{
    const Regulation &regulation = *report.theory->regulation;
    const std::vector<InputDocument> documents(countOfDocuments(regulation), {path});
    return textOf(JsonFormat(report).whole(path, TextJson(regulation, documents)));
}

QString jsonOfReview(const Report &report, const Input &input)
{
    const TextJson text(*report.theory->regulation, input.documents);
    QJsonObject object = JsonFormat(report).whole(input.documents[0].path, text, true);
    object[u"sentences"] = TextJson(input.draft, input.documents).sentences();
    return textOf(object);
}

QString jsonOf(const Report &report, const Mends &mends)
{
    const JsonFormat format(report);
    QJsonArray findings;
    for (const auto &[index, choices] : mends) {
        QJsonObject finding = format.briefly(report.findings[index]);
        finding[u"number"] = index + 1;
        finding[u"mends"] = arrayOf(choices, [](const Mend &mend) {
            constexpr std::array kinds{"slip", "term", "amount", "priority", "exemption", "removal"};
            return QJsonObject{{"kind", kinds[static_cast<int>(mend.kind)]},
                               {"change", mend.change},
                               {"wording", mend.wording}};
        });
        findings.append(finding);
    }
    return textOf({{"format", 1}, {"sha256", report.textHash}, {"findings", findings}});
}

QString jsonOf(const DraftComparison &comparison)
{
    const Regulation &merged = *comparison.theory->regulation;
    const Report both{.theory = comparison.theory};
    const JsonFormat format(both);
    const auto clause = [&](int index) {
        QJsonObject object = format.clause(index);
        object[u"draft"] = merged.isOfEarlierDraft(merged.clauses[index]) ? "old" : "new";
        object[u"reading"] = readClause(merged, merged.clauses[index]);
        return object;
    };
    const auto changed = [&merged](const ChangedSentence &sentence) {
        const auto side = [&text = legalTextOf(merged)](int at) {
            return at == none
                       ? QJsonValue()
                       : QJsonObject{
                             {"citation", standingAlone(citeProvision(text, text.sentences[at].provision))},
                             {"text", text.wholeSentence(at)}};
        };
        return QJsonObject{{"old", side(sentence.earlier)}, {"new", side(sentence.later)}};
    };
    const auto remark = [](const Remark &each) {
        return QJsonObject{
            {"kind", kindName(each.kind)}, {"subject", each.subject}, {"message", each.message}};
    };
    const auto rule = [&](const RuleChange &change) {
        QJsonObject object = clause(change.clause);
        object[u"counterpart"] = change.counterpart == none ? QJsonValue() : clause(change.counterpart);
        object[u"sentence"] = change.sentence ? changed(*change.sentence) : QJsonValue();
        object[u"undecided"] = textOrNull(change.undecided);
        object[u"timelines"] = change.evidence ? format.timelines({*change.evidence}) : QJsonArray();
        return object;
    };
    const auto declaration = [](const BackgroundChange &change) {
        return QJsonObject{
            {"name", change.name}, {"message", describeChange(change)}, {"matters", change.matters}};
    };
    const auto defects = [](const Report &report, const std::vector<int> &findings) {
        return arrayOf(findings,
                       [&report](int index) { return JsonFormat(report).briefly(report.findings[index]); });
    };
    constexpr std::array verdicts{"same", "different", "undecided"};
    return textOf({{"format", 1},
                   {"verdict", verdicts[static_cast<int>(comparison.verdict())]},
                   {"stricter", arrayOf(comparison.stricter, rule)},
                   {"looser", arrayOf(comparison.looser, rule)},
                   {"permissions", arrayOf(comparison.permissions, clause)},
                   {"background", arrayOf(comparison.background, declaration)},
                   {"defectsCame", defects(comparison.later, comparison.came)},
                   {"defectsWent", defects(comparison.earlier, comparison.went)},
                   {"remarksCame", arrayOf(comparison.remarksCame, remark)},
                   {"remarksWent", arrayOf(comparison.remarksWent, remark)},
                   {"unread", arrayOf(comparison.unread, changed)},
                   {"checkedWhole", comparison.nearest == none && comparison.earlier.undecided.empty() &&
                                        comparison.later.undecided.empty()},
                   {"caveats", QJsonArray::fromStringList(describeCaveats(comparison))}});
}

} // namespace fl::cli
