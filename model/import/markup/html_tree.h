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
    explicit HtmlTree(const QString &page);

    /// Null if there is an error.
    const GumboNode *root() const { return m_root; }
    const QString &error() const { return m_error; }

private:
    QByteArray m_bytes;
    std::pmr::monotonic_buffer_resource m_memory;
    const GumboNode *m_root = nullptr;
    QString m_error;
};

/// In lower case.
QByteArray tagOf(const GumboNode &element);
/// False for a node that is no element.
bool isAnyOf(const GumboNode &node, std::initializer_list<GumboTag> tags);
/// `math` and `select` are in the tree as a `span`, which this recognizes.
bool standsFor(const GumboNode &element, const char *tag);
bool hasAttribute(const GumboNode &element, const char *name);
/// Null if it has none.
QString attributeOf(const GumboNode &element, const char *name);
/// Of a node that is text. Empty for any other.
QString textOf(const GumboNode &node);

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
