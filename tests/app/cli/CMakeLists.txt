formalex_suites(. LIBRARIES formalex_model)
add_dependencies(command_line_test formalex)
