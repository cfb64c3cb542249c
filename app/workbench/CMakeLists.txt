# The window is a library, so that tests can drive it.
formalex_widgets(formalex_workbench)
target_link_libraries(formalex_workbench PUBLIC formalex_views)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB examples CONFIGURE_DEPENDS ${resources}/examples/*.fl)
qt_add_resources(formalex_workbench examples PREFIX /formalex BASE ${resources} FILES ${examples})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(formalex_workbench manual PREFIX /formalex BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(formalex-workbench WIN32 program/main.cpp)
target_link_libraries(formalex-workbench PRIVATE formalex_workbench)
target_precompile_headers(formalex-workbench REUSE_FROM formalex_views_common)
target_compile_options(formalex-workbench PRIVATE ${FORMALEX_WIDGET_OPTIONS})
