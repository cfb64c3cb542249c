// Looks the definition up by its name, "FL", and gives it the library's own light or dark theme.

#include "views/editor/kde/definition_highlighter.h"

#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/SyntaxHighlighter>
#include <KSyntaxHighlighting/Theme>

namespace fl {

QSyntaxHighlighter *highlightByDefinition(QTextDocument *document, const QString &folder, bool dark)
{
    using KSyntaxHighlighting::Repository;
    // Loading a repository reads the index of every known language, so all panes share one.
    static Repository repository;
    if (!repository.customSearchPaths().contains(folder))
        repository.addCustomSearchPath(folder);
    const KSyntaxHighlighting::Definition definition = repository.definitionForName(QStringLiteral("FL"));
    if (!definition.isValid())
        return nullptr;
    auto *highlighter = new KSyntaxHighlighting::SyntaxHighlighter(document);
    highlighter->setTheme(repository.defaultTheme(dark ? Repository::DarkTheme : Repository::LightTheme));
    highlighter->setDefinition(definition);
    return highlighter;
}

} // namespace fl
