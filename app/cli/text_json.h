// The legal text for programs: the passages of findings, the remarks, and the sentences with what was read in
// them.

#pragma once

#include "app/cli/document_input.h"
#include "checker/review/review.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fl::cli {

class TextJson
{
public:
    /// `documents` has one for each of the draft's, and outlasts this.
    TextJson(const Regulation &regulation, const std::vector<InputDocument> &documents);

    QJsonArray passages(const std::vector<TextPassage> &passages) const;
    QJsonArray remarks(const std::vector<Remark> &remarks) const;
    QJsonObject coverage() const;
    QJsonArray documents() const;
    QJsonArray sentences() const;

private:
    QJsonObject placeOf(const TextPassage &passage) const;

    const Regulation &m_regulation;
    const LegalText &m_text;
    const std::vector<InputDocument> &m_documents;
    std::vector<std::optional<OriginalPlace>> m_places;
};

} // namespace fl::cli
