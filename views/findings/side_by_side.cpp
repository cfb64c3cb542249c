// Two sentences to a row. A long one keeps only what stands near its clashing words.

#include "views/findings/side_by_side.h"

#include "checker/explain/passages.h"
#include "checker/review/clashing_words.h"
#include "model/prose/sources.h"
#include "model/text/provision_names.h"
#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/findings/result_marks.h"

namespace fl {

namespace {

/// What stands before, between or after the clashing words.
QString stretchOf(const LegalText &text, Span span, bool followsWords, bool leadsToWords)
{
    constexpr int kept = 160;
    QString words = text.text.mid(span.begin, span.length());
    words.replace(QRegularExpression(QStringLiteral("\\s+")), QStringLiteral(" "));
    const qsizetype from = followsWords ? words.indexOf(u' ', kept) : 0;
    const qsizetype to =
        leadsToWords ? words.lastIndexOf(u' ', std::max<qsizetype>(words.size() - kept, 0)) : words.size();
    if (from >= 0 && to - from > kept / 2 && (followsWords || leadsToWords))
        words.replace(from, to - from, QStringLiteral(" …"));
    return words.toHtmlEscaped();
}

QString withWordsPickedOut(const LegalText &text, Span whole, const std::vector<Span> &words,
                           const QColor &ground)
{
    QString html;
    int at = whole.begin;
    for (const Span span : words) {
        if (span.begin < at || span.end > whole.end)
            continue;
        html += stretchOf(text, {at, span.begin}, at > whole.begin, true) +
                QStringLiteral("<b style='background-color:%1'>%2</b>")
                    .arg(ground.name(), text.quote(span).toHtmlEscaped());
        at = span.end;
    }
    return html + stretchOf(text, {at, whole.end}, at > whole.begin, false);
}

} // namespace

QString sideBySide(const Regulation &regulation, const Finding &finding, const QPalette &palette)
{
    const auto isPlaced = [&](int clause) { return sourcesOf(regulation).ofClause[clause] != none; };
    if (finding.clauses.empty() || !std::ranges::all_of(finding.clauses, isPlaced))
        return {};
    const LegalText &text = legalTextOf(regulation);
    const QColor ground = colours::wash(colourOf(toneOf(finding), palette), palette, 0.25F);
    const std::vector<TextPassage> passages = passagesOf(regulation, finding);
    QString rows;
    for (int index = 0; index < count(passages); ++index) {
        const int sentence = passages[index].sentence;
        const std::vector<Span> words = clashingWords(regulation, finding, sentence);
        QString quotation;
        for (int part = sentence; part != none; part = text.sentences[part].leadIn)
            quotation.prepend(withWordsPickedOut(text, text.sentences[part].span, words, ground) + u' ');
        rows +=
            QStringLiteral("%1<td width='%2' bgcolor='%3'><a href='sentence:%4' "
                           "style='color:%5'><b>%6</b></a><br>%7</td>")
                .arg(index > 0 && index % 2 == 0 ? "</tr><tr>" : "", passages.size() == 1 ? "100%" : "50%",
                     colours::wash(palette.color(QPalette::Text), palette, 0.05F).name(),
                     QString::number(sentence), colours::accent(palette).name(),
                     standingAlone(citeProvision(text, passages[index].provision)).toHtmlEscaped(),
                     quotation);
    }
    return "<table width='100%' cellspacing='3' cellpadding='5' style='margin-top:4px'><tr>" + rows +
           "</tr></table>";
}

} // namespace fl
