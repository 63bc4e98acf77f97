# The third-party notices. The licence texts are those of the Debian packages that the build used.

# Each row is a Debian package, and what of it is built into ours.
set(REGLAZE_THIRD_PARTIES
    "libfmt-dev|fmt (MIT)"
    "libspdlog-dev|spdlog (MIT)"
    "libxxhash-dev|xxHash (BSD 2-clause)"
    "libsimpleini-dev|SimpleIni (MIT)"
    "python3-glad|The OpenGL loader that glad generates from Khronos's registry (MIT, Apache 2.0)"
    "libcli11-dev|CLI11 (BSD 3-clause), in the reglaze command"
    "libstb-dev|stb_image_write (MIT or public domain), in the reglaze command"
    "glslang-dev|glslang (BSD 3-clause and others), in the reglaze command"
    "spirv-tools|SPIRV-Tools (Apache 2.0), in the reglaze command"
    "libspirv-cross-c-shared-dev|SPIRV-Cross (Apache 2.0), in the reglaze command"
    "libglfw3|GLFW (zlib), in the tarball"
    "libsnappy1v5|Snappy (BSD 3-clause), in the tarball"
    "mingw-w64-common|MinGW-w64's runtime and winpthreads (ZPL 2.1, MIT and others), in the DLLs"
    "gcc-mingw-w64-base|GCC's runtime libraries (GPL 3 with the GCC Runtime Library Exception), in the DLLs")

string(REPEAT "=" 79 REGLAZE_RULE)

# Sets `out` to the notice with which each of MinGW-w64's Direct3D headers opens.
function(reglaze_header_notices out)
    set(notices "")
    foreach(header ${REGLAZE_MINGW_HEADERS})
        file(READ "${header}" text LIMIT 4096)
        string(FIND "${text}" "/*" start)
        string(FIND "${text}" "*/" end)
        math(EXPR length "${end} + 2 - ${start}")
        string(SUBSTRING "${text}" ${start} ${length} text)
        cmake_path(GET header FILENAME name)
        string(APPEND notices "\n${REGLAZE_RULE}\nMinGW-w64's ${name}\n${REGLAZE_RULE}\n${text}\n")
    endforeach()
    set(${out} "${notices}" PARENT_SCOPE)
endfunction()

function(reglaze_write_notices path)
    set(summary "Reglaze is under the MIT licence. It contains these works of others, whose notices follow.\n\n")
    string(APPEND summary "- MinGW-w64's Direct3D headers (LGPL 2.1 or later), in include/ and in every library\n")
    reglaze_header_notices(notices)
    set(texts Apache-2.0 LGPL-2.1 GPL-3)
    list(TRANSFORM texts PREPEND /usr/share/common-licenses/)
    foreach(row ${REGLAZE_THIRD_PARTIES})
        string(REGEX MATCH "(.*)\\|(.*)" row "${row}")
        string(APPEND summary "- ${CMAKE_MATCH_2}\n")
        list(PREPEND texts "/usr/share/doc/${CMAKE_MATCH_1}/copyright")
    endforeach()
    foreach(file ${texts})
        if(EXISTS "${file}")
            file(READ "${file}" text)
            string(APPEND notices "\n${REGLAZE_RULE}\n${file}\n${REGLAZE_RULE}\n${text}")
        else()
            install(CODE "message(WARNING \"The third-party notices lack ${file}\")" ALL_COMPONENTS)
        endif()
    endforeach()
    file(WRITE "${path}" "${summary}${notices}")
endfunction()
