// Words each kind of change, and the verdict. To the reader the two drafts are "earlier" and "new".

#include "checker/explain/comparison_wording.h"

#include "checker/explain/explanation.h"
#include "checker/explain/passages.h"
#include "checker/explain/verdict_wording.h"
#include "model/import/update/word_changes.h"
#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl {

namespace {

int decided(const std::vector<RuleChange> &changes)
{
    return static_cast<int>(
        std::ranges::count_if(changes, [](const RuleChange &change) { return change.evidence.has_value(); }));
}

QString rules(int number)
{
    return number == 1 ? Tr::tr("1 rule") : Tr::tr("%1 rules").arg(number);
}

QString describeRules(const DraftComparison &comparison)
{
    const int stricter = decided(comparison.stricter);
    const int looser = decided(comparison.looser);
    if (stricter > 0 && looser > 0)
        return Tr::tr("The new draft is stricter in %1, and looser in %2.")
            .arg(rules(stricter), rules(looser));
    if (stricter + looser > 0)
        return (stricter > 0 ? Tr::tr("The new draft is stricter in %1.")
                             : Tr::tr("The new draft is looser in %1."))
            .arg(rules(stricter + looser));
    if (comparison.isOfTexts)
        return !comparison.permissions.empty()
                   ? Tr::tr("The new version differs in what may be done, or need not be.")
               : comparison.unread.empty() ? Tr::tr("No sentence has changed, other than by renumbering.")
                                           : QString();
    if (comparison.verdict() != DraftComparison::Verdict::Different)
        return comparison.verdict() == DraftComparison::Verdict::Same
                   ? Tr::tr("The two drafts allow the same behaviours.")
                   : QString();
    const auto differIn = [&comparison](const char *name) {
        return std::ranges::any_of(comparison.background, [name](const BackgroundChange &change) {
            return change.matters && change.words.isEmpty() && change.name == QLatin1String(name);
        });
    };
    if (differIn("link"))
        return Tr::tr("The rules read the same, but their names are linked differently, which may change "
                      "what they cover.");
    if (differIn("release"))
        return Tr::tr("The rules come to the same, but the drafts differ in what need not be done.");
    if (differIn("priority"))
        return Tr::tr("The rules come to the same, but the drafts differ in which clause prevails.");
    if (differIn("every-case"))
        return Tr::tr("The rules come to the same, but the drafts differ in what holds in every case.");
    return Tr::tr("The rules come to the same, but the declarations differ in what can happen.");
}

} // namespace

QString describeVerdict(const DraftComparison &comparison)
{
    QStringList sentences{describeRules(comparison)};
    if (comparison.bothAllowNothing()) {
        if (comparison.stricter.empty() && comparison.looser.empty())
            sentences.clear();
        sentences.prepend(Tr::tr("Neither draft can be obeyed at all."));
    }
    if (const int open = count(comparison.stricter) + count(comparison.looser) -
                         decided(comparison.stricter) - decided(comparison.looser);
        open > 0)
        sentences += Tr::tr("For %1 it is undecided whether anything changes.").arg(rules(open));
    if (const int came = count(comparison.came) + count(comparison.remarksCame); came > 0)
        sentences += came == 1 ? Tr::tr("It brings 1 defect.") : Tr::tr("It brings %1 defects.").arg(came);
    if (const int went = count(comparison.went) + count(comparison.remarksWent); went > 0)
        sentences += went == 1 ? Tr::tr("It removes 1 defect.") : Tr::tr("It removes %1 defects.").arg(went);
    if (!comparison.unread.empty())
        sentences +=
            comparison.unread.size() == 1
                ? Tr::tr("1 changed sentence must be compared by eye.")
                : Tr::tr("%1 changed sentences must be compared by eye.").arg(count(comparison.unread));
    return sentences.join(u' ').trimmed();
}

QStringList describeCaveats(const DraftComparison &comparison)
{
    if (comparison.isOfTexts)
        return {Tr::tr("Both versions were read by machine. A changed sentence that this reading does not "
                       "account for is listed apart. Headings are not compared.")};
    QStringList caveats;
    if (comparison.bothAllowNothing())
        caveats += Tr::tr("Each draft has rules that contradict each other outright. The rest were compared "
                          "without those.");
    else if (comparison.earlierAllowsNothing)
        caveats += Tr::tr("The earlier draft cannot be obeyed at all, so nothing can be stricter than it.");
    else if (comparison.laterAllowsNothing)
        caveats += Tr::tr(
            "The new draft cannot be obeyed at all, so it allows nothing that the earlier one did not.");
    const Regulation &merged = *comparison.theory->regulation;
    if (!merged.unreviewed.empty() || !merged.pending.empty() || !merged.rewordings.empty())
        caveats += Tr::tr("Some sentences are not reviewed yet, or were not understood, so they may not say "
                          "what the legal text says.");
    if (!comparison.reworded.isEmpty())
        caveats += Tr::tr("The legal text of these articles is new or reworded, and their clauses are "
                          "unchanged. See that they still agree: %1.")
                       .arg(joinWithAnd(comparison.reworded));
    return caveats;
}

std::vector<std::pair<QString, const std::vector<RuleChange> *>> sectionsOf(const DraftComparison &comparison)
{
    return {{Tr::tr("Newly forbidden or demanded"), &comparison.stricter},
            {Tr::tr("Newly allowed"), &comparison.looser}};
}

QStringList describeChange(const Regulation &merged, const RuleChange &change)
{
    const bool isEarlier = merged.isOfEarlierDraft(merged.clauses[change.clause]);
    const int before = isEarlier ? change.clause : change.counterpart;
    const int now = isEarlier ? change.counterpart : change.clause;
    QStringList lines;
    if (change.sentence) {
        lines = describeChange(merged, *change.sentence);
        lines += (isEarlier ? Tr::tr("It was read as: %1") : Tr::tr("Read as: %1"))
                     .arg(readOwnWords(merged, merged.clauses[change.clause]));
    }
    if (before != none && !change.sentence)
        lines += Tr::tr("Before: %1").arg(readClause(merged, merged.clauses[before]));
    if (now != none && !change.sentence)
        lines += Tr::tr("Now: %1").arg(readClause(merged, merged.clauses[now]));
    if (!change.evidence)
        lines += Tr::tr("Undecided: this may or may not be a change. %1").arg(change.undecided);
    return lines;
}

QString citeChanged(const Regulation &merged, const ChangedSentence &sentence)
{
    const LegalText &text = legalTextOf(merged);
    const QString cited = citeProvision(
        text, text.sentences[sentence.later == none ? sentence.earlier : sentence.later].provision);
    return standingAlone(
        sentence.later == none ? filled(idiomOf(interfaceLanguage()).frames().ofEarlierDraft, cited) : cited);
}

QStringList describeChange(const Regulation &merged, const ChangedSentence &sentence)
{
    const LegalText &text = legalTextOf(merged);
    if (sentence.earlier == none)
        return {Tr::tr("Added: “%1”").arg(text.wholeSentence(sentence.later))};
    const QString earlier = text.wholeSentence(sentence.earlier);
    if (sentence.later == none)
        return {Tr::tr("Deleted: “%1”").arg(earlier)};
    const QString later = text.wholeSentence(sentence.later);
    return {Tr::tr("“%1”").arg(later), describeChanges(earlier, later)};
}

QString titleOfUnread()
{
    return Tr::tr("Changed sentences to compare by eye");
}

std::vector<WordedDefect> defectsOf(const DraftComparison &comparison, bool came)
{
    const Report &report = came ? comparison.later : comparison.earlier;
    std::vector<WordedDefect> defects;
    for (const int index : came ? comparison.came : comparison.went) {
        const Explanation words = explain(*report.theory, report.findings[index]);
        defects.push_back({words.title, kindName(report.findings[index].kind),
                           (QStringList(words.message) + words.assumes).join(u' ')});
    }
    for (const Remark &remark : came ? comparison.remarksCame : comparison.remarksWent)
        defects.push_back({titleOf(remark.kind), kindName(remark.kind), remark.message});
    return defects;
}

QString describePermission(const Regulation &merged, int clause)
{
    return (merged.isOfEarlierDraft(merged.clauses[clause]) ? Tr::tr("Gone. It stood in %1: %2")
                                                            : Tr::tr("New, in %1: %2"))
        .arg(cite(merged, clause), readClause(merged, merged.clauses[clause]));
}

QString describeChange(const BackgroundChange &change)
{
    QStringList sentences;
    if (!change.words.isEmpty())
        sentences += (!change.earlier ? Tr::tr("“%1” is new.")
                      : !change.later ? Tr::tr("“%1” is gone.")
                                      : Tr::tr("“%1” is declared differently."))
                         .arg(capitalized(change.words));
    const QString earlier = change.earlier.value_or(QString());
    const QString later = change.later.value_or(QString());
    if (!earlier.isEmpty())
        sentences +=
            (change.later || !change.words.isEmpty() ? Tr::tr("Before: %1") : Tr::tr("No longer: %1"))
                .arg(earlier);
    if (!later.isEmpty())
        sentences += Tr::tr("Now: %1").arg(later);
    return sentences.join(u' ');
}

QString describeBackgroundUsed()
{
    return Tr::tr("The rules were compared under the new draft's declarations, together with what only the "
                  "earlier draft declares.");
}

QString describeDefectSearch(const DraftComparison &comparison)
{
    QStringList sentences;
    if (comparison.nearest != none)
        sentences += Tr::tr("Defects were looked for in the %1 clauses nearest to the changes. Only a check "
                            "of the whole draft shows that there is no other.")
                         .arg(comparison.nearest);
    if (!comparison.earlier.undecided.empty() || !comparison.later.undecided.empty())
        sentences += Tr::tr("Some checks are undecided, so a defect may have come or gone unseen.");
    else if (comparison.came.empty() && comparison.went.empty() && comparison.remarksCame.empty() &&
             comparison.remarksWent.empty())
        sentences.prepend(Tr::tr("No defect came or went."));
    return sentences.join(u' ');
}

QString briefOf(const DraftComparison &comparison)
{
    if (comparison.bothAllowNothing())
        return QStringLiteral("same\n");
    QByteArrayList lines;
    for (const auto &[head, changes] :
         {std::pair("stricter ", &comparison.stricter), std::pair("looser ", &comparison.looser)}) {
        for (const RuleChange &change : *changes)
            lines += (change.evidence ? "" : "undecided ") + QByteArray(head) +
                     comparison.theory->regulation->clauses[change.clause].label.text.toUtf8();
    }
    for (const BackgroundChange &change :
         lines.isEmpty() ? comparison.background : std::vector<BackgroundChange>()) {
        if (change.matters)
            lines += "background " + change.name.toUtf8();
    }
    for (const int clause : comparison.isOfTexts ? comparison.permissions : std::vector<int>())
        lines += "permission " + comparison.theory->regulation->clauses[clause].label.text.toUtf8();
    if (!comparison.unread.empty())
        lines += "unread " + QByteArray::number(count(comparison.unread));
    std::sort(lines.begin(), lines.end());
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    return QString::fromUtf8((lines.isEmpty() ? "same" : lines.join('\n')) + '\n');
}

} // namespace fl
