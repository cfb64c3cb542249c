add_executable(formalex cli/main.cpp)
formalex_sources(formalex cli)
formalex_widget_code(formalex)
target_link_libraries(formalex PRIVATE formalex_views)

# The window is a library, so that tests can drive it.
formalex_library(formalex_workbench workbench)
formalex_widget_code(formalex_workbench)
target_link_libraries(formalex_workbench PUBLIC formalex_views)
set_target_properties(formalex_workbench PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB examples CONFIGURE_DEPENDS ${resources}/examples/*.fl ${resources}/examples/*.docx)
qt_add_resources(formalex_workbench examples PREFIX /formalex BASE ${resources} FILES ${examples})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(formalex_workbench manual PREFIX /formalex BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(formalex-workbench WIN32 workbench/program/main.cpp)
target_link_libraries(formalex-workbench PRIVATE formalex_workbench)
