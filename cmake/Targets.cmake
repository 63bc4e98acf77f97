# What every target of ours shares: language, warnings, platform flags, and how sources are found.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

find_program(REGLAZE_CCACHE ccache)
if(REGLAZE_CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_C_COMPILER_LAUNCHER "${REGLAZE_CCACHE}")
    set(CMAKE_CXX_COMPILER_LAUNCHER "${REGLAZE_CCACHE}")
endif()

add_library(reglaze_options INTERFACE)
target_include_directories(reglaze_options INTERFACE "${PROJECT_SOURCE_DIR}")
target_compile_options(reglaze_options INTERFACE
    -Wall -Wextra -Wno-missing-field-initializers -fno-strict-aliasing -fno-math-errno
    $<$<BOOL:${REGLAZE_WERROR}>:-Werror>)

if(WIN32)
    set(REGLAZE_PLATFORM win32)
    set(REGLAZE_OTHER_PLATFORM native)
    target_compile_definitions(reglaze_options INTERFACE WIN32_LEAN_AND_MEAN NOMINMAX)
    target_link_options(reglaze_options INTERFACE -static $<$<CONFIG:Release>:-s>)
    if(CMAKE_SIZEOF_VOID_P EQUAL 4)
        set(REGLAZE_DLL_FOLDER "${REGLAZE_DIST}/x32")
        # Old callers align the stack to 4 bytes only, and change the x87 control word under us.
        target_compile_options(reglaze_options INTERFACE -msse2 -mfpmath=sse -mstackrealign)
    else()
        set(REGLAZE_DLL_FOLDER "${REGLAZE_DIST}/x64")
    endif()
else()
    set(REGLAZE_PLATFORM native)
    set(REGLAZE_OTHER_PLATFORM win32)
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()

# Sets `out` to the .cpp files below the given folders, without those of the other platform.
function(reglaze_sources out)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${patterns})
    list(FILTER sources EXCLUDE REGEX "(^|/)platform/${REGLAZE_OTHER_PLATFORM}/")
    set(${out} ${sources} PARENT_SCOPE)
endfunction()

# Builds what a program loads, from the sources that follow: `name`.dll with the exports of `name`.def, or
# libreglaze_`name`.so.
function(reglaze_api_library name)
    set(target reglaze_${name})
    add_library(${target} SHARED ${ARGN})
    add_library(Reglaze::${name} ALIAS ${target})
    target_link_libraries(${target} PRIVATE ${target}_core PUBLIC reglaze_direct3d_headers)
    if(WIN32)
        target_sources(${target} PRIVATE exports/${name}.def)
        target_link_options(${target} PRIVATE LINKER:--enable-stdcall-fixup LINKER:--kill-at)
        set_target_properties(${target} PROPERTIES
            PREFIX "" OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY "${REGLAZE_DLL_FOLDER}")
    else()
        set(script "${CMAKE_CURRENT_SOURCE_DIR}/exports/${name}.map")
        target_link_options(${target} PRIVATE "LINKER:--version-script=${script}")
        set_target_properties(${target} PROPERTIES
            LINK_DEPENDS "${script}" CXX_VISIBILITY_PRESET default SOVERSION ${PROJECT_VERSION_MAJOR}
            LIBRARY_OUTPUT_DIRECTORY "${REGLAZE_DIST}/lib")
    endif()
endfunction()
