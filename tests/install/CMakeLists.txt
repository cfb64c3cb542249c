if(FORMALEX_GUI)
    add_test(NAME installed_copy COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed_copy ${CMAKE_BINARY_DIR})
endif()
