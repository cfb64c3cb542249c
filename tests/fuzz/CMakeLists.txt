add_library(formalex_fuzz_targets STATIC import_targets.cpp parser_target.cpp)
target_link_libraries(formalex_fuzz_targets PUBLIC formalex_model PkgConfig::LIBZIP)

# Any compiler can compile the entry point, but only clang can link it to libFuzzer.
add_library(formalex_fuzz_entry OBJECT entry.cpp)
target_link_libraries(formalex_fuzz_entry PUBLIC formalex_fuzz_targets)

if(FORMALEX_FUZZ)
    target_compile_options(formalex_model PRIVATE -fsanitize=fuzzer-no-link)
    add_executable(formalex-fuzz)
    target_link_libraries(formalex-fuzz PRIVATE formalex_fuzz_entry)
    target_link_options(formalex-fuzz PRIVATE -fsanitize=fuzzer)
else()
    formalex_suites(. LIBRARIES formalex_fuzz_targets)
endif()
