file(GLOB targets CONFIGURE_DEPENDS *_target.cpp *_targets.cpp)
add_library(formalex_fuzz_targets STATIC ${targets})
target_link_libraries(formalex_fuzz_targets PUBLIC formalex_model PkgConfig::FORMATS)
set_target_properties(formalex_fuzz_targets PROPERTIES UNITY_BUILD ON)

# Any compiler can compile the entry point, but only clang can link it to libFuzzer.
add_library(formalex_fuzz_entry OBJECT entry.cpp)
target_link_libraries(formalex_fuzz_entry PUBLIC formalex_fuzz_targets)

if(FORMALEX_FUZZ)
    # The readers and the proofreading are a small part of the checker, and the rest is slow to build.
    set(readers spin/spin_reader.cpp nusmv/nusmv_reader.cpp divine/divine_reader.cpp builtin/builtin_backend.cpp)
    list(TRANSFORM readers PREPEND ${PROJECT_SOURCE_DIR}/checker/backends/)
    file(GLOB proofing CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/checker/proofing/*.cpp)
    set_source_files_properties(${proofing} PROPERTIES UNITY_GROUP proofing)
    add_executable(formalex-fuzz ${readers} ${proofing} ${PROJECT_SOURCE_DIR}/checker/encoding/transition_system.cpp)
    set_target_properties(formalex-fuzz PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    target_link_libraries(formalex-fuzz PRIVATE formalex_fuzz_entry)
    target_link_options(formalex-fuzz PRIVATE -fsanitize=fuzzer)
    # Tracing comparisons takes a third of the time, and the word lists give the fuzzer the keywords.
    foreach(target formalex_model formalex-fuzz)
        target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
    endforeach()
else()
    target_link_libraries(formalex_fuzz_targets PUBLIC formalex_checker)
    target_compile_options(formalex_fuzz_targets PRIVATE -O0)
endif()
