find_package(Qt6 6.4 REQUIRED COMPONENTS Svg)

# Each folder is a library of its own, described by its own CMakeLists.txt, and all of them share
# one precompiled header. A program links `formalex_views` to get them all.
add_library(formalex_views INTERFACE)
target_link_libraries(formalex_views INTERFACE formalex_checker Qt6::Widgets)

# The open draft does not link Qt Widgets, so it cannot come to need a window.
formalex_library(formalex_views_draft draft)
target_link_libraries(formalex_views_draft PUBLIC formalex_model Qt6::Gui)
target_precompile_headers(formalex_views_draft PRIVATE ${FORMALEX_CORE_HEADERS})
set_target_properties(formalex_views_draft PROPERTIES AUTOMOC ON)

formalex_library(formalex_views_common common)
target_link_libraries(formalex_views_common PUBLIC formalex_views_draft formalex_checker Qt6::Widgets Qt6::Svg)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(formalex_views_common icons PREFIX /formalex BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
target_precompile_headers(formalex_views_common PRIVATE ${FORMALEX_CORE_HEADERS} ${FORMALEX_WIDGET_HEADERS})
target_compile_options(formalex_views_common PRIVATE ${FORMALEX_WIDGET_OPTIONS})
set_target_properties(formalex_views_common PROPERTIES AUTOMOC ON)
target_link_libraries(formalex_views INTERFACE formalex_views_common)

# The library `name` of the widgets in the current folder.
function(formalex_widgets name)
    formalex_library(${name} . ${ARGN})
    target_link_libraries(${name} PUBLIC formalex_views_common)
    target_precompile_headers(${name} REUSE_FROM formalex_views_common)
    target_compile_options(${name} PRIVATE ${FORMALEX_WIDGET_OPTIONS})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(TRANSFORM folders REPLACE "/CMakeLists.txt" "")
foreach(folder ${folders})
    add_subdirectory(${folder})
    target_link_libraries(formalex_views INTERFACE formalex_views_${folder})
endforeach()
