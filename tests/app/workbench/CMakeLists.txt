formalex_suites(. LIBRARIES formalex_workbench)

# It measures and prints, so it is no test.
add_executable(editor_bench editor_bench.cpp)
target_link_libraries(editor_bench PRIVATE formalex_workbench)
target_precompile_headers(editor_bench REUSE_FROM formalex_views_common)
target_compile_options(editor_bench PRIVATE ${FORMALEX_WIDGET_OPTIONS})
