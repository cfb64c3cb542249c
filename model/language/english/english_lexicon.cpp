// A verb with `+` doubles its last letter, and an irregular one is followed by its past and its participle.

#include "model/language/english/english_lexicon.h"

#include "model/language/english/english_frames.h"

namespace fl {

namespace {

const char *const englishVerbs =
    "abandon abide abolish absent abstain accept access accompany account accredit acknowledge acquire act "
    "add address adhere adjourn adjust administer admit+ adopt advertise advise affect affix agree alert "
    "allocate allow alter amend analyse announce annul+ answer apologise appeal appear apply appoint approve "
    "archive arise:arose:arisen arrange arrest arrive ask assess assign assist assume attach attend audit "
    "authorise authorize avoid award ban+ bar+ be:was:been bear:bore:borne become:became:become "
    "begin+:began:begun believe belong bid+:bid:bid bill bind:bound:bound block board book borrow breach "
    "break:broke:broken bring:brought:brought build:built:built burn buy:bought:bought calculate call camp "
    "cancel+ carry cast:cast:cast cause cease certify challenge change charge cheat check "
    "choose:chose:chosen circulate claim classify clean clear close collate collect come:came:come commence "
    "comment commit+ communicate compel+ compensate compete compile complain complete comply comprise "
    "conceal concern conclude conduct confer+ confirm confiscate connect consent consider consist constitute "
    "construct consult consume contact contain contest continue contract contribute control+ convene convert "
    "convey cook cooperate copy correct count cover create credit cross cure cut+:cut:cut damage "
    "deal:dealt:dealt decide declare decline deduct deem default defend defer+ define delay delegate delete "
    "deliver demand demolish demonstrate deny depart depend deposit describe designate destroy detain detect "
    "determine develop die dig+:dug:dug direct disable discharge discipline disclose disconnect discover "
    "discriminate discuss dismiss display dispose dispute distribute disturb divide do:did:done document "
    "donate download draft draw:drew:drawn drink:drank:drunk drive:drove:driven drop+ dump earn "
    "eat:ate:eaten effect elapse elect employ enable enact encourage encrypt end enforce engage enrol+ "
    "enroll ensure enter erase erect establish evacuate evaluate evict examine exceed exchange exclude "
    "execute exempt exercise exist exit expel+ expire explain export expose extend facilitate fail "
    "fall:fell:fallen feed:fed:fed file fill film find:found:found fine finish fish fit+ fix fly:flew:flown "
    "follow forbid+:forbade:forbidden forfeit forward freeze:froze:frozen fulfil+ fund furnish gather "
    "get+:got:got give:gave:given go:went:gone govern graduate grant guarantee hand handle hang:hung:hung "
    "happen harass harm have:had:had hear:heard:heard help hire hold:held:held host hunt identify implement "
    "import impose improve include increase incur+ indemnify indicate inform infringe initiate injure "
    "inspect install instruct insure intend interfere interrupt intervene interview introduce invest "
    "investigate invite invoice involve issue join justify keep:kept:kept kill know:knew:known label+ lack "
    "land lapse launch lay:laid:laid lead:led:led learn lease leave:left:left lend:lent:lent let+:let:let "
    "levy license lift light:lit:lit limit list litter live load lock lodge log+ lose:lost:lost lower "
    "maintain make:made:made manage mark marry mean:meant:meant measure meet:met:met modify monitor move "
    "name need negotiate nominate note notify obey object observe obstruct obtain occupy occur+ offer omit+ "
    "open operate oppose order organise organize owe own paint park participate pass pay:paid:paid perform "
    "permit+ photograph pick place plan+ plant play pledge post postpone preclude prejudice prepare "
    "prescribe present preserve preside prevail prevent print proceed process procure produce prohibit "
    "promote propose prosecute protect prove provide publish punish purchase pursue put+:put:put "
    "quit+:quit:quit raise ratify reach read:read:read recall receive recognise recognize recommend record "
    "recover recruit rectify recycle redeem reduce refer+ refund refuse register regulate reimburse "
    "reinstate reject relate release relocate rely remain remedy remind remit+ remove render renew rent "
    "reopen repair repay:repaid:repaid repeal replace reply report represent reproduce request require "
    "rescind resell:resold:resold reserve reside resign resolve respect respond restore restrict result "
    "resume retain retire return reveal review revise revoke ride:rode:ridden ring:rang:rung run+:ran:run "
    "sanction save say:said:said schedule search secure see:saw:seen seek:sought:sought seem seize select "
    "sell:sold:sold send:sent:sent serve set+:set:set settle share ship+ show:showed:shown shut+:shut:shut "
    "sign sit+:sat:sat sleep:slept:slept smoke solicit sound speak:spoke:spoken specify speed:sped:sped "
    "spend:spent:spent stand:stood:stood start state stay steal:stole:stolen stop+ store "
    "strike:struck:struck study subcontract sublease sublet+:sublet:sublet sublicense submit+ subscribe sue "
    "suffer suggest summon supervise supply support surrender survive suspend swim+:swam:swum "
    "take:took:taken teach:taught:taught tell:told:told terminate test testify throw:threw:thrown tow trade "
    "train transfer+ transmit+ transport travel+ treat try turn undergo:underwent:undergone "
    "undertake:undertook:undertaken unload update upload use vacate validate vary verify violate visit vote "
    "wait waive walk warn wash watch water wear:wore:worn win+:won:won wish withdraw:withdrew:withdrawn "
    "withhold:withheld:withheld work write:wrote:written";

const char *const englishDerivations =
    "payment=pay repayment=repay receipt=receive delivery=deliver notification=notify submission=submit "
    "entry=enter sale=sell decision=decide disclosure=disclose closure=close erasure=erase departure=depart "
    "signature=sign application=apply complaint=complain response=respond reply=answer suspension=suspend "
    "extension=extend admission=admit transmission=transmit publication=publish registration=register "
    "revocation=revoke rectification=rectify verification=verify modification=modify certification=certify "
    "expiry=expire discovery=discover recovery=recover loss=lose death=die failure=fail destruction=destroy "
    "reduction=reduce expulsion=expel resolution=resolve storage=store maintenance=maintain seizure=seize "
    "forfeiture=forfeit licence=license beginning=begin start=begin commencement=begin lodge=submit "
    "file=submit refund=reimburse sublease=sublet written=write";

const auto englishCues = std::to_array<CueTable::Row>({
    {Cue::Must,
     "must|shall|will|(has/have/ought) to|(is/are/shall be/will be) (required/obliged/obligated/bound) "
     "to|(is/are) to|(agrees/agree/undertakes/undertake/covenants) to|(has/have/shall have) (the/a/an) "
     "(duty/obligation) to|(is/are/shall be) under (a/an) (duty/obligation) to|(is/are/shall be) responsible "
     "for"},
    {Cue::MustNot,
     "(must/shall/may/will/can) (not/never)|cannot|(shall/must/may) (at no time/in no case/in no event/under "
     "no circumstances)|(shall/must/may) neither|(is/are/shall be) (prohibited/forbidden/barred/banned) "
     "(from/to)|(is/are) not (permitted/allowed/entitled/authorised/authorized) to|(shall/will) not be "
     "(permitted/allowed/entitled/authorised/authorized) to|(shall/must/will) (refrain/abstain) "
     "from|(agrees/agree/undertakes/undertake) not to|(is/are) not to|(has/have/shall have) no right to"},
    {Cue::May,
     "may|can|(is/are/shall be/will be) (entitled/permitted/allowed/free/authorised/authorized/empowered) "
     "to|(has/have/shall have/will have) (the/a) (right/power/option) to"},
    {Cue::NeedNot,
     "need not|(does/do) not (have/need) to|(is/are) not (required/obliged/obligated/bound) to|(shall/will) "
     "not be (required/obliged/obligated/bound) to|(is/are/shall be) (exempt/exempted/excused/released) "
     "from|(has/have) no (duty/obligation) to|(is/are/shall be) under no (duty/obligation) to"},
    {Cue::ItIsProhibited, "it (is/shall be) [strictly] (prohibited/forbidden/unlawful/illegal/an offence/an "
                          "offense/not permitted/not allowed)"},
    {Cue::ItIsPermitted, "it (is/shall be) (permitted/allowed/lawful)"},
    {Cue::ItIsRequired, "it (is/shall be) (compulsory/mandatory/obligatory)"},
    {Cue::IsProhibited, "(is/are/shall be) [strictly] (prohibited/forbidden/banned)|(is/are) not "
                        "(permitted/allowed)|shall not be (permitted/allowed)"},
    {Cue::IsPermitted, "(is/are/shall be) (permitted/allowed)"},
    {Cue::Never, "never|(in no case/in no event/at no time/under no circumstances)"},
    {Cue::Can, "can|may"},
    {Cue::If, "if|when|where|whenever|while|once|as soon as|in the event that|provided that|on condition "
              "that|(as/so) long as|each time [that]|in cases where|if and when|should"},
    {Cue::Unless, "unless|(except/save) (if/when/where)|unless and until"},
    {Cue::Except, "except|save|other than"},
    {Cue::Only, "only|solely|exclusively"},
    {Cue::Upon, "upon|after|following|as from"},
    {Cue::WeakUpon, "on|at"},
    {Cue::InCaseOf, "in the event of|in [the] case of|in cases of"},
    {Cue::During, "during|throughout|for the duration of|in the course of|in times of"},
    {Cue::Outside, "outside [of]|out of"},
    {Cue::Without, "without [first]"},
    {Cue::With, "with"},
    {Cue::Before, "before|until|till|prior to|in advance of"},
    {Cue::Within, "within [a period of/a term of/a maximum of/the next/the following/the first]|(no/not) "
                  "(later/more) than|at the latest (within/by)|by no later than|in no more than"},
    {Cue::NotBefore, "[no/not] (earlier/sooner) than|[not] (before/until) [at least/the expiry of/the end "
                     "of/the lapse of]|[not] less than|not within"},
    {Cue::LaterThan, "later than|more than"},
    {Cue::For, "for [a period of/the first/the next/the following/at least]|during [the first/a period "
               "of/the period of/the]|in the [first]"},
    {Cue::AtLeast, "at least|(no/not) less than|a minimum of"},
    {Cue::Since,
     "[have passed/have elapsed/has passed/has elapsed] (after/of/from/following/since) [the date of/the day "
     "of/the time of/the date on which/the day on which/when]|starting (from/on/with)|counted from"},
    {Cue::Afterwards, "afterwards|thereafter|later|thereof|after that|of that|of doing so"},
    {Cue::Earlier, "before|earlier|beforehand|previously|in advance|ago"},
    {Cue::InTheLast, "(in/within/during) the (last/past/previous/preceding)"},
    {Cue::AtOnce, "at once|immediately|forthwith|at the same time"},
    {Cue::Soon,
     "promptly|without [undue/unreasonable] delay|as soon as [reasonably] (possible/practicable)|within a "
     "reasonable (time/period)|in due course|then or later|at any time|from time to time"},
    {Cue::AtThatMoment, "at that moment"},
    {Cue::ByEndOf, "(by/before/no later than) the end of"},
    {Cue::UntilEndOf, "(until/till) the end of"},
    {Cue::FromThenOn, "from then on|ever again|thereafter"},
    {Cue::Times, "times|time"},
    {Cue::OneTime, "once"},
    {Cue::TwoTimes, "twice"},
    {Cue::Per, "(in/within) [any/any period of/a period of]|per|every|each"},
    {Cue::InEveryCase, "in every case|in all cases|without exception"},
    {Cue::Otherwise,
     "otherwise|or else|failing (which/that/this)|in default [thereof/of which]|if not|(in case of/in the "
     "event of/on/upon) [a/any] (breach/default/non-compliance/failure/non-payment/late "
     "payment/violation/delay/infringement) [to do so/to comply]|[any/a] (failure to do so/failure to "
     "comply/breach/violation/contravention/infringement/non-compliance) [of this article/with this "
     "article/of this rule/of this prohibition/of this section/of this clause]"},
    {Cue::DoesSo,
     "(does/do) so|(fails/fail/neglects/omits) to (do so/comply)|(does/do) not [do so/comply]|(is/are) "
     "late|defaults|(breaches/breach/contravenes/contravene/violates/violate/infringes/infringe) this "
     "(article/rule/prohibition/section/clause/duty/obligation/provision)"},
    {Cue::FailsTo, "(fails/fail/neglects/omits) to|(does/do) not"},
    {Cue::Breaches, "(breaches/breach/contravenes/contravene/violates/violate/infringes/infringe)|(fails/"
                    "fail) to comply with"},
    {Cue::OnPainOf, "(on/under) (pain/penalty) of"},
    {Cue::IsLiableTo, "(is/are/shall be/will be) (liable (to/for)/punishable (by/with)/punished "
                      "(by/with)/subject to)|(incurs/shall incur/will incur)"},
    {Cue::This, "this [article/rule/section/clause/provision]"},
    {Cue::Notwithstanding,
     "notwithstanding [the provisions of/anything in/anything to the contrary in]|despite|regardless of|by "
     "way of (derogation from/exception to)|as an exception to|in spite of"},
    {Cue::SubjectTo, "subject to [the provisions of]|without prejudice to|(except/save) as [otherwise] "
                     "(provided/permitted/required/set out) (in/by/under)|unless otherwise "
                     "(provided/provided for/specified/stated/agreed) [in/by]"},
    {Cue::TheForegoing, "the (foregoing/above)|the (preceding/previous) (paragraph/sentence/article)"},
    {Cue::However, "however|nevertheless|nonetheless|exceptionally"},
    {Cue::Prevails, "[shall] (prevails/prevail) over|[shall] (takes/take) (precedence/priority) over|[shall] "
                    "(overrides/override)"},
    {Cue::DoesNotApply, "(does/do/shall/will) not apply"},
    {Cue::IsExceptionTo, "is an exception to"},
    {Cue::IsSubjectTo, "(is/are) subject to|(gives/give) way to"},
    {Cue::TheRest, "the rest of (the/this) (draft/agreement/contract/regulation/text)|the rest"},
    {Cue::RunsFrom, "(runs/run/lasts/extends) from [when]|(means/is) the (period/time) [running] from "
                    "[when]|shall (run/last) from|(begins/starts/commences) (on/with/when/upon/at)"},
    {Cue::RunsUntil, "until|to|till|and (ends/expires/terminates) (on/with/when/upon/at)"},
    {Cue::Lasts, "[it] (lasts/shall last) [for]"},
    {Cue::Recurs, "it comes round again and again"},
    {Cue::PartiesAre, "the parties are|the only party is"},
    {Cue::IsSameAs, "(is/are) the same as"},
    {Cue::IsKindOf, "(is/are) a (way/kind/case/form/type) of|(counts/count) as"},
    {Cue::IsOppositeOf, "(is/are) the opposite of"},
    {Cue::Exceed, "exceed|be (more/greater/higher) than"},
    {Cue::MoreThan, "more than|(greater/higher) than|exceeding|in excess of|above|over|(that/which) exceeds"},
    {Cue::LessThan, "less than|lower than|below|under"},
    {Cue::AtMost, "at most|(no/not) more than|not exceeding|up to|a maximum of"},
    {Cue::OtherThan, "other than"},
    {Cue::And, "and|as well as"},
    {Cue::Or, "or|nor|and/or"},
    {Cue::But, "but"},
    {Cue::Aside,
     "including|in particular|such as|pursuant to|in accordance with|according to|for the "
     "(purpose/purposes/avoidance) of|in order to|with a view to|taking (into account/account of)|having "
     "regard to|as the case may be|[as] referred to in|(where/if/as/when) "
     "(appropriate/applicable/necessary/relevant/possible/feasible)|by (means/way) of|inter alia|in "
     "(that/such a/this) case|in such cases|for example|in this (by-law/regulation/act/agreement/law)"},
    {Cue::Adverb, "also|then|always|further|furthermore|moreover|likewise|additionally|in "
                  "addition|first|either|both|duly|reasonably|accordingly|in any (case/event)|at all "
                  "times|already|previously|expressly|hereby"},
    {Cue::Relative, "who|which|that|whom|whose"},
    {Cue::Whoever, "whoever|(anyone/anybody/any person/those) who"},
    {Cue::Determiner,
     "the|a|an|each|every|any|all|such|this|that|these|those|its|his|her|their|said|another|some"},
    {Cue::Nobody, "nobody|no one|no-one|no person|neither party|no party|none of the parties"},
    {Cue::No, "no|neither"},
    {Cue::Anyone,
     "(a/the/any/every/each) (person/party)|anyone|anybody|everyone|everybody|all (persons/parties)|(either "
     "party/both parties)|the parties|the person concerned|one|people|persons"},
    {Cue::Someone, "someone|somebody|the other party"},
    {Cue::Some, "some|another"},
    {Cue::Pronoun, "it|he|she|they|he or she|the latter"},
    {Cue::Preposition,
     "of|to|in|on|at|for|with|by|from|into|upon|under|over|about|between|against|through|within|without|"
     "during|after|before|beyond|than|per|as|via|onto|among|towards|outside|inside|near"},
    {Cue::Of, "of|for an amount of|in the (amount/sum) of"},
    {Cue::To, "to"},
    {Cue::By, "by"},
    {Cue::ForParty, "for"},
    {Cue::Negation,
     "not|no|never|neither|nor|none|nothing|nobody|cannot|absence|unless|except|save|only|solely"},
    {Cue::Wait, "wait [for]"},
    {Cue::InEffect, "in (effect/force/progress/place)|under way|underway|ongoing"},
    {Cue::Hedge, "should|would|might|could"},
    {Cue::Currency, "$|€|£|us $|usd|eur|gbp|euro|euros|dollar|dollars|pound|pounds|pesos"},
    {Cue::Article, "article|articles|art|section|sections|clause|clauses|rule|rules|regulation|§|by-law"},
    {Cue::Filler, "of|to|in|on|at|for|with|by|into|upon|and|there|'s|'|be|been|own|prior|express|full|whole|"
                  "entire|monthly|weekly|yearly|annually|relevant|respective|concerned"},
    {Cue::Person,
     "person|party|landlord|tenant|employee|employer|member|student|teacher|authority|board|commission|"
     "committee|council|court|company|corporation|association|state|government|municipality|agency|body|"
     "office|officer|subject|customer|client|contractor|resident|guest|owner|staff|manager|chair|bank|school|"
     "university|library|club|patient|parent|child|minor|citizen|lessee|lessor|seller|buyer|user|applicant|"
     "holder|ministry|minister|secretary|judge|tribunal|police"},
    {Cue::Place, "union|territory|country|state|city|world|premises|building|property"},
    {Cue::Thing,
     "three|other|another|act|agreement|article|regulation|by-law|law|rule|clause|section|paragraph|chapter|"
     "provision|contract|"
     "lease|decision|notice|report|request|application|document|form|register|record|list|code|information|"
     "data|processing|transfer|certification|accreditation|approval|consent|authorisation|authorization|"
     "right|duty|obligation|liability|power|term|period|fee|rent|deposit|price|amount|payment|sum|fine|"
     "penalty|interest|premises|property|product|service|software|content|nothing|it|there|this|that|"
     "communication|assessment|opinion|measure|procedure|mechanism|arrangement|policy|plan|page|order|claim|"
     "use|failure|condition|requirement|draft|task|activity|meeting|vote|election|licence|license|permit|"
     "exercise|imposition|criterion|criteria|safeguard|remedy|breach|termination|waiver|change|dispute|"
     "invoice|account|warranty|limitation|exclusion|restriction"},
    {Cue::MassNoun, "rain|snow|danger|damage|doubt|fraud|need|flooding|weather|majeure|illness|sickness|non-"
                    "payment|insolvency|bankruptcy|misconduct|negligence|urgency|necessity|work|leave"},
    {Cue::Consent, "consent|approval|permission|authorisation|authorization|notice|agreement|leave|warning"},
    {Cue::Request, "request|demand|receipt"},
    {Cue::Money, "fine|fines|fee|fees|penalty|charge|surcharge|interest|damages|compensation|costs"},
    {Cue::TimeOfDay, "night|weekends|weekend|sundays|saturdays|mondays|tuesdays|wednesdays|thursdays|fridays|"
                     "holidays|weekdays"},
    {Cue::PlainDays, "calendar|consecutive|clear|full"},
    {Cue::WorkingDays, "working|business"},
    {Cue::LightVerb, "submit|lodge|file|hold|conduct|issue|grant|send|present|provide|serve"},
    {Cue::EmptyVerb, "make|give|do|effect|occur|happen"},
    {Cue::StateVerb,
     "be|have|hold|own|exist|relate|concern|consist|contain|include|remain|exceed|apply|belong|lack|need|"
     "appear|seem|know|believe|consider|intend|wish|live|reside|involve|depend"},
    {Cue::StandingVerb, "govern|bind|survive"},
    {Cue::EventVerb, "end|begin|start|expire|pass|elapse|arrive|occur|happen|sound|close|open|lapse|hold|"
                     "apply|arise|fail|die|commence|finish"},
    {Cue::MoneyVerb, "pay|charge|demand|require|collect|take|ask"},
});

} // namespace

Lexicon englishLexicon()
{
    return {Language::English,
            englishFrames,
            {englishCues.begin(), englishCues.end()},
            englishVerbs,
            englishDerivations};
}

} // namespace fl
