formalex_widgets(formalex_views_editor)
target_link_libraries(formalex_views_editor PUBLIC formalex_views_builder)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/syntax/*.xml)
qt_add_resources(formalex_views_editor editor PREFIX /formalex BASE ${resources} FILES ${files})

find_package(KF6SyntaxHighlighting QUIET)
if(KF6SyntaxHighlighting_FOUND)
    target_sources(formalex_views_editor PRIVATE kde/definition_highlighter.cpp)
    target_link_libraries(formalex_views_editor PRIVATE KF6::SyntaxHighlighting)
    target_compile_definitions(formalex_views_editor PRIVATE FORMALEX_SYNTAX_HIGHLIGHTING)
endif()
