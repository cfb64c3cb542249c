// Prints the signs of the guesses that could be made, for fit.py. Each line of the output is JSON.
//   list_signs DOCUMENT [SENTENCE]...
// The first line is for the document as it is. Each further one is for a sentence that is added to it.

#include "model/import/importer.h"
#include "model/reading/linking/candidates.h"
#include "model/reading/text_reading.h"
#include "model/syntax/reader.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>

using namespace fl;
using namespace fl::reading;

namespace {

void printCandidates(const QString &draft, const QString &added)
{
    const Regulation regulation =
        readRegulation(added.isEmpty() ? draft : draft + "\narticle 9999\n> " + added + u'\n');
    const LegalText &text = legalTextOf(regulation);
    const TextReading &read = readingOf(regulation);
    const std::vector<Profile> profiles = profilesOf(read.sentences, read.stock);
    const int first = added.isEmpty() ? 0 : text.sentencesOfHeading.back().begin;
    const auto articleOf = [&](int sentence) {
        const int heading = text.provisions[text.sentences[sentence].provision].heading;
        return heading == none ? QString() : regulation.headings[heading].number;
    };
    QJsonArray candidates;
    forEachCandidate(text, profiles, read.related, {}, [&](const Guess &guess, const Signs &signs) {
        const Profile &one = profiles[guess.first];
        const Profile &other = profiles[guess.second];
        // The checker finds no conflict between cases that are kept apart.
        if (std::max(one.sentence, other.sentence) < first || signs.empty() ||
            (guess.kind != Guess::Kind::Denial && whatKeepsApart(one, other, read.stock)))
            return;
        QJsonObject strengths;
        for (const auto &[name, strength] : signs)
            strengths[QLatin1String(name)] = std::round(1000 * strength) / 1000;
        candidates.append(QJsonObject{{"earlier", text.wholeSentence(std::min(one.sentence, other.sentence))},
                                      {"later", text.wholeSentence(std::max(one.sentence, other.sentence))},
                                      {"articles", articleOf(std::min(one.sentence, other.sentence)) + u' ' +
                                                       articleOf(std::max(one.sentence, other.sentence))},
                                      {"figures", guess.isOfFigures()},
                                      {"signs", strengths}});
    });
    std::puts(QJsonDocument(candidates).toJson(QJsonDocument::Compact).constData());
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const Import imported = importFile(arguments.value(1));
    if (!imported.error.isEmpty())
        qFatal("%s: %s", qPrintable(arguments.value(1)), qPrintable(imported.error));
    for (const QString &added : QStringList(QString()) + arguments.mid(2))
        printCandidates(imported.source, added);
    return 0;
}
