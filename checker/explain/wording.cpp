// Each function gives whole sentences or a label, so that no translation is pieced together.

#include "checker/explain/wording.h"

#include "model/prose/citation.h"
#include "model/prose/reading.h"
#include "model/tr.h"
#include <span>

namespace fl {

QString titleOf(FindingKind kind)
{
    switch (kind) {
    case FindingKind::UnrealizableBackground:
        return Tr::tr("Nothing can happen");
    case FindingKind::DeadAction:
        return Tr::tr("Something that can never happen");
    case FindingKind::NoLegalBehaviour:
        return Tr::tr("No legal behaviour");
    case FindingKind::ContradictingObligations:
        return Tr::tr("Contradicting obligations");
    case FindingKind::VacuousRule:
        return Tr::tr("A rule that binds nobody");
    case FindingKind::ConflictingReparations:
        return Tr::tr("Conflicting reparations");
    case FindingKind::ForbiddenReparation:
        return Tr::tr("A reparation that cannot be made");
    case FindingKind::PlainAndRepaired:
        return Tr::tr("Barred both with and without a reparation");
    case FindingKind::SituationalConflict:
        return Tr::tr("A situation with no legal way out");
    case FindingKind::BlockedDuty:
        return Tr::tr("A duty that another rule can block");
    case FindingKind::PenalisedPermission:
        return Tr::tr("Permitted, yet penalised");
    case FindingKind::CurtailedPermission:
        return Tr::tr("Permitted by one clause, and barred by another");
    case FindingKind::ReleasedDuty:
        return Tr::tr("Demanded by one clause, and waived by another");
    case FindingKind::DifferingFigures:
        return Tr::tr("Two figures for one thing");
    case FindingKind::NoLawfulWay:
        return Tr::tr("An act that can never lawfully be done");
    case FindingKind::UnmarkedException:
        return Tr::tr("An exception that is not marked as one");
    case FindingKind::GivesWay:
        return Tr::tr("A provision that gives way");
    case FindingKind::RedundantRule:
        return Tr::tr("A rule that adds nothing");
    case FindingKind::SimilarActions:
        return Tr::tr("Two names for what looks like one act");
    case FindingKind::ImpossiblePermission:
        break;
    }
    return Tr::tr("A permission that cannot be used");
}

QString severityName(Severity severity)
{
    return severity == Severity::Error ? Tr::tr("Error") : Tr::tr("Warning");
}

QString captionOf(const Theory &theory, const Evidence &evidence)
{
    const Regulation &regulation = *theory.regulation;
    if (evidence.shows == Evidence::Shows::LegalBehaviour)
        return evidence.concerned.empty()      ? Tr::tr("A legal behaviour")
               : evidence.concerned.size() > 3 ? Tr::tr("A legal behaviour in which rules come into play")
                                               : Tr::tr("A legal behaviour that brings %1 into play")
                                                     .arg(cite(regulation, evidence.concerned));
    const QString cited = cite(regulation, evidence.clause);
    if (evidence.shows == Evidence::Shows::PermissionUsed)
        return inGoodStyle((evidence.concerned.size() > 1 ? Tr::tr("Using %1, at a price")
                                                          : Tr::tr("A legal behaviour that uses %1"))
                               .arg(cited));
    if (evidence.shows == Evidence::Shows::QuestionSettled)
        return Tr::tr("A legal behaviour that answers %1").arg(cited);
    if (evidence.shows == Evidence::Shows::OtherDraftOnly)
        return regulation.isOfEarlierDraft(regulation.clauses[evidence.clause])
                   ? Tr::tr("Ruled out before, and lawful now")
                   : Tr::tr("Lawful before, and ruled out now");
    std::vector<int> obeyed = evidence.concerned;
    std::erase_if(obeyed, [&](int clause) { return (*evidence.rules)[clause] == Force::Off; });
    std::vector<int> reliedOn = evidence.concerned;
    std::erase_if(reliedOn, [&](int clause) { return regulation.clauses[clause].kind == ClauseKind::Rule; });
    if (obeyed.empty() && !reliedOn.empty())
        return Tr::tr("Relying on %1 and breaking %2").arg(cite(regulation, reliedOn), cited);
    return obeyed.empty() ? Tr::tr("Leaving out %1").arg(cited)
                          : Tr::tr("Obeying %1 and breaking %2").arg(cite(regulation, obeyed), cited);
}

QString describeAnswer(const Regulation &regulation, const ClauseAnswer &answer)
{
    if (answer.outcome == Outcome::Undecided)
        return Tr::tr("Undecided");
    if (regulation.clauses[answer.clause].kind == ClauseKind::Question)
        return answer.outcome == Outcome::Yes ? Tr::tr("Yes") : Tr::tr("No");
    if (!answer.arises)
        return Tr::tr("Its occasion never arises");
    return answer.outcome == Outcome::Yes ? Tr::tr("Can be used") : Tr::tr("Cannot be used");
}

QString describeSubject(const Regulation &regulation, const Undecided &undecided)
{
    const QString about = undecided.action != none
                              ? quotedWords(regulation, SymbolKind::Action, undecided.action)
                          : undecided.clauses.empty() ? Tr::tr("the declarations")
                                                      : cite(regulation, undecided.clauses);
    for (int kind = 0; kind <= static_cast<int>(FindingKind::RedundantRule); ++kind) {
        if (kindName(static_cast<FindingKind>(kind)) == undecided.check)
            return Tr::tr("The check “%1” is undecided for %2.")
                .arg(titleOf(static_cast<FindingKind>(kind)), about);
    }
    return (undecided.check == u"query"
                ? Tr::tr("The answer to %1 is undecided.")
                : Tr::tr("It is undecided whether %1 is really needed in a finding that names it."))
        .arg(about);
}

QString describeUndecided(const Regulation &regulation, const Undecided &undecided)
{
    return describeSubject(regulation, undecided) + u' ' + undecided.failure.reason;
}

QString describeSetAside(const Report &report)
{
    if (report.setAside.empty())
        return {};
    return Tr::tr("So that one contradiction hides nothing else, the later checks and answers leave out %1.")
        .arg(cite(*report.theory->regulation, report.setAside));
}

QString describeUndecidedNotes(const Report &report)
{
    if (report.undecidedNotes.empty())
        return {};
    return Tr::tr("It could not be decided whether the other rules imply %1.")
        .arg(cite(*report.theory->regulation, report.undecidedNotes));
}

QString describeFolded(const Regulation &regulation,
                       const std::vector<std::pair<int, const Finding *>> &numbered)
{
    QStringList folded;
    for (const auto &[number, finding] : std::span(numbered).subspan(1)) {
        std::vector<int> own = finding->clauses;
        std::erase(own, finding->commonMend->clause);
        folded += QStringLiteral("%1 (%2)").arg(
            QString::number(number), own.empty() && finding->action != none
                                         ? quotedWords(regulation, SymbolKind::Action, finding->action)
                                         : cite(regulation, own.empty() ? finding->clauses : own));
    }
    return Tr::tr("Folded under finding %1: findings %2.")
        .arg(QString::number(numbered[0].first), joinWithAnd(folded));
}

QString describeNoMend()
{
    return Tr::tr("No single edit was found that removes this finding without adding another.");
}

} // namespace fl
