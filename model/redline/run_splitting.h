// Cuts the runs of one part where marks go and where deleted text starts or ends. Each half of a run keeps
// the run's formatting.

#pragma once

#include "model/redline/word_markup.h"

#include <map>

namespace fl {

/// Offsets count the characters of a `t`. Any other child of a run has the length 1.
class RunSplitter
{
public:
    /// The XML that goes between two runs, in this order.
    struct Cut {
        QString commentEnds{};
        QString insertions{};
        QString commentStarts{};
    };

    RunSplitter(XmlPart &part, const WordMarkup &markup, Signer &signer)
        : m_part(part), m_markup(markup), m_signer(signer)
    {
    }

    int lengthOf(int element);
    Cut &cutAt(int element, int offset) { return contentOf(element).cuts[offset]; }
    void remove(int element, Span span);
    bool isRemovedWhole(int element) const;

    /// Edits the part.
    void finish();

private:
    struct Content {
        /// Of a `t`.
        QString text{};
        int length = 1;
        std::map<int, Cut> cuts{};
        /// For each character.
        std::vector<bool> isRemoved{};
    };
    enum class Open { Nothing, Run, DeletedRun };

    Content &contentOf(int element);
    void split(int run);
    void splitText(int element, const Content &content);
    QString marksAt(const Content &content, int offset);
    QString open(bool isDeleted);
    QString close();

    XmlPart &m_part;
    const WordMarkup &m_markup;
    Signer &m_signer;
    std::map<int, Content> m_contents;

    /// The run that is being split, and its start tag with its properties.
    int m_run = none;
    QString m_opening;
    Open m_open = Open::Nothing;
};

} // namespace fl
