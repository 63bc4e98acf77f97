if(WIN32)
    return()
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(REGLAZE_DECOMPRESSORS REQUIRED IMPORTED_TARGET GLOBAL snappy zlib libzstd libbrotlidec)
find_package(PNG REQUIRED)

# Reads apitrace's files, of any API.
reglaze_sources(reader_sources trace)
add_library(reglaze_trace STATIC ${reader_sources})
target_link_libraries(reglaze_trace PUBLIC reglaze_fmt PRIVATE PkgConfig::REGLAZE_DECOMPRESSORS)

reglaze_sources(sources .)
list(FILTER sources EXCLUDE REGEX "^trace/")
add_library(reglaze_replay STATIC ${sources})
# Calls go through the shared libraries; the core supplies only its table of formats.
target_link_libraries(reglaze_replay
    PUBLIC reglaze_trace reglaze_direct3d_headers
    PRIVATE reglaze_d3d8 reglaze_d3d9 reglaze_d3d9_core reglaze_png_writer glfw PNG::PNG)
