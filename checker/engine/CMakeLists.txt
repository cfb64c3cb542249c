find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)
find_path(CADICAL_HEADERS cadical.hpp REQUIRED)
find_path(BUDDY_HEADERS bdd.h REQUIRED)

formalex_library(formalex_engine .)
target_include_directories(formalex_engine SYSTEM PUBLIC ${CADICAL_HEADERS} ${BUDDY_HEADERS})
target_link_libraries(formalex_engine PUBLIC ${CADICAL_LIBRARY} ${BUDDY_LIBRARY})

add_executable(formalex-engine main.cpp ../encoding/transition_system.cpp ../encoding/terms.cpp ../encoding/timers.cpp)
target_link_libraries(formalex-engine PRIVATE formalex_engine)
set_target_properties(formalex-engine PROPERTIES UNITY_BUILD ON)
