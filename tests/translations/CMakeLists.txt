find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

formalex_suites(. LIBRARIES formalex_test_support)
set_property(TEST translations_test APPEND PROPERTY ENVIRONMENT LUPDATE=$<TARGET_FILE:Qt6::lupdate>)
