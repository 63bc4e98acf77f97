# The Windows zip has these programs as reglaze-check.exe and reglaze-check64.exe.
reglaze_sources(sources .)
add_executable(reglaze_probe ${sources})
target_link_libraries(reglaze_probe PRIVATE reglaze_client reglaze_host)
target_compile_definitions(reglaze_probe PRIVATE REGLAZE_VERSION="${PROJECT_VERSION}")
# It spends its time in the driver, so optimising it would only slow the build.
target_compile_options(reglaze_probe PRIVATE -O0)
if(WIN32)
    math(EXPR bits "${CMAKE_SIZEOF_VOID_P} * 8")
    set_target_properties(reglaze_probe PROPERTIES OUTPUT_NAME probe${bits})
else()
    target_link_libraries(reglaze_probe PRIVATE reglaze_d3d8 reglaze_d3d9)
    # It is in probe/ of a build, and in lib/reglaze/probe/ once installed.
    set_target_properties(reglaze_probe PROPERTIES
        OUTPUT_NAME probe BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN/../lib;$ORIGIN/../..;$ORIGIN/../bundled")
    # The old kind of search path also serves the libraries of our library.
    target_link_options(reglaze_probe PRIVATE LINKER:--disable-new-dtags)
endif()
set_target_properties(reglaze_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${REGLAZE_DIST}/probe")
