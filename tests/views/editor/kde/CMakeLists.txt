# Debian 13 has KSyntaxHighlighting for Qt 6, and Debian 12 for Qt 5 only. Qt 5 is found through pkg-config, since its
# CMake package does not go together with Qt 6's.
find_package(KF6SyntaxHighlighting QUIET)
pkg_check_modules(Qt5Gui QUIET IMPORTED_TARGET Qt5Gui)
find_library(KF5_SYNTAX_LIBRARY KF5SyntaxHighlighting)
find_path(KF5_SYNTAX_HEADERS KSyntaxHighlighting/Repository PATH_SUFFIXES KF5/KSyntaxHighlighting)
if(NOT KF6SyntaxHighlighting_FOUND AND NOT (TARGET PkgConfig::Qt5Gui AND KF5_SYNTAX_LIBRARY AND KF5_SYNTAX_HEADERS))
    message(STATUS "KSyntaxHighlighting is missing: syntax_definition_test is skipped")
    return()
endif()

add_executable(syntax_definition_test syntax_definition.cpp
               ${PROJECT_SOURCE_DIR}/views/editor/kde/definition_highlighter.cpp)
target_include_directories(syntax_definition_test PRIVATE ${PROJECT_SOURCE_DIR})
if(KF6SyntaxHighlighting_FOUND)
    target_link_libraries(syntax_definition_test PRIVATE KF6::SyntaxHighlighting)
else()
    target_include_directories(syntax_definition_test SYSTEM PRIVATE ${KF5_SYNTAX_HEADERS})
    target_link_libraries(syntax_definition_test PRIVATE PkgConfig::Qt5Gui ${KF5_SYNTAX_LIBRARY})
endif()
target_compile_options(syntax_definition_test PRIVATE -O0)
add_test(NAME syntax_definition_test COMMAND syntax_definition_test ${PROJECT_SOURCE_DIR}/resources)
set_tests_properties(syntax_definition_test PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen")
