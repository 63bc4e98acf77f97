add_executable(reglaze_probe main.cpp)
target_link_libraries(reglaze_probe PRIVATE reglaze_client)
if(WIN32)
    math(EXPR bits "${CMAKE_SIZEOF_VOID_P} * 8")
    target_link_libraries(reglaze_probe PRIVATE d3d9)
    set_target_properties(reglaze_probe PROPERTIES OUTPUT_NAME probe${bits})
else()
    target_link_libraries(reglaze_probe PRIVATE reglaze_d3d9)
    # It is in probe/ of a build, and in lib/reglaze/probe/ once installed.
    set_target_properties(reglaze_probe PROPERTIES
        OUTPUT_NAME probe BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN/../lib;$ORIGIN/../..;$ORIGIN/../bundled")
    # The old kind of search path also serves the libraries of our library.
    target_link_options(reglaze_probe PRIVATE LINKER:--disable-new-dtags)
endif()
set_target_properties(reglaze_probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${REGLAZE_DIST}/probe")
