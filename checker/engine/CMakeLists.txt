find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(formalex-engine ${sources} ../encoding/transition_system.cpp ../encoding/terms.cpp
               ../encoding/timers.cpp)
target_include_directories(formalex-engine PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(formalex-engine PRIVATE ${CADICAL_LIBRARY} ${BUDDY_LIBRARY})
