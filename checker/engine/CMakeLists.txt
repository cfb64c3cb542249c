find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(formalex_engine STATIC ${sources})
target_include_directories(formalex_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(formalex_engine PUBLIC ${CADICAL_LIBRARY} ${BUDDY_LIBRARY})

add_executable(formalex-engine main.cpp ../encoding/transition_system.cpp ../encoding/terms.cpp ../encoding/timers.cpp)
target_link_libraries(formalex-engine PRIVATE formalex_engine)
