// English is the source language, so only Spanish needs catalogues: Qt's own, and ours from the resources.

#include "model/language/interface_language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>
#include <atomic>

namespace fl {
namespace {

std::atomic<bool> isSpanish = false;

bool systemPrefersSpanish()
{
    for (const QString &tag : QLocale::system().uiLanguages()) {
        const QLocale::Language language = QLocale(tag).language();
        if (language == QLocale::Spanish || language == QLocale::English)
            return language == QLocale::Spanish;
    }
    return false;
}

} // namespace

void installTranslations(const QString &language)
{
    const QString chosen =
        language.isEmpty()
            ? QSettings(QStringLiteral("FormaLex"), QStringLiteral("formalex")).value("language").toString()
            : language;
    const bool spanish = chosen.isEmpty() ? systemPrefersSpanish() : chosen == u"es";

    isSpanish = spanish;
    const QLocale::Language wanted = spanish ? QLocale::Spanish : QLocale::English;
    QLocale::setDefault(QLocale::system().language() == wanted ? QLocale::system() : QLocale(wanted));
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    if (!spanish)
        return;
    for (const QString &file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + QStringLiteral("/qtbase_es.qm"),
          QStringLiteral(":/translations/formalex_es.qm")}) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

Language interfaceLanguage()
{
    return isSpanish ? Language::Spanish : Language::English;
}

} // namespace fl
