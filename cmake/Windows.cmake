# Gives the programs their icon, their version and their manifest.
enable_language(RC)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)

set(icon ${CMAKE_BINARY_DIR}/formalex.ico)
set(pictures)
foreach(size 16 24 32 48 64 256)
    list(APPEND pictures ${CMAKE_BINARY_DIR}/icon-${size}.png)
    execute_process(COMMAND ${RSVG_CONVERT} -w ${size} -o ${CMAKE_BINARY_DIR}/icon-${size}.png
                            ${PROJECT_SOURCE_DIR}/resources/icons/formalex.svg COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND ${ICOTOOL} --create -o ${icon} ${pictures} COMMAND_ERROR_IS_FATAL ANY)

configure_file(resources/desktop/formalex.rc.in formalex.rc @ONLY)
add_library(formalex_resources OBJECT ${CMAKE_BINARY_DIR}/formalex.rc)
set_target_properties(formalex_resources PROPERTIES COMPILE_OPTIONS "")
foreach(program ${FORMALEX_PROGRAMS})
    target_sources(${program} PRIVATE $<TARGET_OBJECTS:formalex_resources>)
endforeach()
