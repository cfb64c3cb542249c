find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# One QtTest program for each *_test.cpp in a folder, linked with the libraries that follow. The
# first one compiles the folder's precompiled header, and the others reuse it.
function(formalex_suites folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;HEADERS")
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    set(first "")
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
        target_link_libraries(${name} PRIVATE Qt6::Test ${arg_LIBRARIES})
        target_compile_definitions(${name} PRIVATE FORMALEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
        target_compile_options(${name} PRIVATE -O0)
        if(first)
            target_precompile_headers(${name} REUSE_FROM ${first})
        else()
            target_precompile_headers(${name} PRIVATE ${FORMALEX_CORE_HEADERS} <QTest> ${arg_HEADERS})
            set(first ${name})
        endif()
        add_test(NAME ${name} COMMAND ${name})
        # QtTest would otherwise end a slow function after five minutes.
        set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT
                             "QT_QPA_PLATFORM=offscreen;LANGUAGE=en;LC_ALL=C.UTF-8;QTEST_FUNCTION_TIMEOUT=1200000")
    endforeach()
endfunction()

# Each folder says in its own CMakeLists.txt what its suites link.
file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CMakeLists.txt)
list(REMOVE_ITEM folders CMakeLists.txt)
list(TRANSFORM folders REPLACE "/CMakeLists.txt" "")
if(NOT FORMALEX_GUI)
    list(FILTER folders EXCLUDE REGEX "^(views|app)")
endif()
foreach(folder ${folders})
    add_subdirectory(${folder})
endforeach()
