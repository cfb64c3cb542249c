find_package(PkgConfig REQUIRED)
pkg_check_modules(POPPLER REQUIRED IMPORTED_TARGET poppler-qt6)

formalex_suites(. LIBRARIES formalex_views_report PkgConfig::POPPLER)
add_dependencies(memorandum_test formalex)
