formalex_library(formalex_model .)
target_link_libraries(formalex_model PUBLIC Qt6::Core Boost::headers)
target_compile_definitions(formalex_model PUBLIC FORMALEX_VERSION="${PROJECT_VERSION}")
target_precompile_headers(formalex_model PRIVATE ${FORMALEX_CORE_HEADERS})

pkg_check_modules(FORMATS REQUIRED IMPORTED_TARGET GLOBAL libzip gumbo libcmark-gfm poppler-cpp hunspell)
target_link_libraries(formalex_model PRIVATE PkgConfig::FORMATS)

find_library(STEMMER_LIBRARY stemmer REQUIRED)
target_link_libraries(formalex_model PRIVATE ${STEMMER_LIBRARY})

file(GLOB lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/words/*.txt)
qt_add_resources(formalex_model words PREFIX /formalex BASE ${PROJECT_SOURCE_DIR}/resources FILES ${lists})
