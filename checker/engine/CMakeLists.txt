find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(BUDDY_LIBRARY bdd REQUIRED)

formalex_library(formalex_engine .)
target_link_libraries(formalex_engine PUBLIC ${CADICAL_LIBRARY} ${BUDDY_LIBRARY})

add_executable(formalex-engine main.cpp ../encoding/transition_system.cpp ../encoding/terms.cpp ../encoding/timers.cpp)
target_link_libraries(formalex-engine PRIVATE formalex_engine)
set_target_properties(formalex-engine PROPERTIES UNITY_BUILD ON)
