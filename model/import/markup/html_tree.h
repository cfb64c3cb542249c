// A web page as Gumbo parses it, within the limits on size and nesting.

#pragma once

#include <QString>

#include <gumbo.h>

#include <memory_resource>
#include <vector>

namespace fl {

class HtmlTree
{
public:
    explicit HtmlTree(const QString &text);

    /// Null if there is an error.
    const GumboNode *root() const { return m_root; }
    const QString &error() const { return m_error; }

private:
    QByteArray m_bytes;
    std::pmr::monotonic_buffer_resource m_memory;
    const GumboNode *m_root = nullptr;
    QString m_error;
};

/// Calls `start` for each node in text order. Where that returns true, the node's children follow, and
/// then `end`.
template <typename Start, typename End>
void walk(const GumboNode &root, Start start, End end)
{
    std::vector<std::pair<const GumboNode *, unsigned>> open;
    if (start(root))
        open.emplace_back(&root, 0);
    while (!open.empty()) {
        auto &[node, next] = open.back();
        if (node->type != GUMBO_NODE_ELEMENT || next == node->v.element.children.length) {
            end(*node);
            open.pop_back();
        } else if (const auto *child = static_cast<const GumboNode *>(node->v.element.children.data[next++]);
                   start(*child)) {
            open.emplace_back(child, 0);
        }
    }
}

} // namespace fl
