set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Graphviz keeps its layouts in a folder that the loader does not search.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

if(NOT MSVC)
    set(CMAKE_CXX_FLAGS_RELEASE "-Og -DNDEBUG")
    if(CMAKE_BUILD_TYPE STREQUAL Release)
        set(FORMALEX_HOT_OPTIONS $<IF:$<BOOL:${FORMALEX_SANITIZE}>,-O1,-O2>)
    endif()
    add_compile_options(-Wall -Wextra $<$<BOOL:${FORMALEX_WERROR}>:-Werror>)
endif()
# Programs and libraries share precompiled headers, so they must have this alike.
if(NOT WIN32)
    add_compile_options(-fPIC)
endif()
# GCC would spend a tenth of its time collecting its own garbage. This lets a unit reach 1 GB first.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_compile_options(--param=ggc-min-heapsize=1000000)
endif()
# Deep formulas need 64 MB of stack. Elsewhere app/large_stack.h provides it.
if(MSVC)
    add_link_options(/STACK:0x4000000)
elseif(WIN32)
    add_link_options(LINKER:--stack,0x4000000)
elseif(APPLE)
    add_link_options(LINKER:-stack_size,0x4000000)
endif()
if(FORMALEX_SANITIZE)
    add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
endif()

# The sloppiness lets ccache serve files that use a precompiled header, and the base directory lets
# two checkouts share one cache. Depend mode spares a run of the preprocessor for each miss.
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${CMAKE_SOURCE_DIR} CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

set(FORMALEX_CORE_HEADERS
    <algorithm> <functional> <map> <memory> <optional> <set> <unordered_map> <variant> <vector>
    <QCoreApplication> <QHash> <QObject> <QRegularExpression> <QSet> <QString> <QStringList>
    ${PROJECT_SOURCE_DIR}/model/syntax/regulation.h)
set(FORMALEX_WIDGET_HEADERS ${FORMALEX_CORE_HEADERS}
    <QAbstractItemModel> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QEvent> <QKeyEvent>
    <QLabel> <QLineEdit> <QMenu> <QPainter> <QPlainTextEdit> <QPushButton> <QTimer> <QToolButton>
    <QTreeView> <QWidget>)

# Nearly all the time of a check or a test is spent in these rooms. The others mostly wait for Qt or for the user,
# and optimizing them fully would only slow the build.
set(FORMALEX_HOT_ROOMS "^(model/(syntax|logic|behaviour|language|reading/(cutting|linking))|checker/(search|shortcuts|encoding|engine)|tests/support)$")

if(WIN32)
    set(FORMALEX_OTHER_SYSTEM system/posix)
else()
    set(FORMALEX_OTHER_SYSTEM system/windows)
endif()

# Gives a target every source in and under the given folders, but for a program's `main.cpp` and those of
# another system. The sources of a room, such as model/import, are compiled as one unit: apart, most of the time goes on the same templates again.
function(formalex_sources name)
    foreach(folder ${ARGN})
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(FILTER sources EXCLUDE REGEX "/(main\\.cpp|(kde|${FORMALEX_OTHER_SYSTEM})/[^/]*)$")
        target_sources(${name} PRIVATE ${sources})
        foreach(source ${sources})
            file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
            get_filename_component(path ${path} DIRECTORY)
            string(REGEX MATCH "^model/reading/[^/]+|^[^/]+(/[^/]+)?" room ${path})
            string(MAKE_C_IDENTIFIER ${room} unit)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
            # GCC crashes on a header that was precompiled at another level of optimization.
            if(FORMALEX_HOT_OPTIONS AND room MATCHES ${FORMALEX_HOT_ROOMS})
                set(whole ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${name}.dir/Unity/unity_${unit}_cxx.cxx)
                # CMake 3.31 silently drops a unit that is named before it exists, and those after it.
                if(NOT EXISTS ${whole})
                    file(WRITE ${whole} "")
                endif()
                set_source_files_properties(${whole} PROPERTIES COMPILE_OPTIONS ${FORMALEX_HOT_OPTIONS} SKIP_PRECOMPILE_HEADERS ON)
            endif()
        endforeach()
    endforeach()
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
endfunction()

function(formalex_library name)
    add_library(${name} STATIC)
    formalex_sources(${name} ${ARGN})
endfunction()

function(formalex_widget_code name)
    if(name STREQUAL formalex_views)
        target_precompile_headers(${name} PRIVATE ${FORMALEX_WIDGET_HEADERS})
    else()
        target_precompile_headers(${name} REUSE_FROM formalex_views)
    endif()
endfunction()
