formalex_library(formalex_model .)
target_link_libraries(formalex_model PUBLIC Qt6::Core Boost::headers)
target_compile_definitions(formalex_model PUBLIC FORMALEX_VERSION="${PROJECT_VERSION}")
target_precompile_headers(formalex_model PRIVATE ${FORMALEX_CORE_HEADERS})

pkg_check_modules(FORMATS REQUIRED IMPORTED_TARGET GLOBAL libzip gumbo libcmark-gfm hunspell)
target_link_libraries(formalex_model PRIVATE PkgConfig::FORMATS)

find_library(STEMMER_LIBRARY stemmer REQUIRED)
target_link_libraries(formalex_model PRIVATE ${STEMMER_LIBRARY})

# Poppler is under the GPL, and may not be linked into one program with Graphviz.
pkg_check_modules(POPPLER_CPP REQUIRED IMPORTED_TARGET GLOBAL poppler-cpp)
add_executable(formalex-pdf import/pdf/worker/main.cpp)
target_include_directories(formalex-pdf PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(formalex-pdf PRIVATE Qt6::Core PkgConfig::POPPLER_CPP)
add_dependencies(formalex_model formalex-pdf)

file(GLOB lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/words/*.txt)
qt_add_resources(formalex_model words PREFIX /formalex BASE ${PROJECT_SOURCE_DIR}/resources FILES ${lists})
