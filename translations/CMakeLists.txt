find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

set(catalogue ${CMAKE_CURRENT_SOURCE_DIR}/formalex_es.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/formalex_es.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS ${catalogue} VERBATIM
                   COMMAND Qt6::lrelease -silent -nounfinished ${catalogue} -qm ${compiled})

# A linker drops a resource from a static library, since nothing refers to it. So the object file
# itself goes to every program that links the model, however indirectly.
add_library(formalex_translations OBJECT)
target_link_libraries(formalex_translations PRIVATE Qt6::Core)
qt_add_resources(formalex_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})
target_link_libraries(formalex_model INTERFACE $<TARGET_OBJECTS:formalex_translations>)
add_dependencies(formalex_model formalex_translations)
