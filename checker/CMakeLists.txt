file(GLOB backends LIST_DIRECTORIES true CONFIGURE_DEPENDS backends/*)
list(FILTER backends EXCLUDE REGEX "\\.(h|cpp)$")

formalex_library(formalex_checker checks checks/stories checks/mends checks/compare search search/simulation explain backends ${backends} encoding results)
target_link_libraries(formalex_checker PUBLIC formalex_model)
target_precompile_headers(formalex_checker PRIVATE ${FORMALEX_CORE_HEADERS})
set_target_properties(formalex_checker PROPERTIES AUTOMOC ON)

add_subdirectory(engine)
add_dependencies(formalex_checker formalex-engine)
