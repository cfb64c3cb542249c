file(GLOB folders LIST_DIRECTORIES true CONFIGURE_DEPENDS *)
list(FILTER folders EXCLUDE REGEX "/(engine|CMakeLists\\.txt)$")

formalex_library(formalex_checker ${folders})
target_link_libraries(formalex_checker PUBLIC formalex_model)
target_precompile_headers(formalex_checker REUSE_FROM formalex_model)
set_target_properties(formalex_checker PROPERTIES AUTOMOC ON)

add_subdirectory(engine)
add_dependencies(formalex_checker formalex-engine)
