// What an amendment changes, as plain values.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// A sentence that was reworded, added or deleted. Each side is a sentence of `DraftComparison::theory`, or
/// `none`.
struct ChangedSentence {
    int earlier = none;
    int later = none;
    /// Each side holds a norm, and was read whole.
    bool isRead = false;
};

/// A rule that the other draft's rules do not imply, or may not.
struct RuleChange {
    /// In `DraftComparison::theory`.
    int clause = none;
    /// The clause of the other draft that has its label and differs from it, or `none`.
    int counterpart = none;
    /// What the other draft allows and this rule does not. Nothing if it is undecided, and then the reason.
    std::optional<Evidence> evidence{};
    QString undecided{};
    /// Where two texts are compared: the sentence that it was read from.
    std::optional<ChangedSentence> sentence{};
};

struct BackgroundChange {
    /// The declared name, or `roles`, `timing`, `month`, `dialect`, `sequence`, `exclusion`, `link`,
    /// `release`, `every-case`, `priority` or `step`.
    QString name{};
    /// Empty unless an element is meant.
    QString words{};
    /// The declaration's reading in each draft, or nothing where it has none.
    std::optional<QString> earlier{};
    std::optional<QString> later{};
    /// It changes what can happen to things that both drafts have.
    bool matters = false;
    /// The element in `DraftComparison::theory`, if one is meant.
    SymbolKind kind = SymbolKind::Action;
    int declaration = none;
};

struct DraftComparison {
    /// Of both drafts laid together.
    std::shared_ptr<const Theory> theory{};
    QString engine{};
    /// Rules of the later draft, and rules of the earlier one.
    std::vector<RuleChange> stricter{};
    std::vector<RuleChange> looser{};
    /// Permissions that only one draft has. They rule nothing out, so they have no bearing on the verdict.
    std::vector<int> permissions{};
    std::vector<BackgroundChange> background{};
    /// The numbers of the new draft's articles whose legal text the earlier draft lacks, and whose clauses
    /// are unchanged.
    QStringList reworded{};
    /// The draft's rules cannot all be obeyed, and so imply every rule. If that is so of both, they allow the
    /// same, and the
    /// changes listed are those that remain once the contradictions are set aside.
    bool earlierAllowsNothing = false;
    bool laterAllowsNothing = false;

    /// The checks of each draft, with no theory if none was needed or asked for; and their findings that the
    /// other lacks.
    Report earlier{};
    Report later{};
    std::vector<int> went{};
    std::vector<int> came{};
    /// Where only the clauses nearest to the changes were checked for defects: how many, of the later
    /// draft's.
    int nearest = none;

    /// Two texts were compared, each as a machine reads it. Only then is there any of what follows.
    bool isOfTexts = false;
    /// The changes in the text that nothing above accounts for.
    std::vector<ChangedSentence> unread{};
    std::vector<Remark> remarksCame{};
    std::vector<Remark> remarksWent{};

    enum class Verdict { Same, Different, Undecided };
    Verdict verdict() const;
    bool bothAllowNothing() const { return earlierAllowsNothing && laterAllowsNothing; }
};

} // namespace fl
