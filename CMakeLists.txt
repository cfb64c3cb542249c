cmake_minimum_required(VERSION 3.22)

find_program(CCACHE_PROGRAM ccache)
project(FormaLex VERSION 0.1.0 DESCRIPTION "Finds defects in a regulation before it is enacted" LANGUAGES CXX)

option(FORMALEX_GUI "Build the views and the two programs" ON)
option(FORMALEX_TESTS "Build the tests and benchmarks" OFF)
option(FORMALEX_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FORMALEX_FUZZ "Build the libFuzzer program instead of the tests; needs clang" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(Boost REQUIRED)

add_subdirectory(model)
add_subdirectory(checker)
if(FORMALEX_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets)
    add_subdirectory(views)
    add_subdirectory(app)
endif()
if(FORMALEX_FUZZ)
    add_subdirectory(tests/fuzz)
elseif(FORMALEX_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
