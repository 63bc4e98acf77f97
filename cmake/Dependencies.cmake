# Outside libraries that the Direct3D libraries need. All come from the system; nothing is downloaded.

# A cross compiler must not see the host's include folder, so the few portable headers are linked into one of ours.
set(REGLAZE_PORTABLE_INCLUDE "${PROJECT_BINARY_DIR}/portable_include")
function(reglaze_portable_header name)
    find_path(REGLAZE_FOLDER_OF_${name} ${name} PATHS /usr/include /usr/local/include NO_DEFAULT_PATH REQUIRED)
    file(MAKE_DIRECTORY "${REGLAZE_PORTABLE_INCLUDE}")
    file(CREATE_LINK "${REGLAZE_FOLDER_OF_${name}}/${name}" "${REGLAZE_PORTABLE_INCLUDE}/${name}" SYMBOLIC)
endfunction()
foreach(name fmt spdlog xxhash.h SimpleIni.h)
    reglaze_portable_header(${name})
endforeach()
add_library(reglaze_portable_headers INTERFACE)
target_include_directories(reglaze_portable_headers SYSTEM INTERFACE "${REGLAZE_PORTABLE_INCLUDE}")

# fmt is compiled once, so that other files get by with the light <fmt/core.h>.
add_library(reglaze_fmt STATIC "${CMAKE_CURRENT_LIST_DIR}/fmt_instances.cpp")
target_link_libraries(reglaze_fmt PUBLIC reglaze_portable_headers reglaze_options)

find_program(REGLAZE_GLAD glad REQUIRED)
set(glad_folder "${PROJECT_BINARY_DIR}/glad")
set(glad_extensions
    GL_ARB_texture_filter_anisotropic GL_EXT_depth_bounds_test GL_EXT_texture_compression_s3tc
    GL_EXT_texture_filter_anisotropic GL_EXT_texture_sRGB GL_EXT_texture_sRGB_decode GL_KHR_parallel_shader_compile)
if(WIN32)
    set(glad_window_api wgl=1.0)
    list(APPEND glad_extensions
        WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_create_context_robustness
        WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control)
else()
    set(glad_window_api egl=1.5)
    list(APPEND glad_extensions EGL_EXT_platform_base EGL_KHR_create_context EGL_MESA_platform_surfaceless)
endif()
list(JOIN glad_extensions "," glad_extensions)
set(glad_arguments --quiet --reproducible --api gl:core=4.5,${glad_window_api} --extensions ${glad_extensions})
if(NOT REGLAZE_GLAD_ARGUMENTS STREQUAL "${glad_arguments}" OR NOT EXISTS "${glad_folder}")
    execute_process(COMMAND "${REGLAZE_GLAD}" ${glad_arguments} --out-path "${glad_folder}" c --loader
        COMMAND_ERROR_IS_FATAL ANY)
    set(REGLAZE_GLAD_ARGUMENTS "${glad_arguments}" CACHE INTERNAL "")
endif()
file(GLOB glad_sources "${glad_folder}/src/*.c")
add_library(reglaze_glad STATIC ${glad_sources})
target_include_directories(reglaze_glad SYSTEM PUBLIC "${glad_folder}/include")
target_link_libraries(reglaze_glad PUBLIC ${CMAKE_DL_LIBS} $<$<BOOL:${WIN32}>:opengl32>)

# The Direct3D headers are MinGW-w64's. Natively they sit on our small windows.h.
add_library(reglaze_direct3d_headers INTERFACE)
if(NOT WIN32)
    find_package(Threads REQUIRED)
    find_package(glfw3 3.3 REQUIRED)
    find_path(REGLAZE_MINGW_INCLUDE d3d9caps.h REQUIRED NO_DEFAULT_PATH PATHS
        /usr/share/mingw-w64/include /usr/x86_64-w64-mingw32/include /usr/x86_64-w64-mingw32/sys-root/mingw/include)
    set(REGLAZE_HEADER_FOLDER "${REGLAZE_DIST}/include/reglaze")
    file(GLOB headers "${PROJECT_SOURCE_DIR}/d3d9/platform/native/include/*.h")
    set(REGLAZE_MINGW_HEADERS d3d8.h d3d8caps.h d3d8types.h d3d9.h d3d9caps.h d3d9types.h)
    list(TRANSFORM REGLAZE_MINGW_HEADERS PREPEND "${REGLAZE_MINGW_INCLUDE}/")
    foreach(header ${headers} ${REGLAZE_MINGW_HEADERS})
        cmake_path(GET header FILENAME name)
        configure_file("${header}" "${REGLAZE_HEADER_FOLDER}/${name}" COPYONLY)
    endforeach()
    target_include_directories(reglaze_direct3d_headers SYSTEM INTERFACE "$<BUILD_INTERFACE:${REGLAZE_HEADER_FOLDER}>")
endif()
