find_package(Qt6 6.4 REQUIRED COMPONENTS Svg)
pkg_check_modules(GRAPHVIZ REQUIRED IMPORTED_TARGET GLOBAL libgvc libcgraph)
set(layouts)
foreach(layout dot neato)
    find_library(GRAPHVIZ_${layout} gvplugin_${layout}_layout HINTS ${GRAPHVIZ_libgvc_LIBDIR}/graphviz REQUIRED)
    list(APPEND layouts ${GRAPHVIZ_${layout}})
endforeach()

# The open draft does not link Qt Widgets, so it cannot come to need a window.
formalex_library(formalex_draft draft)
target_link_libraries(formalex_draft PUBLIC formalex_model Qt6::Gui)

file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS *)
list(FILTER folders EXCLUDE REGEX "/(draft|CMakeLists\\.txt)$")
formalex_library(formalex_views ${folders})
formalex_widget_code(formalex_views)
target_link_libraries(formalex_views PUBLIC formalex_draft formalex_checker Qt6::Widgets Qt6::Svg
                      PRIVATE ${layouts} PkgConfig::GRAPHVIZ)
set_target_properties(formalex_draft formalex_views PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/icons/*.svg ${resources}/syntax/*.xml)
qt_add_resources(formalex_views views PREFIX /formalex BASE ${resources} FILES ${files})

find_package(KF6SyntaxHighlighting QUIET)
if(KF6SyntaxHighlighting_FOUND)
    target_sources(formalex_views PRIVATE editor/kde/definition_highlighter.cpp)
    target_link_libraries(formalex_views PRIVATE KF6::SyntaxHighlighting)
    # Public, since the programs share these precompiled headers.
    target_compile_definitions(formalex_views PUBLIC FORMALEX_SYNTAX_HIGHLIGHTING)
endif()
