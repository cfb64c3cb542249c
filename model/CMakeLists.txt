formalex_library(formalex_model . document syntax logic behaviour
                 import import/docx import/markup import/numbering import/pdf import/update
                 prose prose/english prose/spanish prose/sentences prose/suggest)
target_link_libraries(formalex_model PUBLIC Qt6::Core Boost::headers)
target_compile_definitions(formalex_model PUBLIC FORMALEX_VERSION="${PROJECT_VERSION}")
target_precompile_headers(formalex_model PRIVATE ${FORMALEX_CORE_HEADERS})
set_target_properties(formalex_model PROPERTIES AUTOMOC ON)

find_package(PkgConfig REQUIRED)
pkg_check_modules(FORMATS REQUIRED IMPORTED_TARGET GLOBAL libzip gumbo libcmark-gfm poppler-cpp)
target_link_libraries(formalex_model PRIVATE PkgConfig::FORMATS)

find_library(STEMMER_LIBRARY stemmer REQUIRED)
target_link_libraries(formalex_model PRIVATE ${STEMMER_LIBRARY})
