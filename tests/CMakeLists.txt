find_package(Qt6 6.4 REQUIRED COMPONENTS Test LinguistTools)

# Headers are compiled twice for the tests, with widgets and without. The first target that needs them does it.
function(formalex_test_code name headers)
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PRIVATE Qt6::Test formalex_model)
    target_compile_definitions(${name} PRIVATE FORMALEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_compile_options(${name} PRIVATE -O0)
    get_property(first GLOBAL PROPERTY FIRST_WITH_${headers})
    if(first)
        target_precompile_headers(${name} REUSE_FROM ${first})
    else()
        target_precompile_headers(${name} PRIVATE ${${headers}} <QTest>)
        set_property(GLOBAL PROPERTY FIRST_WITH_${headers} ${name})
    endif()
endfunction()

# One program of every *_test.cpp under the folders that follow. Each is a test of its own for CTest.
function(formalex_suites name main headers)
    add_executable(${name} runner/${main} runner/suite.cpp)
    formalex_test_code(${name} ${headers})
    foreach(folder ${ARGN})
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
        target_sources(${name} PRIVATE ${sources})
        foreach(source ${sources})
            get_filename_component(suite ${source} NAME_WE)
            add_test(NAME ${suite} COMMAND ${name} ${suite})
            # QtTest would otherwise end a slow function after five minutes.
            set_tests_properties(${suite} PROPERTIES TIMEOUT 1200 ENVIRONMENT
                                 "QT_QPA_PLATFORM=offscreen;LANGUAGE=en;LC_ALL=C.UTF-8;QTEST_FUNCTION_TIMEOUT=1200000")
        endforeach()
    endforeach()
    set_target_properties(${name} PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12)
endfunction()

# It measures and prints, so it is no test, and it is built with the suites only so that it cannot decay.
function(formalex_benchmark source headers)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    formalex_test_code(${name} ${headers})
    target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

formalex_library(formalex_test_support support)
target_link_libraries(formalex_test_support PUBLIC formalex_checker)
add_subdirectory(fuzz)

formalex_suites(model_tests console_main.cpp FORMALEX_CORE_HEADERS model translations)
target_link_libraries(model_tests PRIVATE formalex_test_support PkgConfig::FORMATS)
set_property(TEST translations_test APPEND PROPERTY ENVIRONMENT LUPDATE=$<TARGET_FILE:Qt6::lupdate>)

formalex_suites(checker_tests console_main.cpp FORMALEX_CORE_HEADERS checker fuzz slow)
target_link_libraries(checker_tests PRIVATE formalex_test_support formalex_engine formalex_fuzz_targets)
# The longest suites start first.
set_tests_properties(random_test review_test PROPERTIES COST 1000)

if(FORMALEX_GUI)
    pkg_check_modules(POPPLER REQUIRED IMPORTED_TARGET poppler-qt6)
    formalex_suites(window_tests window_main.cpp FORMALEX_WIDGET_HEADERS views app)
    target_link_libraries(window_tests PRIVATE formalex_workbench PkgConfig::FORMATS PkgConfig::GRAPHVIZ PkgConfig::POPPLER)
    add_library(disk_faults MODULE app/cli/disk_faults.cpp)
    target_link_libraries(disk_faults PRIVATE ${CMAKE_DL_LIBS})
    set_target_properties(disk_faults PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
    add_dependencies(window_tests formalex disk_faults)

    add_subdirectory(views/editor/kde)
    add_test(NAME installed_copy COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/installed_copy ${CMAKE_BINARY_DIR})

    file(GLOB benchmarks CONFIGURE_DEPENDS bench/*_bench.cpp)
    foreach(source ${benchmarks})
        formalex_benchmark(${source} FORMALEX_CORE_HEADERS formalex_test_support)
    endforeach()
    formalex_benchmark(app/workbench/editor_bench.cpp FORMALEX_WIDGET_HEADERS formalex_workbench)
    formalex_benchmark(app/workbench/opening_bench.cpp FORMALEX_WIDGET_HEADERS formalex_workbench)
    formalex_benchmark(views/timeline/timeline_bench.cpp FORMALEX_WIDGET_HEADERS formalex_workbench)
    add_executable(list_signs tuning/list_signs.cpp)
    target_link_libraries(list_signs PRIVATE formalex_model)
    target_precompile_headers(list_signs REUSE_FROM formalex_model)
endif()
