// A line of the file has a sign's name, its weight in a guess about acts, and that in one about figures.

#include "model/reading/linking/weights.h"

#include <QFile>

namespace fl::reading {

namespace {

using Weights = QHash<QByteArray, std::array<double, 2>>;

Weights readWeights()
{
    Weights weights;
    QFile file(QStringLiteral(":/formalex/words/weights.txt"));
    for (const QByteArray &line :
         file.open(QIODevice::ReadOnly) ? file.readAll().split('\n') : QByteArrayList()) {
        if (const QByteArrayList fields = line.simplified().split(' ');
            fields.size() > 2 && !line.startsWith('#'))
            weights[fields[0]] = {fields[1].toDouble(), fields[2].toDouble()};
    }
    return weights;
}

} // namespace

double scoreOf(const Signs &signs, bool isOfFigures)
{
    static const Weights weights = readWeights();
    constexpr double ofNoSign = -9;
    double score = signs.empty() ? ofNoSign : 0;
    for (const auto &[name, strength] : signs)
        score += strength *
                 weights.value(QByteArray::fromRawData(name, qsizetype(qstrlen(name))))[int(isOfFigures)];
    return score;
}

} // namespace fl::reading
