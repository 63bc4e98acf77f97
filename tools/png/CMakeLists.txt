# This uses stb, since the demo also runs on Windows and Debian has no libpng for MinGW.
reglaze_portable_header(stb)
add_library(reglaze_png_writer STATIC EXCLUDE_FROM_ALL writer.cpp)
target_link_libraries(reglaze_png_writer PRIVATE reglaze_fmt)
