// The fixed wording of readings. They are in the draft's language, which need not be the program's, and the
// sentence parser has to know them again, so they are no part of the translations.

#pragma once

#include <QString>
#include <array>

namespace fl {

struct Frames {
    // Who
    const char *aPerson, *thePerson, *personConcerned, *someone, *nobody, *thirdParty, *person, *second,
        *forEvery, *forSome, *owned, *quoted;

    // Predicates, as a verb and the rest
    const char *occur, *hold, *beInEffect, *be, *begin, *end, *become, *thereIs, *pay, *give, *have, *receive,
        *undergo;

    // What is compared, and with what
    const char *numberOf, *outcomeOf, *amountOf, *amountFor, *withOutcome, *together, *fromNowOn, *otherThan,
        *lessThan, *atMost, *moreThan, *atLeast, *truth, *falsity, *nothingDue, *impossibleDue;

    // After an act
    const char *within, *lasting, *atOnce, *byEndOf, *untilEndOf, *fromThenOn, *later, *during, *outside,
        *provided, *unless, *withoutHaving, *atThatMoment, *ago, *lately, *again, *oftener, *oneTime,
        *twoTimes, *manyTimes, *inEveryCase;

    // Before a demand
    const char *when, *upon, *forAfter, *forAfterNoun, *always, *once, *ifThen, *soonerOrLater, *everAfter,
        *withinFirst, *forFirst, *byEndFirst, *latelyFirst, *notLatelyFirst, *agoFirst, *notAgoFirst, *until,
        *notUntil, *exactlyWhen, *failingThat, *allOf, *oneOf, *never, *permitted, *released;

    // Whole sentences
    const char *otherwise, *orElse, *can, *canItBe, *ensures, *rulesOut, *excused, *thisPrevails, *prevails,
        *prevail, *givesWay, *thisIsSubject, *exception, *thisDoesNotApply, *doesNotApply, *doNotApply;

    // Citations
    const char *article, *chapter, *provisionOf, *preamble, *wholeText, *nthSentence, *nthPart, *ruleOnLine,
        *rulesOnLines, *permissionOnLine, *questionOnLine, *releaseOnLine, *ofEarlierDraft, *theRest;

    // Legal wording that a mend proposes
    const char *notwithstanding, *appliesInFull, *subjectTo, *isSubjectTo, *articleDoesNotApply, *anyOther,
        *every;

    // Declarations
    const char *party, *parties, *overlap, *canAlsoBe, *isAlways, *act, *actOf, *event, *hasAmount, *outcomes,
        *onlyDuring, *onlyIf, *onceAtMost, *timesAtMost, *jointly, *runs, *runsForEver, *period, *fromWhen,
        *untilWhen, *theStart, *lasts, *recurs, *counter, *rises, *falls, *isSet, *impedes, *circumstance,
        *ranges, *fixed, *means, *excludes, *sequence, *month, *oneAtATime, *accepted, *citedAs,
        *citedByTitle, *documentCalled, *noOrder;

    // What the reader declares
    const char *occasionFor, *dutyStands, *startOfTime, *noticeFor, *figureIn, *numberIn, *any;
    const char *answeredYes, *answeredNo;

    // Links
    const char *sameAs, *wayOf, *kindOf, *caseOf, *oppositeOf;

    /// In the singular and the plural, in the order of `Unit`.
    std::array<std::array<const char *, 2>, 8> units;
    /// An example of each shape of sentence, with what the drafter fills in between square brackets.
    std::array<const char *, 21> shapes;
};

template <typename... Parts>
QString filled(const char *frame, const Parts &...parts)
{
    return QString::fromUtf8(frame).arg(parts...);
}

} // namespace fl
