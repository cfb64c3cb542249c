// Fills in patterns of sound and defective articles. The seed is fixed, so an edit changes
// only its own article.

#include "tests/support/statute_generator.h"

#include "model/ids.h"

#include <random>

namespace fl::test {
namespace {

constexpr int articlesPerChapter = 20;

/// In the patterns `@` is the chapter, `^` the chapter before, `$` the article, and `~` an occasion.
const char *const chapterBackground = R"(interval case@ delimited by actions Open@-Close@
interval hearing@ delimited by actions Summon@-Decide@ only occurs in scope case@
interval licence@ delimited by actions Grant@-Revoke@
counter days@ init value %1 max value %1 decreases with action Day@ resets with action Notify@
actions File@, Appeal@, Inspect@, Pay@
action Rule@ output values {upheld, dismissed}
)";

const std::vector<const char *> soundArticles{
    "action Act$\nr$: O(~ -> <> Act$)",
    "action Act$\nr$: O(~ -> <>_case@ Act$)",
    "action Act$\nr$: O(~ & is_licence@ -> Act$)",
    "action Act$\nr$: F(Act$ & ~ & !is_licence@) repaired by <> Pay@",
    "actions Act$, Fine$\nr$: O(~ -> <>_hearing@ Act$) repaired by <> Fine$",
    "action Act$\nr$: F(Act$ & days@ = 0 & ~)",
    "action Act$\nr$: O(~ -> []_licence@ !Act$)",
    "action Act$ only occurs in scope case@\nr$: P(Act$ given that ~)",
    "action Act$\nr$: O(Act$ & ~ -> occurred Notify@)",
    "action Act$\nr$: O(~ & days@ > 0 -> <> (Act$ | days@ = 0))",
};

const std::vector<const char *> occasions{"File@",
                                          "Appeal@",
                                          "Inspect@",
                                          "File@ & Rule@.upheld",
                                          "Appeal@ & is_case@",
                                          "Inspect@ & Rule@.dismissed"};

struct Defect {
    const char *fl;
    const char *finding;
};

const std::vector<Defect> defects{
    {"action Act$ only occurs in scope hearing@ requires that !is_case@", "dead-action Act$"},
    {"action Act$\na$: OE(Act$ & is_case@)\nb$: F(Act$)", "no-legal-behaviour a$ b$"},
    {"actions Act$, Fine$\na$: OE(Act$) repaired by Pay@\nb$: F(Act$) repaired by Fine$",
     "contradicting-obligations a$ b$"},
    {"action Act$ only occurs in scope hearing@\na$: O(Act$ is happening -> is_case@)", "vacuous-rule a$"},
    {"actions Act$, Miss$, Warn$, Expel$\nWarn$ # Expel$\na$: F(Act$) repaired by Warn$\nb$: F(Miss$ & "
     "is_case@) repaired by Expel$",
     "conflicting-reparations a$ b$"},
    {"actions Act$, Cash$\na$: F(Act$ & is_licence@) repaired by <> Cash$\nb$: F(Cash$)",
     "forbidden-reparation a$ b$"},
    {"action Act$\na$: F(Act$ & is_case@) repaired by <> Pay@\nb$: F(Act$)", "plain-and-repaired a$ b$"},
    {"actions Ask$, Act$\na$: O(Ask$ -> Act$)\nb$: F(is_hearing@ & Act$)", "situational-conflict a$ b$"},
    {"action Act$\na$: F(Act$ & days@ = 0)\nb$: P(Act$ given that days@ = 0)", "impossible-permission a$ b$"},
};

} // namespace

Statute generateStatute(int articles, int edited, bool extended)
{
    std::mt19937 random(1);
    Statute statute{"regulation \"A generated statute\"\ninterval year delimited by actions "
                    "YearBegins-YearEnds repeatedly\n"};
    for (int article = 0; article < articles; ++article) {
        const int chapter = article / articlesPerChapter;
        const int place = article % articlesPerChapter;
        const auto filled = [&](QString text) {
            return text.replace('@', QString::number(chapter))
                .replace('^', QString::number(chapter - 1))
                .replace('$', QString::number(article));
        };
        QString fl;
        if (place == 0) {
            statute.text += filled("\nchapter @ \"Procedure @\"\n");
            fl = QString(chapterBackground).arg(3 + random() % 12) +
                 "action Report@\nr$: O(YearEnds -> <> Report@)";
        } else if (place == 1 && chapter > 0) {
            fl = "r$: O(Appeal^ & Rule^.dismissed -> <> File@)";
        } else if (const int slot = article % 100; slot % 10 == 5 && slot / 10 < count(defects)) {
            fl = defects[slot / 10].fl;
            statute.planted << filled(defects[slot / 10].finding);
        } else {
            fl = soundArticles[random() % soundArticles.size()];
            fl.replace('~', occasions[random() % occasions.size()] +
                                QString(article == edited ? " & occurred Grant@" : ""));
            if (article == edited && extended)
                fl += "\naction Confirm$\nn$: O(Act$ -> <> Confirm$)";
        }
        statute.text += filled(
            "\narticle $ \"Duty $\"\n> The parties shall act as article $ of this chapter provides.\n" + fl +
            '\n');
    }
    statute.planted.sort();
    return statute;
}

} // namespace fl::test
