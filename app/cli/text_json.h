// The legal text for programs: the passages of findings, the remarks, and the sentences with what was read in
// them.

#pragma once

#include "checker/review/review.h"
#include "model/import/origin.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fl::cli {

class TextJson
{
public:
    /// `original` is null unless the draft has just been imported from `document`.
    TextJson(const Regulation &regulation, QString document, const Original *original = nullptr);

    QJsonArray passages(const std::vector<TextPassage> &passages) const;
    QJsonArray remarks(const std::vector<Remark> &remarks) const;
    QJsonObject coverage() const;
    QJsonArray sentences() const;

private:
    QJsonObject placeOf(const TextPassage &passage) const;

    const Regulation &m_regulation;
    const LegalText &m_text;
    QString m_document;
    Original::Unit m_unit;
    std::vector<std::optional<OriginalPlace>> m_places;
};

} // namespace fl::cli
