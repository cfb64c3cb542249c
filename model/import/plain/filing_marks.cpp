// The marks are a fixed few. Other words in angle brackets, such as the blanks of a form, stay.

#include "model/import/plain/filing_marks.h"

#include <QRegularExpression>

namespace fl {

bool isFiling(const QString &text)
{
    static const QRegularExpression telling(
        QStringLiteral(R"(<PAGE>|<S>\s+<C>|<TABLE>\s*<(?:CAPTION|S)>|<DOCUMENT>\s*<TYPE>)"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression html(QStringLiteral(R"(<(?:html|tr|td|br|div|p|font)[\s>/])"),
                                         QRegularExpression::CaseInsensitiveOption);
    return text.contains(u'<') && text.contains(telling) && !text.contains(html);
}

QString withoutFilingMarks(const QString &text, Passages &leftOut)
{
    // A page's number may stand above its mark, and its place in the filing after it.
    static const QRegularExpression mark(
        QStringLiteral(
            R"((?<page>(?:^\h{0,200}+(?:-\h?)?(?:Page\h)?(?:[A-Z]{1,3}-)?(?:\d{1,4}|[ivx]{1,6})(?:\h?-)?\h*+\n\s{0,2000}+)?<PAGE>(?:\h+\d{1,4}\h*$)?))"
            R"(|<(?:TYPE|SEQUENCE|FILENAME|DESCRIPTION)>[^<\n]{0,200}|<(?<note>F\d{1,2})>)"
            R"(|</?(?:SEC-DOCUMENT|SEC-HEADER|DOCUMENT|TEXT|TABLE|CAPTION|FN|PAGE|[SCR])>)"),
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    QString rest;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : mark.globalMatch(text)) {
        rest += QStringView(text).sliced(copied, match.capturedStart() - copied);
        copied = match.capturedEnd();
        if (match.hasCaptured(u"note")) {
            rest += u'[' + match.captured(u"note") + u']';
            continue;
        }
        leftOut.addWhole(match.captured().simplified());
        rest += QString(match.capturedView().count(u'\n'), u'\n');
        if (match.hasCaptured(u"page"))
            rest += u'\f';
    }
    return rest.append(QStringView(text).sliced(copied));
}

} // namespace fl
