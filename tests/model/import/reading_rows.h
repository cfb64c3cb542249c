// Tables of inputs for a format's reader, each with the paragraphs and the notice that it must give.

#pragma once

#include "model/import/paragraph.h"

#include <QTest>

namespace fl {

inline void addReadingColumns()
{
    QTest::addColumn<QString>("input");
    QTest::addColumn<QString>("paragraphs");
    QTest::addColumn<QString>("notice");
}

/// A "¶" parts the paragraphs. With no `notice`, there must be none.
inline void addReading(const char *name, const QString &input, const QString &paragraphs,
                       const QString &notice = {})
{
    QTest::newRow(name) << input << paragraphs << notice;
}

inline void compareWithRow(const ReadText &read)
{
    QFETCH(QString, paragraphs);
    QFETCH(QString, notice);
    QCOMPARE(read.error, "");
    QStringList texts;
    for (const Paragraph &paragraph : read.paragraphs) {
        if (!paragraph.text.trimmed().isEmpty())
            texts += (paragraph.role == ParagraphRole::Remark ? "// " : "") + paragraph.text.simplified();
    }
    QCOMPARE(texts.join("¶"), paragraphs);
    const QString notices = read.notices.join(' ');
    QVERIFY2(notice.isEmpty() ? notices.isEmpty() : notices.contains(notice), qPrintable(notices));
}

} // namespace fl
