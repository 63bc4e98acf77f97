# This is a separate executable, since it replaces operator new.
if(NOT WIN32)
    reglaze_test(draw_path_tests SOURCES work.cpp LIBRARIES reglaze_d3d9_core reglaze_client)
endif()
