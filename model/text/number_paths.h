// One form for all the ways of writing a provision's number, so that a citation can be matched with it:
// "3.01(b)" is {"3", "1", "b"}, "IV" and "cuarta" are {"4"}, and "10 ter" is {"10ter"}.

#pragma once

#include <QStringList>

namespace fl {

QStringList pathOfNumber(const QString &number);

/// A regular expression for "bis", "ter", "quaterdecies"… with their usual misspellings.
QString latinSuffixPattern();
/// "bis", "ter"… in lower case and without accents.
bool isLatinSuffix(const QString &key);
/// "adicional" for "adicionales": a series that is counted apart. Empty for any other word.
QString seriesNamed(const QString &key);

} // namespace fl
